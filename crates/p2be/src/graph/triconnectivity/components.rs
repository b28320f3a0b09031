//! What splitting leaves, and the tree is built from.

use crate::graph::{Array, EdgeId, Lists, index_types};

/// What a skeleton is: a cycle, a bundle of three or more parallel edges, or a simple triconnected graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    S,
    P,
    R,
}

index_types! {
    pub(super) struct ComponentId;
}

/// Split components. Edges past those of the graph are virtual, and each lies in exactly two components.
///
/// `V` is how the vertices are named at the time: by the graph, or by one of the searches.
#[derive(Default)]
pub(super) struct Components<V> {
    /// The ends of each edge.
    pub(super) ends: Array<EdgeId, [V; 2]>,
    pub(super) edges: Lists<ComponentId, EdgeId>,
    pub(super) kinds: Array<ComponentId, Kind>,
}

impl<V> Components<V> {
    /// Growing step by step would take a tenth of the time on small blocks.
    pub(super) fn make_room(&mut self, edge_count: u32) {
        self.ends.restart(2 * edge_count);
        self.edges.restart(edge_count, 3 * edge_count);
        self.kinds.restart(edge_count);
    }

    /// Gives the vertices other names, in the same memory.
    pub(super) fn renamed<W>(self, name: impl Fn(V) -> W) -> Components<W> {
        Components { ends: self.ends.map(|ends| ends.map(&name)), edges: self.edges, kinds: self.kinds }
    }

    pub(super) fn add(&mut self, kind: Kind, edges: impl IntoIterator<Item = EdgeId>) {
        for edge in edges {
            self.edges.push(edge);
        }
        self.edges.close();
        self.kinds.push(kind);
    }
}
