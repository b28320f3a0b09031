//! The rotations of a partial embedding, as circular doubly linked lists of half-edges.
//!
//! A ring is named by its half-edge on side 0; the half-edge before that one is on side 1. A back edge
//! that is not yet embedded uses its slot for a waiting list.

use crate::graph::{Array, HalfEdge};

#[derive(Default)]
pub(super) struct Rings {
    /// The next and the previous half-edge; or, while waiting, the rest of the list and the lower end.
    links: Array<[u32; 2]>,
}

impl Rings {
    pub(super) fn reset(&mut self, edge_count: u32) {
        self.links.reset(2 * edge_count, [0; 2]);
    }

    pub(super) fn release(&mut self) {
        self.links.release();
    }

    /// Puts the back edge `up`, whose tail is `lower_end`, at the front of a waiting list.
    #[inline]
    pub(super) fn enlist(&mut self, list: &mut HalfEdge, up: HalfEdge, lower_end: u32) {
        self.links[up] = [std::mem::replace(list, up).0, lower_end];
    }

    /// The rest of the waiting list that begins with `up`, and the lower end of `up`.
    #[inline]
    pub(super) fn delist(&self, up: HalfEdge) -> (HalfEdge, u32) {
        let [rest, lower_end] = self.links[up];
        (HalfEdge(rest), lower_end)
    }

    /// The next and the previous half-edge.
    #[inline]
    pub(super) fn neighbours(&self, half: HalfEdge) -> [HalfEdge; 2] {
        self.links[half].map(HalfEdge)
    }

    /// Makes a ring of one half-edge.
    #[inline]
    pub(super) fn single(&mut self, half: HalfEdge) -> HalfEdge {
        self.links[half] = [half.0; 2];
        half
    }

    /// Adds a half-edge on one side of `ring`, which is not empty.
    #[inline]
    pub(super) fn insert(&mut self, ring: &mut HalfEdge, half: HalfEdge, side: usize) {
        let last = std::mem::replace(&mut self.links[*ring][1], half.0);
        self.links[last][0] = half.0;
        self.links[half] = [ring.0, last];
        *ring = [half, *ring][side];
    }

    /// Adds all of `other` on one side of `ring`, which may be empty.
    #[inline]
    pub(super) fn join(&mut self, ring: &mut HalfEdge, other: HalfEdge, side: usize) {
        if *ring == HalfEdge::NONE {
            *ring = other;
            return;
        }
        let (last, other_last) = (self.links[*ring][1], self.links[other][1]);
        self.links[last][0] = other.0;
        self.links[other][1] = last;
        self.links[other_last][0] = ring.0;
        self.links[*ring][1] = other_last;
        *ring = [other, *ring][side];
    }

    /// Mirrors a ring, and returns its new name.
    #[inline]
    pub(super) fn reverse(&mut self, ring: HalfEdge) -> HalfEdge {
        let mut half = ring.0;
        loop {
            let [next, previous] = self.links[half];
            self.links[half] = [previous, next];
            if next == ring.0 {
                return HalfEdge(half);
            }
            half = next;
        }
    }
}
