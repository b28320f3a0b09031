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

/// A pass may end so long after the time limit. So on all but huge graphs, the clock never forbids one.
const GRACE: Duration = Duration::from_millis(200);

type Observer<'a> = dyn FnMut(Progress) -> ControlFlow<()> + 'a;

pub(crate) struct Budget<'a> {
    pub(crate) progress: Progress,
    observer: Option<&'a mut Observer<'a>>,
    deadline: Option<Instant>,
    /// Set when another thread has made the work pointless.
    halt: Option<Arc<AtomicBool>>,
    /// The seconds of a plain pass over a graph, for each vertex and edge, once one has been timed.
    pass_seconds: f64,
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
            pass_seconds: 0.0,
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

    /// Times `job`, which is a plain pass over so many vertices and edges, as the measure of later ones.
    pub(crate) fn time_pass<T>(&mut self, size: usize, job: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = job();
        self.pass_seconds = start.elapsed().as_secs_f64() / size.max(1) as f64;
        result
    }

    fn beyond_grace(&self, passes: usize, size: usize) -> Duration {
        Duration::from_secs_f64(self.pass_seconds * (passes * size) as f64).saturating_sub(GRACE)
    }

    /// Whether there is time for work that cannot be paused, and takes as long as so many passes. If not, the time is up.
    pub(crate) fn has_time_for(&mut self, passes: usize, size: usize) -> bool {
        let needed = self.beyond_grace(passes, size);
        if !needed.is_zero() && self.time_left().is_some_and(|left| left < needed) {
            self.deadline = Some(Instant::now());
            self.is_over = true;
        }
        !self.is_over
    }

    /// Keeps back the time of so many passes, for what follows the search.
    pub(crate) fn reserve(&mut self, passes: usize, size: usize) {
        let needed = self.beyond_grace(passes, size);
        self.deadline = self.deadline.map(|deadline| deadline.checked_sub(needed).unwrap_or(deadline));
    }

    /// Makes the budgets of other threads, which end with this one's time or when `halt` is set.
    pub(crate) fn for_helpers(&self, halt: &Arc<AtomicBool>) -> impl Fn() -> Budget<'static> + Sync + use<> {
        let (halt, deadline, pass_seconds) = (Arc::clone(halt), self.deadline, self.pass_seconds);
        move || Budget { halt: Some(Arc::clone(&halt)), deadline, pass_seconds, ..Budget::new(None, None) }
    }

    pub(crate) fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }
}

#[test]
fn a_pass_that_would_outlast_the_limit_is_not_begun() {
    let mut budget = Budget { pass_seconds: 1.0, ..Budget::new(Some(Duration::from_secs(1000)), None) };
    assert!(budget.has_time_for(2, 300));
    budget.reserve(1, 500);
    assert!(!budget.has_time_for(2, 300) && budget.is_over());
}
