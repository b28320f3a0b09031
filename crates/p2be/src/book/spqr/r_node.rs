//! Section 5, R-nodes. The skeleton has one embedding up to mirroring, so every flip is forced or free.

use super::colors::End;
use super::flips::Flips;
use super::preprocess::Facts;
use super::refusal::Refusal;
use super::regions::{Region, Regions};
use crate::Page;
use crate::graph::triconnectivity::SpqrTree;
use crate::graph::{Embedding, HalfEdge, NodeId, halves};

pub(super) fn embed(
    tree: &SpqrTree,
    node: NodeId,
    facts: &Facts,
    embedding: &Embedding,
    regions: &mut Regions,
    flips: &mut Flips,
) -> Result<(), Refusal> {
    for color in Page::BOTH {
        let outer = outer_region(tree, node, facts, regions, color).ok_or(Refusal::RigidSplitter)?;
        for half in tree.edges(node).flat_map(halves).filter(|&half| regions.of(half) != outer) {
            flips.turn_rim(tree, half, color).map_err(|_| Refusal::RimmedInBothColors)?;
        }
    }
    for v in tree.vertices(node) {
        make_disjunctive(tree, tree.skeletons.first(v), facts, embedding, flips)?;
    }
    let satisfied = tree.edges(node).all(|edge| flips.coupling(tree, edge).allows(flips.demands(edge)));
    if satisfied { Ok(()) } else { Err(Refusal::PoleAgainstPole) }
}

/// The region outside all cycles of `color`; or none, if one of them is a *rigid splitter*. There is no such
/// splitter when one region holds all other edges, and touches every vertex and every virtual edge.
fn outer_region(
    tree: &SpqrTree,
    node: NodeId,
    facts: &Facts,
    regions: &mut Regions,
    color: Page,
) -> Option<Region> {
    let is_joined = |edge| facts.joined(edge).has(color);
    regions.divide(tree, node, is_joined);
    // A triconnected graph is not outerplanar, so it cannot be all of one colour.
    let outer = regions.of(HalfEdge::of(tree.edges(node).find(|&edge| !is_joined(edge))?, 0));
    let mut is_outer = |half| regions.of(half) == outer;
    let edges_fit = tree
        .edges(node)
        .all(|edge| is_joined(edge) && tree.is_real(edge) || halves(edge).into_iter().any(&mut is_outer));
    (edges_fit && tree.vertices(node).all(|v| tree.skeletons.leaving(v).any(&mut is_outer))).then_some(outer)
}

/// Goes around the tail of `start` from a plain end, flipping each mixed one to go on in the current colour.
fn make_disjunctive(
    tree: &SpqrTree,
    start: HalfEdge,
    facts: &Facts,
    embedding: &Embedding,
    flips: &mut Flips,
) -> Result<(), Refusal> {
    let plain = |half| if let End::Plain(color) = facts.end(tree, half) { Some((half, color)) } else { None };
    let (start, mut color) = embedding.around(start).find_map(plain).ok_or(Refusal::RigidAlternation)?;
    let mut changes = 0;
    let mut clash = false;
    for half in embedding.around(embedding.next[start]) {
        let next = match facts.end(tree, half) {
            End::Plain(next) => next,
            End::Mixed => {
                clash |= flips.demand(half, color).is_err();
                color.other()
            }
        };
        changes += u32::from(next != color);
        color = next;
    }
    match (changes > 2, clash) {
        (true, _) => Err(Refusal::RigidAlternation),
        (false, true) => Err(Refusal::RimAgainstPole),
        (false, false) => Ok(()),
    }
}
