//! From an instance to a checked outcome: search, shrink the obstruction, minimize, check.

use std::ops::ControlFlow;
use std::time::Duration;

use super::methods::{hamiltonian, sat, two_stacks};
use super::minimize::driver::minimize;
use super::problem::part::split;
use super::search::bounds::Shared;
use super::search::driver::{Search, outcome};
use super::shrink::shrink;
use super::{Arrangement, Instance, Outcome, check_arrangement, count_conflicts};
use crate::budget::Budget;
use crate::crossings::Length;
use crate::{Error, Progress, Stats, crossings};

/// About what the exact cases and bounds take, which may show a "no" for a graph of any size.
const EXACT_SECONDS_AN_EDGE: f64 = 3e-6;

/// The time limit, unless another is set.
pub const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(10);

/// Finds linear layouts.
///
/// A yes or a no depends on neither the threads nor the seed, though whether it is reached in time may. On one
/// thread, a run that the clock does not end or steer always gives the same outcome.
#[derive(Clone, Debug)]
pub struct Embedder {
    time_limit: Option<Duration>,
    length: Length,
    search: Search,
    explain: bool,
    minimize: bool,
    stats: Stats,
}

impl Default for Embedder {
    fn default() -> Self {
        Self {
            time_limit: Some(DEFAULT_TIME_LIMIT),
            length: Length::Steps(None),
            search: Search { seed: 0, threads: 1 },
            explain: true,
            minimize: false,
            stats: Stats::default(),
        }
    }
}

impl Embedder {
    /// An embedder with the default options.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the time limit, or with `None` lifts it. [Minimizing](Self::minimize) spends a limit that was set,
    /// unless it has an [effort](Self::effort) or meets its lower bound.
    #[must_use]
    pub fn time_limit(mut self, limit: impl Into<Option<Duration>>) -> Self {
        let limit = limit.into();
        if !matches!(self.length, Length::Steps(Some(_))) {
            self.length = if limit.is_some() { Length::AllTheTime } else { Length::Steps(None) };
        }
        Self { time_limit: limit, ..self }
    }

    /// Sets how many steps minimizing takes, each of which moves one vertex.
    #[must_use]
    pub fn effort(self, steps: impl Into<Option<u64>>) -> Self {
        Self { length: steps.into().map_or(self.length, |steps| Length::Steps(Some(steps))), ..self }
    }

    /// Sets the seed of the annealer.
    #[must_use]
    pub fn seed(mut self, seed: u64) -> Self {
        self.search.seed = seed;
        self
    }

    /// With two threads or more, the annealer and the SAT solver run side by side, and so do the jobs of
    /// minimizing. The default is 1.
    #[must_use]
    pub fn threads(mut self, threads: usize) -> Self {
        self.search.threads = threads;
        self
    }

    /// Whether an obstruction is shrunk while the time allows. On by default.
    #[must_use]
    pub fn explain(self, explain: bool) -> Self {
        Self { explain, ..self }
    }

    /// Whether to search for the fewest conflicts if the pages are given and no layout is found. Off by default.
    #[must_use]
    pub fn minimize(self, minimize: bool) -> Self {
        Self { minimize, ..self }
    }

    /// Whether to fill [`Self::stats`]. Off by default.
    #[must_use]
    pub fn record_stats(mut self, record: bool) -> Self {
        self.stats.enable(record);
        self
    }

    /// The sizes and times of the last run.
    pub fn stats(&self) -> &Stats {
        &self.stats
    }

    /// Searches until the instance is settled or the time is up.
    ///
    /// # Errors
    ///
    /// Only [`Error::Internal`], if a result fails its check.
    pub fn embed(&mut self, instance: &Instance) -> Result<Outcome, Error> {
        self.embed_with(instance, |_| ControlFlow::Continue(()))
    }

    /// Also calls `observer` often. If that breaks, the best so far is returned.
    ///
    /// # Errors
    ///
    /// As for [`Self::embed`].
    pub fn embed_with(
        &mut self,
        instance: &Instance,
        mut observer: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Result<Outcome, Error> {
        let mut budget = Budget::new(self.time_limit, Some(&mut observer));
        self.stats.restart(instance.vertex_count, instance.edges.len());
        let mut clock = self.stats.start();
        if let Some(layout) = shortcut(instance) {
            self.stats.lap("search", &mut clock);
            let outcome = Outcome { arrangement: Some(layout), ..Outcome::default() };
            return confirm(instance, &outcome).map(|()| outcome);
        }
        let minimizes = self.minimize && instance.rules.given_pages().is_some();
        let [search_share, shrink_share] =
            if minimizes { self.shares(instance, &budget) } else { [1.0, 1.0] };

        let parts = split(instance);
        self.stats.count("parts", parts.len() as u32);
        let bounds = Shared::new(instance, &parts);
        let hopeless =
            budget.allow_share(search_share, |budget| self.search.fill(&bounds, &parts, budget))?;
        let mut outcome = outcome(instance, &bounds, hopeless);
        self.stats.lap("search", &mut clock);

        if let Some(found) = outcome.obstruction.take_if(|_| self.explain) {
            let shrunk =
                budget.allow_share(shrink_share, |budget| shrink(instance, found, self.search, budget));
            outcome.obstruction = Some(shrunk?);
            self.stats.lap("shrink", &mut clock);
        }
        if minimizes && outcome.arrangement.is_none() {
            let Search { seed, threads } = self.search;
            let search = crossings::Optimizer { length: self.length, seed, threads };
            outcome.best = minimize(instance, &parts, &bounds, search, &mut budget)?;
            outcome.arrangement =
                outcome.best.take_if(|best| best.crossings == 0).map(|best| best.arrangement);
            self.stats.lap("minimize", &mut clock);
        }
        confirm(instance, &outcome)?;
        self.stats.lap("check", &mut clock);
        Ok(outcome)
    }

    /// Before minimizing: the share of the time for deciding, and the share of the rest for shrinking.
    fn shares(&self, instance: &Instance, budget: &Budget) -> [f64; 2] {
        let is_large = instance.rules.given_pages().is_some_and(|pages| sat::is_beyond(instance, pages));
        match self.length {
            Length::Steps(_) => [0.75, 0.33],
            // A planar graph may well have a layout, which is worth more than few crossings.
            Length::AllTheTime if is_large && !two_stacks::applies_to(instance) => {
                let needed = EXACT_SECONDS_AN_EDGE * instance.edges.len() as f64;
                let left = budget.time_left().map_or(f64::MAX, |left| left.as_secs_f64());
                [(needed / left.max(1e-9)).clamp(0.05, 0.75), 0.05]
            }
            Length::AllTheTime => [0.5, 0.1],
        }
    }
}

/// In a stream of small graphs, to set up the search would take longer than to find most layouts.
fn shortcut(instance: &Instance) -> Option<Arrangement> {
    let pages = instance.rules.given_pages().filter(|pages| pages.stacks >= 2 && instance.is_plain())?;
    Some(Arrangement { pages, ..hamiltonian::layout(instance)? })
}

fn confirm(instance: &Instance, outcome: &Outcome) -> Result<(), Error> {
    if let Some(layout) = &outcome.arrangement {
        check_arrangement(instance, layout).map_err(Error::internal)?;
        if outcome.obstruction.is_some() || outcome.lower_bound > Some(layout.pages.total()) {
            return Err(Error::internal("a layout was found on pages that had been refuted"));
        }
    }
    match &outcome.best {
        Some(best)
            if count_conflicts(instance, &best.arrangement) != Ok(best.crossings)
                || best.lower_bound > best.crossings =>
        {
            Err(Error::internal("the search miscounted its conflicts"))
        }
        _ => Ok(()),
    }
}
