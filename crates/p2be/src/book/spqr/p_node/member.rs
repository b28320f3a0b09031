//! What the search must know about each of the parallel edges.

use crate::book::spqr::colors::{Colors, End};
use crate::book::spqr::flips::Coupling;

/// An edge of the skeleton. Member 0 is the edge for the parent.
#[derive(Clone, Copy, Debug)]
pub(super) struct Member {
    pub(super) ends: [End; 2],
    pub(super) joined: Colors,
    pub(super) real: bool,
    pub(super) coupling: Coupling,
}
