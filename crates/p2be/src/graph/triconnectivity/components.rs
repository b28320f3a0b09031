//! What splitting leaves, and the tree is built from.

use crate::graph::{Array, Lists};

/// What a skeleton is: a cycle, a bundle of three or more parallel edges, or a simple triconnected graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    S,
    P,
    R,
}

/// Split components. Edges past those of the graph are virtual, and each lies in exactly two components.
#[derive(Default)]
pub(super) struct Components {
    /// The ends of each edge.
    pub(super) ends: Array<u32, [u32; 2]>,
    pub(super) edges: Lists<u32, u32>,
    pub(super) kinds: Array<u32, Kind>,
}

impl Components {
    pub(super) fn add(&mut self, kind: Kind, edges: impl IntoIterator<Item = u32>) {
        edges.into_iter().for_each(|edge| self.edges.push(edge));
        self.edges.close();
        self.kinds.push(kind);
    }
}
