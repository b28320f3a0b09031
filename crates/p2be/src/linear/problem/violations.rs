//! How far an arrangement is from a layout, as the methods count it. The checker has its own count.

use std::collections::HashMap;

use crate::Vertex;
use crate::graph::{Idx, UnionFind, VertexId, places};
use crate::linear::{Arrangement, Condition, Constraint, EachPage, Edge, Instance};

/// Roughly how many changes it takes to obey all rules but those on conflicts and groups. 0 just when they are obeyed.
pub(in crate::linear) fn violations(instance: &Instance, place: &[u32], page_of: &[u32]) -> usize {
    let is_unpinned = |&(edge, &page): &(&Edge, &u32)| edge.pin.is_some_and(|pin| pin != page);
    let on_pages = instance.rules.constraints.iter().filter(|constraint| !constraint.is_on_order());
    order_violations(instance, place)
        + instance.edges.iter().zip(page_of).filter(is_unpinned).count()
        + on_pages.map(|constraint| violation(constraint, place, page_of)).sum::<usize>()
        + instance.rules.each_page.map_or(0, |shape| surplus_edges(instance, page_of, shape))
}

/// Those that the order alone decides.
pub(in crate::linear) fn order_violations(instance: &Instance, place: &[u32]) -> usize {
    let directed = instance.edges.iter().filter(|_| instance.rules.is_directed);
    let on_order = instance.rules.constraints.iter().filter(|constraint| constraint.is_on_order());
    directed.filter(|edge| place[edge.ends[0] as usize] > place[edge.ends[1] as usize]).count()
        + on_order.map(|constraint| violation(constraint, place, &[])).sum::<usize>()
}

pub(in crate::linear) fn violation(constraint: &Constraint<usize>, place: &[u32], page_of: &[u32]) -> usize {
    let at = |v: &Vertex| place[*v as usize] as usize;
    let distinct_pages = |edges: &[usize]| {
        let mut pages: Vec<u32> = edges.iter().map(|&edge| page_of[edge]).collect();
        pages.sort_unstable();
        pages.dedup();
        pages.len()
    };
    let distance = match &constraint.condition {
        Condition::Order(list) => list.windows(2).filter(|pair| at(&pair[0]) > at(&pair[1])).count(),
        Condition::Together(list) => match (list.iter().map(at).min(), list.iter().map(at).max()) {
            (Some(left), Some(right)) => right - left + 1 - list.len(),
            _ => 0,
        },
        Condition::First(v) => usize::from(at(v) > 0),
        Condition::Last(v) => usize::from(at(v) + 1 < place.len()),
        Condition::On(edges, pages) => edges.iter().filter(|&&edge| !pages.contains(&page_of[edge])).count(),
        Condition::SamePage(edges) => {
            edges.iter().filter(|&&edge| page_of[edge] != page_of[edges[0]]).count()
        }
        Condition::DifferentPages(edges) => edges.len() - distinct_pages(edges),
    };
    if constraint.is_negated { usize::from(distance == 0) } else { distance }
}

/// The ends that a matching already has, or the edges that close a cycle.
fn surplus_edges(instance: &Instance, page_of: &[u32], shape: EachPage) -> usize {
    let mut shapes = Shapes::new(shape, instance.edges.len());
    instance.edges.iter().zip(page_of).map(|(edge, &page)| shapes.add(page, edge.ends)).sum()
}

/// The matchings or forests of all pages, as edges are added.
pub(in crate::linear) struct Shapes {
    shape: EachPage,
    /// A node for each vertex on each page that has met it.
    nodes: HashMap<(u32, Vertex), VertexId>,
    trees: UnionFind<VertexId>,
}

impl Shapes {
    pub(in crate::linear) fn new(shape: EachPage, most_edges: usize) -> Self {
        let mut trees = UnionFind::default();
        trees.reset(2 * most_edges as u32);
        Self { shape, nodes: HashMap::new(), trees }
    }

    pub(in crate::linear) fn admits(&mut self, page: u32, ends: [Vertex; 2]) -> bool {
        match (self.shape, ends.map(|v| self.nodes.get(&(page, v)).copied())) {
            (EachPage::Matching, nodes) => nodes == [None; 2],
            (EachPage::Forest, [Some(a), Some(b)]) => self.trees.find(a) != self.trees.find(b),
            (EachPage::Forest, _) => true,
        }
    }

    /// Returns by how much the edge spoils the shape.
    pub(in crate::linear) fn add(&mut self, page: u32, ends: [Vertex; 2]) -> usize {
        let before = self.nodes.len();
        let [a, b] = ends.map(|v| {
            let fresh = VertexId::new(self.nodes.len() as u32);
            *self.nodes.entry((page, v)).or_insert(fresh)
        });
        match self.shape {
            EachPage::Matching => before + 2 - self.nodes.len(),
            EachPage::Forest => usize::from(!self.trees.union(a, b)),
        }
    }
}

/// Whether it is a layout.
pub(in crate::linear) fn is_layout(instance: &Instance, arrangement: &Arrangement) -> bool {
    violations(instance, &places(&arrangement.order), &arrangement.page_of) == 0
        && instance.hierarchy().is_none_or(|groups| groups.gathered(&arrangement.order) == arrangement.order)
        && instance.problem(arrangement.pages).conflicts(arrangement) == 0
}
