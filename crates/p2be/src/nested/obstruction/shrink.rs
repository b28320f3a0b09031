//! From a "no" to a minimal one, by leaving out ever smaller batches of clusters and edges.
//!
//! With k things that are needed, a round of 2k batches halves the kernel. So all rounds together cost about as much
//! as 4k tests of the first kernel. Batches hold no edge of a spanning forest of the local edges: that keeps long
//! paths whole, and the kernel drops the rest of the forest by itself.

use super::kernel::Kernel;
use crate::Error;
use crate::graph::{Array, EdgeId, Idx, UnionFind};
use crate::nested::graph::ClusteredGraph;
use crate::nested::skeletons::is_c_planar;
use crate::nested::tree::Region;
use crate::syncplan;

/// `kernel` is a "no". Its last edges are the first to go.
pub(super) fn minimal(mut kernel: Kernel, solver: &mut syncplan::Solver) -> Result<Kernel, Error> {
    let mut batches = 1;
    loop {
        let clusters: Vec<Region> = kernel.graph.tree.clusters().collect();
        let mut edges = outside_forest(&kernel.graph);
        let is_last_round = batches >= clusters.len().max(edges.len());
        if is_last_round {
            edges = kernel.graph.edges.indices().collect();
            batches = batches.max(edges.len());
        }
        let mut selection = Selection::whole(&kernel.graph, solver);
        selection.leave_out(&clusters, batches, |selection| &mut selection.has_cluster)?;
        selection.leave_out(&edges, batches, |selection| &mut selection.has_edge)?;
        let old_size = size(&kernel);
        kernel = kernel.restricted(&selection.edges(), |cluster| selection.has_cluster[cluster]);
        if is_last_round {
            return Ok(kernel);
        }
        if 3 * size(&kernel) > 2 * old_size {
            batches *= 2;
        }
    }
}

fn size(kernel: &Kernel) -> usize {
    kernel.graph.edges.len() + kernel.graph.tree.count() as usize
}

fn outside_forest(graph: &ClusteredGraph) -> Vec<EdgeId> {
    let mut trees = UnionFind::default();
    trees.reset(graph.homes.count());
    let mut outside = Vec::new();
    for (edge, &[u, v]) in graph.edges.entries() {
        if !graph.is_local(edge) || !trees.union(u, v) {
            outside.push(edge);
        }
    }
    outside
}

/// Edges and clusters of a graph that are a "no".
struct Selection<'a> {
    graph: &'a ClusteredGraph,
    solver: &'a mut syncplan::Solver,
    has_edge: Array<EdgeId, bool>,
    has_cluster: Array<Region, bool>,
}

impl<'a> Selection<'a> {
    fn whole(graph: &'a ClusteredGraph, solver: &'a mut syncplan::Solver) -> Self {
        let has_edge = Array::filled(graph.edges.count(), true);
        Self { graph, solver, has_edge, has_cluster: Array::filled(graph.tree.count(), true) }
    }

    fn edges(&self) -> Vec<EdgeId> {
        self.has_edge.indices().filter(|&edge| self.has_edge[edge]).collect()
    }

    /// Cuts `items` into batches, and leaves out each without which this is still a "no".
    fn leave_out<I: Idx>(
        &mut self,
        items: &[I],
        batches: usize,
        flags: fn(&mut Self) -> &mut Array<I, bool>,
    ) -> Result<(), Error> {
        for batch in items.rchunks(items.len().div_ceil(batches).max(1)) {
            batch.iter().for_each(|&item| flags(self)[item] = false);
            let ends = self.edges().into_iter().map(|edge| self.graph.edges[edge]);
            let rest = self.graph.restricted(ends, |cluster| self.has_cluster[cluster]);
            if is_c_planar(&rest, self.solver)? {
                batch.iter().for_each(|&item| flags(self)[item] = true);
            }
        }
        Ok(())
    }
}
