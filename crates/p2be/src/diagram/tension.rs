//! Whole numbers with bounds on their differences, and a convex cost. That is the dual of a minimum-cost flow, and
//! the numbers are its potentials.

use super::flow::{Network, UNBOUNDED};
use crate::graph::Array;

pub(super) struct Tension(Network);

impl Tension {
    /// The values to start from, which must meet all that will be [required](Self::require).
    pub(super) fn new(values: Array<u32, i64>) -> Self {
        Self(Network::new(values))
    }

    /// `high − low` must be at least `gap`.
    pub(super) fn require(&mut self, low: u32, high: u32, gap: i64) {
        debug_assert!(self.0.potential[high] - self.0.potential[low] >= gap);
        self.prefer_at_least(low, high, gap, UNBOUNDED);
    }

    /// Each unit by which `high − low` is less than `gap` costs `weight`.
    pub(super) fn prefer_at_least(&mut self, low: u32, high: u32, gap: i64, weight: i64) {
        if low != high {
            self.0.add_arc(low, high, weight, -gap);
        }
    }

    /// Each unit by which `high − low` differs from `gap` costs `weight`.
    pub(super) fn prefer(&mut self, low: u32, high: u32, gap: i64, weight: i64) {
        self.prefer_at_least(low, high, gap, weight);
        self.prefer_at_least(high, low, -gap, weight);
    }

    /// Each unit of `high − low` costs `weight`. That difference must be required to have a lower bound.
    pub(super) fn shorten(&mut self, low: u32, high: u32, weight: i64) {
        self.0.excess[low] += weight;
        self.0.excess[high] -= weight;
    }

    /// The best values; or with a limited `reach`, as good as moves that involve so many bounds can make them.
    pub(super) fn solve(mut self, reach: usize) -> Array<u32, i64> {
        self.0.solve(reach);
        self.0.potential
    }
}
