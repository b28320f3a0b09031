//! The search for the fewest crossings.

mod given;

pub use given::{BestOrder, Minimizer, count_crossings};
