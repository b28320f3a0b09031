//! The evidence for a "yes".

use super::End;
use crate::Vertex;
use crate::graph::Lists;

/// A planar embedding together with the order in which the edges cross each border.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Embedding {
    rotations: Lists<u32, End>,
    boundaries: Lists<u32, (End, End)>,
}

impl Embedding {
    /// Takes the [rotation](Self::rotation) of each vertex and the [boundary](Self::boundary) of each cluster as
    /// they are. [`check_embedding`](super::check_embedding) tells whether they are right.
    pub fn new(
        rotations: impl IntoIterator<Item = impl IntoIterator<Item = End>>,
        boundaries: impl IntoIterator<Item = impl IntoIterator<Item = (End, End)>>,
    ) -> Self {
        Self { rotations: rotations.into_iter().collect(), boundaries: boundaries.into_iter().collect() }
    }

    /// The other ends of the edges at `vertex`, clockwise. Empty if there is no such vertex.
    pub fn rotation(&self, vertex: Vertex) -> &[End] {
        if vertex < self.rotations.count() { &self.rotations[vertex] } else { &[] }
    }

    /// The edges that cross the border of `cluster` or end on it, clockwise, each with its inner end first. Empty
    /// if there is no such cluster.
    pub fn boundary(&self, cluster: u32) -> &[(End, End)] {
        if cluster < self.boundaries.count() { &self.boundaries[cluster] } else { &[] }
    }
}
