//! Book embedding on two pages, with the page of each edge given.
//!
//! The [crate's overview](crate) has an example. Its root offers the same names.

pub(crate) mod check;
pub(crate) mod confirm;
mod engine;
mod generate;
mod instance;
mod obstruction;
mod outcome;
mod reduction;
mod solver;
mod spqr;

pub use check::{OrderError, check_order};
pub use confirm::{ObstructionError, check_obstruction};
pub use engine::Engine;
pub use generate::Generator;
pub use instance::{Edge, Instance, Page};
pub use obstruction::{Obstruction, Reason};
pub use outcome::Outcome;
pub(crate) use solver::Solver;
pub use solver::solve;
