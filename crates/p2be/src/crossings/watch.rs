//! Reporting progress, and being told to stop.

use std::ops::ControlFlow;

/// How far a search has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The steps taken so far.
    pub steps: u64,
    /// The steps that will be taken at most. 0 while the search is still finding its start.
    pub planned_steps: u64,
    /// The crossings of the best order so far, once there is one.
    pub crossings: Option<u64>,
    /// In a search for a layout, the pages of the best one so far.
    pub pages: Option<u32>,
    /// In a search for the fewest pages, how many it takes at least.
    pub lower_bound: Option<u32>,
}

/// Tells the caller how far the search has come, and remembers if it was told to stop.
pub(super) struct Watch<'a> {
    pub(super) observer: &'a mut dyn FnMut(Progress) -> ControlFlow<()>,
    pub(super) progress: Progress,
    pub(super) stopped: bool,
}

impl Watch<'_> {
    /// Records some steps, and the crossings that they saved. Returns whether to go on.
    pub(super) fn tick(&mut self, steps: u64, saved: u64) -> bool {
        self.progress.steps += steps;
        self.progress.crossings = self.progress.crossings.map(|crossings| crossings - saved);
        self.stopped = self.stopped || (self.observer)(self.progress).is_break();
        !self.stopped
    }
}
