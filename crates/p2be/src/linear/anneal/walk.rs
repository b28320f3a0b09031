//! One step of the annealer: take a vertex out, and draw its slot and then its edges' pages.
//!
//! The vertex's edges cannot conflict with each other, so at each slot each takes its own cheapest page.
//! A step takes O(degree · (m + kn)).

use std::ops::RangeInclusive;

use super::cast::Cast;
use super::prices::{BARRED, Prices};
use super::tolls::Tolls;
use crate::Vertex;
use crate::arrangement::{Incidence, Link, Sketch, Span};
use crate::graph::places;
use crate::linear::{Arrangement, Instance, tally};
use crate::random::Random;

/// Choices that cost this many times the temperature more than the best are never drawn.
const CUTOFF: f64 = 16.0;

/// A step cannot be paused, so a vertex whose step would be more work stays where it is. Its edges still change
/// pages from their other ends.
const LONGEST_STEP: usize = 400_000_000;

/// While the graph grows, this share of the steps goes to where the conflicts are.
const FOCUS: f64 = 0.7;

pub(in crate::linear) struct Walk<'a> {
    instance: &'a Instance,
    incidence: Incidence,
    current: Arrangement,
    place: Vec<u32>,
    conflicts: u64,
    pub(in crate::linear) best: Option<Sketch>,
    prices: Prices,
    tolls: Tolls<'a>,
    page_costs: Vec<i32>,
    random: Random,
    cast: Cast,
    /// Those of the moving vertex that count.
    links: Vec<Link>,
}

impl<'a> Walk<'a> {
    /// The tables have an entry for each vertex on each page, and at most this many.
    const MOST_ENTRIES: u64 = 20_000_000;

    pub(in crate::linear) fn can_take(instance: &Instance, pages: u32) -> bool {
        let has_room = pages > 0 || instance.edges.is_empty();
        let has_pinned_pages = instance.edges.iter().all(|edge| edge.pin.is_none_or(|pin| pin < pages));
        let entries = instance.vertex_count as u64 * u64::from(pages.max(1));
        has_room && has_pinned_pages && (1..=Self::MOST_ENTRIES).contains(&entries)
    }

    /// `start` must keep to any given spine.
    pub(in crate::linear) fn new(instance: &'a Instance, mut start: Arrangement, seed: u64) -> Self {
        for (page, edge) in start.page_of.iter_mut().zip(&instance.edges) {
            *page = edge.pin.unwrap_or(*page);
        }
        let mut walk = Self {
            instance,
            incidence: instance.incidence(),
            place: places(&start.order),
            conflicts: tally::conflicts(instance, &start),
            best: None,
            prices: Prices::new(instance.vertex_count, start.pages),
            tolls: Tolls::new(instance),
            page_costs: vec![0; start.pages.total() as usize],
            random: Random::new(seed),
            cast: Cast::all(instance.vertex_count),
            links: Vec::new(),
            current: start,
        };
        walk.keep_if_best();
        walk
    }

    pub(in crate::linear) fn fewest_conflicts(&self) -> Option<u64> {
        self.best.as_ref().map(|best| best.conflicts)
    }

    pub(in crate::linear) fn conflicts(&self) -> u64 {
        self.conflicts
    }

    pub(in crate::linear) fn obeys_rules(&self) -> bool {
        tally::breaches(self.instance, &self.place, &self.current.page_of) == 0
    }

    /// Sets how many conflicts one breach of a rule is worth.
    pub(in crate::linear) fn weigh_rules(&mut self, weight: i32) {
        self.tolls.weight = weight;
    }

    /// Leaves only one vertex in play. The instance must have no rule beyond its pages and its pins.
    pub(in crate::linear) fn start_growing(&mut self) {
        self.cast = Cast::joining(self.incidence.dense_first());
        self.cast.focus = FOCUS;
        self.conflicts = 0;
    }

    pub(super) fn lose_focus(&mut self) {
        self.cast.focus = 0.0;
    }

    pub(in crate::linear) fn is_whole(&self) -> bool {
        self.cast.is_whole()
    }

    /// Brings the next vertex into play, and moves it. Returns the work that it took.
    pub(in crate::linear) fn admit_next(&mut self, temperature: f64) -> usize {
        let Some(vertex) = self.cast.admit_next() else { return 0 };
        self.lift(vertex);
        for link in &self.links {
            let anchor = Self::closed_up(&self.place, vertex, link.neighbour);
            let page = self.current.page_of[link.edge()];
            self.conflicts += self.prices.conflicts(anchor, self.place[vertex as usize], page) as u64;
        }
        self.put_down(vertex, temperature)
    }

    /// Returns the work that it took.
    pub(in crate::linear) fn step(&mut self, temperature: f64) -> usize {
        let vertex = self.cast.pick(&self.incidence, &mut self.random);
        self.lift(vertex);
        self.put_down(vertex, temperature)
    }

    fn put_down(&mut self, vertex: Vertex, temperature: f64) -> usize {
        let table = self.instance.edges.len() + self.page_costs.len() * (self.place.len() + 8);
        let work = (2 + self.links.len()) * 2 * table;
        if work > LONGEST_STEP {
            return table;
        }
        let old_slot = self.place[vertex as usize];
        let slots = self.open_slots(vertex);
        let slot =
            if slots.start() < slots.end() { self.draw_slot(vertex, slots, temperature) } else { old_slot };
        self.draw_pages(vertex, slot, temperature);
        self.shift(old_slot as usize, slot as usize);
        self.keep_if_best();
        work + self.instance.rules.constraints.len() * self.place.len() + 100
    }

    /// The place of another vertex, while `vertex` is off the spine.
    #[inline]
    fn closed_up(place: &[u32], vertex: Vertex, other: Vertex) -> u32 {
        place[other as usize] - u32::from(place[other as usize] > place[vertex as usize])
    }

    fn lift(&mut self, vertex: Vertex) {
        self.links.clear();
        self.links.extend(self.incidence.at(vertex).iter().filter(|link| self.cast.has(link.neighbour)));
        let is_whole = self.cast.is_whole();
        self.prices.spans.iter_mut().for_each(Vec::clear);
        for (edge, &page) in self.instance.edges.iter().zip(&self.current.page_of) {
            if !edge.ends.contains(&vertex) && (is_whole || edge.ends.iter().all(|&end| self.cast.has(end))) {
                let [a, b] = edge.ends.map(|end| Self::closed_up(&self.place, vertex, end));
                self.prices.spans[page as usize].push(Span::between(a, b));
            }
        }
        self.tolls.lift(vertex, &self.current);
    }

    /// Those in which its edges point right. It may be empty.
    fn open_slots(&self, vertex: Vertex) -> RangeInclusive<u32> {
        let mut first = 0;
        let mut last = if self.instance.rules.spine.is_some() { 0 } else { self.place.len() as u32 - 1 };
        for link in self.incidence.at(vertex).iter().filter(|_| self.instance.rules.is_directed) {
            let anchor = Self::closed_up(&self.place, vertex, link.neighbour);
            if self.instance.edges[link.edge()].ends[0] == vertex {
                last = last.min(anchor);
            } else {
                first = first.max(anchor + 1);
            }
        }
        first..=last
    }

    fn draw_slot(&mut self, vertex: Vertex, slots: RangeInclusive<u32>, temperature: f64) -> u32 {
        let closed_up = |other| Self::closed_up(&self.place, vertex, other);
        self.prices.totals.fill(0);
        for &link in &self.links {
            self.tolls.of_pages(link, &self.incidence, &mut self.current.page_of, &mut self.page_costs);
            self.prices.add_edge(closed_up(link.neighbour), &self.page_costs);
        }
        self.tolls.of_slots(vertex, closed_up, &mut self.prices.totals);
        let costs = &self.prices.totals[*slots.start() as usize..=*slots.end() as usize];
        slots.start() + draw(costs, temperature, &mut self.random)
    }

    fn draw_pages(&mut self, vertex: Vertex, slot: u32, temperature: f64) {
        let links = &self.links;
        // Under a rule on the shape of a page, the first to choose has the advantage.
        let (later, sooner) = links.split_at(self.random.below(links.len() as u32 + 1) as usize);
        for &link in sooner.iter().chain(later) {
            let anchor = Self::closed_up(&self.place, vertex, link.neighbour);
            self.tolls.of_pages(link, &self.incidence, &mut self.current.page_of, &mut self.page_costs);
            for (page, cost) in (0..).zip(&mut self.page_costs).filter(|(_, cost)| **cost != BARRED) {
                *cost += self.prices.conflicts(anchor, slot, page);
            }
            let page = draw(&self.page_costs, temperature, &mut self.random);
            let old_page = std::mem::replace(&mut self.current.page_of[link.edge()], page);
            let old_slot = self.place[vertex as usize];
            if (slot, page) != (old_slot, old_page) {
                self.conflicts += self.prices.conflicts(anchor, slot, page) as u64;
                self.conflicts -= self.prices.conflicts(anchor, old_slot, old_page) as u64;
            }
            self.tolls.settle(link, page);
            if self.page_costs[page as usize] > 0 {
                self.cast.note_conflict([link.neighbour, vertex]);
            }
        }
    }

    fn shift(&mut self, from: usize, to: usize) {
        let left = from.min(to);
        let stretch = &mut self.current.order[left..=from.max(to)];
        if from < to {
            stretch.rotate_left(1);
        } else {
            stretch.rotate_right(1);
        }
        for (place, &v) in (left as u32..).zip(&*stretch) {
            self.place[v as usize] = place;
        }
    }

    fn keep_if_best(&mut self) {
        let is_better = self.fewest_conflicts().is_none_or(|fewest| self.conflicts < fewest);
        if is_better && self.is_whole() && self.obeys_rules() {
            self.best = Some(Sketch { arrangement: self.current.clone(), conflicts: self.conflicts });
        }
    }
}

/// One of the costs, each with the Boltzmann weight exp(−cost / temperature).
fn draw(costs: &[i32], temperature: f64, random: &mut Random) -> u32 {
    let least = costs.iter().copied().min().unwrap_or(0);
    let most = least.saturating_add((CUTOFF * temperature) as i32);
    let mut sum = 0.0;
    let mut drawn = 0;
    for (index, &cost) in (0..).zip(costs).filter(|&(_, &cost)| cost <= most) {
        let weight = if cost == least { 1.0 } else { (f64::from(least - cost) / temperature).exp() };
        sum += weight;
        if random.fraction() * sum < weight {
            drawn = index;
        }
    }
    drawn
}
