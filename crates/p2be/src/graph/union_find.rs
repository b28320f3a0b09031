//! Disjoint sets, with union by rank and path halving.

use super::{Array, Idx};

#[derive(Debug, Default)]
pub(crate) struct UnionFind<I> {
    parent: Array<I, I>,
    rank: Array<I, u8>,
}

impl<I: Idx> UnionFind<I> {
    pub(crate) fn reset(&mut self, count: u32) {
        self.parent.clear();
        self.parent.extend(I::all(count));
        self.rank.reset(count, 0);
    }

    /// Adds an item in a set of its own.
    pub(crate) fn add(&mut self) -> I {
        self.rank.push(0);
        self.parent.add(self.parent.end())
    }

    #[inline]
    pub(crate) fn find(&mut self, mut item: I) -> I {
        while self.parent[item] != item {
            let grandparent = self.parent[self.parent[item]];
            self.parent[item] = grandparent;
            item = grandparent;
        }
        item
    }

    /// Joins two sets. Returns whether they were different.
    #[inline]
    pub(crate) fn union(&mut self, a: I, b: I) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        if a != b {
            let (low, high) = if self.rank[a] < self.rank[b] { (a, b) } else { (b, a) };
            self.parent[low] = high;
            self.rank[high] += u8::from(self.rank[low] == self.rank[high]);
        }
        a != b
    }
}
