//! Renumbering, so that vertices that are near in the graph are near in memory.
//!
//! A depth-first search cannot know where it goes next, and pays for each cache miss in full. A
//! breadth-first search can prefetch from its queue, but scatters each neighbourhood over many levels. This
//! search takes vertices from a stack and passes them through a short queue, which gives the locality of
//! the one and the prefetching of the other. One such pass makes all later passes cheap.

use crate::graph::{Adjacency, Array, Idx, index_types};
use crate::{Instance, Page, Vertex};

/// Smaller instances fit the cache as they are.
const WORTHWHILE: usize = 20_000;

/// How many places in the queue lie between two stages of prefetching.
const STAGE: u32 = 8;

index_types! {
    /// Stands for the new number of a vertex, which is not known until the vertex leaves the stack.
    struct Ticket;
}

#[derive(Default)]
pub(super) struct Renumbering {
    /// The original name of each vertex. Empty if the names were kept.
    original: Array<Vertex, Vertex>,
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
        let queue = &mut self.original;
        queue.restart(n);
        for (page, given) in self.pages.iter_mut().zip(given) {
            page.restart(n, given.items().count());
        }
        let mut ticket = Array::filled(n, Ticket::NONE);
        let mut number = Array::<Ticket, Vertex>::default();
        number.restart(n);
        let mut stack = Vec::<(Vertex, Ticket)>::new();
        let mut next_root = 0;
        for done in 0..n {
            while queue.count() < done + 3 * STAGE
                && let Some((v, its_ticket)) = stack.pop()
            {
                number[its_ticket] = queue.add(v);
                given.iter().for_each(|page| page.prefetch_bounds(v));
            }
            if done == queue.count() {
                while ticket[next_root] != Ticket::NONE {
                    next_root += 1;
                }
                ticket[next_root] = number.add(queue.add(next_root));
            }
            for (page, given) in self.pages.iter_mut().zip(given) {
                if let Some(&v) = queue.get((done + 2 * STAGE) as usize) {
                    given.prefetch_items(v);
                }
                if let Some(&v) = queue.get((done + STAGE) as usize) {
                    given[v].iter().for_each(|&w| ticket.prefetch(w));
                }
                for &w in &given[queue[done]] {
                    if ticket[w] == Ticket::NONE {
                        ticket[w] = number.add(Vertex::NONE);
                        stack.push((w, ticket[w]));
                    }
                    page.push(ticket[w].get());
                }
                page.close();
            }
        }
        // So far the pages hold tickets.
        for page in &mut self.pages {
            for w in page.items_mut() {
                *w = number[Ticket::new(*w)];
            }
        }
        self.pages.each_ref()
    }

    pub(super) fn release_pages(&mut self) {
        self.pages.iter_mut().for_each(Adjacency::release);
    }

    #[inline]
    pub(super) fn original(&self, v: Vertex) -> Vertex {
        if self.original.is_empty() { v } else { self.original[v] }
    }
}
