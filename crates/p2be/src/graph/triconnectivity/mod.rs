//! SPQR trees, by Hopcroft and Tarjan's algorithm with the corrections of Gutwenger and Mutzel. O(n + m).
//!
//! A biconnected multigraph is cut at its separation pairs into *split components*: triple bonds,
//! triangles and triconnected graphs. Each cut leaves a *virtual edge* in both parts. Merging adjacent bonds,
//! and adjacent polygons, gives the *skeletons* of the P-, S- and R-nodes. Q-nodes are not stored: they are
//! the real edges of the skeletons.

mod components;
mod palm;
mod split;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use components::Kind;
#[cfg(feature = "linear")]
pub(crate) use tree::Node;
pub(crate) use tree::{SpqrTree, Target};
