//! Running independent tries on several threads, with the same result for any number of those.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::Duration;

use crate::Error;
use crate::budget::Budget;

/// How often the caller's thread looks at the clock while it waits for the others.
const WAITING: Duration = Duration::from_micros(200);

#[derive(Clone, Copy)]
pub(super) struct Tries {
    pub(super) count: u64,
    pub(super) threads: usize,
    /// How many results are kept.
    pub(super) kept: usize,
}

/// A result with its cost, and the number of its try.
type Ranked<T> = ((u64, u64), T);

impl Tries {
    /// The results of least cost, best first, with their costs. The first try is made however late it is, and only
    /// its error counts.
    pub(super) fn best<T: Send>(
        self,
        budget: &mut Budget,
        attempt: impl Fn(u64, &mut Budget) -> Result<(u64, T), Error> + Sync,
    ) -> Result<Vec<(u64, T)>, Error> {
        let next = AtomicU64::new(1);
        let halt = Arc::new(AtomicBool::new(false));
        let go_on = |found: &mut Vec<Ranked<T>>, budget: &mut Budget| loop {
            budget.poll();
            let number = next.fetch_add(1, Ordering::Relaxed);
            if number >= self.count || budget.is_over() {
                return;
            }
            if let Ok((cost, result)) = attempt(number, budget) {
                found.push(((cost, number), result));
                self.keep_best(found);
            }
        };
        let helpers_budget = budget.for_helpers(&halt);
        let help = || {
            let mut found = Vec::new();
            go_on(&mut found, &mut helpers_budget());
            found
        };
        std::thread::scope(|scope| {
            let helper_count = self.threads.min(self.count as usize).saturating_sub(1);
            let helpers: Vec<_> = (0..helper_count)
                .filter_map(|_| std::thread::Builder::new().spawn_scoped(scope, help).ok())
                .collect();
            let (cost, first) = attempt(0, budget).inspect_err(|_| halt.store(true, Ordering::Relaxed))?;
            let mut found = vec![((cost, 0), first)];
            go_on(&mut found, budget);
            for helper in helpers {
                while !helper.is_finished() {
                    budget.poll();
                    halt.store(budget.is_over(), Ordering::Relaxed);
                    std::thread::sleep(WAITING);
                }
                found.extend(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            }
            self.keep_best(&mut found);
            Ok(found.into_iter().map(|((cost, _), result)| (cost, result)).collect())
        })
    }

    fn keep_best<T>(self, found: &mut Vec<Ranked<T>>) {
        found.sort_unstable_by_key(|(rank, _)| *rank);
        found.truncate(self.kept);
    }
}
