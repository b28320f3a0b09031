//! The SAT solver, which settles what the other methods leave, and proves most "no"s.

mod breaking;
mod conditions;
mod dimacs;
mod encode;
mod fewest;
mod formula;
mod run;
mod transitive;

#[cfg(test)]
pub(in crate::linear) use breaking::Breaks;
pub use dimacs::{Cnf, CnfError};
pub(in crate::linear) use fewest::raise_bound;
pub(in crate::linear) use run::{Run, Style};

use super::balls::Balls;
use super::{greedy, two_stacks};
use crate::budget::Budget;
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::part::Part;
use crate::linear::search::bounds::Shared;
use crate::linear::search::tasks::{Agenda, Task};
use crate::linear::{Instance, Pages};
use run::building_work;

/// In the first round, the work that a ball may take beyond its clauses. Each further round allows four times more.
const BALL_WORK: u64 = 50_000_000;

pub(in crate::linear) fn is_beyond(instance: &Instance, pages: Pages) -> bool {
    building_work(instance, pages).is_none()
}

/// Tries one part by its dense subgraphs, and as a whole once they have taken longer than that takes to build.
struct Attempt<'a> {
    balls: Option<Balls>,
    whole: Option<Run<'a>>,
    /// The work that has been granted to the balls and not yet spent, or is owed by them.
    credit: i64,
    /// The work granted so far.
    granted: u64,
}

impl<'a> Attempt<'a> {
    fn run(&mut self, bounds: &Shared<'a>, task: Task, work: u64, budget: &mut Budget) -> Option<Finding> {
        let instance = bounds.instance(task);
        self.granted += work;
        if self.whole.is_none()
            && building_work(instance, task.pages).is_some_and(|cost| cost <= self.granted)
        {
            let hint = bounds.lock().start(task);
            self.whole = Run::new(instance, hint, Style::for_size(instance.vertex_count), budget);
        }
        self.credit += if self.whole.is_some() { work / 8 } else { work } as i64;
        while self.credit > 0 && self.balls.is_some() && budget.goes_on() && bounds.lock().is_open(task) {
            let before = budget.spent();
            if let Some(finding) = self.try_ball(instance, task.pages, budget) {
                return Some(finding);
            }
            self.credit -= (budget.spent() - before) as i64;
        }
        budget.allow(work, |budget| self.whole.as_mut()?.go_on(budget))
    }

    fn try_ball(&mut self, instance: &Instance, pages: Pages, budget: &mut Budget) -> Option<Finding> {
        let mut balls = self.balls.take()?;
        let ball = Part::of(instance, balls.next()?);
        budget.spend(100_000);
        let finding = building_work(&ball.instance, pages).and_then(|cost| {
            let hint = greedy::arrangements(&ball.instance).pop()?.on(pages);
            let mut run =
                Run::new(&ball.instance, hint, Style::for_size(ball.instance.vertex_count), budget)?;
            budget.allow((cost + BALL_WORK) << (2 * balls.round.min(12)), |budget| run.go_on(budget))
        });
        match finding {
            Some(Finding::No(obstruction)) => return Some(Finding::No(ball.lift(obstruction))),
            Some(Finding::Yes(_)) => {}
            None => balls.postpone(),
        }
        self.balls = Some(balls);
        None
    }
}

/// Works on the fewest pages that are not yet refuted.
#[derive(Default)]
pub(in crate::linear) struct Proving<'a> {
    agenda: Agenda<Attempt<'a>>,
}

impl<'a> Proving<'a> {
    /// Takes a turn of about this much work, or less if that raises the bound. Returns whether there is more.
    pub(in crate::linear) fn advance(&mut self, bounds: &Shared<'a>, work: u64, budget: &mut Budget) -> bool {
        let lower = bounds.lock().lower();
        let mut granted = 0;
        while granted < work && budget.goes_on() {
            let mut goals = bounds.lock().goals(lower);
            goals.retain(|&pages| !two_stacks::applies(bounds.whole(), pages));
            let Some((task, attempt)) = self.agenda.take(bounds, goals) else { return false };
            let instance = bounds.instance(task);
            let begin = || Attempt { balls: Balls::of(instance), whole: None, credit: 0, granted: 0 };
            let mut attempt = attempt.unwrap_or_else(begin);
            let is_too_large = is_beyond(instance, task.pages);
            bounds.lock().is_beyond_sat |= is_too_large;
            let share = self.agenda.share_of(work);
            let before = budget.spent();
            match attempt.run(bounds, task, share, budget) {
                Some(finding) => {
                    bounds.lock().post(task, finding);
                    granted += budget.spent() - before;
                }
                None if is_too_large && attempt.balls.is_none() => {}
                None => {
                    self.agenda.put_back(task, attempt);
                    granted += share;
                }
            }
            bounds.lock().report(budget);
        }
        true
    }
}
