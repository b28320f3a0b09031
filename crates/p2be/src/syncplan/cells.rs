//! Cells, and the equations between them: a union-find with parity.

use std::ops::Not;

use crate::graph::{Idx, UnionFind, index_types};

index_types! {
    /// A cell's one bit of choice, or its negation. A Q-vertex has its reference rotation if its flip is
    /// false, and the reverse if it is true.
    pub(crate) struct Flip;
}

impl Not for Flip {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// Some flip would have to equal its own negation.
#[derive(Debug)]
pub(super) struct Contradiction;

/// Flips that must be equal are in one set.
#[derive(Default)]
pub(super) struct Cells(UnionFind<Flip>);

impl Cells {
    pub(super) fn add(&mut self) -> Flip {
        let flip = self.0.add();
        self.0.add();
        flip
    }

    pub(super) fn equate(&mut self, a: Flip, b: Flip) -> Result<(), Contradiction> {
        if self.0.find(a) == self.0.find(!b) {
            return Err(Contradiction);
        }
        self.0.union(a, b);
        self.0.union(!a, !b);
        Ok(())
    }

    /// The value of `flip` in one solution of the equations.
    pub(super) fn value(&mut self, flip: Flip) -> bool {
        self.0.find(flip).get() > self.0.find(!flip).get()
    }
}
