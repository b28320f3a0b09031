//! Simple graphs of up to eight vertices, which need no memory but their own.

use super::Adjacency;
use crate::Vertex;

/// Bit `v` stands for vertex `v`.
pub(crate) type VertexSet = u8;

const MOST_EDGES: usize = SmallGraph::MOST_VERTICES * (SmallGraph::MOST_VERTICES - 1) / 2;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct SmallGraph {
    pub(crate) neighbours: [VertexSet; Self::MOST_VERTICES],
    /// The ends of each edge, in the order in which they were added. The spare entry takes a repeat.
    edges: [VertexSet; MOST_EDGES + 1],
    edge_count: u8,
}

impl SmallGraph {
    pub(crate) const MOST_VERTICES: usize = VertexSet::BITS as usize;

    /// Adds an edge that is no loop, unless it is there already.
    #[inline]
    pub(crate) fn add_edge(&mut self, u: Vertex, v: Vertex) {
        self.edges[usize::from(self.edge_count)] = 1 << u | 1 << v;
        self.edge_count += u8::from(self.neighbours[u as usize] & 1 << v == 0);
        self.neighbours[u as usize] |= 1 << v;
        self.neighbours[v as usize] |= 1 << u;
    }

    pub(crate) fn edge_count(&self) -> u32 {
        self.edge_count.into()
    }

    /// What [`Adjacency::of`] makes of the same edges.
    pub(crate) fn adjacency(&self, vertex_count: u32) -> Adjacency {
        let mut pairs = [[0; 2]; MOST_EDGES];
        let count = usize::from(self.edge_count);
        for (pair, ends) in pairs.iter_mut().zip(&self.edges[..count]) {
            *pair = [ends.trailing_zeros(), ends.ilog2()];
        }
        Adjacency::of(vertex_count, &pairs[..count])
    }
}
