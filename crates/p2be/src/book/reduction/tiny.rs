//! Instances of up to eight vertices, as a census has them by the million, on bit masks.
//!
//! The vertices are placed from left to right. A placed vertex is *open* on a page while it has unplaced
//! neighbours there. The edges of the next vertex pass over all open vertices to the right of its leftmost
//! neighbour, so it must close those. That ends most attempts after a step or two, and the whole search takes a
//! fraction of the time that setting up the gadget would.

use crate::Vertex;
use crate::graph::{SmallGraph, VertexSet, members};

/// The unplaced neighbours of each open vertex of a page, a byte for each. The rightmost is the lowest byte.
#[derive(Clone, Copy)]
struct Open(u64);

impl Open {
    /// The vertices that some open vertex waits for.
    fn awaited(self) -> VertexSet {
        let halves = self.0 | self.0 >> 32;
        let quarters = halves | halves >> 16;
        (quarters | quarters >> 8) as VertexSet
    }

    /// The vertices that cannot come next, since an edge to them would pass over the rightmost open vertex.
    fn barred(self) -> VertexSet {
        let rightmost = self.0 as VertexSet;
        let closing = if has_two(rightmost) { 0 } else { rightmost };
        Self(self.0 >> 8).awaited() & !closing
    }

    /// Places `v`, whose unplaced neighbours are `later`, unless that leads to a crossing.
    #[inline]
    fn place(self, v: usize, later: VertexSet) -> Option<Self> {
        let waiting_for_v = self.0 & u64::from_ne_bytes([1 << v; 8]);
        let others = self.0 ^ waiting_for_v;
        let closed_bits = others.trailing_zeros() / 8 % 8 * 8;
        let still_open = Self(others >> closed_bits);
        let passes_over = (others != 0) & (waiting_for_v >> closed_bits > 0xff);
        // Two edges from `v` and two from further left to the same two vertices cross, whichever comes first.
        let is_doomed = has_two(still_open.awaited() & later);
        let open = if later == 0 { still_open } else { Self(still_open.0 << 8 | u64::from(later)) };
        (!passes_over & !is_doomed).then_some(open)
    }
}

fn has_two(set: VertexSet) -> bool {
    set & set.wrapping_sub(1) != 0
}

/// A crossing-free order of the first `vertex_count` vertices, if there is one.
pub(crate) fn solve(vertex_count: usize, pages: &[SmallGraph; 2]) -> Option<Vec<Vertex>> {
    let [red, blue] = pages.each_ref().map(|page| u64::from_ne_bytes(page.neighbours));
    let joined_pairs = (red | blue).count_ones() as usize / 2;
    if vertex_count > 2 && joined_pairs > 3 * vertex_count - 6 {
        return None;
    }
    // The spine can be turned, so vertex 0 comes first.
    let unplaced = ((1_u32 << vertex_count) - 1) as VertexSet & !1;
    let open = pages.each_ref().map(|page| Open(page.neighbours[0].into()));
    let mut search = Search { pages, order: [0; SmallGraph::MOST_VERTICES] };
    search.complete(1, unplaced, open).then(|| search.order[..vertex_count].to_vec())
}

struct Search<'a> {
    pages: &'a [SmallGraph; 2],
    order: [Vertex; SmallGraph::MOST_VERTICES],
}

impl Search<'_> {
    /// Tries to fill the order from `place` on. It recurses once for each vertex.
    fn complete(&mut self, place: usize, unplaced: VertexSet, [red, blue]: [Open; 2]) -> bool {
        for v in members(unplaced & !red.barred() & !blue.barred()) {
            let rest = unplaced & !(1 << v);
            let red = red.place(v, self.pages[0].neighbours[v] & rest);
            let blue = blue.place(v, self.pages[1].neighbours[v] & rest);
            if let (Some(red), Some(blue)) = (red, blue)
                && self.complete(place + 1, rest, [red, blue])
            {
                self.order[place] = v as Vertex;
                return true;
            }
        }
        unplaced == 0
    }
}
