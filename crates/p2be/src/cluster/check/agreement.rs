//! Whether a drawing shows the embedding that comes with it, in exact arithmetic.

use std::cmp::Ordering;

use super::layout::{LARGEST, LayoutError};
use crate::Vertex;
use crate::cluster::instance::Point;

/// Checks that a drawing which has passed [`check_layout`](super::check_layout) has these rotations,
/// clockwise, and that the line y = 0 meets the edges of `boundary` in that cyclic order, in either
/// direction. O(m log m).
///
/// # Errors
///
/// The first fault found.
pub fn check_layout_shows<'a, 'b>(
    edges: impl IntoIterator<Item = (Vertex, Vertex, &'a [Point])>,
    rotation: impl Fn(Vertex) -> &'b [Vertex],
    boundary: &[(Vertex, Vertex)],
) -> Result<(), LayoutError> {
    let mut departures = Vec::new();
    let mut crossings = Vec::new();
    for (u, v, line) in edges {
        let in_range = line.as_flattened().iter().all(|coordinate| coordinate.unsigned_abs() <= LARGEST);
        let (&[first, second, ..], &[.., last_but_one, last], true) = (line, line, in_range) else {
            return Err(LayoutError::Mismatch);
        };
        departures.push((u, Direction::of(first, second), v));
        departures.push((v, Direction::of(last, last_but_one), u));
        if let Some(step) = line.windows(2).find(|step| (step[0][1] > 0) != (step[1][1] > 0)) {
            crossings.push((Abscissa::of(step[0], step[1]), if first[1] > 0 { (u, v) } else { (v, u) }));
        }
    }

    departures.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| a.1.clockwise(b.1)));
    for around in departures.chunk_by(|a, b| a.0 == b.0) {
        let vertex = around[0].0;
        let drawn: Vec<Vertex> = around.iter().map(|departure| departure.2).collect();
        if !is_same_cycle(&drawn, rotation(vertex)) {
            return Err(LayoutError::Rotation(vertex));
        }
    }

    crossings.sort_unstable_by(|a, b| a.0.compare(b.0));
    let mut met: Vec<(Vertex, Vertex)> = crossings.into_iter().map(|(_, edge)| edge).collect();
    if is_same_cycle(&met, boundary) {
        return Ok(());
    }
    met.reverse();
    if is_same_cycle(&met, boundary) { Ok(()) } else { Err(LayoutError::Boundary) }
}

/// The items of `found` must differ.
fn is_same_cycle<T: PartialEq>(found: &[T], claimed: &[T]) -> bool {
    let start = found.iter().position(|item| Some(item) == claimed.first()).unwrap_or(0);
    found[start..].iter().chain(&found[..start]).eq(claimed)
}

#[derive(Clone, Copy)]
struct Direction {
    x: i128,
    y: i128,
}

impl Direction {
    fn of(from: Point, to: Point) -> Self {
        Self { x: i128::from(to[0] - from[0]), y: i128::from(to[1] - from[1]) }
    }

    /// The order of a hand that starts at twelve o'clock.
    fn clockwise(self, other: Self) -> Ordering {
        let is_from_six_on = |hand: Self| hand.x < 0 || hand.x == 0 && hand.y < 0;
        let turn = (self.x * other.y).cmp(&(self.y * other.x));
        is_from_six_on(self).cmp(&is_from_six_on(other)).then(turn)
    }
}

/// Where a segment meets the line y = 0: at `whole + part / height`. Split so, its products fit 128 bits.
#[derive(Clone, Copy)]
struct Abscissa {
    whole: i128,
    part: i128,
    height: i128,
}

impl Abscissa {
    fn of(a: Point, b: Point) -> Self {
        let (low, high) = if a[1] < b[1] { (a, b) } else { (b, a) };
        let Direction { x: width, y: height } = Direction::of(low, high);
        let scaled = i128::from(low[0]) * height - i128::from(low[1]) * width;
        Self { whole: scaled.div_euclid(height), part: scaled.rem_euclid(height), height }
    }

    fn compare(self, other: Self) -> Ordering {
        self.whole.cmp(&other.whole).then((self.part * other.height).cmp(&(other.part * self.height)))
    }
}
