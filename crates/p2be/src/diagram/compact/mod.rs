//! The metrics: a coordinate for each side and each segment.
//!
//! Cutting the faces into [rectangles] gives a first figure. The cuts waste room, so it is then compacted along each axis
//! in turn, by what each line can [see](visibility). In between, boxes [shrink](ports) and all else is [added](additions).

mod additions;
mod figure;
mod labels;
mod lengths;
mod ports;
mod rectangles;
mod trace;
mod visibility;

pub(super) use figure::{Figure, Role, VERTEX_MARGIN};
pub(super) use trace::end_darts;

use super::geometry::Size;
use super::instance::Instance;
use super::parts::Part;
use super::shape::{Shape, Topology};
use crate::budget::Budget;
use rectangles::Orders;
use trace::Tracer;

/// The most rounds of shrinking boxes, and the work of a line in one compaction.
const ROUNDS: usize = 3;
const LINE_WORK: usize = 2000;

/// What a figure is made of.
#[derive(Clone, Copy)]
pub(super) struct Plan<'a> {
    pub(super) instance: &'a Instance,
    pub(super) part: &'a Part,
    /// For each cluster, the room that the parts in it take.
    pub(super) contents: &'a [Option<Size>],
    /// How many bounds one move may involve.
    pub(super) reach: usize,
}

/// A part without an edge has no shape. Faces are cut along `cut_axis` where they can be.
pub(super) fn compact(
    plan: Plan,
    shaped: Option<(Topology, &Shape)>,
    cut_axis: Option<usize>,
    budget: &mut Budget,
) -> Figure {
    let Plan { instance, part, contents, reach } = plan;
    let (mut figure, boxes) = trace::boxes(instance, part);
    let mut compactor = Compactor { reach, first_axis: cut_axis.unwrap_or(0), budget };
    if let Some((topology, shape)) = shaped {
        let tracer = Tracer::new(&mut figure, part, topology, shape, &boxes);
        let Orders(orders) = Orders::of(&figure, &tracer, topology, cut_axis);
        let bounds = [0, 1].map(|axis| lengths::bounds(&figure, axis, &orders[axis]));
        (0..2).for_each(|axis| lengths::make_room(&mut figure, axis, &bounds[axis]));
        (0..2).for_each(|axis| compactor.shorten(&mut figure, axis, &bounds[axis]));
        if let Some(axis) = cut_axis {
            // Boxes shrink while their neighbours still lie side by side.
            compactor.one_axis(&mut figure, axis);
            compactor.shrink_along(&mut figure, 1 - axis);
            compactor.both_axes(&mut figure);
        }
        additions::add_repeats(&mut figure, instance, part);
    }
    if reach < usize::MAX && compactor.budget.goes_on() {
        (0..2).for_each(|axis| compactor.narrow(&mut figure, axis));
    } else {
        compactor.both_axes(&mut figure);
    }
    for _ in 0..ROUNDS {
        if !compactor.shrink(&mut figure) {
            break;
        }
    }
    compactor.after(&mut figure, |figure| additions::add_loops(figure, instance, part, &boxes));
    compactor.after(&mut figure, |figure| {
        additions::add_contents(figure, contents);
        additions::add_titles(figure, instance);
    });
    compactor.after(&mut figure, |figure| labels::add_labels(figure, instance));
    figure
}

/// Shrinks the boxes that the additions have stretched, which is worth the time only for the figure that is kept.
pub(super) fn finish(figure: &mut Figure, reach: usize, budget: &mut Budget) {
    let mut compactor = Compactor { reach, first_axis: 0, budget };
    for axis in 0..2 {
        if compactor.budget.goes_on() {
            ports::shrink_boxes(figure, axis);
            compactor.one_axis(figure, axis);
            compactor.one_axis(figure, 1 - axis);
        }
    }
}

struct Compactor<'a, 'b> {
    reach: usize,
    first_axis: usize,
    budget: &'a mut Budget<'b>,
}

impl Compactor<'_, '_> {
    /// Once the time is up, there is only room made.
    fn shorten(&mut self, figure: &mut Figure, axis: usize, bounds: &[lengths::Bound]) {
        if self.budget.spend(LINE_WORK * figure.lines.len()) {
            lengths::shorten(figure, axis, bounds, self.reach);
        }
    }

    fn one_axis(&mut self, figure: &mut Figure, axis: usize) {
        let bounds = lengths::bounds(figure, axis, &visibility::orders(figure, axis));
        lengths::make_room(figure, axis, &bounds);
        self.shorten(figure, axis, &bounds);
    }

    fn narrow(&mut self, figure: &mut Figure, axis: usize) {
        let bounds = lengths::bounds(figure, axis, &visibility::orders(figure, axis));
        lengths::make_room(figure, axis, &bounds);
        lengths::narrow_frame(figure, axis, &bounds);
        self.shorten(figure, axis, &bounds);
    }

    fn both_axes(&mut self, figure: &mut Figure) {
        self.one_axis(figure, self.first_axis);
        self.one_axis(figure, 1 - self.first_axis);
    }

    /// Shrinks the boxes along `axis`, and straightens steps across it. Returns whether any box shrank.
    fn shrink_along(&mut self, figure: &mut Figure, axis: usize) -> bool {
        let has_shrunk = ports::shrink_boxes(figure, axis);
        if has_shrunk {
            self.one_axis(figure, axis);
        }
        let across = 1 - axis;
        let mut bounds = lengths::bounds(figure, across, &visibility::orders(figure, across));
        if ports::free_steps(figure, across, &mut bounds) || has_shrunk {
            lengths::make_room(figure, across, &bounds);
            self.shorten(figure, across, &bounds);
            ports::remove_empty_steps(figure);
        }
        has_shrunk
    }

    /// Returns whether another round may gain.
    fn shrink(&mut self, figure: &mut Figure) -> bool {
        [0, 1].map(|axis| self.shrink_along(figure, axis)).contains(&true) && self.budget.goes_on()
    }

    /// Makes room for what `add` adds.
    fn after(&mut self, figure: &mut Figure, add: impl FnOnce(&mut Figure)) {
        let line_count = figure.lines.len();
        add(figure);
        if figure.lines.len() > line_count {
            self.both_axes(figure);
        }
    }
}
