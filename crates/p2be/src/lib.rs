//! Partitioned 2-page book embedding.
//!
//! Each edge of a graph is red or blue. Is there an order of the vertices on a line, the *spine*, such that
//! the red arcs above it and the blue arcs below it never cross? This crate decides that in linear time.
//! [`cluster`] decides planarity with two clusters, and [`nested`] with any; [`diagram`] draws those. `linear` lays
//! out any graph on stacks and queues. [`Groups`] keep vertices together on the spine.
//!
//! ```
//! use p2be::{Instance, Page::{Blue, Red}};
//!
//! let square = [(0, 1, Red), (1, 2, Red), (2, 3, Red), (3, 0, Red)];
//! let instance = Instance::from_edges(square.into_iter().chain([(0, 2, Red), (1, 3, Blue)]))?;
//! let outcome = p2be::solve(&instance)?;
//! assert_eq!(outcome.order().map(<[_]>::len), Some(4));
//! # Ok::<(), p2be::Error>(())
//! ```

#[cfg_attr(not(feature = "linear"), allow(dead_code, unreachable_pub, unused_imports))]
mod arrangement;
pub mod book;
mod bounds;
#[cfg_attr(not(feature = "linear"), allow(dead_code))]
mod budget;
mod check;
pub mod cluster;
#[cfg_attr(not(feature = "linear"), allow(dead_code, unused_imports))]
mod crossings;
pub mod diagram;
mod error;
mod graph;
mod groups;
mod halving;
mod limits;
#[cfg(feature = "linear")]
pub mod linear;
pub mod nested;
mod parallel;
mod progress;
mod random;
#[cfg(feature = "linear")]
mod sat;
#[cfg_attr(not(feature = "linear"), allow(dead_code))]
mod schedule;
mod small_obstruction;
mod solver;
mod stats;
mod syncplan;

pub use book::{
    Edge, Engine, Generator, Instance, Obstruction, OrderError, Outcome, Page, Reason, check_obstruction,
    check_order, solve,
};
pub use check::ObstructionError;
pub use crossings::{BestOrder, Minimizer, count_crossings, shorten_arcs, turn_spine};
pub use error::Error;
pub use graph::threads::walk_paths;
pub use groups::Groups;
pub use limits::{MAX_EDGES, MAX_VERTICES, Vertex};
pub use progress::Progress;
pub use solver::Solver;
pub use stats::Stats;
