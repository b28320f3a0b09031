//! Simulated annealing, which finds most layouts and proves nothing.

mod schedule;

use super::{Method, Question, Step};
use crate::Error;
use crate::arrangement::Scored;
use crate::budget::Budget;
use crate::crossings::Annealer;
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::penalties;
use crate::linear::{Arrangement, Instance, Pages};
use schedule::Schedule;

/// The work of a vertex or an edge in setting up.
const SETUP_WORK: usize = 200;

/// Whether each pin is on one of the pages.
pub(in crate::linear) fn holds_pins(instance: &Instance, pages: Pages) -> bool {
    instance.edges.iter().all(|edge| edge.pin.unwrap_or(0) < pages.total())
}

pub(in crate::linear) fn can_anneal(instance: &Instance, pages: Pages) -> bool {
    holds_pins(instance, pages) && Annealer::can_take(instance.vertex_count, pages.total())
}

pub(in crate::linear) fn annealer(instance: &Instance, start: Arrangement, seed: u64) -> Annealer<'_> {
    Annealer::new(instance.problem(start.pages), penalties::of(instance), start, seed)
}

pub(in crate::linear) struct Annealing<'a> {
    question: Question<'a>,
    annealer: Option<Annealer<'a>>,
    schedule: Schedule,
}

impl<'a> Method<'a> for Annealing<'a> {
    fn begin(question: Question<'a>) -> Option<Self> {
        let schedule = Schedule::new(question.instance);
        can_anneal(question.instance, question.pages).then_some(Self { question, annealer: None, schedule })
    }

    fn resume(
        &mut self,
        work: u64,
        draft: &dyn Fn() -> Arrangement,
        budget: &mut Budget,
    ) -> Result<Step, Error> {
        let Question { instance, seed, .. } = self.question;
        let annealer = self.annealer.get_or_insert_with(|| {
            budget.spend(SETUP_WORK * instance.size());
            annealer(instance, draft(), seed)
        });
        budget.allow(work, |budget| self.schedule.run(annealer, budget));
        Ok(match annealer.best.clone() {
            Some(Scored { arrangement, conflicts: 0 }) => Step::Found(Finding::Yes(arrangement)),
            best => Step::Paused(best.map(|best| best.arrangement)),
        })
    }

    fn is_hard(&self) -> bool {
        !self.schedule.is_in_first_round()
    }
}
