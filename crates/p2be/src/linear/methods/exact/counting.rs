//! Lower bounds from counting edges: at a vertex, in the dense core of the graph, and in cliques.

use crate::arrangement::Cores;
use crate::linear::tuning::CLIQUE_STEPS;
use crate::linear::{EachPage, Instance, Obstruction, Pages, Reason};

pub(super) fn degree(instance: &Instance, pages: Pages) -> Option<Obstruction> {
    instance.rules.each_page.filter(|&shape| shape == EachPage::Matching)?;
    let incidence = instance.incidence();
    let needed = pages.total() as usize + 1;
    let links = incidence.vertices().find_map(|v| incidence.at(v).get(..needed))?;
    Some(Obstruction::new(Reason::Degree, links.iter().map(|link| link.edge())))
}

/// The most pairs of `n` vertices that the pages can join.
fn capacity(n: u64, pages: Pages, shape: Option<EachPage>) -> u64 {
    let on_each = match shape {
        Some(EachPage::Matching) => n / 2,
        Some(EachPage::Forest) => n.saturating_sub(1),
        None => n * n,
    };
    pages.capacity(n).min(on_each.saturating_mul(pages.total().into()))
}

/// The edges of a clique of this size, if a greedy search finds one.
fn clique(cores: &Cores, size: usize) -> Option<Vec<usize>> {
    let mut steps = 0;
    for edges in cores.by_vertex().filter(|edges| edges.len() + 1 >= size) {
        let mut members = vec![edges[0].later];
        for v in edges.iter().rev().map(|edge| edge.earlier) {
            steps += members.len();
            if members.len() < size && members.iter().all(|&member| cores.edge(v, member).is_some()) {
                members.push(v);
            }
        }
        if members.len() == size {
            let pairs = members.iter().flat_map(|&low| members.iter().map(move |&high| (low, high)));
            return Some(pairs.filter_map(|(low, high)| cores.edge(low, high)).collect());
        }
        if steps > CLIQUE_STEPS {
            break;
        }
    }
    None
}

pub(super) fn density(instance: &Instance, pages: Pages) -> Option<Obstruction> {
    let capacity = |vertices| capacity(vertices, pages, instance.rules.each_page);
    let clique_size =
        (2..=instance.vertex_count as u64).find(|&size| size * (size - 1) / 2 > capacity(size))?;
    let pairs: Vec<_> = instance.edges.iter().map(|edge| edge.ends).collect();
    let cores = Cores::of(instance.vertex_count, &pairs);
    let edges = clique(&cores, clique_size as usize).or_else(|| {
        let (_, count) = cores.overfull(capacity).next()?;
        Some(cores.edges[..count as usize].iter().map(|own| own.edge as usize).collect())
    });
    Some(Obstruction::new(Reason::Density, edges?))
}
