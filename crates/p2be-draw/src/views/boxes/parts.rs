//! The vertices, clusters and edges of a diagram, ready to be drawn.

use p2be_io::Outline;

use super::paint::Paint;
use crate::scene::Xy;

/// A rectangle of the picture.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub(crate) center: Xy,
    pub(crate) size: Xy,
}

/// A vertex or a cluster.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) frame: Frame,
    /// Where its text is.
    pub(crate) text_frame: Option<Frame>,
    pub(crate) outline: Outline,
    pub(crate) paint: Paint,
    /// The place of the cluster around it.
    pub(crate) home: Option<usize>,
    pub(super) is_in_obstruction: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Edge {
    /// Places among the nodes.
    pub(crate) ends: [usize; 2],
    /// From the outline of its first end to that of its second.
    pub(crate) points: Vec<Xy>,
    pub(crate) heads: [bool; 2],
    pub(crate) label: Option<Frame>,
    pub(crate) paint: Paint,
    pub(super) is_in_obstruction: bool,
}
