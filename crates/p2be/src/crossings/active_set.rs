//! Which vertices take part, and which of them moves next.

use std::collections::VecDeque;

use super::tuning::RECENT_ENDS;
use crate::Vertex;
use crate::arrangement::{Incidence, Link};
use crate::graph::places;
use crate::random::Random;

/// The others wait on the spine, and their edges do not count.
pub(super) struct ActiveSet {
    /// The vertices in the order in which they join.
    sequence: Vec<Vertex>,
    /// The place of each in the sequence. Empty if all count from the start.
    rank: Vec<u32>,
    joined: u32,
    recent: VecDeque<Vertex>,
    /// The share of the steps that go to an end of a recent conflict or to a neighbour of one.
    pub(super) focus: f64,
}

impl ActiveSet {
    /// All vertices count, and these move.
    pub(super) fn of(sequence: Vec<Vertex>) -> Self {
        Self {
            joined: sequence.len() as u32,
            sequence,
            rank: Vec::new(),
            recent: VecDeque::new(),
            focus: 0.0,
        }
    }

    /// Of all these vertices, only the first has joined.
    pub(super) fn joining(sequence: Vec<Vertex>) -> Self {
        Self { rank: places(&sequence), joined: 1, ..Self::of(sequence) }
    }

    pub(super) fn is_whole(&self) -> bool {
        self.joined as usize == self.sequence.len()
    }

    #[inline]
    pub(super) fn has(&self, vertex: Vertex) -> bool {
        self.rank.get(vertex as usize).is_none_or(|&rank| rank < self.joined)
    }

    pub(super) fn admit_next(&mut self) -> Option<Vertex> {
        let &vertex = self.sequence.get(self.joined as usize)?;
        self.joined += 1;
        Some(vertex)
    }

    pub(super) fn note_conflict(&mut self, ends: [Vertex; 2]) {
        if self.focus == 0.0 {
            return;
        }
        self.recent.extend(ends);
        self.recent.drain(..self.recent.len().saturating_sub(RECENT_ENDS));
    }

    pub(super) fn pick(&self, incidence: &Incidence, random: &mut Random) -> Vertex {
        if self.recent.is_empty() || random.fraction() >= self.focus {
            return self.sequence[random.below(self.joined) as usize];
        }
        let vertex = self.recent[random.below(self.recent.len() as u32) as usize];
        let links = incidence.at(vertex);
        let Link { neighbour, .. } = links[random.below(links.len() as u32) as usize];
        if random.below(2) == 0 && self.has(neighbour) { neighbour } else { vertex }
    }
}
