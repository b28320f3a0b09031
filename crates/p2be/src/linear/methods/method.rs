//! What a method that works in turns is given, and gives back.

use crate::Error;
use crate::budget::Budget;
use crate::linear::problem::outcome::Finding;
use crate::linear::{Arrangement, Instance, Pages};

/// Whether an instance fits these pages.
#[derive(Clone, Copy)]
pub(in crate::linear) struct Question<'a> {
    pub(in crate::linear) instance: &'a Instance,
    pub(in crate::linear) pages: Pages,
    pub(in crate::linear) seed: u64,
}

/// What a turn comes to.
pub(in crate::linear) enum Step {
    Found(Finding),
    /// There is more to try. The method's best arrangement with conflicts, if it has one, is a start for others.
    Paused(Option<Arrangement>),
    GivenUp,
}

/// An attempt of one method at one question. The exact cases have had the question first. A layout is trusted until the
/// final check.
pub(in crate::linear) trait Method<'a>: Sized {
    /// None if the method does not apply.
    fn begin(question: Question<'a>) -> Option<Self>;

    /// Does about this much work, and spends that from `budget`. `draft` gives the best arrangement on the pages that is known by now.
    fn resume(
        &mut self,
        work: u64,
        draft: &dyn Fn() -> Arrangement,
        budget: &mut Budget,
    ) -> Result<Step, Error>;

    /// Whether the question has proved hard, so that an easier one should come first.
    fn is_hard(&self) -> bool {
        false
    }

    /// Whether the instance is too large for the SAT solver to look at whole.
    fn is_beyond_sat(&self) -> bool {
        false
    }
}
