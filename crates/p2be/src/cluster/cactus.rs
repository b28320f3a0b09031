//! The reduction to book embedding.
//!
//! Take a block of one cluster. A vertex of it is *exposed* if an edge to the other cluster can be reached
//! from it without using the block. The other cluster lies in one face of the block, so the block must stay
//! planar with an *apex* joined to its exposed vertices. The order around the apex is then unique up to
//! mirroring, and the boundary of the face that holds the apex, the *outer cycle*, has all that matters.
//!
//! Keeping only outer cycles and bridges leaves a cactus in each cluster. With those of cluster 1 red, those
//! of cluster 2 blue, and a middle vertex on each edge between the clusters, the dividing curve is a spine.
//! An end that has no other such edge serves as the middle itself, since it could slide there.

use super::Instance;
use crate::graph::planarity::Planarity;
use crate::graph::{Array, BlockId, Blocks, Copies, EdgeId, Embedding, Graph, HalfEdge, Idx, VertexId};
use crate::parallel::ThreadLimit;
use crate::{Error, Page, Vertex};

#[derive(Default)]
pub(super) struct Cactus {
    /// The blocks side by side, each with its own *copies* of its vertices, and then its apex if it has one.
    pub(super) blocks: Graph,
    pub(super) embedding: Embedding,
    /// The original of each copy. An apex has none.
    pub(super) original: Array<VertexId, VertexId>,
    /// For each edge of `blocks`, the original of its first half. An edge to an apex has none.
    pub(super) original_edge: Array<EdgeId, HalfEdge>,
    /// Where the copies of each block begin, and then where the last ones end.
    pub(super) starts: Vec<VertexId>,
    /// For each copy on an outer cycle or a needed bridge, the half-edge that follows its outer corner.
    pub(super) outer: Array<VertexId, HalfEdge>,
    /// The edges between the clusters, from their ends in cluster 1.
    between: Vec<HalfEdge>,
    /// For each vertex of the book, the one of those whose middle it is, if any. New vertices come after the graph's.
    pub(super) crossing: Array<Vertex, HalfEdge>,
}

/// A non-planar part of one block and its apex.
pub(super) struct Core {
    pub(super) block: Vec<VertexId>,
    pub(super) edges: Vec<EdgeId>,
    pub(super) joined_to_apex: Vec<VertexId>,
}

impl Cactus {
    /// If some block fails, the error has its core if that is `wanted`. O(n + m).
    pub(super) fn of(
        instance: &Instance,
        graph: &Graph,
        planarity: &mut Planarity,
        threads: ThreadLimit,
        wanted: bool,
    ) -> Result<Self, Option<Core>> {
        let (between, within): (Vec<EdgeId>, Vec<EdgeId>) =
            graph.edges().partition(|&edge| instance.divides(graph.ends(edge)));
        let from_first = |edge| HalfEdge::of(edge, instance.cluster_at(graph.ends(edge)[0]).index());
        let between = between.into_iter().map(from_first).collect();
        let mut cactus = Self { starts: vec![VertexId::FIRST], between, ..Self::default() };
        let entries = cactus.copy_blocks(graph, &within);
        if let Err(failure) = planarity.embed_on(threads, &cactus.blocks, &mut cactus.embedding) {
            if !wanted {
                return Err(None);
            }
            let subgraph = planarity.isolate(&cactus.blocks, failure);
            return Err(Some(cactus.core(&subgraph)));
        }
        cactus.trace_outer_cycles(entries);
        cactus.choose_middles(graph);
        Ok(cactus)
    }

    /// Returns a half-edge of each block with two or more exposed vertices: one towards its apex, or a bridge.
    fn copy_blocks(&mut self, graph: &Graph, within: &[EdgeId]) -> Vec<HalfEdge> {
        let inner = Graph::new(graph.vertex_count(), within.iter().map(|&edge| graph.ends(edge)));
        let blocks = Blocks::of(&inner);
        let mut exits = Exits::count(graph, &self.between, &inner, &blocks);
        let mut copies = Copies::new(graph);
        let mut entries = Vec::new();
        let mut exposed = Vec::new();
        for block in BlockId::all(blocks.count()).rev() {
            let halves = blocks.edges(block);
            let start = self.original.end();
            let mut last = HalfEdge::NONE;
            for &half in halves {
                let u = copies.of(inner.tail(half), start, &mut self.blocks, &mut self.original);
                let v = copies.of(inner.head(half), start, &mut self.blocks, &mut self.original);
                last = self.blocks.add_edge(u, v);
                self.original_edge.push(HalfEdge::of(within[half.edge().index()], half.end()));
            }
            let head = inner.tail(halves[0]);
            exposed.clear();
            for copy in VertexId::within(start..self.original.end()) {
                let v = self.original[copy];
                exits.in_component[v] = exits.in_component[head];
                let is_exposed = if v == head {
                    exits.in_component[v] > exits.below_head[block]
                } else {
                    exits.below[v] > 0
                };
                if is_exposed {
                    exposed.push(copy);
                }
            }
            if exposed.len() > 1 {
                let is_bridge = halves.len() == 1;
                entries.push(if is_bridge { last } else { self.add_apex(&exposed) });
            }
            self.starts.push(self.original.end());
        }
        entries
    }

    /// Returns a half-edge towards the new apex.
    fn add_apex(&mut self, exposed: &[VertexId]) -> HalfEdge {
        let apex = self.blocks.add_vertex();
        self.original.push(VertexId::NONE);
        let mut last = HalfEdge::NONE;
        for &copy in exposed {
            last = self.blocks.add_edge(copy, apex);
            self.original_edge.push(HalfEdge::NONE);
        }
        last
    }

    /// Walks around the face of each entry, as it is without the apex.
    fn trace_outer_cycles(&mut self, entries: Vec<HalfEdge>) {
        self.outer.reset(self.original.count(), HalfEdge::NONE);
        for entry in entries {
            let mut half = if self.is_original(entry) { entry } else { self.after(entry) };
            while self.outer[self.blocks.tail(half)] == HalfEdge::NONE {
                self.outer[self.blocks.tail(half)] = half;
                half = self.after(half.twin());
            }
        }
    }

    fn choose_middles(&mut self, graph: &Graph) {
        let exits = exits_at(graph, &self.between);
        self.crossing.reset(graph.vertex_count(), HalfEdge::NONE);
        for &half in &self.between {
            match graph.ends(half.edge()).into_iter().find(|&end| exits[end] == 1) {
                Some(end) => self.crossing[end.get()] = half,
                None => self.crossing.push(half),
            }
        }
    }

    /// Each edge between the clusters, after its middle.
    pub(super) fn middles(&self) -> impl Iterator<Item = (Vertex, HalfEdge)> {
        self.crossing.entries().filter_map(|(middle, half)| Some((middle, half.some()?)))
    }

    pub(super) fn is_original(&self, half: HalfEdge) -> bool {
        self.original_edge[half.edge()] != HalfEdge::NONE
    }

    /// The next half-edge in the rotation, passing over one to the apex.
    pub(super) fn after(&self, half: HalfEdge) -> HalfEdge {
        let next = self.embedding.next[half];
        if self.is_original(next) { next } else { self.embedding.next[next] }
    }

    fn core(&self, subgraph: &[EdgeId]) -> Core {
        let block = self.starts.partition_point(|&start| start <= self.blocks.ends(subgraph[0])[0]);
        let originals = &self.original[self.starts[block - 1]..self.starts[block]];
        let mut core = Core {
            block: originals.iter().copied().filter(|&v| v != VertexId::NONE).collect(),
            edges: Vec::new(),
            joined_to_apex: Vec::new(),
        };
        for &edge in subgraph {
            match self.original_edge[edge].some() {
                Some(half) => core.edges.push(half.edge()),
                None => core.joined_to_apex.push(self.original[self.blocks.ends(edge)[0]]),
            }
        }
        core
    }

    /// The instance that has an order exactly when the graph is c-planar.
    pub(super) fn book(
        &self,
        instance: &Instance,
        graph: &Graph,
        threads: ThreadLimit,
    ) -> Result<crate::Instance, Error> {
        let within = self.outer.iter().filter_map(|half| half.some()).map(|half| {
            let [u, v] = self.blocks.ends(half.edge()).map(|copy| self.original[copy]);
            (u.get(), v.get(), Page::BOTH[instance.cluster_at(u).index()])
        });
        // Where the middle is an end, one half is a loop, and is dropped.
        let halves = |(middle, half): (Vertex, HalfEdge)| {
            [(graph.tail(half).get(), middle, Page::Red), (middle, graph.head(half).get(), Page::Blue)]
        };
        let mut book = crate::Instance::with_threads(
            self.crossing.len(),
            within.chain(self.middles().flat_map(halves)),
            threads.0,
        )?;
        book.is_local = instance.is_local();
        Ok(book)
    }
}

/// How many *exits*, ends of edges between the clusters, lie in parts of the tree of blocks.
struct Exits {
    /// At each vertex, and in the blocks below it.
    below: Array<VertexId, u32>,
    /// At or below the vertices of each block, its head aside.
    below_head: Array<BlockId, u32>,
    /// In the component of each vertex. At first this is right only at the roots; the caller hands it down.
    in_component: Array<VertexId, u32>,
}

impl Exits {
    /// `inner` is `graph` without the edges `between` the clusters, and `blocks` are its blocks.
    fn count(graph: &Graph, between: &[HalfEdge], inner: &Graph, blocks: &Blocks) -> Self {
        let mut below = exits_at(graph, between);
        let mut counted = Array::filled(graph.vertex_count(), false);
        let mut below_head = Array::default();
        for halves in blocks.top_down().rev() {
            let head = inner.tail(halves[0]);
            let mut total = 0;
            for &half in halves {
                let v = inner.head(half);
                if v != head && !counted[v] {
                    counted[v] = true;
                    total += below[v];
                }
            }
            below[head] += total;
            below_head.push(total);
        }
        Self { in_component: below.clone(), below, below_head }
    }
}

/// How many of the edges `between` the clusters end at each vertex.
fn exits_at(graph: &Graph, between: &[HalfEdge]) -> Array<VertexId, u32> {
    let mut exits = Array::filled(graph.vertex_count(), 0);
    for &half in between {
        exits[graph.tail(half)] += 1;
        exits[graph.head(half)] += 1;
    }
    exits
}
