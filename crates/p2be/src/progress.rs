//! What a search tells its caller.

/// How far a search has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The steps taken so far.
    pub steps: u64,
    /// The steps that are planned, never fewer than those taken. 0 while the search is still finding its start, and
    /// if it is to spend a time limit.
    pub planned_steps: u64,
    /// The crossings of the best order so far, once there is one.
    pub crossings: Option<u64>,
    /// In a search for a layout, the pages of the best one so far.
    pub pages: Option<u32>,
    /// In a search for the fewest pages, how many it takes at least.
    pub lower_bound: Option<u32>,
}
