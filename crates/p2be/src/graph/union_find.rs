//! Disjoint sets, with union by rank and path halving.

use super::Array;

#[derive(Debug, Default)]
pub(crate) struct UnionFind {
    parent: Array<u32>,
    rank: Array<u8>,
}

impl UnionFind {
    pub(crate) fn reset(&mut self, count: u32) {
        self.parent.clear();
        self.parent.extend(0..count);
        self.rank.reset(count, 0);
    }

    #[inline]
    pub(crate) fn find(&mut self, mut item: u32) -> u32 {
        while self.parent[item] != item {
            let grandparent = self.parent[self.parent[item]];
            self.parent[item] = grandparent;
            item = grandparent;
        }
        item
    }

    /// Joins two sets. Returns whether they were different.
    #[inline]
    pub(crate) fn union(&mut self, a: u32, b: u32) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        if a != b {
            let (low, high) = if self.rank[a] < self.rank[b] { (a, b) } else { (b, a) };
            self.parent[low] = high;
            self.rank[high] += u8::from(self.rank[low] == self.rank[high]);
        }
        a != b
    }
}
