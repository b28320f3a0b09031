//! What planarity decides: one stack, two given stacks, and some of the "no"s on two stacks or one queue.

use crate::cluster::Cluster;
use crate::graph::Graph;
use crate::graph::planarity::Planarity;
use crate::linear::problem::instance::EdgeIndex;
use crate::linear::problem::outcome::Finding;
use crate::linear::tuning::PINNED_PAIRS;
use crate::linear::{Arrangement, Edge, Instance, Obstruction, Pages, Reason};
use crate::{Error, Groups, Page, book, cluster};

/// Which obstruction is wanted.
#[derive(Clone, Copy)]
enum Wanted<'a> {
    First,
    Small,
    WithGroups(&'a Groups),
}

/// A small obstruction for this reason, if that is one of those here. It takes longer to find than the first.
pub(in crate::linear) fn small_obstruction(
    instance: &Instance,
    pages: Pages,
    reason: Reason,
) -> Result<Option<Obstruction>, Error> {
    let finding = match reason {
        Reason::Book => on_pairs(instance, pages, Wanted::Small)?,
        Reason::NotPlanar => kuratowski(instance, pages, Wanted::Small)?,
        _ => None,
    };
    Ok(if let Some(Finding::No(found)) = finding { Some(found) } else { None })
}

/// The edges that must be on each pair of stacks are an instance of [`book`].
pub(super) fn book(instance: &Instance, pages: Pages) -> Result<Option<Finding>, Error> {
    on_pairs(instance, pages, Wanted::First)
}

/// The same with the groups.
pub(super) fn grouped_book(instance: &Instance, pages: Pages) -> Result<Option<Finding>, Error> {
    let Some(groups) = instance.rules.groups.as_ref().filter(|_| instance.has_groups()) else {
        return Ok(None);
    };
    match on_pairs(instance, pages, Wanted::WithGroups(groups)) {
        Err(Error::GroupsTooIntricate) => Ok(None),
        finding => finding,
    }
}

fn on_pairs(instance: &Instance, pages: Pages, wanted: Wanted) -> Result<Option<Finding>, Error> {
    let mut stacks: Vec<u32> = instance.edges.iter().filter_map(|edge| forced_stack(edge, pages)).collect();
    stacks.sort_unstable();
    stacks.dedup();
    // A lone stack is paired with itself.
    let pairs = (0..stacks.len()).flat_map(|second| (0..second.max(1)).map(move |first| [first, second]));
    for pair in pairs.skip(usize::from(stacks.len() > 1)).take(PINNED_PAIRS) {
        if let Some(finding) = on_pair(instance, pages, pair.map(|place| stacks[place]), wanted)? {
            return Ok(Some(finding));
        }
    }
    Ok(None)
}

fn forced_stack(edge: &Edge, pages: Pages) -> Option<u32> {
    edge.pin.or((pages.total() == 1).then_some(0)).filter(|&page| page < pages.stacks)
}

fn on_pair(
    instance: &Instance,
    pages: Pages,
    pair: [u32; 2],
    wanted: Wanted,
) -> Result<Option<Finding>, Error> {
    let page_of = |edge: &Edge| {
        let stack = forced_stack(edge, pages)?;
        Some(Page::BOTH[pair.iter().position(|&own| own == stack)?])
    };
    let coloured = |edge: &Edge| Some((edge.ends[0], edge.ends[1], page_of(edge)?));
    let edges: Vec<book::Edge> = instance.edges.iter().filter_map(coloured).collect();
    let two_pages = book::Instance::new(instance.vertex_count, edges.iter().copied())?;
    let outcome = match wanted {
        Wanted::First => book::Solver::default().solve(&two_pages)?,
        Wanted::Small => book::solve(&two_pages)?,
        Wanted::WithGroups(groups) => book::Solver::default().solve_grouped(&two_pages, groups)?,
    };
    let is_all = edges.len() == instance.edges.len();
    if let Some(found) = outcome.obstruction() {
        let index = EdgeIndex::of(&instance.edges);
        let own = |&(u, v, page): &book::Edge| {
            index.between([u, v]).find(|&edge| page_of(&instance.edges[edge]) == Some(page))
        };
        let obstruction = Obstruction::new(Reason::Book, found.edges().iter().filter_map(own))
            .with_groups(found.groups().iter().copied());
        return Ok(Some(Finding::No(Obstruction { is_minimal: !instance.needs_penalties(), ..obstruction })));
    }
    let page_of = edges.iter().map(|edge| pair[edge.2.index()]).collect();
    let order = outcome.order.filter(|_| is_all && instance.rules.spine.is_none());
    Ok(order.map(|order| Finding::Yes(Arrangement { pages, order, page_of })))
}

/// Graphs on two stacks are planar, and so are those on one queue (Heath and Rosenberg).
pub(super) fn planarity(instance: &Instance, pages: Pages) -> Result<Option<Finding>, Error> {
    kuratowski(instance, pages, Wanted::First)
}

fn kuratowski(instance: &Instance, pages: Pages, wanted: Wanted) -> Result<Option<Finding>, Error> {
    if !matches!((pages.stacks, pages.queues), (2, 0) | (0, 1)) {
        return Ok(None);
    }
    let pairs = instance.edges.iter().map(|edge| edge.ends);
    if Planarity::default().test(&Graph::from_pairs(instance.vertex_count as u32, pairs.clone())).is_ok() {
        return Ok(None);
    }
    // With all vertices in one cluster, an obstruction is a subdivided K5 or K3,3.
    let one_cluster = vec![Cluster::First; instance.vertex_count];
    let clustered = cluster::Instance::new(one_cluster, pairs.map(|[u, v]| (u, v)))?;
    let outcome = match wanted {
        Wanted::Small => cluster::solve(&clustered)?,
        _ => cluster::Solver::default().solve(&clustered, &mut book::Solver::default())?,
    };
    let obstruction =
        outcome.obstruction().ok_or_else(|| Error::internal("two tests of planarity differ"))?;
    let index = EdgeIndex::of(&instance.edges);
    let edges = obstruction.edges().iter().filter_map(|&(u, v)| index.between([u, v]).next());
    // Without an edge it is planar with degrees up to 4, and fits two stacks (Bekos, Gronemann and Raftopoulou).
    let is_minimal = pages.stacks == 2 && !instance.needs_penalties() && instance.named_pages() == 0;
    Ok(Some(Finding::No(Obstruction { is_minimal, ..Obstruction::new(Reason::NotPlanar, edges) })))
}
