//! *Balls*: dense subgraphs of growing size, since a "no" is usually local.

use crate::arrangement::DenseSubgraphs;
use crate::linear::Instance;
use crate::linear::tuning::{MOST_BALL_EDGES, SMALLEST_BALL};

/// Goes through the seeds, the densest first, and around each through the sizes.
pub(in crate::linear) struct Balls {
    dense: DenseSubgraphs,
    /// Whether a vertex is in the smallest ball of some seed of this round, and so is no seed itself.
    is_covered: Vec<bool>,
    /// The rank of the seed.
    seed: usize,
    size: usize,
    /// Whether some ball of this round was left undecided.
    is_unfinished: bool,
    /// How many times all seeds have been gone through.
    pub(in crate::linear) round: u32,
}

impl Balls {
    pub(in crate::linear) fn of(instance: &Instance) -> Option<Self> {
        if 3 * SMALLEST_BALL > 2 * instance.vertex_count {
            return None;
        }
        let dense = DenseSubgraphs::of(instance.incidence());
        let is_covered = vec![false; instance.vertex_count];
        Some(Self { dense, is_covered, seed: 0, size: 0, is_unfinished: false, round: 0 })
    }

    /// The edges of the next ball; or none, once all are a "yes".
    pub(in crate::linear) fn next(&mut self) -> Option<Vec<usize>> {
        loop {
            if self.seed == self.dense.vertices.len() {
                std::mem::take(&mut self.is_unfinished).then_some(())?;
                self.is_covered.fill(false);
                self.seed = 0;
                self.round += 1;
            }
            self.size = SMALLEST_BALL.max(self.size * 3 / 2);
            if 3 * self.size <= 2 * self.dense.vertices.len()
                && let Some(edges) = self.grow()
            {
                return Some(edges);
            }
            self.next_seed();
        }
    }

    /// Leaves the last ball, and any larger one around it, to the next round.
    pub(in crate::linear) fn postpone(&mut self) {
        self.is_unfinished = true;
        self.next_seed();
    }

    fn next_seed(&mut self) {
        let is_fresh = |&rank: &usize| !self.is_covered[self.dense.vertices[rank] as usize];
        self.seed =
            (self.seed + 1..self.dense.vertices.len()).find(is_fresh).unwrap_or(self.dense.vertices.len());
        self.size = 0;
    }

    /// None if the ball would have too many edges, or the component of its seed is smaller.
    fn grow(&mut self) -> Option<Vec<usize>> {
        let mut edges = Vec::new();
        for (size, (vertex, own)) in (1..).zip(self.dense.grow(self.dense.vertices[self.seed])) {
            self.is_covered[vertex as usize] |= size <= SMALLEST_BALL;
            edges.extend(own);
            if edges.len() > MOST_BALL_EDGES || size == self.size {
                return (edges.len() <= MOST_BALL_EDGES).then_some(edges);
            }
        }
        None
    }
}
