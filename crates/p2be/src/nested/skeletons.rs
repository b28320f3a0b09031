//! The reduction to synchronized planarity.
//!
//! The *skeleton* of a region has its own vertices, a vertex for each cluster directly inside it, and except at the
//! root a vertex for all that lies outside. An edge is cut at each border that it crosses, and each piece lies in one
//! skeleton. A pipe matches the two vertices that stand for the sides of a border.

use super::graph::ClusteredGraph;
use super::tree::{ROOT, Region};
use crate::Error;
use crate::graph::{Array, EdgeId, Graph, HalfEdge, Idx, Lists, VertexId};
use crate::syncplan::{self, Dart, Failure, Node};

/// What a node of the skeletons stands for.
#[derive(Clone, Copy)]
enum Meaning {
    Vertex(VertexId),
    /// A cluster, in the skeleton of its parent.
    Inside(Region),
    /// All that is not in a cluster, in its own skeleton.
    Outside(Region),
}

impl Default for Meaning {
    fn default() -> Self {
        Self::Outside(ROOT)
    }
}

/// Only the answer, which is not checked.
pub(crate) fn is_c_planar(graph: &ClusteredGraph, solver: &mut syncplan::Solver) -> Result<bool, Error> {
    Ok(Skeletons::of(graph).reduce(graph, solver)?.is_none())
}

pub(crate) struct Skeletons {
    pub(crate) instance: syncplan::Instance,
    /// The nodes of each skeleton. Their places are their numbers.
    meanings: Lists<Region, Meaning>,
    pub(crate) node_of: Array<VertexId, Node>,
    pub(crate) inside: Array<Region, Node>,
    outside: Array<Region, Node>,
    /// The half-edge that each dart is a piece of. At a border, its tail is the inner end.
    pub(crate) half_edge: Array<Dart, HalfEdge>,
}

impl Skeletons {
    /// O(n + m + border crossings).
    pub(crate) fn of(graph: &ClusteredGraph) -> Self {
        let mut skeletons = Self::without_edges(graph);
        let instance = &skeletons.instance;
        let mut unused: Array<Node, Dart> =
            instance.nodes().map(|node| instance.dart_range(node).start).collect();
        for edge in graph.edges.indices() {
            let mut take_dart = |node: Node, end: usize| {
                let dart = unused[node];
                unused[node] += 1;
                skeletons.half_edge[dart] = HalfEdge::of(edge, end);
                dart
            };
            let mut loose = [0, 1].map(|end| take_dart(skeletons.node_of[graph.edges[edge][end]], end));
            for (border, end) in graph.tree.borders(graph.homes_of(edge)) {
                skeletons.instance.connect(loose[end], take_dart(skeletons.outside[border], end));
                loose[end] = take_dart(skeletons.inside[border], end);
            }
            skeletons.instance.connect(loose[0], loose[1]);
        }
        for cluster in graph.tree.clusters() {
            skeletons.instance.add_pipe(skeletons.inside[cluster], skeletons.outside[cluster]);
        }
        skeletons
    }

    fn without_edges(graph: &ClusteredGraph) -> Self {
        let tree = &graph.tree;
        let border_sizes = graph.border_sizes();
        let mut degrees = Array::filled(graph.homes.count(), 0);
        for &vertex in graph.edges.as_flattened() {
            degrees[vertex] += 1;
        }
        let outsides = tree.clusters().map(|cluster| (cluster, Meaning::Outside(cluster)));
        let insides = tree.clusters().map(|cluster| (tree.parent(cluster), Meaning::Inside(cluster)));
        let vertices = graph.homes.entries().map(|(vertex, &home)| (home, Meaning::Vertex(vertex)));
        let mut meanings = Lists::default();
        meanings.group(tree.count(), outsides.chain(insides).chain(vertices));

        let mut instance = syncplan::Instance::default();
        let mut node_of = Array::filled(graph.homes.count(), Node::NONE);
        let mut inside = Array::filled(tree.count(), Node::NONE);
        let mut outside = inside.clone();
        for &meaning in meanings.items().iter() {
            match meaning {
                Meaning::Vertex(vertex) => node_of[vertex] = instance.add_node(degrees[vertex]),
                Meaning::Inside(cluster) => inside[cluster] = instance.add_node(border_sizes[cluster]),
                Meaning::Outside(cluster) => outside[cluster] = instance.add_node(border_sizes[cluster]),
            }
        }
        let half_edge = Array::filled(instance.dart_count(), HalfEdge::NONE);
        Self { instance, meanings, node_of, inside, outside, half_edge }
    }

    /// The nodes that the instance was made with.
    pub(crate) fn nodes(&self) -> impl Iterator<Item = Node> + use<> {
        Node::all(self.meanings.items().count())
    }

    /// The dart just inside the border of `cluster`, for one just outside it.
    pub(crate) fn inner_dart(&self, cluster: Region, outer: Dart) -> Dart {
        let [inside, outside] =
            [self.inside[cluster], self.outside[cluster]].map(|node| self.instance.dart_range(node));
        outside.start + (outer - inside.start)
    }

    /// The region whose skeleton has `node`.
    pub(crate) fn region(&self, node: Node) -> Region {
        self.meanings.list_at(Idx::new(node.get()))
    }

    /// Runs the test on the skeletons of `graph`. On "no", returns a node near the conflict.
    pub(crate) fn reduce(
        &mut self,
        graph: &ClusteredGraph,
        solver: &mut syncplan::Solver,
    ) -> Result<Option<Node>, Error> {
        match solver.reduce(&mut self.instance) {
            Ok(()) => Ok(None),
            Err(Failure::Conflict(node)) => Ok(Some(node)),
            Err(Failure::TooLarge(node)) => {
                match self.border(node).and_then(|border| graph.tree.cluster(border)) {
                    Some(cluster) => Err(Error::BorderTooIntricate { cluster }),
                    None => Err(Error::TooManyEdges),
                }
            }
        }
    }

    /// The cluster whose border `node` stands for, if it does.
    fn border(&self, node: Node) -> Option<Region> {
        match self.meanings.items().as_slice()[node.index()] {
            Meaning::Inside(cluster) | Meaning::Outside(cluster) => Some(cluster),
            Meaning::Vertex(_) => None,
        }
    }

    /// The edges that have a piece at `node`.
    pub(crate) fn edges_at(&self, node: Node) -> impl Iterator<Item = EdgeId> {
        self.instance.darts(node).map(|dart| self.half_edge[dart].edge())
    }

    /// All skeletons side by side, with the nodes' numbers, and the edge that each piece belongs to. The instance
    /// must be as it was made.
    pub(crate) fn as_graph(&self) -> (Graph, Array<EdgeId, EdgeId>) {
        let mut tails = Array::<Dart, VertexId>::default();
        let mut graph = Graph::default();
        let mut original = Array::default();
        for node in self.instance.nodes() {
            let vertex = graph.add_vertex();
            for dart in self.instance.darts(node) {
                tails.push(vertex);
                let twin = self.instance.twin(dart);
                if twin < dart {
                    graph.add_edge(tails[twin], vertex);
                    original.push(self.half_edge[dart].edge());
                }
            }
        }
        (graph, original)
    }
}
