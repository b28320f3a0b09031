//! The open questions that one method takes in turn.

use std::collections::VecDeque;

use super::bounds::Shared;
pub(in crate::linear) use super::bounds::Task;
use crate::linear::Pages;

/// So many tasks share the time, so that one that is hard holds up no easy one. The others wait.
const TURNS: usize = 4;

/// `A` is the method's unfinished attempt at a task.
pub(in crate::linear) struct Agenda<A> {
    goals: Vec<Pages>,
    tasks: VecDeque<(Task, Option<A>)>,
}

impl<A> Default for Agenda<A> {
    fn default() -> Self {
        Self { goals: Vec::new(), tasks: VecDeque::new() }
    }
}

impl<A> Agenda<A> {
    /// The next task that is still open. With new goals, it starts afresh from the smallest part.
    pub(in crate::linear) fn take(
        &mut self,
        bounds: &Shared,
        goals: Vec<Pages>,
    ) -> Option<(Task, Option<A>)> {
        let mut bounds = bounds.lock();
        if goals != self.goals {
            let mut tasks: Vec<Task> = goals.iter().flat_map(|&pages| bounds.pursue(pages)).collect();
            tasks.sort_by_key(|task| bounds.size(task.part));
            self.tasks = tasks.into_iter().map(|task| (task, None)).collect();
            self.goals = goals;
        }
        std::iter::from_fn(|| self.tasks.pop_front()).find(|&(task, _)| bounds.is_open(task))
    }

    /// What the task that was taken gets of this much work.
    pub(in crate::linear) fn share_of(&self, work: u64) -> u64 {
        work / TURNS.min(self.tasks.len() + 1) as u64
    }

    pub(in crate::linear) fn put_back(&mut self, task: Task, attempt: A) {
        self.tasks.insert(self.tasks.len().min(TURNS - 1), (task, Some(attempt)));
    }
}
