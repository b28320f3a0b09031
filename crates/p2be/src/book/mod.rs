//! Book embedding on two pages, with the page of each edge given.
//!
//! The [crate's overview](crate) has an example. Its root offers the same names.

pub(crate) mod check;
pub(crate) mod confirm;
mod generate;
mod instance;
pub(crate) mod obstruction;
mod outcome;
pub(crate) mod reduction;
pub(crate) mod spqr;

pub use check::{OrderError, check_order};
pub use confirm::{ObstructionError, check_obstruction};
pub use generate::Generator;
pub use instance::{Edge, Instance, MAX_EDGES, MAX_VERTICES, Page, Vertex};
pub use obstruction::{Obstruction, Reason};
pub use outcome::Outcome;
