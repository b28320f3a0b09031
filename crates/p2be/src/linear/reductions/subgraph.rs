//! What the reductions that leave out edges share.

use crate::linear::problem::part::Part;
use crate::linear::{Arrangement, Instance};

/// A subgraph that fits some pages only if the whole does, as long as those are no more than it was made for.
pub(super) trait Reduction {
    fn rest(&self) -> &Part;

    /// A layout of the whole from one of the rest.
    fn restored(&self, whole: &Instance, layout: &Arrangement) -> Option<Arrangement>;
}

/// None if all edges are kept.
pub(super) fn rest(whole: &Instance, is_kept: &[bool]) -> Option<Part> {
    is_kept.contains(&false).then(|| Part::of(whole, (0..is_kept.len()).filter(|&edge| is_kept[edge])))
}

/// Of so many [twins](super::twins) with this degree, one can be copied in any layout on these pages.
pub(super) fn enough_twins(pages: u32, degree: usize) -> usize {
    pages.max(1) as usize * degree * (degree - 1) + 1
}
