//! Linear layouts of any graph: an order of the vertices, and a page for each edge.
//!
//! No two edges of a *stack* cross, and no two edges of a *queue* nest. Unlike [`book`](crate::book) this is
//! NP-hard, so a run has a time limit and may end undecided.
//!
//! [`Embedder::embed_with`] is the whole course: reduce, search, shrink and prove an obstruction, minimize, shorten the arcs, check.
//!
//! ```
//! use p2be::linear::{Embedder, Instance, Rules};
//!
//! let k5 = (0..5).flat_map(|v| (0..v).map(move |u| [u, v]));
//! let outcome = Embedder::new().embed(&Instance::new(5, k5, &Rules::default())?)?;
//! let layout = outcome.arrangement.expect("some number of pages will do");
//! assert_eq!((layout.pages.stacks, outcome.lower_bound), (3, Some(3)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod check;
mod embedder;
mod evidence;
mod methods;
mod minimize;
mod problem;
mod reductions;
mod search;
mod shorten;
#[cfg(test)]
mod tests;
mod tuning;

pub use check::{
    ArrangementError, ObstructionError, ProofError, check_arrangement, check_proof, count_conflicts,
};
pub use embedder::{DEFAULT_TIME_LIMIT, Embedder};
pub use evidence::check_obstruction;
pub use methods::sat::{Cnf, CnfError, Proof};
pub use problem::constraint::{Condition, Constraint};
pub use problem::instance::{Edge, Instance, InstanceError, MAX_NAMED_PAGES};
pub use problem::outcome::{Best, Obstruction, Outcome, Reason};
pub use problem::rules::{Count, EachPage, Rules};

pub use crate::arrangement::{Arrangement, Pages};
