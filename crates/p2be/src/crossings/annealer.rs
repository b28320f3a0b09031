//! One step of the annealer: take a vertex out, and draw its slot and then its edges' pages.
//!
//! The vertex's edges cannot conflict with each other, so at each slot each takes its own cheapest page. A step takes
//! O(m + kn) for each eight open edges, and O(m + n) for those that are pinned to a page.

use std::ops::Range;

use super::active_set::ActiveSet;
use super::group_moves::{GroupMove, GroupTurns};
use super::grouping::FORBIDDEN;
use super::move_costs::{LANES, MoveCosts};
use super::page_arcs::PageArcs;
use super::problem::RECOUNT_WORK;
use super::temperature::draw;
use super::tuning::{FOCUS, LONGEST_STEP, MOST_ENTRIES};
use super::{Penalties, Problem, lengths};
use crate::Vertex;
use crate::arrangement::{Arrangement, Incidence, Link, Scored, Span};
use crate::graph::{places, shift};
use crate::random::Random;

/// The work of an edge in listing those of a vertex.
const LISTING_WORK: usize = 10;

pub(crate) struct Annealer<'a> {
    problem: Problem,
    penalties: Option<Box<dyn Penalties + 'a>>,
    incidence: Incidence,
    current: Arrangement,
    place: Vec<u32>,
    /// The edges between vertices that are in play.
    page_arcs: PageArcs,
    conflicts: u64,
    pub(crate) best: Option<Scored>,
    move_costs: MoveCosts,
    random: Random,
    active: ActiveSet,
    group_turns: GroupTurns,
    lifted: Lifted,
    costs: Vec<i64>,
    penalties_due: Vec<i32>,
}

/// What the temperature of a step is about.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Aim {
    FewConflicts,
    /// No conflict is added.
    ShortArcs,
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

impl<'a> Annealer<'a> {
    pub(crate) fn can_take(vertex_count: usize, pages: u32) -> bool {
        (1..=MOST_ENTRIES).contains(&(vertex_count as u64 * u64::from(pages.max(1))))
    }

    /// `start` must keep to any given spine, and to the groups.
    pub(crate) fn new(
        problem: Problem,
        penalties: Option<Box<dyn Penalties + 'a>>,
        start: Arrangement,
        seed: u64,
    ) -> Self {
        let current = problem.pinned(start);
        let place = places(&current.order);
        let page_arcs = PageArcs::of(&problem, &current.page_of, &place);
        let weight = problem.chords.iter().map(|chord| u64::from(chord.weight)).sum();
        let mut annealer = Self {
            penalties,
            incidence: problem.incidence(),
            place,
            page_arcs,
            conflicts: problem.conflicts(&current),
            best: None,
            move_costs: MoveCosts::new(problem.vertex_count, problem.pages, weight),
            random: Random::new(seed),
            active: ActiveSet::of((0..problem.vertex_count as Vertex).collect()),
            group_turns: GroupTurns::default(),
            lifted: Lifted::default(),
            costs: Vec::new(),
            penalties_due: Vec::new(),
            current,
            problem,
        };
        annealer.keep_if_best();
        annealer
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
        self.active = ActiveSet::of(movable);
    }

    /// Leaves only one vertex in play. There must be no penalties.
    pub(crate) fn start_growing(&mut self) {
        self.active = ActiveSet::joining(self.incidence.dense_first());
        self.active.focus = FOCUS;
        self.page_arcs = PageArcs::new(self.problem.pages.total(), self.problem.chords.len());
        self.conflicts = 0;
    }

    pub(crate) fn lose_focus(&mut self) {
        self.active.focus = 0.0;
    }

    pub(crate) fn is_whole(&self) -> bool {
        self.active.is_whole()
    }

    /// Brings the next vertex into play, where it has few conflicts. Returns the work that it took.
    pub(crate) fn admit_next(&mut self, temperature: f64) -> usize {
        let Some(vertex) = self.active.admit_next() else { return 0 };
        let work = self.list_edges(vertex);
        if work.is_some() {
            self.put_down(vertex, Aim::FewConflicts, temperature, true);
        } else {
            self.enter_edges(vertex);
            self.conflicts = self.page_arcs.conflicts(self.problem.pages, self.place.len());
        }
        self.keep_if_best();
        work.unwrap_or(RECOUNT_WORK * self.problem.chords.len())
    }

    /// Returns the work that it took.
    pub(crate) fn step(&mut self, temperature: f64) -> usize {
        if self.group_turns.are_due()
            && self.is_whole()
            && let Some(work) = self.move_group(temperature)
        {
            self.group_turns.after_group(work);
            return work;
        }
        let vertex = self.active.pick(&self.incidence, &mut self.random);
        let work = self.move_vertex(vertex, Aim::FewConflicts, temperature);
        if self.is_whole() {
            self.group_turns.after_vertices(work);
        }
        work
    }

    /// Moves the vertex to where the arcs are short, among the slots with the fewest conflicts.
    pub(super) fn shorten(&mut self, vertex: Vertex, temperature: f64) {
        self.move_vertex(vertex, Aim::ShortArcs, temperature);
    }

    /// Returns the work that it took, unless there is no group to move.
    fn move_group(&mut self, temperature: f64) -> Option<usize> {
        let groups = self.problem.groups.as_ref()?.movable()?;
        let Self { ref problem, ref current, ref place, conflicts, .. } = *self;
        let proposal =
            GroupMove { problem, groups, current, place, conflicts, repages: self.penalties.is_none() }
                .propose(&mut self.random);
        let new_place = places(&proposal.arrangement.order);
        let mut rise = proposal.conflicts as i64 - conflicts as i64;
        if let Some(penalties) = &self.penalties {
            let [before, after] =
                [place, &new_place].map(|place| penalties.violations(place, &current.page_of) as i64);
            rise += i64::from(penalties.weight()) * (after - before);
        }
        if proposal.is_accepted(rise, temperature, &mut self.random) {
            self.page_arcs = PageArcs::of(problem, &proposal.arrangement.page_of, &new_place);
            self.current = proposal.arrangement;
            self.place = new_place;
            self.conflicts = proposal.conflicts;
            self.keep_if_best();
        }
        Some(proposal.work)
    }

    fn move_vertex(&mut self, vertex: Vertex, aim: Aim, temperature: f64) -> usize {
        let Some(work) = self.list_edges(vertex) else { return LISTING_WORK * self.lifted.links.len() };
        for link in &self.lifted.links {
            self.page_arcs.remove(link.edge(), self.current.page_of[link.edge()]);
        }
        self.put_down(vertex, aim, temperature, false);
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
        links.extend(self.incidence.at(vertex).iter().filter(|link| self.active.has(link.neighbour)));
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
            + self.penalties.as_ref().map_or(0, |penalties| penalties.work());
        let entries = open.len().div_ceil(LANES) * pages * self.place.len();
        (entries as u64 <= MOST_ENTRIES && work <= LONGEST_STEP).then_some(work)
    }

    /// Its edges must be off their pages. Those of a vertex that `is_new` have not been counted.
    fn put_down(&mut self, vertex: Vertex, aim: Aim, temperature: f64, is_new: bool) {
        let from = self.place[vertex as usize] as usize;
        let to = self.draw_slot(vertex, aim, temperature);
        // The gaps on both sides of its old place are one slot.
        let gap = to + usize::from(to > from);
        let mut change = self.move_costs.of_pinned(gap);
        if change > 0 {
            self.active.note_conflict([vertex; 2]);
        }
        if !is_new {
            change -= self.move_costs.of_pinned(from);
            for (index, link) in self.lifted.open.iter().enumerate() {
                change -= self.move_costs.of_open(index, self.current.page_of[link.edge()], from);
            }
        }
        change += self.draw_pages(vertex, gap, aim, temperature);
        self.conflicts = self.conflicts.wrapping_add_signed(change);
        self.shift(from, to);
        self.enter_edges(vertex);
    }

    fn draw_slot(&mut self, vertex: Vertex, aim: Aim, temperature: f64) -> usize {
        let from = self.place[vertex as usize];
        let Lifted { open, anchors, pinned, .. } = &self.lifted;
        let closed_up =
            |other: Vertex| self.place[other as usize] - u32::from(self.place[other as usize] > from);
        let mut slots = 0..=self.place.len() as u32 - 1;
        self.penalties_due.clear();
        if let Some(penalties) = &mut self.penalties {
            slots = penalties.lift(vertex, &self.current, &self.incidence, &closed_up);
            for link in self.lifted.links.iter().filter(|link| self.problem.chords[link.edge()].pin.is_some())
            {
                penalties.settle(*link, self.current.page_of[link.edge()]);
            }
            let pages = self.page_arcs.pages.len();
            self.penalties_due.resize(open.len() * pages, 0);
            for (&link, due) in open.iter().zip(self.penalties_due.chunks_mut(pages.max(1))) {
                penalties.of_pages(link, &self.incidence, &mut self.current.page_of, due);
            }
        }
        self.move_costs.fill(&self.page_arcs, pinned, anchors, &self.penalties_due);
        if slots.start() >= slots.end() {
            return from as usize;
        }
        let (before, after) = self.move_costs.totals().split_at(from as usize);
        self.costs.clear();
        self.costs.extend_from_slice(before);
        self.costs.extend_from_slice(&after[1..]);
        if let Some(penalties) = &self.penalties {
            penalties.of_slots(vertex, &closed_up, &mut self.costs);
        }
        if let Some(groups) = &self.problem.groups {
            let at_home = groups.restrict(&self.current.order, from as usize, &mut self.costs);
            slots = *slots.start().max(at_home.start())..=*slots.end().min(at_home.end());
        }
        self.draw_among(*slots.start() as usize..*slots.end() as usize + 1, from, aim, temperature)
    }

    /// One of the `slots` by their costs, or else the old one.
    fn draw_among(&mut self, slots: Range<usize>, from: u32, aim: Aim, temperature: f64) -> usize {
        if slots.is_empty() {
            return from as usize;
        }
        if aim == Aim::ShortArcs {
            let anchors = self.lifted.links.iter().map(|link| self.place[link.neighbour as usize]);
            let lengths = lengths::of_slots(&self.page_arcs, anchors, from, self.costs.len());
            let least = self.costs[slots.clone()].iter().copied().min().filter(|&least| least < FORBIDDEN);
            for (cost, length) in self.costs.iter_mut().zip(lengths) {
                *cost = if Some(*cost) == least { length } else { FORBIDDEN };
            }
        }
        let slot = slots.start + draw(&self.costs[slots], temperature, &mut self.random);
        if self.costs[slot] < FORBIDDEN { slot } else { from as usize }
    }

    /// Returns the conflicts of the open edges on their new pages.
    fn draw_pages(&mut self, vertex: Vertex, gap: usize, aim: Aim, temperature: f64) -> i64 {
        let count = self.lifted.open.len();
        // Under a rule on the shape of a page, the first to choose has the advantage.
        let first = if self.penalties.is_some() { self.random.below(count as u32 + 1) as usize } else { 0 };
        let mut conflicts = 0;
        for index in (first..count).chain(0..first) {
            let link = self.lifted.open[index];
            self.costs.clear();
            self.costs.extend(
                (0..self.problem.pages.total()).map(|page| self.move_costs.of_open(index, page, gap)),
            );
            if let Some(penalties) = &mut self.penalties {
                self.penalties_due.clear();
                self.penalties_due.resize(self.costs.len(), 0);
                penalties.of_pages(link, &self.incidence, &mut self.current.page_of, &mut self.penalties_due);
                self.costs
                    .iter_mut()
                    .zip(&self.penalties_due)
                    .for_each(|(cost, &penalty)| *cost += i64::from(penalty));
            }
            let page = match aim {
                Aim::FewConflicts => draw(&self.costs, temperature, &mut self.random),
                Aim::ShortArcs => (0..self.costs.len()).min_by_key(|&page| self.costs[page]).unwrap_or(0),
            };
            self.current.page_of[link.edge()] = page as u32;
            conflicts += self.move_costs.of_open(index, page as u32, gap);
            if let Some(penalties) = &mut self.penalties {
                penalties.settle(link, page as u32);
            }
            if self.costs[page] > 0 {
                self.active.note_conflict([link.neighbour, vertex]);
            }
        }
        conflicts
    }

    fn shift(&mut self, from: usize, to: usize) {
        if from == to {
            return;
        }
        self.page_arcs.shift(from as u32, to as u32);
        shift(&mut self.current.order, &mut self.place, from, to);
    }

    fn enter_edges(&mut self, vertex: Vertex) {
        for link in &self.lifted.links {
            let span = Span::of([vertex, link.neighbour], &self.place);
            self.page_arcs.insert(link.edge(), self.current.page_of[link.edge()], span, 1);
        }
    }

    fn keep_if_best(&mut self) {
        let is_better = self.fewest_conflicts().is_none_or(|fewest| self.conflicts < fewest);
        let obeys_rules = || {
            self.penalties
                .as_ref()
                .is_none_or(|penalties| penalties.violations(&self.place, &self.current.page_of) == 0)
        };
        if is_better && self.is_whole() && obeys_rules() {
            self.best = Some(Scored { arrangement: self.current.clone(), conflicts: self.conflicts });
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
