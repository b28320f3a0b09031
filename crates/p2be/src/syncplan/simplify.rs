//! SimplifyMatching, at an end of a pipe whose forest is trivial.
//!
//! That end and the one node of its forest are the poles of a bond. They have reverse rotations and are otherwise
//! free, so both can be taken out, and what the tree was matched with goes to the pipe's other end.

use super::history::{History, Step};
use super::instance::{Constraint, Dart, Instance, Node};
use super::rotations::Rotations;
use crate::graph::{Array, Lists};

/// The permutation of a toroidal pipe has cycles of different lengths, and so is no turn of any rotation.
pub(super) struct UnequalCycles;

/// `tree` is the forest of `node`, which is matched with `mate`.
pub(super) fn simplify(
    instance: &mut Instance,
    history: &mut History,
    [node, mate]: [Node; 2],
    tree: Node,
) -> Result<(), UnequalCycles> {
    match instance.constraint(tree) {
        Constraint::Pipe(_) if mate == tree => {
            history.operations.toroidal += 1;
            let cycles = cycles(instance, tree);
            if cycles.iter().any(|cycle| cycle.len() != cycles[0].len()) {
                return Err(UnequalCycles);
            }
            history.steps.push(Step::Toroidal(tree));
        }
        Constraint::Pipe(beyond) => {
            history.operations.transitive += 1;
            for dart in instance.darts(tree) {
                instance.pair(instance.across[instance.twin[dart]], instance.across[dart]);
            }
            instance.match_nodes(mate, beyond);
            history.steps.push(Step::Bypassed { node, tree });
            history.pending.push(mate);
        }
        _ => {
            history.operations.terminal += 1;
            instance.constrain(mate, Constraint::Free);
            history.steps.push(Step::Bypassed { node, tree });
            history.pending.push(mate);
        }
    }
    instance.constrain(node, Constraint::Retired);
    instance.constrain(tree, Constraint::Retired);
    Ok(())
}

/// Undoes the terminal and the transitive case.
pub(super) fn undo_bypass(instance: &Instance, rotations: &mut Rotations, node: Node, tree: Node) {
    rotations.take_mirrored(instance, node, &instance.across);
    rotations.take_mirrored(instance, tree, &instance.twin);
}

/// The first darts of all cycles, then the second ones, and so on: the permutation turns that rotation.
pub(super) fn undo_toroidal(instance: &Instance, rotations: &mut Rotations, tree: Node) {
    let cycles = cycles(instance, tree);
    let Some(mut previous) = cycles.items().last().copied() else { return };
    for place in 0..cycles[0].len() {
        for cycle in cycles.iter() {
            rotations.next[previous] = cycle[place];
            previous = cycle[place];
        }
    }
    rotations.mirror(instance, tree, &instance.twin);
}

/// The cycles of the permutation that takes a dart of `tree` along its edge, and back through the pipe.
fn cycles(instance: &Instance, tree: Node) -> Lists<u32, Dart> {
    let first = instance.dart_range(tree).start;
    let mut is_seen = Array::filled(instance.degree(tree), false);
    let mut cycles = Lists::default();
    for mut dart in instance.darts(tree) {
        if is_seen[dart - first] {
            continue;
        }
        while !is_seen[dart - first] {
            is_seen[dart - first] = true;
            cycles.push(dart);
            dart = instance.across[instance.twin[dart]];
        }
        cycles.close();
    }
    cycles
}
