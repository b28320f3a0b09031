//! Checkers, written from the definitions. They read an instance and share no code with the engines.

mod embedding;
mod exhaustive;
mod layout;
mod order;

pub use embedding::{EmbeddingError, check_embedding};
pub(crate) use exhaustive::has_order;
pub use layout::{LayoutError, check_layout};
pub use order::{OrderError, check_order};
pub(crate) use order::{check_page, places};
