//! What the checkers of several problems share. None of it uses `graph/`, on which the engines are built.

mod planar;
mod presence;
mod shape;
mod simple;

pub(crate) use planar::is_planar;
pub use presence::ObstructionError;
pub(crate) use presence::all_present;
pub(crate) use shape::Shape;
pub(crate) use simple::SimpleGraph;
