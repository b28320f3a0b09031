//! The way of an edge that has no room in a plane drawing.

use p2be::cluster::Point;

use crate::scene::Xy;

/// Points along the parabola with these control points.
pub(super) fn curve([from, control, to]: [Xy; 3]) -> impl Iterator<Item = Xy> {
    (0..=24).map(|step| f64::from(step) / 24.0).map(move |t| {
        [0, 1].map(|axis| {
            (1.0 - t) * (1.0 - t) * from[axis] + 2.0 * t * (1.0 - t) * control[axis] + t * t * to[axis]
        })
    })
}

/// A short curve between two vertices that keeps clear of the others, and how bad it is.
pub(super) fn detour(positions: &[Point], ends: [Point; 2]) -> (f64, [Xy; 3]) {
    let [from, to] = ends.map(|end| end.map(|at| at as f64));
    let step = [to[0] - from[0], to[1] - from[1]];
    let others = positions.iter().filter(|at| !ends.contains(at));
    let ways = [0.12, -0.12, 0.3, -0.3, 0.5, -0.5].map(|bulge: f64| {
        let way = [
            from,
            [from[0] + step[0] / 2.0 - bulge * step[1], from[1] + step[1] / 2.0 + bulge * step[0]],
            to,
        ];
        let distances = curve(way).flat_map(|at| {
            others.clone().map(move |other| (at[0] - other[0] as f64).hypot(at[1] - other[1] as f64))
        });
        let strays = curve(way).any(|at| from[1] * to[1] > 0.0 && at[1] * from[1] <= 0.0);
        let crowding = 30.0 / distances.fold(2.5, f64::min).max(0.01) + if strays { 100.0 } else { 0.0 };
        (step[0].hypot(step[1]) * (1.0 + bulge.abs()) + crowding, way)
    });
    ways.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or(ways[0])
}
