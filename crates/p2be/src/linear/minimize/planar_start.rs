//! A start for few crossings on stacks: a large planar subgraph on two of them, and the other edges where they fit.

use crate::Error;
use crate::arrangement::TWO_STACKS;
use crate::budget::Budget;
use crate::graph::Graph;
use crate::graph::planarity::Planarity;
use crate::linear::methods::two_stacks::{Attempt, WINDOWS};
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::part::Part;
use crate::linear::tuning::{PLANAR_DENSITY, PLANAR_TRIES, PLANAR_WORK};
use crate::linear::{Arrangement, Instance, Pages};

/// The work of an edge in a test of planarity.
const TEST_WORK: usize = 40;

/// None if the graph has rules or pins, is far from planar, or the work does not suffice.
pub(in crate::linear) fn arrangement(
    instance: &Instance,
    pages: Pages,
    budget: &mut Budget,
) -> Result<Option<Arrangement>, Error> {
    let is_free = instance.is_plain() && instance.named_pages() == 0;
    if !is_free || pages.stacks < 2 || instance.edges.len() > PLANAR_DENSITY * instance.vertex_count {
        return Ok(None);
    }
    budget.allow(PLANAR_WORK, |budget| {
        let mut kept = planar_subgraph(instance, budget);
        for _ in 0..PLANAR_TRIES {
            let part = Part::of(instance, kept.iter().copied());
            match Attempt::new(&part.instance, WINDOWS, 0).run(budget)? {
                Some(Finding::Yes(layout)) => return Ok(Some(completed(instance, &part, &layout, pages))),
                Some(Finding::No(found)) => {
                    let refuted = part.lift(found).edges;
                    kept.retain(|&edge| edge != refuted[refuted.len() / 2]);
                }
                None => break,
            }
        }
        Ok(None)
    })
}

/// Adds the edges in runs, which double while the graph stays planar and halve when it does not.
fn planar_subgraph(instance: &Instance, budget: &mut Budget) -> Vec<usize> {
    let rank = crate::graph::places(&instance.incidence().dense_first());
    let mut waiting: Vec<usize> = (0..instance.edges.len()).collect();
    waiting.sort_by_key(|&edge| instance.edges[edge].ends.map(|v| rank[v as usize]).into_iter().max());
    let mut planarity = Planarity::default();
    let mut kept = Vec::new();
    let mut next = 0;
    let mut length = 8;
    while next < waiting.len() && budget.spend(TEST_WORK * (kept.len() + instance.vertex_count)) {
        let run = &waiting[next..waiting.len().min(next + length)];
        let pairs = kept.iter().chain(run).map(|&edge| instance.edges[edge].ends);
        if planarity.test(&Graph::from_pairs(instance.vertex_count as u32, pairs)).is_ok() {
            kept.extend(run);
            next += run.len();
            length *= 2;
        } else if run.len() == 1 {
            next += 1;
        } else {
            length = run.len() / 2;
        }
    }
    kept
}

/// The other edges are dealt out to the pages that are left, if there are any. The annealer soon finds them better ones.
fn completed(instance: &Instance, part: &Part, layout: &Arrangement, pages: Pages) -> Arrangement {
    let first = if pages.total() > TWO_STACKS.total() { TWO_STACKS.total() } else { 0 };
    let mut page_of: Vec<u32> =
        (0..instance.edges.len() as u32).map(|edge| first + edge % (pages.total() - first)).collect();
    for (&edge, &page) in part.edges.iter().zip(&layout.page_of) {
        page_of[edge] = page;
    }
    Arrangement { pages, order: part.lift_order(instance, &layout.order), page_of }
}
