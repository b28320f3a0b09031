//! The default engine: a reduction to planarity.
//!
//! An instance has an order exactly when it has a planar embedding that is *disjunctive* (each vertex keeps
//! its red edges together) and has no *splitter* (a one-colour cycle with more than its own chords on both
//! sides). The [gadget] is a graph whose planar embeddings are just those.

mod gadget;
mod spine;
pub(super) mod tiny;

use super::locality::Renumbering;
use crate::graph::Embedding;
use crate::graph::planarity::{NotPlanar, Planarity};
use crate::graph::rims::{NotOuterplanar, Rims};
use crate::parallel::{ThreadLimit, join};
use crate::{Edge, Instance, Page, Stats, Vertex};
use gadget::Gadget;
use spine::Spine;

/// Why there is no order.
pub(crate) enum Conflict {
    Page(Page, NotOuterplanar),
    Gadget(NotPlanar),
}

#[derive(Default)]
pub(crate) struct Reduction {
    renumbering: Renumbering,
    rims: [Rims; 2],
    gadget: Gadget,
    planarity: Planarity,
    embedding: Embedding,
    spine: Spine,
}

impl Reduction {
    /// Finds a spine order, or the reason why none exists. O(n + m).
    pub(crate) fn solve(
        &mut self,
        instance: &Instance,
        threads: ThreadLimit,
        stats: &mut Stats,
    ) -> Result<Vec<Vertex>, Conflict> {
        self.build_gadget(instance, threads, stats)?;
        let mut clock = stats.start();
        let planar = self.planarity.embed_on(threads, &self.gadget.graph, &mut self.embedding);
        stats.lap("planarity", &mut clock);
        planar.map_err(Conflict::Gadget)?;
        let mut order = self.spine.trace(&self.gadget, &mut self.embedding, threads);
        order.iter_mut().for_each(|v| *v = self.renumbering.original(*v));
        self.gadget.release();
        stats.lap("spine", &mut clock);
        Ok(order)
    }

    /// A [core](Self::core) of `instance`, if it has no order.
    pub(crate) fn find_core(&mut self, instance: &Instance) -> Option<Vec<Edge>> {
        let built = self.build_gadget(instance, ThreadLimit(1), &mut Stats::default());
        let conflict =
            built.and_then(|()| self.planarity.test(&self.gadget.graph).map_err(Conflict::Gadget)).err()?;
        Some(self.core(conflict))
    }

    fn build_gadget(
        &mut self,
        instance: &Instance,
        threads: ThreadLimit,
        stats: &mut Stats,
    ) -> Result<(), Conflict> {
        let mut clock = stats.start();
        let [red, blue] = self.renumbering.apply(instance, threads);
        stats.lap("renumber", &mut clock);
        let [red_rims, blue_rims] = &mut self.rims;
        let found = join(threads, [(red_rims, red), (blue_rims, blue)], |(rims, page)| rims.find(page));
        self.renumbering.release_pages();
        stats.lap("rims", &mut clock);
        for (page, found) in Page::BOTH.into_iter().zip(found) {
            found.map_err(|witness| Conflict::Page(page, witness))?;
        }
        self.gadget.build(instance.vertex_count() as u32, &self.rims);
        self.rims.iter_mut().for_each(Rims::release);
        stats.lap("gadget", &mut clock);
        stats.count("gadget_vertices", self.gadget.graph.vertex_count());
        stats.count("gadget_edges", self.gadget.graph.edge_count());
        Ok(())
    }

    /// Edges of the last instance that alone have no order: a few paths, and rims that those meet.
    /// `conflict` must be the one that it gave. O(n + m log m).
    pub(crate) fn core(&mut self, conflict: Conflict) -> Vec<Edge> {
        let edges = match conflict {
            Conflict::Page(page, NotOuterplanar(edges)) => {
                edges.into_iter().map(|[u, v]| (u, v, page)).collect()
            }
            Conflict::Gadget(failure) => {
                let subgraph = self.planarity.isolate(&self.gadget.graph, failure);
                self.gadget.input_edges(&subgraph)
            }
        };
        let original = |v| self.renumbering.original(v);
        edges.into_iter().map(|(u, v, page)| (original(u), original(v), page)).collect()
    }
}
