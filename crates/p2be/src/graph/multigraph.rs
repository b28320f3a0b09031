//! Loop-free multigraphs whose edges have an identity.

use super::{Array, EdgeId, Idx, VertexId, index_types};
use crate::Vertex;

index_types! {
    /// An edge seen from one of its ends, its *tail*. Edge `e` has the half-edges `2e` and `2e + 1`.
    pub(crate) struct HalfEdge;
}

impl HalfEdge {
    /// The half of `edge` whose tail is its first (0) or second (1) end.
    #[inline]
    pub(crate) fn of(edge: EdgeId, end: usize) -> Self {
        Self(2 * edge.get() + end as u32)
    }

    #[inline]
    pub(crate) fn twin(self) -> Self {
        Self(self.0 ^ 1)
    }

    #[inline]
    pub(crate) fn edge(self) -> EdgeId {
        EdgeId::new(self.0 >> 1)
    }

    /// Which end of its edge the tail is.
    #[inline]
    pub(crate) fn end(self) -> usize {
        (self.0 & 1) as usize
    }

    /// This half for end 0, and its twin for end 1.
    #[inline]
    pub(crate) fn seen_from(self, end: usize) -> Self {
        Self(self.0 ^ end as u32)
    }
}

/// Both halves of an edge.
#[inline]
pub(crate) fn halves(edge: EdgeId) -> [HalfEdge; 2] {
    [0, 1].map(|end| HalfEdge::of(edge, end))
}

#[derive(Clone, Copy, Debug)]
struct Arc {
    head: VertexId,
    /// The next half-edge with the same tail.
    sibling: HalfEdge,
}

/// Vertices and edges are numbered from 0 in the order in which they were added.
#[derive(Clone, Debug, Default)]
pub(crate) struct Graph {
    first: Array<VertexId, HalfEdge>,
    arcs: Array<HalfEdge, Arc>,
}

impl Graph {
    pub(crate) fn new(vertex_count: u32, edges: impl IntoIterator<Item = [VertexId; 2]>) -> Self {
        let edges = edges.into_iter();
        let mut graph = Self::default();
        graph.restart(vertex_count, edges.size_hint().0 as u32);
        edges.for_each(|[u, v]| {
            graph.add_edge(u, v);
        });
        graph
    }

    /// The graph of an instance's edges. Each vertex keeps its number.
    pub(crate) fn from_pairs(vertex_count: u32, pairs: impl IntoIterator<Item = [Vertex; 2]>) -> Self {
        Self::new(vertex_count, pairs.into_iter().map(|pair| pair.map(VertexId::new)))
    }

    /// Makes this a graph without edges that has room for `edge_capacity` of them.
    pub(crate) fn restart(&mut self, vertex_count: u32, edge_capacity: u32) {
        self.first.reset(vertex_count, HalfEdge::NONE);
        self.arcs.restart(2 * edge_capacity);
    }

    pub(crate) fn release(&mut self) {
        self.first.release();
        self.arcs.release();
    }

    pub(crate) fn add_vertex(&mut self) -> VertexId {
        self.first.add(HalfEdge::NONE)
    }

    /// Adds an edge and returns its half at `u`.
    #[inline]
    pub(crate) fn add_edge(&mut self, u: VertexId, v: VertexId) -> HalfEdge {
        debug_assert_ne!(u, v);
        let half = self.arcs.end();
        let at_u = Arc { head: v, sibling: std::mem::replace(&mut self.first[u], half) };
        let at_v = Arc { head: u, sibling: std::mem::replace(&mut self.first[v], half.twin()) };
        self.arcs.extend_from_slice(&[at_u, at_v]);
        half
    }

    pub(crate) fn vertex_count(&self) -> u32 {
        self.first.count()
    }

    pub(crate) fn edge_count(&self) -> u32 {
        self.arcs.count() / 2
    }

    #[inline]
    pub(crate) fn head(&self, half: HalfEdge) -> VertexId {
        self.arcs[half].head
    }

    #[inline]
    pub(crate) fn tail(&self, half: HalfEdge) -> VertexId {
        self.head(half.twin())
    }

    #[inline]
    pub(crate) fn ends(&self, edge: EdgeId) -> [VertexId; 2] {
        [0, 1].map(|end| self.tail(HalfEdge::of(edge, end)))
    }

    /// The ends of an edge as [`Self::from_pairs`] takes them.
    #[inline]
    pub(crate) fn pair(&self, edge: EdgeId) -> [Vertex; 2] {
        self.ends(edge).map(VertexId::get)
    }

    /// The first half-edge at `v`, or none.
    #[inline]
    pub(crate) fn first(&self, v: VertexId) -> HalfEdge {
        self.first[v]
    }

    /// The next half-edge with the same tail, or none.
    #[inline]
    pub(crate) fn sibling(&self, half: HalfEdge) -> HalfEdge {
        self.arcs[half].sibling
    }

    /// Starts loading a half-edge into the cache. It may be none.
    #[inline]
    pub(crate) fn prefetch(&self, half: HalfEdge) {
        self.arcs.prefetch(half);
    }

    /// The half-edges whose tail is `v`.
    pub(crate) fn leaving(&self, v: VertexId) -> impl Iterator<Item = HalfEdge> + Clone {
        std::iter::successors(self.first(v).some(), |&half| self.sibling(half).some())
    }

    pub(crate) fn vertices(&self) -> impl Iterator<Item = VertexId> + Clone + use<> {
        self.first.indices()
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = EdgeId> + Clone + use<> {
        EdgeId::all(self.edge_count())
    }

    /// The edge that will be added next.
    pub(crate) fn next_edge(&self) -> EdgeId {
        self.arcs.end().edge()
    }

    pub(crate) fn half_edges(&self) -> impl Iterator<Item = HalfEdge> + Clone + use<> {
        self.arcs.indices()
    }
}
