//! An instance in which each thread is as short as it can be without changing any answer.
//!
//! What matters of a thread is the colour at each end, whether it has one colour throughout, and whether it
//! is a single edge, since only that can be a chord. So it becomes one of R, RR, RB and RBR, or their duals.

use crate::graph::threads::threads;
use crate::graph::{Array, EdgeId, Graph, Idx, ThreadId};
use crate::{Edge, Error, Instance, Page, Vertex};

pub(super) struct Thread {
    pub(super) ends: [Vertex; 2],
    /// The colours of its edges in the kernel, from the first end on.
    pub(super) colors: Vec<Page>,
    load: Load,
}

/// What a thread stands for: the first and last of a list of original edges, and whether those are known to
/// be needed. A needed edge stays needed as others go.
#[derive(Clone, Copy)]
struct Load {
    first: EdgeId,
    last: EdgeId,
    needed: bool,
}

pub(super) struct Kernel {
    /// Their ends are numbered from 0, and the inner vertices come after all of those.
    pub(super) threads: Array<ThreadId, Thread>,
    pub(super) branch_vertices: u32,
    /// The edges, sorted, each with its thread and whether it is the first of that.
    edges: Vec<(Edge, ThreadId, bool)>,
    next_original: Array<EdgeId, EdgeId>,
}

impl Kernel {
    pub(super) fn of(original: &[Edge]) -> Self {
        let load = |edge| Some(Load { first: edge, last: edge, needed: false });
        Self::shorten(original, load, Array::filled(original.len() as u32, EdgeId::NONE))
    }

    /// The kernel of some edges of this one, which must make up whole threads.
    pub(super) fn restricted(self, edges: &[Edge]) -> Self {
        let Self { threads, edges: own, next_original, .. } = self;
        let load = |edge: EdgeId| {
            let (u, v, page) = edges[edge.index()];
            let (_, thread, is_first) =
                own[own.partition_point(|other| other.0 < (u.min(v), u.max(v), page))];
            is_first.then(|| threads[thread].load)
        };
        Self::shorten(edges, load, next_original)
    }

    fn shorten(
        edges: &[Edge],
        load: impl Fn(EdgeId) -> Option<Load>,
        next_original: Array<EdgeId, EdgeId>,
    ) -> Self {
        let vertex_count = edges.iter().map(|&(u, v, _)| u.max(v) + 1).max().unwrap_or(0);
        let graph = Graph::from_pairs(vertex_count, edges.iter().map(|&(u, v, _)| [u, v]));
        let mut kernel =
            Self { threads: Array::default(), branch_vertices: 0, edges: Vec::new(), next_original };
        let mut number = Array::filled(vertex_count, Vertex::NONE);
        for path in threads(&graph).iter() {
            let (first, last) = (path[0], path[path.len() - 1]);
            let ends = [graph.tail(first), graph.head(last)];
            let load = kernel.concatenate(path.iter().filter_map(|half| load(half.edge())));
            // A closed thread is a block by itself, and has an order.
            let Some(load) = load.filter(|_| ends[0] != ends[1]) else { continue };
            let [start, end] = [first, last].map(|half| edges[half.edge().index()].2);
            let changes = path.iter().any(|half| edges[half.edge().index()].2 != start);
            let colors = match path.len() {
                1 => vec![start],
                _ if changes && start == end => vec![start, start.other(), end],
                _ => vec![start, end],
            };
            for v in ends {
                if number[v] == Vertex::NONE {
                    number[v] = kernel.branch_vertices;
                    kernel.branch_vertices += 1;
                }
            }
            let ends = ends.map(|v| number[v]);
            kernel.threads.push(Thread { ends, colors, load });
        }
        kernel.list_edges();
        kernel
    }

    /// Links the lists of original edges into one.
    fn concatenate(&mut self, mut loads: impl Iterator<Item = Load>) -> Option<Load> {
        let mut whole = loads.next()?;
        for load in loads {
            self.next_original[whole.last] = load.first;
            whole.last = load.last;
            whole.needed |= load.needed;
        }
        Some(whole)
    }

    fn list_edges(&mut self) {
        let mut fresh = self.branch_vertices;
        for (index, Thread { ends, colors, .. }) in self.threads.entries() {
            let mut from = ends[0];
            for (step, &color) in colors.iter().enumerate() {
                let to = if step + 1 == colors.len() { ends[1] } else { fresh };
                fresh += u32::from(to == fresh);
                self.edges.push(((from.min(to), from.max(to), color), index, step == 0));
                from = to;
            }
        }
        self.edges.sort_unstable();
    }

    pub(super) fn edges(&self) -> impl Iterator<Item = Edge> + Clone {
        self.edges.iter().map(|&(edge, ..)| edge)
    }

    pub(super) fn without(&self, thread: ThreadId) -> Result<Instance, Error> {
        Instance::from_edges(self.edges.iter().filter(|entry| entry.1 != thread).map(|&(edge, ..)| edge))
    }

    pub(super) fn is_needed(&self, thread: ThreadId) -> bool {
        self.threads[thread].load.needed
    }

    pub(super) fn mark_needed(&mut self, thread: ThreadId) {
        self.threads[thread].load.needed = true;
    }

    /// The places of the original edges that remain.
    pub(super) fn original_edges(&self) -> impl Iterator<Item = usize> {
        self.threads.iter().flat_map(move |Thread { load, .. }| {
            let rest = move |&edge: &EdgeId| (edge != load.last).then(|| self.next_original[edge]);
            std::iter::successors(Some(load.first), rest).map(EdgeId::index)
        })
    }
}
