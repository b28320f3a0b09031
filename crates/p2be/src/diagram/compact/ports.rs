//! Changes near the boxes: leading edges round a corner so that a box can shrink, and straightening steps.

use super::figure::{Box, BoxId, EDGE_MARGIN, Figure, LineId, Port, Role};
use super::lengths::Bound;
use crate::graph::{Array, Lists};

/// A box may be longer than it must by so many points, or by this share, if that keeps its edges straight.
const SLACK: f64 = 18.0;
const SLACK_SHARE: f64 = 0.25;

/// Shrinks each box that its edges have stretched along `axis`. The edges that it no longer reaches get a bend, and end
/// at the next side. Returns whether there were any.
pub(super) fn shrink_boxes(figure: &mut Figure, axis: usize) -> bool {
    let ports = figure.ports();
    let mut has_changed = false;
    for id in figure.boxes.indices() {
        if let Some(window) = best_window(figure, &figure.boxes[id], axis, &ports) {
            for (towards, last) in window.into_iter().enumerate() {
                lead_round(figure, id, axis, towards, last, &ports);
            }
            has_changed = true;
        }
    }
    has_changed
}

/// The first and last of the most ports that a box of the right length would reach, unless that is all.
fn best_window(figure: &Figure, own: &Box, axis: usize, ports: &Lists<LineId, Port>) -> Option<[f64; 2]> {
    let sides = own.bounds(1 - axis).map(|side| &ports[side]);
    let for_ports = 2 * EDGE_MARGIN * (sides[0].len().max(sides[1].len()) as i64 + 1);
    let needed = for_ports.max(own.least[axis].into()) as f64;
    let [low, high] = figure.span(own.bounds(axis));
    let allowed = needed + SLACK.max(SLACK_SHARE * needed);
    if !matches!(own.role, Role::Vertex(_)) || high - low <= allowed {
        return None;
    }
    let mut places: Vec<f64> = sides.into_iter().flatten().map(|port| figure.at(port.segment)).collect();
    places.sort_by(f64::total_cmp);
    let reach = needed - 2.0 * EDGE_MARGIN as f64;
    let windows = (0..places.len())
        .map(|first| &places[first..places.partition_point(|&at| at <= places[first] + reach)]);
    let off_centre = |window: &[f64]| (window[0] + window[window.len() - 1] - low - high).abs() as i64;
    let best = windows.min_by_key(|window| (places.len() - window.len(), off_centre(window)))?;
    (best.len() < places.len()).then(|| [best[0], best[best.len() - 1]])
}

/// Moves the lower (0) or upper (1) side of a box to just beyond `last`.
fn lead_round(
    figure: &mut Figure,
    id: BoxId,
    axis: usize,
    towards: usize,
    last: f64,
    ports: &Lists<LineId, Port>,
) {
    let own = figure.boxes[id];
    let outwards = if towards == 0 { -1.0 } else { 1.0 };
    let moved = own.bounds(axis)[towards];
    figure.lines[moved].at = last + 0.5 * outwards;
    for (side, inwards) in own.bounds(1 - axis).into_iter().zip([1.0, -1.0]) {
        let mut beyond: Vec<Port> = ports[side]
            .iter()
            .copied()
            .filter(|port| (figure.at(port.segment) - last) * outwards > 0.0)
            .collect();
        if towards == 0 {
            beyond.reverse();
        }
        // The nearest edge takes the place that is nearest to the corner.
        for (rank, port) in (1..).zip(&beyond) {
            let at = figure.at(side) + inwards * 0.4 * f64::from(rank) / beyond.len() as f64;
            let segment = figure.add_segment(1 - axis, at);
            let lines = &mut figure.routes[port.route].lines;
            match port.end {
                0 => drop(lines.splice(..1, [moved, segment])),
                _ => drop(lines.splice(lines.len() - 1.., [segment, moved])),
            }
        }
    }
}

/// A *step* is a segment between a left and a right turn. Lets each on `axis` shrink to nothing, and returns
/// whether there is one.
pub(super) fn free_steps(figure: &Figure, axis: usize, bounds: &mut [Bound]) -> bool {
    let mut across_step = Array::filled(figure.lines.count(), [None; 2]);
    for lines in figure.routes.iter().flat_map(|route| route.lines.windows(5)) {
        let [from, middle, to] = [0, 2, 4].map(|place| figure.at(lines[place]));
        if figure.lines[lines[1]].axis == axis && (from < middle) == (middle < to) {
            across_step[lines[1]][0] = Some(lines[3]);
            across_step[lines[3]][1] = Some(lines[1]);
        }
    }
    for bound in bounds.iter_mut().filter(|bound| across_step[bound.low].contains(&Some(bound.high))) {
        bound.gap = 0;
    }
    across_step.iter().any(|across| across[0].is_some())
}

/// Takes out the steps that have shrunk to nothing.
pub(super) fn remove_empty_steps(figure: &mut Figure) {
    let lines = &figure.lines;
    for route in &mut figure.routes {
        let mut kept: Vec<LineId> = Vec::with_capacity(route.lines.len());
        for &line in &route.lines {
            match kept[..] {
                [_, .., before, _]
                    if lines[before].at == lines[line].at && Some(&line) != route.lines.last() =>
                {
                    kept.truncate(kept.len() - 1);
                }
                _ => kept.push(line),
            }
        }
        route.lines = kept;
    }
}
