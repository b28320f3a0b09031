//! The walls of one colour, and the regions into which they divide the skeletons.
//!
//! A walk that follows walls and crosses other edges goes once around the border of a region. To put up or take
//! down a wall swaps the successors of its two halves on those walks.

use super::loops::Loops;
use super::skeletons::Skeletons;
use crate::graph::triconnectivity::Kind;
use crate::graph::{Array, EdgeId, FaceId, HalfEdge, halves};

pub(super) struct Walls {
    is_up: Array<EdgeId, bool>,
    /// How many edges of each face are no wall.
    gaps: Array<FaceId, u32>,
    /// Only those of R-nodes are kept up to date.
    borders: Loops,
}

impl Walls {
    pub(super) fn none(skeletons: &Skeletons) -> Self {
        let mut gaps = Array::filled(skeletons.face_start.count(), 0);
        for &face in skeletons.face.iter() {
            gaps[face] += 1;
        }
        Self {
            is_up: Array::filled(skeletons.edge_count(), false),
            gaps,
            borders: Loops::of(&skeletons.embedding),
        }
    }

    pub(super) fn set(&mut self, skeletons: &Skeletons, edge: EdgeId, is_up: bool) {
        if std::mem::replace(&mut self.is_up[edge], is_up) == is_up {
            return;
        }
        let [a, b] = halves(edge);
        for half in [a, b] {
            let gaps = &mut self.gaps[skeletons.face[half]];
            *gaps = if is_up { *gaps - 1 } else { *gaps + 1 };
        }
        if skeletons.kind(edge) == Kind::R {
            self.borders.swap_successors(a, b);
        }
    }

    #[inline]
    pub(super) fn surround(&self, face: FaceId) -> bool {
        self.gaps[face] == 0
    }

    /// For each of these halves, the place of the first that faces the same region. In each skeleton they must
    /// belong to walls that hang together, since a region may have another border elsewhere.
    pub(super) fn regions(&mut self, halves: &[HalfEdge]) -> Vec<usize> {
        self.borders.classes(halves)
    }
}
