//! Some nodes of the instance as a plain graph, ready to be decomposed.
//!
//! A Q-vertex of degree d becomes a path of d − 2 Q-vertices of degree 3 with the same flip. That allows the same
//! two rotations as a wheel does, with a third of the edges.

use super::instance::{Constraint, Dart, Instance, Node};
use super::small::SMALL_DEGREE;
use crate::graph::{Array, Graph, HalfEdge, Idx, VertexId};

/// It need not be connected, but no edge leaves it. One of these serves for many in turn.
#[derive(Default)]
pub(super) struct Component {
    pub(super) graph: Graph,
    pub(super) node: Array<VertexId, Node>,
    /// For an edge of the path of a Q-vertex, this is the nearest dart that it leads towards.
    pub(super) dart: Array<HalfEdge, Dart>,
    vertex: Array<Dart, VertexId>,
}

impl Component {
    pub(super) fn restart(&mut self, instance: &Instance) {
        self.graph.restart(0, 0);
        self.node.clear();
        self.dart.clear();
        self.vertex.resize(instance.dart_count() as usize, VertexId::NONE);
    }

    pub(super) fn add_node(&mut self, instance: &Instance, node: Node) {
        let darts = instance.dart_range(node);
        let mut vertex = self.add_vertex(node);
        self.vertex[darts.clone()].fill(vertex);
        let degree = instance.degree(node);
        if degree <= SMALL_DEGREE || !matches!(instance.constraint(node), Constraint::Cell(_)) {
            return;
        }
        // The first vertex of the path keeps two darts, and so does the last.
        for place in 2..degree - 1 {
            let previous = std::mem::replace(&mut vertex, self.add_vertex(node));
            self.graph.add_edge(previous, vertex);
            self.dart.extend([darts.start + place, darts.start + (place - 1)]);
            self.vertex[darts.start + place] = vertex;
        }
        self.vertex[darts.start + (degree - 1)] = vertex;
    }

    fn add_vertex(&mut self, node: Node) -> VertexId {
        self.node.push(node);
        self.graph.add_vertex()
    }

    /// Joins two darts of nodes that were added.
    pub(super) fn add_edge(&mut self, a: Dart, b: Dart) {
        self.graph.add_edge(self.vertex[a], self.vertex[b]);
        self.dart.extend([a, b]);
    }

    /// Adds the edges from `node` to older nodes, from the dart `oldest` on.
    pub(super) fn add_edges_back(&mut self, instance: &Instance, node: Node, oldest: Dart) {
        for dart in instance.darts(node) {
            let twin = instance.twin[dart];
            if (oldest..dart).contains(&twin) {
                self.add_edge(twin, dart);
            }
        }
    }

    /// The node at the tail of a half-edge.
    pub(super) fn tail(&self, half: HalfEdge) -> Node {
        self.node[self.graph.tail(half)]
    }
}
