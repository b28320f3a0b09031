//! What is to be drawn: a clustered graph, with the sizes of its boxes and labels.

use super::geometry::{Direction, Size};
use crate::Error;
use crate::nested::{self, End};

/// That of a vertex which was given none.
const USUAL_SIZE: Size = [54, 36];

/// A graph with a tree of clusters, in which repeated edges and loops are kept.
#[derive(Clone, Debug)]
pub struct Instance {
    graph: nested::Instance,
    edges: Vec<(End, End)>,
    vertex_sizes: Vec<Size>,
    title_sizes: Vec<Option<Size>>,
    label_sizes: Vec<Option<Size>>,
    arrows: Vec<bool>,
    direction: Direction,
}

impl Instance {
    /// As [`nested::Instance::new`]. Each vertex is 54 by 36, and there is no title, label or arrow.
    ///
    /// # Errors
    ///
    /// The same.
    pub fn new<E: Into<End>>(
        parents: impl IntoIterator<Item = Option<u32>>,
        homes: impl IntoIterator<Item = Option<u32>>,
        edges: impl IntoIterator<Item = (E, E)>,
    ) -> Result<Self, Error> {
        let edges = edges.into_iter().take(crate::MAX_EDGES + 1);
        let edges: Vec<(End, End)> = edges.map(|(u, v)| (u.into(), v.into())).collect();
        Ok(Self {
            graph: nested::Instance::new(parents, homes, edges.iter().copied())?,
            edges,
            vertex_sizes: Vec::new(),
            title_sizes: Vec::new(),
            label_sizes: Vec::new(),
            arrows: Vec::new(),
            direction: Direction::default(),
        })
    }

    /// Sets the least sizes of the first vertices.
    #[must_use]
    pub fn vertex_sizes(self, sizes: impl IntoIterator<Item = Size>) -> Self {
        Self { vertex_sizes: sizes.into_iter().take(self.graph.vertex_count()).collect(), ..self }
    }

    /// Sets the sizes of the titles of the first clusters.
    #[must_use]
    pub fn title_sizes(self, sizes: impl IntoIterator<Item = Option<Size>>) -> Self {
        Self { title_sizes: sizes.into_iter().take(self.graph.parents().len()).collect(), ..self }
    }

    /// Sets the sizes of the labels of the first edges.
    #[must_use]
    pub fn label_sizes(self, sizes: impl IntoIterator<Item = Option<Size>>) -> Self {
        Self { label_sizes: sizes.into_iter().take(self.edges.len()).collect(), ..self }
    }

    /// Sets which of the first edges should run in `direction`, from their first end to their second.
    #[must_use]
    pub fn arrows(self, direction: Direction, arrows: impl IntoIterator<Item = bool>) -> Self {
        Self { arrows: arrows.into_iter().take(self.edges.len()).collect(), direction, ..self }
    }

    /// The clustered graph, without its repeated edges and loops.
    pub fn graph(&self) -> &nested::Instance {
        &self.graph
    }

    /// The edges as they were given.
    pub fn edges(&self) -> &[(End, End)] {
        &self.edges
    }

    pub(super) fn vertex_size(&self, vertex: u32) -> Size {
        self.vertex_sizes.get(vertex as usize).copied().unwrap_or(USUAL_SIZE)
    }

    pub(super) fn title_size(&self, cluster: u32) -> Option<Size> {
        self.title_sizes.get(cluster as usize).copied().flatten()
    }

    pub(super) fn label_size(&self, edge: u32) -> Option<Size> {
        self.label_sizes.get(edge as usize).copied().flatten()
    }

    pub(super) fn is_arrow(&self, edge: u32) -> bool {
        self.arrows.get(edge as usize) == Some(&true)
    }

    pub(super) fn direction(&self) -> Direction {
        self.direction
    }
}
