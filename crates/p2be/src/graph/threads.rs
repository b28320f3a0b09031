//! Threads: the maximal paths whose inner vertices have degree 2.

use super::{Array, Graph, HalfEdge, Idx, Lists, ThreadId};

/// Each thread as its half-edges in walk order. Components that are plain cycles have none. O(n + m).
pub(crate) fn threads(graph: &Graph) -> Lists<ThreadId, HalfEdge> {
    let mut threads = Lists::default();
    let mut walked = Array::filled(graph.edge_count(), false);
    let is_inner = |v| graph.leaving(v).take(3).count() == 2;
    for start in graph.vertices().filter(|&v| !is_inner(v)).flat_map(|v| graph.leaving(v)) {
        if walked[start.edge()] {
            continue;
        }
        let onwards = |&half: &HalfEdge| {
            let v = graph.head(half);
            graph.leaving(v).find(|&next| next != half.twin()).filter(|_| is_inner(v))
        };
        for half in std::iter::successors(Some(start), onwards) {
            walked[half.edge()] = true;
            threads.push(half);
        }
        threads.close();
    }
    threads
}

/// A half of each edge, so that each thread and each plain cycle is walked from end to end.
pub(crate) fn walk(graph: &Graph) -> Vec<HalfEdge> {
    let mut walk: Vec<HalfEdge> = threads(graph).items().to_vec();
    let mut is_walked = Array::filled(graph.edge_count(), false);
    for half in &walk {
        is_walked[half.edge()] = true;
    }
    for edge in graph.edges() {
        let mut on_cycle = Some(HalfEdge::of(edge, 0));
        while let Some(half) = on_cycle.filter(|half| !is_walked[half.edge()]) {
            is_walked[half.edge()] = true;
            walk.push(half);
            on_cycle = graph.leaving(graph.head(half)).find(|&next| next != half.twin());
        }
    }
    walk
}

/// The place of each of these edges with its two ends, in an order and a direction that walk each thread and each plain
/// cycle from end to end.
#[doc(hidden)]
pub fn walk_paths(edges: &[[u32; 2]]) -> Vec<(usize, [u32; 2])> {
    let mut pairs = edges.to_vec();
    let names = compact(pairs.iter_mut().flatten());
    let graph = Graph::from_pairs(names.len() as u32, pairs.iter().copied());
    let ends = |half: HalfEdge| [graph.tail(half), graph.head(half)].map(|end| names[end.index()]);
    walk(&graph).into_iter().map(|half| (half.edge().index(), ends(half))).collect()
}

/// The vertices that are the end of three or more of these edges, in increasing order.
pub(crate) fn branch_vertices(edges: impl Iterator<Item = [u32; 2]>) -> Vec<u32> {
    let mut ends: Vec<u32> = edges.flatten().collect();
    ends.sort_unstable();
    ends.chunk_by(|a, b| a == b).filter(|run| run.len() > 2).map(|run| run[0]).collect()
}

/// Numbers the vertices that occur in `ends` from 0, in place, and returns the old name of each.
pub(crate) fn compact<'a>(ends: impl Iterator<Item = &'a mut u32>) -> Vec<u32> {
    let mut ends: Vec<&mut u32> = ends.collect();
    ends.sort_unstable_by_key(|end| **end);
    let mut names = Vec::new();
    for end in ends {
        if names.last() != Some(end) {
            names.push(*end);
        }
        *end = names.len() as u32 - 1;
    }
    names
}
