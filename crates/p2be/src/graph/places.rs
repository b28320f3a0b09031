//! From an order to the place of each vertex in it.

use crate::Vertex;

/// The place of each vertex in an order of all.
pub(crate) fn places(order: &[Vertex]) -> Vec<u32> {
    let mut place = vec![0; order.len()];
    for (index, &v) in (0..).zip(order) {
        place[v as usize] = index;
    }
    place
}
