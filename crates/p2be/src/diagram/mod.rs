//! Diagrams of any clustered graph.

mod check;
mod geometry;
mod instance;

pub use check::{DiagramError, check_diagram};
pub use geometry::{Diagram, Direction, Point, Rectangle, Size};
pub use instance::Instance;
