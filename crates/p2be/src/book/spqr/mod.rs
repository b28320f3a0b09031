//! The engine of Angelini, Di Bartolomeo and Di Battista, "Implementing a Partitioned 2-page Book Embedding
//! Testing Algorithm". This file is its section 3.
//!
//! A block with both colours has an order exactly when it has a planar embedding that is *disjunctive* (each
//! vertex keeps its red edges together) and has no *splitter* (a one-colour cycle with a vertex, or an edge
//! of the other colour, on both sides). Such an embedding is sought on the block's SPQR tree, and a tour of
//! its green graph is the order.

mod assemble;
mod colors;
mod flips;
mod green;
mod p_node;
mod preprocess;
mod r_node;
mod refusal;
mod regions;
mod s_node;
#[cfg(test)]
mod tests;
mod tour;

use crate::graph::planarity::Planarity;
use crate::graph::rims::Rims;
use crate::graph::triconnectivity::{Kind, SpqrTree};
use crate::graph::{Adjacency, Array, Blocks, EdgeId, Embedding, Graph, Idx, MergedOrder, RimId, Subgraph};
use crate::{Instance, Page, Stats, Vertex};
use flips::Flips;
use green::GreenGraph;
use preprocess::Facts;
use refusal::Refusal;
use regions::Regions;
use tour::Boundaries;

#[derive(Default)]
pub(crate) struct Spqr {
    planarity: Planarity,
    rims: Rims,
}

/// The tree of a block, with an embedding of each skeleton and the flips of its edges.
struct Skeletons {
    tree: SpqrTree,
    embedding: Embedding,
    flips: Flips,
}

const NODE_COUNTS: [&str; 4] = ["spqr_nodes.S", "spqr_nodes.P", "spqr_nodes.Q", "spqr_nodes.R"];

impl Spqr {
    /// Finds a spine order, or the reason why none exists. O(n + m), up to union-find.
    pub(crate) fn solve(&mut self, instance: &Instance, stats: &mut Stats) -> Result<Vec<Vertex>, Refusal> {
        let mut clock = stats.start();
        let graph = instance.graph();
        let first_blue = EdgeId::new(instance.page(Page::Red).edge_count());
        let blocks = Blocks::of(&graph);
        stats.lap("blocks", &mut clock);
        stats.count("components", blocks.components);
        stats.count("blocks", blocks.count());
        for (name, count) in NODE_COUNTS.into_iter().zip([0, 0, graph.edge_count(), 0]) {
            stats.count(name, count);
        }

        let mut block = Subgraph::within(&graph);
        let mut colors = Array::default();
        let mut order = Ok(MergedOrder::new(graph.vertex_count()));
        for edges in blocks.top_down() {
            block.select(&graph, edges);
            colors.clear();
            colors.extend(edges.iter().map(|half| Page::BOTH[usize::from(half.edge() >= first_blue)]));
            stats.lap("blocks", &mut clock);
            let needs_tree =
                block.graph.vertex_count() > 2 && colors.iter().any(|&color| color != colors[EdgeId::FIRST]);
            if let Ok(merged) = &mut order {
                let found = if needs_tree {
                    self.order_two_colors(&block.graph, &colors, stats)
                } else {
                    self.order_one_color(&block.graph, stats)
                };
                match found {
                    Ok(found) => merged.add(&block, &found),
                    Err(refusal) if stats.is_enabled() => order = Err(refusal),
                    Err(refusal) => return Err(refusal),
                }
                if needs_tree {
                    clock = stats.start();
                    continue;
                }
            }
            // The counts cover all blocks, also those whose tree the answer does not need.
            if stats.is_enabled() && block.graph.vertex_count() > 2 {
                count_nodes(&SpqrTree::of(&block.graph), stats);
            }
            clock = stats.start();
        }
        order.map(|order| order.finish())
    }

    /// A block of one colour must be outerplanar, and then its rim is an order.
    fn order_one_color(&mut self, block: &Graph, stats: &mut Stats) -> Result<Vec<Vertex>, Refusal> {
        if block.vertex_count() == 2 {
            return Ok(vec![0, 1]);
        }
        let mut clock = stats.start();
        let edges: Vec<_> = block.edges().map(|edge| block.pair(edge)).collect();
        let found = self.rims.find(&Adjacency::of(block.vertex_count(), &edges));
        stats.lap("one_color_blocks", &mut clock);
        found.map(|()| self.rims.rims[RimId::FIRST].to_vec()).map_err(|_| Refusal::NotOuterplanar)
    }

    fn order_two_colors(
        &mut self,
        block: &Graph,
        colors: &Array<EdgeId, Page>,
        stats: &mut Stats,
    ) -> Result<Vec<Vertex>, Refusal> {
        let embedding = self.embed(block, colors, stats)?;
        let mut clock = stats.start();
        let green = GreenGraph::of(block, colors, &embedding);
        stats.lap("green.creation", &mut clock);
        let boundaries = Boundaries::of(&green);
        stats.lap("green.decomposition", &mut clock);
        let tour = boundaries.into_tour();
        stats.lap("green.tour", &mut clock);
        let order = tour.visit();
        stats.lap("green.visit", &mut clock);
        Ok(order)
    }

    /// Sections 4 and 5: a disjunctive and splitter-free embedding.
    fn embed(
        &mut self,
        block: &Graph,
        colors: &Array<EdgeId, Page>,
        stats: &mut Stats,
    ) -> Result<Embedding, Refusal> {
        let Skeletons { tree, embedding, flips } = self.embed_skeletons(block, colors, stats)?;
        let mut clock = stats.start();
        let embedding = assemble::block_embedding(block, &tree, &embedding, &flips);
        stats.lap("spqr.pertinent", &mut clock);
        Ok(embedding)
    }

    fn embed_skeletons(
        &mut self,
        block: &Graph,
        colors: &Array<EdgeId, Page>,
        stats: &mut Stats,
    ) -> Result<Skeletons, Refusal> {
        let mut clock = stats.start();
        let tree = SpqrTree::of(block);
        count_nodes(&tree, stats);
        stats.lap("trees.decomposition", &mut clock);
        let mut embedding = Embedding::default();
        self.planarity.embed(&tree.skeletons, &mut embedding).map_err(|_| Refusal::NotPlanar)?;
        let mut regions = Regions::new(&embedding);
        stats.lap("trees.planarity", &mut clock);

        let mut facts = Facts::of_q_nodes(&tree, colors);
        stats.lap("spqr.skeletons.Q", &mut clock);
        facts.bottom_up(&tree, &mut regions);
        stats.lap("spqr.bottom_up", &mut clock);
        facts.top_down(&tree, &mut regions);
        stats.lap("spqr.top_down", &mut clock);

        let mut flips = Flips::new(&tree);
        for node in tree.nodes.indices().rev() {
            let (name, done) = match tree.nodes[node].kind {
                Kind::S => ("spqr.skeletons.S", s_node::embed(&tree, node, &facts, &embedding, &mut flips)),
                Kind::P => {
                    ("spqr.skeletons.P", p_node::embed(&tree, node, &facts, &mut embedding, &mut flips))
                }
                Kind::R => (
                    "spqr.skeletons.R",
                    r_node::embed(&tree, node, &facts, &embedding, &mut regions, &mut flips),
                ),
            };
            stats.lap(name, &mut clock);
            done?;
        }
        Ok(Skeletons { tree, embedding, flips })
    }
}

fn count_nodes(tree: &SpqrTree, stats: &mut Stats) {
    for (kind, name) in [(Kind::S, NODE_COUNTS[0]), (Kind::P, NODE_COUNTS[1]), (Kind::R, NODE_COUNTS[3])] {
        stats.count(name, tree.nodes.iter().filter(|node| node.kind == kind).count() as u32);
    }
}
