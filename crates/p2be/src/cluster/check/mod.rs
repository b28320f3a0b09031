//! Checkers, written from the definitions. They read an instance and share no code with the solver.

mod agreement;
mod embedding;
mod layout;

pub use agreement::check_layout_shows;
pub(super) use embedding::check_embedding_on;
pub use embedding::{EmbeddingError, check_embedding};
pub use layout::{LayoutError, check_layout};
