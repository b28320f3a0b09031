//! The driver: reduce to a book, solve that, and turn its order into an embedding.

use super::cactus::Cactus;
use super::embed::Map;
use super::{
    Embedding, Instance, Layout, Outcome, check_embedding, check_layout, check_layout_shows, explain,
};
use crate::graph::Graph;
use crate::graph::planarity::Planarity;
use crate::stats::Clock;
use crate::{Error, Stats, book};

/// Decides one instance with the default options. O(n + m).
///
/// # Errors
///
/// As for [`Solver::solve_clusters`](crate::Solver::solve_clusters).
pub fn solve(instance: &Instance) -> Result<Outcome, Error> {
    Solver::default().solve(instance, &mut book::Solver::default())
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
        let graph = instance.graph();
        let reduced = Cactus::of(instance, &graph, &mut self.planarity, book.explain);
        book.stats.lap("cluster_blocks", &mut clock);
        let cactus = match reduced {
            Ok(cactus) => cactus,
            Err(None) => return Ok(Outcome::no(None)),
            Err(Some(core)) => return Ok(Outcome::no(Some(explain::from_core(instance, &graph, &core)?))),
        };
        let reduced = book.answer(&cactus.book(instance, &graph)?, book.explain)?;
        let Some(order) = reduced.order() else {
            let found = reduced.obstruction();
            return Ok(Outcome::no(found.map(|found| explain::from_book(instance, &graph, &cactus, found))));
        };
        let mut clock = book.stats.start();
        let map = Map::of(instance, &graph, &cactus, order);
        drop(cactus);
        book.stats.lap("cluster_embedding", &mut clock);
        self.finish(instance, &graph, map, &mut book.stats, clock).map(Outcome::yes)
    }

    /// Adds the layout if one is wanted, and checks both.
    fn finish(
        &self,
        instance: &Instance,
        graph: &Graph,
        mut map: Map,
        stats: &mut Stats,
        mut clock: Clock,
    ) -> Result<Embedding, Error> {
        let layout = self.layout.then(|| Layout::of(instance, graph, &mut map));
        let embedding = Embedding::new(graph, &map, layout);
        if let Some(layout) = embedding.layout() {
            check_layout(instance, layout.positions(), layout.edges()).map_err(Error::internal)?;
            check_layout_shows(layout.edges(), |v| embedding.rotation(v), embedding.boundary())
                .map_err(Error::internal)?;
            stats.lap("layout", &mut clock);
        }
        check_embedding(instance, |v| embedding.rotation(v), embedding.boundary())
            .map_err(Error::internal)?;
        stats.lap("check", &mut clock);
        Ok(embedding)
    }
}
