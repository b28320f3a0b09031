//! The search for the fewest conflicts on a given number of pages, behind both [`Minimizer`] and the linear layouts.
//!
//! An [`Annealer`] moves one vertex at a time. A large sparse graph is annealed in [windows], and one with very
//! many conflicts first on a [coarse] spine. The [search] shares a budget among the [pieces](Piece) of a graph and
//! among [jobs](job). [`given`] adds the start and the lower bounds for two given pages.

mod active_set;
mod annealer;
mod budget;
mod coarse;
mod counting;
mod job;
mod move_costs;
mod page_arcs;
mod partitioned;
mod penalties;
mod piece;
mod problem;
mod search;
mod slope;
mod temperature;
#[cfg(test)]
mod tests;
mod window;
mod windows;

pub(crate) use annealer::Annealer;
pub(crate) use counting::lower_bound;
pub use partitioned::{BestOrder, Minimizer, count_crossings};
pub(crate) use partitioned::{Block, START_SHARE};
pub(crate) use penalties::Penalties;
pub(crate) use piece::Piece;
pub(crate) use problem::{Chord, Problem};
pub(crate) use search::{Length, Optimizer, total};
pub(crate) use temperature::{COLD, Cooling};
