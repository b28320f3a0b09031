//! Orders among the lines of one axis that keep a figure as it is: each stays behind those that it can see.
//!
//! A line counts with its margins, so whatever is too close on the other axis is moved apart on this one.

use std::collections::BTreeMap;

use super::figure::{EDGE_MARGIN, Figure, LineId};

/// Fractions of a point are told apart down to this.
const RESOLUTION: f64 = 1e7;

/// A side or a segment.
struct Stretch {
    line: LineId,
    span: [i64; 2],
}

pub(super) fn orders(figure: &Figure, axis: usize) -> Vec<[LineId; 2]> {
    let stretch = |line: LineId, ends: [LineId; 2], margin: i64| {
        let [low, high] = figure.span(ends);
        let span = [low - margin as f64, high + margin as f64].map(|at| (at * RESOLUTION).round() as i64);
        Stretch { line, span }
    };
    let mut stretches = Vec::new();
    for own in figure.boxes.iter() {
        stretches
            .extend(own.bounds(axis).map(|side| stretch(side, own.bounds(1 - axis), own.role.margins()[0])));
    }
    for [from, line, to] in figure.routes.iter().flat_map(|route| route.segments()) {
        if figure.lines[line].axis == axis {
            stretches.push(stretch(line, [from, to], EDGE_MARGIN));
        }
    }
    stretches.sort_by(|a, b| figure.at(a.line).total_cmp(&figure.at(b.line)).then(a.line.cmp(&b.line)));

    // From each key to the next, the line that is seen last.
    let mut seen: BTreeMap<i64, Option<LineId>> = BTreeMap::from([(i64::MIN, None)]);
    let mut orders = Vec::new();
    let mut hidden = Vec::new();
    for Stretch { line, span: [low, high] } in stretches {
        let mut beyond = seen.range(..=low).next_back().and_then(|(_, &earlier)| earlier);
        orders.extend(beyond.map(|earlier| [earlier, line]));
        for (&start, &earlier) in seen.range(low + 1..high) {
            orders.extend(earlier.map(|earlier| [earlier, line]));
            hidden.push(start);
            beyond = earlier;
        }
        for start in hidden.drain(..) {
            seen.remove(&start);
        }
        seen.insert(low, Some(line));
        seen.entry(high).or_insert(beyond);
    }
    orders.retain(|[earlier, line]| earlier != line);
    orders.sort_unstable();
    orders.dedup();
    orders
}
