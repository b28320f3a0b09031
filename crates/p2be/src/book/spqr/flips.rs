//! What section 5 decides at each node: which way the edges of its skeleton must be flipped.
//!
//! All that a flip can change, seen from outside, is whether red or blue comes *first* in the rotation at
//! each end of an edge. That covers both constraints. Disjunctiveness fixes the order at a mixed end. And
//! an r-joined edge is *r-rimmed*: its red path runs along one side, which must face the inside of the red
//! cycle, and that side has red outermost at both ends. The same goes for blue.
//!
//! What a skeleton asks of the edge for its parent is, reversed, what its own embedding offers the parent.

use crate::Page;
use crate::graph::triconnectivity::{SpqrTree, Target};
use crate::graph::{Array, EdgeId, HalfEdge, NodeId, halves};

/// Two demands on one end disagree.
pub(super) struct Clash;

/// How the colours that come first at the two ends of an edge can be chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Coupling {
    Free,
    Equal,
    Opposite,
}

impl Coupling {
    pub(super) fn allows(self, first: [Option<Page>; 2]) -> bool {
        let [Some(a), Some(b)] = first else { return true };
        self == Self::Free || (a == b) == (self == Self::Equal)
    }
}

pub(super) struct Flips {
    /// For each half-edge, the colour that must come first, with its skeleton as embedded.
    first: Array<HalfEdge, Option<Page>>,
    /// For each node, whether it has a *semi-flip*: it is an S-node whose two poles flip independently.
    pub(super) semi_flips: Array<NodeId, bool>,
    /// In such a node, the pole, 0 or 1, with which each edge flips.
    pub(super) pole: Array<EdgeId, u8>,
}

impl Flips {
    pub(super) fn new(tree: &SpqrTree) -> Self {
        Self {
            first: Array::filled(2 * tree.targets.count(), None),
            semi_flips: Array::filled(tree.nodes.count(), false),
            pole: Array::filled(tree.targets.count(), 0),
        }
    }

    pub(super) fn demand(&mut self, half: HalfEdge, first: Page) -> Result<(), Clash> {
        if *self.first[half].get_or_insert(first) == first { Ok(()) } else { Err(Clash) }
    }

    /// Turns the rim of an edge towards the face of `half`. A real edge is a rim on both sides.
    pub(super) fn turn_rim(&mut self, tree: &SpqrTree, half: HalfEdge, color: Page) -> Result<(), Clash> {
        if tree.is_real(half.edge()) {
            return Ok(());
        }
        self.demand(half, color)?;
        self.demand(half.twin(), color.other())
    }

    pub(super) fn demands(&self, edge: EdgeId) -> [Option<Page>; 2] {
        halves(edge).map(|half| self.first[half])
    }

    /// The colour that comes first at each pole of `node`, as it is embedded, where that matters.
    pub(super) fn offers(&self, tree: &SpqrTree, node: NodeId) -> [Option<Page>; 2] {
        self.demands(tree.nodes[node].edges.start).map(|first| first.map(Page::other))
    }

    /// The freedom that the child behind `edge` leaves. The edge for the parent is the parent's concern.
    pub(super) fn coupling(&self, tree: &SpqrTree, edge: EdgeId) -> Coupling {
        let Target::Child(child) = tree.targets[edge] else { return Coupling::Free };
        match self.offers(tree, child) {
            [Some(a), Some(b)] if !self.semi_flips[child] => {
                [Coupling::Opposite, Coupling::Equal][usize::from(a == b)]
            }
            _ => Coupling::Free,
        }
    }
}
