//! A large c-planar subgraph. Edges are offered in batches, and a batch that does not fit is halved.

use std::collections::VecDeque;

use super::Core;
use crate::budget::Budget;
use crate::graph::{Array, EdgeId, UnionFind};
use crate::nested::is_c_planar;
use crate::random::Random;
use crate::{Error, syncplan};

/// The work of testing an edge, and the most that goes into one subgraph. An edge that is never offered is routed like
/// one that did not fit.
const TEST_WORK: usize = 1500;
const MOST_WORK: u64 = 12_000_000_000;

/// After so many edges in a row have not fitted, few others would.
const MOST_REFUSALS: usize = 48;

/// The edges of the subgraph, and the others. The first try takes them by distance from one vertex, so that a batch is
/// mostly a neighbourhood.
pub(super) fn split(
    core: &Core,
    is_first: bool,
    random: &mut Random,
    budget: &mut Budget,
) -> Result<[Vec<EdgeId>; 2], Error> {
    let mut edges = core.edges.clone();
    random.shuffle(&mut edges);
    if is_first || random.below(2) == 0 {
        edges = by_distance(core, &edges);
    }
    let mut trees = UnionFind::default();
    trees.reset(core.graph.homes.count());
    let (forest, rest): (Vec<EdgeId>, Vec<EdgeId>) =
        edges.iter().partition(|&&edge| trees.union(core.graph.edges[edge][0], core.graph.edges[edge][1]));

    let mut solver = syncplan::Solver::default();
    let mut kept = Vec::new();
    let mut others = Vec::new();
    let mut refusals = 0;
    let mut batches: Vec<&[EdgeId]> = vec![&rest, &forest];
    budget.allow(MOST_WORK, |budget| {
        while let Some(batch) = batches.pop() {
            if refusals >= MOST_REFUSALS || !budget.spend(TEST_WORK * (kept.len() + batch.len())) {
                others.extend(batch);
                continue;
            }
            let ends = kept.iter().chain(batch).map(|&edge| core.graph.edges[edge]);
            if is_c_planar(&core.graph.restricted(ends, |_| true), &mut solver)? {
                kept.extend(batch);
                refusals = 0;
            } else if batch.len() == 1 {
                others.extend(batch);
                refusals += 1;
            } else {
                let (first, second) = batch.split_at(batch.len() / 2);
                batches.extend([second, first]);
            }
        }
        Ok([kept, others])
    })
}

/// As a breadth-first search from the first edge meets them.
fn by_distance(core: &Core, edges: &[EdgeId]) -> Vec<EdgeId> {
    let ends = |&edge: &EdgeId| core.graph.edges[edge];
    let graph = crate::graph::Graph::new(core.graph.homes.count(), edges.iter().map(ends));
    let edges: Array<EdgeId, EdgeId> = edges.to_vec().into();
    let mut is_listed = Array::filled(graph.edge_count(), false);
    let mut is_met = Array::filled(graph.vertex_count(), false);
    let mut ordered = Vec::new();
    for [start, _] in edges.iter().map(ends) {
        let mut queue = VecDeque::from([start]);
        while let Some(vertex) = queue.pop_front() {
            if std::mem::replace(&mut is_met[vertex], true) {
                continue;
            }
            for half in graph.leaving(vertex) {
                if !std::mem::replace(&mut is_listed[half.edge()], true) {
                    ordered.push(edges[half.edge()]);
                    queue.push_back(graph.head(half));
                }
            }
        }
    }
    ordered
}
