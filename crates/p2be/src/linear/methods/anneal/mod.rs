//! Simulated annealing, which finds most layouts and proves nothing.

mod schedule;

use crate::arrangement::Draft;
use crate::budget::Budget;
use crate::crossings::Annealer;
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::penalties;
use crate::linear::search::bounds::Shared;
use crate::linear::search::tasks::{Agenda, Task};
use crate::linear::{Arrangement, Instance, Pages};
use schedule::Schedule;

struct Attempt<'a> {
    annealer: Annealer<'a>,
    schedule: Schedule,
}

/// Whether the pages can hold the edges at all, with conflicts.
pub(in crate::linear) fn has_room(instance: &Instance, pages: Pages) -> bool {
    instance.edges.iter().all(|edge| edge.pin.unwrap_or(0) < pages.total())
}

pub(in crate::linear) fn can_anneal(instance: &Instance, pages: Pages) -> bool {
    has_room(instance, pages) && Annealer::can_take(instance.vertex_count, pages.total())
}

pub(in crate::linear) fn annealer(instance: &Instance, start: Arrangement, seed: u64) -> Annealer<'_> {
    Annealer::new(instance.problem(start.pages), penalties::of(instance), start, seed)
}

/// Works on fewer pages than the best layout has, or on the given pages.
pub(in crate::linear) struct Annealing<'a> {
    agenda: Agenda<Attempt<'a>>,
    seed: u64,
    /// It leaps over this part of the gap between the bounds. The part is halved whenever that proves hard.
    leap_divisor: u32,
}

impl<'a> Annealing<'a> {
    pub(in crate::linear) fn new(seed: u64) -> Self {
        Self { agenda: Agenda::default(), seed, leap_divisor: 4 }
    }

    /// Does about this much work. Returns whether there is more.
    pub(in crate::linear) fn advance(&mut self, bounds: &Shared<'a>, work: u64, budget: &mut Budget) -> bool {
        let end = budget.spent() + work;
        while budget.spent() < end && budget.goes_on() {
            let leap = bounds.lock().gap() / self.leap_divisor;
            let goals = bounds.lock().goals_from_above(leap);
            let Some((task, attempt)) = self.agenda.take(bounds, goals) else { return false };
            let Some(mut attempt) = attempt.or_else(|| self.begin(bounds, task, budget)) else { continue };
            budget.allow(self.agenda.share_of(work), |budget| {
                attempt.schedule.run(&mut attempt.annealer, budget)
            });
            match attempt.annealer.best.clone() {
                Some(Draft { arrangement, conflicts: 0 }) => {
                    bounds.lock().post(task, Finding::Yes(arrangement))
                }
                best => {
                    if leap > 0 && !attempt.schedule.is_in_first_round() {
                        self.leap_divisor = self.leap_divisor.saturating_mul(2);
                    }
                    bounds.lock().post_sketch(task.part, best);
                    self.agenda.put_back(task, attempt);
                }
            }
            bounds.lock().report(budget);
        }
        true
    }

    fn begin(&self, bounds: &Shared<'a>, task: Task, budget: &mut Budget) -> Option<Attempt<'a>> {
        let instance = bounds.instance(task);
        if !can_anneal(instance, task.pages) {
            return None;
        }
        let start = bounds.lock().start(task);
        budget.spend(200 * (instance.vertex_count + instance.edges.len()));
        Some(Attempt { annealer: annealer(instance, start, self.seed), schedule: Schedule::new(instance) })
    }
}
