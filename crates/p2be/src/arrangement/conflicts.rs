//! Counting conflicts as the methods do. The checkers have counts of their own.

use super::pages::{Kind, Pages};
use super::span::Span;

/// The pairs that cross on a stack or nest on a queue, of arcs that each have a page and a weight. O(n + m log m).
pub(crate) fn conflicts(pages: Pages, vertex_count: usize, mut arcs: Vec<(u32, Span, u32)>) -> u64 {
    arcs.sort_unstable();
    let mut rights = Counter::new(vertex_count);
    let mut total = 0;
    for page in arcs.chunk_by(|a, b| a.0 == b.0) {
        let (kind, _) = pages.locate(page[0].0);
        for fan in page.chunk_by(|a, b| a.1.left == b.1.left) {
            for &(_, span, weight) in fan {
                total += u64::from(weight) * rights.against(kind, span);
            }
            fan.iter().for_each(|&(_, span, weight)| rights.add(span.right, weight as i32));
        }
        page.iter().for_each(|&(_, span, weight)| rights.add(span.right, -(weight as i32)));
    }
    total
}

/// How many conflicts each of these arcs has on its page. O(n + m log m).
pub(crate) fn conflicts_of_each(pages: Pages, vertex_count: usize, arcs: &[(u32, Span)]) -> Vec<u64> {
    let mut counts = vec![0; arcs.len()];
    add_earlier(pages, vertex_count, arcs, &mut counts);
    // A mirror turns two crossing arcs so that the other begins first. For nested ones, each end is mirrored alone.
    let last = vertex_count as u32 - 1;
    let turned = |&(page, span): &(u32, Span)| match pages.locate(page).0 {
        Kind::Stack => (page, Span { left: last - span.right, right: last - span.left }),
        Kind::Queue => (page, Span { left: last - span.left, right: last - span.right }),
    };
    add_earlier(pages, vertex_count, &Vec::from_iter(arcs.iter().map(turned)), &mut counts);
    counts
}

/// Adds the conflicts of each arc with those that begin before it.
fn add_earlier(pages: Pages, vertex_count: usize, arcs: &[(u32, Span)], counts: &mut [u64]) {
    let mut sorted: Vec<((u32, Span), usize)> = arcs.iter().copied().zip(0..).collect();
    sorted.sort_unstable_by_key(|&((page, span), _)| u64::from(page) << 32 | u64::from(span.left));
    let mut rights = Counter::new(vertex_count);
    for page in sorted.chunk_by(|(a, _), (b, _)| a.0 == b.0) {
        let (kind, _) = pages.locate(page[0].0.0);
        for fan in page.chunk_by(|(a, _), (b, _)| a.1.left == b.1.left) {
            for &((_, span), arc) in fan {
                counts[arc] += rights.against(kind, span);
            }
            fan.iter().for_each(|&((_, span), _)| rights.add(span.right, 1));
        }
        page.iter().for_each(|&((_, span), _)| rights.add(span.right, -1));
    }
}

/// A Fenwick tree over the places, of the right ends of the arcs that have begun.
struct Counter(Vec<i32>);

impl Counter {
    fn new(vertex_count: usize) -> Self {
        Self(vec![0; vertex_count + 1])
    }

    fn against(&self, kind: Kind, span: Span) -> u64 {
        let count = match kind {
            Kind::Stack => self.below(span.right) - self.below(span.left + 1),
            Kind::Queue => self.below(self.0.len() as u32 - 1) - self.below(span.right + 1),
        };
        count as u64
    }

    fn add(&mut self, place: u32, amount: i32) {
        let mut node = place as usize + 1;
        while node < self.0.len() {
            self.0[node] += amount;
            node += node & node.wrapping_neg();
        }
    }

    fn below(&self, place: u32) -> i32 {
        let mut node = place as usize;
        let mut sum = 0;
        while node > 0 {
            sum += self.0[node];
            node &= node - 1;
        }
        sum
    }
}
