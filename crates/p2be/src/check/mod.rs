//! Checkers, written from the definitions. They read an instance and share no code with the engines.

mod order;

pub use order::{OrderError, check_order};
pub(crate) use order::{check_page, places};
