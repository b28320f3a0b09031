//! Loop-free multigraphs whose edges have an identity.

use std::ops::{Index, IndexMut};

use super::{Array, NONE};

/// An edge seen from one of its ends, its *tail*. Edge `e` has the half-edges `2e` and `2e + 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct HalfEdge(pub(crate) u32);

impl HalfEdge {
    pub(crate) const NONE: Self = Self(NONE);

    /// The half of `edge` whose tail is its first (0) or second (1) end.
    #[inline]
    pub(crate) fn of(edge: u32, end: usize) -> Self {
        Self(2 * edge + end as u32)
    }

    #[inline]
    pub(crate) fn twin(self) -> Self {
        Self(self.0 ^ 1)
    }

    #[inline]
    pub(crate) fn edge(self) -> u32 {
        self.0 >> 1
    }

    /// Which end of its edge the tail is.
    #[inline]
    pub(crate) fn end(self) -> usize {
        (self.0 & 1) as usize
    }

    #[inline]
    pub(crate) fn some(self) -> Option<Self> {
        (self != Self::NONE).then_some(self)
    }
}

/// Both halves of an edge.
#[inline]
pub(crate) fn halves(edge: u32) -> [HalfEdge; 2] {
    [0, 1].map(|end| HalfEdge::of(edge, end))
}

impl Default for HalfEdge {
    fn default() -> Self {
        Self::NONE
    }
}

impl<T> Index<HalfEdge> for Array<T> {
    type Output = T;

    #[inline]
    fn index(&self, half: HalfEdge) -> &T {
        &self[half.0]
    }
}

impl<T> IndexMut<HalfEdge> for Array<T> {
    #[inline]
    fn index_mut(&mut self, half: HalfEdge) -> &mut T {
        &mut self[half.0]
    }
}

#[derive(Clone, Copy, Debug)]
struct Arc {
    head: u32,
    /// The next half-edge with the same tail.
    sibling: HalfEdge,
}

/// Vertices and edges are numbered from 0 in the order in which they were added.
#[derive(Clone, Debug, Default)]
pub(crate) struct Graph {
    first: Array<HalfEdge>,
    arcs: Array<Arc>,
}

impl Graph {
    pub(crate) fn new(vertex_count: u32, edges: impl IntoIterator<Item = [u32; 2]>) -> Self {
        let mut graph = Self::default();
        graph.rebuild(vertex_count, edges);
        graph
    }

    /// Like [`Self::new`], in the memory that this graph has.
    pub(crate) fn rebuild(&mut self, vertex_count: u32, edges: impl IntoIterator<Item = [u32; 2]>) {
        let edges = edges.into_iter();
        self.restart(vertex_count, edges.size_hint().0 as u32);
        edges.for_each(|[u, v]| {
            self.add_edge(u, v);
        });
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

    pub(crate) fn add_vertex(&mut self) -> u32 {
        self.first.add(HalfEdge::NONE)
    }

    /// Adds an edge and returns its half at `u`.
    #[inline]
    pub(crate) fn add_edge(&mut self, u: u32, v: u32) -> HalfEdge {
        debug_assert_ne!(u, v);
        let half = HalfEdge(self.arcs.count());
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
    pub(crate) fn head(&self, half: HalfEdge) -> u32 {
        self.arcs[half].head
    }

    #[inline]
    pub(crate) fn tail(&self, half: HalfEdge) -> u32 {
        self.head(half.twin())
    }

    #[inline]
    pub(crate) fn ends(&self, edge: u32) -> [u32; 2] {
        [0, 1].map(|end| self.tail(HalfEdge::of(edge, end)))
    }

    /// The first half-edge at `v`, or none.
    #[inline]
    pub(crate) fn first(&self, v: u32) -> HalfEdge {
        self.first[v]
    }

    /// The next half-edge with the same tail, or none.
    #[inline]
    pub(crate) fn sibling(&self, half: HalfEdge) -> HalfEdge {
        self.arcs[half].sibling
    }

    /// The half-edges whose tail is `v`.
    pub(crate) fn leaving(&self, v: u32) -> impl Iterator<Item = HalfEdge> + Clone {
        std::iter::successors(self.first(v).some(), |&half| self.sibling(half).some())
    }

    pub(crate) fn half_edges(&self) -> impl Iterator<Item = HalfEdge> + Clone + use<> {
        (0..self.arcs.count()).map(HalfEdge)
    }
}
