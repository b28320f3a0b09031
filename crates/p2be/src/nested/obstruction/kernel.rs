//! A part of the instance, made small without changing any answer.
//!
//! A *local* edge crosses no border. A tree of local edges that hangs from the rest is never needed. The edges of a
//! path of local edges through vertices of degree 2 are needed or spare together, so one edge stands for them. A
//! border that at most one edge crosses is never needed.

use crate::graph::{Array, EdgeId, Graph, HalfEdge, Lists, VertexId};
use crate::nested::graph::ClusteredGraph;
use crate::nested::tree::Region;

pub(super) struct Kernel {
    pub(super) graph: ClusteredGraph,
    /// The edges of the instance that each edge stands for.
    pub(super) paths: Lists<EdgeId, EdgeId>,
}

impl Kernel {
    /// Of some edges of the instance, and all its clusters. Their order is kept.
    pub(super) fn of(whole: &ClusteredGraph, edges: &[EdgeId]) -> Self {
        let graph = whole.restricted(edges.iter().map(|&edge| whole.edges[edge]), |_| true);
        Self { graph, paths: edges.iter().map(|&edge| [edge]).collect() }.shortened()
    }

    /// Of some edges and clusters of this one.
    pub(super) fn restricted(&self, edges: &[EdgeId], is_kept: impl Fn(Region) -> bool) -> Self {
        let graph = self.graph.restricted(edges.iter().map(|&edge| self.graph.edges[edge]), is_kept);
        Self { graph, paths: edges.iter().map(|&edge| self.paths[edge].iter().copied()).collect() }
            .shortened()
    }

    fn shortened(self) -> Self {
        let mut rest = Rest::of(&self.graph);
        rest.prune();
        let mut ends = Vec::new();
        let mut paths = Lists::default();
        for edge in self.graph.edges.indices() {
            if rest.is_gone[edge] {
                continue;
            }
            rest.is_gone[edge] = true;
            let mut path = vec![edge];
            let [u, v] = [0, 1].map(|end| rest.take_path(HalfEdge::of(edge, end), &mut path));
            // A closed path hangs from the rest as a tree does.
            if u != v {
                ends.push([v, u]);
                for &original in path.iter().flat_map(|&edge| &self.paths[edge]) {
                    paths.push(original);
                }
                paths.close();
            }
        }
        let border_sizes = self.graph.border_sizes();
        Self { graph: self.graph.restricted(ends, |cluster| border_sizes[cluster] > 1), paths }
    }
}

/// The edges that have not been taken yet.
struct Rest {
    graph: Graph,
    is_gone: Array<EdgeId, bool>,
    /// Those that pruning leaves.
    degree: Array<VertexId, u32>,
    has_only_local_edges: Array<VertexId, bool>,
}

impl Rest {
    fn of(clustered: &ClusteredGraph) -> Self {
        let mut degree = Array::filled(clustered.homes.count(), 0);
        let mut has_only_local_edges = Array::filled(clustered.homes.count(), true);
        for (edge, ends) in clustered.edges.entries() {
            for &end in ends {
                degree[end] += 1;
                has_only_local_edges[end] &= clustered.is_local(edge);
            }
        }
        let is_gone = Array::filled(clustered.edges.count(), false);
        Self { graph: clustered.plain(), is_gone, degree, has_only_local_edges }
    }

    /// Takes an edge at `vertex`, if that has `degree` and only local edges.
    fn take_edge(&mut self, vertex: VertexId, degree: u32) -> Option<HalfEdge> {
        if self.degree[vertex] != degree || !self.has_only_local_edges[vertex] {
            return None;
        }
        let half = self.graph.leaving(vertex).find(|half| !self.is_gone[half.edge()])?;
        self.is_gone[half.edge()] = true;
        Some(half)
    }

    fn prune(&mut self) {
        for mut leaf in self.graph.vertices() {
            while let Some(half) = self.take_edge(leaf, 1) {
                leaf = self.graph.head(half);
                self.degree[leaf] -= 1;
            }
        }
    }

    /// Takes the edges that continue `half` through vertices of degree 2, and returns the vertex where they end.
    fn take_path(&mut self, mut half: HalfEdge, path: &mut Vec<EdgeId>) -> VertexId {
        while let Some(next) = self.take_edge(self.graph.head(half), 2) {
            path.push(next.edge());
            half = next;
        }
        self.graph.head(half)
    }
}
