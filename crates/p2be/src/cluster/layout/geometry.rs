//! Exact predicates on grid points, and distances.

use crate::cluster::Point;

/// Positive if `c` lies left of the way from `a` to `b`, and 0 if it lies on that line.
pub(super) fn turn(a: Point, b: Point, c: Point) -> i64 {
    ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])).signum()
}

/// An upright rectangle.
#[derive(Clone, Copy)]
pub(super) struct Bounds([Point; 2]);

impl Bounds {
    pub(super) fn around(points: impl IntoIterator<Item = Point>, margin: i64) -> Self {
        let grow = |[low, high]: [Point; 2], [x, y]: Point| {
            [
                [low[0].min(x - margin), low[1].min(y - margin)],
                [high[0].max(x + margin), high[1].max(y + margin)],
            ]
        };
        Self(points.into_iter().fold([[i64::MAX; 2], [i64::MIN; 2]], grow))
    }

    /// Whether it meets the rectangle with the corners `a` and `b`.
    pub(super) fn meets(self, a: Point, b: Point) -> bool {
        (0..2).all(|axis| a[axis].max(b[axis]) >= self.0[0][axis] && a[axis].min(b[axis]) <= self.0[1][axis])
    }
}

/// Whether `point` lies in the closed triangle, which may be flat.
pub(super) fn in_triangle(point: Point, [a, b, c]: [Point; 3]) -> bool {
    Bounds::around([a, b, c], 0).meets(point, point) && {
        let turns = [turn(a, b, point), turn(b, c, point), turn(c, a, point)];
        !(turns.contains(&1) && turns.contains(&-1))
    }
}

/// Whether two closed segments have a point in common.
pub(super) fn touch([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    Bounds::around([a, b], 0).meets(c, d)
        && turn(a, b, c) * turn(a, b, d) <= 0
        && turn(c, d, a) * turn(c, d, b) <= 0
}

pub(super) fn squared_distance(a: Point, b: Point) -> f64 {
    ((a[0] - b[0]).pow(2) + (a[1] - b[1]).pow(2)) as f64
}

pub(super) fn squared_distance_to(point: Point, [a, b]: [Point; 2]) -> f64 {
    let along = ((point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])) as f64;
    match squared_distance(a, b) {
        _ if along <= 0.0 => squared_distance(point, a),
        length if along >= length => squared_distance(point, b),
        length => squared_distance(point, a) - along * along / length,
    }
}
