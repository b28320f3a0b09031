//! Section 5, S-nodes. The skeleton is a cycle, so it is no splitter, and flips pass along it like a chain.

use super::colors::{Colors, End};
use super::flips::{Coupling, Flips};
use super::preprocess::Facts;
use super::refusal::Refusal;
use crate::Page;
use crate::graph::triconnectivity::SpqrTree;
use crate::graph::{Embedding, HalfEdge, NodeId};

pub(super) fn embed(
    tree: &SpqrTree,
    node: NodeId,
    facts: &Facts,
    embedding: &Embedding,
    flips: &mut Flips,
) -> Result<(), Refusal> {
    let first = HalfEdge::of(tree.nodes[node].edges.start, 0);
    if facts.joined(first.edge()) != Colors::NONE {
        // Red rims face one way and blue rims the other, which also makes every vertex disjunctive.
        for half in embedding.face(first) {
            flips.turn_rim(tree, half, Page::Red).map_err(|_| Refusal::Twist)?;
        }
        return Ok(());
    }
    // At a vertex where both edges are mixed, the flip of one decides the other's. Any other breaks the chain.
    let links = |half: HalfEdge| facts.end(tree, half.twin()) == End::Mixed;
    let start = match tree.parent_edges(node) {
        Some(_) => first,
        None => embedding.face(first).find(|&half| !links(half)).unwrap_or(first),
    };
    let mut pole = 1;
    for half in embedding.face(start) {
        flips.pole[half.edge()] = pole;
        let next = embedding.next[half.twin()];
        if !links(half) {
            pole = 0;
            flips.semi_flips[node] = true;
            continue;
        }
        let behind = flips.demands(half.edge())[half.end()].unwrap_or(Page::Red);
        let ahead =
            if flips.coupling(tree, half.edge()) == Coupling::Equal { behind } else { behind.other() };
        let linked = flips.demand(half.twin(), ahead).and_then(|()| flips.demand(next, ahead.other()));
        linked.map_err(|_| Refusal::Twist)?;
    }
    // Only at the root can the chain close, and then the edge where it began may be unable to follow.
    if flips.coupling(tree, start.edge()).allows(flips.demands(start.edge())) {
        Ok(())
    } else {
        Err(Refusal::Twist)
    }
}
