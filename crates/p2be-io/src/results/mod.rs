//! Results as JSON: writing them, and checking saved ones.

mod json;
mod reasons;
mod report;
mod saved;
mod verify;
mod verify_book;
mod verify_clusters;

pub(crate) use json::Json;
pub use report::Report;
pub use saved::Saved;
pub use verify::Verdict;
