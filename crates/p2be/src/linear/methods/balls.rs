//! Dense subgraphs of growing size, since a "no" is usually local.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use crate::Vertex;
use crate::arrangement::Incidence;
use crate::graph::places;
use crate::linear::Instance;

/// The vertices of the smallest ball. Each further one has half as many again.
const SMALLEST: usize = 12;

/// Balls have at most so many edges, and at most two thirds of the vertices.
const MOST_EDGES: usize = 500;

/// Goes through the seeds, the densest first, and around each through the sizes.
pub(in crate::linear) struct Balls {
    incidence: Incidence,
    seeds: Vec<Vertex>,
    rank: Vec<u32>,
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
        if 3 * SMALLEST > 2 * instance.vertex_count {
            return None;
        }
        let incidence = instance.incidence();
        let seeds = incidence.dense_first();
        let is_covered = vec![false; seeds.len()];
        Some(Self {
            incidence,
            rank: places(&seeds),
            seeds,
            is_covered,
            seed: 0,
            size: 0,
            is_unfinished: false,
            round: 0,
        })
    }

    /// The edges of the next ball; or none, once all are a "yes".
    pub(in crate::linear) fn next(&mut self) -> Option<Vec<usize>> {
        loop {
            if self.seed == self.seeds.len() {
                std::mem::take(&mut self.is_unfinished).then_some(())?;
                self.is_covered.fill(false);
                self.seed = 0;
                self.round += 1;
            }
            self.size = SMALLEST.max(self.size * 3 / 2);
            if 3 * self.size <= 2 * self.seeds.len()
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
        let is_fresh = |&rank: &usize| !self.is_covered[self.seeds[rank] as usize];
        self.seed = (self.seed + 1..self.seeds.len()).find(is_fresh).unwrap_or(self.seeds.len());
        self.size = 0;
    }

    /// Always adds the vertex with the most edges into the ball.
    fn grow(&mut self) -> Option<Vec<usize>> {
        /// How many edges lead into the ball, until the vertex is in it.
        type Ties = Option<usize>;
        let mut ties: HashMap<Vertex, Ties> = HashMap::new();
        let mut frontier = BinaryHeap::from([(0, Reverse(self.seed as u32))]);
        let mut edges = Vec::new();
        let mut size = 0;
        while size < self.size && edges.len() <= MOST_EDGES {
            let v = self.seeds[frontier.pop()?.1.0 as usize];
            if ties.insert(v, None) == Some(None) {
                continue;
            }
            size += 1;
            self.is_covered[v as usize] |= size <= SMALLEST;
            for link in self.incidence.at(v) {
                match ties.entry(link.neighbour).or_insert(Some(0)) {
                    None => edges.push(link.edge()),
                    Some(count) => {
                        *count += 1;
                        frontier.push((*count, Reverse(self.rank[link.neighbour as usize])));
                    }
                }
            }
        }
        (edges.len() <= MOST_EDGES).then_some(edges)
    }
}
