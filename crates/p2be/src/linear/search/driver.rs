//! The methods, from the cheapest to the dearest, and how they share the time.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::bounds::Shared;
use crate::Error;
use crate::arrangement::Kind;
use crate::budget::Budget;
use crate::linear::methods::anneal::Annealing;
use crate::linear::methods::four_stacks::FOUR_STACKS;
use crate::linear::methods::sat::Proving;
use crate::linear::methods::two_stacks::TwoStacks;
use crate::linear::methods::{exact, four_stacks, greedy};
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::part::{Part, split};
use crate::linear::problem::violations;
use crate::linear::{Arrangement, Condition, Count, Instance, Obstruction, Outcome, Reason};

/// The work of each method in the first turn. It doubles, up to the longest.
const FIRST_TURN: u64 = 200_000;
const LONGEST_TURN: u64 = 4_000_000_000;

/// A second thread is started once a turn is this long. The annealer keeps such turns, to see news soon.
const SHORT_TURN: u64 = 3_000_000;

/// The work for each edge that the method for two stacks gets before the others begin. It seldom needs more.
const HEAD_START: u64 = 200_000;

/// With more edges a greedy layout is seldom on fewer than four stacks, and takes longer to find than those.
const GREEDY_EDGES: usize = 500_000;

/// The most work for a start that meets the constraints.
const DRAFT_WORK: u64 = 100_000_000;

#[derive(Clone, Copy, Debug)]
pub(in crate::linear) struct Search {
    pub(in crate::linear) seed: u64,
    pub(in crate::linear) threads: usize,
}

impl Search {
    /// Fills the bounds until it is settled or the time is up. Returns an obstruction only if the fewest pages are
    /// asked for and no number will do.
    pub(in crate::linear) fn fill(
        self,
        bounds: &Shared,
        parts: &[Part],
        budget: &mut Budget,
    ) -> Result<Option<Obstruction>, Error> {
        if let Some(obstruction) = self.first_layouts(bounds, parts, budget)? {
            return Ok(Some(obstruction));
        }
        let mut exact = exact::Bounds::default();
        let mut annealing = Annealing::new(self.seed);
        let mut proving = Proving::default();
        let mut two_stacks = TwoStacks::new(self.seed);
        exact.advance(bounds, budget)?;
        two_stacks.advance(bounds, HEAD_START * (1000 + bounds.whole().edges.len() as u64), budget)?;
        let mut prove = |work, budget: &mut Budget| {
            exact.advance(bounds, budget)?;
            let has_more = two_stacks.advance(bounds, work, budget)?;
            exact.advance(bounds, budget)?;
            Ok(proving.advance(bounds, work, budget) || has_more || exact.is_behind(bounds))
        };
        // With no work, only the bounds move.
        prove(0, budget)?;
        let mut turn = FIRST_TURN;
        while !bounds.lock().is_settled() && budget.goes_on() {
            if self.threads > 1 && turn > SHORT_TURN {
                side_by_side(bounds, &mut annealing, prove, turn, budget)?;
                break;
            }
            let can_anneal = annealing.advance(bounds, turn, budget);
            let can_prove = prove(turn, budget)?;
            if !can_anneal && !can_prove {
                break;
            }
            turn = LONGEST_TURN.min(2 * turn);
        }
        Ok(None)
    }

    /// Whether there is a layout, on any number of pages of a kind that is open.
    pub(in crate::linear) fn decide(
        self,
        instance: &Instance,
        budget: &mut Budget,
    ) -> Result<Option<Finding>, Error> {
        let parts = split(instance);
        let bounds = Shared::new(instance, &parts);
        let hopeless = match instance.rules.given_pages() {
            Some(_) => self.fill(&bounds, &parts, budget)?,
            None => self.first_layouts(&bounds, &parts, budget)?,
        };
        let Outcome { arrangement, obstruction, .. } = outcome(instance, &bounds, hopeless);
        Ok(arrangement.map(Finding::Yes).or(obstruction.map(Finding::No)))
    }

    fn first_layouts(
        self,
        bounds: &Shared,
        parts: &[Part],
        budget: &mut Budget,
    ) -> Result<Option<Obstruction>, Error> {
        for (index, part) in parts.iter().enumerate() {
            let instance = &part.instance;
            budget.spend(500 * (instance.vertex_count + instance.edges.len()));
            for draft in drafts(instance) {
                let fits = instance.rules.given_pages().is_none_or(|given| draft.pages.within(given));
                if fits && violations::is_layout(instance, &draft) {
                    bounds.lock().post_layout(index, draft);
                } else {
                    bounds.lock().post_draft(index, draft);
                }
            }
            if instance.rules.given_pages().is_none() && !bounds.lock().has_layout(index) {
                match self.on_any_pages(instance, budget)? {
                    Some(Finding::Yes(layout)) => bounds.lock().post_layout(index, layout),
                    Some(Finding::No(obstruction)) => return Ok(Some(part.lift(obstruction))),
                    None => {}
                }
            } else if !bounds.lock().has_layout(index) && has_few_named_edges(instance) {
                let found = budget.allow(DRAFT_WORK, |budget| self.on_any_pages(instance, budget))?;
                if let Some(Finding::Yes(draft)) = found {
                    bounds.lock().post_draft(index, draft);
                }
            }
        }
        bounds.lock().pursue_first_layouts();
        Ok(None)
    }

    /// An edge that is neither pinned nor named can have a page to itself, so only its direction matters.
    fn on_any_pages(self, instance: &Instance, budget: &mut Budget) -> Result<Option<Finding>, Error> {
        if let Some(obstruction) = exact::direction(instance) {
            return Ok(Some(Finding::No(obstruction)));
        }
        let pages = instance.pages_with_spare(instance.named_edges().len());
        let mut relaxed = instance.clone().on(pages);
        let directed = instance.edges.iter().filter(|_| instance.rules.is_directed);
        relaxed.rules.constraints.extend(directed.map(|edge| Condition::Order(edge.ends.into()).into()));
        let pinned = (0..instance.edges.len()).filter(|&edge| instance.edges[edge].pin.is_some());
        let part = Part::of(&relaxed, pinned);
        Ok(match self.decide(&part.instance, budget)? {
            Some(Finding::Yes(layout)) => Some(Finding::Yes(completed(instance, &part, &layout))),
            Some(Finding::No(found)) => {
                // Any other reason counts the pages, and so holds only for these.
                let reason = if found.reason == Reason::Book { Reason::Book } else { Reason::Search };
                let needs_all = reason == Reason::Search && instance.rules.is_directed;
                let edges =
                    if needs_all { (0..instance.edges.len()).collect() } else { part.lift(found).edges };
                Some(Finding::No(Obstruction::new(reason, edges)))
            }
            None => None,
        })
    }
}

/// Arrangements to begin with. A planar graph gets four stacks, unless the greedy ones are as few.
fn drafts(instance: &Instance) -> Vec<Arrangement> {
    let rules = &instance.rules;
    let allows_four = rules.stacks.given().is_none_or(|stacks| stacks >= FOUR_STACKS.stacks);
    let on_four = || allows_four.then(|| four_stacks::layout(instance)).flatten();
    if instance.edges.len() > GREEDY_EDGES && rules.queues == Count::Given(0) {
        return on_four().map_or_else(|| greedy::arrangements(instance), |layout| vec![layout]);
    }
    let mut drafts = greedy::arrangements(instance);
    if drafts[0].pages.total() > FOUR_STACKS.total() {
        drafts.extend(on_four());
    }
    drafts
}

/// Whether the constraints are best met first by themselves, since the annealer would seldom come by them.
fn has_few_named_edges(instance: &Instance) -> bool {
    let bound =
        instance.named_edges().len() + instance.edges.iter().filter(|edge| edge.pin.is_some()).count();
    !instance.rules.constraints.is_empty() && 4 * bound < instance.edges.len()
}

/// A layout of the part, with the other edges on new pages.
fn completed(instance: &Instance, part: &Part, layout: &Arrangement) -> Arrangement {
    let mut fixed = vec![None; instance.edges.len()];
    for (&edge, &page) in part.edges.iter().zip(&layout.page_of) {
        fixed[edge] = Some(page);
    }
    let open = if instance.rules.stacks == Count::Fewest { Kind::Stack } else { Kind::Queue };
    // The greedy order suits the other edges far better, if the part happens to fit it too.
    let kind = if instance.rules.stacks == Count::Given(0) { Kind::Queue } else { Kind::Stack };
    let greedy = greedy::complete(instance, greedy::order(instance, kind), &fixed, layout.pages, open);
    if violations::is_layout(instance, &greedy) {
        return greedy;
    }
    greedy::complete(instance, part.lift_order(instance, &layout.order), &fixed, layout.pages, open)
}

/// Anneals on this thread, which keeps the observer, and proves on another.
fn side_by_side<'a>(
    bounds: &Shared<'a>,
    annealing: &mut Annealing<'a>,
    mut prove: impl FnMut(u64, &mut Budget) -> Result<bool, Error> + Send,
    mut turn: u64,
    budget: &mut Budget,
) -> Result<(), Error> {
    let halt = Arc::new(AtomicBool::new(false));
    let main = std::thread::current();
    let helper = || {
        let mut budget = Budget::until(Arc::clone(&halt));
        while budget.goes_on() && prove(turn, &mut budget)? {
            turn = LONGEST_TURN.min(2 * turn);
        }
        main.unpark();
        Ok(())
    };
    std::thread::scope(|scope| {
        // If the system grants no thread, the annealer goes on alone.
        let helper = std::thread::Builder::new().spawn_scoped(scope, helper).ok();
        while !bounds.lock().is_settled() && budget.goes_on() {
            let was_finished = helper.as_ref().is_none_or(|helper| helper.is_finished());
            if !annealing.advance(bounds, SHORT_TURN, budget) {
                if was_finished {
                    break;
                }
                std::thread::park_timeout(Duration::from_millis(5));
            }
            bounds.lock().report(budget);
            budget.poll();
        }
        halt.store(true, Ordering::Relaxed);
        helper.map_or(Ok(()), |helper| helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}

/// What the bounds shows, or else the obstruction of any number of pages.
pub(in crate::linear) fn outcome(
    instance: &Instance,
    bounds: &Shared,
    hopeless: Option<Obstruction>,
) -> Outcome {
    if let Some(Obstruction { reason, edges, is_minimal }) = hopeless {
        let obstruction = Obstruction::new(reason, edges.into_iter().chain(instance.named_edges()));
        return Outcome {
            obstruction: Some(Obstruction { is_minimal, ..obstruction }),
            ..Outcome::default()
        };
    }
    let bounds = bounds.lock();
    let mut outcome =
        Outcome { arrangement: bounds.layout(), is_beyond_sat: bounds.is_beyond_sat, ..Outcome::default() };
    if instance.rules.given_pages().is_some() {
        outcome.obstruction = bounds.obstruction();
    } else {
        outcome.lower_bound = Some(bounds.lower());
        outcome.bound = bounds.obstruction();
    }
    outcome
}
