//! An easier instance with the same answer, and the way back. Pendant trees on stacks need none: each of their edges is a
//! [part](super::problem::part) of its own.

mod free_rules;
mod series_parallel;
mod subgraph;
mod twins;

use std::borrow::Cow;
use std::cell::LazyCell;

use super::methods::{four_stacks, greedy};
use super::tuning::LEAST_REDUCED_VERTICES;
use super::{Arrangement, Count, Instance, Obstruction, Pages};
use crate::Error;
use free_rules::Moves;
use series_parallel::SeriesParallel;
use subgraph::Reduction;
use twins::Twins;

pub(super) struct Reduced<'a> {
    whole: &'a Instance,
    /// Without free rules and spare pages.
    relaxed: Cow<'a, Instance>,
    /// What meets the rules that were dropped.
    moves: Option<Moves>,
    /// Each reduces the rest of the one before.
    steps: Vec<Box<dyn Reduction>>,
    /// With the fewest pages: a layout on as many as the steps were made for.
    first_layout: Option<Arrangement>,
}

impl<'a> Reduced<'a> {
    pub(super) fn of(whole: &'a Instance) -> Self {
        let mut relaxed = whole.without_spare_pages().map_or(Cow::Borrowed(whole), Cow::Owned);
        let moves = Moves::that_meet_rules(whole);
        if moves.is_some() {
            relaxed.to_mut().rules.constraints.retain(|constraint| !constraint.is_on_order());
        }
        let mut reduced = Self { whole, relaxed, moves, steps: Vec::new(), first_layout: None };
        if whole.vertex_count >= LEAST_REDUCED_VERTICES && reduced.relaxed.has_only_pages() {
            reduced.leave_out_edges();
        }
        reduced
    }

    fn leave_out_edges(&mut self) {
        let relaxed = &*self.relaxed;
        let given = relaxed.rules.given_pages();
        let first = LazyCell::new(|| given.is_none().then(|| first_layout(relaxed))?);
        let pages = || given.or(first.as_ref().map(|layout| layout.pages)).map_or(u32::MAX, Pages::total);
        if let Some(step) = SeriesParallel::of(relaxed, pages) {
            self.steps.push(Box::new(step));
        }
        if let Some(step) = Twins::of(self.instance(), pages) {
            self.steps.push(Box::new(step));
        }
        if !self.steps.is_empty() {
            self.first_layout = first.clone();
        }
    }

    /// What is left after so many steps.
    fn after(&self, steps: usize) -> &Instance {
        self.steps[..steps].last().map_or(&self.relaxed, |step| &step.rest().instance)
    }

    pub(super) fn instance(&self) -> &Instance {
        self.after(self.steps.len())
    }

    /// The instance with all its edges. Leaving some out keeps the answer, but not the number of conflicts.
    pub(super) fn relaxed(&self) -> &Instance {
        &self.relaxed
    }

    pub(super) fn lift_obstruction(&self, found: Obstruction) -> Obstruction {
        self.steps.iter().rfold(found, |found, step| step.rest().lift(found))
    }

    /// A layout of the [relaxed](Self::relaxed) instance from one of the reduced one.
    pub(super) fn with_all_edges(&self, mut layout: Arrangement) -> Result<Arrangement, Error> {
        if let Some(first) =
            self.first_layout.as_ref().filter(|first| first.pages.total() < layout.pages.total())
        {
            return Ok(first.clone());
        }
        for (before, step) in self.steps.iter().enumerate().rev() {
            layout = step
                .restored(self.after(before), &layout)
                .ok_or_else(|| Error::internal("no twin can be copied"))?;
        }
        Ok(layout)
    }

    /// An arrangement of the whole from one of the relaxed instance.
    pub(super) fn with_all_rules(&self, mut arrangement: Arrangement) -> Result<Arrangement, Error> {
        if let Some(moves) = self.moves {
            let order = moves.meeting(self.whole, &arrangement.order);
            arrangement.order = order.ok_or_else(|| Error::internal("a free rule cannot be met"))?;
        }
        let pages = self.whole.rules.given_pages().unwrap_or(arrangement.pages);
        Ok(arrangement.on(pages))
    }
}

/// Any layout of an instance that has no rule, and asks for the fewest pages.
fn first_layout(instance: &Instance) -> Option<Arrangement> {
    let greedy = greedy::arrangements(instance).into_iter().min_by_key(|layout| layout.pages.total())?;
    let may_be_fewer =
        instance.rules.queues == Count::Given(0) && greedy.pages.stacks > four_stacks::FOUR_STACKS.stacks;
    may_be_fewer.then(|| four_stacks::layout(instance)).flatten().or(Some(greedy))
}
