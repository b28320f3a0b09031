//! The faces into which the edges of one colour alone divide an embedded skeleton.
//!
//! Two faces of the skeleton lie in one *region* if a curve can join them across other edges. An edge lies
//! on a cycle of its colour exactly when it has different regions on its two sides. The regions are also the
//! faces of the paper's auxiliary graph O, so that graph is never built.

use std::ops::Range;

use crate::graph::{Array, Embedding, HalfEdge, NONE, UnionFind, halves};

pub(super) struct Regions {
    /// The face of each half-edge. Those of one skeleton are numbered consecutively.
    face: Array<HalfEdge, u32>,
    first_face: u32,
    sets: UnionFind<u32>,
}

impl Regions {
    pub(super) fn new(skeletons: &Embedding) -> Self {
        let mut face = Array::filled(skeletons.next.count(), NONE);
        let mut count = 0;
        for start in (0..face.count()).map(HalfEdge) {
            if face[start] == NONE {
                skeletons.face(start).for_each(|half| face[half] = count);
                count += 1;
            }
        }
        Self { face, first_face: 0, sets: UnionFind::default() }
    }

    /// Divides the skeleton with these edges along those that are `walls`.
    pub(super) fn divide(&mut self, edges: Range<u32>, walls: impl Fn(u32) -> bool) {
        self.first_face = self.face[HalfEdge::of(edges.start, 0)];
        // A skeleton has no more faces than edges.
        self.sets.reset(edges.len() as u32);
        for edge in edges.filter(|&edge| !walls(edge)) {
            let [left, right] = halves(edge).map(|half| self.face[half] - self.first_face);
            self.sets.union(left, right);
        }
    }

    /// The region that the face of `half` belongs to.
    pub(super) fn of(&mut self, half: HalfEdge) -> u32 {
        self.sets.find(self.face[half] - self.first_face)
    }

    pub(super) fn is_on_cycle(&mut self, edge: u32) -> bool {
        let [left, right] = halves(edge);
        self.of(left) != self.of(right)
    }
}
