//! One cooling, by whichever annealer suits the graph.

use super::annealer::{Walk, step_work};
use super::budget::Meter;
use super::temperature::{COLD, cooled};
use super::{Piece, Problem, coarse, windows};
use crate::arrangement::Sketch;

/// The share of a job that the coarse annealer gets: before steps on the whole graph, and before windows.
const COARSE_SHARES: [f64; 2] = [0.5, 0.95];

/// The share that may go to growing the graph vertex by vertex.
const GROWING_SHARE: f64 = 0.4;

/// How hot a job begins that only mends its start, relative to the [`warmth`].
const MILD: f64 = 0.6;

#[derive(Clone, Copy, PartialEq)]
enum Recipe {
    /// So hot, relative to the [`warmth`]. At about 3 the order melts, which suits graphs that look alike everywhere.
    Heat(f64),
    /// Begins afresh, and chooses the order and the pages together. That suits nested graphs, such as k-trees.
    Grow,
}

/// Jobs take these in turn. Windows do not melt a large order, so they are kept cooler.
const RECIPES: [Recipe; 4] = [Recipe::Heat(3.5), Recipe::Grow, Recipe::Heat(1.5), Recipe::Heat(7.0)];
const WINDOW_HEATS: [f64; 2] = [2.0, 0.8];

/// Where edges have many conflicts, a move changes more of them.
fn warmth(problem: &Problem, conflicts: u64) -> f64 {
    0.45 + 0.5 * (conflicts as f64 / problem.chords.len() as f64).sqrt()
}

/// How the jobs on one piece take their steps.
#[derive(Clone, Copy)]
pub(super) struct Jobs {
    uses_windows: bool,
    /// About the work of one.
    pub(super) step_work: usize,
}

impl Jobs {
    pub(super) fn on(Piece { problem, tolls, best, .. }: &Piece) -> Self {
        let free = best.as_ref().filter(|_| tolls.is_none());
        if let Some(step_work) = free.and_then(|best| windows::step_work(problem, best)) {
            return Self { uses_windows: true, step_work };
        }
        let open = problem.chords.iter().filter(|chord| chord.pin.is_none()).count();
        let degree = |edges: usize| (2 * edges).div_ceil(problem.vertex_count);
        Self {
            uses_windows: false,
            step_work: step_work(problem, degree(open), degree(problem.chords.len() - open)),
        }
    }

    /// The job of this number. Returns its best, unless it never met the rules.
    pub(super) fn run(self, piece: &Piece, number: u64, seed: u64, meter: &mut Meter) -> Option<Sketch> {
        let problem = &piece.problem;
        let mut start = piece.best.clone().unwrap_or_else(|| {
            let arrangement = problem.pinned(piece.start.clone());
            Sketch { conflicts: problem.conflicts(&arrangement), arrangement }
        });
        let is_free = piece.tolls.is_none();
        let can_grow = GROWING_SHARE * meter.budget.steps(self.step_work) > problem.vertex_count as f64;
        let mut heat = MILD;
        match RECIPES[number as usize % RECIPES.len()] {
            Recipe::Grow if is_free && can_grow && !self.uses_windows => {
                start = grow(problem, start, seed, meter);
            }
            _ if is_free && coarse::suits(problem, start.conflicts) => {
                start = coarse::anneal(
                    problem,
                    start,
                    COARSE_SHARES[usize::from(self.uses_windows)],
                    seed,
                    meter,
                );
            }
            _ if self.uses_windows => heat = WINDOW_HEATS[number as usize % WINDOW_HEATS.len()],
            Recipe::Heat(own) => heat = own,
            Recipe::Grow => {}
        }
        let hot = heat * warmth(problem, start.conflicts);
        if is_free && meter.fraction() >= 1.0 {
            return Some(start);
        }
        if self.uses_windows {
            return Some(windows::anneal(problem, start, hot, self.step_work, seed, meter));
        }
        let mut tolls = piece.tolls.as_ref().map(|tolls| tolls.fresh());
        if let Some(tolls) = &mut tolls {
            // Until the rules have been met, each job weighs them more.
            let insistence = if piece.best.is_some() { 1.0 } else { 1.0 + number as f64 };
            tolls.weigh((8.0 * hot * insistence).min(1e4) as i32);
        }
        let mut walk = Walk::new(problem.clone(), tolls, start.arrangement, seed);
        let begun = meter.fraction();
        while let fraction @ ..1.0 = meter.fraction() {
            let work = walk.step(cooled(hot, COLD, (fraction - begun) / (1.0 - begun)));
            meter.record(&walk, work);
        }
        walk.best
    }
}

/// The vertices join at an even pace, the dense core first. In between, those in conflict move. It gives up once it
/// has more conflicts than `best`, and returns the better of the two.
fn grow(problem: &Problem, best: Sketch, seed: u64, meter: &mut Meter) -> Sketch {
    let mut walk = Walk::new(problem.clone(), None, best.arrangement.clone(), seed);
    walk.start_growing();
    let mut joined = 1.0;
    while !walk.is_whole() && !meter.is_stopped() && walk.conflicts() < best.conflicts {
        let is_due = joined < meter.fraction() / GROWING_SHARE * problem.vertex_count as f64;
        let work = if is_due || walk.conflicts() == 0 {
            joined += 1.0;
            walk.admit_next(COLD)
        } else {
            walk.step(0.5 * warmth(problem, walk.conflicts()))
        };
        meter.record(&walk, work);
    }
    walk.best.unwrap_or(best)
}
