//! The reasons for which this engine says "no".

/// Why a block has no order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    /// A block of one colour is not outerplanar.
    NotOuterplanar,
    /// R-node: the skeleton is not planar.
    NotPlanar,
    /// R-node: a cycle of the skeleton is a splitter.
    RigidSplitter,
    /// R-node: a red cycle and a blue one both need the same side of an edge.
    RimmedInBothColors,
    /// R-node: the colours alternate around a vertex of the skeleton.
    RigidAlternation,
    /// R-node: an edge must be flipped one way against a splitter, and the other way for disjunctiveness.
    RimAgainstPole,
    /// R-node: the two ends of an edge need opposite flips for disjunctiveness.
    PoleAgainstPole,
    /// S-node at the root: the flips around the cycle come back reversed.
    Twist,
    /// P-node: more than two edges with a path of one colour, a real edge aside.
    TooManyPaths,
    /// P-node: more than two edges with both colours at a pole.
    TooManyMixed,
    /// P-node: no admissible permutation fits.
    NoPermutation,
}
