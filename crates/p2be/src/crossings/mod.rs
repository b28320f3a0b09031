//! The search for the fewest conflicts on a given number of pages, behind both [`Minimizer`] and the linear layouts.
//!
//! A [`Walk`] anneals by moving one vertex at a time. A large sparse graph is walked in [windows], and one with very
//! many conflicts first on a [coarse] spine. The [search] shares a budget among the [pieces](Piece) of a graph and
//! among [jobs](job). [`given`] adds the start and the lower bounds for two given pages.

mod budget;
mod cast;
mod coarse;
mod counting;
mod given;
mod heat;
mod job;
mod piece;
mod prices;
mod problem;
mod search;
mod sheets;
mod slope;
#[cfg(test)]
mod tests;
mod tolls;
mod walk;
mod window;
mod windows;

pub(crate) use counting::lower_bound;
pub use given::{BestOrder, Minimizer, count_crossings};
pub(crate) use given::{Block, START_SHARE};
pub(crate) use heat::COLD;
pub(crate) use piece::Piece;
pub(crate) use problem::{Chord, Problem};
pub(crate) use search::{Length, Search, total};
pub(crate) use tolls::Tolls;
pub(crate) use walk::Walk;
