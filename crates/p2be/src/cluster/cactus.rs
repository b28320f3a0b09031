//! The reduction to book embedding.
//!
//! Take a block of one cluster. A vertex of it is *exposed* if an edge to the other cluster can be reached
//! from it without using the block. The other cluster lies in one face of the block, so the block must stay
//! planar with an *apex* joined to its exposed vertices. The order around the apex is then unique up to
//! mirroring, and the boundary of the face that holds the apex, the *outer cycle*, has all that matters.
//!
//! Keeping only outer cycles and bridges leaves a cactus in each cluster. With those of cluster 1 red, those
//! of cluster 2 blue, and a middle vertex on each edge between the clusters, the dividing curve is a spine.

use super::Instance;
use crate::graph::planarity::Planarity;
use crate::graph::{Array, Blocks, Embedding, Graph, HalfEdge, NONE};
use crate::{Error, Page};

#[derive(Default)]
pub(super) struct Cactus {
    /// The blocks side by side, each with its own *copies* of its vertices, and then its apex if it has one.
    pub(super) blocks: Graph,
    pub(super) embedding: Embedding,
    /// The original of each copy. An apex has none.
    pub(super) original: Array<u32>,
    /// For each edge of `blocks`, the original of its first half. An edge to an apex has none.
    pub(super) original_edge: Array<HalfEdge>,
    /// Where the copies of each block begin, and then their total.
    pub(super) starts: Vec<u32>,
    /// For each copy on an outer cycle or a needed bridge, the half-edge that follows its outer corner.
    pub(super) outer: Array<HalfEdge>,
    /// The edges between the clusters, from their ends in cluster 1. Edge `i` has the middle vertex `n + i`.
    pub(super) between: Array<HalfEdge>,
}

/// A non-planar part of one block and its apex.
pub(super) struct Core {
    pub(super) block: Vec<u32>,
    pub(super) edges: Vec<u32>,
    pub(super) joined_to_apex: Vec<u32>,
}

impl Cactus {
    /// If some block fails, the error has its core if that is `wanted`. O(n + m).
    pub(super) fn of(
        instance: &Instance,
        graph: &Graph,
        planarity: &mut Planarity,
        wanted: bool,
    ) -> Result<Self, Option<Core>> {
        let (between, within): (Vec<u32>, Vec<u32>) =
            (0..graph.edge_count()).partition(|&edge| instance.divides(graph.ends(edge)));
        let from_first = |edge| HalfEdge::of(edge, instance.cluster(graph.ends(edge)[0]).index());

        let between = between.into_iter().map(from_first).collect();
        let mut cactus = Self { starts: vec![0], between, ..Self::default() };
        let entries = cactus.copy_blocks(graph, &within);
        if let Err(failure) = planarity.embed(&cactus.blocks, &mut cactus.embedding) {
            return Err(wanted.then(|| cactus.core(&planarity.isolate(&cactus.blocks, failure))));
        }
        cactus.outer.reset(cactus.original.count(), HalfEdge::NONE);
        for entry in entries {
            let mut half = if cactus.is_original(entry) { entry } else { cactus.after(entry) };
            while cactus.outer[cactus.blocks.tail(half)] == HalfEdge::NONE {
                cactus.outer[cactus.blocks.tail(half)] = half;
                half = cactus.after(half.twin());
            }
        }
        Ok(cactus)
    }

    /// Returns a half-edge of each block with two or more exposed vertices: one towards its apex, or a bridge.
    fn copy_blocks(&mut self, graph: &Graph, within: &[u32]) -> Vec<HalfEdge> {
        let inner = Graph::new(graph.vertex_count(), within.iter().map(|&edge| graph.ends(edge)));
        let blocks = Blocks::of(&inner);
        let mut copy = Array::filled(graph.vertex_count(), NONE);
        // How many edges to the other cluster leave from each vertex or below it, and from its component.
        let mut below = Array::filled(graph.vertex_count(), 0_u32);
        self.between.iter().flat_map(|half| graph.ends(half.edge())).for_each(|v| below[v] += 1);
        let mut block_totals = Vec::new();
        for halves in blocks.top_down().rev() {
            let head = inner.tail(halves[0]);
            let fresh = halves
                .iter()
                .map(|&half| inner.head(half))
                .filter(|&v| v != head && std::mem::replace(&mut copy[v], 0) == NONE);
            let total: u32 = fresh.map(|v| below[v]).sum();
            below[head] += total;
            block_totals.push(total);
        }
        let mut in_component = below.clone();
        copy.reset(graph.vertex_count(), NONE);

        let mut entries = Vec::new();
        let mut exposed = Vec::new();
        for (halves, total) in blocks.top_down().zip(block_totals.into_iter().rev()) {
            let start = self.original.count();
            let head = inner.tail(halves[0]);
            exposed.clear();
            let mut last = HalfEdge::NONE;
            for &half in halves {
                let [u, v] = [inner.tail(half), inner.head(half)].map(|v| {
                    if copy[v] == NONE || copy[v] < start {
                        copy[v] = self.blocks.add_vertex();
                        self.original.push(v);
                        in_component[v] = in_component[head];
                        exposed.extend(
                            (if v == head { in_component[v] > total } else { below[v] > 0 })
                                .then_some(copy[v]),
                        );
                    }
                    copy[v]
                });
                last = self.blocks.add_edge(u, v);
                self.original_edge.push(HalfEdge::of(within[half.edge() as usize], half.end()));
            }
            if exposed.len() > 1 && halves.len() > 1 {
                let apex = self.blocks.add_vertex();
                self.original.push(NONE);
                for &v in &exposed {
                    last = self.blocks.add_edge(v, apex);
                    self.original_edge.push(HalfEdge::NONE);
                }
            }
            entries.extend((exposed.len() > 1).then_some(last));
            self.starts.push(self.original.count());
        }
        entries
    }

    pub(super) fn is_original(&self, half: HalfEdge) -> bool {
        self.original_edge[half.edge()] != HalfEdge::NONE
    }

    /// The next half-edge in the rotation, passing over one to the apex.
    pub(super) fn after(&self, half: HalfEdge) -> HalfEdge {
        let next = self.embedding.next[half];
        if self.is_original(next) { next } else { self.embedding.next[next] }
    }

    fn core(&self, subgraph: &[u32]) -> Core {
        let block = self.starts.partition_point(|&start| start <= self.blocks.ends(subgraph[0])[0]);
        let (own, to_apex): (Vec<u32>, Vec<u32>) =
            subgraph.iter().partition(|&&edge| self.is_original(HalfEdge::of(edge, 0)));
        Core {
            block: self.original[self.starts[block - 1]..self.starts[block]]
                .iter()
                .copied()
                .filter(|&v| v != NONE)
                .collect(),
            edges: own.into_iter().map(|edge| self.original_edge[edge].edge()).collect(),
            joined_to_apex: to_apex
                .into_iter()
                .map(|edge| self.original[self.blocks.ends(edge)[0]])
                .collect(),
        }
    }

    /// The instance that has an order exactly when the graph is c-planar.
    pub(super) fn book(&self, instance: &Instance, graph: &Graph) -> Result<crate::Instance, Error> {
        let n = graph.vertex_count();
        let within = self.outer.iter().filter_map(|half| half.some()).map(|half| {
            let [u, v] = self.blocks.ends(half.edge()).map(|copy| self.original[copy]);
            (u, v, Page::BOTH[instance.cluster(u).index()])
        });
        let halves = |(middle, &half): (u32, &HalfEdge)| {
            [(graph.tail(half), middle, Page::Red), (middle, graph.head(half), Page::Blue)]
        };
        crate::Instance::new(
            n as usize + self.between.len(),
            within.chain((n..).zip(self.between.iter()).flat_map(halves)),
        )
    }
}
