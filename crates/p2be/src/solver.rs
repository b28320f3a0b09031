//! Running an engine and checking what it returns.

use crate::book::reduction::Reduction;
use crate::book::spqr::Spqr;
use crate::book::{check, obstruction};
use crate::graph::planarity::Planarity;
use crate::parallel::{Threads, join};
use crate::{Error, Instance, OrderError, Outcome, Page, Stats, Vertex};

/// An algorithm that decides instances. Both take linear time, and neither relies on the other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// A reduction to planarity. It is the faster one.
    #[default]
    Reduction,
    /// The algorithm of Angelini, Di Bartolomeo and Di Battista, on SPQR trees.
    Spqr,
}

impl std::str::FromStr for Engine {
    type Err = Error;

    /// Reads `reduction` or `spqr`.
    fn from_str(name: &str) -> Result<Self, Error> {
        match name {
            "reduction" => Ok(Self::Reduction),
            "spqr" => Ok(Self::Spqr),
            _ => Err(Error::UnknownEngine),
        }
    }
}

/// Solves one instance with the default options. O(n + m). The [crate's overview](crate) has an example.
///
/// # Errors
///
/// Only [`Error::Internal`], if a result fails its check.
pub fn solve(instance: &Instance) -> Result<Outcome, Error> {
    Solver::new().solve(instance)
}

/// Solves instances one after another, with options.
///
/// A solver keeps its buffers between instances, which pays when there are many small ones. Buffers
/// of over 128 KiB are freed as soon as possible instead, to keep the peak of memory low.
///
/// ```
/// use p2be::{Generator, Instance, Solver};
///
/// let mut solver = Solver::new().threads(2);
/// for seed in 0..10 {
///     let instance = Instance::new(50, Generator::new().seed(seed).edges(50, 120)?)?;
///     assert!(solver.solve(&instance)?.is_embeddable());
/// }
/// # Ok::<(), p2be::Error>(())
/// ```
pub struct Solver {
    engine: Engine,
    pub(crate) explain: bool,
    pub(crate) layout: bool,
    threads: Threads,
    pub(crate) stats: Stats,
    reduction: Reduction,
    spqr: Spqr,
    /// For the blocks of clusters.
    pub(crate) planarity: Planarity,
}

impl Default for Solver {
    fn default() -> Self {
        Self {
            engine: Engine::default(),
            explain: true,
            layout: false,
            planarity: Planarity::default(),
            threads: Threads(1),
            stats: Stats::default(),
            reduction: Reduction::default(),
            spqr: Spqr::default(),
        }
    }
}

impl std::fmt::Debug for Solver {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Solver").field("engine", &self.engine).finish_non_exhaustive()
    }
}

impl Solver {
    /// A solver with the default options.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the engine.
    #[must_use]
    pub fn engine(mut self, engine: Engine) -> Self {
        self.engine = engine;
        self
    }

    /// Whether a "no" comes with an obstruction. On by default.
    ///
    /// The engine gives the answer. The obstruction is then found by way of the reduction, whichever engine
    /// that was.
    #[must_use]
    pub fn explain(mut self, explain: bool) -> Self {
        self.explain = explain;
        self
    }

    /// Whether a "yes" of [`Solver::solve_clusters`] comes with coordinates. Off by default.
    #[must_use]
    pub fn layout(mut self, layout: bool) -> Self {
        self.layout = layout;
        self
    }

    /// Allows up to this many threads for a large instance. The default is 1. The outcome is the same for
    /// every number.
    #[must_use]
    pub fn threads(mut self, threads: usize) -> Self {
        self.threads = Threads(threads);
        self
    }

    /// Whether to fill [`Solver::stats`]. Off by default.
    #[must_use]
    pub fn record_stats(mut self, record: bool) -> Self {
        self.stats.enable(record);
        self
    }

    /// The sizes and times of the last run. Empty unless [`Solver::record_stats`] is on.
    pub fn stats(&self) -> &Stats {
        &self.stats
    }

    /// Decides whether `instance` has a crossing-free order. O(n + m), and about that for an obstruction.
    ///
    /// # Errors
    ///
    /// Only [`Error::Internal`], if a result fails its check.
    pub fn solve(&mut self, instance: &Instance) -> Result<Outcome, Error> {
        self.stats.clear();
        self.stats.count("vertices", instance.vertex_count() as u32);
        self.stats.count("edges", instance.edge_count() as u32);
        self.answer(instance, self.explain)
    }

    /// The order, if there is one, without the work of explaining why not.
    pub(crate) fn decide(&mut self, instance: &Instance) -> Result<Option<Vec<Vertex>>, Error> {
        Ok(self.answer(instance, false)?.order)
    }

    /// Adds to the stats of the current run.
    pub(crate) fn answer(&mut self, instance: &Instance, explain: bool) -> Result<Outcome, Error> {
        let threads = self.threads.for_size(instance.edge_count());
        let found = match self.engine {
            Engine::Reduction => self.reduction.solve(instance, threads, &mut self.stats).map_err(Some),
            Engine::Spqr => self.spqr.solve(instance, &mut self.stats).map_err(|_| None),
        };
        let (mut clock, mut outcome) = (self.stats.start(), Outcome { order: None, obstruction: None });
        match found {
            Ok(order) => {
                checked(instance, &order, threads).map_err(|fault| Error::Internal(fault.to_string()))?;
                self.stats.lap("check", &mut clock);
                outcome.order = Some(order);
            }
            Err(conflict) if explain => {
                let core = conflict
                    .map(|conflict| self.reduction.core(conflict))
                    .or_else(|| self.reduction.find_core(instance));
                let core = core.ok_or_else(|| Error::Internal("the engines disagree".to_owned()))?;
                outcome.obstruction = Some(obstruction::explain(instance, core, &mut self.reduction)?);
                self.stats.lap("explain", &mut clock);
            }
            Err(_) => {}
        }
        Ok(outcome)
    }
}

/// [`check::check_order`], with the two pages side by side.
fn checked(instance: &Instance, order: &[Vertex], threads: Threads) -> Result<(), OrderError> {
    let places = check::places(instance, order)?;
    join(threads, Page::BOTH, |page| check::check_page(instance, page, order, &places)).into_iter().collect()
}
