//! ⌈n/2⌉ stacks for any graph, which a complete one needs (Bernhart and Kainen).
//!
//! With the vertices on a circle, chords whose ends have the same sum are parallel. Those of two consecutive sums form a
//! path that zigzags across the circle, and share a page.

use crate::Vertex;
use crate::linear::{Arrangement, Instance};

/// None if there is any rule beyond the pages, or it would take more stacks than the `most`.
pub(in crate::linear) fn layout(instance: &Instance, most: usize) -> Option<Arrangement> {
    let n = instance.vertex_count as Vertex;
    if !instance.has_only_pages() || instance.vertex_count.div_ceil(2) > most {
        return None;
    }
    let page_of = instance.edges.iter().map(|edge| (edge.ends[0] + edge.ends[1]) % n / 2).collect();
    Some(Arrangement::on_stacks((0..n).collect(), page_of))
}
