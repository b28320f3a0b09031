//! From split components to a rooted tree of skeletons.

use std::ops::Range;

use super::components::{ComponentId, Components, Kind};
use super::split::split;
use crate::graph::{Array, Copies, EdgeId, Graph, Idx, NodeId, VertexId};

/// What an edge of a skeleton stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    /// An edge of the graph: a Q-node.
    Real(EdgeId),
    Child(NodeId),
    /// The rest of the graph. This is the *twin* of the given edge in the parent's skeleton.
    Parent(EdgeId),
}

/// A node, by its share of [`SpqrTree::skeletons`].
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) kind: Kind,
    pub(crate) vertices: Range<VertexId>,
    /// Except at the root, the first of these stands for the parent, and its ends are the *poles*.
    pub(crate) edges: Range<EdgeId>,
}

/// The SPQR tree of a block. Parents come before their children. The root is never a P-node.
#[derive(Default)]
pub(crate) struct SpqrTree {
    pub(crate) nodes: Array<NodeId, Node>,
    /// All skeletons side by side. The first end of each edge is the one with the smaller original vertex,
    /// so twins, and the edges of a P-node, point the same way.
    pub(crate) skeletons: Graph,
    /// The vertex of the block that each vertex of a skeleton is a copy of.
    pub(crate) original: Array<VertexId, VertexId>,
    pub(crate) targets: Array<EdgeId, Target>,
}

/// A way into a component: the virtual edge that leads there, or none at the root.
#[derive(Clone, Copy)]
struct Entry {
    component: ComponentId,
    edge: EdgeId,
}

/// The two components of each virtual edge, combined by exclusive or, so that either gives the other.
struct Sides {
    first_virtual: EdgeId,
    combined: Array<u32, u32>,
}

impl Sides {
    fn of(components: &Components<VertexId>, first_virtual: EdgeId) -> Self {
        let mut combined = Array::filled(components.ends.end() - first_virtual, 0);
        for (component, edges) in components.kinds.indices().zip(components.edges.iter()) {
            for &edge in edges.iter().filter(|&&edge| edge >= first_virtual) {
                combined[edge - first_virtual] ^= component.get();
            }
        }
        Self { first_virtual, combined }
    }

    /// The other component that has `edge`, unless that is a real edge.
    fn across(&self, edge: EdgeId, component: ComponentId) -> Option<ComponentId> {
        (edge >= self.first_virtual)
            .then(|| ComponentId::new(self.combined[edge - self.first_virtual] ^ component.get()))
    }
}

impl SpqrTree {
    /// `block` must be biconnected and have three or more vertices. O(n + m).
    pub(crate) fn of(block: &Graph) -> Self {
        let components = split(block);
        let sides = Sides::of(&components, block.next_edge());
        let Components { ends, edges, kinds } = components;
        let mut tree = Self::default();
        let edge_count = edges.items().count();
        tree.skeletons.restart(0, edge_count);
        tree.targets.restart(edge_count);
        tree.original.restart(edge_count);
        tree.nodes.restart(kinds.count());
        let mut copies = Copies::new(block);

        let root = kinds.indices().rfind(|&component| kinds[component] != Kind::P);
        let root = Entry { component: root.expect("a bond has only two vertices"), edge: EdgeId::NONE };
        // Each node to be: the way into one of its components, and the twin of that edge in the parent.
        let mut queue: Array<NodeId, _> = vec![(root, EdgeId::NONE)].into();
        let mut merged = Vec::new();
        while let Some(&(entry, twin)) = queue.get(tree.nodes.len()) {
            let kind = kinds[entry.component];
            let first_vertex = tree.original.end();
            let first_edge = tree.targets.end();
            let mut add = |edge: EdgeId, target| {
                let [u, v] = ends[edge];
                let u_copy = copies.of(u.min(v), first_vertex, &mut tree.skeletons, &mut tree.original);
                let v_copy = copies.of(u.max(v), first_vertex, &mut tree.skeletons, &mut tree.original);
                tree.skeletons.add_edge(u_copy, v_copy);
                tree.targets.add(target)
            };
            if entry.edge != EdgeId::NONE {
                add(entry.edge, Target::Parent(twin));
            }
            merged.push(entry);
            while let Some(entry) = merged.pop() {
                for &edge in edges[entry.component].iter().filter(|&&edge| edge != entry.edge) {
                    let Some(component) = sides.across(edge, entry.component) else {
                        add(edge, Target::Real(edge));
                        continue;
                    };
                    if kind != Kind::R && kinds[component] == kind {
                        merged.push(Entry { component, edge });
                    } else {
                        let twin = add(edge, Target::Child(queue.end()));
                        queue.push((Entry { component, edge }, twin));
                    }
                }
            }
            let vertices = first_vertex..tree.original.end();
            let edges = first_edge..tree.targets.end();
            tree.nodes.push(Node { kind, vertices, edges });
        }
        tree
    }

    /// The vertices of the skeleton of `node`.
    pub(crate) fn vertices(&self, node: NodeId) -> impl Iterator<Item = VertexId> + Clone + use<> {
        VertexId::within(self.nodes[node].vertices.clone())
    }

    /// The edges of the skeleton of `node`.
    pub(crate) fn edges(&self, node: NodeId) -> impl Iterator<Item = EdgeId> + Clone + use<> {
        EdgeId::within(self.nodes[node].edges.clone())
    }

    /// The edge of `node` that stands for its parent, and the twin of that edge.
    pub(crate) fn parent_edges(&self, node: NodeId) -> Option<[EdgeId; 2]> {
        let first = self.nodes[node].edges.start;
        if let Target::Parent(twin) = self.targets[first] { Some([first, twin]) } else { None }
    }

    pub(crate) fn is_real(&self, edge: EdgeId) -> bool {
        matches!(self.targets[edge], Target::Real(_))
    }
}
