//! The solution, which the undoing of the operations fills in from the newest nodes to the oldest.

use super::instance::{Constraint, Dart, Instance, Node};
use crate::graph::{Array, Idx};

/// A rotation for each node.
pub(crate) struct Rotations {
    pub(super) next: Array<Dart, Dart>,
}

impl Rotations {
    /// Each node has its reference rotation, but for the Q-vertices whose cell is flipped.
    pub(super) fn of_cells(instance: &mut Instance) -> Self {
        let mut next = Array::filled(instance.dart_count(), Dart::NONE);
        for node in instance.nodes() {
            let is_flipped = match instance.constraint(node) {
                Constraint::Cell(flip) => instance.cells.value(flip),
                _ => false,
            };
            let Some(mut previous) = instance.darts(node).next_back() else { continue };
            for dart in instance.darts(node) {
                if is_flipped {
                    next[dart] = previous;
                } else {
                    next[previous] = dart;
                }
                previous = dart;
            }
        }
        Self { next }
    }

    /// The darts of a node, clockwise from `start`.
    pub(crate) fn around(&self, start: Dart) -> impl Iterator<Item = Dart> {
        std::iter::successors(Some(start), move |&dart| Some(self.next[dart]).filter(|&next| next != start))
    }

    /// Gives the darts that `map` leads to from `source` the reverse of the rotation there.
    pub(super) fn mirror(&mut self, instance: &Instance, source: Node, map: &Array<Dart, Dart>) {
        for dart in instance.darts(source) {
            let next = self.next[dart];
            self.next[map[next]] = map[dart];
        }
    }

    /// Gives `node` the reverse of the rotation of the darts that `map` leads to from it.
    pub(super) fn take_mirrored(&mut self, instance: &Instance, node: Node, map: &Array<Dart, Dart>) {
        let Some(first_image) = instance.darts(node).map(|dart| map[dart]).min() else { return };
        let mut preimage = Array::filled(instance.degree(node), Dart::NONE);
        for dart in instance.darts(node) {
            preimage[map[dart] - first_image] = dart;
        }
        for dart in instance.darts(node) {
            let following = preimage[self.next[map[dart]] - first_image];
            self.next[following] = dart;
        }
    }

    /// Links the darts of `owner` in one ring for each tree of its forest: the reverse of the order of its leaves.
    pub(super) fn follow_trees(&mut self, instance: &Instance, owner: Node) {
        let own = instance.dart_range(owner);
        let is_leaf = |dart: Dart| own.contains(&instance.twin[dart]);
        for node in instance.forest(owner) {
            for leaf in instance.darts(node).filter(|&dart| is_leaf(dart)) {
                let mut following = self.next[leaf];
                while !is_leaf(following) {
                    following = self.next[instance.twin[following]];
                }
                self.next[instance.twin[following]] = instance.twin[leaf];
            }
        }
    }

    /// Makes one rotation of the rings at `node`, by putting them one after another.
    pub(super) fn concatenate_rings(&mut self, instance: &Instance, node: Node) {
        let first = instance.dart_range(node).start;
        if self.around(first).count() == instance.degree(node) as usize {
            return;
        }
        let mut is_seen = Array::filled(instance.degree(node), false);
        for start in instance.darts(node) {
            if !is_seen[start - first] {
                for dart in self.around(start) {
                    is_seen[dart - first] = true;
                }
                self.next.swap(first, start);
            }
        }
    }
}
