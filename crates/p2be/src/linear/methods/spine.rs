//! The order so far, as a list in which a vertex can go beside any other.

use crate::Vertex;
use crate::graph::{Array, Idx, VertexId};

pub(super) struct Spine {
    /// The neighbours to the left and to the right. The list is circular, and begins at `first`.
    beside: Array<VertexId, [VertexId; 2]>,
    first: VertexId,
}

impl Spine {
    pub(super) fn new(vertex_count: u32, first: VertexId) -> Self {
        let mut beside = Array::filled(vertex_count, [VertexId::NONE; 2]);
        beside[first] = [first; 2];
        Self { beside, first }
    }

    #[inline]
    pub(super) fn has(&self, vertex: VertexId) -> bool {
        self.beside[vertex][0] != VertexId::NONE
    }

    /// Puts vertices one after another, going away from `anchor`. Returns the last.
    pub(super) fn extend(
        &mut self,
        mut anchor: VertexId,
        is_rightwards: bool,
        vertices: impl IntoIterator<Item = VertexId>,
    ) -> VertexId {
        let side = usize::from(is_rightwards);
        for vertex in vertices {
            let beyond = std::mem::replace(&mut self.beside[anchor][side], vertex);
            self.beside[beyond][1 - side] = vertex;
            self.beside[vertex][side] = beyond;
            self.beside[vertex][1 - side] = anchor;
            anchor = vertex;
        }
        anchor
    }

    pub(super) fn order(&self) -> Vec<Vertex> {
        let next = |&vertex: &VertexId| Some(self.beside[vertex][1]).filter(|&next| next != self.first);
        std::iter::successors(Some(self.first), next).map(VertexId::get).collect()
    }
}
