//! The answer.

use super::embed::Map;
use super::{Instance, Layout, Obstruction};
use crate::Vertex;
use crate::graph::{Array, Graph, Idx, Lists, VertexId, places};

/// Whether an instance is c-planar, with the evidence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    embedding: Option<Embedding>,
    obstruction: Option<Obstruction>,
}

impl Outcome {
    pub(super) fn yes(embedding: Embedding) -> Self {
        Self { embedding: Some(embedding), obstruction: None }
    }

    pub(super) fn no(obstruction: Option<Obstruction>) -> Self {
        Self { embedding: None, obstruction }
    }

    /// The outcome for `instance`, from that for a renumbered copy. It must have no layout.
    pub(super) fn restored(self, instance: &Instance, original: &Array<Vertex, Vertex>) -> Self {
        let restored = |found: Obstruction| {
            Obstruction::new(
                instance,
                found.edges().iter().map(|&(u, v)| [original[u], original[v]]).collect(),
            )
        };
        Self {
            embedding: self.embedding.map(|embedding| embedding.restored(original)),
            obstruction: self.obstruction.map(restored),
        }
    }

    /// Whether the graph can be drawn without crossings, each cluster in a region of its own.
    pub fn is_c_planar(&self) -> bool {
        self.embedding.is_some()
    }

    /// On "yes", how. It has passed [`check_embedding`](super::check_embedding).
    pub fn embedding(&self) -> Option<&Embedding> {
        self.embedding.as_ref()
    }

    /// On "no", the edges that show why, unless [`Solver::explain`](crate::Solver::explain) was turned off.
    pub fn obstruction(&self) -> Option<&Obstruction> {
        self.obstruction.as_ref()
    }
}

/// A planar embedding together with the curve that divides the clusters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Embedding {
    rotations: Lists<VertexId, Vertex>,
    boundary: Vec<(Vertex, Vertex)>,
    layout: Option<Layout>,
}

impl Embedding {
    pub(super) fn new(graph: &Graph, map: &Map, layout: Option<Layout>) -> Self {
        let boundary =
            map.boundary.iter().map(|&half| (graph.tail(half).get(), graph.head(half).get())).collect();
        Self { rotations: map.rotations.map(|half| graph.head(half).get()), boundary, layout }
    }

    fn restored(mut self, original: &Array<Vertex, Vertex>) -> Self {
        for w in self.rotations.items_mut() {
            *w = original[*w];
        }
        let mut rotations = Lists::default();
        rotations.restart(original.count(), self.rotations.items().count());
        for number in places(original) {
            rotations.add_copy(&self.rotations, self.rotations.range(VertexId::new(number)));
        }
        let boundary = self.boundary.into_iter().map(|(u, v)| (original[u], original[v])).collect();
        Self { rotations, boundary, layout: None }
    }

    /// The neighbours of `vertex`, clockwise. Empty if there is no such vertex.
    pub fn rotation(&self, vertex: Vertex) -> &[Vertex] {
        if vertex < self.rotations.count() { &self.rotations[VertexId::new(vertex)] } else { &[] }
    }

    /// The edges between the clusters, each with its end in cluster 1 first, in the order in which the
    /// dividing curve meets them when it has cluster 1 on its left.
    pub fn boundary(&self) -> &[(Vertex, Vertex)] {
        &self.boundary
    }

    /// A drawing of this embedding, if [`Solver::layout`](crate::Solver::layout) asked for one.
    pub fn layout(&self) -> Option<&Layout> {
        self.layout.as_ref()
    }
}
