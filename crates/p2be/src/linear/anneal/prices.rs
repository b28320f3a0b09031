//! The conflicts of an edge of the moving vertex, for every slot and page at once.
//!
//! The vertex is taken off the spine, and the others close up. *Slot* `s` is the gap before the `s`-th of them.

use crate::arrangement::{Kind, Span};
use crate::linear::Pages;

pub(super) struct Prices {
    pages: Pages,
    /// The edges of each page, but for those of the moving vertex.
    pub(super) spans: Vec<Vec<Span>>,
    /// For each slot, the conflicts on one page less those of the slot before.
    changes: Vec<i32>,
    cheapest: Vec<i32>,
    /// For each slot, the sum over the edges so far of their cheapest page.
    pub(super) totals: Vec<i32>,
}

impl Prices {
    pub(super) fn new(slots: usize, pages: Pages) -> Self {
        Self {
            pages,
            spans: vec![Vec::new(); pages.total() as usize],
            changes: vec![0; slots + 1],
            cheapest: vec![0; slots],
            totals: vec![0; slots],
        }
    }

    /// Adds an edge to the vertex at `anchor`. `tolls` are what each page costs it beyond conflicts.
    pub(super) fn add_edge(&mut self, anchor: u32, tolls: &[i32]) {
        self.cheapest.fill(i32::MAX);
        for ((page, spans), &toll) in (0..).zip(&self.spans).zip(tolls) {
            if toll == BARRED {
                continue;
            }
            self.changes.fill(0);
            let mut price = toll
                + match self.pages.locate(page).0 {
                    Kind::Stack => crossings(spans, anchor, &mut self.changes),
                    Kind::Queue => nestings(spans, anchor, &mut self.changes),
                };
            for (cheapest, change) in self.cheapest.iter_mut().zip(&self.changes) {
                price += change;
                *cheapest = price.min(*cheapest);
            }
        }
        for (total, cheapest) in self.totals.iter_mut().zip(&self.cheapest) {
            *total = total.saturating_add(*cheapest);
        }
    }

    /// The conflicts of the edge from one slot to `anchor`, on one page.
    pub(super) fn conflicts(&self, anchor: u32, slot: u32, page: u32) -> i32 {
        // With the places doubled, the slot lies between two of them.
        let own = Span::between(2 * anchor + 1, 2 * slot);
        let doubled = |span: &Span| Span { left: 2 * span.left + 1, right: 2 * span.right + 1 };
        let others = self.spans[page as usize].iter().map(doubled);
        match self.pages.locate(page).0 {
            Kind::Stack => others.map(|other| i32::from(own.crosses(other))).sum(),
            Kind::Queue => others.map(|other| i32::from(own.nests(other))).sum(),
        }
    }
}

/// The toll of a page that an edge cannot take.
pub(super) const BARRED: i32 = i32::MAX;

/// An edge is crossed if it is above just one of the anchor and the slot. Returns the count at slot 0.
fn crossings(spans: &[Span], anchor: u32, changes: &mut [i32]) -> i32 {
    let mut at_start = 0;
    for &Span { left, right } in spans {
        let is_above = i32::from((left < anchor) & (anchor < right));
        let is_aside = i32::from((anchor < left) | (right < anchor));
        at_start += is_above;
        changes[left as usize + 1] += is_aside - is_above;
        changes[right as usize + 1] -= is_aside - is_above;
    }
    at_start
}

/// An edge nests if it is above both the anchor and the slot, or lies between them.
fn nestings(spans: &[Span], anchor: u32, changes: &mut [i32]) -> i32 {
    let mut at_start = 0;
    for &Span { left, right } in spans {
        let is_above = i32::from((left < anchor) & (anchor < right));
        let is_before = i32::from(right < anchor);
        let is_after = i32::from(anchor < left);
        at_start += is_before;
        changes[left as usize + 1] += is_above - is_before;
        changes[right as usize + 1] += is_after - is_above;
    }
    at_start
}
