//! Threads that are needed or spare together.
//!
//! A minimal obstruction can have any number of threads: a *bead* is two threads with the same ends, a red
//! and a blue edge at each, and a string of beads passes a twist along like a Möbius ladder. Removing a
//! thread from any inner bead of a string unties the twist. The results differ only in whether the string
//! still has a path of one colour, so one solve speaks for all threads that leave the same.

use std::collections::BTreeMap;

use super::kernel::{Kernel, Thread};
use crate::Page;
use crate::graph::{Array, Graph, HalfEdge, Idx, ThreadId, UnionFind};

/// Divides the threads into such classes.
pub(super) fn classes(kernel: &Kernel) -> Vec<Vec<ThreadId>> {
    let threads = &kernel.threads;
    let graph = Graph::from_pairs(kernel.branch_vertices, threads.iter().map(|thread| thread.ends));
    let thread_of = |half: HalfEdge| ThreadId::new(half.edge().get());
    let count = threads.count();
    // For each thread, its partner in a bead, and at how many of its ends the string goes on.
    let mut partner = Array::filled(count, ThreadId::NONE);
    let mut continues = Array::filled(count, 0);
    let mut strings = UnionFind::default();
    strings.reset(count);
    for v in graph.vertices() {
        let mut around: Vec<_> = graph.leaving(v).take(5).collect();
        around.sort_by_key(|&half| graph.head(half));
        let [a, b, c, d] = around[..] else { continue };
        let color = |half: HalfEdge| {
            let colors = &threads[thread_of(half)].colors;
            colors[half.end() * (colors.len() - 1)]
        };
        let is_bead = |x: HalfEdge, y: HalfEdge| {
            graph.head(x) == graph.head(y) && color(x) != color(y) && color(x.twin()) != color(y.twin())
        };
        if is_bead(a, b) && is_bead(c, d) && graph.head(a) != graph.head(c) {
            for [half, other] in [[a, b], [b, a], [c, d], [d, c]] {
                partner[thread_of(half)] = thread_of(other);
                continues[thread_of(half)] += 1;
                strings.union(thread_of(a), thread_of(half));
            }
        }
    }
    let one_color =
        |Thread { colors, .. }: &Thread| colors.iter().all(|&color| color == colors[0]).then(|| colors[0]);
    // The colours in which some bead of a string has no path.
    let mut broken = Array::filled(count, [false; 2]);
    for thread in threads.indices().filter(|&thread| continues[thread] > 0) {
        for color in Page::BOTH {
            let has_path =
                [thread, partner[thread]].iter().any(|&either| one_color(&threads[either]) == Some(color));
            broken[strings.find(thread)][color.index()] |= !has_path;
        }
    }
    let mut classes = Vec::new();
    let mut inner = BTreeMap::<_, Vec<ThreadId>>::new();
    for thread in threads.indices() {
        if continues[thread] < 2 {
            classes.push(vec![thread]);
        } else {
            let string = strings.find(thread);
            let path_left =
                one_color(&threads[partner[thread]]).filter(|color| !broken[string][color.index()]);
            inner.entry((string, path_left)).or_default().push(thread);
        }
    }
    classes.extend(inner.into_values());
    classes
}
