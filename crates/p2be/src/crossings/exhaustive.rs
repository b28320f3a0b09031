//! Settling a small piece on any pages: every order is tried, and in each the pages are chosen by branch and bound.

use super::{Piece, Problem};
use crate::Vertex;
use crate::arrangement::{Arrangement, Kind, Span};
use crate::budget::Budget;
use crate::graph::{members, places};

const MOST_VERTICES: usize = 8;
const MOST_PAGES: usize = 8;

/// Bit `e` stands for edge `e`.
type EdgeSet = u64;

/// The work of an edge in one order, and in one node of the search for its pages.
const ORDER_WORK: usize = 60;
const NODE_WORK: usize = 6;

/// Makes the piece's best its lower bound, if it is small, has no penalties, and the work lasts.
pub(super) fn settle(piece: &mut Piece, budget: &mut Budget) {
    let problem = &piece.problem;
    let is_small = problem.vertex_count <= MOST_VERTICES
        && problem.chords.len() <= EdgeSet::BITS as usize
        && problem.pages.total() as usize <= MOST_PAGES;
    let Some(mut fewest) = piece.fewest().filter(|_| is_small && piece.penalties.is_none()) else { return };
    let problem = problem.clone();
    let mut order: Vec<Vertex> = (0..problem.vertex_count as Vertex).collect();
    while fewest > piece.lower_bound {
        if is_worth_trying(&problem, &order) {
            let mut paging = Paging::of(&problem, &order, fewest);
            budget.spend(ORDER_WORK * problem.chords.len());
            paging.search(budget);
            fewest = paging.fewest;
            let arrangement = |page_of| Arrangement { pages: problem.pages, order: order.clone(), page_of };
            piece.offer(paging.best.map(arrangement));
        }
        if !budget.goes_on() {
            return;
        }
        if !advance(&mut order) {
            piece.lower_bound = fewest;
        }
    }
}

/// Any order may be mirrored. On stacks alone it may be turned too, unless that can split a group.
fn is_worth_trying(problem: &Problem, order: &[Vertex]) -> bool {
    match &problem.groups {
        None if problem.pages.queues == 0 => order[0] == 0 && order.get(1) <= order.last(),
        None => order.first() <= order.last(),
        Some(groups) => order.first() <= order.last() && groups.hierarchy.gathered(order) == order,
    }
}

/// To the next order in the dictionary, unless this is the last.
fn advance(order: &mut [Vertex]) -> bool {
    let Some(rising) = order.windows(2).rposition(|pair| pair[0] < pair[1]) else { return false };
    let larger = order.iter().rposition(|&vertex| vertex > order[rising]).unwrap_or(rising);
    order.swap(rising, larger);
    order[rising + 1..].reverse();
    true
}

/// The search for the pages in one order.
struct Paging<'a> {
    problem: &'a Problem,
    /// For each edge, those that cross it and those that nest with it.
    rivals: Vec<[EdgeSet; 2]>,
    /// Only pages with fewer conflicts than this are of interest.
    fewest: u64,
    best: Option<Vec<u32>>,
}

/// Some edges have their pages.
#[derive(Clone, Copy)]
struct Partial {
    on: [EdgeSet; MOST_PAGES],
    open: EdgeSet,
    conflicts: u64,
}

impl<'a> Paging<'a> {
    fn of(problem: &'a Problem, order: &[Vertex], fewest: u64) -> Self {
        let place = places(order);
        let spans: Vec<Span> = problem.chords.iter().map(|chord| Span::of(chord.ends, &place)).collect();
        let those = |own: Span, meets: fn(Span, Span) -> bool| {
            spans.iter().enumerate().map(|(edge, &other)| EdgeSet::from(meets(own, other)) << edge).sum()
        };
        let rivals = spans.iter().map(|&own| [those(own, Span::crosses), those(own, Span::nests)]).collect();
        Self { problem, rivals, fewest, best: None }
    }

    fn cost(&self, partial: &Partial, edge: usize, page: u32) -> u64 {
        let rivals = self.rivals[edge][usize::from(self.problem.pages.locate(page).0 == Kind::Queue)];
        (rivals & partial.on[page as usize]).count_ones().into()
    }

    fn with(&self, mut partial: Partial, edge: usize, page: u32) -> Partial {
        partial.conflicts += self.cost(&partial, edge, page);
        partial.on[page as usize] |= 1 << edge;
        partial.open &= !(1 << edge);
        partial
    }

    fn search(&mut self, budget: &mut Budget) {
        let (chords, pages) = (&self.problem.chords, self.problem.pages);
        let all = (0..chords.len()).map(|edge| 1 << edge).sum();
        let mut pinned = Partial { on: [0; MOST_PAGES], open: all, conflicts: 0 };
        for (edge, chord) in chords.iter().enumerate() {
            pinned = chord.pin.map_or(pinned, |page| self.with(pinned, edge, page));
        }
        let mut waiting = vec![pinned];
        while let Some(partial) = waiting.pop().filter(|_| budget.spend(NODE_WORK * chords.len())) {
            let least =
                |edge| (0..pages.total()).map(|page| self.cost(&partial, edge, page)).min().unwrap_or(0);
            if partial.conflicts + members(partial.open).map(least).sum::<u64>() >= self.fewest {
                continue;
            }
            let urgency = |&edge: &usize| {
                let rivals = self.rivals[edge][0] | if pages.queues > 0 { self.rivals[edge][1] } else { 0 };
                ((rivals & !partial.open).count_ones(), rivals.count_ones())
            };
            let Some(edge) = members(partial.open).max_by_key(urgency) else {
                let page_of =
                    |edge| partial.on.iter().position(|set| set >> edge & 1 == 1).unwrap_or(0) as u32;
                self.best = Some((0..chords.len()).map(page_of).collect());
                self.fewest = partial.conflicts;
                continue;
            };
            // Of the empty pages of a kind, one is as good as another.
            let is_empty = |page: u32| partial.on[page as usize] == 0;
            let is_repeat = |page: u32| is_empty(page) && pages.locate(page).1 > 0 && is_empty(page - 1);
            let choices = (0..pages.total()).filter(|&page| !is_repeat(page));
            let first = waiting.len();
            waiting.extend(choices.map(|page| self.with(partial, edge, page)));
            waiting[first..].sort_by_key(|next| std::cmp::Reverse(next.conflicts));
        }
    }
}
