//! Reporting progress, and being told to stop.

use std::ops::ControlFlow;

use crate::Progress;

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
