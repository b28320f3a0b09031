//! Where an edge ends.

use crate::Vertex;

/// An end of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum End {
    /// At a vertex.
    Vertex(Vertex),
    /// On the border of the cluster with this index. That counts as an edge to a leaf of its own, just across
    /// the border.
    Cluster(u32),
}

impl From<Vertex> for End {
    fn from(vertex: Vertex) -> Self {
        Self::Vertex(vertex)
    }
}
