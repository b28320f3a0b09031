//! One cooling, by whichever annealer suits the graph.

use super::annealer::{Annealer, step_work};
use super::budget::JobBudget;
use super::temperature::cooled;
use super::tuning::{
    BASE_TEMPERATURE, COARSE_SHARES, COLD, GROWING_SHARE, GROWING_TEMPERATURE, JOB_TEMPERATURES,
    MENDING_TEMPERATURE, MOST_PENALTY, PENALTY, WINDOW_TEMPERATURES,
};
use super::{Piece, Problem, coarse, windows};
use crate::arrangement::Scored;

/// Where edges have many conflicts, a move changes more of them.
fn base_temperature(problem: &Problem, conflicts: u64) -> f64 {
    BASE_TEMPERATURE[0] + BASE_TEMPERATURE[1] * (conflicts as f64 / problem.chords.len() as f64).sqrt()
}

/// How the jobs on one piece take their steps.
#[derive(Clone, Copy)]
pub(super) struct Jobs {
    uses_windows: bool,
    /// About the work of one step.
    pub(super) step_work: usize,
}

impl Jobs {
    pub(super) fn on(Piece { problem, penalties, best, .. }: &Piece) -> Self {
        let free = best.as_ref().filter(|_| penalties.is_none());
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
    pub(super) fn run(self, piece: &Piece, number: u64, seed: u64, budget: &mut JobBudget) -> Option<Scored> {
        let problem = &piece.problem;
        let mut start = piece.best.clone().unwrap_or_else(|| {
            let arrangement = problem.pinned(piece.start.clone());
            Scored { conflicts: problem.conflicts(&arrangement), arrangement }
        });
        let is_free = piece.penalties.is_none();
        let can_grow = GROWING_SHARE * budget.quota.steps(self.step_work) > problem.vertex_count as f64;
        let mut factor = MENDING_TEMPERATURE;
        match JOB_TEMPERATURES[number as usize % JOB_TEMPERATURES.len()] {
            None if is_free && can_grow && !self.uses_windows => start = grow(problem, start, seed, budget),
            _ if is_free && coarse::suits(problem, start.conflicts) => {
                let share = COARSE_SHARES[usize::from(self.uses_windows)];
                start = coarse::anneal(problem, start, share, seed, budget);
            }
            _ if self.uses_windows => {
                factor = WINDOW_TEMPERATURES[number as usize % WINDOW_TEMPERATURES.len()]
            }
            own => factor = own.unwrap_or(factor),
        }
        let hot = factor * base_temperature(problem, start.conflicts);
        if is_free && budget.fraction() >= 1.0 {
            return Some(start);
        }
        if self.uses_windows {
            return Some(windows::anneal(problem, start, hot, self.step_work, seed, budget));
        }
        let mut penalties = piece.penalties.as_ref().map(|penalties| penalties.fresh());
        if let Some(penalties) = &mut penalties {
            // Until the rules have been met, each job weighs them more.
            let escalation = if piece.best.is_some() { 1.0 } else { 1.0 + number as f64 };
            penalties.weigh((PENALTY * hot * escalation).min(MOST_PENALTY) as i32);
        }
        let mut annealer = Annealer::new(problem.clone(), penalties, start.arrangement, seed);
        let begun = budget.fraction();
        while let fraction @ ..1.0 = budget.fraction() {
            let work = annealer.step(cooled(hot, COLD, (fraction - begun) / (1.0 - begun)));
            budget.record(&annealer, work);
        }
        annealer.best
    }
}

/// The vertices join at an even rate, the dense core first. In between, those in conflict move. It gives up once it
/// has more conflicts than `best`, and returns the better of the two.
fn grow(problem: &Problem, best: Scored, seed: u64, budget: &mut JobBudget) -> Scored {
    let mut annealer = Annealer::new(problem.clone(), None, best.arrangement.clone(), seed);
    annealer.start_growing();
    let mut joined = 1.0;
    while !annealer.is_whole() && !budget.is_stopped() && annealer.conflicts() < best.conflicts {
        let is_due = joined < budget.fraction() / GROWING_SHARE * problem.vertex_count as f64;
        let work = if is_due || annealer.conflicts() == 0 {
            joined += 1.0;
            annealer.admit_next(COLD)
        } else {
            annealer.step(GROWING_TEMPERATURE * base_temperature(problem, annealer.conflicts()))
        };
        budget.record(&annealer, work);
    }
    annealer.best.unwrap_or(best)
}
