//! Colouring a block window by window.
//!
//! Each window takes some blank edges, and a margin of coloured ones. If it has no solution it doubles, in the
//! end to the whole block, where the answer is final. Before it doubles, its real edges are decided as a graph of
//! their own, since a "no" is mostly local.

use super::ball::Ball;
use super::colouring::Colouring;
use super::window::Window;
use crate::budget::Budget;
use crate::graph::{EdgeId, Idx};
use crate::linear::tuning::{
    FAILURES_BEFORE_ALONE, SCANS_PER_EDGE, WHOLE_WINDOW, WINDOW_EDGES, WINDOW_MARGIN, WINDOW_WORK,
};
use crate::random::Random;

/// The sizes of windows, in edges of the skeletons.
#[derive(Clone, Copy)]
pub(in crate::linear) struct Windows {
    /// A block of up to so many is one window.
    pub(in crate::linear) whole: usize,
    /// Otherwise a window takes so many blank edges, and so many more as its margin.
    pub(in crate::linear) fresh: usize,
    pub(in crate::linear) margin: usize,
}

pub(in crate::linear) const WINDOWS: Windows =
    Windows { whole: WHOLE_WINDOW, fresh: WINDOW_EDGES, margin: WINDOW_MARGIN };

/// What a window comes to.
pub(super) enum Verdict {
    Done,
    /// These edges of the block could not be coloured beside the others.
    Stuck(Vec<EdgeId>),
    /// The block has no colouring.
    Refuted,
}

pub(super) struct Growth {
    pub(super) colouring: Colouring,
    /// The edges that may still be blank, the next one last.
    agenda: Vec<EdgeId>,
    ball: Ball,
    window: Option<Window>,
    /// The work that the open window may still take, unless it is the whole block.
    patience: u64,
    /// How many blank edges a window takes, and how many windows have failed since the last success.
    fresh: usize,
    failures: u32,
    windows: Windows,
    random: Random,
}

impl Growth {
    pub(super) fn new(colouring: Colouring, windows: Windows, seed: u64) -> Self {
        let skeletons = &colouring.skeletons;
        let mut ball = Ball::empty(skeletons);
        ball.restart(skeletons, EdgeId::FIRST);
        ball.grow(skeletons, usize::MAX, |_| true);
        let agenda: Vec<EdgeId> = ball.edges.iter().rev().copied().collect();
        let fresh = if agenda.len() <= windows.whole { agenda.len() } else { windows.fresh };
        Self {
            colouring,
            agenda,
            ball,
            window: None,
            patience: 0,
            fresh,
            failures: 0,
            windows,
            random: Random::new(seed),
        }
    }

    /// Goes on until something comes of it, or the budget says to pause.
    pub(super) fn run(&mut self, budget: &mut Budget) -> Option<Verdict> {
        loop {
            let mut window = match self.window.take() {
                Some(window) => window,
                None => {
                    while self.agenda.pop_if(|edge| self.colouring.strands[*edge].is_some()).is_some() {}
                    let Some(&centre) = self.agenda.last() else { return Some(Verdict::Done) };
                    self.open(centre, budget)?
                }
            };
            let is_whole = window.edges().len() == self.colouring.strands.len();
            let before = budget.spent();
            let answer =
                budget.allow(if is_whole { u64::MAX } else { self.patience }, |budget| window.solve(budget));
            self.patience = self.patience.saturating_sub(budget.spent() - before);
            match answer {
                Some(true) => {
                    self.failures = 0;
                    self.fresh = self.windows.fresh.max(window.scanned / SCANS_PER_EDGE);
                    window.commit(&mut self.colouring);
                }
                Some(false) if is_whole => return Some(Verdict::Refuted),
                None if is_whole || self.patience > 0 => {
                    self.window = Some(window);
                    return None;
                }
                _ => {
                    let real = window.edges().filter_map(|edge| self.colouring.real(edge)).collect();
                    window.cancel(&mut self.colouring);
                    self.failures += 1;
                    if self.failures >= FAILURES_BEFORE_ALONE {
                        return Some(Verdict::Stuck(real));
                    }
                }
            }
        }
    }

    fn open(&mut self, centre: EdgeId, budget: &mut Budget) -> Option<Window> {
        let Colouring { skeletons, strands, .. } = &self.colouring;
        if self.failures == 0 {
            self.ball.restart(skeletons, centre);
            self.ball.grow(skeletons, self.fresh, |edge| strands[edge].is_none());
            self.ball
                .grow(skeletons, self.ball.edges.len() + self.windows.margin, |edge| strands[edge].is_some());
        } else {
            let size = self.ball.edges.len();
            self.ball.add_gates(&self.colouring, size * 3 / 2);
            self.ball.grow(skeletons, 2 * size, |_| true);
        }
        self.patience = WINDOW_WORK * self.ball.edges.len() as u64;
        Window::open(&mut self.colouring, self.ball.edges.clone(), &mut self.random, budget)
    }
}
