//! Running an engine and checking what it returns.

use super::check::{self, OrderError};
use super::reduction::{Conflict, Reduction, tiny};
use super::spqr::Spqr;
use super::{Engine, Instance, Obstruction, Outcome, Page, grouped, obstruction};
use crate::graph::SmallGraph;
use crate::groups::Hierarchy;
use crate::parallel::{ThreadLimit, join};
use crate::{Edge, Error, Groups, Stats, Vertex, syncplan};

/// Solves one instance with the default options. O(n + m) to decide. The [crate's overview](crate) has an example.
///
/// # Errors
///
/// Only [`Error::Internal`], if a result fails its check.
pub fn solve(instance: &Instance) -> Result<Outcome, Error> {
    Solver::default().solve_for_reader(instance)
}

/// The options of a run, and the engines with their buffers.
pub(crate) struct Solver {
    pub(crate) engine: Engine,
    pub(crate) explain: bool,
    pub(crate) threads: ThreadLimit,
    pub(crate) stats: Stats,
    reduction: Reduction,
    spqr: Spqr,
}

impl Default for Solver {
    fn default() -> Self {
        Self {
            engine: Engine::default(),
            explain: true,
            threads: ThreadLimit(1),
            stats: Stats::default(),
            reduction: Reduction::default(),
            spqr: Spqr::default(),
        }
    }
}

impl Solver {
    /// A solver that finds no obstructions.
    pub(crate) fn without_reasons(engine: Engine) -> Self {
        Self { engine, explain: false, ..Self::default() }
    }

    pub(crate) fn solve(&mut self, instance: &Instance) -> Result<Outcome, Error> {
        self.stats.restart(instance.vertex_count(), instance.edge_count());
        self.answer(instance, self.explain)
    }

    /// The same, with some work on making an obstruction small.
    pub(crate) fn solve_for_reader(&mut self, instance: &Instance) -> Result<Outcome, Error> {
        let mut outcome = self.solve(instance)?;
        if let Some(found) = outcome.obstruction.take() {
            let mut clock = self.stats.start();
            outcome.obstruction = Some(obstruction::small(instance, found, &mut self.reduction)?);
            self.stats.lap("explain", &mut clock);
        }
        Ok(outcome)
    }

    /// The order, if there is one, without the work of explaining why not.
    pub(crate) fn decide(&mut self, instance: &Instance) -> Result<Option<Vec<Vertex>>, Error> {
        Ok(self.answer(instance, false)?.order)
    }

    pub(crate) fn is_embeddable(&mut self, instance: &Instance) -> Result<bool, Error> {
        self.stats.restart(instance.vertex_count(), instance.edge_count());
        let Some(pages) = self.small_pages(instance) else { return Ok(self.decide(instance)?.is_some()) };
        let Some(order) = tiny::solve(instance.vertex_count(), pages) else { return Ok(false) };
        check::check_order(instance, &order).map_err(Error::internal)?;
        Ok(true)
    }

    /// The pages for the search on bit masks, if that may be used. Stats are about the gadget.
    fn small_pages<'a>(&self, instance: &'a Instance) -> Option<&'a [SmallGraph; 2]> {
        instance.small_pages().filter(|_| self.engine == Engine::Reduction && !self.stats.is_enabled())
    }

    /// Adds to the stats of the current run.
    pub(crate) fn answer(&mut self, instance: &Instance, explain: bool) -> Result<Outcome, Error> {
        let threads = self.threads.for_size(instance.edge_count());
        let is_refused = |pages| tiny::solve(instance.vertex_count(), pages).is_none();
        let found = match self.engine {
            // An order comes from the gadget even so, and is then the same with all options.
            Engine::Reduction if !explain && self.small_pages(instance).is_some_and(is_refused) => Err(None),
            Engine::Reduction => self.reduction.solve(instance, threads, &mut self.stats).map_err(Some),
            Engine::Spqr => self.spqr.solve(instance, &mut self.stats).map_err(|_| None),
        };
        let mut clock = self.stats.start();
        let mut outcome = Outcome { order: None, obstruction: None };
        match found {
            Ok(order) => {
                checked(instance, &order, threads).map_err(Error::internal)?;
                self.stats.lap("check", &mut clock);
                outcome.order = Some(order);
            }
            Err(conflict) if explain => {
                outcome.obstruction = Some(self.explain(instance, conflict)?);
                self.stats.lap("explain", &mut clock);
            }
            Err(_) => {}
        }
        Ok(outcome)
    }

    pub(crate) fn solve_grouped(&mut self, instance: &Instance, groups: &Groups) -> Result<Outcome, Error> {
        groups.require_vertices(instance.vertex_count())?;
        self.stats.restart(instance.vertex_count(), instance.edge_count());
        self.stats.count("groups", groups.parents().len() as u32);
        let mut clock = self.stats.start();
        let hierarchy = Hierarchy::of(groups);
        let edges: Vec<Edge> = instance.edges().collect();
        let order = grouped::order(&hierarchy, &edges, &mut syncplan::Solver::default())?;
        self.stats.lap("operations", &mut clock);

        let mut obstruction = None;
        if let Some(order) = &order {
            check::check_order(instance, order).map_err(Error::internal)?;
            if groups.split_by(order).is_some() {
                return Err(Error::internal("an order splits a group"));
            }
            self.stats.lap("check", &mut clock);
        } else if self.explain {
            obstruction = Some(self.explain_grouped(instance, &hierarchy, &edges)?);
            self.stats.lap("explain", &mut clock);
        }
        Ok(Outcome { order, obstruction })
    }

    /// An obstruction that needs no group is the easiest to follow, and the quickest to find.
    fn explain_grouped(
        &mut self,
        instance: &Instance,
        hierarchy: &Hierarchy,
        edges: &[Edge],
    ) -> Result<Obstruction, Error> {
        if let Some(core) = self.reduction.find_core(instance) {
            let found = obstruction::explain(instance, core, &mut self.reduction)?;
            return obstruction::small(instance, found, &mut self.reduction);
        }
        let (edges, groups) = grouped::minimal(hierarchy, edges, &mut syncplan::Solver::default())?;
        if groups.is_empty() {
            return Err(Error::internal("the engines disagree"));
        }
        Ok(Obstruction::with_groups(edges, groups))
    }

    /// `conflict` is the reduction's, if that was the engine that said "no".
    fn explain(&mut self, instance: &Instance, conflict: Option<Conflict>) -> Result<Obstruction, Error> {
        let core = match conflict {
            Some(conflict) => self.reduction.core(conflict),
            None => {
                self.reduction.find_core(instance).ok_or_else(|| Error::internal("the engines disagree"))?
            }
        };
        obstruction::explain(instance, core, &mut self.reduction)
    }
}

/// [`check::check_order`], with the two pages side by side.
fn checked(instance: &Instance, order: &[Vertex], threads: ThreadLimit) -> Result<(), OrderError> {
    let places = check::places(instance, order)?;
    join(threads, Page::BOTH, |page| check::check_page(instance, page, order, &places)).into_iter().collect()
}
