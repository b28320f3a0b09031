//! What can be wrong with a diagram.

use crate::nested::End;

/// Why coordinates are not a diagram of an instance. Edges go by their places in it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DiagramError {
    /// There is not one box for each vertex and cluster, and one list of points for each edge.
    #[error("the diagram does not have each vertex, cluster and edge once")]
    Incomplete,
    /// This box has no area, or lies too far out.
    #[error("the box of {0:?} has no area")]
    Flat(End),
    /// These two boxes touch or overlap.
    #[error("the boxes of {0:?} and {1:?} meet")]
    Overlap(End, End),
    /// This box does not lie directly in that of its cluster.
    #[error("the box of {0:?} is not where the tree has it")]
    Misplaced(End),
    /// This edge is not made of upright and level segments.
    #[error("edge number {0} is not made of upright and level segments")]
    Slanted(usize),
    /// This edge does not run from the border of its first end to that of its second.
    #[error("edge number {0} does not run from the border of its first end to that of its second")]
    Detached(usize),
    /// This edge runs through this vertex, or touches this box.
    #[error("edge number {0} runs through or along the box of {1:?}")]
    Obstructed(usize, End),
    /// These edges meet, but do not cross.
    #[error("edges number {0} and {1} touch, or run along each other")]
    Touching(usize, usize),
    /// This edge does not cross just the borders between its ends, each once.
    #[error("edge number {0} does not cross just the borders between its ends, each once")]
    Borders(usize),
    /// Something runs through a title or a label, or lies on it.
    #[error("something runs through a title or a label")]
    CoveredText,
}
