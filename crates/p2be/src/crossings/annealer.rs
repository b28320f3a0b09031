//! One step of the annealer: take a vertex out, and draw its slot and then its edges' pages.
//!
//! The vertex's edges cannot conflict with each other, so at each slot each takes its own cheapest page. A step takes
//! O(m + kn) for each eight open edges, and O(m + n) for those that are pinned to a page.

use super::active_set::Cast;
use super::move_costs::{LANES, Prices};
use super::page_arcs::Sheets;
use super::temperature::draw;
use super::{Problem, Tolls};
use crate::Vertex;
use crate::arrangement::{Arrangement, Incidence, Link, Sketch, Span};
use crate::graph::places;
use crate::random::Random;

/// The most vectors of prices in one step. A step cannot be paused, so a vertex that would need more stays where it
/// is. Its edges still change pages from their other ends.
const MOST_ENTRIES: u64 = 8_000_000;
const LONGEST_STEP: usize = 400_000_000;

/// While the graph grows, this share of the steps goes to where the conflicts are.
const FOCUS: f64 = 0.7;

pub(crate) struct Walk<'a> {
    problem: Problem,
    tolls: Option<Box<dyn Tolls + 'a>>,
    incidence: Incidence,
    current: Arrangement,
    place: Vec<u32>,
    /// The edges between vertices that are in play.
    sheets: Sheets,
    conflicts: u64,
    pub(crate) best: Option<Sketch>,
    prices: Prices,
    random: Random,
    cast: Cast,
    lifted: Lifted,
    costs: Vec<i64>,
    tolls_due: Vec<i32>,
}

/// The edges of the moving vertex that count.
#[derive(Default)]
struct Lifted {
    links: Vec<Link>,
    open: Vec<Link>,
    /// The anchors of the open ones; and the page and the anchor of the others.
    anchors: Vec<u32>,
    pinned: Vec<(u32, u32)>,
}

impl<'a> Walk<'a> {
    pub(crate) fn can_take(vertex_count: usize, pages: u32) -> bool {
        (1..=MOST_ENTRIES).contains(&(vertex_count as u64 * u64::from(pages.max(1))))
    }

    /// `start` must keep to any given spine.
    pub(crate) fn new(
        problem: Problem,
        tolls: Option<Box<dyn Tolls + 'a>>,
        start: Arrangement,
        seed: u64,
    ) -> Self {
        let current = problem.pinned(start);
        let place = places(&current.order);
        let mut sheets = Sheets::new(problem.pages.total(), problem.chords.len());
        for (edge, (chord, &page)) in problem.chords.iter().zip(&current.page_of).enumerate() {
            sheets.insert(edge, page, Span::of(chord.ends, &place), chord.weight);
        }
        let weight = problem.chords.iter().map(|chord| u64::from(chord.weight)).sum();
        let mut walk = Self {
            tolls,
            incidence: problem.incidence(),
            place,
            sheets,
            conflicts: problem.conflicts(&current),
            best: None,
            prices: Prices::new(problem.vertex_count, problem.pages, weight),
            random: Random::new(seed),
            cast: Cast::of((0..problem.vertex_count as Vertex).collect()),
            lifted: Lifted::default(),
            costs: Vec::new(),
            tolls_due: Vec::new(),
            current,
            problem,
        };
        walk.keep_if_best();
        walk
    }

    pub(crate) fn fewest_conflicts(&self) -> Option<u64> {
        self.best.as_ref().map(|best| best.conflicts)
    }

    pub(crate) fn conflicts(&self) -> u64 {
        self.conflicts
    }

    pub(crate) fn current(&self) -> &Arrangement {
        &self.current
    }

    /// Lets only these vertices move. The others keep their edges in play.
    pub(super) fn confine(&mut self, movable: Vec<Vertex>) {
        self.cast = Cast::of(movable);
    }

    /// Leaves only one vertex in play. There must be no tolls.
    pub(crate) fn start_growing(&mut self) {
        self.cast = Cast::joining(self.incidence.dense_first());
        self.cast.focus = FOCUS;
        self.sheets = Sheets::new(self.problem.pages.total(), self.problem.chords.len());
        self.conflicts = 0;
    }

    pub(crate) fn lose_focus(&mut self) {
        self.cast.focus = 0.0;
    }

    pub(crate) fn is_whole(&self) -> bool {
        self.cast.is_whole()
    }

    /// Brings the next vertex into play, where it has few conflicts. Returns the work that it took.
    pub(crate) fn admit_next(&mut self, temperature: f64) -> usize {
        let Some(vertex) = self.cast.admit_next() else { return 0 };
        let work = self.list_edges(vertex);
        if work.is_some() {
            self.put_down(vertex, temperature, true);
        } else {
            self.enter_edges(vertex);
            self.conflicts = self.sheets.conflicts(self.problem.pages, self.place.len());
        }
        self.keep_if_best();
        work.unwrap_or(100 * self.problem.chords.len())
    }

    /// Returns the work that it took.
    pub(crate) fn step(&mut self, temperature: f64) -> usize {
        let vertex = self.cast.pick(&self.incidence, &mut self.random);
        let Some(work) = self.list_edges(vertex) else { return 10 * self.lifted.links.len() };
        for link in &self.lifted.links {
            self.sheets.remove(link.edge(), self.current.page_of[link.edge()]);
        }
        self.put_down(vertex, temperature, false);
        self.keep_if_best();
        work
    }

    /// Returns the work of moving the vertex, unless that is too much.
    fn list_edges(&mut self, vertex: Vertex) -> Option<usize> {
        let Lifted { links, open, anchors, pinned } = &mut self.lifted;
        links.clear();
        open.clear();
        anchors.clear();
        pinned.clear();
        links.extend(self.incidence.at(vertex).iter().filter(|link| self.cast.has(link.neighbour)));
        for &link in &*links {
            let anchor = self.place[link.neighbour as usize];
            match self.problem.chords[link.edge()].pin {
                Some(page) => pinned.push((page, anchor)),
                None => {
                    open.push(link);
                    anchors.push(anchor);
                }
            }
        }
        pinned.sort_unstable();
        let pages = self.problem.pages.total() as usize;
        let work = step_work(&self.problem, open.len(), pinned.len())
            + self.tolls.as_ref().map_or(0, |tolls| tolls.work());
        let entries = open.len().div_ceil(LANES) * pages * self.place.len();
        (entries as u64 <= MOST_ENTRIES && work <= LONGEST_STEP).then_some(work)
    }

    /// Its edges must be off the sheets. Those of a vertex that `is_new` have not been counted.
    fn put_down(&mut self, vertex: Vertex, temperature: f64, is_new: bool) {
        let from = self.place[vertex as usize] as usize;
        let to = self.draw_slot(vertex, temperature);
        // The gaps on both sides of its old place are one slot.
        let gap = to + usize::from(to > from);
        let mut change = self.prices.of_pinned(gap);
        if change > 0 {
            self.cast.note_conflict([vertex; 2]);
        }
        if !is_new {
            change -= self.prices.of_pinned(from);
            for (index, link) in self.lifted.open.iter().enumerate() {
                change -= self.prices.of_open(index, self.current.page_of[link.edge()], from);
            }
        }
        change += self.draw_pages(vertex, gap, temperature);
        self.conflicts = self.conflicts.wrapping_add_signed(change);
        self.shift(from, to);
        self.enter_edges(vertex);
    }

    fn draw_slot(&mut self, vertex: Vertex, temperature: f64) -> usize {
        let from = self.place[vertex as usize];
        let Lifted { open, anchors, pinned, .. } = &self.lifted;
        let closed_up =
            |other: Vertex| self.place[other as usize] - u32::from(self.place[other as usize] > from);
        let mut slots = 0..=self.place.len() as u32 - 1;
        self.tolls_due.clear();
        if let Some(tolls) = &mut self.tolls {
            slots = tolls.lift(vertex, &self.current, &self.incidence, &closed_up);
            for link in self.lifted.links.iter().filter(|link| self.problem.chords[link.edge()].pin.is_some())
            {
                tolls.settle(*link, self.current.page_of[link.edge()]);
            }
            let pages = self.sheets.pages.len();
            self.tolls_due.resize(open.len() * pages, 0);
            for (&link, due) in open.iter().zip(self.tolls_due.chunks_mut(pages.max(1))) {
                tolls.of_pages(link, &self.incidence, &mut self.current.page_of, due);
            }
        }
        self.prices.fill(&self.sheets, pinned, anchors, &self.tolls_due);
        if slots.start() >= slots.end() {
            return from as usize;
        }
        let (before, after) = self.prices.totals().split_at(from as usize);
        self.costs.clear();
        self.costs.extend_from_slice(before);
        self.costs.extend_from_slice(&after[1..]);
        if let Some(tolls) = &self.tolls {
            tolls.of_slots(vertex, &closed_up, &mut self.costs);
        }
        let first = *slots.start() as usize;
        first + draw(&self.costs[first..=*slots.end() as usize], temperature, &mut self.random)
    }

    /// Returns the conflicts of the open edges on their new pages.
    fn draw_pages(&mut self, vertex: Vertex, gap: usize, temperature: f64) -> i64 {
        let count = self.lifted.open.len();
        // Under a rule on the shape of a page, the first to choose has the advantage.
        let first = if self.tolls.is_some() { self.random.below(count as u32 + 1) as usize } else { 0 };
        let mut conflicts = 0;
        for index in (first..count).chain(0..first) {
            let link = self.lifted.open[index];
            self.costs.clear();
            self.costs
                .extend((0..self.problem.pages.total()).map(|page| self.prices.of_open(index, page, gap)));
            if let Some(tolls) = &mut self.tolls {
                self.tolls_due.clear();
                self.tolls_due.resize(self.costs.len(), 0);
                tolls.of_pages(link, &self.incidence, &mut self.current.page_of, &mut self.tolls_due);
                self.costs.iter_mut().zip(&self.tolls_due).for_each(|(cost, &toll)| *cost += i64::from(toll));
            }
            let page = draw(&self.costs, temperature, &mut self.random);
            self.current.page_of[link.edge()] = page as u32;
            conflicts += self.prices.of_open(index, page as u32, gap);
            if let Some(tolls) = &mut self.tolls {
                tolls.settle(link, page as u32);
            }
            if self.costs[page] > 0 {
                self.cast.note_conflict([link.neighbour, vertex]);
            }
        }
        conflicts
    }

    fn shift(&mut self, from: usize, to: usize) {
        if from == to {
            return;
        }
        self.sheets.shift(from as u32, to as u32);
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

    fn enter_edges(&mut self, vertex: Vertex) {
        for link in &self.lifted.links {
            let span = Span::of([vertex, link.neighbour], &self.place);
            self.sheets.insert(link.edge(), self.current.page_of[link.edge()], span, 1);
        }
    }

    fn keep_if_best(&mut self) {
        let is_better = self.fewest_conflicts().is_none_or(|fewest| self.conflicts < fewest);
        let obeys_rules =
            || self.tolls.as_ref().is_none_or(|tolls| tolls.are_met(&self.place, &self.current.page_of));
        if is_better && self.is_whole() && obeys_rules() {
            self.best = Some(Sketch { arrangement: self.current.clone(), conflicts: self.conflicts });
        }
    }
}

/// The work of moving a vertex with so many open and pinned edges.
pub(super) fn step_work(problem: &Problem, open: usize, pinned: usize) -> usize {
    let [n, m, pages] = [problem.vertex_count, problem.chords.len(), problem.pages.total() as usize];
    let for_open = open.div_ceil(LANES) * (2 * m + pages * (n + 20) + 2 * n) + 8 * open * pages;
    let for_pinned = pinned.min(pages) * (2 * m / pages.max(1) + 2 * n);
    150 + m / 2 + 3 * n + for_open + for_pinned
}
