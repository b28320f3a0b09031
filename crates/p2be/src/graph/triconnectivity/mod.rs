//! SPQR trees, by Hopcroft and Tarjan's algorithm with the corrections of Gutwenger and Mutzel. O(n + m).
//!
//! A biconnected multigraph is cut at its separation pairs into *split components*: triple bonds,
//! triangles and triconnected graphs. Each cut leaves a *virtual edge* in both parts. Merging adjacent bonds,
//! and adjacent polygons, gives the *skeletons* of the P-, S- and R-nodes. Q-nodes are not stored: they are
//! the real edges of the skeletons.

mod palm;
mod split;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use tree::{Kind, SpqrTree, Target};

use super::{Array, Lists};

/// Split components. Edges past those of the graph are virtual, and each lies in exactly two components.
#[derive(Default)]
struct Components {
    /// The ends of each edge.
    ends: Array<[u32; 2]>,
    edges: Lists<u32>,
    kinds: Array<Kind>,
}

impl Components {
    fn add(&mut self, kind: Kind, edges: impl IntoIterator<Item = u32>) {
        edges.into_iter().for_each(|edge| self.edges.push(edge));
        self.edges.close();
        self.kinds.push(kind);
    }
}
