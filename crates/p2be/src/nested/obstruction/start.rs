//! Parts of a "no" that are quick to find, and are a "no" themselves.

use super::kernel::Kernel;
use crate::Error;
use crate::graph::planarity::Planarity;
use crate::graph::{Array, EdgeId, Idx, VertexId};
use crate::nested::graph::ClusteredGraph;
use crate::nested::skeletons::{Skeletons, is_c_planar};
use crate::nested::tree::Region;
use crate::syncplan::{self, Node};

/// How many edges the first ball has.
const FIRST_BALL: usize = 16;

/// A skeleton that is not planar, and a few paths in it that show so. O(n + m + border crossings).
pub(super) fn nonplanar_skeleton(graph: &ClusteredGraph) -> Option<(Region, Vec<EdgeId>)> {
    let skeletons = Skeletons::of(graph);
    let (pieces, original) = skeletons.as_graph();
    let mut planarity = Planarity::default();
    let failure = planarity.test(&pieces).err()?;
    let found = planarity.isolate(&pieces, failure);
    let [vertex, _] = pieces.ends(*found.first()?);
    Some((
        skeletons.region(Node::new(vertex.get())),
        found.into_iter().map(|piece| original[piece]).collect(),
    ))
}

/// The first "no" among balls around `centre` that double in size, up to `most_edges`.
pub(super) fn ball(
    graph: &ClusteredGraph,
    centre: &[VertexId],
    most_edges: usize,
    solver: &mut syncplan::Solver,
) -> Result<Option<Kernel>, Error> {
    let edges = by_distance(graph, centre, most_edges);
    let mut size = FIRST_BALL;
    loop {
        let kernel = Kernel::of(graph, &edges[..size.min(edges.len())]);
        if !is_c_planar(&kernel.graph, solver)? {
            return Ok(Some(kernel));
        }
        if size >= edges.len() {
            return Ok(None);
        }
        size *= 2;
    }
}

/// The first edges that a breadth-first search from `centre` leaves behind. Other components follow.
fn by_distance(clustered: &ClusteredGraph, centre: &[VertexId], most_edges: usize) -> Vec<EdgeId> {
    let graph = clustered.plain();
    let mut edges = Vec::new();
    let mut is_listed = Array::filled(graph.edge_count(), false);
    let mut is_done = Array::filled(graph.vertex_count(), false);
    let mut queue: std::collections::VecDeque<VertexId> = centre.iter().copied().collect();
    let mut others = graph.vertices();
    while let Some(vertex) = queue.pop_front().or_else(|| others.next()).filter(|_| edges.len() < most_edges)
    {
        if std::mem::replace(&mut is_done[vertex], true) {
            continue;
        }
        for half in graph.leaving(vertex) {
            if !std::mem::replace(&mut is_listed[half.edge()], true) {
                edges.push(half.edge());
                queue.push_back(graph.head(half));
            }
        }
    }
    edges.truncate(most_edges);
    edges
}
