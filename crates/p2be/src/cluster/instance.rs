//! The question: a graph whose vertices lie in two clusters.

use crate::graph::threads::compact;
use crate::graph::{Array, Graph, Idx, VertexId};
use crate::parallel::ThreadLimit;
use crate::{Error, MAX_VERTICES, Page, Vertex};

/// A point of the grid, as `[x, y]`, with y pointing up.
pub type Point = [i64; 2];

/// One of the two clusters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Cluster {
    /// Cluster 1, drawn above the dividing line.
    First,
    /// Cluster 2, drawn below it.
    Second,
}

impl Cluster {
    /// Both clusters, cluster 1 first.
    pub const BOTH: [Self; 2] = [Self::First, Self::Second];

    /// 0 for cluster 1 and 1 for cluster 2.
    pub fn index(self) -> usize {
        self as usize
    }
}

/// A graph whose vertices lie in two clusters. Either may be empty or disconnected.
///
/// Loops and repeated edges cannot change the answer and are dropped.
#[derive(Clone, Debug)]
pub struct Instance {
    clusters: Vec<Cluster>,
    /// The graph, all on page 1.
    graph: crate::Instance,
}

impl Instance {
    /// The instance that has a vertex for each item of `clusters`, numbered from 0. O(n + m).
    ///
    /// # Errors
    ///
    /// If an edge ends at no vertex, or a limit is exceeded.
    pub fn new(
        clusters: impl IntoIterator<Item = Cluster>,
        edges: impl IntoIterator<Item = (Vertex, Vertex)>,
    ) -> Result<Self, Error> {
        let clusters: Vec<Cluster> = clusters.into_iter().take(MAX_VERTICES + 1).collect();
        let graph = crate::Instance::new(clusters.len(), edges.into_iter().map(|(u, v)| (u, v, Page::Red)))?;
        Ok(Self { clusters, graph })
    }

    /// How many vertices there are.
    pub fn vertex_count(&self) -> usize {
        self.clusters.len()
    }

    /// How many edges there are.
    pub fn edge_count(&self) -> usize {
        self.graph.edge_count()
    }

    /// The cluster of each vertex.
    pub fn clusters(&self) -> &[Cluster] {
        &self.clusters
    }

    /// Each edge once, with its smaller end first.
    pub fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + Clone {
        self.graph.edges().map(|(u, v, _)| (u, v))
    }

    /// How many of the given edges were loops.
    pub fn dropped_loops(&self) -> usize {
        self.graph.dropped_loops()
    }

    /// How many of the given edges repeated an earlier one.
    pub fn dropped_repeats(&self) -> usize {
        self.graph.dropped_repeats()
    }

    /// The graph, with its edges numbered as [`Instance::edges`] lists them.
    pub(super) fn graph(&self) -> Graph {
        self.graph.graph()
    }

    pub(crate) fn cluster(&self, v: Vertex) -> Cluster {
        self.clusters[v as usize]
    }

    pub(crate) fn neighbours(&self, v: Vertex) -> &[Vertex] {
        &self.graph.page(Page::Red)[v]
    }

    /// The cluster of a vertex of [`Self::graph`].
    pub(super) fn cluster_at(&self, v: VertexId) -> Cluster {
        self.cluster(v.get())
    }

    /// Whether two vertices of [`Self::graph`] lie in different clusters.
    pub(super) fn divides(&self, [u, v]: [VertexId; 2]) -> bool {
        self.cluster_at(u) != self.cluster_at(v)
    }

    /// As [`crate::Instance::renumbered`].
    pub(super) fn renumbered(&self, threads: ThreadLimit) -> Option<(Self, Array<Vertex, Vertex>)> {
        let (graph, original) = self.graph.renumbered(threads)?;
        let clusters = original.iter().map(|&v| self.cluster(v)).collect();
        Some((Self { clusters, graph }, original))
    }

    pub(super) fn is_local(&self) -> bool {
        self.graph.is_local
    }

    /// These edges and their ends alone, renumbered.
    pub(super) fn induced_by(&self, mut edges: Vec<(Vertex, Vertex)>) -> Result<Self, Error> {
        let names = compact(edges.iter_mut().flat_map(|(u, v)| [u, v]));
        Self::new(names.into_iter().map(|v| self.cluster(v)), edges)
    }
}
