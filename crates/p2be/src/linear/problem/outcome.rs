//! An answer with its evidence.

use crate::linear::Arrangement;

/// What was found out about an instance. With neither a layout nor an obstruction, it is undecided.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// On "yes", a layout that has passed [`check_arrangement`](crate::linear::check_arrangement).
    pub arrangement: Option<Arrangement>,
    /// On "no", why.
    pub obstruction: Option<Obstruction>,
    /// If the fewest pages were asked for and it is no "no": no layout has fewer pages than this.
    pub lower_bound: Option<u32>,
    /// Why one page fewer than that is a "no", unless that is fewer than are given.
    pub bound: Option<Obstruction>,
    /// Without a layout, the fewest conflicts that were found, if they were searched for.
    pub best: Option<Best>,
    /// Whether the obstruction or the bound has a proof that was checked.
    pub is_proved: bool,
    /// Whether the search left out the SAT solver somewhere, because the graph is beyond its limit.
    pub is_beyond_sat: bool,
    /// Whether the fewest conflicts were searched for, but no arrangement that obeys the rules was found.
    #[doc(hidden)]
    pub has_failed_to_minimize: bool,
    /// Whether the edges of its obstruction or its bound were not asked for, and are not to be shown.
    #[doc(hidden)]
    pub is_unexplained: bool,
}

impl Outcome {
    /// Whether there is a layout, if that was decided.
    pub fn decision(&self) -> Option<bool> {
        self.arrangement.as_ref().map(|_| true).or(self.obstruction.as_ref().map(|_| false))
    }

    /// What it says has no layout: the obstruction, or else the bound with the total of the pages that it refutes.
    pub fn refuted(&self) -> Option<(&Obstruction, Option<u32>)> {
        let below = || Some((self.bound.as_ref()?, Some(self.lower_bound?.checked_sub(1)?)));
        self.obstruction.as_ref().map(|found| (found, None)).or_else(below)
    }
}

/// An order and pages that obey all rules, but in which edges of one page cross or nest.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Best {
    /// The order and the pages.
    pub arrangement: Arrangement,
    /// The *conflicts*: how many pairs of edges cross on a stack or nest on a queue.
    pub crossings: u64,
    /// There cannot be fewer than this.
    pub lower_bound: u64,
}

impl Best {
    /// The claim that `arrangement` has so many conflicts, and none fewer than `lower_bound`. It is not checked.
    pub fn new(arrangement: Arrangement, crossings: u64, lower_bound: u64) -> Self {
        Self { arrangement, crossings, lower_bound }
    }
}

/// Edges that alone, on all vertices and under the same rules, are a "no".
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Obstruction {
    /// Why.
    pub reason: Reason,
    /// Their places among the [instance's edges](crate::linear::Instance::edges), in increasing order. All that
    /// constraints name are among them.
    pub edges: Vec<usize>,
    /// The groups that they need, in increasing order. They are a "no" [with just these](crate::linear::Instance::with_only_groups).
    pub groups: Vec<u32>,
    /// Whether it was shown that they are a "yes" without any one that no constraint names, and without any one group.
    pub is_minimal: bool,
}

impl Obstruction {
    /// The claim that these edges are a "no". It is not checked, and not said to be minimal.
    pub fn new(reason: Reason, edges: impl IntoIterator<Item = usize>) -> Self {
        let mut edges: Vec<usize> = edges.into_iter().collect();
        edges.sort_unstable();
        edges.dedup();
        Self { reason, edges, groups: Vec::new(), is_minimal: false }
    }

    /// One that is a "no" wherever any of these is.
    pub(in crate::linear) fn union<'a>(all: impl Iterator<Item = &'a Self> + Clone) -> Option<Self> {
        let first = all.clone().next()?;
        let reason =
            if all.clone().all(|each| each.reason == first.reason) { first.reason } else { Reason::Search };
        let union = Self::new(reason, all.clone().flat_map(|each| &each.edges).copied());
        let is_minimal = first.is_minimal && all.clone().count() == 1;
        Some(Self { is_minimal, ..union.with_groups(all.flat_map(|each| &each.groups).copied()) })
    }

    /// Whether it takes a [proof](crate::linear::Proof), or a solver, to confirm it.
    pub fn rests_on_search(&self) -> bool {
        self.reason == Reason::Search || self.reason == Reason::Book && !self.groups.is_empty()
    }

    /// The same claim, with these groups.
    #[must_use]
    pub fn with_groups(self, groups: impl IntoIterator<Item = u32>) -> Self {
        let groups: std::collections::BTreeSet<u32> = groups.into_iter().collect();
        Self { groups: groups.into_iter().collect(), ..self }
    }
}

/// Why some edges have no layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// Some vertices have more edges among them than the pages can hold.
    Density,
    /// A vertex has more edges than there are matchings.
    Degree,
    /// An edge is pinned to a page that is not there.
    Pin,
    /// They are not planar, as two stacks or one queue would be.
    NotPlanar,
    /// The edges that must be on some stack, or on some two, have no order.
    Book,
    /// Directed edges form a cycle, perhaps through groups, or one points left on the given spine.
    Direction,
    /// On the given spine, more edges nest in one another than there are queues.
    Rainbow,
    /// On the given spine, more edges cross one another than there are stacks.
    Twist,
    /// On the given spine, a chain of crossings forces two edges that cross onto one of the two stacks.
    Parity,
    /// The SAT solver found no layout, or on two stacks no colouring.
    Search,
    /// The given spine splits a group.
    Groups,
}

impl Reason {
    const KINDS: [(Self, &'static str); 11] = [
        (Self::Density, "density"),
        (Self::Degree, "degree"),
        (Self::Pin, "pin"),
        (Self::NotPlanar, "nonplanar"),
        (Self::Book, "book"),
        (Self::Direction, "direction"),
        (Self::Rainbow, "rainbow"),
        (Self::Twist, "twist"),
        (Self::Parity, "parity"),
        (Self::Search, "search"),
        (Self::Groups, "groups"),
    ];

    /// Its name in results, such as `nonplanar`.
    pub fn kind(self) -> &'static str {
        Self::KINDS[self as usize].1
    }

    /// The reason of this [kind](Self::kind).
    pub fn of_kind(kind: &str) -> Option<Self> {
        Self::KINDS.iter().find(|entry| entry.1 == kind).map(|entry| entry.0)
    }
}

/// What a method found out about an instance on some pages.
pub(in crate::linear) enum Finding {
    Yes(Arrangement),
    No(Obstruction),
}
