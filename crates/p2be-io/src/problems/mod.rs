//! The problems, each with the user's names: one folder for each, behind [`Problem`].

mod book;
mod cluster;
mod clustering;
mod diagram;
mod grouping;
mod kind;
mod linear;
mod lookup;
mod nested;
mod obstruction;
mod problem;
mod report;
mod result;
mod saved;
mod saved_tree;
mod solving;
mod subdivision;
mod verdict;
mod words;

pub use book::{Best, Book, BookAnswer};
pub use cluster::{ClusterAnswer, Clustered, Drawing, Embedding, Line};
pub use clustering::Clustering;
pub use diagram::Diagram;
pub use grouping::Grouping;
pub use kind::Kind;
pub use linear::{Constraints, Linear, LinearOptions, Spine};
pub use nested::{Nested, NestedAnswer};
pub use obstruction::Obstruction;
pub use problem::Problem;
pub use report::Report;
pub use result::Extras;
pub use saved::Saved;
pub use solving::{Observer, Solving};
pub use verdict::Verdict;
