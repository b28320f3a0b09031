//! The faces into which the edges of one colour alone divide an embedded skeleton.
//!
//! Two faces of the skeleton lie in one *region* if a curve can join them across other edges. An edge lies
//! on a cycle of its colour exactly when it has different regions on its two sides. The regions are also the
//! faces of the paper's auxiliary graph O, so that graph is never built.

use crate::graph::triconnectivity::SpqrTree;
use crate::graph::{Array, EdgeId, Embedding, FaceId, HalfEdge, Idx, NodeId, UnionFind, halves, index_types};

index_types! {
    /// A region of the skeleton that was divided last, named by one of its faces.
    pub(super) struct Region;
}

pub(super) struct Regions {
    /// The face of each half-edge. Those of one skeleton are numbered consecutively.
    face: Array<HalfEdge, FaceId>,
    first_face: FaceId,
    sets: UnionFind<Region>,
}

impl Regions {
    pub(super) fn new(skeletons: &Embedding) -> Self {
        let (face, _) = skeletons.faces();
        Self { face, first_face: FaceId::FIRST, sets: UnionFind::default() }
    }

    /// Divides the skeleton of `node` along the edges that are `walls`.
    pub(super) fn divide(&mut self, tree: &SpqrTree, node: NodeId, walls: impl Fn(EdgeId) -> bool) {
        let edges = &tree.nodes[node].edges;
        self.first_face = self.face[HalfEdge::of(edges.start, 0)];
        // A skeleton has no more faces than edges.
        self.sets.reset(edges.end - edges.start);
        for edge in tree.edges(node).filter(|&edge| !walls(edge)) {
            let [left, right] = halves(edge).map(|half| self.alone(half));
            self.sets.union(left, right);
        }
    }

    /// The face of `half`, as a region of its own.
    fn alone(&self, half: HalfEdge) -> Region {
        Region::new(self.face[half] - self.first_face)
    }

    /// The region that the face of `half` belongs to.
    pub(super) fn of(&mut self, half: HalfEdge) -> Region {
        self.sets.find(self.alone(half))
    }

    pub(super) fn is_on_cycle(&mut self, edge: EdgeId) -> bool {
        let [left, right] = halves(edge);
        self.of(left) != self.of(right)
    }
}
