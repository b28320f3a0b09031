//! Sharing a budget among the pieces of a graph, and among jobs on each.
//!
//! Jobs come in rounds. Those of a round start from the same best and do not see each other, so that they can run
//! side by side, and the result does not depend on the threads unless the clock steers it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::budget::{Budget, Meter};
use super::job::Jobs;
use super::{Piece, slope};
use crate::arrangement::Sketch;
use crate::budget::Pace;

/// By default: the work in all, and for each edge of a graph that is too large for that.
const DEFAULT_WORK: u64 = 2_000_000_000;
const WORK_AN_EDGE: u64 = 10_000;

/// By default a piece of n vertices gets no more than so many times n · max(n, 30) steps.
const AMPLE: f64 = 200.0;

/// A job has at least so many steps for each vertex if there are more than two, and a round up to so many jobs.
const SWEEPS: f64 = 400.0;
const TIMED_SWEEPS: f64 = 1600.0;
const ROUND: u64 = 4;

/// How long a search goes on.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Length {
    /// So many steps, or as many as suit the instance.
    Steps(Option<u64>),
    /// Until the pace's time is over.
    AllTheTime,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Search {
    pub(crate) length: Length,
    pub(crate) seed: u64,
    pub(crate) threads: usize,
}

/// The conflicts of all pieces, once each has met its rules.
pub(crate) fn total(pieces: &[Piece]) -> Option<u64> {
    pieces.iter().map(Piece::fewest).sum()
}

fn size(piece: &Piece) -> u64 {
    piece.problem.chords.len() as u64
}

/// What a piece gets by default, among pieces with so many edges in `all`; and about how many steps that is.
fn default_budget(piece: &Piece, all: u64) -> (Budget, f64) {
    let n = piece.problem.vertex_count as f64;
    let ample = AMPLE * n * n.max(30.0);
    let work = Budget::Work(DEFAULT_WORK.max(WORK_AN_EDGE * all)).share(size(piece) as f64 / all as f64);
    match work.steps(Jobs::on(piece).step_work) {
        steps if steps > ample => (Budget::Steps(ample as u64), ample),
        steps => (work, steps),
    }
}

fn default_steps<'a>(pieces: impl Iterator<Item = &'a Piece<'a>> + Clone) -> u64 {
    let all = pieces.clone().map(size).sum();
    pieces.map(|piece| default_budget(piece, all).1.ceil() as u64).sum()
}

impl Search {
    /// Improves the pieces, the smallest first, until they are at their lower bounds or have `enough` in all.
    pub(crate) fn run(self, pieces: &mut [Piece], enough: u64, pace: &mut Pace) {
        let mut open: Vec<usize> = (0..pieces.len()).filter(|&piece| pieces[piece].can_improve()).collect();
        open.sort_by_key(|&piece| pieces[piece].problem.chords.len());
        pace.progress.planned_steps = match self.length {
            Length::Steps(Some(steps)) => steps,
            Length::Steps(None) => default_steps(open.iter().map(|&piece| &pieces[piece])),
            Length::AllTheTime => 0,
        };
        pace.progress.crossings = total(pieces);
        for pass in 0.. {
            let all: u64 = open.iter().map(|&piece| size(&pieces[piece])).sum();
            let mut left = all;
            for &index in &open {
                if !pace.goes_on() || pace.progress.crossings.is_some_and(|crossings| crossings <= enough) {
                    return;
                }
                let own = size(&pieces[index]);
                let budget = match self.length {
                    Length::Steps(Some(steps)) => Budget::Steps(steps).share(own as f64 / all as f64),
                    Length::Steps(None) => default_budget(&pieces[index], all).0,
                    Length::AllTheTime => {
                        Budget::Time(pace.time_left().unwrap_or(Duration::from_secs(1) * (1 + pass)))
                            .share(0.99 * own as f64 / left as f64)
                    }
                };
                left -= own;
                let elsewhere =
                    pace.progress.crossings.zip(pieces[index].fewest()).map(|(all, own)| all - own);
                self.improve(&mut pieces[index], budget, elsewhere, enough, pass, pace);
                if elsewhere.is_none() {
                    pace.progress.crossings = total(pieces);
                }
            }
            open.retain(|&piece| pieces[piece].can_improve());
            if open.is_empty() || !matches!(self.length, Length::AllTheTime) {
                return;
            }
            pace.poll();
        }
    }

    fn improve(
        self,
        piece: &mut Piece,
        budget: Budget,
        elsewhere: Option<u64>,
        enough: u64,
        pass: u32,
        pace: &mut Pace,
    ) {
        let n = piece.problem.vertex_count as f64;
        let jobs = Jobs::on(piece);
        let steps = budget.steps(jobs.step_work);
        if steps < 1.0 {
            return;
        }
        piece.offer(slope::arrangement(piece));
        // By the clock each thread has the whole budget, and longer jobs can be afforded.
        let (lanes, sweeps) = match budget {
            Budget::Time(_) => (self.threads.max(1) as u64, TIMED_SWEEPS),
            _ => (1, SWEEPS),
        };
        let in_turn = ((steps / (sweeps * n)) as u64).max(2_u64.div_ceil(lanes));
        let round = if lanes > 1 { lanes } else { ROUND };
        let count = in_turn.saturating_mul(lanes);
        let each = budget.share(1.0 / in_turn as f64);
        let enough = piece.lower_bound.max(enough.saturating_sub(elsewhere.unwrap_or(u64::MAX)));
        let started = std::time::Instant::now();
        let mut first = 0;
        while first < count && pace.goes_on() && piece.fewest().is_none_or(|fewest| fewest > enough) {
            if matches!(budget, Budget::Time(time) if started.elapsed() >= time) {
                break;
            }
            let numbers = first..count.min(first + round);
            first = numbers.end;
            let job = |number: u64, elsewhere, pace: &mut Pace| {
                let seed =
                    self.seed.wrapping_mul(0x1_0001).wrapping_add(number).wrapping_add(u64::from(pass) << 48);
                jobs.run(piece, number, seed, &mut Meter::new(each, elsewhere, enough, pace))
            };
            for found in side_by_side(numbers.collect(), self.threads, elsewhere, job, pace) {
                piece.keep(found);
            }
            pace.progress.crossings = elsewhere.zip(piece.fewest()).map(|(elsewhere, own)| elsewhere + own);
        }
    }
}

/// Deals the jobs to the threads, and gives their results in order. This thread keeps the observer.
fn side_by_side(
    numbers: Vec<u64>,
    threads: usize,
    elsewhere: Option<u64>,
    job: impl Fn(u64, Option<u64>, &mut Pace) -> Option<Sketch> + Sync,
    pace: &mut Pace,
) -> Vec<Option<Sketch>> {
    let halt = Arc::new(AtomicBool::new(false));
    let mut shares = numbers.chunks(numbers.len().div_ceil(threads.max(1)));
    let own = shares.next().unwrap_or_default();
    let main = std::thread::current();
    let help = |share: &[u64]| {
        let mut pace = Pace::until(Arc::clone(&halt));
        let found: Vec<_> = share.iter().map(|&number| job(number, None, &mut pace)).collect();
        main.unpark();
        (found, pace.progress.steps)
    };
    std::thread::scope(|scope| {
        let start = |share| (share, std::thread::Builder::new().spawn_scoped(scope, move || help(share)));
        let helpers: Vec<_> = shares.map(start).collect();
        let mut found: Vec<_> = own.iter().map(|&number| job(number, elsewhere, pace)).collect();
        for (share, helper) in helpers {
            // If the system grants no thread, this one does the work.
            let Ok(helper) = helper else {
                found.extend(share.iter().map(|&number| job(number, elsewhere, pace)));
                continue;
            };
            while !helper.is_finished() && pace.goes_on() {
                std::thread::park_timeout(Duration::from_millis(1));
                pace.poll();
            }
            halt.store(!pace.goes_on(), Ordering::Relaxed);
            let (theirs, steps) = helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
            found.extend(theirs);
            pace.progress.steps += steps;
        }
        found
    })
}
