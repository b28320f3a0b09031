//! Diagrams of any clustered graph.

mod check;
mod geometry;
mod instance;
mod map;
mod parts;
mod planarize;
mod flow;
mod shape;
mod tension;
mod compact;

pub use check::{DiagramError, check_diagram};
pub use geometry::{Diagram, Direction, Point, Rectangle, Size};
pub use instance::Instance;
