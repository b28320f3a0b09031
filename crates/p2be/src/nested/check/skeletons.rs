//! Shrinking a cluster, or its outside, to a point keeps a drawing free of crossings. So a "no" is confirmed if that
//! gives a graph that is not planar.

use super::nesting::Nesting;
use crate::check::{SimpleGraph, is_planar};
use crate::nested::end::End;
use crate::nested::instance::Instance;

/// Whether some cluster, or the whole plane, is not planar once its outside and each cluster in it are points.
pub(crate) fn has_nonplanar_skeleton(instance: &Instance) -> bool {
    let nesting = Nesting::of(instance.parents(), instance.homes());
    let first_point = instance.vertex_count() as u32;
    let mut pieces = Vec::new();
    // A leaf at a border cannot matter, so its piece is left out.
    let mut walk_out = |end: End, other: End| {
        let mut reached = if let End::Vertex(vertex) = end { Some(vertex) } else { None };
        for cluster in nesting.left(nesting.home(end, other), nesting.home(other, end)) {
            let [outside, inside] = [0, 1].map(|side| first_point + 2 * cluster + side);
            pieces.extend(reached.map(|reached| (reached, outside)));
            reached = Some(inside);
        }
        reached
    };
    let middles: Vec<_> =
        instance.edges().filter_map(|(u, v)| Option::zip(walk_out(u, v), walk_out(v, u))).collect();
    !is_planar(&SimpleGraph::of(pieces.into_iter().chain(middles)))
}
