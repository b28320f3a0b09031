//! An edge as an interval of the spine.

use crate::Vertex;

/// The places of the ends of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Span {
    pub(crate) left: u32,
    pub(crate) right: u32,
}

impl Span {
    #[inline]
    pub(crate) fn between(a: u32, b: u32) -> Self {
        Self { left: a.min(b), right: a.max(b) }
    }

    #[inline]
    pub(crate) fn of([u, v]: [Vertex; 2], place: &[u32]) -> Self {
        Self::between(place[u as usize], place[v as usize])
    }

    #[inline]
    pub(crate) fn crosses(self, other: Self) -> bool {
        let leads = |a: Self, b: Self| (a.left < b.left) & (b.left < a.right) & (a.right < b.right);
        leads(self, other) | leads(other, self)
    }

    #[inline]
    pub(crate) fn nests(self, other: Self) -> bool {
        let holds = |a: Self, b: Self| (a.left < b.left) & (b.right < a.right);
        holds(self, other) | holds(other, self)
    }
}
