//! Two stacks for a planar graph, by the theorem behind [`book`](crate::book). It has no variable for the order.
//!
//! The graph fits just when its edges can be coloured so that some embedding is disjunctive and splitter-free.
//! The skeletons of the SPQR tree stand for all embeddings. Each virtual edge has a first and a last colour at each
//! end, and for each colour says whether it is a *wall*: whether it may hold a path of that colour between its
//! ends. A real edge is a wall of its own colour. `docs/algorithm.md` has the conditions, and why they are complete.

mod attempt;
mod ball;
mod bundle;
mod colouring;
mod encode;
mod extent;
mod faces;
mod growth;
mod loops;
mod skeletons;
mod splitters;
mod strand;
mod walls;
mod window;

pub(in crate::linear) use attempt::Attempt;
pub(in crate::linear) use growth::WINDOWS;
#[cfg(test)]
pub(in crate::linear) use growth::Windows;

use super::{Method, Question, Step};
use crate::Error;
use crate::arrangement::TWO_STACKS;
use crate::budget::Budget;
use crate::linear::{Arrangement, Instance, Pages};

/// Whether this method decides the instance, once the exact cases have found it planar and its pins in range.
pub(in crate::linear) fn applies(instance: &Instance, pages: Pages) -> bool {
    pages == TWO_STACKS && instance.is_plain()
}

pub(in crate::linear) struct TwoStacks<'a>(Attempt<'a>);

impl<'a> Method<'a> for TwoStacks<'a> {
    fn begin(Question { instance, pages, seed }: Question<'a>) -> Option<Self> {
        applies(instance, pages).then(|| Self(Attempt::new(instance, WINDOWS, seed)))
    }

    fn resume(&mut self, work: u64, _: &dyn Fn() -> Arrangement, budget: &mut Budget) -> Result<Step, Error> {
        Ok(budget.allow(work, |budget| self.0.run(budget))?.map_or(Step::Paused(None), Step::Found))
    }
}
