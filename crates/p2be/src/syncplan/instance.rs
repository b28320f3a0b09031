//! The changing graph. Operations only add nodes and retire them, so every number stays valid for the undoing.

use std::ops::Range;

use super::cells::{Cells, Flip};
use crate::graph::{Array, Idx, index_types};

index_types! {
    /// A vertex of the instance, or an inner node of an embedding tree.
    pub(crate) struct Node;
    /// A half-edge. Those of a node are consecutive, and their order is its reference rotation.
    pub(crate) struct Dart;
}

/// What restricts the rotation of a node, beside planarity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Constraint {
    /// Nothing: an unmatched P-vertex.
    Free,
    /// A pipe to this node.
    Pipe(Node),
    /// It is a Q-vertex.
    Cell(Flip),
    /// An operation has taken the node out. Undoing that gives it its rotation.
    Retired,
}

#[derive(Clone, Copy)]
struct Entry {
    first_dart: Dart,
    degree: u32,
    constraint: Constraint,
    /// The newest node of its own forest.
    forest: Node,
    /// The node whose forest it belongs to, and the node that was added to that forest before it.
    owner: Node,
    older: Node,
}

/// A loopless multigraph with pipes and cells.
#[derive(Default)]
pub(crate) struct Instance {
    nodes: Array<Node, Entry>,
    /// The dart at the other end of the edge, as it was when the node was made. A leaf of a forest leads to a
    /// dart of the forest's owner, but that dart does not lead back.
    pub(super) twin: Array<Dart, Dart>,
    /// The dart that the pipe pairs each with. A retired node keeps those of its last pipe.
    pub(super) across: Array<Dart, Dart>,
    pub(super) cells: Cells,
}

impl Instance {
    /// Adds a P-vertex. Each of its darts must be [connected](Self::connect) before the instance is solved.
    pub(crate) fn add_node(&mut self, degree: u32) -> Node {
        let first_dart = self.twin.end();
        let dart_count = first_dart.index() + degree as usize;
        self.twin.resize(dart_count, Dart::NONE);
        self.across.resize(dart_count, Dart::NONE);
        let (forest, owner, older) = (Node::NONE, Node::NONE, Node::NONE);
        self.nodes.add(Entry { first_dart, degree, constraint: Constraint::Free, forest, owner, older })
    }

    /// Makes an edge of two darts of different nodes.
    pub(crate) fn connect(&mut self, a: Dart, b: Dart) {
        self.twin[a] = b;
        self.twin[b] = a;
    }

    pub(crate) fn twin(&self, dart: Dart) -> Dart {
        self.twin[dart]
    }

    /// Matches two nodes of equal degree, pairing their darts in order.
    pub(crate) fn add_pipe(&mut self, u: Node, v: Node) {
        for (at_u, at_v) in self.darts(u).zip(self.darts(v)) {
            self.pair(at_u, at_v);
        }
        self.match_nodes(u, v);
    }

    pub(super) fn pair(&mut self, a: Dart, b: Dart) {
        self.across[a] = b;
        self.across[b] = a;
    }

    pub(super) fn match_nodes(&mut self, u: Node, v: Node) {
        self.constrain(u, Constraint::Pipe(v));
        self.constrain(v, Constraint::Pipe(u));
    }

    pub(super) fn constrain(&mut self, node: Node, constraint: Constraint) {
        self.nodes[node].constraint = constraint;
    }

    pub(super) fn constraint(&self, node: Node) -> Constraint {
        self.nodes[node].constraint
    }

    pub(crate) fn nodes(&self) -> impl Iterator<Item = Node> + use<> {
        self.nodes.indices()
    }

    pub(crate) fn dart_count(&self) -> u32 {
        self.twin.count()
    }

    pub(crate) fn degree(&self, node: Node) -> u32 {
        self.nodes[node].degree
    }

    pub(crate) fn dart_range(&self, node: Node) -> Range<Dart> {
        let Entry { first_dart, degree, .. } = self.nodes[node];
        first_dart..first_dart + degree
    }

    pub(crate) fn darts(&self, node: Node) -> impl DoubleEndedIterator<Item = Dart> + Clone + use<> {
        Dart::within(self.dart_range(node))
    }

    /// Adds a P-vertex to the forest of `owner`, with a dart that leads to each of `twins`.
    pub(super) fn add_to_forest(&mut self, owner: Node, twins: &[Dart]) -> Node {
        let node = self.add_node(twins.len() as u32);
        let darts = self.dart_range(node);
        self.twin[darts].copy_from_slice(twins);
        self.nodes[node].owner = owner;
        self.nodes[node].older = std::mem::replace(&mut self.nodes[owner].forest, node);
        node
    }

    pub(super) fn has_forest(&self, node: Node) -> bool {
        self.nodes[node].forest != Node::NONE
    }

    /// The nodes of the forest of `owner`.
    pub(super) fn forest(&self, owner: Node) -> impl Iterator<Item = Node> {
        std::iter::successors(self.nodes[owner].forest.some(), |&node| self.nodes[node].older.some())
    }

    /// The one node of the forest of `owner`, if that is trivial: a single P-node.
    pub(super) fn trivial_tree(&self, owner: Node) -> Option<Node> {
        let node = self.nodes[owner].forest.some()?;
        let Entry { older, constraint, .. } = self.nodes[node];
        (older == Node::NONE && !matches!(constraint, Constraint::Cell(_))).then_some(node)
    }

    /// Whether `owner` was a cut vertex. A single tree has one edge fewer than it has nodes.
    pub(super) fn has_several_trees(&self, owner: Node) -> bool {
        let mut inner_darts = 0;
        let mut node_count = 0;
        for node in self.forest(owner) {
            inner_darts += self.degree(node);
            node_count += 1;
        }
        inner_darts -= self.degree(owner);
        node_count > inner_darts / 2 + 1
    }

    /// The vertex of the first instance from which `node` descends.
    pub(super) fn origin(&self, mut node: Node) -> Node {
        while let Some(owner) = self.nodes[node].owner.some() {
            node = owner;
        }
        node
    }
}

/// Whether three darts, taken as a rotation, are in the order of their numbers.
pub(super) fn is_ascending([a, b, c]: [Dart; 3]) -> bool {
    u8::from(a < b) + u8::from(b < c) + u8::from(c < a) == 2
}
