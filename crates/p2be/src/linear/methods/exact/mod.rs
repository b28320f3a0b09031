//! The cases that take little more than linear time, and lower bounds.

mod counting;
mod planar;
mod spine;
mod two_colours;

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
const CASES: [(usize, Case); 8] = [
    (1, |instance, _| Ok(direction(instance).map(Finding::No))),
    (1, |instance, pages| Ok(missing_page(instance, pages).map(Finding::No))),
    (1, |instance, pages| Ok(counting::degree(instance, pages).map(Finding::No))),
    (1, |instance, pages| Ok(spine::chain(instance, pages).map(Finding::No))),
    (1, |instance, pages| Ok(two_colours::decide(instance, pages))),
    (1, planar::book),
    (1, planar::planarity),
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

/// A cycle, or an edge against the given spine. No number of pages helps.
pub(in crate::linear) fn direction(instance: &Instance) -> Option<Obstruction> {
    let edges = match &instance.rules.spine {
        Some(order) if instance.rules.is_directed => vec![spine::leftward_edge(instance, order)?],
        _ => greedy::directed_cycle(instance)?,
    };
    Some(Obstruction::new(Reason::Direction, edges))
}

fn missing_page(instance: &Instance, pages: Pages) -> Option<Obstruction> {
    let edge = instance.edges.iter().position(|edge| edge.pin.is_some_and(|pin| pin >= pages.total()))?;
    Some(Obstruction::new(Reason::Pin, [edge]))
}
