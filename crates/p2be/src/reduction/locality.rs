//! Renumbering in breadth-first order, so that neighbours lie near each other in memory.
//!
//! A depth-first search cannot know where it goes next, and pays for each cache miss in full. A
//! breadth-first search has its queue to prefetch from. One such pass makes the three searches after it
//! cheap.

use crate::graph::{Adjacency, Array, NONE};
use crate::{Instance, Page, Vertex};

/// Smaller instances fit the cache as they are.
const WORTHWHILE: usize = 20_000;

/// How many places ahead in the queue each stage of prefetching works.
const STAGE: u32 = 8;

#[derive(Default)]
pub(super) struct Renumbering {
    /// The original name of each vertex. Empty if the names were kept.
    original: Array<Vertex>,
    pages: [Adjacency; 2],
}

impl Renumbering {
    /// The pages of `instance` under the new numbers.
    pub(super) fn apply<'a>(&'a mut self, instance: &'a Instance) -> [&'a Adjacency; 2] {
        let given = Page::BOTH.map(|page| instance.page(page));
        self.original.clear();
        if instance.vertex_count() < WORTHWHILE {
            return given;
        }
        let n = given[0].count();
        let (queue, mut number) = (&mut self.original, Array::filled(n, NONE));
        queue.restart(n);
        for (page, given) in self.pages.iter_mut().zip(given) {
            page.restart(n, given.items().count());
        }
        let mut next_root = 0;
        for done in 0..n {
            if done == queue.count() {
                while number[next_root] != NONE {
                    next_root += 1;
                }
                number[next_root] = queue.add(next_root);
            }
            for (page, given) in self.pages.iter_mut().zip(given) {
                if done + 3 * STAGE < queue.count() {
                    given.prefetch_bounds(queue[done + 3 * STAGE]);
                    given.prefetch_items(queue[done + 2 * STAGE]);
                    given[queue[done + STAGE]].iter().for_each(|&w| number.prefetch(w));
                }
                for &w in &given[queue[done]] {
                    if number[w] == NONE {
                        number[w] = queue.add(w);
                    }
                    page.push(number[w]);
                }
                page.close();
            }
        }
        self.pages.each_ref()
    }

    pub(super) fn release_pages(&mut self) {
        self.pages.iter_mut().for_each(Adjacency::release);
    }

    #[inline]
    pub(super) fn original(&self, v: u32) -> Vertex {
        if self.original.is_empty() { v } else { self.original[v] }
    }
}
