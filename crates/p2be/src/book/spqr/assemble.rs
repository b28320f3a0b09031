//! The embedding of the whole block.
//!
//! No flip was carried out on the way up, since flipping a pertinent graph at every level would take
//! quadratic time. One pass down now finds whether each skeleton ends up mirrored, and each is glued into
//! its parent once.

use super::flips::Flips;
use crate::graph::triconnectivity::{SpqrTree, Target};
use crate::graph::{Array, EdgeId, Embedding, Graph, HalfEdge, Idx, halves};

pub(super) fn block_embedding(
    block: &Graph,
    tree: &SpqrTree,
    skeletons: &Embedding,
    flips: &Flips,
) -> Embedding {
    let mirrored = mirrored_edges(tree, flips);
    let mut next = Array::filled(skeletons.next.count(), HalfEdge::NONE);
    let mut previous = next.clone();
    for half in tree.skeletons.half_edges() {
        // An S-node may be mirrored in part, but its rotations have two edges and read the same both ways.
        let mut pair = [half, skeletons.next[half]];
        if mirrored[half.edge()] && skeletons.next[pair[1]] != half {
            pair.reverse();
        }
        next[pair[0]] = pair[1];
        previous[pair[1]] = pair[0];
    }
    for [up, twin] in tree.nodes.indices().filter_map(|node| tree.parent_edges(node)) {
        for (up, twin) in halves(up).into_iter().zip(halves(twin)) {
            for (before, after) in [(previous[twin], next[up]), (previous[up], next[twin])] {
                next[before] = after;
                previous[after] = before;
            }
        }
    }
    let in_block = |half: HalfEdge| {
        let Target::Real(edge) = tree.targets[half.edge()] else { return None };
        let tail = tree.original[tree.skeletons.tail(half)];
        Some(HalfEdge::of(edge, usize::from(block.ends(edge)[0] != tail)))
    };
    let mut embedding = Embedding { next: Array::filled(2 * block.edge_count(), HalfEdge::NONE) };
    for (half, after) in
        tree.skeletons.half_edges().filter_map(|half| in_block(half).zip(in_block(next[half])))
    {
        embedding.next[half] = after;
    }
    embedding
}

/// For each edge, whether the part of the skeleton that it lies in is mirrored.
fn mirrored_edges(tree: &SpqrTree, flips: &Flips) -> Array<EdgeId, bool> {
    let mut mirrored = Array::filled(tree.targets.count(), false);
    for node in tree.nodes.indices() {
        let Some([_, twin]) = tree.parent_edges(node) else { continue };
        let demands = flips.demands(twin);
        let offers = flips.offers(tree, node);
        let at_pole = [0, 1].map(|pole| Some((demands[pole]? != offers[pole]?) != mirrored[twin]));
        for edge in tree.edges(node) {
            let pole = usize::from(flips.pole[edge]);
            mirrored[edge] = at_pole[pole].or(at_pole[1 - pole]).unwrap_or(false);
        }
    }
    mirrored
}
