//! The coordinates on one axis: with room for everything, and then with short edges and small boxes.

use super::figure::{Figure, LineId, Role};
use crate::diagram::tension::Tension;
use crate::graph::{Array, Idx, Lists};

/// What a point of length costs.
const SEGMENT: i64 = 4;
const VERTEX: i64 = 40;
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

/// Moves lines forward until all bounds hold. Those form no cycle.
pub(super) fn make_room(figure: &mut Figure, axis: usize, bounds: &[Bound]) {
    let mut leaving = Lists::<LineId, Bound>::default();
    leaving.group(figure.lines.count(), bounds.iter().map(|&bound| (bound.low, bound)));
    let mut waiting_for = Array::filled(figure.lines.count(), 0_u32);
    for bound in bounds {
        waiting_for[bound.high] += 1;
    }
    let is_first = |&line: &LineId| figure.lines[line].axis == axis && waiting_for[line] == 0;
    let mut ready: Vec<LineId> = figure.lines.indices().filter(is_first).collect();
    while let Some(line) = ready.pop() {
        let at = figure.at(line).round();
        figure.lines[line].at = at;
        for &Bound { high, gap, .. } in &leaving[line] {
            figure.lines[high].at = figure.at(high).max(at + gap as f64);
            waiting_for[high] -= 1;
            if waiting_for[high] == 0 {
                ready.push(high);
            }
        }
    }
}

/// The bounds hold before, and after. At most `reach` lines move at once.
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
            Role::Vertex(_) => VERTEX,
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
