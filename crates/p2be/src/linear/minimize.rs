//! The fewest conflicts on the given pages. Those of independent parts add up. This makes a piece of each part, with a
//! start and a lower bound, and hands the pieces to [`crossings`].

use super::methods::anneal::{can_anneal, holds_pins};
use super::methods::{exact, sat};
use super::problem::part::{Part, merge};
use super::problem::penalties;
use super::search::{Bounds, Task};
use super::tuning::{BOUND_SHARE, BOUND_WORK};
use super::{Arrangement, Best, Instance};
use crate::arrangement::{ONE_STACK, Pages, TWO_STACKS};
use crate::book::Solver;
use crate::bounds::not_planar;
use crate::budget::Budget;
use crate::crossings::{Block, Optimizer, Piece, START_SHARE, total};
use crate::{Error, Page, crossings};

/// The work of an edge in the lower bound, and its passes over the graph.
const PIECE_WORK: usize = 500;
const PIECE_PASSES: usize = 3;

/// The annealer takes memory and time for each page, even an empty one.
const MOST_PAGES: u32 = 100_000;

/// Starts from the search's best. None if the rules could not be met, or a part is too large for the annealer.
pub(super) fn minimize(
    whole: &Instance,
    parts: &[Part],
    mut bounds: Bounds,
    is_refuted: bool,
    optimizer: Optimizer,
    budget: &mut Budget,
) -> Result<Option<Best>, Error> {
    let Some(pages) = whole.rules.given_pages().filter(|pages| pages.total() <= MOST_PAGES) else {
        return Ok(None);
    };
    if exact::lacks_order(whole).is_some() {
        return Ok(None);
    }
    let tasks = bounds.pursue(pages);
    let instances: Vec<&Instance> = tasks.iter().map(|&task| bounds.instance(task)).collect();
    if !instances
        .iter()
        .all(|own| if own.needs_penalties() { can_anneal(own, pages) } else { holds_pins(own, pages) })
    {
        return Ok(None);
    }
    let all_edges: usize = instances.iter().map(|instance| instance.edges.len()).sum();
    let mut solver = Solver::default();
    let mut pieces: Vec<Piece> = budget.allow_share(START_SHARE, |budget| {
        let own = |&task| piece(bounds.instance(task), bounds.draft(task), all_edges, &mut solver, budget);
        tasks.iter().map(own).collect::<Result<_, _>>()
    })?;
    budget.allow_share(BOUND_SHARE, |budget| {
        for (piece, instance) in pieces.iter_mut().zip(instances) {
            let work = BOUND_WORK * instance.edges.len() as u64 / all_edges.max(1) as u64;
            budget.allow(work, |budget| sat::raise_bound(instance, piece, budget));
        }
    });
    let lower_bound = pieces.iter().map(|piece| piece.lower_bound).sum::<u64>().max(is_refuted.into());
    optimizer.run(&mut pieces, lower_bound, budget);

    let Some(conflicts) = total(&pieces) else { return Ok(None) };
    let mut all: Vec<_> = (0..parts.len()).map(|part| bounds.draft(Task { part, pages })).collect();
    for (piece, task) in pieces.into_iter().zip(tasks) {
        all[task.part] = piece.best.map_or(piece.start, |best| best.arrangement);
    }
    Ok(Some(Best { arrangement: merge(whole, parts, all, pages), crossings: conflicts, lower_bound }))
}

fn piece<'a>(
    instance: &'a Instance,
    draft: Arrangement,
    all_edges: usize,
    solver: &mut Solver,
    budget: &mut Budget,
) -> Result<Piece<'a>, Error> {
    let pages = draft.pages;
    let mut piece = Piece::new(instance.problem(pages), penalties::of(instance), draft);
    if !budget.spend(PIECE_WORK * instance.edges.len()) || !budget.has_time_for(PIECE_PASSES, instance.size())
    {
        return Ok(piece);
    }
    if let Some(block) = as_partitioned(instance, pages, all_edges) {
        let own = block.piece(solver, budget)?;
        piece.lower_bound = own.lower_bound;
        piece.offer(own.best.map(|best| Arrangement { pages, ..best.arrangement }));
        return Ok(piece);
    }
    piece.lower_bound = crossings::lower_bound(&piece.problem);
    budget.allow_share(BOUND_SHARE, |budget| {
        piece.settle(all_edges, budget);
        let pairs = piece.problem.pairs();
        piece.hit_obstructions(all_edges, not_planar(&pairs, pages), budget)
    })?;
    Ok(piece)
}

/// The part as a partitioned book, if pins are its only rule: on two stacks if all its edges have one, and on one stack
/// if it is small.
fn as_partitioned(instance: &Instance, pages: Pages, all_edges: usize) -> Option<Block> {
    if !instance.is_plain() || ![ONE_STACK, TWO_STACKS].contains(&pages) {
        return None;
    }
    let mut edges = Vec::new();
    for edge in &instance.edges {
        let page = edge.pin.or((pages == ONE_STACK).then_some(0))?;
        edges.push((edge.ends[0], edge.ends[1], *Page::BOTH.get(page as usize)?));
    }
    Some(Block { vertex_count: instance.vertex_count, edges, all_edges })
        .filter(|block| pages == TWO_STACKS || block.is_small())
}
