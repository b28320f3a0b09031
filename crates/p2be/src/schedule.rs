//! Sharing work among threads. It knows nothing of what the work is.
//!
//! The caller's thread keeps the observer and the clock, and tells the helpers when to halt. If the system grants no
//! thread, the caller's does all the work.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::{Builder, ScopedJoinHandle};
use std::time::Duration;

use crate::Error;
use crate::budget::Budget;

/// The work of a first turn, which doubles up to the longest. Short turns end easy cases soon, and long ones lose less
/// to pausing.
const FIRST_TURN: u64 = 200_000;
const LONGEST_TURN: u64 = 4_000_000_000;

/// A helper is started once a turn is this long, which pays for the thread. The caller's thread keeps such turns, to
/// see news soon.
const SHORT_TURN: u64 = 3_000_000;

/// How often the caller's thread looks at the clock while it waits.
const WAITING: Duration = Duration::from_millis(1);

/// Does about so much work, and returns whether it has more.
pub(crate) trait Worker: FnMut(u64, &mut Budget) -> Result<bool, Error> {}

impl<F: FnMut(u64, &mut Budget) -> Result<bool, Error>> Worker for F {}

/// Runs two workers until `is_done`, one fails, both are out of work or the time is up. They take turns by a count of
/// work, or with a `helper` soon run side by side.
pub(crate) fn take_turns(
    mut helper: Option<Builder>,
    is_done: impl Fn() -> bool,
    mut first: impl Worker,
    mut second: impl Worker + Send,
    budget: &mut Budget,
) -> Result<(), Error> {
    let mut turn = FIRST_TURN;
    while !is_done() && budget.goes_on() {
        if let Some(helper) = helper.take_if(|_| turn > SHORT_TURN)
            && let Some(result) = side_by_side(helper, &is_done, &mut first, &mut second, turn, budget)
        {
            return result;
        }
        if [first(turn, budget)?, second(turn, budget)?] == [false; 2] {
            break;
        }
        turn = LONGEST_TURN.min(2 * turn);
    }
    Ok(())
}

/// None if the helper could not be started.
fn side_by_side(
    helper: Builder,
    is_done: impl Fn() -> bool,
    mut first: impl Worker,
    mut second: impl Worker + Send,
    mut turn: u64,
    budget: &mut Budget,
) -> Option<Result<(), Error>> {
    let halt = Arc::new(AtomicBool::new(false));
    let helpers_budget = budget.for_helpers(&halt);
    let caller = std::thread::current();
    let help = || {
        let mut budget = helpers_budget();
        let mut has_more = Ok(true);
        while budget.goes_on() && has_more == Ok(true) {
            has_more = second(turn, &mut budget);
            turn = LONGEST_TURN.min(2 * turn);
        }
        halt.fetch_or(has_more.is_err(), Ordering::Relaxed);
        caller.unpark();
        has_more
    };
    std::thread::scope(|scope| {
        let helper = helper.spawn_scoped(scope, help).ok()?;
        let mut has_more = Ok(true);
        while has_more.is_ok() && !halt.load(Ordering::Relaxed) && !is_done() && budget.goes_on() {
            let was_finished = helper.is_finished();
            has_more = first(SHORT_TURN, budget);
            match has_more {
                Ok(false) if was_finished => break,
                Ok(false) => std::thread::park_timeout(WAITING),
                _ => {}
            }
            budget.poll();
        }
        halt.store(true, Ordering::Relaxed);
        Some(joined(helper).and(has_more).map(drop))
    })
}

/// Deals independent jobs to the threads, and gives their results in order. Only the budget of a job on the caller's
/// thread has the caller's progress.
pub(crate) fn deal<T: Send>(
    numbers: &[u64],
    threads: usize,
    job: impl Fn(u64, &mut Budget) -> T + Sync,
    budget: &mut Budget,
) -> Vec<T> {
    let halt = Arc::new(AtomicBool::new(false));
    let helpers_budget = budget.for_helpers(&halt);
    let caller = std::thread::current();
    let run = |share: &[u64], budget: &mut Budget| -> Vec<T> {
        share.iter().map(|&number| job(number, budget)).collect()
    };
    let help = |share| {
        let mut budget = helpers_budget();
        let found = run(share, &mut budget);
        caller.unpark();
        (found, budget.progress.steps)
    };
    let mut shares = numbers.chunks(numbers.len().div_ceil(threads.max(1)));
    let own = shares.next().unwrap_or_default();
    std::thread::scope(|scope| {
        let start = |share| (share, Builder::new().spawn_scoped(scope, move || help(share)));
        let helpers: Vec<_> = shares.map(start).collect();
        let mut found = run(own, budget);
        for (share, helper) in helpers {
            let Ok(helper) = helper else {
                found.extend(run(share, budget));
                continue;
            };
            while !helper.is_finished() && budget.goes_on() {
                std::thread::park_timeout(WAITING);
                budget.poll();
            }
            halt.store(!budget.goes_on(), Ordering::Relaxed);
            let (theirs, steps) = joined(helper);
            found.extend(theirs);
            budget.progress.steps += steps;
        }
        found
    })
}

fn joined<T>(helper: ScopedJoinHandle<T>) -> T {
    helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Without a time limit, neither test would end if the first worker were left to itself.
    fn run(helper: Builder, last_turn: Result<bool, Error>) -> Result<(), Error> {
        let is_done = AtomicBool::new(false);
        let second = |turn: u64, _: &mut Budget| {
            is_done.store(turn > SHORT_TURN && last_turn.is_ok(), Ordering::Relaxed);
            if turn > SHORT_TURN { last_turn.clone() } else { Ok(true) }
        };
        let first = |_: u64, _: &mut Budget| Ok(true);
        take_turns(
            Some(helper),
            || is_done.load(Ordering::Relaxed),
            first,
            second,
            &mut Budget::new(None, None),
        )
    }

    #[test]
    fn an_error_of_the_helper_ends_the_run() {
        assert_eq!(run(Builder::new(), Err(Error::internal("a fault"))), Err(Error::internal("a fault")));
    }

    #[test]
    fn without_a_thread_both_go_on_taking_turns() {
        assert_eq!(run(Builder::new().stack_size(usize::MAX / 4), Ok(false)), Ok(()));
    }
}
