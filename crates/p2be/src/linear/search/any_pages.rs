//! Whether the rules can be met on any number of pages.
//!
//! An edge that is neither pinned nor named by a constraint can have a page to itself, so only its direction matters.
//! The other edges, with a spare page for each, are a *relaxed* instance with given pages.

use crate::Error;
use crate::arrangement::Kind;
use crate::budget::Budget;
use crate::linear::methods::{exact, greedy};
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::part::Part;
use crate::linear::problem::violations::is_layout;
use crate::linear::{Arrangement, Condition, Count, Instance, Obstruction, Pages, Reason};

/// Decides a relaxed instance. That has no further one, so this goes only one level deep.
pub(super) type Decide<'a> = &'a dyn Fn(&Instance, &mut Budget) -> Result<Option<Finding>, Error>;

pub(super) fn on_any_pages(
    instance: &Instance,
    decide: Decide,
    budget: &mut Budget,
) -> Result<Option<Finding>, Error> {
    if let Some(obstruction) = exact::lacks_order(instance) {
        return Ok(Some(Finding::No(obstruction)));
    }
    let pages = ample_pages(instance);
    let mut relaxed = instance.clone().on(pages);
    let directed = instance.edges.iter().filter(|_| instance.rules.is_directed);
    relaxed.rules.constraints.extend(directed.map(|edge| Condition::Order(edge.ends.into()).into()));
    let pinned = (0..instance.edges.len()).filter(|&edge| instance.edges[edge].pin.is_some());
    let part = Part::of(&relaxed, pinned);
    Ok(match decide(&part.instance, budget)? {
        Some(Finding::Yes(layout)) => Some(Finding::Yes(completed(instance, &part, &layout))),
        Some(Finding::No(found)) => {
            // Any other reason counts the pages, and so holds only for these.
            let reason = if found.reason == Reason::Book { Reason::Book } else { Reason::Search };
            let groups = found.groups.clone();
            let needs_all = reason == Reason::Search && instance.rules.is_directed;
            let edges = if needs_all { (0..instance.edges.len()).collect() } else { part.lift(found).edges };
            Some(Finding::No(Obstruction::new(reason, edges).with_groups(groups)))
        }
        None => None,
    })
}

/// The named pages, and a spare one for each named edge. Given pages beyond those would only make the formula larger.
/// Where they are enough, the other kind is not needed, unless some edges must share a page, which may fit only that kind.
fn ample_pages(instance: &Instance) -> Pages {
    let rules = &instance.rules;
    let spare = instance.named_edges().len();
    let useful = instance.named_pages().max(rules.least_stacks) + spare as u32;
    let must_share = rules.constraints.iter().any(|constraint| match constraint.condition {
        Condition::SamePage(_) => !constraint.is_negated,
        Condition::DifferentPages(_) => constraint.is_negated,
        _ => false,
    });
    let are_enough = |count: Count| !must_share && count.given().is_some_and(|given| given >= useful);
    let Pages { stacks, queues } = instance.pages_with_spare(spare);
    match (are_enough(rules.stacks), are_enough(rules.queues) && useful == spare as u32) {
        (true, _) => Pages { stacks: useful, queues: 0 },
        (_, true) => Pages { stacks: 0, queues: useful },
        _ => Pages { stacks: stacks.min(useful), queues: queues.min(useful) },
    }
}

/// A layout of the part, with the other edges on new pages.
fn completed(instance: &Instance, part: &Part, layout: &Arrangement) -> Arrangement {
    let mut fixed = vec![None; instance.edges.len()];
    for (&edge, &page) in part.edges.iter().zip(&layout.page_of) {
        fixed[edge] = Some(page);
    }
    let open = if instance.rules.stacks == Count::Fewest { Kind::Stack } else { Kind::Queue };
    // The greedy order suits the other edges far better, if the part happens to fit it too.
    let kind = if instance.rules.stacks == Count::Given(0) { Kind::Queue } else { Kind::Stack };
    let greedy = greedy::complete(instance, greedy::order(instance, kind), &fixed, layout.pages, open);
    if is_layout(instance, &greedy) {
        return greedy;
    }
    greedy::complete(instance, part.lift_order(instance, &layout.order), &fixed, layout.pages, open)
}
