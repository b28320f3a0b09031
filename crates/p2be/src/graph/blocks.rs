//! Blocks: the maximal subgraphs without a cut vertex. A bridge is a block; an isolated vertex is none.

use super::{Array, BlockId, Graph, HalfEdge, Idx, Lists, Place, Preorder, VertexId};
use crate::Vertex;

pub(crate) struct Blocks {
    /// The edges of each block, in the order in which the search left them.
    edges: Lists<BlockId, HalfEdge>,
    /// How many connected components there are, isolated vertices included.
    pub(crate) components: u32,
}

/// A tree edge on the search path.
#[derive(Clone, Copy)]
struct Descent {
    /// Its place among the edges of unfinished blocks.
    place: Place,
    /// The lowpoint of its tail so far.
    lowpoint: Preorder,
}

impl Blocks {
    /// Hopcroft and Tarjan's search. O(n + m).
    pub(crate) fn of(graph: &Graph) -> Self {
        let mut blocks = Self { edges: Lists::default(), components: 0 };
        blocks.edges.restart(0, graph.edge_count());
        let mut number = Array::filled(graph.vertex_count(), Preorder::NONE);
        let mut next_number = Preorder::FIRST;
        // The edges of unfinished blocks.
        let mut open = Array::<Place, HalfEdge>::default();
        let mut path = Vec::<Descent>::new();
        for root in graph.vertices() {
            if number[root] != Preorder::NONE {
                continue;
            }
            blocks.components += 1;
            number[root] = next_number;
            next_number += 1;
            let mut v = root;
            let mut half = graph.first(root);
            let mut lowpoint = Preorder::NONE;
            loop {
                if half == HalfEdge::NONE {
                    let Some(Descent { place, lowpoint: above }) = path.pop() else { break };
                    let down = open[place];
                    v = graph.tail(down);
                    half = graph.sibling(down);
                    if lowpoint >= number[v] {
                        for half in open.drain(place.index()..) {
                            blocks.edges.push(half);
                        }
                        blocks.edges.close();
                    }
                    lowpoint = lowpoint.min(above);
                    continue;
                }
                let w = graph.head(half);
                if number[w] == Preorder::NONE {
                    path.push(Descent { place: open.add(half), lowpoint });
                    number[w] = next_number;
                    next_number += 1;
                    v = w;
                    half = graph.first(w);
                    lowpoint = Preorder::NONE;
                    continue;
                }
                let is_way_back = path.last().is_some_and(|down| open[down.place] == half.twin());
                if number[w] < number[v] && !is_way_back {
                    open.push(half);
                    lowpoint = lowpoint.min(number[w]);
                }
                half = graph.sibling(half);
            }
        }
        blocks
    }

    pub(crate) fn count(&self) -> u32 {
        self.edges.count()
    }

    /// Blocks are numbered from the bottom up: the reverse of [`Self::top_down`].
    pub(crate) fn edges(&self, block: BlockId) -> &[HalfEdge] {
        &self.edges[block]
    }

    /// The edges of each block. The tail of a block's first half-edge is its *head*: the only one of its
    /// vertices that can lie in an earlier block.
    pub(crate) fn top_down(&self) -> impl DoubleEndedIterator<Item = &[HalfEdge]> + Clone {
        self.edges.iter().rev()
    }
}

/// Some edges of a graph as a graph of their own. One of these serves for many in turn.
pub(crate) struct Subgraph {
    /// Its edge `i` is the `i`-th that was given, with the tail as its first end.
    pub(crate) graph: Graph,
    /// What the whole graph calls each vertex. They are numbered as they appear.
    pub(crate) vertices: Array<VertexId, VertexId>,
    local: Array<VertexId, VertexId>,
}

impl Subgraph {
    pub(crate) fn within(whole: &Graph) -> Self {
        Self {
            graph: Graph::default(),
            vertices: Array::default(),
            local: Array::filled(whole.vertex_count(), VertexId::NONE),
        }
    }

    /// Takes time in proportion to the edges given, not to the whole graph.
    pub(crate) fn select(&mut self, whole: &Graph, edges: &[HalfEdge]) {
        for v in self.vertices.drain(..) {
            self.local[v] = VertexId::NONE;
        }
        self.graph.restart(0, edges.len() as u32);
        for &half in edges {
            let u = self.include(whole.tail(half));
            let v = self.include(whole.head(half));
            self.graph.add_edge(u, v);
        }
    }

    /// The subgraph's name for a vertex of the whole graph, which is added if it is new.
    #[inline]
    fn include(&mut self, v: VertexId) -> VertexId {
        if self.local[v] == VertexId::NONE {
            self.local[v] = self.graph.add_vertex();
            self.vertices.push(v);
        }
        self.local[v]
    }
}

/// Merges cyclic orders of the blocks into one order of all vertices. Each block is turned so that its head
/// comes first, and goes right after the head, where it is nested under all arcs that pass. So arcs of
/// different blocks never cross.
pub(crate) struct MergedOrder {
    next: Array<VertexId, VertexId>,
    follows: Array<VertexId, bool>,
}

impl MergedOrder {
    pub(crate) fn new(vertex_count: u32) -> Self {
        Self {
            next: Array::filled(vertex_count, VertexId::NONE),
            follows: Array::filled(vertex_count, false),
        }
    }

    /// Adds a block by an order of its own vertices, taken as an instance. Blocks must come
    /// [top down](Blocks::top_down).
    pub(crate) fn add(&mut self, block: &Subgraph, order: &[Vertex]) {
        let head = order.iter().position(|&v| v == 0).unwrap_or(0);
        self.insert(order, head, |v| block.vertices[VertexId::new(v)]);
    }

    /// Whether a vertex is in an order that has been added.
    #[cfg(feature = "linear")]
    pub(crate) fn has(&self, vertex: VertexId) -> bool {
        self.follows[vertex] || self.next[vertex] != VertexId::NONE
    }

    /// Turns `order` so that the vertex in the place `head` is first, and puts the others right after that.
    pub(crate) fn insert(&mut self, order: &[Vertex], head: usize, in_whole: impl Fn(Vertex) -> VertexId) {
        let mut last = in_whole(order[head]);
        for &v in order[head + 1..].iter().chain(&order[..head]) {
            let v = in_whole(v);
            self.next[v] = std::mem::replace(&mut self.next[last], v);
            self.follows[v] = true;
            last = v;
        }
    }

    pub(crate) fn finish(&self) -> Vec<Vertex> {
        let component = |root: VertexId| std::iter::successors(Some(root), |&v| self.next[v].some());
        self.next.indices().filter(|&v| !self.follows[v]).flat_map(component).map(VertexId::get).collect()
    }
}
