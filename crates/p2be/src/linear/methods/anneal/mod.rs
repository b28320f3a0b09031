//! Simulated annealing, which finds most layouts and proves nothing.

mod schedule;

#[cfg(test)]
pub(in crate::linear) use schedule::Cooling;

use crate::arrangement::Sketch;
use crate::budget::Pace;
use crate::crossings::Walk;
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::penalties;
use crate::linear::search::bounds::Shared;
use crate::linear::search::tasks::{Agenda, Task};
use crate::linear::{Arrangement, Instance, Pages};
use schedule::Schedule;

struct Attempt<'a> {
    walk: Walk<'a>,
    schedule: Schedule,
}

/// Whether the pages can hold the edges at all, with conflicts.
pub(in crate::linear) fn has_room(instance: &Instance, pages: Pages) -> bool {
    instance.edges.iter().all(|edge| edge.pin.unwrap_or(0) < pages.total())
}

pub(in crate::linear) fn can_walk(instance: &Instance, pages: Pages) -> bool {
    has_room(instance, pages) && Walk::can_take(instance.vertex_count, pages.total())
}

pub(in crate::linear) fn walk(instance: &Instance, start: Arrangement, seed: u64) -> Walk<'_> {
    Walk::new(instance.problem(start.pages), penalties::of(instance), start, seed)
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
    pub(in crate::linear) fn advance(&mut self, board: &Shared<'a>, work: u64, pace: &mut Pace) -> bool {
        let end = pace.spent() + work;
        while pace.spent() < end && pace.goes_on() {
            let leap = board.lock().gap() / self.leap_divisor;
            let goals = board.lock().goals_from_above(leap);
            let Some((task, attempt)) = self.agenda.take(board, goals) else { return false };
            let Some(mut attempt) = attempt.or_else(|| self.begin(board, task, pace)) else { continue };
            pace.allow(self.agenda.share_of(work), |pace| attempt.schedule.run(&mut attempt.walk, pace));
            match attempt.walk.best.clone() {
                Some(Sketch { arrangement, conflicts: 0 }) => {
                    board.lock().post(task, Finding::Yes(arrangement))
                }
                best => {
                    if leap > 0 && !attempt.schedule.is_in_first_round() {
                        self.leap_divisor = self.leap_divisor.saturating_mul(2);
                    }
                    board.lock().post_sketch(task.part, best);
                    self.agenda.put_back(task, attempt);
                }
            }
            board.lock().report(pace);
        }
        true
    }

    fn begin(&self, board: &Shared<'a>, task: Task, pace: &mut Pace) -> Option<Attempt<'a>> {
        let instance = board.instance(task);
        if !can_walk(instance, task.pages) {
            return None;
        }
        let start = board.lock().start(task);
        pace.spend(200 * (instance.vertex_count + instance.edges.len()));
        Some(Attempt { walk: walk(instance, start, self.seed), schedule: Schedule::new(instance) })
    }
}
