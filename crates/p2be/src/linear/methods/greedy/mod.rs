//! A first arrangement in O((n + m) log m): a plausible order, and then each edge on a page where it fits.

mod best_fit;
mod order;

pub(in crate::linear) use order::{directed_cycle, order};

use crate::Vertex;
use crate::arrangement::{Kind, Span};
use crate::graph::places;
use crate::linear::problem::violations::order_violations;
use crate::linear::{Arrangement, Count, Instance, Pages};

/// An arrangement for each kind of page that may be used, and at least one. The rules on the order and on the
/// pages may be broken, and more pages may be used than are given.
pub(in crate::linear) fn arrangements(instance: &Instance) -> Vec<Arrangement> {
    let rules = &instance.rules;
    let mut found = Vec::new();
    for (kind, count) in [(Kind::Stack, rules.stacks), (Kind::Queue, rules.queues)] {
        if count != Count::Given(0) || kind == Kind::Queue && found.is_empty() {
            found.push(with_pins(instance, order(instance, kind), kind));
        }
    }
    found
}

/// The same along an order that suits one kind of page, as near to it or to its reverse as the rules allow.
pub(in crate::linear) fn along(instance: &Instance, mut order: Vec<Vertex>, kind: Kind) -> Arrangement {
    if instance.restricts_order() {
        let place = places(&order);
        let mirrored: Vec<u32> = place.iter().map(|place| order.len() as u32 - 1 - place).collect();
        if order_violations(instance, &mirrored) < order_violations(instance, &place) {
            order.reverse();
        }
    }
    with_pins(instance, order::obeying(instance, order), kind)
}

fn with_pins(instance: &Instance, order: Vec<Vertex>, kind: Kind) -> Arrangement {
    let pins: Vec<Option<u32>> = instance.edges.iter().map(|edge| edge.pin).collect();
    complete(instance, order, &pins, instance.pages_with_spare(0), kind)
}

/// Puts the edges that are not `fixed` on other pages than those that are. `numbering` says which pages those
/// are. Given pages are filled first, and then as many of the `open` kind as it takes.
pub(in crate::linear) fn complete(
    instance: &Instance,
    order: Vec<Vertex>,
    fixed: &[Option<u32>],
    numbering: Pages,
    open: Kind,
) -> Arrangement {
    let place = places(&order);
    let mut located: Vec<Option<(Kind, u32)>> =
        fixed.iter().map(|page| Some(numbering.locate((*page)?))).collect();
    let is_fewest = |kind| [instance.rules.stacks, instance.rules.queues][kind as usize] == Count::Fewest;
    let other = Kind::BOTH[1 - open as usize];
    let [given, open] = if is_fewest(other) && !is_fewest(open) { [open, other] } else { [other, open] };
    for (kind, limit) in [(given, instance.rules.least_pages().count(given)), (open, u32::MAX)] {
        let mut taken: Vec<u32> =
            located.iter().flatten().filter(|page| page.0 == kind).map(|page| page.1).collect();
        taken.sort_unstable();
        let free = (0..limit).filter(|index| taken.binary_search(index).is_err());
        let waiting = (0..fixed.len()).filter(|&edge| located[edge].is_none());
        let waiting = waiting.map(|edge| (Span::of(instance.edges[edge].ends, &place), edge)).collect();
        for (edge, index) in best_fit::fill(kind, waiting, free, instance.rules.each_page) {
            located[edge] = Some((kind, index));
        }
    }
    let mut pages = Pages::default();
    located.iter().flatten().for_each(|&(kind, index)| pages.include(kind, index));
    pages.stacks = pages.stacks.max(instance.rules.least_pages().stacks);
    let page_of = located.into_iter().flatten().map(|(kind, index)| pages.number(kind, index)).collect();
    Arrangement { pages, order, page_of }
}
