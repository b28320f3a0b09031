//! Sets of colours, and the colour patterns of section 4.

use crate::Page;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Colors(u8);

impl Colors {
    pub(super) const NONE: Self = Self(0);
    pub(super) const BOTH: Self = Self(3);

    pub(super) fn of(color: Page) -> Self {
        Self(1 << color.index())
    }

    pub(super) fn matching(mut test: impl FnMut(Page) -> bool) -> Self {
        Self(u8::from(test(Page::Red)) | u8::from(test(Page::Blue)) << 1)
    }

    pub(super) fn has(self, color: Page) -> bool {
        self.0 & Self::of(color).0 != 0
    }

    pub(super) fn iter(self) -> impl Iterator<Item = Page> {
        Page::BOTH.into_iter().filter(move |&color| self.has(color))
    }
}

/// What the rest of a skeleton must know about one end of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    Plain(Page),
    /// The pattern is RB or BR, depending on the flip.
    Mixed,
}

impl End {
    /// The end with the colours `inside`, at a vertex that has the colours `outside` elsewhere.
    ///
    /// If all else at the vertex is red, an end with both colours may be RB, BR or RBR. The node behind it
    /// has made sure of that, and from here it is as good as red. So no RBR or BRB is ever passed up.
    pub(super) fn of(inside: Colors, outside: Colors) -> Self {
        match if inside == Colors::BOTH { outside } else { inside } {
            Colors::BOTH => Self::Mixed,
            one => Self::Plain(if one.has(Page::Red) { Page::Red } else { Page::Blue }),
        }
    }
}

/// The colours that the edges of a pertinent graph have at a pole, from left to right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ColorPattern {
    R,
    B,
    Rb,
    Br,
    Rbr,
    Brb,
}

impl ColorPattern {
    pub(super) const ALL: [Self; 6] = [Self::R, Self::B, Self::Rb, Self::Br, Self::Rbr, Self::Brb];

    pub(super) fn colors(self) -> &'static [Page] {
        use Page::{Blue, Red};
        match self {
            Self::R => &[Red],
            Self::B => &[Blue],
            Self::Rb => &[Red, Blue],
            Self::Br => &[Blue, Red],
            Self::Rbr => &[Red, Blue, Red],
            Self::Brb => &[Blue, Red, Blue],
        }
    }

    /// Whether the pole is disjunctive when the rest of the graph has these colours there.
    pub(super) fn suits(self, outside: Colors) -> bool {
        !matches!(self.colors(), &[_, middle, _] if outside.has(middle))
    }
}
