//! Checkers, written from the definition. They use neither `graph/` nor the solver.

mod embedding;
mod nesting;
mod skeletons;

pub use embedding::{EmbeddingError, check_embedding};
pub(crate) use nesting::Nesting;
pub(super) use skeletons::has_nonplanar_skeleton;
