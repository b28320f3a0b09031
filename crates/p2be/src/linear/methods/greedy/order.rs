//! A plausible order: depth first for stacks and breadth first for queues, and then as the rules demand.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use crate::Vertex;
use crate::arrangement::{Incidence, Kind};
use crate::graph::places;
use crate::groups::Hierarchy;
use crate::linear::{Condition, Instance, Obstruction, Reason};
use crate::nested::ROOT;

pub(in crate::linear) fn order(instance: &Instance, kind: Kind) -> Vec<Vertex> {
    match &instance.rules.spine {
        Some(spine) => spine.clone(),
        None => obeying(instance, traversal(&instance.incidence(), kind)),
    }
}

/// An order near the given one in which the groups are together, and every directed edge points right if they have no
/// cycle. Constraints are mostly met, but not always.
pub(super) fn obeying(instance: &Instance, order: Vec<Vertex>) -> Vec<Vertex> {
    let order = ungrouped(instance, order);
    let Some(groups) = instance.hierarchy() else { return order };
    let items = groups.items_along(&order);
    let mut rank = vec![0; item_count(&groups)];
    (0..).zip(&items).for_each(|(place, &item)| rank[item as usize] = place);
    let mut sorted = topological(&between_siblings(instance, &groups), &rank);
    sorted.retain(|&item| item != groups.item(ROOT));
    groups.flattened(if sorted.len() == items.len() { &sorted } else { &items })
}

fn item_count(groups: &Hierarchy) -> usize {
    groups.homes.len() + groups.tree.count() as usize
}

/// The directed edges, each between the two siblings in the tree of the groups whose order decides where it points.
fn between_siblings(instance: &Instance, groups: &Hierarchy) -> Vec<[u32; 2]> {
    directed_edges(instance).into_iter().map(|ends| groups.siblings(ends)).collect()
}

fn ungrouped(instance: &Instance, order: Vec<Vertex>) -> Vec<Vertex> {
    if !instance.restricts_order() {
        return order;
    }
    let mut rank: Vec<i64> = places(&order).into_iter().map(i64::from).collect();
    let mut arcs = directed_edges(instance);
    let edge_count = arcs.len();
    for constraint in instance.rules.constraints.iter().filter(|constraint| !constraint.is_negated) {
        match &constraint.condition {
            Condition::Order(list) => arcs.extend(list.windows(2).map(|pair| [pair[0], pair[1]])),
            Condition::Together(list) => list.iter().for_each(|&v| rank[v as usize] = rank[list[0] as usize]),
            Condition::First(v) => rank[*v as usize] = i64::MIN,
            Condition::Last(v) => rank[*v as usize] = i64::MAX,
            _ => {}
        }
    }
    let is_whole = |sorted: &Vec<Vertex>| sorted.len() == order.len();
    [&arcs[..], &arcs[..edge_count]]
        .into_iter()
        .map(|arcs| topological(arcs, &rank))
        .find(is_whole)
        .unwrap_or(order)
}

fn directed_edges(instance: &Instance) -> Vec<[Vertex; 2]> {
    instance.edges.iter().filter(|_| instance.rules.is_directed).map(|edge| edge.ends).collect()
}

/// Of the neighbours of a vertex, those of low degree come first: they are the hardest to reach later.
fn traversal(incidence: &Incidence, kind: Kind) -> Vec<Vertex> {
    let mut is_placed = vec![false; incidence.vertices().len()];
    let mut order = Vec::with_capacity(is_placed.len());
    let mut waiting = VecDeque::new();
    let mut fresh = Vec::new();
    for root in incidence.vertices() {
        waiting.push_back(root);
        while let Some(v) = waiting.pop_front() {
            if std::mem::replace(&mut is_placed[v as usize], true) {
                continue;
            }
            order.push(v);
            fresh.extend(
                incidence.at(v).iter().map(|link| link.neighbour).filter(|&w| !is_placed[w as usize]),
            );
            fresh.sort_by_key(|&w| incidence.degree(w));
            match kind {
                Kind::Stack => fresh.drain(..).rev().for_each(|w| waiting.push_front(w)),
                Kind::Queue => waiting.extend(fresh.drain(..)),
            }
        }
    }
    order
}

/// Always takes the free vertex of the lowest rank. It stops short of any vertex that a cycle leads to.
fn topological(arcs: &[[Vertex; 2]], rank: &[i64]) -> Vec<Vertex> {
    let mut arcs = arcs.to_vec();
    arcs.sort_unstable();
    let mut entering = vec![0_usize; rank.len()];
    arcs.iter().for_each(|&[_, to]| entering[to as usize] += 1);
    let entry = |v: Vertex| Reverse((rank[v as usize], v));
    let mut free: BinaryHeap<_> =
        (0..rank.len() as Vertex).filter(|&v| entering[v as usize] == 0).map(entry).collect();
    let mut order = Vec::new();
    while let Some(Reverse((_, v))) = free.pop() {
        order.push(v);
        let first = arcs.partition_point(|arc| arc[0] < v);
        for &[_, to] in arcs[first..].iter().take_while(|arc| arc[0] == v) {
            entering[to as usize] -= 1;
            if entering[to as usize] == 0 {
                free.push(entry(to));
            }
        }
    }
    order
}

/// A directed cycle, if edges are directed and have one. If need be, it enters a group at one vertex and leaves at another.
pub(in crate::linear) fn directed_cycle(instance: &Instance) -> Option<Obstruction> {
    if !instance.rules.is_directed {
        return None;
    }
    if let Some(edges) = cycle(&directed_edges(instance), instance.vertex_count) {
        return Some(Obstruction::new(Reason::Direction, edges));
    }
    let groups = instance.hierarchy()?;
    let arcs = between_siblings(instance, &groups);
    let edges = cycle(&arcs, item_count(&groups))?;
    let passed = edges.iter().filter_map(|&edge| groups.tree.cluster(groups.region(arcs[edge][0])?));
    Some(Obstruction::new(Reason::Direction, edges.iter().copied()).with_groups(passed))
}

/// The places of the arcs of a cycle.
fn cycle(arcs: &[[Vertex; 2]], vertex_count: usize) -> Option<Vec<usize>> {
    let mut is_sorted = vec![false; vertex_count];
    topological(arcs, &vec![0; vertex_count]).into_iter().for_each(|v| is_sorted[v as usize] = true);
    // Each vertex that is left has an edge from another, so a walk backwards comes round.
    let mut entering = vec![None; vertex_count];
    for (edge, &[from, to]) in arcs.iter().enumerate() {
        if !is_sorted[from as usize] {
            entering[to as usize].get_or_insert(edge);
        }
    }
    let back = |&edge: &usize| entering[arcs[edge][0] as usize];
    let start = std::iter::successors(entering.iter().find_map(|&edge| edge), back).nth(vertex_count)?;
    let rest = std::iter::successors(back(&start), back).take_while(|&edge| edge != start);
    Some(std::iter::once(start).chain(rest).collect())
}
