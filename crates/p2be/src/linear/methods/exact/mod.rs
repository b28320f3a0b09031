//! The cases that take little more than linear time, and lower bounds.

mod counting;
mod planar;
mod spine;
mod two_colours;

pub(in crate::linear) use planar::small_obstruction;

use super::greedy;
use crate::Error;
use crate::budget::Budget;
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::violations;
use crate::linear::{Instance, Obstruction, Pages, Reason};

/// The work of a vertex or an edge in one case.
const CASE_WORK: usize = 30;

type Case = fn(&Instance, Pages) -> Result<Option<Finding>, Error>;

/// Those with the plainer reasons come first, each with its passes over the graph.
/// Each may ignore rules, so its "no" is final but its "yes" is not.
const CASES: [(usize, Case); 9] = [
    (1, |instance, _| Ok(lacks_order(instance).map(Finding::No))),
    (1, |instance, pages| Ok(missing_page(instance, pages).map(Finding::No))),
    (1, |instance, pages| Ok(counting::degree(instance, pages).map(Finding::No))),
    (1, |instance, pages| Ok(spine::chain(instance, pages).map(Finding::No))),
    (1, |instance, pages| Ok(two_colours::decide(instance, pages))),
    (1, planar::book),
    (1, planar::planarity),
    (10, planar::grouped_book),
    (3, |instance, pages| Ok(counting::density(instance, pages).map(Finding::No))),
];

pub(in crate::linear) fn decide(
    instance: &Instance,
    pages: Pages,
    budget: &mut Budget,
) -> Result<Option<Finding>, Error> {
    for (passes, case) in CASES {
        if !budget.spend(CASE_WORK * instance.size()) || !budget.has_time_for(passes, instance.size()) {
            break;
        }
        match case(instance, pages)? {
            Some(Finding::Yes(arrangement)) if !violations::is_layout(instance, &arrangement) => {}
            None => {}
            finding => return Ok(finding),
        }
    }
    Ok(None)
}

/// What no number of pages helps: a directed cycle, or a given spine against which an edge points or that splits a group.
pub(in crate::linear) fn lacks_order(instance: &Instance) -> Option<Obstruction> {
    let Some(order) = &instance.rules.spine else { return greedy::directed_cycle(instance) };
    let leftward = instance.rules.is_directed.then(|| spine::leftward_edge(instance, order)).flatten();
    let against = leftward.map(|edge| Obstruction::new(Reason::Direction, [edge]));
    against.or_else(|| {
        Some(Obstruction::new(Reason::Groups, []).with_groups([spine::split_group(instance, order)?]))
    })
}

fn missing_page(instance: &Instance, pages: Pages) -> Option<Obstruction> {
    let edge = instance.edges.iter().position(|edge| edge.pin.is_some_and(|pin| pin >= pages.total()))?;
    Some(Obstruction::new(Reason::Pin, [edge]))
}
