//! Section 5, P-nodes: finding an order and flips for parallel edges.
//!
//! Children that behave alike are [grouped](groups), which leaves at most ten groups. The [search]
//! then tries to put the groups into a row of the [table].

mod groups;
mod member;
mod search;
mod table;
#[cfg(test)]
mod tests;

use super::flips::Flips;
use super::preprocess::Facts;
use super::refusal::Refusal;
use crate::graph::triconnectivity::SpqrTree;
use crate::graph::{Embedding, HalfEdge, NodeId, halves};
use member::Member;

pub(super) fn embed(
    tree: &SpqrTree,
    node: NodeId,
    facts: &Facts,
    embedding: &mut Embedding,
    flips: &mut Flips,
) -> Result<(), Refusal> {
    let up = tree.nodes[node].edges.start;
    let member = |edge| Member {
        ends: halves(edge).map(|half| facts.end(tree, half)),
        joined: facts.joined(edge),
        real: tree.is_real(edge),
        coupling: flips.coupling(tree, edge),
    };
    let members: Vec<Member> = tree.edges(node).map(member).collect();
    let found = search::arrange(&members, halves(up).map(|half| facts.inside(half)))?;

    let half = |member: usize, pole| HalfEdge::of(up + member as u32, pole);
    for (&left, &right) in found.order.iter().zip(found.order.iter().cycle().skip(1)) {
        embedding.next[half(left, 0)] = half(right, 0);
        embedding.next[half(right, 1)] = half(left, 1);
    }
    for (member, first) in found.first {
        for (pole, first) in first.into_iter().enumerate() {
            let Some(first) = first else { continue };
            flips.demand(half(member, pole), first).map_err(|_| Refusal::NoPermutation)?;
        }
    }
    Ok(())
}
