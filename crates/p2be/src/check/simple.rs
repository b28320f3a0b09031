//! A plain graph for the checkers.

use crate::Vertex;

/// Some edges and their ends alone, without loops or repeats. The ends are numbered from 0, in their order.
pub(crate) struct SimpleGraph {
    /// What each vertex was called.
    names: Vec<Vertex>,
    /// The neighbours of vertex `v` are `neighbours[starts[v]..starts[v + 1]]`.
    starts: Vec<usize>,
    neighbours: Vec<usize>,
}

impl SimpleGraph {
    /// O(m log m).
    pub(crate) fn of(edges: impl Iterator<Item = (Vertex, Vertex)>) -> Self {
        let mut arcs = Vec::new();
        for (u, v) in edges.filter(|(u, v)| u != v) {
            arcs.push((u, v));
            arcs.push((v, u));
        }
        arcs.sort_unstable();
        arcs.dedup();
        let mut graph = Self { names: Vec::new(), starts: vec![0], neighbours: Vec::new() };
        for leaving in arcs.chunk_by(|a, b| a.0 == b.0) {
            graph.starts.push(graph.starts[graph.names.len()] + leaving.len());
            graph.names.push(leaving[0].0);
        }
        graph.neighbours = arcs.iter().map(|&(_, head)| graph.number(head)).collect();
        graph
    }

    /// The number here of an end of one of the edges.
    pub(crate) fn number(&self, name: Vertex) -> usize {
        self.names.partition_point(|&other| other < name)
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn edge_count(&self) -> usize {
        self.neighbours.len() / 2
    }

    pub(crate) fn neighbours(&self, v: usize) -> &[usize] {
        &self.neighbours[self.starts[v]..self.starts[v + 1]]
    }
}
