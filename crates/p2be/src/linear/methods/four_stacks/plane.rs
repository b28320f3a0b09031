//! A triangulation that holds a block, with its rotations in both senses.

use crate::graph::planarity::Planarity;
use crate::graph::{Array, Embedding, Graph, HalfEdge, Idx};
use crate::linear::Instance;

pub(super) struct Plane {
    /// The vertices and the edges of the block come first.
    pub(super) graph: Graph,
    /// For each sense, the half-edge that follows each one around its tail.
    turns: [Array<HalfEdge, HalfEdge>; 2],
}

impl Plane {
    /// Puts a new vertex in each face that is no triangle. None if the block is not planar.
    pub(super) fn triangulated(block: &Instance) -> Option<Self> {
        let mut graph =
            Graph::from_pairs(block.vertex_count as u32, block.edges.iter().map(|edge| edge.ends));
        let mut embedding = Embedding::default();
        Planarity::default().embed(&graph, &mut embedding).ok()?;
        let mut face = Vec::new();
        for &start in embedding.faces().1.iter() {
            face.clear();
            face.extend(embedding.face(start));
            if face.len() == 3 {
                continue;
            }
            let hub = graph.add_vertex();
            let spokes: Vec<HalfEdge> =
                face.iter().map(|&half| graph.add_edge(graph.tail(half), hub)).collect();
            embedding.next.resize(2 * graph.edge_count() as usize, HalfEdge::NONE);
            for (place, (&half, &spoke)) in face.iter().zip(&spokes).enumerate() {
                let following = spokes[(place + 1) % spokes.len()];
                embedding.next[spoke] = half;
                embedding.next[half.twin()] = following;
                embedding.next[following.twin()] = spoke.twin();
            }
        }
        Some(Self { graph, turns: [embedding.previous(), embedding.next] })
    }

    #[inline]
    pub(super) fn turn(&self, half: HalfEdge, sense: bool) -> HalfEdge {
        self.turns[usize::from(sense)][half]
    }
}
