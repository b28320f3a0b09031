//! How much work goes into a part. Work is reckoned by *size*: the edges, how often they cross a border, and once they
//! are known, the crossings.

use crate::random::Random;

/// By default, the tries times the work of each come to this. That of a topology is about the size of the whole, and
/// that of a figure its power of 1.5.
const TOPOLOGY_BUDGET: u64 = 2_000;
const FIGURE_BUDGET: u64 = 36_000;
const MOST_TOPOLOGIES: u64 = 32;
const MOST_FIGURES: u64 = 160;

/// Up to this size, there are at least so many of each, since a first try can be poor.
const MEDIUM_SIZE: u64 = 1_500;
const LEAST_TRIES: u64 = 4;

/// A part up to this size gets the best lengths. In a larger one a move involves only so many bounds, which takes
/// linear time.
const EXACT_SIZE: u64 = 4_000;
const SHORT_REACH: usize = 500;

/// A smaller part is not worth a second thread.
const THREAD_SIZE: u64 = 12;

#[derive(Clone, Copy)]
pub(super) struct Effort {
    /// As the caller has set them.
    pub(super) tries: Option<u64>,
    /// That of the part and that of all parts, without crossings.
    pub(super) size: u64,
    pub(super) whole_size: u64,
    pub(super) threads: usize,
    pub(super) seed: u64,
}

impl Effort {
    pub(super) fn topologies(self, fewest_crossings: u64) -> u64 {
        let size = self.whole_size + fewest_crossings;
        self.tries_at(size, MOST_TOPOLOGIES.min(TOPOLOGY_BUDGET / size))
    }

    pub(super) fn figures(self, crossings: u64) -> u64 {
        let size = self.whole_size + crossings;
        self.tries_at(size, MOST_FIGURES.min(FIGURE_BUDGET / size / size.isqrt()))
    }

    fn tries_at(self, size: u64, affordable: u64) -> u64 {
        let least = if size <= MEDIUM_SIZE { LEAST_TRIES } else { 1 };
        // A tiny part has few drawings.
        self.tries.unwrap_or(affordable.min(6 * self.size).max(least)).max(1)
    }

    /// How many bounds one move may involve.
    pub(super) fn reach(self, crossings: u64) -> usize {
        if self.size + 2 * crossings <= EXACT_SIZE { usize::MAX } else { SHORT_REACH }
    }

    pub(super) fn useful_threads(self) -> usize {
        if self.size < THREAD_SIZE { 1 } else { self.threads }
    }

    /// That of the try with this number.
    pub(super) fn random(self, number: u64) -> Random {
        Random::new(self.seed ^ number.wrapping_mul(0x2545_f491_4f6c_dd1d))
    }
}
