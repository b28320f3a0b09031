//! Minimal obstructions to c-planarity, in the instance's own edges.

use std::collections::VecDeque;

use super::cactus::{Cactus, Core};
use super::{Cluster, Instance};
use crate::graph::planarity::Planarity;
use crate::graph::threads::{compact, threads};
use crate::graph::{Array, Graph, HalfEdge, UnionFind};
use crate::{Error, Solver, Vertex};

/// Edges of an instance that alone are not c-planar, and are once any of them is removed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obstruction {
    edges: Vec<(Vertex, Vertex)>,
    reason: Reason,
}

/// Why an [`Obstruction`] is not c-planar.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// It is a subdivided K5 or K3,3, which is not planar whatever the clusters.
    NotPlanar,
    /// It is planar, but in every planar drawing, some cycle within one of these clusters has vertices of the
    /// other cluster on both of its sides.
    Separation(Vec<Cluster>),
}

impl Reason {
    /// The name of the variant in JSON: `nonplanar` or `separation`.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::NotPlanar => "nonplanar",
            Self::Separation(_) => "separation",
        }
    }
}

impl Obstruction {
    /// The edges. Those of a path through vertices of degree 2 are consecutive, and point along it.
    pub fn edges(&self) -> &[(Vertex, Vertex)] {
        &self.edges
    }

    /// Why they are not c-planar.
    pub fn reason(&self) -> &Reason {
        &self.reason
    }

    fn new(instance: &Instance, mut edges: Vec<[Vertex; 2]>) -> Self {
        let names = Array::from(compact(edges.as_flattened_mut().iter_mut()));
        let graph = Graph::new(names.count(), edges.iter().copied());
        let mut trees = UnionFind::default();
        trees.reset(names.count());
        let closing = edges
            .iter()
            .filter(|ends| !instance.divides(ends.map(|v| names[v])) && !trees.union(ends[0], ends[1]));
        let mut with_cycles: Vec<Cluster> = closing.map(|ends| instance.cluster(names[ends[0]])).collect();
        with_cycles.sort_unstable();
        with_cycles.dedup();
        let is_planar = Planarity::default().test(&graph).is_ok();
        Self {
            edges: threads(&graph)
                .items()
                .iter()
                .map(|&half| (names[graph.tail(half)], names[graph.head(half)]))
                .collect(),
            reason: if is_planar { Reason::Separation(with_cycles) } else { Reason::NotPlanar },
        }
    }
}

/// The cactus is a subgraph, and any part of it is its own cactus. So a minimal obstruction of its book
/// instance is one here too, once the middle vertices are smoothed away.
pub(super) fn of_book(
    instance: &Instance,
    graph: &Graph,
    cactus: &Cactus,
    found: &crate::Obstruction,
) -> Obstruction {
    let n = graph.vertex_count();
    let edges = found.edges().iter().filter_map(|&(u, v, page)| match u.max(v).checked_sub(n) {
        None => Some([u, v]),
        Some(middle) => (page == crate::Page::Red).then(|| graph.ends(cactus.between[middle].edge())),
    });
    Obstruction::new(instance, edges.collect())
}

/// Replaces each edge to the apex by a path to the other cluster, and then tries without each thread. A core
/// has few of those.
pub(super) fn of_core(instance: &Instance, graph: &Graph, core: &Core) -> Result<Obstruction, Error> {
    let mut edges: Vec<[Vertex; 2]> = core.edges.iter().map(|&edge| graph.ends(edge)).collect();
    let mut found_by = Array::filled(graph.vertex_count(), None);
    core.block.iter().for_each(|&v| found_by[v] = Some(HalfEdge::NONE));
    for &exposed in &core.joined_to_apex {
        let mut queue: VecDeque<HalfEdge> = graph.leaving(exposed).collect();
        while let Some(half) = queue.pop_front() {
            if instance.divides(graph.ends(half.edge())) {
                let back = |&half: &HalfEdge| found_by[graph.tail(half)].and_then(HalfEdge::some);
                edges.extend(
                    std::iter::successors(Some(half), back).map(|half| [graph.tail(half), graph.head(half)]),
                );
                break;
            }
            if found_by[graph.head(half)].is_none() {
                found_by[graph.head(half)] = Some(half);
                queue.extend(graph.leaving(graph.head(half)));
            }
        }
    }
    // An edge into the other cluster matters even if it ends there, so no thread may go on through its end.
    let apart = |(edge, &[u, v]): (u32, &[u32; 2])| {
        [u, if instance.divides([u, v]) { graph.vertex_count() + edge } else { v }]
    };
    let paths = threads(&Graph::new(graph.vertex_count() + edges.len() as u32, (0..).zip(&edges).map(apart)));
    let mut kept = vec![true; paths.count() as usize];
    let remaining = |kept: &[bool]| -> Vec<[Vertex; 2]> {
        let paths = paths.iter().zip(kept).filter(|(_, kept)| **kept);
        paths.flat_map(|(path, _)| path).map(|half| edges[half.edge() as usize]).collect()
    };
    let mut solver = Solver::new().explain(false);
    for path in 0..kept.len() {
        kept[path] = false;
        let without = instance.induced_by(remaining(&kept).into_iter().map(|[u, v]| (u, v)).collect())?;
        kept[path] = solver.solve_clusters(&without)?.is_c_planar();
    }
    Ok(Obstruction::new(instance, remaining(&kept)))
}
