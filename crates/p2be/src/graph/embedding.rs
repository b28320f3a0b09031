//! Combinatorial embeddings: a cyclic order, the *rotation*, of the half-edges at each vertex.

use super::{Array, FaceId, HalfEdge, Idx};

#[derive(Clone, Debug, Default)]
pub(crate) struct Embedding {
    /// The half-edge that follows each one around its tail.
    pub(crate) next: Array<HalfEdge, HalfEdge>,
}

impl Embedding {
    /// The rotation at the tail of `start`, beginning with `start`. Empty if there is no such half-edge.
    pub(crate) fn around(&self, start: HalfEdge) -> impl Iterator<Item = HalfEdge> + Clone {
        std::iter::successors(start.some(), move |&half| Some(self.next[half]).filter(|&next| next != start))
    }

    /// The half-edge that comes before each one around its tail.
    #[cfg(feature = "linear")]
    pub(crate) fn previous(&self) -> Array<HalfEdge, HalfEdge> {
        let mut previous = self.next.clone();
        for (half, &next) in self.next.entries() {
            previous[next] = half;
        }
        previous
    }

    /// The face of each half-edge, and the least half-edge of each face. Faces are numbered in that order.
    pub(crate) fn faces(&self) -> (Array<HalfEdge, FaceId>, Array<FaceId, HalfEdge>) {
        let mut face_of = Array::filled(self.next.count(), FaceId::NONE);
        let mut starts = Array::default();
        for start in self.next.indices() {
            if face_of[start] == FaceId::NONE {
                let face = starts.add(start);
                for half in self.face(start) {
                    face_of[half] = face;
                }
            }
        }
        (face_of, starts)
    }

    /// The walk around a face, beginning with `start`. The face of a half-edge is the one that lies just
    /// before it in the rotation at its tail.
    pub(crate) fn face(&self, start: HalfEdge) -> impl Iterator<Item = HalfEdge> + Clone {
        std::iter::successors(Some(start), move |&half| {
            Some(self.next[half.twin()]).filter(|&next| next != start)
        })
    }
}
