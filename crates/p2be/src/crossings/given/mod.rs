//! The order with the fewest crossings that a search finds. The problem is NP-hard.
//!
//! Blocks can be ordered independently, and their crossings add up. A block that has no crossing-free order
//! gets a [start and a lower bound](start), is [annealed](anneal), and if it is small, [searched in
//! full](exact).

mod anneal;
mod balls;
mod count;
mod exact;
mod sift;
mod start;
mod subproblem;
mod watch;

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

pub use count::count_crossings;

use crate::book::Solver;
use crate::graph::{Blocks, EdgeId, HalfEdge, Idx, MergedOrder, Subgraph};
use crate::random::Random;
use crate::{Error, Instance, Progress, Vertex};
use subproblem::Subproblem;
use watch::Watch;

/// The best order that a [`Minimizer`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BestOrder {
    order: Vec<Vertex>,
    crossings: u64,
    lower_bound: u64,
}

impl BestOrder {
    /// All vertices, from left to right.
    pub fn order(&self) -> &[Vertex] {
        &self.order
    }

    /// How many pairs of edges on one page cross in it.
    pub fn crossings(&self) -> u64 {
        self.crossings
    }

    /// No order has fewer crossings than this.
    pub fn lower_bound(&self) -> u64 {
        self.lower_bound
    }

    /// Whether it is proved that no order is better.
    pub fn is_optimal(&self) -> bool {
        self.crossings == self.lower_bound
    }
}

/// Searches for the order with the fewest crossings, with the pages as given.
///
/// The result depends only on the instance, the effort and the seed, unless there is a time limit.
///
/// ```
/// use p2be::{Instance, Minimizer, Page::Red};
///
/// let k5 = Instance::from_edges((0..5).flat_map(|v| (0..v).map(move |u| (u, v, Red))))?;
/// let best = Minimizer::new().run(&k5)?;
/// assert_eq!((best.crossings(), best.is_optimal()), (5, true));
/// # Ok::<(), p2be::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Minimizer {
    effort: Option<u64>,
    seed: u64,
    time_limit: Option<Duration>,
}

impl Minimizer {
    /// A search with the default effort and seed 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the number of steps, each of which moves one vertex. By default it suits the instance: about a
    /// million, which takes seconds, and fewer for a small one.
    #[must_use]
    pub fn effort(self, steps: impl Into<Option<u64>>) -> Self {
        Self { effort: steps.into(), ..self }
    }

    /// Sets the seed.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Sets a time limit. Without an effort the search spends it, unless it meets its lower bound.
    #[must_use]
    pub fn time_limit(self, limit: impl Into<Option<Duration>>) -> Self {
        Self { time_limit: limit.into(), ..self }
    }

    /// Runs the search to its end.
    ///
    /// # Errors
    ///
    /// Only [`Error::Internal`], if a result fails its check.
    pub fn run(&self, instance: &Instance) -> Result<BestOrder, Error> {
        self.run_with(instance, |_| ControlFlow::Continue(()))
    }

    /// Runs the search and calls `observer` often. If that breaks, the best order so far is returned.
    ///
    /// # Errors
    ///
    /// As for [`Minimizer::run`].
    pub fn run_with(
        &self,
        instance: &Instance,
        mut observer: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Result<BestOrder, Error> {
        let deadline = self.time_limit.and_then(|limit| Instant::now().checked_add(limit));
        let mut observer = |progress| match deadline {
            Some(deadline) if Instant::now() >= deadline => ControlFlow::Break(()),
            _ => observer(progress),
        };
        let mut watch = Watch { observer: &mut observer, progress: Progress::default(), stopped: false };
        let (graph, pages): (_, Vec<_>) = (instance.graph(), instance.edges().map(|edge| edge.2).collect());
        let (parts, mut part) = (Blocks::of(&graph), Subgraph::within(&graph));
        let (mut solver, mut blocks) = (Solver::default(), Vec::new());
        for halves in parts.top_down() {
            part.select(&graph, halves);
            let colored = |(edge, half): (EdgeId, &HalfEdge)| {
                let [u, v] = part.graph.pair(edge);
                (u, v, pages[half.edge().index()])
            };
            let edges = part.graph.edges().zip(halves).map(colored).collect();
            blocks.push(start::start(
                part.vertices.len(),
                edges,
                instance.edge_count(),
                &mut solver,
                &mut watch,
            )?);
        }
        if deadline.is_some() && self.effort.is_none() {
            self.spend(instance, &mut blocks, &mut watch);
        } else {
            self.improve(&mut blocks, &mut watch);
        }

        let mut merged = MergedOrder::new(graph.vertex_count());
        for (halves, block) in parts.top_down().zip(&blocks) {
            part.select(&graph, halves);
            merged.add(&part, &block.order);
        }
        let (order, lower_bound) = (merged.finish(), blocks.iter().map(|block| block.lower_bound).sum());
        let crossings = blocks.iter().map(|block| block.crossings).sum();
        if count_crossings(instance, &order) != Ok(crossings) || lower_bound > crossings {
            return Err(Error::Internal("the search miscounted its crossings".to_owned()));
        }
        Ok(BestOrder { order, crossings, lower_bound })
    }

    /// Searches again and again, each time with twice the steps, until the watch says to stop.
    fn spend(&self, instance: &Instance, blocks: &mut [Subproblem], watch: &mut Watch) {
        let mut search = self.clone();
        let mut steps = instance.vertex_count() as u64;
        while blocks.iter().any(|block| block.crossings > block.lower_bound) && watch.tick(0, 0) {
            steps = steps.saturating_mul(2);
            search = search.effort(steps).seed(self.seed.wrapping_add(steps));
            watch.progress.steps = 0;
            search.improve(blocks, watch);
        }
    }

    /// Shares the steps among the blocks that may yet improve, by their numbers of vertices.
    fn improve(&self, blocks: &mut [Subproblem], watch: &mut Watch) {
        watch.progress.crossings = Some(blocks.iter().map(|block| block.crossings).sum());
        let mut open: Vec<&mut Subproblem> =
            blocks.iter_mut().filter(|block| block.crossings > block.lower_bound).collect();
        let vertices: u64 = open.iter().map(|block| block.order.len() as u64).sum();
        let share = |whole: u64, block: &Subproblem| {
            (u128::from(whole) * block.order.len() as u128 / u128::from(vertices)) as u64
        };
        let steps = |block: &Subproblem| match self.effort {
            _ if block.order.len() <= exact::ALWAYS => 0,
            Some(steps) => share(steps, block),
            None => anneal::default_steps(block, share(anneal::DEFAULT_WORK, block)),
        };
        watch.progress.planned_steps = open.iter().map(|block| steps(block)).sum();
        let mut random = Random::new(self.seed);
        for block in &mut open {
            let (steps, nodes) = (steps(block), share(exact::NODES, block));
            anneal::anneal(block, steps, &mut random, watch);
            exact::search(block, nodes, watch);
        }
    }
}
