//! Sharing a budget among the pieces of a graph, and among jobs on each.
//!
//! Jobs come in rounds. Those of a round start from the same best and do not see each other, so that they can run
//! side by side, and the result does not depend on the threads unless the clock steers it.

use std::time::Duration;

use super::budget::{JobBudget, Quota};
use super::job::Jobs;
use super::tuning::{
    AMPLE_STEPS, AMPLE_VERTICES, DEFAULT_WORK, JOB_SWEEPS, MOST_THREADS, PLANNED_SHARE, ROUND_JOBS,
    TIMED_JOB_SWEEPS, WORK_PER_EDGE,
};
use super::{Piece, slope};
use crate::budget::Budget;
use crate::schedule;

/// To begin a job takes up to so many passes over the edges.
const JOB_PASSES: usize = 2;

/// How long a search goes on.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Length {
    /// So many steps, or as many as suit the instance.
    Steps(Option<u64>),
    /// Until the budget's time is over.
    AllTheTime,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Optimizer {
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
fn default_quota(piece: &Piece, all: u64) -> (Quota, f64) {
    let n = piece.problem.vertex_count as f64;
    let ample = AMPLE_STEPS * n * n.max(AMPLE_VERTICES);
    let work = Quota::Work(DEFAULT_WORK.max(WORK_PER_EDGE * all)).share(size(piece) as f64 / all as f64);
    match work.steps(Jobs::on(piece).step_work) {
        steps if steps > ample => (Quota::Steps(ample as u64), ample),
        steps => (work, steps),
    }
}

fn default_steps<'a>(pieces: impl Iterator<Item = &'a Piece<'a>> + Clone) -> u64 {
    let all = pieces.clone().map(size).sum();
    pieces.map(|piece| default_quota(piece, all).1.ceil() as u64).sum()
}

impl Optimizer {
    /// Improves the pieces, the smallest first, until they are at their lower bounds or have `enough` in all.
    pub(crate) fn run(self, pieces: &mut [Piece], enough: u64, budget: &mut Budget) {
        let mut open: Vec<usize> = (0..pieces.len()).filter(|&piece| pieces[piece].can_improve()).collect();
        open.sort_by_key(|&piece| pieces[piece].problem.chords.len());
        budget.progress.planned_steps = match self.length {
            Length::Steps(Some(steps)) => steps,
            Length::Steps(None) => default_steps(open.iter().map(|&piece| &pieces[piece])),
            Length::AllTheTime => 0,
        };
        budget.progress.crossings = total(pieces);
        for pass in 0.. {
            let all: u64 = open.iter().map(|&piece| size(&pieces[piece])).sum();
            let mut left = all;
            for &index in &open {
                if !budget.goes_on() || budget.progress.crossings.is_some_and(|crossings| crossings <= enough)
                {
                    return;
                }
                let own = size(&pieces[index]);
                let quota = match self.length {
                    Length::Steps(Some(steps)) => Quota::Steps(steps).share(own as f64 / all as f64),
                    Length::Steps(None) => default_quota(&pieces[index], all).0,
                    Length::AllTheTime => {
                        Quota::Time(budget.time_left().unwrap_or(Duration::from_secs(1) * (1 + pass)))
                            .share(PLANNED_SHARE * own as f64 / left as f64)
                    }
                };
                left -= own;
                let elsewhere =
                    budget.progress.crossings.zip(pieces[index].fewest()).map(|(all, own)| all - own);
                self.improve(&mut pieces[index], quota, elsewhere, enough, pass, budget);
                if elsewhere.is_none() {
                    budget.progress.crossings = total(pieces);
                }
            }
            open.retain(|&piece| pieces[piece].can_improve());
            if open.is_empty() || !matches!(self.length, Length::AllTheTime) {
                return;
            }
            budget.poll();
        }
    }

    fn improve(
        self,
        piece: &mut Piece,
        quota: Quota,
        elsewhere: Option<u64>,
        enough: u64,
        pass: u32,
        budget: &mut Budget,
    ) {
        let n = piece.problem.vertex_count as f64;
        let jobs = Jobs::on(piece);
        let steps = quota.steps(jobs.step_work);
        if steps < 1.0 {
            return;
        }
        piece.offer(slope::arrangement(piece));
        // By the clock each thread has the whole budget, and longer jobs can be afforded.
        let (abreast, sweeps) = match quota {
            Quota::Time(_) => (self.threads.clamp(1, MOST_THREADS) as u64, TIMED_JOB_SWEEPS),
            _ => (1, JOB_SWEEPS),
        };
        let in_turn = ((steps / (sweeps * n)) as u64).max(2_u64.div_ceil(abreast));
        let round = if abreast > 1 { abreast } else { ROUND_JOBS };
        let count = in_turn.saturating_mul(abreast);
        let each = quota.share(1.0 / in_turn as f64);
        let enough = piece.lower_bound.max(enough.saturating_sub(elsewhere.unwrap_or(u64::MAX)));
        let started = std::time::Instant::now();
        let mut first = 0;
        while first < count
            && budget.goes_on()
            && budget.has_time_for(JOB_PASSES, piece.problem.chords.len())
            && piece.fewest().is_none_or(|fewest| fewest > enough)
        {
            if matches!(quota, Quota::Time(time) if started.elapsed() >= time) {
                break;
            }
            let numbers: Vec<u64> = (first..count.min(first + round)).collect();
            first += round;
            let job = |number: u64, budget: &mut Budget| {
                let seed =
                    self.seed.wrapping_mul(0x1_0001).wrapping_add(number).wrapping_add(u64::from(pass) << 48);
                jobs.run(piece, number, seed, &mut JobBudget::new(each, elsewhere, enough, budget))
            };
            for found in schedule::deal(&numbers, self.threads, job, budget) {
                piece.keep(found);
            }
            budget.progress.crossings = elsewhere.zip(piece.fewest()).map(|(elsewhere, own)| elsewhere + own);
        }
    }
}
