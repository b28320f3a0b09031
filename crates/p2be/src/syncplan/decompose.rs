//! Dissolving a graph into the forests of its vertices, by its blocks and their SPQR trees.
//!
//! An embedding of the graph is a flip for each rigid node, an order for each bond, and at each cut vertex a way
//! to put the blocks together so that no two alternate. The forests offer just these choices: the Q-nodes of one
//! rigid node share a cell, and the P-nodes at the two poles of a bond share a pipe.

use super::cells::Contradiction;
use super::component::Component;
use super::forests::SkeletonVertex;
use super::instance::{Dart, Instance, Node};
use crate::graph::planarity::Planarity;
use crate::graph::triconnectivity::{Kind, SpqrTree, Target};
use crate::graph::{Array, Blocks, EdgeId, Embedding, Graph, HalfEdge, Idx, NodeId, Subgraph, VertexId};

/// The graph is not planar, or not with its Q-vertices as their cells want them.
pub(super) struct NoEmbedding;

impl From<Contradiction> for NoEmbedding {
    fn from(_: Contradiction) -> Self {
        Self
    }
}

/// It keeps its buffers from one graph to the next.
#[derive(Default)]
pub(super) struct Decomposer {
    planarity: Planarity,
    rigid: Graph,
    embedding: Embedding,
    twins: [Vec<Dart>; 2],
    /// The dart of a forest that each half-edge of the skeletons became.
    darts: Array<HalfEdge, Dart>,
}

impl Decomposer {
    /// Gives each node of `component` that needs one its forest. O(n + m).
    pub(super) fn run(&mut self, instance: &mut Instance, component: &Component) -> Result<(), NoEmbedding> {
        let graph = &component.graph;
        let mut subgraph = Subgraph::within(graph);
        for edges in Blocks::of(graph).top_down() {
            let poles = [graph.tail(edges[0]), graph.head(edges[0])];
            if edges
                .iter()
                .all(|&half| poles.contains(&graph.tail(half)) && poles.contains(&graph.head(half)))
            {
                self.add_parallel_edges(instance, component, edges)?;
            } else {
                subgraph.select(graph, edges);
                self.add_block(instance, &Block::new(component, &subgraph, edges))?;
            }
        }
        Ok(())
    }

    /// A block of two vertices.
    fn add_parallel_edges(
        &mut self,
        instance: &mut Instance,
        component: &Component,
        edges: &[HalfEdge],
    ) -> Result<(), NoEmbedding> {
        let pole = component.graph.tail(edges[0]);
        self.twins.iter_mut().for_each(Vec::clear);
        for &half in edges {
            let from_pole = if component.graph.tail(half) == pole { half } else { half.twin() };
            self.twins[0].push(component.dart[from_pole]);
            self.twins[1].push(component.dart[from_pole.twin()]);
        }
        let owner = |end| component.tail(edges[0].seen_from(end));
        instance.add_bond([0, 1].map(|end| SkeletonVertex { owner: owner(end), twins: &self.twins[end] }))?;
        Ok(())
    }

    fn add_block(&mut self, instance: &mut Instance, block: &Block) -> Result<(), NoEmbedding> {
        self.darts.reset(2 * block.tree.skeletons.edge_count(), Dart::NONE);
        for node in block.tree.nodes.indices() {
            match block.tree.nodes[node].kind {
                Kind::S => add_series(instance, block, node),
                Kind::P => self.add_bond(instance, block, node)?,
                Kind::R => self.add_rigid(instance, block, node)?,
            }
        }
        for (half, &dart) in self.darts.entries() {
            if dart != Dart::NONE
                && instance.twin[dart] == Dart::NONE
                && let Beyond::Skeleton(other) = block.beyond(half)
            {
                instance.connect(dart, self.darts[other]);
            }
        }
        Ok(())
    }

    fn add_bond(&mut self, instance: &mut Instance, block: &Block, node: NodeId) -> Result<(), NoEmbedding> {
        let at_pole = |end| block.tree.edges(node).map(move |edge| HalfEdge::of(edge, end));
        for (end, twins) in self.twins.iter_mut().enumerate() {
            twins.clear();
            twins.extend(at_pole(end).map(|half| block.only_dart(half)));
        }
        let owners =
            block.tree.skeletons.ends(block.tree.nodes[node].edges.start).map(|pole| block.owner(pole));
        let poles = [0, 1].map(|end| SkeletonVertex { owner: owners[end], twins: &self.twins[end] });
        for (end, added) in instance.add_bond(poles)?.into_iter().enumerate() {
            record(&mut self.darts, instance, added, at_pole(end));
        }
        Ok(())
    }

    fn add_rigid(&mut self, instance: &mut Instance, block: &Block, node: NodeId) -> Result<(), NoEmbedding> {
        let skeletons = &block.tree.skeletons;
        let vertices = block.tree.nodes[node].vertices.clone();
        let edges = block.tree.nodes[node].edges.clone();
        let local = |vertex: VertexId| VertexId::new(vertex - vertices.start);
        self.rigid.restart(vertices.end - vertices.start, edges.end - edges.start);
        for edge in block.tree.edges(node) {
            let [u, v] = skeletons.ends(edge);
            self.rigid.add_edge(local(u), local(v));
        }
        self.planarity.embed(&self.rigid, &mut self.embedding).map_err(|_| NoEmbedding)?;

        let flip = instance.cells.add();
        let twins = &mut self.twins[0];
        for vertex in block.tree.vertices(node) {
            let around = self.embedding.around(self.rigid.first(local(vertex)));
            let rotation = around.map(|half| half + 2 * edges.start.get());
            twins.clear();
            twins.extend(rotation.clone().map(|half| block.only_dart(half)));
            let added = instance.add_ordered(SkeletonVertex { owner: block.owner(vertex), twins }, flip)?;
            record(&mut self.darts, instance, added, rotation);
        }
        Ok(())
    }
}

/// A cycle only links the other nodes of a tree, unless a vertex has no more than its two edges in the block.
fn add_series(instance: &mut Instance, block: &Block, node: NodeId) {
    let skeletons = &block.tree.skeletons;
    for vertex in block.tree.vertices(node) {
        let first = skeletons.first(vertex);
        if let [Some(a), Some(b)] = [first, skeletons.sibling(first)].map(|half| block.real_dart(half)) {
            instance.add_unordered(SkeletonVertex { owner: block.owner(vertex), twins: &[a, b] });
        }
    }
}

/// Notes that the darts of a new node stand for these half-edges.
fn record(
    darts: &mut Array<HalfEdge, Dart>,
    instance: &Instance,
    added: Option<Node>,
    halves: impl Iterator<Item = HalfEdge>,
) {
    let Some(node) = added else { return };
    for (half, dart) in halves.zip(instance.darts(node)) {
        darts[half] = dart;
    }
}

/// A block of three or more vertices, with the ways from its SPQR tree back to the instance.
struct Block<'a> {
    component: &'a Component,
    subgraph: &'a Subgraph,
    edges: &'a [HalfEdge],
    tree: SpqrTree,
}

/// What a half-edge of a skeleton leads to in the embedding tree of its tail.
enum Beyond {
    /// A leaf.
    Dart(Dart),
    /// A bond or a rigid node.
    Skeleton(HalfEdge),
}

impl<'a> Block<'a> {
    fn new(component: &'a Component, subgraph: &'a Subgraph, edges: &'a [HalfEdge]) -> Self {
        Self { component, subgraph, edges, tree: SpqrTree::of(&subgraph.graph) }
    }

    fn owner(&self, vertex: VertexId) -> Node {
        self.component.node[self.subgraph.vertices[self.tree.original[vertex]]]
    }

    fn real_dart(&self, half: HalfEdge) -> Option<Dart> {
        let Target::Real(edge) = self.tree.targets[half.edge()] else { return None };
        Some(self.dart_of(edge, half))
    }

    /// The dart of `edge` of the block, at the tail of its copy `half`.
    fn dart_of(&self, edge: EdgeId, half: HalfEdge) -> Dart {
        let [first, second] = self.subgraph.graph.ends(edge);
        let end = half.end() ^ usize::from(first > second);
        self.component.dart[self.edges[edge.index()].seen_from(end)]
    }

    /// Follows a half-edge of a bond or a rigid node, through a cycle if that comes next.
    fn beyond(&self, mut half: HalfEdge) -> Beyond {
        let skeletons = &self.tree.skeletons;
        loop {
            let twin = match self.tree.targets[half.edge()] {
                Target::Real(edge) => return Beyond::Dart(self.dart_of(edge, half)),
                Target::Child(child) => self.tree.nodes[child].edges.start,
                Target::Parent(twin) => twin,
            };
            let arrival = HalfEdge::of(twin, half.end());
            let first = skeletons.first(skeletons.tail(arrival));
            let second = skeletons.sibling(first);
            if skeletons.sibling(second) != HalfEdge::NONE {
                return Beyond::Skeleton(arrival);
            }
            half = if arrival == first { second } else { first };
        }
    }

    /// The dart that a half-edge stands for, or none if it stands for several.
    fn only_dart(&self, half: HalfEdge) -> Dart {
        match self.beyond(half) {
            Beyond::Dart(dart) => dart,
            Beyond::Skeleton(_) => Dart::NONE,
        }
    }
}
