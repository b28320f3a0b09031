//! Confirming a "no" without the default engine, which is the one that finds obstructions.

use std::collections::HashSet;

use crate::book::check::has_order;
use crate::book::spqr::Spqr;
use crate::graph::threads::compact;
use crate::{Edge, Instance, Stats};

/// Up to this many vertices, all orders are tried.
const EXHAUSTIVE: usize = 9;

/// Why some edges are no proof that an instance is a "no".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ObstructionError {
    /// The edge at this place in the list is not in the instance.
    #[error("edge number {0} of the obstruction is not in the instance")]
    Foreign(usize),
    /// The edges alone are a "yes".
    #[error("the edges of the obstruction can be drawn without crossings")]
    Drawable,
}

/// Checks that `edges` belong to `instance` and alone have no crossing-free order. They need not be minimal.
///
/// For up to nine vertices it tries all orders; beyond that it asks [`Engine::Spqr`](crate::Engine::Spqr).
///
/// # Errors
///
/// The first fault found.
pub fn check_obstruction(instance: &Instance, edges: &[Edge]) -> Result<(), ObstructionError> {
    let sorted = |&(u, v, page): &Edge| (u.min(v), u.max(v), page);
    all_present(edges.iter().map(sorted), instance.edges())?;
    let mut edges: Vec<Edge> = edges.iter().map(sorted).collect();
    edges.sort_unstable();
    edges.dedup();
    let vertex_count = compact(edges.iter_mut().flat_map(|(u, v, _)| [u, v])).len();
    let drawable = if vertex_count <= EXHAUSTIVE {
        has_order(vertex_count, &edges)
    } else {
        !Instance::from_edges(edges)
            .is_ok_and(|alone| Spqr::default().solve(&alone, &mut Stats::default()).is_err())
    };
    if drawable { Err(ObstructionError::Drawable) } else { Ok(()) }
}

pub(crate) fn all_present<E: Eq + std::hash::Hash>(
    mut listed: impl Iterator<Item = E> + Clone,
    present: impl Iterator<Item = E>,
) -> Result<(), ObstructionError> {
    let mut missing: HashSet<E> = listed.clone().collect();
    for edge in present {
        missing.remove(&edge);
    }
    listed
        .position(|edge| missing.contains(&edge))
        .map_or(Ok(()), |place| Err(ObstructionError::Foreign(place)))
}
