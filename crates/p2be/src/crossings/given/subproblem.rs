//! What the techniques of the search work on.

use crate::Edge;

/// A block on the vertices `0..order.len()`, and the best that is known about it.
pub(super) struct Subproblem {
    pub(super) edges: Vec<Edge>,
    pub(super) order: Vec<u32>,
    pub(super) crossings: u64,
    pub(super) lower_bound: u64,
}
