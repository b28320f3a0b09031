//! What an edge of a skeleton is, in literals.

use crate::Page;
use crate::graph::{Array, EdgeId, HalfEdge};
use crate::sat::literal::Literal;

/// The literal that something is on `page`, from the one that it is blue.
#[inline]
pub(super) fn on(page: Page, is_blue: Literal) -> Literal {
    if page == Page::Blue { is_blue } else { -is_blue }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Strand {
    /// At each end, whether it is blue where the rotation enters it, and where the rotation leaves it.
    pub(super) ends: [[Literal; 2]; 2],
    /// For each colour, whether it is a wall.
    pub(super) walls: [Literal; 2],
}

impl Strand {
    pub(super) fn real(is_blue: Literal) -> Self {
        Self { ends: [[is_blue; 2]; 2], walls: Page::BOTH.map(|page| on(page, is_blue)) }
    }

    pub(super) fn map(self, mut change: impl FnMut(Literal) -> Literal) -> Self {
        Self { ends: self.ends.map(|end| end.map(&mut change)), walls: self.walls.map(change) }
    }

    /// The colours at both ends, on the side of the face of `half`.
    pub(super) fn facing(&self, half: HalfEdge) -> [Literal; 2] {
        [0, 1].map(|end| self.ends[end][end ^ half.end()])
    }
}

/// An edge has no strand until a window reaches it. Outside the open window, all literals are constants.
pub(super) type Strands = Array<EdgeId, Option<Strand>>;
