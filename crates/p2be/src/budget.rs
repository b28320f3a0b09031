//! Keeping to the time limit, and reporting progress.
//!
//! Methods share their time by *work*: a count of steps, weighted so that a unit takes about a nanosecond.
//! Unlike the clock it is the same in every run, and so a run on one thread repeats until the clock ends it.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::Progress;

/// The clock and the observer are asked after this much work.
const POLL: u64 = 500_000;

type Observer<'a> = dyn FnMut(Progress) -> ControlFlow<()> + 'a;

pub(crate) struct Budget<'a> {
    pub(crate) progress: Progress,
    observer: Option<&'a mut Observer<'a>>,
    deadline: Option<Instant>,
    /// Set when another thread has made the work pointless.
    halt: Option<Arc<AtomicBool>>,
    spent: u64,
    next_poll: u64,
    /// Where the current allowance of work ends.
    limit: u64,
    is_interrupted: bool,
    is_over: bool,
}

impl<'a> Budget<'a> {
    pub(crate) fn new(time_limit: Option<Duration>, observer: Option<&'a mut Observer<'a>>) -> Self {
        Self {
            progress: Progress::default(),
            observer,
            deadline: time_limit.and_then(|limit| Instant::now().checked_add(limit)),
            halt: None,
            spent: 0,
            next_poll: POLL,
            limit: u64::MAX,
            is_interrupted: false,
            is_over: false,
        }
    }

    /// Records some work. Returns whether to go on.
    #[inline]
    pub(crate) fn spend(&mut self, work: usize) -> bool {
        self.spent += work as u64;
        if self.spent >= self.next_poll {
            self.poll();
        }
        self.goes_on()
    }

    #[inline]
    pub(crate) fn goes_on(&self) -> bool {
        !self.is_over && self.spent < self.limit
    }

    /// Whether the time is up, whatever the allowance of work.
    pub(crate) fn is_over(&self) -> bool {
        self.is_over
    }

    pub(crate) fn spent(&self) -> u64 {
        self.spent
    }

    pub(crate) fn poll(&mut self) {
        self.next_poll = self.spent + POLL;
        // A plan by work can fall short in steps.
        if self.progress.planned_steps > 0 {
            self.progress.planned_steps = self.progress.planned_steps.max(self.progress.steps);
        }
        if let Some(observer) = self.observer.as_mut().filter(|_| !self.is_interrupted) {
            self.is_interrupted = observer(self.progress).is_break();
        }
        self.is_over = self.is_interrupted
            || self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
            || self.halt.as_ref().is_some_and(|halt| halt.load(Ordering::Relaxed));
    }

    /// Allows `job` at most this much work.
    pub(crate) fn allow<T>(&mut self, work: u64, job: impl FnOnce(&mut Self) -> T) -> T {
        self.grant(work.min(self.limit.saturating_sub(self.spent)), job)
    }

    /// The same, whatever is left of the current allowance. It is for a job that cannot be resumed.
    pub(crate) fn grant<T>(&mut self, work: u64, job: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.limit;
        self.limit = self.spent.saturating_add(work);
        let result = job(self);
        self.limit = outer;
        result
    }

    /// Allows `job` this share of the time that is left.
    pub(crate) fn allow_share<T>(&mut self, share: f64, job: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.deadline;
        self.deadline = self.time_left().map(|left| Instant::now() + left.mul_f64(share));
        let result = job(self);
        self.deadline = outer;
        self.poll();
        result
    }

    pub(crate) fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    /// A budget for another thread, whose work ends when `halt` is set.
    pub(crate) fn until(halt: Arc<AtomicBool>) -> Self {
        Self { halt: Some(halt), ..Self::new(None, None) }
    }
}
