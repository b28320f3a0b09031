//! Renumbering, so that vertices that are near in the graph are near in memory.
//!
//! A depth-first search cannot know where it goes next, and pays for each cache miss in full. A
//! breadth-first search can overlap them, but scatters each neighbourhood over many levels. This search takes
//! vertices from a stack, a group at a time, which gives the locality of the one and the overlap of the other.
//! One such pass makes all later passes cheap.

use crate::graph::{Adjacency, Array, Buffer, places};
use crate::parallel::{ThreadLimit, join};
use crate::{Instance, Page, Vertex};

/// Smaller instances fit the cache as they are.
const WORTHWHILE: usize = 20_000;

/// How many vertices leave the stack together.
const GROUP: usize = 16;

#[derive(Default)]
pub(super) struct Renumbering {
    /// The original name of each vertex. Empty if the names were kept.
    original: Array<Vertex, Vertex>,
    pages: [Adjacency; 2],
}

impl Instance {
    fn needs_renumbering(&self) -> bool {
        self.vertex_count() >= WORTHWHILE && !self.is_local
    }

    /// A copy under new numbers, and the original of each vertex; unless the instance has nothing to gain.
    pub(crate) fn renumbered(&self, threads: ThreadLimit) -> Option<(Self, Array<Vertex, Vertex>)> {
        self.needs_renumbering().then(|| {
            let mut renumbering = Renumbering::default();
            renumbering.apply(self, threads);
            (Self::from_lists(renumbering.pages), renumbering.original)
        })
    }
}

impl Renumbering {
    /// The pages of `instance` under the new numbers.
    pub(super) fn apply<'a>(
        &'a mut self,
        instance: &'a Instance,
        threads: ThreadLimit,
    ) -> [&'a Adjacency; 2] {
        let given = Page::BOTH.map(|page| instance.page(page));
        self.original.clear();
        if !instance.needs_renumbering() {
            return given;
        }
        self.search(given);
        let number = places(&self.original);
        join(threads, self.pages.each_mut(), |page| {
            for w in page.items_mut() {
                *w = number[*w as usize];
            }
        });
        self.pages.each_ref()
    }

    /// Lists the vertices and their neighbours in the new order, but under their old numbers.
    fn search(&mut self, given: [&Adjacency; 2]) {
        let n = given[0].count();
        self.original.restart(n);
        for (page, given) in self.pages.iter_mut().zip(given) {
            page.restart(n, given.items().count());
        }
        let mut seen = Seen(vec![0; n.div_ceil(u64::BITS) as usize]);
        let mut stack = Buffer::default();
        for root in 0..n {
            stack.push_if(seen.insert(root), root);
            while !stack.is_empty() {
                let first = self.original.end();
                let staying = stack.len().saturating_sub(GROUP);
                for v in stack.drain(staying..).rev() {
                    self.original.push(v);
                    given.iter().for_each(|page| page.prefetch_items(v));
                }
                for (page, given) in self.pages.iter_mut().zip(given) {
                    let copied = page.items().end();
                    for &v in &self.original[first..self.original.end()] {
                        page.add_copy(given, given.range(v));
                    }
                    for &w in &page.items()[copied..page.items().end()] {
                        stack.push_if(seen.insert(w), w);
                    }
                }
            }
        }
    }

    pub(super) fn release_pages(&mut self) {
        self.pages.iter_mut().for_each(Adjacency::release);
    }

    #[inline]
    pub(super) fn original(&self, v: Vertex) -> Vertex {
        if self.original.is_empty() { v } else { self.original[v] }
    }
}

/// A bit for each vertex, which fits the cache where a number would not.
struct Seen(Vec<u64>);

impl Seen {
    /// Returns whether the vertex is new.
    #[inline]
    fn insert(&mut self, v: Vertex) -> bool {
        let word = &mut self.0[(v / u64::BITS) as usize];
        let bit = 1 << (v % u64::BITS);
        let is_new = *word & bit == 0;
        *word |= bit;
        is_new
    }
}
