//! From the failure of the reduction to a minimal obstruction.

use std::collections::VecDeque;

use super::cactus::{Cactus, Core};
use super::{Instance, Obstruction, Reason};
use crate::book::{self, Engine};
use crate::graph::planarity::Planarity;
use crate::graph::threads::threads;
use crate::graph::{Array, EdgeId, Graph, HalfEdge, Idx, VertexId};
use crate::parallel::ThreadLimit;
use crate::small_obstruction::{Subgraph, smaller};
use crate::{Error, Vertex};

/// The cactus is a subgraph, and any part of it is its own cactus. So a minimal obstruction of its book
/// instance is one here too, once the middle vertices are smoothed away.
pub(super) fn from_book(
    instance: &Instance,
    graph: &Graph,
    cactus: &Cactus,
    found: &crate::Obstruction,
) -> Obstruction {
    let n = graph.vertex_count();
    let edges = found.edges().iter().filter_map(|&(u, v, page)| match u.max(v) {
        middle if middle >= n => {
            (page == crate::Page::Red).then(|| graph.pair(cactus.crossing[middle].edge()))
        }
        _ => Some([u, v]),
    });
    Obstruction::new(instance, edges.collect())
}

/// Replaces each edge to the apex by a path to the other cluster, and then tries without each thread. A core
/// has few of those.
pub(super) fn from_core(instance: &Instance, graph: &Graph, core: &Core) -> Result<Obstruction, Error> {
    let mut edges: Array<EdgeId, [VertexId; 2]> = core.edges.iter().map(|&edge| graph.ends(edge)).collect();
    let mut found_by = Array::filled(graph.vertex_count(), None);
    for &v in &core.block {
        found_by[v] = Some(HalfEdge::NONE);
    }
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
    let n = graph.vertex_count();
    let apart = |(edge, &[u, v]): (EdgeId, &[VertexId; 2])| {
        [u, if instance.divides([u, v]) { VertexId::new(n + edge.get()) } else { v }]
    };
    let paths = threads(&Graph::new(n + edges.count(), edges.entries().map(apart)));
    let mut kept = vec![true; paths.count() as usize];
    let remaining = |kept: &[bool]| -> Vec<[Vertex; 2]> {
        let paths = paths.iter().zip(kept).filter(|(_, kept)| **kept);
        paths.flat_map(|(path, _)| path).map(|half| edges[half.edge()].map(VertexId::get)).collect()
    };
    let mut planarity = Planarity::default();
    let mut solver = book::Solver::without_reasons(Engine::Reduction);
    for path in 0..kept.len() {
        kept[path] = false;
        let without = instance.induced_by(remaining(&kept).into_iter().map(|[u, v]| (u, v)).collect())?;
        kept[path] = is_c_planar(&without, &mut planarity, &mut solver)?;
    }
    Ok(Obstruction::new(instance, remaining(&kept)))
}

/// No obstruction has fewer edges than a K3,3.
const FEWEST_EDGES: usize = 9;
/// A separation says more about the clusters than a K5 inside one, so up to this size it is kept.
const SMALL_SEPARATION: usize = 12;

/// Fewer edges than those `found` that are a "no" too, and need not be minimal.
pub(super) fn fewer_edges(
    instance: &Instance,
    found: &Obstruction,
) -> Result<Option<Vec<(Vertex, Vertex)>>, Error> {
    if found.edges().len() <= SMALL_SEPARATION && matches!(found.reason(), Reason::Separation(_)) {
        return Ok(None);
    }
    let pairs = |edges: &[([Vertex; 2], ())]| edges.iter().map(|&([u, v], ())| (u, v)).collect::<Vec<_>>();
    let mut planarity = Planarity::default();
    let mut solver = book::Solver::without_reasons(Engine::Reduction);
    let is_no = |part: &Subgraph<()>| {
        let part = Instance::new(part.names.iter().map(|&v| instance.cluster(v)), pairs(&part.edges))?;
        Ok(!is_c_planar(&part, &mut planarity, &mut solver)?)
    };
    let found: Vec<[Vertex; 2]> = found.edges().iter().map(|&(u, v)| [u, v]).collect();
    let edges = smaller(instance.edges().map(|(u, v)| ([u, v], ())), &found, FEWEST_EDGES, is_no)?;
    Ok(edges.as_deref().map(pairs))
}

fn is_c_planar(
    instance: &Instance,
    planarity: &mut Planarity,
    solver: &mut book::Solver,
) -> Result<bool, Error> {
    let graph = instance.graph();
    let Ok(cactus) = Cactus::of(instance, &graph, planarity, ThreadLimit(1), false) else { return Ok(false) };
    Ok(solver.decide(&cactus.book(instance, &graph, ThreadLimit(1))?)?.is_some())
}
