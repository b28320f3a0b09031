//! The SAT solver.

pub(crate) mod literal;
