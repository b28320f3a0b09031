//! From a spine order of the cactus to an embedding of the whole graph.
//!
//! The order draws the cactus, and so gives the rotation of its edges at each vertex. The two edges of an
//! outer cycle lie side by side there. Each block goes back between them, mirrored if need be. A block that
//! the cactus left out hangs from one vertex, and goes anywhere outside the others.

use super::cactus::Cactus;
use super::{Cluster, Instance};
use crate::Vertex;
use crate::graph::{Array, Graph, HalfEdge, Idx, Lists, Place, VertexId};

/// A clustered embedding, in half-edges of the instance's graph.
#[derive(Clone)]
pub(super) struct Map {
    /// Clockwise, at each vertex.
    pub(super) rotations: Lists<VertexId, HalfEdge>,
    /// From cluster 1 to cluster 2, left to right when cluster 1 is above.
    pub(super) boundary: Vec<HalfEdge>,
}

/// A run of the rotation at a vertex: its edges in one block, or one edge to the other cluster.
#[derive(Clone, Copy, Default)]
struct Run {
    vertex: VertexId,
    /// The first half-edge: among the cactus's blocks, or if the run is `single`, in the graph.
    first: HalfEdge,
    single: bool,
    mirrored: bool,
}

impl Map {
    /// O(n + m).
    pub(super) fn of(instance: &Instance, graph: &Graph, cactus: &Cactus, order: &[Vertex]) -> Self {
        let n = graph.vertex_count();
        let length = order.len() as u32;
        // New middle vertices are numbered after those of the graph.
        let mut place = Array::filled(length, Place::FIRST);
        for (index, &v) in Place::all(length).zip(order) {
            place[VertexId::new(v)] = index;
        }
        // Clockwise, the arcs above a vertex lead ever further left around the spine, and those below it right.
        let angle = |v: VertexId, w: VertexId| {
            let (from, to) = if instance.cluster_at(v) == Cluster::First {
                (place[w], place[v])
            } else {
                (place[v], place[w])
            };
            if from <= to { to - from } else { to + length - from }
        };
        let far_end = |half| cactus.original[cactus.blocks.head(half)];

        let boundary: Vec<HalfEdge> = order.iter().filter_map(|&v| cactus.crossing[v].some()).collect();
        let mut runs = Vec::with_capacity(cactus.original.len() + 2 * boundary.len());
        for copies in cactus.starts.windows(2).map(|bounds| VertexId::within(bounds[0]..bounds[1])) {
            let mirrored =
                copies.clone().find_map(|copy| cactus.outer[copy].some()).is_some_and(|arriving| {
                    let v = far_end(arriving);
                    let leaving = cactus.after(arriving.twin());
                    angle(v, far_end(leaving)) > angle(v, far_end(arriving.twin()))
                });
            for copy in copies.filter(|&copy| cactus.original[copy] != VertexId::NONE) {
                let vertex = cactus.original[copy];
                let outer = cactus.outer[copy].some();
                let first = outer.unwrap_or(cactus.blocks.first(copy));
                runs.push((
                    outer.map_or(0, |half| angle(vertex, far_end(half))),
                    Run { vertex, first, single: false, mirrored },
                ));
            }
        }
        for (middle, half) in cactus.middles() {
            for first in [half, half.twin()] {
                let vertex = graph.tail(first);
                runs.push((
                    angle(vertex, VertexId::new(middle)),
                    Run { vertex, first, single: true, mirrored: false },
                ));
            }
        }
        let mut by_angle = Lists::default();
        let mut rotations = Lists::default();
        by_angle.group(length, runs.iter().copied());
        let mut halves = Vec::with_capacity(2 * graph.edge_count() as usize);
        for &Run { vertex, first, single, mirrored } in by_angle.items().iter() {
            let start = halves.len();
            if single {
                halves.push((vertex, first));
                continue;
            }
            let original = |half: HalfEdge| cactus.original_edge[half.edge()].seen_from(half.end());
            halves.extend(
                cactus
                    .embedding
                    .around(first)
                    .filter(|&half| cactus.is_original(half))
                    .map(|half| (vertex, original(half))),
            );
            if mirrored {
                halves[start..].reverse();
            }
        }
        rotations.group(n, halves.iter().copied());
        Self { rotations, boundary }
    }
}
