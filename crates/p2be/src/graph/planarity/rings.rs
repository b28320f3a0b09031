//! The rotations of a partial embedding, as circular singly linked lists of half-edges.
//!
//! A ring is named by its half-edge on side 1; the half-edge after that one is on side 0. A back edge that
//! is not yet embedded is linked into a waiting list instead.

use std::hint::select_unpredictable;

use crate::graph::{Array, Embedding, HalfEdge, Idx};

#[derive(Default)]
pub(super) struct Rings {
    next: Array<HalfEdge, HalfEdge>,
}

impl Rings {
    /// Makes each half-edge a ring of its own.
    pub(super) fn reset(&mut self, edge_count: u32) {
        self.next.restart(2 * edge_count);
        self.next.extend(HalfEdge::all(2 * edge_count));
    }

    pub(super) fn release(&mut self) {
        self.next.release();
    }

    /// Gives the rings away as they are.
    pub(super) fn hand_over(&mut self, embedding: &mut Embedding) {
        std::mem::swap(&mut self.next, &mut embedding.next);
    }

    /// Puts the back edge `up` at the front of a waiting list.
    #[inline]
    pub(super) fn enlist(&mut self, list: &mut HalfEdge, up: HalfEdge) {
        self.next[up] = std::mem::replace(list, up);
    }

    /// The half-edges of a ring, from `first` on.
    pub(super) fn around(&self, first: HalfEdge) -> impl Iterator<Item = HalfEdge> {
        std::iter::successors(Some(first), move |&half| Some(self.next(half)).filter(|&next| next != first))
    }

    #[inline]
    pub(super) fn next(&self, half: HalfEdge) -> HalfEdge {
        self.next[half]
    }

    #[inline]
    pub(super) fn prefetch(&self, half: HalfEdge) {
        self.next.prefetch(half);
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
