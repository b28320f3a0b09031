//! Parts of a graph side by side in another, each with *copies* of the vertices that it needs.

use super::{Array, Graph, Idx, VertexId};

pub(crate) struct Copies {
    /// The last copy that was made of each vertex.
    latest: Array<VertexId, VertexId>,
}

impl Copies {
    pub(crate) fn new(whole: &Graph) -> Self {
        Self { latest: Array::filled(whole.vertex_count(), VertexId::NONE) }
    }

    /// The copy of `v` in the last of the `parts`, whose vertices begin at `start`. If there is none yet, it
    /// is made, and its `original` is recorded.
    #[inline]
    pub(crate) fn of(
        &mut self,
        v: VertexId,
        start: VertexId,
        parts: &mut Graph,
        original: &mut Array<VertexId, VertexId>,
    ) -> VertexId {
        if self.latest[v] == VertexId::NONE || self.latest[v] < start {
            self.latest[v] = parts.add_vertex();
            original.push(v);
        }
        self.latest[v]
    }
}
