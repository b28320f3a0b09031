//! Graph algorithms that know nothing of pages: linear in time, on flat arrays, without recursion.
//!
//! Those that the default engine needs own their scratch arrays, so that running them again allocates nothing.

mod adjacency;
mod array;
mod bits;
mod blocks;
mod copies;
mod embedding;
mod index;
mod lists;
mod multigraph;
mod places;
pub(crate) mod planarity;
pub(crate) mod rims;
#[cfg(test)]
pub(crate) mod slow;
mod small;
#[cfg(test)]
mod tests;
pub(crate) mod threads;
pub(crate) mod triconnectivity;
mod union_find;

pub(crate) use adjacency::Adjacency;
pub(crate) use array::{Array, Buffer};
pub(crate) use bits::members;
pub(crate) use blocks::{Blocks, MergedOrder, Subgraph};
pub(crate) use copies::Copies;
pub(crate) use embedding::Embedding;
pub(crate) use index::{
    BlockId, EdgeId, FaceId, Idx, NodeId, Place, Preorder, RimId, ThreadId, VertexId, index_types,
};
pub(crate) use lists::Lists;
pub(crate) use multigraph::{Graph, HalfEdge, halves};
pub(crate) use places::{places, shift};
pub(crate) use small::{SmallGraph, VertexSet};
pub(crate) use union_find::UnionFind;
