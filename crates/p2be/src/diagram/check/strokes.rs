//! The sides of the boxes and the segments of the edges, and where they meet.

use std::collections::BTreeSet;

use super::fault::DiagramError;
use crate::diagram::geometry::{Diagram, Point, Rectangle};
use crate::nested::End;

/// No sum of two coordinates up to this overflows.
const FARTHEST: i64 = 1 << 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Owner {
    Box(End),
    Edge(usize),
    /// A title or a label, by its place among all.
    Text(usize),
}

/// From `span[0]` to `span[1]`, along the line on which the coordinate `axis` is `at`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Stroke {
    axis: usize,
    at: i64,
    span: [i64; 2],
    pub(super) owner: Owner,
}

impl Stroke {
    /// Whether a point on it is neither of its ends.
    pub(super) fn has_inside(&self, point: Point) -> bool {
        !self.span.contains(&point[1 - self.axis])
    }
}

pub(super) fn boxes(diagram: &Diagram) -> impl Iterator<Item = (End, Rectangle)> {
    let vertices = (0..).map(End::Vertex).zip(diagram.vertices.iter().copied());
    vertices.chain((0..).map(End::Cluster).zip(diagram.clusters.iter().copied()))
}

pub(super) fn has_area(rectangle: Rectangle) -> bool {
    rectangle[2] > 0
        && rectangle[3] > 0
        && rectangle.iter().all(|number| (-FARTHEST..FARTHEST).contains(number))
}

pub(super) fn sides(owner: Owner, [x, y, width, height]: Rectangle) -> [Stroke; 4] {
    let spans = [[x, x + width], [y, y + height]];
    [(0, 0), (0, 1), (1, 0), (1, 1)].map(|(axis, end)| Stroke {
        axis,
        at: spans[axis][end],
        span: spans[1 - axis],
        owner,
    })
}

/// Points that an edge passes straight through do not count.
pub(super) fn all(diagram: &Diagram) -> Result<Vec<Stroke>, DiagramError> {
    let mut strokes = Vec::new();
    for (end, rectangle) in boxes(diagram) {
        if !has_area(rectangle) {
            return Err(DiagramError::Flat(end));
        }
        strokes.extend(sides(Owner::Box(end), rectangle));
    }
    for (edge, points) in diagram.edges.iter().enumerate() {
        let first = strokes.len();
        for pair in points.windows(2) {
            let axis = usize::from(pair[0][0] != pair[1][0]);
            let [from, to] = [pair[0][1 - axis], pair[1][1 - axis]];
            if pair[0][axis] != pair[1][axis] || from == to {
                return Err(DiagramError::Slanted(edge));
            }
            let span = [from.min(to), from.max(to)];
            match strokes[first..].last_mut().filter(|last| last.axis == axis) {
                Some(last) if last.span[1] == span[0] => last.span[1] = span[1],
                Some(last) if last.span[0] == span[1] => last.span[0] = span[0],
                _ => strokes.push(Stroke { axis, at: pair[0][axis], span, owner: Owner::Edge(edge) }),
            }
        }
    }
    strokes.sort_unstable();
    Ok(strokes)
}

/// No two of these strokes, which are sorted, have a point in common on one line.
pub(super) fn check_apart(strokes: &[Stroke]) -> Result<(), DiagramError> {
    let touch = |pair: &&[Stroke]| {
        (pair[0].axis, pair[0].at) == (pair[1].axis, pair[1].at) && pair[1].span[0] <= pair[0].span[1]
    };
    strokes.windows(2).find(touch).map_or(Ok(()), |pair| Err(touching(pair[0].owner, pair[1].owner)))
}

/// An upright and a level stroke with a common point. That of a box comes first.
pub(super) struct Meeting<'a> {
    pub(super) pair: [&'a Stroke; 2],
    pub(super) at: Point,
}

/// Sweeps from left to right.
pub(super) fn for_each_meeting(
    strokes: &[Stroke],
    mut visit: impl FnMut(Meeting) -> Result<(), DiagramError>,
) -> Result<(), DiagramError> {
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    enum Event {
        Begins,
        Upright,
        Ends,
    }
    let mut events = Vec::new();
    for (place, stroke) in strokes.iter().enumerate() {
        if stroke.axis == 0 {
            events.push((stroke.at, Event::Upright, place));
        } else {
            events.extend([(stroke.span[0], Event::Begins, place), (stroke.span[1], Event::Ends, place)]);
        }
    }
    events.sort_unstable();
    let mut level = BTreeSet::new();
    for (x, event, place) in events {
        let stroke = &strokes[place];
        match event {
            Event::Begins => drop(level.insert((stroke.at, place))),
            Event::Ends => drop(level.remove(&(stroke.at, place))),
            Event::Upright => {
                for &(y, other) in level.range((stroke.span[0], 0)..=(stroke.span[1], usize::MAX)) {
                    let mut pair = [stroke, &strokes[other]];
                    pair.sort_by_key(|stroke| stroke.owner);
                    visit(Meeting { pair, at: [x, y] })?;
                }
            }
        }
    }
    Ok(())
}

pub(super) fn touching(one: Owner, other: Owner) -> DiagramError {
    match (one.min(other), one.max(other)) {
        (Owner::Box(one), Owner::Box(other)) => DiagramError::Overlap(one, other),
        (Owner::Box(end), Owner::Edge(edge)) => DiagramError::Obstructed(edge, end),
        (Owner::Edge(one), Owner::Edge(other)) => DiagramError::Touching(one, other),
        _ => DiagramError::CoveredText,
    }
}
