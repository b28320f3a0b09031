//! From an instance to a checked outcome: reduce, search, shrink and prove the obstruction, minimize, shorten the arcs, check.

use std::ops::ControlFlow;
use std::time::Duration;

use super::evidence::{prove, shrink, small};
use super::methods::{sat, two_stacks};
use super::minimize::minimize;
use super::problem::part::{Part, split};
use super::reductions::Reduced;
use super::search::{Bounds, Options, search, search_shifting, starts};
use super::shorten::shorten;
use super::tuning::{
    EXACT_SECONDS_PER_EDGE, LEAST_SHARE, SHARES_BEFORE_ALL_THE_TIME, SHARES_BEFORE_PROOF,
    SHARES_BEFORE_STEPS, SHRUNK_PROOF_SHARE,
};
use super::{Best, Instance, Obstruction, Outcome, Proof, check_arrangement, count_conflicts};
use crate::budget::Budget;
use crate::crossings::{Length, Optimizer};
use crate::{Error, Progress, Stats};

/// What cannot be paused after the time is up, in passes over the graph. Minimizing takes as many again.
const CLOSING_PASSES: usize = 1;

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
    options: Options,
    explain: bool,
    minimize: bool,
    minimize_in_spare_time: bool,
    shorten: bool,
    prove: bool,
    proof: Option<Proof>,
    stats: Stats,
}

impl Default for Embedder {
    fn default() -> Self {
        Self {
            time_limit: Some(DEFAULT_TIME_LIMIT),
            length: Length::Steps(None),
            options: Options { seed: 0, threads: 1 },
            explain: true,
            minimize: false,
            minimize_in_spare_time: false,
            shorten: true,
            prove: false,
            proof: None,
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

    /// Sets the seed of the search.
    #[must_use]
    pub fn seed(mut self, seed: u64) -> Self {
        self.options.seed = seed;
        self
    }

    /// With two threads or more, the annealer and the SAT solver run side by side, and so do the jobs of
    /// minimizing. The default is 1.
    #[must_use]
    pub fn threads(mut self, threads: usize) -> Self {
        self.options.threads = threads;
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

    /// The same, as for a picture, but only in the time that deciding leaves.
    #[doc(hidden)]
    #[must_use]
    pub fn minimize_in_spare_time(self, minimize_in_spare_time: bool) -> Self {
        Self { minimize_in_spare_time, ..self }
    }

    /// Whether the arcs of the result are made short, as far as that adds no page and no conflict. On by default.
    #[must_use]
    pub fn shorten(self, shorten: bool) -> Self {
        Self { shorten, ..self }
    }

    /// Whether a "no" or a lower bound that [rests on a search](Obstruction::rests_on_search) gets a [proof](Self::proof),
    /// if that can be had within the time limit. Off by default.
    #[must_use]
    pub fn prove(self, prove: bool) -> Self {
        Self { prove, ..self }
    }

    /// The checked proof of the last run, if its outcome [has one](Outcome::is_proved).
    pub fn proof(&self) -> Option<&Proof> {
        self.proof.as_ref()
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
        whole: &Instance,
        mut observer: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Result<Outcome, Error> {
        let mut budget = Budget::new(self.time_limit, Some(&mut observer));
        self.stats.restart(whole.vertex_count, whole.edges.len());
        let mut clock = self.stats.start();
        let reduced = Reduced::of(whole);
        let instance = reduced.instance();
        let [search_share, shrink_share] = self.shares(instance, &budget);

        let parts = budget.time_pass(instance.size(), || split(instance));
        budget.reserve(CLOSING_PASSES * if self.minimizes(instance) { 2 } else { 1 }, instance.size());
        self.stats.count("parts", parts.len() as u32);
        let (mut outcome, bounds) = budget.allow_share(search_share, |budget| {
            if instance.has_shifting_pages() {
                return Ok((search_shifting(instance, self.options, budget)?, None));
            }
            search(instance, &parts, self.options, budget).map(|bounds| (bounds.outcome(), Some(bounds)))
        })?;
        self.stats.lap("search", &mut clock);
        let first = outcome.obstruction.clone().filter(|_| self.prove);
        if let Some(found) = outcome.obstruction.take_if(|_| self.explain) {
            let found = small(instance, found, None, &mut budget)?;
            let shrunk =
                budget.allow_share(shrink_share, |budget| shrink(instance, found, self.options, budget));
            outcome.obstruction = Some(shrunk?);
            self.stats.lap("shrink", &mut clock);
        }
        if let Some(found) = outcome.bound.take_if(|_| self.explain) {
            let total = outcome.lower_bound.and_then(|bound| bound.checked_sub(1));
            outcome.bound = Some(small(instance, found, total, &mut budget)?);
        }
        outcome.is_unexplained = !self.explain;
        let lift = |found: Option<Obstruction>| found.map(|found| reduced.lift_obstruction(found));
        (outcome.obstruction, outcome.bound) = (lift(outcome.obstruction), lift(outcome.bound));
        self.proof = None;
        if self.prove {
            self.proof = proved(whole, &mut outcome, lift(first), &mut budget)?;
            outcome.is_proved = self.proof.is_some();
            self.stats.lap("proof", &mut clock);
        }
        if let Some(bounds) = bounds.filter(|_| self.minimizes(instance) && outcome.arrangement.is_none()) {
            let is_refuted = outcome.obstruction.is_some();
            outcome.best = self.fewest_conflicts(&reduced, &parts, bounds, is_refuted, &mut budget)?;
            outcome.has_failed_to_minimize = outcome.best.is_none();
            self.stats.lap("minimize", &mut clock);
        }
        if self.shorten {
            // A picture is worth all the work that shortening can use.
            let spent = if self.minimize_in_spare_time { u64::MAX } else { budget.spent() };
            outcome.arrangement = outcome.arrangement.map(|layout| shorten(instance, layout, spent));
            outcome.best = outcome.best.map(|best| shortened(reduced.relaxed(), best, spent));
            self.stats.lap("shorten", &mut clock);
        }
        outcome.arrangement = outcome.arrangement.map(|layout| reduced.with_all_edges(layout)).transpose()?;
        if let Some(best) = outcome.best.take_if(|best| best.crossings == 0) {
            outcome.arrangement = Some(best.arrangement);
        }
        outcome.arrangement = outcome.arrangement.map(|layout| reduced.with_all_rules(layout)).transpose()?;
        if let Some(best) = &mut outcome.best {
            best.arrangement = reduced.with_all_rules(std::mem::take(&mut best.arrangement))?;
        }
        confirm(whole, &outcome)?;
        self.stats.lap("check", &mut clock);
        Ok(outcome)
    }

    /// If the search has left out edges, its `parts` and `bounds` are of no use for this.
    fn fewest_conflicts(
        &self,
        reduced: &Reduced,
        parts: &[Part],
        bounds: Bounds,
        is_refuted: bool,
        budget: &mut Budget,
    ) -> Result<Option<Best>, Error> {
        let Options { seed, threads } = self.options;
        let optimizer = Optimizer { length: self.length, seed, threads };
        let instance = reduced.relaxed();
        if instance.edges.len() == reduced.instance().edges.len() {
            return minimize(instance, parts, bounds, is_refuted, optimizer, budget);
        }
        let parts = split(instance);
        minimize(
            instance,
            &parts,
            starts(instance, &parts, self.options, budget)?,
            is_refuted,
            optimizer,
            budget,
        )
    }

    fn minimizes(&self, instance: &Instance) -> bool {
        (self.minimize || self.minimize_in_spare_time) && instance.rules.given_pages().is_some()
    }

    /// The share of the time for deciding, and the share of the rest for shrinking.
    fn shares(&self, instance: &Instance, budget: &Budget) -> [f64; 2] {
        let Some(pages) = instance.rules.given_pages().filter(|_| self.minimizes(instance)) else {
            let [searching, shrinking] = if self.prove { SHARES_BEFORE_PROOF } else { [1.0; 2] };
            return [if instance.rules.given_pages().is_some() { 1.0 } else { searching }, shrinking];
        };
        let [deciding, shrinking] = match self.length {
            Length::Steps(_) => SHARES_BEFORE_STEPS,
            // A planar graph may well have a layout, which is worth more than few crossings.
            Length::AllTheTime
                if sat::is_beyond(instance, pages) && !two_stacks::applies(instance, pages) =>
            {
                let needed = EXACT_SECONDS_PER_EDGE * instance.edges.len() as f64;
                let left = budget.time_left().map_or(f64::MAX, |left| left.as_secs_f64());
                [(needed / left.max(f64::EPSILON)).clamp(LEAST_SHARE, SHARES_BEFORE_STEPS[0]), LEAST_SHARE]
            }
            Length::AllTheTime => SHARES_BEFORE_ALL_THE_TIME,
        };
        [if self.minimize { deciding } else { 1.0 }, shrinking]
    }
}

/// If the shrunk obstruction is too hard, the outcome goes back to the `first`, provided that has a proof.
fn proved(
    instance: &Instance,
    outcome: &mut Outcome,
    first: Option<Obstruction>,
    budget: &mut Budget,
) -> Result<Option<Proof>, Error> {
    let Some((found, total)) = outcome.refuted().filter(|(found, _)| found.rests_on_search()) else {
        return Ok(None);
    };
    let Some(first) = first.filter(|first| first.edges != found.edges && first.rests_on_search()) else {
        return prove(instance, found, total, budget);
    };
    if let Some(proof) =
        budget.allow_share(SHRUNK_PROOF_SHARE, |budget| prove(instance, found, total, budget))?
    {
        return Ok(Some(proof));
    }
    let proof = prove(instance, &first, None, budget)?;
    if proof.is_some() {
        outcome.obstruction = Some(first);
    }
    Ok(proof)
}

/// That may take conflicts away too.
fn shortened(instance: &Instance, best: Best, spent: u64) -> Best {
    let arrangement = shorten(instance, best.arrangement, spent);
    let crossings = best.crossings.min(instance.problem(arrangement.pages).conflicts(&arrangement));
    Best { arrangement, crossings, ..best }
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

#[test]
fn a_picture_takes_no_time_from_deciding() {
    let rules = super::Rules::new(super::Count::Given(3), super::Count::Given(0));
    let instance = Instance::new(2, [[0, 1]], &rules).unwrap();
    let deciding = |embedder: Embedder| embedder.shares(&instance, &Budget::new(None, None))[0];
    assert_eq!(deciding(Embedder::new().time_limit(DEFAULT_TIME_LIMIT).minimize_in_spare_time(true)), 1.0);
    assert!(deciding(Embedder::new().minimize(true)) < 1.0);
}
