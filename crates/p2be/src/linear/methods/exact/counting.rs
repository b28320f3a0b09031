//! Lower bounds from counting edges: at a vertex, in the dense core of the graph, and in cliques.

use crate::graph::places;
use crate::linear::problem::instance::sorted;
use crate::linear::{EachPage, Instance, Obstruction, Pages, Reason};

/// The search for cliques looks at no more links than this.
const CLIQUE_STEPS: usize = 20_000_000;

pub(super) fn degree(instance: &Instance, pages: Pages) -> Option<Obstruction> {
    instance.rules.each_page.filter(|&shape| shape == EachPage::Matching)?;
    let incidence = instance.incidence();
    let needed = pages.total() as usize + 1;
    let links = incidence.vertices().find_map(|v| incidence.at(v).get(..needed))?;
    Some(Obstruction::new(Reason::Degree, links.iter().map(|link| link.edge())))
}

/// The most pairs of `n` vertices that the pages can join.
fn capacity(n: usize, pages: Pages, shape: Option<EachPage>) -> u64 {
    let n = n as u64;
    let on_each = match shape {
        Some(EachPage::Matching) => n / 2,
        Some(EachPage::Forest) => n.saturating_sub(1),
        None => n * n,
    };
    pages.capacity(n).min(on_each.saturating_mul(pages.total().into()))
}

/// The graph without parallel edges, with its vertices renamed so that the dense core comes first.
struct Core {
    /// The earlier neighbours of each vertex in increasing order, each with an edge to it.
    earlier: Vec<Vec<(u32, usize)>>,
}

impl Core {
    fn of(instance: &Instance) -> Self {
        let rank = places(&instance.incidence().dense_first());
        let mut earlier = vec![Vec::new(); rank.len()];
        for (place, edge) in instance.edges.iter().enumerate() {
            let [low, high] = sorted(edge.ends.map(|v| rank[v as usize]));
            earlier[high as usize].push((low, place));
        }
        for links in &mut earlier {
            links.sort_unstable();
            links.dedup_by_key(|link| link.0);
        }
        Self { earlier }
    }

    /// For k from 1: by how many edges the first k vertices exceed the pages.
    fn surpluses(&self, pages: Pages, shape: Option<EachPage>) -> impl Iterator<Item = u64> {
        let mut edges = 0;
        (1..).zip(&self.earlier).map(move |(size, links)| {
            edges += links.len() as u64;
            edges.saturating_sub(capacity(size, pages, shape))
        })
    }

    fn edge(&self, low: u32, high: u32) -> Option<usize> {
        let links = &self.earlier[high as usize];
        links.binary_search_by_key(&low, |link| link.0).ok().map(|found| links[found].1)
    }

    /// The edges of a clique of this size, if a greedy search finds one.
    fn clique(&self, size: usize) -> Option<Vec<usize>> {
        let mut steps = 0;
        for (top, links) in (0..).zip(&self.earlier).filter(|(_, links)| links.len() + 1 >= size) {
            let mut members = vec![top];
            for &(v, _) in links.iter().rev() {
                steps += members.len();
                if members.len() < size && members.iter().all(|&member| self.edge(v, member).is_some()) {
                    members.push(v);
                }
            }
            if members.len() == size {
                let pairs = members.iter().flat_map(|&low| members.iter().map(move |&high| (low, high)));
                return Some(pairs.filter_map(|(low, high)| self.edge(low, high)).collect());
            }
            if steps > CLIQUE_STEPS {
                break;
            }
        }
        None
    }
}

pub(super) fn density(instance: &Instance, pages: Pages) -> Option<Obstruction> {
    let shape = instance.rules.each_page;
    let is_too_large = |&size: &usize| (size * (size - 1) / 2) as u64 > capacity(size, pages, shape);
    let clique_size = (2..=instance.vertex_count).find(is_too_large)?;
    let core = Core::of(instance);
    let edges = core.clique(clique_size).or_else(|| {
        let last = core.surpluses(pages, shape).position(|surplus| surplus > 0)?;
        Some(core.earlier[..=last].iter().flatten().map(|link| link.1).collect())
    });
    Some(Obstruction::new(Reason::Density, edges?))
}

/// So many edges at least must go before the rest fit the pages, and each of them has a conflict of its own.
pub(in crate::linear) fn surplus_edges(instance: &Instance, pages: Pages) -> u64 {
    Core::of(instance).surpluses(pages, instance.rules.each_page).max().unwrap_or(0)
}
