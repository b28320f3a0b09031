//! The skeletons of a block's SPQR tree, each with one embedding.
//!
//! That of a bundle is used only to tell which edges are near each other. Any other skeleton has no second one,
//! up to mirroring.

use crate::graph::planarity::Planarity;
use crate::graph::triconnectivity::{Kind, Node, SpqrTree};
use crate::graph::{Array, EdgeId, Embedding, FaceId, Graph, HalfEdge, Idx, NodeId, halves};

pub(super) struct Skeletons {
    pub(super) tree: SpqrTree,
    pub(super) embedding: Embedding,
    previous: Array<HalfEdge, HalfEdge>,
    pub(super) node: Array<EdgeId, NodeId>,
    /// The edge that stands for the other side of a virtual edge. Their halves correspond.
    twins: Array<EdgeId, EdgeId>,
    pub(super) face: Array<HalfEdge, FaceId>,
    /// A half-edge of each face.
    pub(super) face_start: Array<FaceId, HalfEdge>,
}

impl Skeletons {
    /// None if the block is not planar. It must have three vertices or more.
    pub(super) fn of(block: &Graph) -> Option<Self> {
        let tree = SpqrTree::of(block);
        let mut embedding = Embedding::default();
        Planarity::default().embed(&tree.skeletons, &mut embedding).ok()?;
        let mut node = Array::default();
        let mut twins = Array::filled(tree.targets.count(), EdgeId::NONE);
        for own in tree.nodes.indices() {
            node.extend(tree.edges(own).map(|_| own));
            if let Some([up, down]) = tree.parent_edges(own) {
                twins[up] = down;
                twins[down] = up;
            }
        }
        let previous = embedding.previous();
        let (face, face_start) = embedding.faces();
        Some(Self { tree, embedding, previous, node, twins, face, face_start })
    }

    pub(super) fn edge_count(&self) -> u32 {
        self.node.count()
    }

    #[inline]
    pub(super) fn kind(&self, edge: EdgeId) -> Kind {
        self.tree.nodes[self.node[edge]].kind
    }

    /// Whether the edge is in a *bundle*: a P-node of four edges or more, which has several embeddings.
    #[inline]
    pub(super) fn is_in_bundle(&self, edge: EdgeId) -> bool {
        let Node { kind, edges, .. } = &self.tree.nodes[self.node[edge]];
        *kind == Kind::P && edges.end - edges.start > 3
    }

    #[inline]
    pub(super) fn twin(&self, edge: EdgeId) -> Option<EdgeId> {
        self.twins[edge].some()
    }

    /// The edges that share a corner with this one.
    #[inline]
    pub(super) fn beside(&self, edge: EdgeId) -> [EdgeId; 4] {
        let [a, b] = halves(edge);
        [self.embedding.next[a], self.previous[a], self.embedding.next[b], self.previous[b]]
            .map(HalfEdge::edge)
    }
}
