//! Checkers, written from the definitions. They read an instance and share no code with the engines.

mod exhaustive;
mod order;

pub(crate) use exhaustive::has_order;
pub use order::{OrderError, check_order};
pub(crate) use order::{check_page, places};
