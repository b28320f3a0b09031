//! A first order for a block: that of a large part which has one.

use crate::book::Solver;
use crate::crossings::tuning::{DROP_GROWTH, FIRST_DROP_DIVISOR};
use crate::{Edge, Error, Instance, Vertex};

/// The order of the edges that pruning has left. If it stopped short and they have none, the longest edges by the
/// numbers of the vertices go too, more and more of them, so that what it did is not lost.
pub(super) fn order_of_rest(
    vertex_count: usize,
    edges: &[Edge],
    is_removed: &[bool],
    solver: &mut Solver,
) -> Result<Vec<Vertex>, Error> {
    let mut rest: Vec<Edge> =
        edges.iter().zip(is_removed).filter(|(_, gone)| !**gone).map(|(&edge, _)| edge).collect();
    rest.sort_by_key(|&(u, v, _)| u.abs_diff(v));
    let mut dropped = rest.len().div_ceil(FIRST_DROP_DIVISOR);
    loop {
        if let Some(order) = solver.decide(&Instance::new(vertex_count, rest.iter().copied())?)? {
            return Ok(order);
        }
        rest.truncate(rest.len().saturating_sub(dropped));
        dropped *= DROP_GROWTH;
    }
}
