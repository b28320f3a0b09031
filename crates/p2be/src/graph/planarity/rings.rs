//! The rotations of a partial embedding, as circular singly linked lists of half-edges.
//!
//! A ring is named by its half-edge on side 1; the half-edge after that one is on side 0. A back edge that
//! is not yet embedded uses its two slots for a waiting list: one for the link, and one for the preorder
//! number of its lower end.

use std::hint::select_unpredictable;

use crate::graph::{Array, HalfEdge, Idx, Preorder};

#[derive(Default)]
pub(super) struct Rings {
    next: Array<HalfEdge, HalfEdge>,
}

impl Rings {
    pub(super) fn reset(&mut self, edge_count: u32) {
        self.next.reset(2 * edge_count, HalfEdge::FIRST);
    }

    pub(super) fn release(&mut self) {
        self.next.release();
    }

    /// Puts the back edge `up`, whose tail is `lower_end`, at the front of a waiting list.
    #[inline]
    pub(super) fn enlist(&mut self, list: &mut HalfEdge, up: HalfEdge, lower_end: Preorder) {
        self.next[up] = std::mem::replace(list, up);
        self.next[up.twin()] = HalfEdge::new(lower_end.get());
    }

    /// The rest of the waiting list that begins with `up`, and the lower end of `up`.
    #[inline]
    pub(super) fn delist(&self, up: HalfEdge) -> (HalfEdge, Preorder) {
        (self.next(up), Preorder::new(self.next[up.twin()].get()))
    }

    #[inline]
    pub(super) fn next(&self, half: HalfEdge) -> HalfEdge {
        self.next[half]
    }

    /// Makes a ring of one half-edge.
    #[inline]
    pub(super) fn single(&mut self, half: HalfEdge) -> HalfEdge {
        self.next[half] = half;
        half
    }

    /// Adds a half-edge on one side of `ring`, which is not empty.
    #[inline]
    pub(super) fn insert(&mut self, ring: &mut HalfEdge, half: HalfEdge, side: usize) {
        self.next[half] = std::mem::replace(&mut self.next[*ring], half);
        *ring = select_unpredictable(side == 0, *ring, half);
    }

    /// Adds all of `other` on one side of `ring`, which may be empty.
    #[inline]
    pub(super) fn join(&mut self, ring: &mut HalfEdge, other: HalfEdge, side: usize) {
        if *ring == HalfEdge::NONE {
            *ring = other;
        } else {
            self.next.swap(*ring, other);
            *ring = select_unpredictable(side == 0, *ring, other);
        }
    }

    /// Mirrors a ring, and returns its new name.
    #[inline]
    pub(super) fn reverse(&mut self, ring: HalfEdge) -> HalfEdge {
        let first = self.next(ring);
        let mut previous = ring;
        let mut half = first;
        while half != ring {
            let after = std::mem::replace(&mut self.next[half], previous);
            previous = half;
            half = after;
        }
        self.next[ring] = previous;
        first
    }
}
