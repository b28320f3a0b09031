//! The reasons that can be checked without a search.

use std::collections::{BTreeSet, HashMap};

use super::arrangement::positions;
use crate::check::{SimpleGraph, is_planar};
use crate::linear::{EachPage, Edge, Instance, Pages, Reason};
use crate::{Page, Vertex, book};

/// Chains of crossings are followed among at most so many edges, since all pairs are looked at.
const MOST_EDGES: usize = 20_000;

/// So many pairs of stacks are tried for a book: all among 64.
const MOST_PAIRS: usize = 2080;

/// That these edges have no layout on these pages.
pub(super) struct Claim<'a> {
    pub(super) instance: &'a Instance,
    pub(super) edges: &'a [usize],
    pub(super) pages: Pages,
}

impl Claim<'_> {
    pub(super) fn edges(&self) -> impl Iterator<Item = Edge> + Clone {
        self.edges.iter().map(|&edge| self.instance.edges()[edge])
    }

    fn graph(&self) -> SimpleGraph {
        SimpleGraph::of(self.edges().map(|edge| (edge.ends[0], edge.ends[1])))
    }

    /// On a given spine, the places of each edge's first and second end.
    fn places(&self) -> Option<Vec<[usize; 2]>> {
        let place = positions(self.instance.vertex_count(), self.instance.rules().spine.as_ref()?).ok()?;
        Some(self.edges().map(|edge| edge.ends.map(|v| place[v as usize])).collect())
    }

    /// On a given spine, the left and the right end of each edge.
    fn arcs(&self) -> Vec<[usize; 2]> {
        self.places().unwrap_or_default().into_iter().map(|[a, b]| [a.min(b), a.max(b)]).collect()
    }
}

type Test = fn(&Claim) -> bool;

const TESTS: [(Reason, Test); 10] = [
    (Reason::Direction, direction),
    (Reason::Groups, split_group),
    (Reason::Pin, |claim| claim.edges().any(|edge| edge.pin >= Some(claim.pages.total()))),
    (Reason::Degree, degree),
    (Reason::Density, density),
    (Reason::NotPlanar, not_planar),
    (Reason::Book, no_book),
    (Reason::Rainbow, rainbow),
    (Reason::Twist, twist),
    (Reason::Parity, parity),
];

pub(super) fn proves(claim: &Claim, reason: Reason) -> bool {
    TESTS.iter().any(|&(own, holds)| (own == reason || reason == Reason::Search) && holds(claim))
}

/// Whether the check of `reason` may fail just because the edges are too many.
pub(super) fn is_cut_short(claim: &Claim, reason: Reason) -> bool {
    let count = claim.edges.len();
    match reason {
        Reason::Twist => most_gaps(count) < count,
        Reason::Parity => count > MOST_EDGES,
        _ => false,
    }
}

/// Above how many gaps a twist is looked for.
fn most_gaps(edges: usize) -> usize {
    (MOST_EDGES.pow(2) / 100 / edges.max(1)).max(1)
}

fn direction(claim: &Claim) -> bool {
    if !claim.instance.rules().is_directed {
        return false;
    }
    let points_left = claim.places().is_some_and(|places| places.iter().any(|[from, to]| from > to));
    points_left
        || has_cycle(claim.edges().map(|edge| edge.ends))
        || has_cycle(claim.edges().map(|edge| outermost_apart(claim, edge.ends)))
}

/// For each end, the outermost group that holds it and not the other; or else the end itself. Groups are numbered after
/// the vertices. An edge points right just if the first of those lies before the second.
fn outermost_apart(claim: &Claim, ends: [Vertex; 2]) -> [u32; 2] {
    let Some(groups) = &claim.instance.rules().groups else { return ends };
    let [mut first, mut second] = ends.map(|end| {
        let around = groups.around(end).map(|group| claim.instance.vertex_count() as u32 + group);
        std::iter::once(end).chain(around).collect::<Vec<_>>()
    });
    while first.last() == second.last() {
        first.pop();
        second.pop();
    }
    [first[first.len() - 1], second[second.len() - 1]]
}

fn split_group(claim: &Claim) -> bool {
    let rules = claim.instance.rules();
    rules
        .groups
        .as_ref()
        .zip(rules.spine.as_ref())
        .is_some_and(|(groups, spine)| groups.split_by(spine).is_some())
}

fn has_cycle(arcs: impl Iterator<Item = [u32; 2]>) -> bool {
    let mut leaving: HashMap<Vertex, Vec<Vertex>> = HashMap::new();
    let mut entering: HashMap<Vertex, usize> = HashMap::new();
    for [from, to] in arcs {
        leaving.entry(from).or_default().push(to);
        *entering.entry(to).or_default() += 1;
    }
    let mut sources: Vec<Vertex> = leaving.keys().copied().filter(|v| !entering.contains_key(v)).collect();
    while let Some(source) = sources.pop() {
        for to in leaving.remove(&source).unwrap_or_default() {
            let count = entering.entry(to).or_default();
            *count -= 1;
            sources.extend((*count == 0).then_some(to));
        }
    }
    !leaving.is_empty()
}

fn degree(claim: &Claim) -> bool {
    let mut ends: Vec<Vertex> = claim.edges().flat_map(|edge| edge.ends).collect();
    ends.sort_unstable();
    claim.instance.rules().each_page == Some(EachPage::Matching)
        && ends.chunk_by(|a, b| a == b).any(|run| run.len() > claim.pages.total() as usize)
}

/// Whether the graph has too many edges, at first or as the vertices of the least degree go.
fn density(claim: &Claim) -> bool {
    let graph = claim.graph();
    let mut degrees: Vec<usize> = (0..graph.vertex_count()).map(|v| graph.neighbours(v).len()).collect();
    let mut left: BTreeSet<(usize, usize)> = degrees.iter().copied().zip(0..).collect();
    let mut edges = graph.edge_count();
    while edges as u128 <= room(claim, left.len() as u128) {
        let Some((degree, v)) = left.pop_first() else { return false };
        edges -= degree;
        for &w in graph.neighbours(v) {
            if left.remove(&(degrees[w], w)) {
                degrees[w] -= 1;
                left.insert((degrees[w], w));
            }
        }
    }
    true
}

/// A first stack holds 2n − 3 edges, and each further one n − 3 others. The i-th queue adds 2n − 4i + 1.
fn room(claim: &Claim, n: u128) -> u128 {
    let [stacks, queues] = [claim.pages.stacks, claim.pages.queues].map(u128::from);
    let on_stacks = stacks.min(1) * n + stacks * n.saturating_sub(3);
    let on_queues: u128 = (1..=queues.min(n / 2)).map(|i| 2 * n + 1 - 4 * i).sum();
    match claim.instance.rules().each_page {
        Some(EachPage::Matching) => (on_stacks + on_queues).min((stacks + queues) * (n / 2)),
        Some(EachPage::Forest) => (on_stacks + on_queues).min((stacks + queues) * n.saturating_sub(1)),
        None => on_stacks + on_queues,
    }
}

fn not_planar(claim: &Claim) -> bool {
    matches!(claim.pages, Pages { stacks: ..=2, queues: 0 } | Pages { stacks: 0, queues: 1 })
        && !is_planar(&claim.graph())
}

fn no_book(claim: &Claim) -> bool {
    let forced = |edge: Edge| if claim.pages.total() == 1 { Some(0) } else { edge.pin };
    let stacks: BTreeSet<u32> =
        claim.edges().filter_map(forced).filter(|&page| page < claim.pages.stacks).collect();
    let pairs = stacks.iter().flat_map(|&second| stacks.range(..=second).map(move |&first| [first, second]));
    pairs.take(MOST_PAIRS).any(|pair| {
        let coloured = |edge: Edge| {
            let place = pair.iter().position(|&stack| Some(stack) == forced(edge))?;
            Some((edge.ends[0], edge.ends[1], Page::BOTH[place]))
        };
        let edges: Vec<_> = claim.edges().filter_map(coloured).collect();
        let alone = book::Instance::new(claim.instance.vertex_count(), edges.iter().copied());
        alone.is_ok_and(|alone| match &claim.instance.rules().groups {
            Some(groups) if groups.homes().iter().any(Option::is_some) => {
                let all = groups.all();
                book::grouped_obstruction_kind(&alone, groups, &edges, &all).is_ok()
            }
            _ => book::check_obstruction(&alone, &edges).is_ok(),
        })
    })
}

/// The most pairs that rise strictly in both of their numbers.
fn longest_chain(pairs: impl Iterator<Item = [usize; 2]>) -> usize {
    let mut pairs: Vec<[usize; 2]> = pairs.collect();
    pairs.sort_unstable_by(|a, b| a[0].cmp(&b[0]).then(b[1].cmp(&a[1])));
    let mut ends = BTreeSet::new();
    for [_, second] in pairs {
        if let Some(&replaced) = ends.range(second..).next() {
            ends.remove(&replaced);
        }
        ends.insert(second);
    }
    ends.len()
}

fn rainbow(claim: &Claim) -> bool {
    let inward = claim.arcs().into_iter().map(|[left, right]| [left, usize::MAX - right]);
    claim.pages.stacks == 0 && longest_chain(inward) > claim.pages.queues as usize
}

/// Edges that all cross pass over the gap after the last of their left ends.
fn twist(claim: &Claim) -> bool {
    let mut arcs = claim.arcs();
    arcs.sort_unstable();
    let over = |gap: usize| arcs.iter().copied().filter(move |&[left, right]| left <= gap && gap < right);
    let mut gaps = arcs.iter().rev().map(|arc| arc[0]).take(most_gaps(arcs.len()));
    claim.pages.queues == 0 && gaps.any(|gap| longest_chain(over(gap)) > claim.pages.stacks as usize)
}

/// Colours the edges by their crossings, beginning with the pinned ones, until two that cross are alike.
fn parity(claim: &Claim) -> bool {
    let arcs = claim.arcs();
    if claim.pages != (Pages { stacks: 2, queues: 0 }) || arcs.is_empty() || arcs.len() > MOST_EDGES {
        return false;
    }
    let cross = |[a, b]: [usize; 2], [c, d]: [usize; 2]| a < c && c < b && b < d || c < a && a < d && d < b;
    let mut page: Vec<Option<u32>> = claim.edges().map(|edge| edge.pin).collect();
    let mut waiting: Vec<usize> = (0..arcs.len()).filter(|&arc| page[arc].is_some()).collect();
    while let Some(arc) = waiting.pop().or_else(|| page.iter().position(Option::is_none)) {
        let own = *page[arc].get_or_insert(0);
        for other in (0..arcs.len()).filter(|&other| cross(arcs[arc], arcs[other])) {
            match page[other] {
                Some(same) if same == own => return true,
                Some(_) => {}
                None => {
                    page[other] = Some(own ^ 1);
                    waiting.push(other);
                }
            }
        }
    }
    false
}
