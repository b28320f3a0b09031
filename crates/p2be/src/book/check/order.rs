//! Whether an order of the vertices leaves both pages free of crossings.

use crate::{Edge, Instance, Page, Vertex};

/// Why a list of vertices is not a crossing-free order.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OrderError {
    /// The list holds something that is not a vertex of the instance.
    #[error("{0} is not a vertex")]
    Unknown(Vertex),
    /// A vertex is listed twice.
    #[error("vertex {0} is listed twice")]
    Repeated(Vertex),
    /// A vertex is not listed.
    #[error("vertex {0} is missing")]
    Missing(Vertex),
    /// These two edges of one page cross.
    #[error("the edges {0:?} and {1:?} cross")]
    Crossing(Edge, Edge),
}

/// Checks that `order` lists each vertex once, and that no two edges of one page cross. O(n + m).
///
/// ```
/// use p2be::{Instance, OrderError, Page::Red, check_order};
///
/// let instance = Instance::from_edges([(0, 2, Red), (1, 3, Red)])?;
/// assert_eq!(check_order(&instance, &[0, 2, 1, 3]), Ok(()));
/// assert_eq!(check_order(&instance, &[0, 1, 2, 3]), Err(OrderError::Crossing((0, 2, Red), (1, 3, Red))));
/// # Ok::<(), p2be::Error>(())
/// ```
///
/// # Errors
///
/// The first fault found. For a crossing, it names the two edges.
pub fn check_order(instance: &Instance, order: &[Vertex]) -> Result<(), OrderError> {
    let places = places(instance, order)?;
    Page::BOTH.into_iter().try_for_each(|page| check_page(instance, page, order, &places))
}

/// The place of each vertex in `order`, which must list each one once.
pub(crate) fn places(instance: &Instance, order: &[Vertex]) -> Result<Vec<u32>, OrderError> {
    const UNPLACED: u32 = u32::MAX;
    let mut places = vec![UNPLACED; instance.vertex_count()];
    for (place, &v) in (0..).zip(order) {
        let slot = places.get_mut(v as usize).ok_or(OrderError::Unknown(v))?;
        if std::mem::replace(slot, place) != UNPLACED {
            return Err(OrderError::Repeated(v));
        }
    }
    match places.iter().position(|&place| place == UNPLACED) {
        Some(v) => Err(OrderError::Missing(v as Vertex)),
        None => Ok(places),
    }
}

/// Edges (a, c) and (b, d) with a < b < c < d still cross when a is the leftmost neighbour of c, and d the
/// rightmost neighbour of b. So one sweep over those extremes finds a crossing if there is any.
pub(crate) fn check_page(
    instance: &Instance,
    page: Page,
    order: &[Vertex],
    places: &[u32],
) -> Result<(), OrderError> {
    let mut extremes = vec![(0, 0); places.len()];
    for (neighbours, &place) in instance.page(page).iter().zip(places) {
        let around = neighbours.iter().map(|&w| places[w as usize]);
        extremes[place as usize] =
            around.fold((place, place), |(left, right), at| (left.min(at), right.max(at)));
    }
    // The arcs (b, d) that start left of the sweep and are not yet covered by one that has ended.
    let mut uncovered: Vec<(u32, u32)> = Vec::new();
    for (c, &(a, rightmost)) in (0..).zip(&extremes) {
        while let Some((b, d)) = uncovered.pop_if(|(b, _)| a < *b) {
            if c < d {
                let edge = |from: u32, to: u32| (order[from as usize], order[to as usize], page);
                return Err(OrderError::Crossing(edge(a, c), edge(b, d)));
            }
        }
        uncovered.push((c, rightmost));
    }
    Ok(())
}
