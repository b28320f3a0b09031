//! What may be done to a layout without harm. None of it holds for every instance.

use crate::linear::{Count, EachPage, Instance, Pages};

/// Which parts of a graph can be laid out without regard to each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::linear) enum Independent {
    Nothing,
    Components,
    Blocks,
}

impl Instance {
    /// Whether any rule but the groups prefers one order to another, beyond crossings and nestings.
    pub(in crate::linear) fn restricts_order(&self) -> bool {
        let rules = &self.rules;
        rules.is_directed || rules.spine.is_some() || rules.constraints.iter().any(|each| each.is_on_order())
    }

    /// Whether there is a rule that the annealer's moves do not keep to by themselves, as they do to pins and groups.
    pub(in crate::linear) fn needs_penalties(&self) -> bool {
        self.restricts_order() || !self.rules.constraints.is_empty() || self.rules.each_page.is_some()
    }

    /// Whether an arrangement has only to avoid conflicts and keep to its pins.
    pub(in crate::linear) fn is_plain(&self) -> bool {
        !self.needs_penalties() && !self.has_groups()
    }

    /// The same, without pins.
    pub(in crate::linear) fn has_only_pages(&self) -> bool {
        self.is_plain() && self.named_pages() == 0
    }

    pub(in crate::linear) fn has_groups(&self) -> bool {
        self.rules.groups.as_ref().is_some_and(|groups| groups.homes().iter().any(Option::is_some))
    }

    /// Whether a layout read from right to left is one too.
    pub(in crate::linear) fn can_reverse(&self) -> bool {
        !self.restricts_order()
    }

    /// Whether the first vertex can move to the end. That keeps crossings, but not nestings.
    pub(in crate::linear) fn can_turn(&self, pages: Pages) -> bool {
        pages.queues == 0 && !self.restricts_order() && !self.has_groups()
    }

    /// Components go side by side. A block goes right after its cut vertex, for which it must turn; its edges
    /// then lie within others, and share that vertex with them.
    pub(in crate::linear) fn independent(&self) -> Independent {
        let rules = &self.rules;
        if rules.spine.is_some() || !rules.constraints.is_empty() || self.has_groups() {
            Independent::Nothing
        } else if rules.is_directed
            || rules.queues != Count::Given(0)
            || rules.each_page == Some(EachPage::Matching)
        {
            Independent::Components
        } else {
            Independent::Blocks
        }
    }
}
