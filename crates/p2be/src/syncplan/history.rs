//! What the operations leave behind: the steps to undo, and how often each ran.

use super::instance::Node;

/// An operation, by the node that it retired.
#[derive(Clone, Copy)]
pub(super) enum Step {
    /// An unmatched node, whose forest alone decides its rotation.
    Released(Node),
    /// An end of a pipe that follows the other end.
    Unmatched(Node),
    /// An end of a pipe together with its trivial tree.
    Bypassed {
        node: Node,
        tree: Node,
    },
    /// The trivial tree of a node that was matched with it.
    Toroidal(Node),
    Joined([Node; 2]),
}

/// How often each operation of Bläsius, Fink and Rutter ran.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Operations {
    pub(super) convert_small: u32,
    pub(super) encapsulate_and_join: u32,
    pub(super) propagate_pq: u32,
    pub(super) terminal: u32,
    pub(super) transitive: u32,
    pub(super) toroidal: u32,
}

impl Operations {
    /// The counts under their names in [`Stats`](crate::Stats).
    pub(crate) fn named(self) -> [(&'static str, u32); 6] {
        [
            ("operations.convert_small", self.convert_small),
            ("operations.encapsulate_and_join", self.encapsulate_and_join),
            ("operations.propagate_pq", self.propagate_pq),
            ("operations.terminal", self.terminal),
            ("operations.transitive", self.transitive),
            ("operations.toroidal", self.toroidal),
        ]
    }
}

#[derive(Default)]
pub(super) struct History {
    pub(super) steps: Vec<Step>,
    pub(super) operations: Operations,
    /// The nodes that have a forest, and to which an operation may have come to apply.
    pub(super) pending: Vec<Node>,
}
