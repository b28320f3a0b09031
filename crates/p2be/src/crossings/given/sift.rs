//! Sifting: the cost of every place for one vertex, in one pass over the edges.

use super::count::count;
use crate::graph::places;
use crate::graph::{Adjacency, Array};
use crate::random::Random;
use crate::{Edge, Page};

/// An order in which the vertices `0..movable` change places among themselves, before all the others.
pub(super) struct Sifter {
    pages: [(Vec<[u32; 2]>, Adjacency); 2],
    pub(super) order: Vec<u32>,
    places: Array<u32, u32>,
    pub(super) movable: u32,
    pub(super) crossings: u64,
    /// For each place, how many neighbours of the vertex stand before it.
    before: Array<u32, i64>,
    costs: Array<u32, i64>,
    chances: Vec<f64>,
}

/// The chance of a place, relative to the best, by how many more crossings it has.
pub(super) struct Heat(Vec<f64>);

impl Heat {
    /// Each further crossing multiplies the chance by `factor`. Only products are used, which every platform
    /// rounds alike.
    pub(super) fn new(factor: f64) -> Self {
        Self(
            std::iter::successors(Some(1.0), |chance| Some(chance * factor))
                .take_while(|&chance| chance > 1e-6)
                .collect(),
        )
    }
}

impl Sifter {
    pub(super) fn new(edges: &[Edge], order: Vec<u32>, movable: u32) -> Self {
        let pages = Page::BOTH.map(|page| {
            let pairs: Vec<_> = edges.iter().filter(|edge| edge.2 == page).map(|&(u, v, _)| [u, v]).collect();
            let adjacency = Adjacency::of(order.len() as u32, &pairs);
            (pairs, adjacency)
        });
        let places = places(&order);
        let (crossings, (before, costs, chances)) =
            (count(edges.iter().copied(), &places), Default::default());
        Self { pages, order, places: places.into(), movable, crossings, before, costs, chances }
    }

    /// Moves `v` to a random place, the cheaper the likelier. O(n + m).
    pub(super) fn sift(&mut self, v: u32, heat: &Heat, random: &mut Random) {
        self.price(v);
        let costs = &self.costs[0..self.movable];
        let least = costs.iter().copied().min().unwrap_or(0);
        let mut total = 0.0;
        self.chances.clear();
        self.chances.extend(costs.iter().map(|cost| {
            total += heat.0.get((cost - least) as usize).unwrap_or(&0.0);
            total
        }));
        let draw = total * f64::from(random.below(u32::MAX)) / f64::from(u32::MAX);
        let (from, to) = (self.places[v] as usize, self.chances.partition_point(|&sum| sum <= draw));
        self.crossings = self.crossings.wrapping_add_signed(costs[to] - costs[from]);
        let (low, high) = (from.min(to), from.max(to));
        if from < to {
            self.order[low..=high].rotate_left(1);
        } else {
            self.order[low..=high].rotate_right(1);
        }
        (low as u32..).zip(&self.order[low..=high]).for_each(|(place, &w)| self.places[w] = place);
    }

    /// Finds the crossings of `v` at each place, up to a constant. Under an arc, the edges of `v` to vertices
    /// outside it cross it; elsewhere, those to vertices inside it do.
    fn price(&mut self, v: u32) {
        let (n, own) = (self.places.count(), self.places[v]);
        let place = |w: u32| self.places[w] - u32::from(self.places[w] > own);
        self.costs.reset(n + 1, 0);
        for (pairs, adjacency) in self.pages.iter().filter(|(_, adjacency)| !adjacency[v].is_empty()) {
            self.before.reset(n + 1, 0);
            adjacency[v].iter().for_each(|&w| self.before[place(w) + 1] = 1);
            accumulate(&mut self.before);
            let degree = adjacency[v].len() as i64;
            for ends in pairs.iter().filter(|ends| !ends.contains(&v)) {
                let [a, b] = ends.map(place);
                let (left, right) = (a.min(b), a.max(b));
                let inside = self.before[right] - self.before[left + 1];
                let outside = degree - (self.before[right + 1] - self.before[left]);
                self.costs[left + 1] += outside - inside;
                self.costs[right + 1] -= outside - inside;
            }
        }
        accumulate(&mut self.costs[0..self.movable]);
    }
}

fn accumulate(values: &mut [i64]) {
    let mut sum = 0;
    for value in values {
        sum += *value;
        *value = sum;
    }
}
