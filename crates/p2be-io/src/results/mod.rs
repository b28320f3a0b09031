//! Results as JSON: writing them, and checking saved ones.

mod json;
mod report;
mod saved;
mod verify;

pub use report::Report;
pub use saved::Saved;
pub use verify::Verdict;
