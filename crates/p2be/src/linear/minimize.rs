//! The fewest conflicts on the given pages. Those of independent parts add up.

use super::anneal::{COLD, Cooling, Walk};
use super::board::{Shared, Task};
use super::part::{Part, merge};
use super::{Best, Instance, Pages, exact};
use crate::pace::Pace;

/// By default: the steps for each vertex, and the most work in all.
const STEPS_A_VERTEX: u64 = 3000;
const DEFAULT_WORK: u64 = 2_000_000_000;

/// How long a search goes on.
#[derive(Clone, Copy, Debug)]
pub(super) enum Length {
    /// So many steps, or as many as suit the instance.
    Steps(Option<u64>),
    AllTheTime,
}

struct Open<'a> {
    part: usize,
    walk: Walk<'a>,
    lower_bound: u64,
}

impl Open<'_> {
    fn can_improve(&self) -> bool {
        self.walk.fewest_conflicts().is_none_or(|fewest| fewest > self.lower_bound)
    }
}

pub(super) struct Minimizing<'a> {
    whole: &'a Instance,
    parts: &'a [Part],
    pages: Pages,
    open: Vec<Open<'a>>,
    /// 1 if the instance is known to be a "no".
    least: u64,
}

impl<'a> Minimizing<'a> {
    /// Starts from the board's best. There is no search if a part is too large for the annealer.
    pub(super) fn new(whole: &'a Instance, parts: &'a [Part], board: &Shared, seed: u64) -> Option<Self> {
        let pages = whole.rules.given_pages()?;
        let mut board = board.lock();
        let mut open = Vec::new();
        for task in board.pursue(pages) {
            let instance = &parts[task.part].instance;
            Walk::can_take(instance, pages.total()).then_some(())?;
            let walk = Walk::new(instance, board.start(task), seed);
            open.push(Open { part: task.part, walk, lower_bound: exact::surplus_edges(instance, pages) });
        }
        Some(Self { whole, parts, pages, open, least: u64::from(board.refutation().is_some()) })
    }

    fn lower_bound(&self) -> u64 {
        self.least.max(self.open.iter().map(|open| open.lower_bound).sum())
    }

    fn fewest(&self) -> Option<u64> {
        self.open.iter().map(|open| open.walk.fewest_conflicts()).sum()
    }

    /// Cools again and again, each time for twice as long, so that there is a good result whenever it ends.
    pub(super) fn run(&mut self, length: Length, pace: &mut Pace) {
        let vertices =
            self.open.iter().map(|open| self.parts[open.part].instance.vertex_count as u64).sum::<u64>();
        let (planned, work) = match length {
            Length::Steps(Some(steps)) => (steps, u64::MAX),
            Length::Steps(None) => (STEPS_A_VERTEX * vertices, DEFAULT_WORK),
            Length::AllTheTime => (u64::MAX, u64::MAX),
        };
        pace.progress.planned_steps = if work == u64::MAX && planned < u64::MAX { planned } else { 0 };
        let mut sweeps = 2;
        pace.allow(work, |pace| {
            while pace.progress.steps < planned && pace.goes_on() && self.fewest() != Some(self.lower_bound())
            {
                self.cool_all(sweeps, planned, pace);
                sweeps = sweeps.saturating_mul(2);
            }
        });
    }

    fn cool_all(&mut self, sweeps: u64, planned: u64, pace: &mut Pace) {
        let least = self.lower_bound();
        let mut total = self.fewest();
        for open in self.open.iter_mut().filter(|open| open.can_improve()) {
            let instance = &self.parts[open.part].instance;
            let elsewhere = total.zip(open.walk.fewest_conflicts()).map(|(total, own)| total - own);
            // Where edges have many conflicts, a move changes more of them.
            let hot = 0.6 + (open.walk.conflicts() as f64 / instance.edges.len().max(1) as f64).sqrt();
            let weight = if open.walk.obeys_rules() { 8.0 * hot } else { 8.0 * hot * sweeps as f64 };
            open.walk.weigh_rules(weight.min(1e4) as i32);
            let steps =
                sweeps.saturating_mul(instance.vertex_count as u64).min(planned - pace.progress.steps);
            for temperature in Cooling::new(hot..COLD, steps) {
                pace.progress.steps += 1;
                let goes_on = pace.spend(open.walk.step(temperature));
                total = elsewhere.zip(open.walk.fewest_conflicts()).map(|(elsewhere, own)| elsewhere + own);
                pace.progress.crossings = total;
                if !goes_on || total == Some(least) {
                    return;
                }
                if !open.can_improve() {
                    break;
                }
            }
        }
    }

    /// None if the rules could not be met.
    pub(super) fn finish(self, board: &Shared) -> Option<Best> {
        let conflicts = self.fewest()?;
        let lower_bound = self.lower_bound();
        let board = board.lock();
        let mut all: Vec<_> =
            (0..self.parts.len()).map(|part| board.start(Task { part, pages: self.pages })).collect();
        for open in self.open {
            all[open.part] = open.walk.best?.arrangement;
        }
        Some(Best { arrangement: merge(self.whole, self.parts, all, self.pages), conflicts, lower_bound })
    }
}
