//! One walk from an order, in rounds. A round lists the *critical* vertices, the ends of the edges in rainbows that are too
//! large, and moves some of them.

use std::ops::Range;

use super::gaps::{End, Gaps};
use crate::Vertex;
use crate::arrangement::Incidence;
use crate::budget::Budget;
use crate::graph::{places, shift};
use crate::linear::Instance;
use crate::linear::tuning::{
    HOPELESS_SHARE, LEAST_ROUND_MOVES, MOST_MOVED_DEGREE, NEIGHBOUR_SHARE, RAINBOW_BASE, ROUND_DIVISOR,
    SLOT_MARGIN, STUCK_ROUNDS,
};
use crate::random::Random;

/// The work of looking at a row of the gaps, beside half a unit for each of its entries.
const ROW_WORK: usize = 4;

pub(super) enum State {
    /// No rainbow is larger than was asked for.
    Arrived,
    /// Too much of the first order is critical, or none of that can move.
    Hopeless,
    /// Another walk may do better.
    Stuck,
    Paused,
}

pub(super) struct Walk {
    incidence: Incidence,
    order: Vec<Vertex>,
    place: Vec<u32>,
    gaps: Gaps,
    /// The work of a row, and of a place with its edges.
    row_work: usize,
    place_work: usize,
    /// No edge is longer.
    longest: u32,
    /// The size of the rainbows that are too large. It falls by one at a time.
    too_large: usize,
    /// For that size, the fewest critical vertices so far, and the rounds since.
    fewest: usize,
    idle_rounds: u32,
    /// The vertices that the round has yet to move.
    waiting: Vec<Vertex>,
    has_moved: bool,
}

impl Walk {
    /// The order's `largest` rainbow has so many edges.
    pub(super) fn new(instance: &Instance, order: Vec<Vertex>, largest: usize) -> Self {
        let row_work = ROW_WORK + largest / 2;
        Self {
            incidence: instance.incidence(),
            row_work,
            place_work: row_work * 2 * instance.size() / instance.vertex_count,
            place: places(&order),
            gaps: Gaps::new(order.len(), largest),
            longest: 0,
            order,
            too_large: largest,
            fewest: usize::MAX,
            idle_rounds: 0,
            waiting: Vec::new(),
            has_moved: false,
        }
    }

    pub(super) fn into_order(self) -> Vec<Vertex> {
        self.order
    }

    /// Goes on until the order fits so many `queues`, or the budget says to pause.
    pub(super) fn run(&mut self, queues: usize, random: &mut Random, budget: &mut Budget) -> State {
        while self.too_large > queues {
            if !budget.goes_on() {
                return State::Paused;
            }
            if let Some(vertex) = self.waiting.pop() {
                budget.spend(self.move_vertex(vertex, random));
                self.has_moved = true;
                continue;
            }
            budget.spend(2 * self.place_work * self.order.len());
            let critical = self.critical();
            if critical.is_empty() {
                self.too_large -= 1;
                self.fewest = usize::MAX;
                continue;
            }
            self.idle_rounds = if critical.len() < self.fewest { 0 } else { self.idle_rounds + 1 };
            self.fewest = self.fewest.min(critical.len());
            let are_too_many = critical.len() as f64 > HOPELESS_SHARE * self.order.len() as f64;
            if are_too_many || self.idle_rounds > STUCK_ROUNDS {
                return if self.has_moved { State::Stuck } else { State::Hopeless };
            }
            self.begin_round(&critical, random);
        }
        State::Arrived
    }

    fn neighbours(&self, vertex: Vertex) -> impl Iterator<Item = u32> {
        self.incidence.at(vertex).iter().map(|link| self.place[link.neighbour as usize])
    }

    /// As if the vertex at the place `lifted` had no edges.
    fn fill(&mut self, stretch: Range<u32>, lifted: Option<u32>) {
        let Self { incidence, order, place, gaps, longest, .. } = self;
        gaps.fill(stretch, *longest, |left| {
            let links = if lifted == Some(left) { &[] } else { incidence.at(order[left as usize]) };
            let ends = links.iter().map(|link| place[link.neighbour as usize]);
            ends.filter(move |&right| right > left && lifted != Some(right))
        });
    }

    /// It also measures the longest edge anew.
    fn critical(&mut self) -> Vec<Vertex> {
        self.fill(0..self.order.len() as u32, None);
        let mut critical = Vec::new();
        let mut longest = 0;
        for (own, &vertex) in (0..).zip(&self.order) {
            let mut largest = 0;
            for other in self.neighbours(vertex) {
                largest = largest.max(self.gaps.rainbow(End::at_place(own), End::at_place(other)));
                longest = longest.max(other.abs_diff(own));
            }
            if largest >= self.too_large {
                critical.push(vertex);
            }
        }
        self.longest = longest;
        critical
    }

    fn begin_round(&mut self, critical: &[Vertex], random: &mut Random) {
        for _ in 0..(critical.len() / ROUND_DIVISOR).max(LEAST_ROUND_MOVES) {
            let mut vertex = critical[random.below(critical.len() as u32) as usize];
            if random.fraction() < NEIGHBOUR_SHARE {
                let links = self.incidence.at(vertex);
                vertex = links[random.below(links.len() as u32) as usize].neighbour;
            }
            if self.incidence.degree(vertex) <= MOST_MOVED_DEGREE {
                self.waiting.push(vertex);
            }
        }
    }

    /// To one of the cheapest gaps among its neighbours. Returns the work that it took.
    fn move_vertex(&mut self, vertex: Vertex, random: &mut Random) -> usize {
        let from = self.place[vertex as usize];
        let neighbours: Vec<u32> = self.neighbours(vertex).collect();
        let first = neighbours.iter().copied().fold(from, u32::min).saturating_sub(SLOT_MARGIN);
        let last = neighbours.iter().copied().fold(from, u32::max);
        let end = (last + 1 + SLOT_MARGIN).min(self.order.len() as u32);
        self.fill(first..end, Some(from));

        let mut least = u64::MAX;
        let mut cheapest = Vec::new();
        for gap in first..=end {
            let cost = neighbours.iter().map(|&other| self.cost(gap, other)).sum();
            if cost < least {
                least = cost;
                cheapest.clear();
            }
            if cost == least {
                cheapest.push(gap);
            }
        }
        let gap = cheapest[random.below(cheapest.len() as u32) as usize];
        // The gaps on both sides of its old place are one.
        let to = gap - u32::from(gap > from);
        shift(&mut self.order, &mut self.place, from as usize, to as usize);

        let longest_own = neighbours.iter().map(|other| other.abs_diff(to)).max().unwrap_or(0);
        let swept = (end - first.saturating_sub(self.longest)) as usize;
        // An edge that the vertex has moved under is one longer.
        self.longest = self.longest.max(longest_own) + 1;
        self.place_work * swept + 2 * self.row_work * neighbours.len() * (end - first) as usize
    }

    /// Of an edge from a gap to a place. Smaller rainbows count too, which keeps room for the next moves.
    #[inline]
    fn cost(&self, gap: u32, place: u32) -> u64 {
        const SIZES_BELOW: usize = 6;
        let size = self.gaps.rainbow(End::in_gap(gap), End::at_place(place));
        let exponent = (size + SIZES_BELOW).saturating_sub(self.too_large).min(2 * SIZES_BELOW);
        RAINBOW_BASE.pow(exponent as u32)
    }
}
