//! The checkers. They read the instance, and use nothing of the methods.

mod arrangement;
mod fault;
mod proofs;
mod refutation;
mod textbook;

pub use arrangement::{ArrangementError, check_arrangement, count_conflicts};
pub use fault::RefutationError;
pub use refutation::check_refutation;
