//! The share of the budget that one job gets.

use std::time::{Duration, Instant};

use super::Annealer;
use crate::budget::Budget;

#[derive(Clone, Copy, Debug)]
pub(super) enum Quota {
    /// Each moves one vertex.
    Steps(u64),
    Work(u64),
    Time(Duration),
}

impl Quota {
    pub(super) fn share(self, share: f64) -> Self {
        match self {
            Self::Steps(steps) => Self::Steps((steps as f64 * share) as u64),
            Self::Work(work) => Self::Work((work as f64 * share) as u64),
            Self::Time(time) => {
                Self::Time(Duration::try_from_secs_f64(time.as_secs_f64() * share).unwrap_or(time))
            }
        }
    }

    /// About how many steps of this much work it allows.
    pub(super) fn steps(self, step_work: usize) -> f64 {
        match self {
            Self::Steps(steps) => steps as f64,
            Self::Work(work) => work as f64 / step_work as f64,
            Self::Time(time) => time.as_nanos() as f64 / step_work as f64,
        }
    }
}

/// Keeps one job to its quota, and reports its progress.
pub(super) struct JobBudget<'a, 'p> {
    pub(super) quota: Quota,
    budget: &'a mut Budget<'p>,
    steps: u64,
    work: u64,
    start: Instant,
    /// The conflicts in the other parts of the graph, if the progress is to show the sum.
    elsewhere: Option<u64>,
    /// The job ends if it gets down to this.
    enough: u64,
    is_done: bool,
}

impl<'a, 'p> JobBudget<'a, 'p> {
    pub(super) fn new(quota: Quota, elsewhere: Option<u64>, enough: u64, budget: &'a mut Budget<'p>) -> Self {
        Self { quota, budget, steps: 0, work: 0, start: Instant::now(), elsewhere, enough, is_done: false }
    }

    /// How much of the quota is spent. It is 1 or more once the job is to end.
    #[inline]
    pub(super) fn fraction(&self) -> f64 {
        let fraction = match self.quota {
            Quota::Steps(steps) => self.steps as f64 / steps as f64,
            Quota::Work(work) => self.work as f64 / work as f64,
            Quota::Time(time) => self.start.elapsed().div_duration_f64(time),
        };
        if self.is_stopped() || fraction.is_nan() { 1.0 } else { fraction }
    }

    /// Whether nothing more may change, since the caller has seen the last progress.
    #[inline]
    pub(super) fn is_stopped(&self) -> bool {
        self.is_done || !self.budget.goes_on()
    }

    #[inline]
    pub(super) fn spend(&mut self, steps: u64, work: usize) {
        self.steps += steps;
        self.work += work as u64;
        self.budget.progress.steps += steps;
        self.budget.spend(work);
    }

    /// After a step of an annealer on the whole piece.
    #[inline]
    pub(super) fn record(&mut self, annealer: &Annealer, work: usize) {
        if let Some(fewest) = annealer.fewest_conflicts() {
            self.found(fewest);
        }
        self.spend(1, work);
    }

    #[inline]
    pub(super) fn found(&mut self, conflicts: u64) {
        self.is_done |= conflicts <= self.enough;
        if let Some(elsewhere) = self.elsewhere {
            let shown = &mut self.budget.progress.crossings;
            *shown = Some(shown.unwrap_or(u64::MAX).min(elsewhere + conflicts));
        }
    }
}
