//! One stack or two queues for a directed tree, however its edges point (Heath, Pemmaraju and Trenk). Any other directed
//! graph is ordered by a spanning tree of it.

use std::collections::VecDeque;

use super::spine::Spine;
use crate::Vertex;
use crate::graph::{Idx, VertexId};
use crate::linear::Instance;

/// A vertex is one level after its parent or one before, as their edge asks, and each level is in breadth-first order. The edges
/// that point away from the root then take one queue, and the others a second.
pub(in crate::linear) fn for_queues(instance: &Instance) -> Option<Vec<Vertex>> {
    let incidence = instance.rules.is_directed.then(|| instance.incidence())?;
    let mut level = vec![None; instance.vertex_count];
    let mut order = Vec::with_capacity(instance.vertex_count);
    for root in incidence.vertices() {
        let mut waiting = VecDeque::from([(root, 0_i64)]);
        while let Some((v, own)) = waiting.pop_front() {
            if level[v as usize].is_none() {
                level[v as usize] = Some((root, own));
                order.push(v);
                let step = |edge: usize| if instance.edges[edge].ends[0] == v { 1 } else { -1 };
                waiting.extend(incidence.at(v).iter().map(|link| (link.neighbour, own + step(link.edge()))));
            }
        }
    }
    order.sort_by_key(|&v| level[v as usize]);
    Some(order)
}

/// Depth first, each vertex goes right beside its parent, on the side that their edge asks for.
pub(in crate::linear) fn for_stacks(instance: &Instance) -> Option<Vec<Vertex>> {
    let incidence = instance.rules.is_directed.then(|| instance.incidence())?;
    // The list is circular, so it begins with a vertex that is none.
    let start = VertexId::new(instance.vertex_count as u32);
    let mut spine = Spine::new(start.get() + 1, start);
    // Each with the vertex beside which it goes, and whether to the right.
    let mut waiting: Vec<(Vertex, VertexId, bool)> =
        incidence.vertices().map(|root| (root, start, true)).collect();
    while let Some((v, parent, is_rightwards)) = waiting.pop() {
        if !spine.has(VertexId::new(v)) {
            let own = spine.extend(parent, is_rightwards, [VertexId::new(v)]);
            let links = incidence.at(v).iter();
            waiting.extend(links.map(|link| (link.neighbour, own, instance.edges[link.edge()].ends[0] == v)));
        }
    }
    Some(spine.order().split_off(1))
}
