//! Results as JSON: writing them, and checking saved ones.

mod book;
mod cluster;
mod reasons;
mod report;
mod saved;
mod verify;

pub use book::instance::Book;
pub use cluster::instance::Clustered;
pub use report::Report;
pub use saved::Saved;
pub use verify::Verdict;
