//! A graph as a file gave it, with its names, attributes and groups.

pub(crate) mod attribute;
mod graph;
pub(crate) mod groups;
mod names;

pub use graph::Network;
pub(crate) use graph::{Body, VertexTable};
pub use names::Names;
