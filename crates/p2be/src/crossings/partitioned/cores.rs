//! A lower bound from small dense subgraphs that share no edge. Each is searched for as long as the work lasts.

use super::exact::Exact;
use crate::arrangement::{DenseSubgraphs, Incidence};
use crate::budget::Budget;
use crate::crossings::tuning::MOST_BLANK_CORES;
use crate::graph::threads::compact;
use crate::{Edge, Vertex};

/// The work of an edge in finding a core.
const EDGE_WORK: usize = 200;

/// Cores have up to `size` vertices. Returns the bound, and the edges that are in no core with a crossing. Each core
/// gets half of the work that is left.
pub(super) fn pack(
    vertex_count: usize,
    edges: &[Edge],
    size: usize,
    mut work: u64,
    budget: &mut Budget,
) -> (u64, Vec<Edge>) {
    let mut rest = edges.to_vec();
    let mut spare = Vec::new();
    let mut bound = 0;
    let mut blanks = 0;
    while blanks < MOST_BLANK_CORES && rest.len() > size && work > 0 && budget.goes_on() {
        let before = budget.spent();
        budget.spend(EDGE_WORK * rest.len());
        let dense = DenseSubgraphs::of(Incidence::new(vertex_count, rest.iter().map(|&(u, v, _)| [u, v])));
        let core: Vec<Vertex> = dense.grow(dense.vertices[0]).map(|(vertex, _)| vertex).take(size).collect();
        let (inside, outside): (Vec<Edge>, Vec<Edge>) =
            rest.iter().partition(|(u, v, _)| core.contains(u) && core.contains(v));
        rest = outside;
        let mut own = inside.clone();
        let count = compact(own.iter_mut().flat_map(|(u, v, _)| [u, v])).len();
        let found = match count {
            ..4 => 0,
            _ => budget.allow(work / 2, |budget| Exact::new(count, &own).prove(0, u64::MAX, budget).bound),
        };
        // The obstructions among the same edges are worth about one crossing.
        if found > 1 {
            bound += found;
        } else {
            blanks += 1;
            spare.extend(inside);
        }
        work = work.saturating_sub(budget.spent() - before);
    }
    rest.extend(spare);
    (bound, rest)
}
