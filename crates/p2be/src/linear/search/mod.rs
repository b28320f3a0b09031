//! The search for a layout, or for the fewest pages. [`driver`] names the methods in the order in which they run.
//!
//! The instance is cut into independent parts. Layouts lower the number of pages from above, and obstructions raise it
//! from below, until the two [bounds] meet.

mod any_pages;
mod bounds;
mod driver;
mod exact_cases;
mod improvers;
mod shifting;
mod starts;
mod tasks;

pub(super) use bounds::{Bounds, Task};
pub(super) use driver::{Options, decide, search, search_shifting, starts};
