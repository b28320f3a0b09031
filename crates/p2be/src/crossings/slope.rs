//! A start for dense graphs. With the vertices on a circle, edges of about one direction go on one stack, and
//! edges of about one length on one queue. For complete graphs on stacks, no better layout is known.

use super::Piece;
use super::tuning::SLOPE_SPARSITY;
use crate::arrangement::{Arrangement, Span};
use crate::graph::places;

/// On the order of the piece's best, if it has any open edge.
pub(super) fn arrangement(Piece { problem, best, .. }: &Piece) -> Option<Arrangement> {
    let order = best.as_ref()?.arrangement.order.clone();
    let pages = problem.pages;
    let [n, count] = [order.len() as u64, u64::from(pages.total())];
    let is_dense = SLOPE_SPARSITY * problem.chords.len() as u64 > n * n;
    if !is_dense
        || pages.stacks > 0 && pages.queues > 0
        || problem.chords.iter().all(|chord| chord.pin.is_some())
    {
        return None;
    }
    let place = places(&order);
    let page = |Span { left, right }: Span| {
        let class = if pages.queues == 0 { u64::from(left + right) % n } else { u64::from(right - left) };
        (class * count / n) as u32
    };
    let page_of = problem.chords.iter().map(|chord| page(Span::of(chord.ends, &place))).collect();
    Some(Arrangement { pages, order, page_of })
}
