//! What a window touches.

use super::skeletons::Skeletons;
use crate::graph::triconnectivity::Kind;
use crate::graph::{EdgeId, FaceId, HalfEdge, NodeId, VertexId, halves};

/// All but the edges are in increasing order.
#[derive(Default)]
pub(super) struct Extent {
    /// With each virtual edge, its twin. In each skeleton they hang together.
    pub(super) edges: Vec<EdgeId>,
    /// Those outside bundles. All three faces of a P-node count, since each depends on all its edges.
    pub(super) vertices: Vec<VertexId>,
    pub(super) faces: Vec<FaceId>,
    pub(super) bundles: Vec<NodeId>,
}

impl Extent {
    pub(super) fn of(skeletons: &Skeletons, edges: Vec<EdgeId>) -> Self {
        let mut extent = Self::default();
        for &edge in &edges {
            if skeletons.is_in_bundle(edge) {
                extent.bundles.push(skeletons.node[edge]);
                continue;
            }
            extent.vertices.extend(skeletons.tree.skeletons.ends(edge));
            extent.faces.extend(halves(edge).map(|half| skeletons.face[half]));
            if skeletons.kind(edge) == Kind::P {
                let around = skeletons.embedding.around(HalfEdge::of(edge, 0));
                extent.faces.extend(around.map(|half| skeletons.face[half]));
            }
        }
        Self {
            edges,
            vertices: set_of(extent.vertices),
            faces: set_of(extent.faces),
            bundles: set_of(extent.bundles),
        }
    }
}

fn set_of<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort_unstable();
    items.dedup();
    items
}
