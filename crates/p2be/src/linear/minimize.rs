//! The fewest conflicts on the given pages. Those of independent parts add up.

use super::anneal::{can_walk, has_room};
use super::board::{Shared, Task};
use super::part::{Part, merge};
use super::{Best, Instance, exact, planar_start, sat, tolls};
use crate::Error;
use crate::crossings::{self, Piece, Search, total};
use crate::pace::Pace;

/// Of the time, the starts get at most this share, and then the SAT solver.
const START_SHARE: f64 = 0.2;
const PROOF_SHARE: f64 = 0.1;

/// The work of the SAT solver, for all parts together.
const PROOF_WORK: u64 = 300_000_000;

/// Starts from the board's best. None if the rules could not be met, or a part with any is too large for the annealer.
pub(super) fn minimize(
    whole: &Instance,
    parts: &[Part],
    board: &Shared,
    search: Search,
    pace: &mut Pace,
) -> Result<Option<Best>, Error> {
    let Some(pages) = whole.rules.given_pages() else { return Ok(None) };
    let tasks = board.lock().pursue(pages);
    let mut pieces = Vec::new();
    for &task in &tasks {
        let instance = board.instance(task);
        if !has_room(instance, pages) || !instance.is_plain() && !can_walk(instance, pages) {
            return Ok(None);
        }
        let mut piece = Piece::new(instance.problem(pages), tolls::of(instance), board.lock().start(task));
        piece.lower_bound = crossings::lower_bound(&piece.problem).max(exact::surplus_edges(instance, pages));
        if piece.can_improve() {
            piece.offer(
                pace.allow_share(START_SHARE, |pace| planar_start::arrangement(instance, pages, pace))?,
            );
        }
        pieces.push(piece);
    }
    let all_edges: usize = pieces.iter().map(|piece| piece.problem.chords.len()).sum();
    pace.allow_share(PROOF_SHARE, |pace| {
        for (piece, &task) in pieces.iter_mut().zip(&tasks) {
            let work = PROOF_WORK * piece.problem.chords.len() as u64 / all_edges.max(1) as u64;
            pace.allow(work, |pace| sat::raise_bound(board.instance(task), piece, pace));
        }
    });
    let is_refuted = board.lock().refutation().is_some();
    let lower_bound = pieces.iter().map(|piece| piece.lower_bound).sum::<u64>().max(is_refuted.into());
    search.run(&mut pieces, lower_bound, pace);

    let Some(conflicts) = total(&pieces) else { return Ok(None) };
    let mut all: Vec<_> = (0..parts.len()).map(|part| board.lock().start(Task { part, pages })).collect();
    for (piece, task) in pieces.into_iter().zip(tasks) {
        all[task.part] = piece.best.map_or(piece.start, |best| best.arrangement);
    }
    Ok(Some(Best { arrangement: merge(whole, parts, all, pages), conflicts, lower_bound }))
}
