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

/// Moves the vertex at one place of an order to another, and keeps the `place` of each right.
#[inline]
pub(crate) fn shift(order: &mut [Vertex], place: &mut [u32], from: usize, to: usize) {
    let left = from.min(to);
    let stretch = &mut order[left..=from.max(to)];
    if from < to {
        stretch.rotate_left(1);
    } else {
        stretch.rotate_right(1);
    }
    for (index, &v) in (left as u32..).zip(&*stretch) {
        place[v as usize] = index;
    }
}
