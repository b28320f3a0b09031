//! Orders among the lines under which a figure has no overlap, from cutting each face into rectangles.
//!
//! Along the outline of a face a convex corner is a left turn. Where a right turn is followed by two left turns, the side
//! before them is extended, which cuts a rectangle off; and likewise backwards. Cuts that all run along one axis leave
//! things side by side across it, as in layers.

use std::collections::VecDeque;

use super::figure::{BoxId, Figure, LineId};
use super::trace::{Side, Tracer};
use crate::diagram::shape::Topology;
use crate::graph::{Array, Idx};

/// A longer outline is not gone round again in search of a cut along the preferred axis, which keeps the time linear.
const LONG_OUTLINE: usize = 200;

/// For each axis, pairs of lines of which the first must come before the second.
#[derive(Default)]
pub(super) struct Orders(pub(super) [Vec<[LineId; 2]>; 2]);

impl Orders {
    pub(super) fn of(
        figure: &Figure,
        tracer: &Tracer,
        Topology { map, outer, .. }: Topology,
        cut_axis: Option<usize>,
    ) -> Self {
        let mut orders = Self::default();
        let mut is_done = Array::filled(map.dart_capacity(), false);
        for start in std::iter::once(outer).chain(map.darts()) {
            if is_done[start] {
                continue;
            }
            map.face(start).for_each(|dart| is_done[dart] = true);
            let mut sides = tracer.outline(figure, start);
            if start == outer {
                orders.add_lengths(&sides);
                join_to_frame(&mut sides, figure);
            }
            orders.cut(sides, cut_axis);
        }
        orders
    }

    /// `side` runs from the line `from` to the line `to`.
    fn add(&mut self, from: Side, side: Side, to: Side) {
        let pair = if side.heading.is_forward() { [from.line, to.line] } else { [to.line, from.line] };
        self.0[side.heading.axis()].push(pair);
    }

    /// Each side of an outline has a length.
    fn add_lengths(&mut self, sides: &[Side]) {
        for (place, &side) in sides.iter().enumerate() {
            self.add(sides[(place + sides.len() - 1) % sides.len()], side, sides[(place + 1) % sides.len()]);
        }
    }

    fn cut(&mut self, sides: Vec<Side>, cut_axis: Option<usize>) {
        self.add_lengths(&sides);
        let mut rest = VecDeque::from(sides);
        // How many sides have passed since the last cut. After a whole round, a cut along either axis will do.
        let mut passed = 0;
        while rest.len() > 4 {
            let [a, b, c, d] = [4, 3, 2, 1].map(|back| rest[rest.len() - back]);
            let extended = match [(a, b), (b, c), (c, d)]
                .map(|(before, after)| after.heading.turns_from(before.heading))
            {
                [1, -1, -1] => Some(a),
                [-1, -1, 1] if cut_axis.is_some() => Some(d),
                _ => None,
            };
            if extended.is_some_and(|side| {
                cut_axis.is_none_or(|axis| axis == side.heading.axis()) || passed > rest.len()
            }) {
                self.add(a, b, c);
                self.add(b, c, d);
                rest.truncate(rest.len() - 3);
                rest.push_back(d);
                passed = if passed > rest.len() && rest.len() > LONG_OUTLINE { passed } else { 0 };
            } else {
                rest.rotate_left(1);
                passed += 1;
            }
        }
        self.add(rest[0], rest[1], rest[2]);
        self.add(rest[1], rest[2], rest[3]);
    }
}

/// Makes the outer face an inner one: from a right turn the outline goes straight on to the frame, round it, and back.
fn join_to_frame(sides: &mut Vec<Side>, figure: &Figure) {
    let turns_right =
        |&place: &usize| sides[(place + 1) % sides.len()].heading.turns_from(sides[place].heading) == 1;
    let place = (0..sides.len()).find(turns_right).unwrap_or(0);
    let Side { line, heading } = sides[place];
    let frame = &figure.boxes[BoxId::FIRST];
    let along_frame = (0..5).map(|corners| {
        let facing = heading.turned(-corners);
        Side { line: frame.side(facing), heading: facing.turned(-1) }
    });
    sides.splice(place + 1..place + 1, along_frame.chain([Side { line, heading: heading.turned(2) }]));
}
