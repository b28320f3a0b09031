//! The driver: reduce to a book, solve that, and turn its order into an embedding.

use super::cactus::Cactus;
use super::check::check_embedding_on;
use super::embed::Map;
use super::{Embedding, Instance, Layout, Outcome, check_layout, check_layout_shows, explain};
use crate::graph::planarity::Planarity;
use crate::parallel::ThreadLimit;
use crate::{Error, book};

/// Decides one instance with the default options. O(n + m) to decide.
///
/// # Errors
///
/// As for [`Solver::solve_clusters`](crate::Solver::solve_clusters).
pub fn solve(instance: &Instance) -> Result<Outcome, Error> {
    Solver::default().solve_for_reader(instance, &mut book::Solver::default())
}

#[derive(Default)]
pub(crate) struct Solver {
    /// Whether a "yes" comes with coordinates.
    pub(crate) layout: bool,
    /// For the blocks of the clusters.
    planarity: Planarity,
}

impl Solver {
    /// `book` decides the reduced instance. Its options hold for the whole run, and it takes the stats.
    pub(crate) fn solve(&mut self, instance: &Instance, book: &mut book::Solver) -> Result<Outcome, Error> {
        book.stats.restart(instance.vertex_count(), instance.edge_count());
        let mut clock = book.stats.start();
        let threads = book.threads.for_size(instance.edge_count());
        // A layout takes far longer than all that the new numbers could save.
        let renumbered = if self.layout { None } else { instance.renumbered(threads) };
        let outcome = match renumbered {
            Some((renumbered, original)) => {
                book.stats.lap("renumber", &mut clock);
                self.answer(&renumbered, book, threads)?.restored(instance, &original)
            }
            None => self.answer(instance, book, threads)?,
        };
        if let Some(embedding) = outcome.embedding() {
            let mut clock = book.stats.start();
            check(instance, embedding, threads)?;
            book.stats.lap("check", &mut clock);
        }
        Ok(outcome)
    }

    /// The same, with some work on making an obstruction small.
    pub(crate) fn solve_for_reader(
        &mut self,
        instance: &Instance,
        book: &mut book::Solver,
    ) -> Result<Outcome, Error> {
        let outcome = self.solve(instance, book)?;
        let Some(found) = outcome.obstruction() else { return Ok(outcome) };
        let mut clock = book.stats.start();
        let Some(edges) = explain::fewer_edges(instance, found)? else { return Ok(outcome) };
        let part = Instance::new(instance.clusters().iter().copied(), edges)?;
        let smaller = Self::default().solve(&part, &mut book::Solver::default());
        book.stats.lap("explain", &mut clock);
        smaller
    }

    /// An embedding is not checked yet.
    fn answer(
        &mut self,
        instance: &Instance,
        book: &mut book::Solver,
        threads: ThreadLimit,
    ) -> Result<Outcome, Error> {
        let mut clock = book.stats.start();
        let graph = instance.graph();
        let reduced = Cactus::of(instance, &graph, &mut self.planarity, threads, book.explain);
        book.stats.lap("cluster_blocks", &mut clock);
        let cactus = match reduced {
            Ok(cactus) => cactus,
            Err(None) => return Ok(Outcome::no(None)),
            Err(Some(core)) => return Ok(Outcome::no(Some(explain::from_core(instance, &graph, &core)?))),
        };
        let reduced = book.answer(&cactus.book(instance, &graph, threads)?, book.explain)?;
        let Some(order) = reduced.order() else {
            let found = reduced.obstruction();
            return Ok(Outcome::no(found.map(|found| explain::from_book(instance, &graph, &cactus, found))));
        };
        let mut clock = book.stats.start();
        let mut map = Map::of(instance, &graph, &cactus, order);
        drop(cactus);
        book.stats.lap("cluster_embedding", &mut clock);
        let layout = self.layout.then(|| Layout::of(instance, &graph, &mut map));
        if self.layout {
            book.stats.lap("layout", &mut clock);
        }
        Ok(Outcome::yes(Embedding::new(&graph, &map, layout)))
    }
}

fn check(instance: &Instance, embedding: &Embedding, threads: ThreadLimit) -> Result<(), Error> {
    let rotation = |v| embedding.rotation(v);
    if let Some(layout) = embedding.layout() {
        check_layout(instance, layout.positions(), layout.edges()).map_err(Error::internal)?;
        check_layout_shows(layout.edges(), rotation, embedding.boundary()).map_err(Error::internal)?;
    }
    check_embedding_on(threads, instance, rotation, embedding.boundary()).map_err(Error::internal)
}
