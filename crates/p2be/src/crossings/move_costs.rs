//! The conflicts of the moving vertex's edges, for every gap of the spine and every page at once.
//!
//! *Gap* `g` lies before place `g`. An edge leads from a gap to its *anchor*. Each arc changes its cost at the
//! arc's two ends, so one pass over the arcs and a prefix sum give the costs of all gaps. Eight open edges go through that side
//! by side, in the lanes of a vector. The edges that are pinned to one page go through it as one sum.

use std::num::Wrapping;
use std::ops::{Add, Mul, Sub};

use super::page_arcs::{Arcs, PageArcs};
use crate::arrangement::{Kind, Pages};

pub(super) const LANES: usize = 8;

/// With so few edges in all, and penalties that are cut to the rest, costs fit 16 bits. That is twice as fast.
const NARROW_EDGES: u64 = 24_000;
const NARROW_PENALTY: i32 = 8_000;

pub(super) trait Lane:
    Copy + Default + Ord + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self>
{
    const MOST: Self;
    fn of(number: i32) -> Self;
    fn get(self) -> i32;
}

impl Lane for Wrapping<i16> {
    const MOST: Self = Self(i16::MAX);

    #[inline]
    fn of(number: i32) -> Self {
        Self(number as i16)
    }

    #[inline]
    fn get(self) -> i32 {
        self.0.into()
    }
}

impl Lane for Wrapping<i32> {
    const MOST: Self = Self(i32::MAX);

    #[inline]
    fn of(number: i32) -> Self {
        Self(number)
    }

    #[inline]
    fn get(self) -> i32 {
        self.0
    }
}

#[inline(always)]
fn each<T: Copy, const N: usize>(a: [T; N], b: [T; N], combine: impl Fn(T, T) -> T) -> [T; N] {
    std::array::from_fn(|lane| combine(a[lane], b[lane]))
}

/// Sets the changes of the cost from gap to gap. `before[g]` counts the anchors before gap `g`.
#[inline(always)]
fn set_changes<T: Lane, const N: usize>(
    kind: Kind,
    arcs_of_page: &Arcs,
    before: &[[T; N]],
    changes: &mut [[T; N]],
) {
    let all = before[before.len() - 1];
    let changes = &mut changes[..before.len()];
    changes.fill([T::default(); N]);
    let mut at_start = [T::default(); N];
    for (&[left, right], &weight) in arcs_of_page.spans.iter().zip(&arcs_of_page.weights) {
        let [left, right] = [left as usize, right as usize];
        let weighted = |counts: [T; N]| counts.map(|count| count * T::of(weight as i32));
        let earlier = before[left];
        let under = each(before[right], before[left + 1], T::sub);
        let later = each(all, before[right + 1], T::sub);
        // The conflicts with this arc from a gap before it, under it and after it.
        let [first, middle, last] = match kind {
            Kind::Stack => [under, each(earlier, later, T::add), under],
            Kind::Queue => [later, under, earlier],
        };
        at_start = each(at_start, weighted(first), T::add);
        changes[left + 1] = each(changes[left + 1], weighted(each(middle, first, T::sub)), T::add);
        changes[right + 1] = each(changes[right + 1], weighted(each(last, middle, T::sub)), T::add);
    }
    changes[0] = at_start;
}

/// Counts the anchors before each gap, each in its lane.
fn count_anchors<T: Lane, const N: usize>(anchors: &mut [(u32, usize)], before: &mut [[T; N]]) {
    anchors.sort_unstable();
    let mut counts = [T::default(); N];
    let mut from = 0;
    for &mut (anchor, lane) in anchors {
        before[from..=anchor as usize].fill(counts);
        counts[lane] = counts[lane] + T::of(1);
        from = anchor as usize + 1;
    }
    before[from..].fill(counts);
}

/// The costs of the open edges, by group of edges, page and gap.
#[derive(Default)]
pub(super) struct Table<T> {
    costs: Vec<[T; LANES]>,
    before: Vec<[T; LANES]>,
    cheapest: Vec<[T; LANES]>,
}

impl<T: Lane> Table<T> {
    fn fill(
        &mut self,
        costs: &mut Totals,
        page_arcs: &PageArcs,
        anchors: &[u32],
        penalties: &[i32],
        most_penalty: i32,
    ) {
        let gaps = costs.totals.len();
        let page_count = page_arcs.pages.len();
        self.before.resize(gaps, [T::default(); LANES]);
        self.costs
            .resize(self.costs.len().max(anchors.len().div_ceil(LANES) * page_count * gaps), self.before[0]);
        let mut rows = self.costs.chunks_exact_mut(gaps);
        for (group, anchors) in anchors.chunks(LANES).enumerate() {
            costs.anchors.clear();
            costs.anchors.extend(anchors.iter().copied().zip(0..));
            count_anchors(&mut costs.anchors, &mut self.before);
            self.cheapest.clear();
            self.cheapest.resize(gaps, [T::MOST; LANES]);
            for ((page, arcs_of_page), row) in page_arcs.pages.iter().enumerate().zip(&mut rows) {
                match costs.pages.locate(page as u32).0 {
                    Kind::Stack => set_changes(Kind::Stack, arcs_of_page, &self.before, row),
                    Kind::Queue => set_changes(Kind::Queue, arcs_of_page, &self.before, row),
                }
                let penalty =
                    |lane: usize| penalties.get((LANES * group + lane) * page_count + page).copied();
                let penalty: [T; LANES] =
                    std::array::from_fn(|lane| T::of(penalty(lane).unwrap_or(0).min(most_penalty)));
                let mut sum = [T::default(); LANES];
                for (cost, cheapest) in row.iter_mut().zip(&mut self.cheapest) {
                    sum = each(sum, *cost, T::add);
                    *cost = sum;
                    *cheapest = each(*cheapest, each(sum, penalty, T::add), T::min);
                }
            }
            for (total, cheapest) in costs.totals.iter_mut().zip(&self.cheapest) {
                *total += cheapest.iter().map(|&cost| i64::from(cost.get())).sum::<i64>();
            }
        }
    }
}

enum Open {
    Narrow(Table<Wrapping<i16>>),
    Wide(Table<Wrapping<i32>>),
}

struct Totals {
    pages: Pages,
    totals: Vec<i64>,
    /// Each with its lane.
    anchors: Vec<(u32, usize)>,
}

pub(super) struct MoveCosts {
    sums: Totals,
    open: Open,
    /// For each gap, the conflicts of the pinned edges.
    pinned: Vec<i64>,
    before: Vec<[Wrapping<i64>; 1]>,
    changes: Vec<[Wrapping<i64>; 1]>,
}

impl Lane for Wrapping<i64> {
    const MOST: Self = Self(i64::MAX);

    #[inline]
    fn of(number: i32) -> Self {
        Self(number.into())
    }

    #[inline]
    fn get(self) -> i32 {
        self.0 as i32
    }
}

impl MoveCosts {
    /// `weight` is that of all edges.
    pub(super) fn new(vertex_count: usize, pages: Pages, weight: u64) -> Self {
        let gaps = vertex_count + 1;
        Self {
            sums: Totals { pages, totals: vec![0; gaps], anchors: Vec::new() },
            open: if weight <= NARROW_EDGES {
                Open::Narrow(Table::default())
            } else {
                Open::Wide(Table::default())
            },
            pinned: vec![0; gaps],
            before: vec![Default::default(); gaps],
            changes: vec![Default::default(); gaps],
        }
    }

    /// `pinned` are the page and the anchor of each pinned edge, in order. `open` are the anchors of the others,
    /// and `penalties` is empty or has what each of those pays on each page.
    pub(super) fn fill(
        &mut self,
        page_arcs: &PageArcs,
        pinned: &[(u32, u32)],
        open: &[u32],
        penalties: &[i32],
    ) {
        self.pinned.fill(0);
        for edges in pinned.chunk_by(|a, b| a.0 == b.0) {
            let page = edges[0].0;
            self.sums.anchors.clear();
            self.sums.anchors.extend(edges.iter().map(|&(_, anchor)| (anchor, 0)));
            count_anchors(&mut self.sums.anchors, &mut self.before);
            let arcs_of_page = &page_arcs.pages[page as usize];
            match self.sums.pages.locate(page).0 {
                Kind::Stack => set_changes(Kind::Stack, arcs_of_page, &self.before, &mut self.changes),
                Kind::Queue => set_changes(Kind::Queue, arcs_of_page, &self.before, &mut self.changes),
            }
            let mut sum = 0;
            for (cost, [change]) in self.pinned.iter_mut().zip(&self.changes) {
                sum += change.0;
                *cost += sum;
            }
        }
        self.sums.totals.copy_from_slice(&self.pinned);
        match &mut self.open {
            _ if open.is_empty() => {}
            Open::Narrow(table) => table.fill(&mut self.sums, page_arcs, open, penalties, NARROW_PENALTY),
            Open::Wide(table) => table.fill(&mut self.sums, page_arcs, open, penalties, i32::MAX / 2),
        }
    }

    /// For each gap, the conflicts and penalties if each open edge takes its cheapest page.
    pub(super) fn totals(&self) -> &[i64] {
        &self.sums.totals
    }

    pub(super) fn of_pinned(&self, gap: usize) -> i64 {
        self.pinned[gap]
    }

    /// The conflicts of the open edge at this place in the list.
    #[inline]
    pub(super) fn of_open(&self, edge: usize, page: u32, gap: usize) -> i64 {
        let row = edge / LANES * self.sums.pages.total() as usize + page as usize;
        let index = row * self.pinned.len() + gap;
        match &self.open {
            Open::Narrow(table) => table.costs[index][edge % LANES].get().into(),
            Open::Wide(table) => table.costs[index][edge % LANES].get().into(),
        }
    }
}
