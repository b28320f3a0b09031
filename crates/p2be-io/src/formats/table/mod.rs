//! Tables: one edge a row, with its two ends and any number of attributes.

mod edges;
mod ends;
mod header;
mod layout;
mod vertices;

pub(crate) use edges::read_edges;
pub(crate) use vertices::read_vertices;
