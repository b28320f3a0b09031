//! Making an obstruction smaller, by deciding it again without some of its edges.
//!
//! One solver is asked first, which keeps what it learns and names the edges that it needed. Where that cannot be
//! used or is slow, all methods try afresh.

use std::collections::HashSet;

use crate::Error;
use crate::budget::Budget;
use crate::linear::methods::balls::Balls;
use crate::linear::methods::sat::Run;
use crate::linear::methods::{exact, two_stacks};
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::part::Part;
use crate::linear::search::{Options, decide};
use crate::linear::tuning::{
    FIRST_TRIALS, MOST_SHRUNK_EDGES, PATIENCE_GROWTH, SMALLEST_BALL_WORK, TRIAL_WORK,
};
use crate::linear::{Instance, Obstruction, Pages, Reason};

/// The passes over the graph that a small subdivision takes.
const SMALL_PASSES: usize = 4;

/// Ends when it is minimal or the time is up. A plain reason is never given up for one that takes a search to
/// verify, and gets only one pass.
pub(in crate::linear) fn shrink(
    instance: &Instance,
    found: Obstruction,
    options: Options,
    budget: &mut Budget,
) -> Result<Obstruction, Error> {
    if found.is_minimal || is_plain(&found) && found.edges.len() > MOST_SHRUNK_EDGES {
        return Ok(found);
    }
    if !instance.has_groups() {
        return fewer_edges(instance, found, options, budget);
    }
    let found = fewer_edges(&instance.with_only_groups(&found.groups), found, options, budget)?;
    fewer_groups(instance, found, options, budget)
}

/// A subdivision with few edges in place of the one `found`, if that is one. It refutes so many pages in `total`, or else the given ones.
pub(in crate::linear) fn small(
    instance: &Instance,
    found: Obstruction,
    total: Option<u32>,
    budget: &mut Budget,
) -> Result<Obstruction, Error> {
    let total = total.or(instance.rules.given_pages().map(Pages::total));
    let splits: Vec<Pages> = total.iter().flat_map(|&total| instance.rules.splits(total).take(2)).collect();
    let &[pages] = &splits[..] else { return Ok(found) };
    if !found.groups.is_empty()
        || !instance.named_edges().is_empty()
        || !budget.has_time_for(SMALL_PASSES, instance.size())
    {
        return Ok(found);
    }
    let smaller = exact::small_obstruction(instance, pages, found.reason)?;
    Ok(smaller.filter(|smaller| smaller.edges.len() < found.edges.len()).unwrap_or(found))
}

/// Whether a method other than the SAT solver found it.
fn is_plain(found: &Obstruction) -> bool {
    found.reason != Reason::Search
}

/// Leaving out a group only helps a layout, so an edge that was needed stays so.
fn fewer_groups(
    instance: &Instance,
    mut found: Obstruction,
    options: Options,
    budget: &mut Budget,
) -> Result<Obstruction, Error> {
    let part = Part::of(instance, found.edges.iter().copied()).instance;
    found.groups =
        part.with_only_groups(&found.groups).hierarchy().map(|own| own.groups()).unwrap_or_default();
    for group in found.groups.clone() {
        let rest: Vec<u32> = found.groups.iter().copied().filter(|&other| other != group).collect();
        if !budget.goes_on() {
            found.is_minimal = false;
            break;
        }
        match decide(&part.with_only_groups(&rest), options, budget)? {
            Some(Finding::Yes(_)) => {}
            Some(Finding::No(other)) if is_plain(&other) || !is_plain(&found) => {
                found = Obstruction { reason: other.reason, groups: rest, ..found };
            }
            _ => found.is_minimal = false,
        }
    }
    Ok(found)
}

fn fewer_edges(
    instance: &Instance,
    mut found: Obstruction,
    options: Options,
    budget: &mut Budget,
) -> Result<Obstruction, Error> {
    let is_on_two_stacks =
        instance.rules.given_pages().is_some_and(|pages| two_stacks::applies(instance, pages));
    if is_on_two_stacks && !is_plain(&found) {
        found = budget.allow(SMALLEST_BALL_WORK, |budget| smallest_ball(instance, found, options, budget))?;
    }
    let mut doubtful = loosest_first(instance, &found.edges);
    let mut first = Part::of(instance, found.edges.iter().copied());
    first.instance = first.instance.without_spare_pages().unwrap_or(first.instance);
    let mut run = if is_plain(&found) || is_on_two_stacks {
        None
    } else {
        Run::with_selectors(&first.instance, budget)
    };
    let mut work = TRIAL_WORK;
    while !doubtful.is_empty() && budget.goes_on() {
        let mut next = 0;
        let mut count = doubtful.len().div_ceil(FIRST_TRIALS);
        while next < doubtful.len() && budget.goes_on() {
            let trial = next..doubtful.len().min(next + count);
            let left_out: HashSet<usize> = doubtful[trial.clone()].iter().copied().collect();
            let rest =
                Part::of(instance, found.edges.iter().copied().filter(|edge| !left_out.contains(edge)));
            let own = rest.edges.iter().map(|edge| first.edges.partition_point(|other| other < edge));
            let (finding, judged) = match budget.allow(work, |budget| run.as_mut()?.try_edges(own, budget)) {
                None => {
                    let finding = budget.allow(work, |budget| decide(&rest.instance, options, budget))?;
                    // What made that quicker, such as twins, will most likely do so again.
                    run.take_if(|_| matches!(finding, Some(Finding::No(_))));
                    (finding, &rest)
                }
                finding => (finding, &first),
            };
            match finding {
                Some(Finding::No(smaller)) if is_plain(&smaller) || !is_plain(&found) => {
                    found = judged.lift(smaller);
                    let is_kept = |edge: &usize| found.edges.binary_search(edge).is_ok();
                    next = doubtful[..next].iter().filter(|edge| is_kept(edge)).count();
                    doubtful.retain(is_kept);
                    count *= 2;
                }
                _ if trial.len() > 1 => count = trial.len() / 2,
                Some(Finding::Yes(_)) => _ = doubtful.remove(next),
                _ if is_plain(&found) => return Ok(found),
                _ => next += 1,
            }
        }
        work = work.saturating_mul(PATIENCE_GROWTH);
    }
    found.is_minimal |= doubtful.is_empty();
    Ok(found)
}

/// The smallest dense part that is a "no" too. Leaving out edges ends at some minimal one, but seldom at a small one.
fn smallest_ball(
    instance: &Instance,
    mut found: Obstruction,
    options: Options,
    budget: &mut Budget,
) -> Result<Obstruction, Error> {
    let whole = Part::of(instance, found.edges.iter().copied());
    let Some(mut balls) = Balls::of(&whole.instance) else { return Ok(found) };
    while let Some(edges) = balls.next().filter(|_| balls.round == 0 && budget.goes_on()) {
        if edges.len() >= found.edges.len() {
            balls.postpone();
            continue;
        }
        let ball = Part::of(&whole.instance, edges);
        if let Some(Finding::No(smaller)) = decide(&ball.instance, options, budget)? {
            found = whole.lift(ball.lift(smaller));
        }
    }
    Ok(found)
}

/// The edges that no constraint names, grouped by their end of lower degree, so that whole vertices go at once.
fn loosest_first(instance: &Instance, edges: &[usize]) -> Vec<usize> {
    let part = Part::of(instance, edges.iter().copied());
    let incidence = part.instance.incidence();
    let named = part.instance.named_edges();
    let mut own: Vec<usize> =
        (0..part.edges.len()).filter(|edge| named.binary_search(edge).is_err()).collect();
    own.sort_by_key(|&edge| {
        part.instance.edges[edge].ends.map(|v| (incidence.degree(v), v)).into_iter().min()
    });
    own.into_iter().map(|edge| part.edges[edge]).collect()
}
