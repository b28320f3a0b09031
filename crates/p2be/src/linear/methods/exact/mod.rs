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
use crate::linear::search::bounds::Shared;
use crate::linear::{Instance, Obstruction, Pages, Reason};

type Case = fn(&Instance, Pages) -> Result<Option<Finding>, Error>;

/// Those with the plainer reasons come first. Each may ignore rules, so its "no" is final but its "yes" is not.
const CASES: [Case; 8] = [
    |instance, _| Ok(direction(instance).map(Finding::No)),
    |instance, pages| Ok(missing_page(instance, pages).map(Finding::No)),
    |instance, pages| Ok(counting::degree(instance, pages).map(Finding::No)),
    |instance, pages| Ok(spine::chain(instance, pages).map(Finding::No)),
    |instance, pages| Ok(two_colours::decide(instance, pages)),
    planar::book,
    planar::planarity,
    |instance, pages| Ok(counting::density(instance, pages).map(Finding::No)),
];

pub(in crate::linear) fn decide(
    instance: &Instance,
    pages: Pages,
    budget: &mut Budget,
) -> Result<Option<Finding>, Error> {
    for case in CASES {
        if !budget.spend(30 * (instance.vertex_count + instance.edges.len())) {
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

/// Raises the lower bound as far as these cases can.
#[derive(Default)]
pub(in crate::linear) struct Bounds {
    /// The total at which they last gave up.
    examined: Option<u32>,
}

impl Bounds {
    /// Whether another method has raised the bound since.
    pub(in crate::linear) fn is_behind(&self, bounds: &Shared) -> bool {
        let bounds = bounds.lock();
        !bounds.is_settled() && self.examined != Some(bounds.lower())
    }

    /// Takes strides that double, and then bisects.
    pub(in crate::linear) fn advance(&mut self, bounds: &Shared, budget: &mut Budget) -> Result<(), Error> {
        let mut beyond = bounds.lock().beyond();
        let mut stride = 0;
        while self.is_behind(bounds) && budget.goes_on() {
            let lower = bounds.lock().lower();
            if lower >= beyond {
                self.examined = Some(lower);
                break;
            }
            let total = lower + stride.min((beyond - lower) / 2);
            examine(bounds, total, budget)?;
            if bounds.lock().lower() > total {
                stride = 2 * stride + 1;
            } else {
                beyond = total;
            }
            bounds.lock().report(budget);
        }
        Ok(())
    }
}

fn examine(bounds: &Shared, total: u32, budget: &mut Budget) -> Result<(), Error> {
    let goals = bounds.lock().goals(total);
    for pages in goals {
        let tasks = bounds.lock().pursue(pages);
        for task in tasks {
            if bounds.lock().is_open(task)
                && let Some(finding) = decide(bounds.instance(task), pages, budget)?
            {
                bounds.lock().post(task, finding);
            }
        }
    }
    Ok(())
}
