//! Raising the lower bound as far as the [exact] cases can.

use super::bounds::Shared;
use crate::Error;
use crate::budget::Budget;
use crate::linear::methods::exact;

#[derive(Default)]
pub(super) struct ExactCases {
    /// The total at which they last gave up.
    examined: Option<u32>,
}

impl ExactCases {
    fn is_behind(&self, bounds: &Shared) -> bool {
        let bounds = bounds.lock();
        !bounds.is_settled() && self.examined != Some(bounds.lower())
    }

    /// Takes strides that double, and then bisects. Returns whether there was a new lower bound to look at.
    pub(super) fn advance(&mut self, bounds: &Shared, budget: &mut Budget) -> Result<bool, Error> {
        let was_behind = self.is_behind(bounds);
        let mut beyond = bounds.lock().end_of_open_totals();
        let mut stride = 0;
        while self.is_behind(bounds) && budget.goes_on() {
            let lower = bounds.lock().lower();
            if lower >= beyond {
                self.examined = Some(lower);
                break;
            }
            let total = lower + stride.min((beyond - lower) / 2);
            examine(bounds, total, budget)?;
            if bounds.lock().lower() > total {
                stride = 2 * stride + 1;
            } else {
                beyond = total;
            }
            bounds.lock().report(budget);
        }
        Ok(was_behind)
    }
}

fn examine(bounds: &Shared, total: u32, budget: &mut Budget) -> Result<(), Error> {
    let goals = bounds.lock().goals(total);
    for pages in goals {
        let tasks = bounds.lock().pursue(pages);
        for task in tasks {
            let open = bounds.lock().open_instance(task);
            if let Some(instance) = open
                && let Some(finding) = exact::decide(instance, pages, budget)?
            {
                bounds.lock().post(task, finding);
            }
        }
    }
    Ok(())
}
