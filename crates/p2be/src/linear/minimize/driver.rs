//! The fewest conflicts on the given pages. Those of independent parts add up.

use super::planar_start;
use crate::arrangement::TWO_STACKS;
use crate::book::Solver;
use crate::budget::Budget;
use crate::crossings::{Block, Optimizer, Piece, START_SHARE, total};
use crate::linear::methods::anneal::{can_anneal, has_room};
use crate::linear::methods::sat;
use crate::linear::problem::part::{Part, merge};
use crate::linear::problem::penalties;
use crate::linear::search::bounds::{Shared, Task};
use crate::linear::{Best, Instance};
use crate::{Error, Page, crossings};

/// Of the time, a planar start gets at most this share, and then the SAT solver.
const PLANAR_SHARE: f64 = 0.2;
const PROOF_SHARE: f64 = 0.1;

/// The work of the SAT solver, for all parts together.
const PROOF_WORK: u64 = 300_000_000;

/// The work of an edge in counting conflicts, or in the bounds.
const PIECE_WORK: usize = 500;

/// The annealer takes memory and time for each page, even an empty one.
const MOST_PAGES: u32 = 100_000;

/// Starts from the search's best. None if the rules could not be met, or a part is too large for the annealer.
pub(in crate::linear) fn minimize(
    whole: &Instance,
    parts: &[Part],
    bounds: &Shared,
    search: Optimizer,
    budget: &mut Budget,
) -> Result<Option<Best>, Error> {
    let Some(pages) = whole.rules.given_pages().filter(|pages| pages.total() <= MOST_PAGES) else {
        return Ok(None);
    };
    let tasks = bounds.lock().pursue(pages);
    let all_edges: usize = tasks.iter().map(|&task| bounds.instance(task).edges.len()).sum();
    let mut solver = Solver::default();
    let mut pieces = Vec::new();
    for &task in &tasks {
        let instance = bounds.instance(task);
        if !has_room(instance, pages) || !instance.is_plain() && !can_anneal(instance, pages) {
            return Ok(None);
        }
        let mut piece =
            Piece::new(instance.problem(pages), penalties::of(instance), bounds.lock().start(task));
        if !budget.spend(PIECE_WORK * instance.edges.len()) {
            pieces.push(piece);
            continue;
        }
        piece.lower_bound = crossings::lower_bound(&piece.problem);
        if let Some(block) = as_given(instance, all_edges).filter(|_| pages == TWO_STACKS) {
            let given = budget.allow_share(START_SHARE, |budget| block.piece(&mut solver, budget))?;
            piece.lower_bound = piece.lower_bound.max(given.lower_bound);
            piece.offer(given.best.map(|best| best.arrangement));
        } else if piece.can_improve() && budget.spend(PIECE_WORK * instance.edges.len()) {
            piece
                .offer(budget.allow_share(PLANAR_SHARE, |budget| {
                    planar_start::arrangement(instance, pages, budget)
                })?);
        }
        pieces.push(piece);
    }
    budget.allow_share(PROOF_SHARE, |budget| {
        for (piece, &task) in pieces.iter_mut().zip(&tasks) {
            let work = PROOF_WORK * piece.problem.chords.len() as u64 / all_edges.max(1) as u64;
            budget.allow(work, |budget| sat::raise_bound(bounds.instance(task), piece, budget));
        }
    });
    let is_refuted = bounds.lock().obstruction().is_some();
    let lower_bound = pieces.iter().map(|piece| piece.lower_bound).sum::<u64>().max(is_refuted.into());
    search.run(&mut pieces, lower_bound, budget);

    let Some(conflicts) = total(&pieces) else { return Ok(None) };
    let mut all: Vec<_> = (0..parts.len()).map(|part| bounds.lock().start(Task { part, pages })).collect();
    for (piece, task) in pieces.into_iter().zip(tasks) {
        all[task.part] = piece.best.map_or(piece.start, |best| best.arrangement);
    }
    Ok(Some(Best { arrangement: merge(whole, parts, all, pages), crossings: conflicts, lower_bound }))
}

/// The part as one with two given pages, if pins to the first two are on all its edges, and its only rule.
fn as_given(instance: &Instance, all_edges: usize) -> Option<Block> {
    if !instance.is_plain() {
        return None;
    }
    let mut edges = Vec::new();
    for edge in &instance.edges {
        edges.push((edge.ends[0], edge.ends[1], *Page::BOTH.get(edge.pin? as usize)?));
    }
    Some(Block { vertex_count: instance.vertex_count, edges, all_edges })
}
