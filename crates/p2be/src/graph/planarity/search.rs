//! The depth-first search, as a stream of events that needs nothing back from the embedding.

use std::ops::ControlFlow;

use crate::graph::{Array, Buffer, Graph, HalfEdge, Idx, VertexId, index_types};
use crate::parallel::ThreadLimit;

index_types! {
    /// How many tree edges lie above a vertex.
    pub(super) struct Depth;
}

/// In place of a depth, for a vertex that is not on the search path. Both are greater than any depth.
const UNSEEN: Depth = Depth::NONE;
const FINISHED: Depth = Depth(u32::MAX - 1);

/// So many events are handed on at once. The long batch makes up for waking another thread, and the short one
/// spares a small graph the cost of touching more memory.
const LONG_BATCH: usize = 1 << 14;
const SHORT_BATCH: usize = 1 << 9;

#[derive(Clone, Copy)]
pub(super) enum Event {
    /// A back edge, seen from its upper end. The subtree that holds its lower end is finished.
    BackEdge { down: HalfEdge, lower: VertexId, depth: Depth },
    /// The search leaves a vertex.
    Finished { vertex: VertexId, depth: Depth, visit: Visit },
}

impl Event {
    #[inline]
    pub(super) fn vertex(&self) -> VertexId {
        let (Self::BackEdge { lower: vertex, .. } | Self::Finished { vertex, .. }) = *self;
        vertex
    }

    #[inline]
    pub(super) fn edge(&self) -> HalfEdge {
        let (Self::BackEdge { down, .. } | Self::Finished { visit: Visit { down, .. }, .. }) = *self;
        down
    }
}

/// What the search finds out about a vertex.
#[derive(Clone, Copy)]
pub(super) struct Visit {
    /// The tree edge down to it. A vertex at which a search starts has none.
    pub(super) down: HalfEdge,
    /// The least depth that an edge reaches from its subtree.
    pub(super) lowpoint: Depth,
    /// Its edges to ancestors, the tree edge included, and its back edges from descendants.
    pub(super) edges_up: u32,
    pub(super) back_edges_down: u32,
}

impl Visit {
    fn through(down: HalfEdge) -> Self {
        Self { down, lowpoint: Depth::NONE, edges_up: 0, back_edges_down: 0 }
    }
}

/// It has cache lines of its own, since another thread may be writing next to it.
#[derive(Default)]
#[repr(align(128))]
pub(super) struct Search {
    /// The tree edges, each seen from above and listed after all that lie below it.
    pub(super) tree: Buffer<HalfEdge>,
    depth: Array<VertexId, Depth>,
    /// The ancestors of the current vertex.
    path: Array<Depth, Visit>,
    events: Buffer<Event>,
    batch: usize,
}

/// Takes a batch of events, and may leave another vector in its place. It breaks to end the search.
pub(super) type Listener<'a> = dyn FnMut(&mut Vec<Event>) -> ControlFlow<()> + 'a;

impl Search {
    pub(super) fn run(
        &mut self,
        graph: &Graph,
        threads: ThreadLimit,
        listener: &mut Listener,
    ) -> ControlFlow<()> {
        self.batch = if threads.0 < 2 { SHORT_BATCH } else { LONG_BATCH };
        self.depth.reset(graph.vertex_count(), UNSEEN);
        self.tree.restart(graph.vertex_count());
        self.path.restart(graph.vertex_count());
        self.events.clear();
        for start in graph.vertices() {
            if self.depth[start] == UNSEEN && !is_trivial(graph, start) {
                self.search_from(graph, start, listener)?;
            }
        }
        self.depth.release();
        self.path.release();
        listener(&mut self.events)
    }

    pub(super) fn release(&mut self) {
        self.tree.release();
        self.depth.release();
        self.path.release();
    }

    fn search_from(&mut self, graph: &Graph, start: VertexId, listener: &mut Listener) -> ControlFlow<()> {
        let mut vertex = start;
        let mut visit = Visit::through(HalfEdge::NONE);
        let mut half = graph.first(start);
        self.depth[start] = Depth::FIRST;
        loop {
            if self.events.len() >= self.batch {
                listener(&mut self.events)?;
                self.events.clear();
            }
            let depth = self.path.end();
            if half == HalfEdge::NONE {
                self.depth[vertex] = FINISHED;
                self.events.push(Event::Finished { vertex, depth, visit });
                let Some(above) = self.path.pop() else { return ControlFlow::Continue(()) };
                self.tree.push(visit.down);
                vertex = graph.tail(visit.down);
                half = graph.sibling(visit.down);
                visit = Visit { lowpoint: above.lowpoint.min(visit.lowpoint), ..above };
                continue;
            }
            let head = graph.head(half);
            let reached = self.depth[head];
            graph.prefetch(graph.first(head));
            graph.prefetch(graph.sibling(half));
            if reached == UNSEEN {
                self.path.push(std::mem::replace(&mut visit, Visit::through(half)));
                self.depth[head] = depth + 1;
                vertex = head;
                half = graph.first(head);
                continue;
            }
            // Whether an edge leads up or down is a coin toss, so it is counted and listed without a branch.
            let leads_down = reached == FINISHED;
            visit.lowpoint = visit.lowpoint.min(reached);
            visit.edges_up += u32::from(!leads_down);
            visit.back_edges_down += u32::from(leads_down);
            self.events.push_if(leads_down, Event::BackEdge { down: half, lower: head, depth });
            half = graph.sibling(half);
        }
    }
}

/// Whether the component of `v` has at most one edge, and so nothing to embed.
#[inline]
fn is_trivial(graph: &Graph, v: VertexId) -> bool {
    let is_alone = |half| graph.sibling(half) == HalfEdge::NONE;
    graph.first(v).some().is_none_or(|half| is_alone(half) && is_alone(graph.first(graph.head(half))))
}
