//! From a "no" with groups to a minimal one.
//!
//! Edges are left out, and then the groups one by one. Leaving out a group only helps an order, so an edge that was
//! needed stays so.

use super::order;
use crate::graph::threads::{compact, walk_paths};
use crate::groups::Hierarchy;
use crate::halving::minimal_sublist;
use crate::{Edge, Error, Vertex, syncplan};

/// Some edges on just their own ends, which are numbered anew.
struct Part {
    hierarchy: Hierarchy,
    edges: Vec<Edge>,
    /// What the instance calls each vertex, in increasing order.
    names: Vec<Vertex>,
}

impl Part {
    /// Some of its edges, with their ends as the instance calls them.
    fn restricted(&self, edges: &[Edge]) -> Self {
        let mut edges = edges.to_vec();
        let names = compact(edges.iter_mut().flat_map(|(u, v, _)| [u, v]));
        let own = |name: &Vertex| self.names.partition_point(|other| other < name) as Vertex;
        let vertices: Vec<Vertex> = names.iter().map(own).collect();
        Self { hierarchy: self.hierarchy.on(&vertices), edges, names }
    }
}

/// Those of the edges, path by path, and the groups, that are a "no" alone and a "yes" without any one of them.
pub(crate) fn minimal(
    hierarchy: &Hierarchy,
    edges: &[Edge],
    solver: &mut syncplan::Solver,
) -> Result<(Vec<Edge>, Vec<u32>), Error> {
    let names = hierarchy.homes.indices().collect();
    let mut part = Part { hierarchy: hierarchy.clone(), edges: edges.to_vec(), names };
    let mut edges = edges.to_vec();
    // A batch then lies in a few groups, as most obstructions do.
    edges.sort_by_key(|&(u, v, _)| hierarchy.homes[u].max(hierarchy.homes[v]));
    minimal_sublist(edges, |rest| -> Result<_, Error> {
        let smaller = part.restricted(rest);
        let is_refused = order(&smaller.hierarchy, &smaller.edges, solver)?.is_none();
        if is_refused {
            part = smaller;
        }
        Ok(Some(is_refused))
    })?;
    for group in part.hierarchy.groups() {
        let fewer = part.hierarchy.without(group);
        if order(&fewer, &part.edges, solver)?.is_none() {
            part.hierarchy = fewer;
        }
    }

    let pairs: Vec<[Vertex; 2]> =
        part.edges.iter().map(|&(u, v, _)| [u, v].map(|end| part.names[end as usize])).collect();
    let edges = walk_paths(&pairs).into_iter().map(|(edge, [from, to])| (from, to, part.edges[edge].2));
    Ok((edges.collect(), part.hierarchy.groups()))
}
