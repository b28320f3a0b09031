//! From split components to a rooted tree of skeletons.

use std::ops::Range;

use super::components::{Components, Kind};
use super::split::split;
use crate::graph::{Array, Graph, NONE};

/// What an edge of a skeleton stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    /// An edge of the graph: a Q-node.
    Real(u32),
    Child(u32),
    /// The rest of the graph. This is the *twin* of the given edge in the parent's skeleton.
    Parent(u32),
}

/// A node, by its share of [`SpqrTree::skeletons`].
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) kind: Kind,
    pub(crate) vertices: Range<u32>,
    /// Except at the root, the first of these stands for the parent, and its ends are the *poles*.
    pub(crate) edges: Range<u32>,
}

/// The SPQR tree of a block. The root, node 0, is never a P-node, and parents come before their children.
#[derive(Default)]
pub(crate) struct SpqrTree {
    pub(crate) nodes: Array<u32, Node>,
    /// All skeletons side by side. The first end of each edge is the one with the smaller original vertex,
    /// so twins, and the edges of a P-node, point the same way.
    pub(crate) skeletons: Graph,
    /// The vertex of the block that each vertex of a skeleton is a copy of.
    pub(crate) original: Array<u32, u32>,
    pub(crate) targets: Array<u32, Target>,
}

impl SpqrTree {
    /// `block` must be biconnected and have three or more vertices. O(n + m).
    pub(crate) fn of(block: &Graph) -> Self {
        let Components { ends, edges, kinds } = split(block);
        let real_edges = block.edge_count();
        // The two components of a virtual edge, combined so that either gives the other.
        let mut sides = Array::filled(ends.count() - real_edges, 0);
        for (component, edges) in (0..).zip(edges.iter()) {
            edges
                .iter()
                .filter_map(|edge| edge.checked_sub(real_edges))
                .for_each(|edge| sides[edge] ^= component);
        }
        let mut tree = Self::default();
        let mut copy = Array::filled(block.vertex_count(), NONE);

        // Each node to be: one of its components, the virtual edge that leads there, and that edge's twin.
        let root = kinds.iter().rposition(|&kind| kind != Kind::P).expect("a bond has only two vertices");
        let mut queue = Array::<u32, _>::from(vec![(root as u32, NONE, NONE)]);
        let mut merged = Vec::new();
        while let Some(&(component, entry, twin)) = queue.get(tree.nodes.len()) {
            let kind = kinds[component];
            let first_vertex = tree.original.count();
            let first_edge = tree.targets.count();
            let mut add = |edge: u32, target| {
                let [u, v] = ends[edge];
                let u_copy = tree.copy_of(u.min(v), first_vertex, &mut copy);
                let v_copy = tree.copy_of(u.max(v), first_vertex, &mut copy);
                tree.skeletons.add_edge(u_copy, v_copy);
                tree.targets.add(target)
            };
            if entry != NONE {
                add(entry, Target::Parent(twin));
            }
            merged.push((component, entry));
            while let Some((component, entry)) = merged.pop() {
                for &edge in edges[component].iter().filter(|&&edge| edge != entry) {
                    match edge.checked_sub(real_edges).map(|edge| sides[edge] ^ component) {
                        None => drop(add(edge, Target::Real(edge))),
                        Some(other) if kind != Kind::R && kinds[other] == kind => merged.push((other, edge)),
                        Some(other) => {
                            let twin = add(edge, Target::Child(queue.count()));
                            queue.push((other, edge, twin));
                        }
                    }
                }
            }
            let vertices = first_vertex..tree.original.count();
            let edges = first_edge..tree.targets.count();
            tree.nodes.push(Node { kind, vertices, edges });
        }
        tree
    }

    /// The copy of `v` in the skeleton whose vertices begin at `start`. It is made if there is none yet.
    #[inline]
    fn copy_of(&mut self, v: u32, start: u32, latest_copy: &mut Array<u32, u32>) -> u32 {
        if latest_copy[v] == NONE || latest_copy[v] < start {
            latest_copy[v] = self.skeletons.add_vertex();
            self.original.push(v);
        }
        latest_copy[v]
    }

    /// The edge of `node` that stands for its parent, and the twin of that edge.
    pub(crate) fn parent_edges(&self, node: u32) -> Option<[u32; 2]> {
        let first = self.nodes[node].edges.start;
        if let Target::Parent(twin) = self.targets[first] { Some([first, twin]) } else { None }
    }

    pub(crate) fn is_real(&self, edge: u32) -> bool {
        matches!(self.targets[edge], Target::Real(_))
    }
}
