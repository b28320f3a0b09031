//! The SAT solver, for every method that needs one. The checkers use its library by themselves.

mod counting;
pub(crate) mod literal;
mod solver;

pub(crate) use solver::{CLAUSE_WORK, Propagator, Solver};
