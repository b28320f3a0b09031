//! Joining a pipe whose ends both have their forests: the two forests are glued together at their leaves.
//!
//! Between two cut vertices this is EncapsulateAndJoin, with a tree in place of each ray. Otherwise it is
//! PropagatePQ with the intersection of the two trees. The result has O(d) edges for a pipe of degree d.

use super::component::Component;
use super::history::{History, Step};
use super::instance::{Constraint, Dart, Instance, Node};
use super::rotations::Rotations;
use crate::graph::{Array, Idx, UnionFind};

/// Retires the two ends, and makes `joined` the graph that takes their place.
pub(super) fn join(
    instance: &mut Instance,
    history: &mut History,
    [u, v]: [Node; 2],
    joined: &mut Component,
) {
    if instance.has_several_trees(u) && instance.has_several_trees(v) {
        history.operations.encapsulate_and_join += 1;
    } else {
        history.operations.propagate_pq += 1;
    }
    history.steps.push(Step::Joined([u, v]));
    joined.restart(instance);
    let leaves_of_u = add_forest(instance, u, joined);
    let leaves_of_v = add_forest(instance, v, joined);
    let first_of_v = instance.dart_range(v).start;
    for (dart, &leaf) in instance.darts(u).zip(leaves_of_u.iter()) {
        joined.add_edge(leaf, leaves_of_v[instance.across[dart] - first_of_v]);
    }
    instance.constrain(u, Constraint::Retired);
    instance.constrain(v, Constraint::Retired);
}

/// Returns the leaf that leads to each dart of `owner`.
fn add_forest(instance: &Instance, owner: Node, joined: &mut Component) -> Array<u32, Dart> {
    let own = instance.dart_range(owner);
    for node in instance.forest(owner) {
        joined.add_node(instance, node);
    }
    let mut leaves = Array::filled(instance.degree(owner), Dart::NONE);
    for node in instance.forest(owner) {
        joined.add_edges_back(instance, node, own.end);
        for dart in instance.darts(node) {
            if own.contains(&instance.twin[dart]) {
                leaves[instance.twin[dart] - own.start] = dart;
            }
        }
    }
    leaves
}

/// With each tree contracted, the joined graph is plane and bipartite. Trees of `u` that share a face are merged
/// through that face, which keeps it plane, until one is left in each component. That gives the rotation of `u`.
pub(super) fn undo_join(instance: &Instance, rotations: &mut Rotations, [u, v]: [Node; 2]) {
    rotations.follow_trees(instance, u);
    rotations.follow_trees(instance, v);
    let first = instance.dart_range(u).start;
    let mut rings = UnionFind::default();
    rings.reset(instance.degree(u));
    for dart in instance.darts(u) {
        rings.union(dart - first, rotations.next[dart] - first);
    }
    for corner in instance.darts(u) {
        loop {
            let at_v = instance.across[rotations.next[corner]];
            let next_corner = instance.across[rotations.next[at_v]];
            if !rings.union(corner - first, next_corner - first) {
                break;
            }
            rotations.next.swap(corner, next_corner);
        }
    }
    rotations.concatenate_rings(instance, u);
    rotations.mirror(instance, u, &instance.across);
}
