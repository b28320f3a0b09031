//! The dense parts of a graph. Subgraphs that are grown and cores both go by the [degeneracy order](Incidence::dense_first).

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use super::Incidence;
use crate::Vertex;
use crate::graph::places;

/// Grows subgraphs from any vertex.
pub(crate) struct DenseSubgraphs {
    incidence: Incidence,
    /// The densest first.
    pub(crate) vertices: Vec<Vertex>,
    rank: Vec<u32>,
}

impl DenseSubgraphs {
    pub(crate) fn of(incidence: Incidence) -> Self {
        let vertices = incidence.dense_first();
        Self { incidence, rank: places(&vertices), vertices }
    }

    /// From `seed` on, always the vertex with the most edges to those so far; each with those edges.
    pub(crate) fn grow(&self, seed: Vertex) -> impl Iterator<Item = (Vertex, Vec<usize>)> {
        // The edges from each vertex into the subgraph, until it is in that.
        let mut leading_in: HashMap<Vertex, Option<Vec<usize>>> = HashMap::from([(seed, Some(Vec::new()))]);
        let mut frontier = BinaryHeap::from([(0, Reverse(self.rank[seed as usize]))]);
        std::iter::from_fn(move || {
            loop {
                let (_, Reverse(rank)) = frontier.pop()?;
                let vertex = self.vertices[rank as usize];
                let Some(edges) = leading_in.insert(vertex, None).flatten() else { continue };
                for link in self.incidence.at(vertex) {
                    if let Some(own) = leading_in.entry(link.neighbour).or_insert(Some(Vec::new())) {
                        own.push(link.edge());
                        frontier.push((own.len(), Reverse(self.rank[link.neighbour as usize])));
                    }
                }
                return Some((vertex, edges));
            }
        })
    }
}

/// An edge by the places of its ends in the degeneracy order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct RankedEdge {
    pub(crate) later: u32,
    pub(crate) earlier: u32,
    pub(crate) edge: u32,
}

/// The subgraphs on the first vertices of the degeneracy order, without parallel edges.
pub(crate) struct Cores {
    /// Sorted.
    pub(crate) edges: Vec<RankedEdge>,
}

impl Cores {
    pub(crate) fn of(vertex_count: usize, pairs: &[[Vertex; 2]]) -> Self {
        let rank = places(&Incidence::new(vertex_count, pairs.iter().copied()).dense_first());
        let ranked = |(edge, ends): (u32, &[Vertex; 2])| {
            let [a, b] = ends.map(|v| rank[v as usize]);
            RankedEdge { later: a.max(b), earlier: a.min(b), edge }
        };
        let mut edges: Vec<RankedEdge> = (0..).zip(pairs).map(ranked).collect();
        edges.sort_unstable();
        edges.dedup_by_key(|own| (own.later, own.earlier));
        Self { edges }
    }

    /// For each vertex that has any, its edges to earlier ones.
    pub(crate) fn by_vertex(&self) -> impl Iterator<Item = &[RankedEdge]> {
        self.edges.chunk_by(|a, b| a.later == b.later)
    }

    /// The numbers of vertices and edges of each core that has more edges than its `capacity`, smallest first.
    pub(crate) fn overfull(&self, capacity: impl Fn(u64) -> u64) -> impl Iterator<Item = (u64, u64)> {
        let mut edge_count = 0;
        let sizes = self.by_vertex().map(move |own| {
            edge_count += own.len() as u64;
            (u64::from(own[0].later) + 1, edge_count)
        });
        sizes.filter(move |&(vertices, edges)| edges > capacity(vertices))
    }

    pub(crate) fn edge(&self, earlier: u32, later: u32) -> Option<usize> {
        let place =
            self.edges.binary_search_by_key(&(later, earlier), |own| (own.later, own.earlier)).ok()?;
        Some(self.edges[place].edge as usize)
    }
}
