//! The coordinates on one axis: with room for everything, and then with short edges and small boxes.

use super::figure::{BoxId, Figure, LineId, Role};
use crate::diagram::tension::Tension;
use crate::graph::{Array, Idx, Lists};

/// What a point of length costs.
const SEGMENT: i64 = 4;
const VERTEX: i64 = 40;
/// So much more for each edge of a vertex, so that those together cannot pull it apart.
const VERTEX_EDGE: i64 = 2 * SEGMENT;
const CLUSTER: i64 = 3;
const TEXT: i64 = 8;

/// What it costs that an edge is a point off its even share of a side: if it is alone there, and if it is not.
const LONE_PORT: i64 = 3;
const PORT: i64 = 1;

/// `high − low` must be at least `gap`.
#[derive(Clone, Copy, Default)]
pub(super) struct Bound {
    pub(super) low: LineId,
    pub(super) high: LineId,
    pub(super) gap: i64,
}

/// The bounds that come of these orders, with the margins of their lines, and of the sizes of the boxes.
pub(super) fn bounds(figure: &Figure, axis: usize, orders: &[[LineId; 2]]) -> Vec<Bound> {
    let between = |&[low, high]: &[LineId; 2]| Bound {
        low,
        high,
        gap: figure.lines[low].margins[1] + figure.lines[high].margins[0],
    };
    let sizes = figure.boxes.iter().map(|own| {
        let [low, high] = own.bounds(axis);
        Bound { low, high, gap: own.least[axis].into() }
    });
    orders.iter().map(between).chain(sizes).collect()
}

/// The bounds, each after all that end at its lower line. They form no cycle.
fn in_order(line_count: u32, bounds: &[Bound]) -> Vec<Bound> {
    let mut leaving = Lists::<LineId, Bound>::default();
    leaving.group(line_count, bounds.iter().map(|&bound| (bound.low, bound)));
    let mut waiting_for = Array::filled(line_count, 0_u32);
    for bound in bounds {
        waiting_for[bound.high] += 1;
    }
    let mut ready: Vec<LineId> = LineId::all(line_count).filter(|&line| waiting_for[line] == 0).collect();
    let mut ordered = Vec::with_capacity(bounds.len());
    while let Some(line) = ready.pop() {
        for &bound in &leaving[line] {
            ordered.push(bound);
            waiting_for[bound.high] -= 1;
            if waiting_for[bound.high] == 0 {
                ready.push(bound.high);
            }
        }
    }
    ordered
}

/// Moves lines forward until all bounds hold.
pub(super) fn make_room(figure: &mut Figure, axis: usize, bounds: &[Bound]) {
    for line in figure.lines.iter_mut().filter(|line| line.axis == axis) {
        line.at = line.at.round();
    }
    for Bound { low, high, gap } in in_order(figure.lines.count(), bounds) {
        figure.lines[high].at = figure.at(high).max(figure.at(low) + gap as f64);
    }
}

/// Moves lines back until the frame is as narrow as the bounds allow, which short moves cannot do.
pub(super) fn narrow_frame(figure: &mut Figure, axis: usize, bounds: &[Bound]) {
    let mut to_the_end = Array::filled(figure.lines.count(), 0);
    for Bound { low, high, gap } in in_order(figure.lines.count(), bounds).into_iter().rev() {
        to_the_end[low] = to_the_end[low].max(to_the_end[high] + gap);
    }
    let [start, _] = figure.boxes[BoxId::FIRST].bounds(axis);
    let end = figure.at(start) + to_the_end[start] as f64;
    for (line, &rest) in figure.lines.iter_mut().zip(to_the_end.iter()).filter(|(line, _)| line.axis == axis)
    {
        line.at = line.at.min(end - rest as f64);
    }
}

/// The bounds hold before, and after. One move involves at most `reach` of them.
pub(super) fn shorten(figure: &mut Figure, axis: usize, bounds: &[Bound], reach: usize) {
    let mut tension = Tension::new(figure.lines.iter().map(|line| line.at as i64).collect());
    for &Bound { low, high, gap } in bounds {
        tension.require(low.get(), high.get(), gap);
    }
    for route in &figure.routes {
        for [from, _, to] in route.segments().filter(|&[from, ..]| figure.lines[from].axis == axis) {
            let [low, high] =
                if (figure.at(from), from) < (figure.at(to), to) { [from, to] } else { [to, from] };
            if figure.at(low) == figure.at(high) {
                tension.prefer(low.get(), high.get(), 0, SEGMENT);
            } else {
                tension.shorten(low.get(), high.get(), SEGMENT);
            }
        }
    }
    let ports = figure.ports();
    for own in figure.boxes.iter() {
        let [low, high] = own.bounds(axis).map(Idx::get);
        let weight = match own.role {
            Role::Vertex(_) => {
                VERTEX + VERTEX_EDGE * own.sides.iter().map(|&side| ports[side].len() as i64).sum::<i64>()
            }
            Role::Cluster(_) => CLUSTER,
            Role::Frame => SEGMENT * (1 + figure.boxes.len().isqrt() as i64 / 2),
            Role::Title(_) | Role::Label(_) | Role::Contents(_) => TEXT,
        };
        tension.shorten(low, high, weight);
        if !matches!(own.role, Role::Vertex(_)) {
            continue;
        }
        for side in own.bounds(1 - axis) {
            let count = ports[side].len() as i64;
            let weight = if count == 1 { LONE_PORT } else { PORT };
            for (place, port) in (1..).zip(&ports[side]) {
                let before = i64::from(own.least[axis]) * place / (count + 1);
                tension.prefer_at_least(low, port.segment.get(), before, weight);
                tension.prefer_at_least(
                    port.segment.get(),
                    high,
                    i64::from(own.least[axis]) - before,
                    weight,
                );
            }
        }
    }
    for &[low, high] in figure.pulls.iter().filter(|&&[low, _]| figure.lines[low].axis == axis) {
        tension.shorten(low.get(), high.get(), 1);
    }
    let values = tension.solve(reach);
    for (line, &value) in figure.lines.iter_mut().zip(values.iter()).filter(|(line, _)| line.axis == axis) {
        line.at = value as f64;
    }
}
