//! The driver: apply the operations until no pipe is left, and then undo them, last first.

use std::ops::Range;

use super::component::Component;
use super::decompose::Decomposer;
use super::history::{History, Operations, Step};
use super::instance::{Constraint, Dart, Instance, Node};
use super::rotations::Rotations;
use super::small::{self, SMALL_DEGREE};
use super::{join, release, simplify};
use crate::graph::Idx;

/// The forests of a graph have at most so many darts for each of its half-edges.
const GROWTH: u64 = 3;

/// The darts of an instance may grow to so many times their number, and by so many more. Ordinary instances grow
/// about threefold. This stops the quadratic worst case before it takes more than a few gigabytes.
const MOST_GROWTH: u64 = 16;
const SPARE_DARTS: u64 = 1 << 28;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Failure {
    /// The answer is no. That showed in the component of this vertex, or in what became of its pipe.
    Conflict(Node),
    /// What became of the pipe at this vertex has outgrown the limit on darts.
    TooLarge(Node),
}

/// It keeps its buffers from one instance to the next.
#[derive(Default)]
pub(crate) struct Solver {
    component: Component,
    decomposer: Decomposer,
    history: History,
    most_darts: u64,
}

impl Solver {
    /// Decides `instance`, which it changes. Its first nodes and their darts keep their numbers.
    pub(crate) fn reduce(&mut self, instance: &mut Instance) -> Result<(), Failure> {
        self.history = History::default();
        self.most_darts = (MOST_GROWTH * u64::from(instance.dart_count()) + SPARE_DARTS).min(u32::MAX.into());
        for node in instance.nodes() {
            if let Constraint::Pipe(mate) = instance.constraint(node)
                && instance.degree(node) <= SMALL_DEGREE
            {
                small::convert(instance, &mut self.history, [node, mate]);
            }
        }
        for nodes in separate_ranges(instance) {
            self.component.restart(instance);
            for node in Node::within(nodes.clone()) {
                self.component.add_node(instance, node);
                self.component.add_edges_back(instance, node, Dart::FIRST);
            }
            self.decompose(instance, nodes.start)?;
            while let Some(node) = self.history.pending.pop() {
                self.operate_at(instance, node)?;
            }
        }
        Ok(())
    }

    /// Applies the operation that fits `node`, if one does.
    fn operate_at(&mut self, instance: &mut Instance, node: Node) -> Result<(), Failure> {
        let history = &mut self.history;
        match instance.constraint(node) {
            Constraint::Free if instance.has_forest(node) => release::release(instance, history, node),
            Constraint::Pipe(mate) => {
                for ends in [[node, mate], [mate, node]] {
                    if let Some(tree) = instance.trivial_tree(ends[0]) {
                        let done = simplify::simplify(instance, history, ends, tree);
                        return done.map_err(|_| Failure::Conflict(instance.origin(node)));
                    }
                }
                if instance.has_forest(node) && instance.has_forest(mate) {
                    join::join(instance, history, [node, mate], &mut self.component);
                    self.decompose(instance, node)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Dissolves the current component. A failure is blamed on `place`.
    fn decompose(&mut self, instance: &mut Instance, place: Node) -> Result<(), Failure> {
        let half_edges = 2 * u64::from(self.component.graph.edge_count());
        if u64::from(instance.dart_count()) + GROWTH * half_edges >= self.most_darts {
            return Err(Failure::TooLarge(instance.origin(place)));
        }
        let decomposed = self.decomposer.run(instance, &self.component);
        decomposed.map_err(|_| Failure::Conflict(instance.origin(place)))?;
        self.history.pending.extend(self.component.node.iter().filter(|&&node| instance.has_forest(node)));
        Ok(())
    }

    /// An embedding of the instance that was last [reduced](Self::reduce), with success.
    pub(crate) fn undo(&mut self, instance: &mut Instance) -> Rotations {
        self.component = Component::default();
        let mut rotations = Rotations::of_cells(instance);
        for step in std::mem::take(&mut self.history.steps).into_iter().rev() {
            match step {
                Step::Released(node) => release::undo_release(instance, &mut rotations, node),
                Step::Unmatched(node) => release::undo_unmatching(instance, &mut rotations, node),
                Step::Bypassed { node, tree } => simplify::undo_bypass(instance, &mut rotations, node, tree),
                Step::Toroidal(tree) => simplify::undo_toroidal(instance, &mut rotations, tree),
                Step::Joined(ends) => join::undo_join(instance, &mut rotations, ends),
            }
        }
        rotations
    }

    /// What the last reduction did.
    pub(crate) fn operations(&self) -> Operations {
        self.history.operations
    }
}

/// Cuts the nodes into ranges that no edge leaves. The work stays in the cache if each is a small component.
fn separate_ranges(instance: &Instance) -> Vec<Range<Node>> {
    let mut ranges = Vec::new();
    let mut start = Node::FIRST;
    let mut reach = Dart::FIRST;
    for node in instance.nodes().filter(|&node| instance.degree(node) > 0) {
        for dart in instance.darts(node) {
            reach = reach.max(instance.twin[dart]);
        }
        if reach < instance.dart_range(node).end {
            ranges.push(start..node + 1);
            start = node + 1;
        }
    }
    ranges
}
