//! Giving one [`Method`] its turns: which open questions it gets, and what is done with its findings.

use std::collections::VecDeque;

use super::bounds::{Shared, Task};
use crate::Error;
use crate::budget::Budget;
use crate::linear::Pages;
use crate::linear::methods::{Method, Question, Step};
use crate::linear::tuning::{FIRST_LEAP_DIVISOR, SHARING_TASKS};

/// To set up a method takes up to so many passes over the graph.
const SETUP_PASSES: usize = 3;

/// Which pages a method works on.
enum Aim {
    /// The fewest that are not refuted.
    Below,
    /// Fewer than the best layout has, by the gap between the bounds over this, which doubles after each hard turn.
    Above { leap_divisor: u32 },
}

pub(super) struct TaskQueue<M> {
    aim: Aim,
    seed: u64,
    goals: Vec<Pages>,
    /// Each with the method's unfinished attempt at it.
    tasks: VecDeque<(Task, Option<M>)>,
}

impl<'a, M: Method<'a>> TaskQueue<M> {
    pub(super) fn from_below(seed: u64) -> Self {
        Self { aim: Aim::Below, seed, goals: Vec::new(), tasks: VecDeque::new() }
    }

    pub(super) fn from_above(seed: u64) -> Self {
        Self { aim: Aim::Above { leap_divisor: FIRST_LEAP_DIVISOR }, ..Self::from_below(seed) }
    }

    /// From above, without leaps.
    pub(super) fn page_by_page(seed: u64) -> Self {
        Self { aim: Aim::Above { leap_divisor: u32::MAX }, ..Self::from_below(seed) }
    }

    /// Does about this much work, or from below less if that raises the bound. Returns whether there may be more.
    pub(super) fn advance(
        &mut self,
        bounds: &Shared<'a>,
        work: u64,
        budget: &mut Budget,
    ) -> Result<bool, Error> {
        let lower = bounds.lock().lower();
        let mut used = 0;
        while used < work && budget.goes_on() {
            bounds.lock().report(budget);
            self.set_goals(bounds, lower);
            let Some((task, mut attempt)) = self.next_attempt(bounds, budget) else {
                return Ok(bounds.lock().lower() > lower);
            };
            bounds.lock().is_beyond_sat |= attempt.is_beyond_sat();
            let share = work / SHARING_TASKS.min(self.tasks.len() + 1) as u64;
            let before = budget.spent();
            match attempt.resume(share, &|| bounds.lock().draft(task), budget)? {
                Step::Found(finding) => bounds.lock().post(task, finding),
                Step::Paused(draft) => {
                    draft.into_iter().for_each(|draft| bounds.lock().post_draft(task.part, draft));
                    self.put_back(task, attempt);
                    // A method that saves up for a large step has had its share too.
                    used += share.saturating_sub(budget.spent() - before);
                }
                Step::GivenUp => {}
            }
            used += budget.spent() - before;
        }
        Ok(true)
    }

    /// With new goals, it starts afresh from the smallest part.
    fn set_goals(&mut self, bounds: &Shared, lower: u32) {
        let mut bounds = bounds.lock();
        let goals = match self.aim {
            Aim::Below => bounds.goals(lower),
            Aim::Above { leap_divisor } => bounds.goals_from_above(leap_divisor),
        };
        if goals != self.goals {
            let mut tasks: Vec<Task> = goals.iter().flat_map(|&pages| bounds.pursue(pages)).collect();
            tasks.sort_by_key(|&task| bounds.instance(task).edges.len());
            self.tasks = tasks.into_iter().map(|task| (task, None)).collect();
            self.goals = goals;
        }
    }

    fn next_attempt(&mut self, bounds: &Shared<'a>, budget: &mut Budget) -> Option<(Task, M)> {
        std::iter::from_fn(|| self.tasks.pop_front()).find_map(|(task, attempt)| {
            let instance = bounds.lock().open_instance(task)?;
            let question = Question { instance, pages: task.pages, seed: self.seed };
            let mut begin =
                || budget.has_time_for(SETUP_PASSES, instance.size()).then(|| M::begin(question))?;
            Some((task, attempt.or_else(&mut begin)?))
        })
    }

    fn put_back(&mut self, task: Task, attempt: M) {
        if let Aim::Above { leap_divisor } = &mut self.aim
            && attempt.is_hard()
        {
            *leap_divisor = leap_divisor.saturating_mul(2);
        }
        self.tasks.insert(self.tasks.len().min(SHARING_TASKS - 1), (task, Some(attempt)));
    }
}
