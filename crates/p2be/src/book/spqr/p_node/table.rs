//! The table of admissible permutations: Algorithm 1 of the paper.
//!
//! Draw the colour pattern of each pole on a segment. An *alignment* is an order of the points at which the
//! colours change, where a point of one pole may coincide with one of the other. Read from left to right, it
//! gives *slots*: a plain one for each stretch, and a mixed one for each point. Children that are put into
//! slots of their own kind make both poles disjunctive, and every disjunctive permutation arises so.

use std::sync::LazyLock;

use crate::Page;
use crate::book::spqr::colors::{ColorPattern, End};

/// The colours at the two poles, on the left side of a slot and on its right side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Slot {
    pub(super) left: [Page; 2],
    pub(super) right: [Page; 2],
}

impl Slot {
    pub(super) fn ends(self) -> [End; 2] {
        [0, 1].map(
            |pole| if self.left[pole] == self.right[pole] { End::Plain(self.left[pole]) } else { End::Mixed },
        )
    }

    /// The colour that comes first at each mixed pole. The rotation at pole 1 runs from right to left.
    pub(super) fn first(self) -> [Option<Page>; 2] {
        [0, 1]
            .map(|pole| (self.left[pole] != self.right[pole]).then_some([self.left, self.right][pole][pole]))
    }
}

pub(super) struct Row {
    pub(super) patterns: [ColorPattern; 2],
    pub(super) slots: Vec<Slot>,
    /// The [`kind`] of each slot, as a set of bits.
    pub(super) kinds: u16,
}

/// Which of the nine kinds of slot takes a child with these ends.
pub(super) fn kind(ends: [End; 2]) -> usize {
    let [a, b] = ends.map(|end| if let End::Plain(color) = end { color.index() } else { 2 });
    3 * a + b
}

/// One row for each alignment of each pair of patterns, the shortest first.
pub(super) static TABLE: LazyLock<Vec<Row>> = LazyLock::new(|| {
    let mut rows = Vec::new();
    for patterns in ColorPattern::ALL.into_iter().flat_map(|a| ColorPattern::ALL.map(|b| [a, b])) {
        let colors =
            |at: [usize; 2]| Some([*patterns[0].colors().get(at[0])?, *patterns[1].colors().get(at[1])?]);
        let mut partial = vec![([0, 0], Vec::new())];
        while let Some((at, mut slots)) = partial.pop() {
            let Some(left) = colors(at) else { continue };
            slots.push(Slot { left, right: left });
            let steps = [[at[0] + 1, at[1]], [at[0], at[1] + 1], [at[0] + 1, at[1] + 1]];
            let unfinished = partial.len();
            for (next, right) in steps.into_iter().filter_map(|next| Some((next, colors(next)?))) {
                partial.push((next, [&slots[..], &[Slot { left, right }]].concat()));
            }
            if partial.len() == unfinished {
                let kinds = slots.iter().fold(0, |kinds, slot| kinds | 1 << kind(slot.ends()));
                rows.push(Row { patterns, slots, kinds });
            }
        }
    }
    rows.sort_by_key(|row| row.slots.len());
    rows
});
