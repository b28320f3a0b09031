//! Clustered planarity with any clusters.

mod check;
mod embedding;
mod end;
mod graph;
mod instance;
mod obstruction;
mod skeletons;
mod tree;

pub use check::{EmbeddingError, check_embedding};
pub use embedding::Embedding;
pub use end::End;
pub use instance::Instance;

pub use crate::limits::MAX_BORDER_CROSSINGS;
