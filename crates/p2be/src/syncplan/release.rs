//! Taking out an unmatched node with its forest.
//!
//! Nothing restricts the nodes of that forest but their own pipes and cells. So each P-node can follow the
//! other end of its pipe, which becomes unmatched in turn: the terminal case of SimplifyMatching.

use super::history::{History, Step};
use super::instance::{Constraint, Instance, Node};
use super::rotations::Rotations;

pub(super) fn release(instance: &mut Instance, history: &mut History, owner: Node) {
    instance.constrain(owner, Constraint::Retired);
    history.steps.push(Step::Released(owner));
    let is_matched = |&node: &Node| matches!(instance.constraint(node), Constraint::Pipe(_));
    let matched: Vec<Node> = instance.forest(owner).filter(is_matched).collect();
    for node in matched {
        // If both ends of a pipe are in this forest, the second is unmatched by now.
        if let Constraint::Pipe(mate) = instance.constraint(node) {
            history.operations.terminal += 1;
            history.steps.push(Step::Unmatched(node));
            instance.constrain(node, Constraint::Retired);
            instance.constrain(mate, Constraint::Free);
            history.pending.push(mate);
        }
    }
}

pub(super) fn undo_release(instance: &Instance, rotations: &mut Rotations, owner: Node) {
    rotations.follow_trees(instance, owner);
    rotations.concatenate_rings(instance, owner);
}

pub(super) fn undo_unmatching(instance: &Instance, rotations: &mut Rotations, node: Node) {
    rotations.take_mirrored(instance, node, &instance.across);
}
