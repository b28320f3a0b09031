//! What makes a "no" convincing: a small obstruction, and a proof that it is one.

mod prove;
mod shrink;

pub use prove::check_obstruction;
pub(super) use prove::prove;
pub(super) use shrink::{shrink, small};
