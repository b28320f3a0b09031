//! What the rules charge for a slot or a page, beside conflicts.

use super::prices::BARRED;
use crate::Vertex;
use crate::arrangement::{Incidence, Link};
use crate::graph::{Idx, UnionFind, VertexId};
use crate::linear::tally::breach;
use crate::linear::{Arrangement, Condition, Constraint, EachPage, Instance};

pub(super) struct Tolls<'a> {
    instance: &'a Instance,
    /// How many conflicts one breach of a rule is worth.
    pub(super) weight: i32,
    /// Each edge that a constraint names, with the place of that constraint. Sorted.
    mentions: Vec<(usize, usize)>,
    /// For forests: the trees of each page, without the moving vertex.
    trees: UnionFind<VertexId>,
    /// The page of each edge of the moving vertex that has taken one, with what it must not share.
    claims: Vec<(u32, VertexId)>,
}

impl<'a> Tolls<'a> {
    pub(super) fn new(instance: &'a Instance) -> Self {
        let mut mentions = Vec::new();
        for (index, constraint) in instance.rules.constraints.iter().enumerate() {
            mentions.extend(constraint.edges().iter().map(|&edge| (edge, index)));
        }
        mentions.sort_unstable();
        Self { instance, weight: 1, mentions, trees: UnionFind::default(), claims: Vec::new() }
    }

    /// Begins the move of a vertex.
    pub(super) fn lift(&mut self, vertex: Vertex, current: &Arrangement) {
        self.claims.clear();
        if self.instance.rules.each_page == Some(EachPage::Forest) {
            self.trees.reset(current.pages.total() * self.instance.vertex_count as u32);
            for (edge, &page) in self.instance.edges.iter().zip(&current.page_of) {
                if !edge.ends.contains(&vertex) {
                    let [a, b] = edge.ends.map(|end| self.node(page, end));
                    self.trees.union(a, b);
                }
            }
        }
    }

    fn node(&self, page: u32, vertex: Vertex) -> VertexId {
        VertexId::new(page * self.instance.vertex_count as u32 + vertex)
    }

    /// In a forest two edges of the moving vertex must not reach one tree, and in a matching one page.
    fn claim(&mut self, link: Link, page: u32) -> VertexId {
        match self.instance.rules.each_page {
            Some(EachPage::Forest) => self.trees.find(self.node(page, link.neighbour)),
            _ => VertexId::FIRST,
        }
    }

    /// Notes that an edge of the moving vertex has taken a page.
    pub(super) fn settle(&mut self, link: Link, page: u32) {
        if self.instance.rules.each_page.is_some() {
            let claim = self.claim(link, page);
            self.claims.push((page, claim));
        }
    }

    /// Sets the toll of each page for an edge of the moving vertex. `page_of` is put back as it was.
    pub(super) fn of_pages(
        &mut self,
        link: Link,
        incidence: &Incidence,
        page_of: &mut [u32],
        tolls: &mut [i32],
    ) {
        let edge = link.edge();
        if let Some(pin) = self.instance.edges[edge].pin {
            tolls.fill(BARRED);
            tolls[pin as usize] = 0;
            return;
        }
        tolls.fill(0);
        for index in 0..self.claims.len() {
            let (page, claim) = self.claims[index];
            tolls[page as usize] += self.weight * i32::from(self.claim(link, page) == claim);
        }
        if self.instance.rules.each_page == Some(EachPage::Matching) {
            for other in incidence.at(link.neighbour).iter().filter(|other| other.edge() != edge) {
                tolls[page_of[other.edge()] as usize] += self.weight;
            }
        }
        let own_page = page_of[edge];
        let first = self.mentions.partition_point(|mention| mention.0 < edge);
        for &(_, index) in self.mentions[first..].iter().take_while(|mention| mention.0 == edge) {
            for (page, toll) in (0..).zip(&mut *tolls) {
                page_of[edge] = page;
                *toll += self.weight * breach(&self.instance.rules.constraints[index], &[], page_of) as i32;
            }
        }
        page_of[edge] = own_page;
    }

    /// Adds the toll of each slot. `place` has the places of the other vertices, closed up.
    pub(super) fn of_slots(&self, vertex: Vertex, place: impl Fn(Vertex) -> u32, totals: &mut [i32]) {
        let last_slot = totals.len() as u32 - 1;
        for constraint in self.instance.rules.constraints.iter().filter(|each| each.is_on_order()) {
            let Some(distance) = distance_by_slot(constraint, vertex, &place, last_slot) else { continue };
            for (slot, total) in (0..).zip(&mut *totals) {
                let breach =
                    if constraint.is_negated { u32::from(distance(slot) == 0) } else { distance(slot) };
                *total = total.saturating_add(self.weight.saturating_mul(breach as i32));
            }
        }
    }
}

/// How far the condition is from holding, with the vertex in each slot; unless the slot makes no difference.
fn distance_by_slot(
    constraint: &Constraint<usize>,
    vertex: Vertex,
    place: impl Fn(Vertex) -> u32,
    last_slot: u32,
) -> Option<Box<dyn Fn(u32) -> u32>> {
    let list = constraint.vertices();
    let own = list.iter().position(|&v| v == vertex);
    let others = || list.iter().filter(|&&v| v != vertex).map(|&v| place(v));
    Some(match (&constraint.condition, own) {
        (Condition::Order(_), Some(own)) => {
            let is_reversed = |pair: &&[Vertex]| !pair.contains(&vertex) && place(pair[0]) > place(pair[1]);
            let elsewhere = list.windows(2).filter(is_reversed).count() as u32;
            let earliest = list[..own].last().map_or(0, |&before| place(before) + 1);
            let latest = list.get(own + 1).map_or(last_slot, |&after| place(after));
            Box::new(move |slot| elsewhere + u32::from(slot < earliest) + u32::from(slot > latest))
        }
        (Condition::Together(_), _) => {
            let [left, right] = [others().min()?, others().max()?];
            let gaps = right - left + 1 - others().count() as u32;
            match own {
                Some(_) => {
                    Box::new(move |slot| gaps + left.saturating_sub(slot) + slot.saturating_sub(right + 1))
                }
                None => Box::new(move |slot| gaps + u32::from(left < slot && slot <= right)),
            }
        }
        (Condition::First(_), Some(_)) => Box::new(|slot| u32::from(slot > 0)),
        (Condition::First(v), None) if place(*v) == 0 => Box::new(|slot| u32::from(slot == 0)),
        (Condition::Last(_), Some(_)) => Box::new(move |slot| u32::from(slot < last_slot)),
        (Condition::Last(v), None) if place(*v) + 1 == last_slot => {
            Box::new(move |slot| u32::from(slot == last_slot))
        }
        _ => return None,
    })
}
