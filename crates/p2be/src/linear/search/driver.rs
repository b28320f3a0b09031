//! The methods, in the order in which they run.

use super::bounds::{Bounds, Shared};
use super::exact_cases::ExactCases;
use super::improvers::Improvers;
use super::shifting::over_all_stacks;
use super::starts::first_bounds;
use super::tasks::TaskQueue;
use crate::budget::Budget;
use crate::linear::methods::sat::Sat;
use crate::linear::methods::two_stacks::TwoStacks;
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::part::{Part, split};
use crate::linear::tuning::{HEAD_START_PER_EDGE, LEAST_HEAD_START};
use crate::linear::{Instance, Outcome};
use crate::{Error, schedule};

#[derive(Clone, Copy, Debug)]
pub(in crate::linear) struct Options {
    pub(in crate::linear) seed: u64,
    pub(in crate::linear) threads: usize,
}

/// Goes on until the bounds meet or the time is up.
pub(in crate::linear) fn search<'a>(
    whole: &'a Instance,
    parts: &'a [Part],
    options: Options,
    budget: &mut Budget,
) -> Result<Bounds<'a>, Error> {
    // The best of the starts gives the first upper bound.
    let bounds = Shared::new(starts(whole, parts, options, budget)?);
    let mut exact = ExactCases::default();
    let mut two_stacks = TaskQueue::<TwoStacks>::from_below(options.seed);
    let mut sat = TaskQueue::<Sat>::from_below(options.seed);
    let mut improvers = Improvers::new(options.seed);

    // The exact cases see each new lower bound before any other method does.
    exact.advance(&bounds, budget)?;
    two_stacks.advance(&bounds, HEAD_START_PER_EDGE * whole.edges.len() as u64 + LEAST_HEAD_START, budget)?;
    exact.advance(&bounds, budget)?;

    let from_above = |work: u64, budget: &mut Budget| improvers.advance(&bounds, work, budget);
    let from_below = |work: u64, budget: &mut Budget| {
        let mut has_more = two_stacks.advance(&bounds, work, budget)?;
        has_more |= exact.advance(&bounds, budget)?;
        has_more |= sat.advance(&bounds, work, budget)?;
        has_more |= exact.advance(&bounds, budget)?;
        Ok(has_more)
    };
    let helper = (options.threads > 1).then(std::thread::Builder::new);
    schedule::take_turns(helper, || bounds.lock().is_settled(), from_above, from_below, budget)?;
    Ok(bounds.into_inner())
}

/// The same where [the number of stacks decides what a named page is](Instance::has_shifting_pages).
pub(in crate::linear) fn search_shifting(
    whole: &Instance,
    options: Options,
    budget: &mut Budget,
) -> Result<Outcome, Error> {
    over_all_stacks(whole, |case, budget| Ok(search(case, &split(case), options, budget)?.outcome()), budget)
}

/// Whether there is a layout, on any number of pages of a kind that is open.
pub(in crate::linear) fn decide(
    instance: &Instance,
    options: Options,
    budget: &mut Budget,
) -> Result<Option<Finding>, Error> {
    let fewer_pages = instance.without_spare_pages();
    let instance = fewer_pages.as_ref().unwrap_or(instance);
    let settle = |case: &Instance, budget: &mut Budget| {
        let parts = split(case);
        let bounds = match case.rules.given_pages() {
            Some(_) => search(case, &parts, options, budget)?,
            None => starts(case, &parts, options, budget)?,
        };
        Ok(bounds.outcome())
    };
    let progress = budget.progress;
    let outcome = if instance.has_shifting_pages() {
        over_all_stacks(instance, settle, budget)
    } else {
        settle(instance, budget)
    };
    // The observer is told of the whole alone.
    budget.progress = progress;
    let Outcome { arrangement, obstruction, .. } = outcome?;
    Ok(arrangement.map(Finding::Yes).or(obstruction.map(Finding::No)))
}

/// The bounds that the first layouts give.
pub(in crate::linear) fn starts<'a>(
    whole: &'a Instance,
    parts: &'a [Part],
    options: Options,
    budget: &mut Budget,
) -> Result<Bounds<'a>, Error> {
    first_bounds(whole, parts, &|relaxed, budget| decide(relaxed, options, budget), budget)
}
