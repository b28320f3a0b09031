//! One front for the solvers of the problems. It holds no algorithm, and passes each option to its owner.

use crate::book::{self, Engine};
use crate::parallel::ThreadLimit;
use crate::{Error, Groups, Stats, cluster, nested};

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
#[derive(Default)]
pub struct Solver {
    book: book::Solver,
    cluster: cluster::Solver,
    nested: nested::Solver,
}

impl std::fmt::Debug for Solver {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Solver").field("engine", &self.book.engine).finish_non_exhaustive()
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
        self.book.engine = engine;
        self
    }

    /// Whether a "no" comes with an obstruction. On by default.
    ///
    /// The engine gives the answer. The obstruction is then found by way of the reduction, whichever engine
    /// that was.
    #[must_use]
    pub fn explain(mut self, explain: bool) -> Self {
        self.book.explain = explain;
        self
    }

    /// Whether a "yes" of [`Solver::solve_clusters`] comes with coordinates. Off by default.
    #[must_use]
    pub fn layout(mut self, layout: bool) -> Self {
        self.cluster.layout = layout;
        self
    }

    /// Allows up to this many threads for a large instance. The default is 1. The outcome is the same for
    /// every number.
    #[must_use]
    pub fn threads(mut self, threads: usize) -> Self {
        self.book.threads = ThreadLimit(threads);
        self
    }

    /// Whether to fill [`Solver::stats`]. Off by default.
    #[must_use]
    pub fn record_stats(mut self, record: bool) -> Self {
        self.book.stats.enable(record);
        self
    }

    /// The sizes and times of the last run. Empty unless [`Solver::record_stats`] is on.
    pub fn stats(&self) -> &Stats {
        &self.book.stats
    }

    /// Decides whether `instance` has a crossing-free order. O(n + m), and about that for an obstruction.
    ///
    /// # Errors
    ///
    /// Only [`Error::Internal`], if a result fails its check.
    pub fn solve(&mut self, instance: &book::Instance) -> Result<book::Outcome, Error> {
        self.book.solve_for_reader(instance)
    }

    /// Decides whether `instance` has a crossing-free order in which each group is consecutive, by synchronized
    /// planarity. The time is O(n + m) as a rule, and O(d²) at worst for a group of d children. An obstruction of
    /// k edges takes a few times k such tests. The engine and the number of threads make no difference.
    ///
    /// # Errors
    ///
    /// [`Error::OtherVertices`], [`Error::GroupsTooIntricate`], and [`Error::Internal`] if a result fails its check.
    pub fn solve_grouped(
        &mut self,
        instance: &book::Instance,
        groups: &Groups,
    ) -> Result<book::Outcome, Error> {
        self.book.solve_grouped(instance, groups)
    }

    /// Only the answer of [`Solver::solve`]. For an [`Instance::new`](book::Instance::new) of up to eight vertices,
    /// that is much quicker to find. A "yes" still rests on an order that was checked.
    ///
    /// # Errors
    ///
    /// As for [`Solver::solve`].
    pub fn is_embeddable(&mut self, instance: &book::Instance) -> Result<bool, Error> {
        self.book.is_embeddable(instance)
    }

    /// Decides whether `instance` is c-planar. O(n + m), and about that for an obstruction or a layout.
    ///
    /// # Errors
    ///
    /// [`Error::TooManyVertices`] if the vertices and the edges between the clusters together exceed that
    /// limit, and [`Error::Internal`] if a result fails its check.
    pub fn solve_clusters(&mut self, instance: &cluster::Instance) -> Result<cluster::Outcome, Error> {
        self.cluster.solve_for_reader(instance, &mut self.book)
    }

    /// Decides whether `instance`, with any clusters, is c-planar. See [`nested::solve`] for the cost. The engine
    /// and the number of threads make no difference.
    ///
    /// # Errors
    ///
    /// [`Error::BorderTooIntricate`], and [`Error::Internal`] if a result fails its check.
    pub fn solve_nested(&mut self, instance: &nested::Instance) -> Result<nested::Outcome, Error> {
        self.nested.solve(instance, self.book.explain, &mut self.book.stats)
    }
}
