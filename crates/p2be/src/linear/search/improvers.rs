//! The two local searches, which look for a layout on fewer pages than the best, and how they share a turn.

use super::bounds::Shared;
use super::tasks::TaskQueue;
use crate::Error;
use crate::budget::Budget;
use crate::linear::methods::anneal::Annealing;
use crate::linear::methods::rainbows::Rainbows;
use crate::linear::tuning::LEAD_OF_WALKS;

pub(super) struct Improvers<'a> {
    rainbows: TaskQueue<Rainbows<'a>>,
    annealing: TaskQueue<Annealing<'a>>,
    /// Whether the last page was saved in a turn of the walks on rainbows.
    do_walks_lead: bool,
}

impl<'a> Improvers<'a> {
    pub(super) fn new(seed: u64) -> Self {
        Self {
            rainbows: TaskQueue::page_by_page(seed),
            annealing: TaskQueue::from_above(seed),
            do_walks_lead: false,
        }
    }

    /// Each does about this much work, but the annealer less while the walks lead. Returns whether there may be more.
    pub(super) fn advance(
        &mut self,
        bounds: &Shared<'a>,
        work: u64,
        budget: &mut Budget,
    ) -> Result<bool, Error> {
        let pages = || bounds.lock().end_of_open_totals();

        let before = pages();
        let has_walks = self.rainbows.advance(bounds, work, budget)?;
        self.do_walks_lead |= pages() < before;

        let share = if has_walks && self.do_walks_lead { work / LEAD_OF_WALKS } else { work };
        let before = pages();
        let has_annealing = self.annealing.advance(bounds, share, budget)?;
        self.do_walks_lead &= pages() == before;

        Ok(has_walks || has_annealing)
    }
}
