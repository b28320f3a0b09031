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

use crate::Error;
use crate::arrangement::TWO_STACKS;
use crate::budget::Budget;
use crate::linear::problem::outcome::Finding;
use crate::linear::search::bounds::Shared;
use crate::linear::search::tasks::Agenda;
use crate::linear::{Instance, Pages};

/// Whether this method decides the instance, once the exact cases have found it planar and its pins in range.
pub(in crate::linear) fn applies(instance: &Instance, pages: Pages) -> bool {
    pages == TWO_STACKS && instance.is_plain()
}

/// The same for its given pages.
pub(in crate::linear) fn applies_to(instance: &Instance) -> bool {
    instance.rules.given_pages().is_some_and(|pages| applies(instance, pages))
}

/// Works on two stacks, while no fewer pages are in question.
pub(in crate::linear) struct TwoStacks<'a> {
    agenda: Agenda<Attempt<'a>>,
    seed: u64,
}

impl<'a> TwoStacks<'a> {
    pub(in crate::linear) fn new(seed: u64) -> Self {
        Self { agenda: Agenda::default(), seed }
    }

    /// Does about this much work. Returns whether there is more.
    pub(in crate::linear) fn advance(
        &mut self,
        bounds: &Shared<'a>,
        work: u64,
        budget: &mut Budget,
    ) -> Result<bool, Error> {
        let end = budget.spent().saturating_add(work);
        while budget.spent() < end && budget.goes_on() {
            let lower = bounds.lock().lower();
            let mut goals = bounds.lock().goals(lower);
            goals.retain(|&pages| applies(bounds.whole(), pages));
            let Some((task, attempt)) = self.agenda.take(bounds, goals) else { return Ok(false) };
            if let Some(layout) =
                super::hamiltonian::layout(bounds.instance(task)).filter(|_| attempt.is_none())
            {
                bounds.lock().post(task, Finding::Yes(layout));
                continue;
            }
            let mut attempt =
                attempt.unwrap_or_else(|| Attempt::new(bounds.instance(task), WINDOWS, self.seed));
            match budget.allow(self.agenda.share_of(work), |budget| attempt.run(budget))? {
                Some(finding) => bounds.lock().post(task, finding),
                None => self.agenda.put_back(task, attempt),
            }
            bounds.lock().report(budget);
        }
        Ok(true)
    }
}
