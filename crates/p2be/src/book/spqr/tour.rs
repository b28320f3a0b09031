//! The boundaries tree of the green graph, and its Eulerian tour that does not cross itself (section 3).
//!
//! The *boundary* of a connected plane graph is the walk around its outer face. Since arcs leave and arrive
//! in turn at each node, that is a directed cycle, and taking it away leaves components of the same kind,
//! whose boundaries are its *children*. The tour follows a boundary, and makes a detour through each child.

use super::green::{ARRIVING, GreenGraph, LEAVING};
use crate::graph::{Array, HalfEdge, NONE};

pub(super) struct Boundaries {
    /// The arc that follows each one on its boundary.
    next: Array<u32, u32>,
    /// For each child, an arc of its father and one of its own that arrive at a node where the two touch. A
    /// child may touch its father many times, but is entered only here.
    entrances: Vec<[u32; 2]>,
}

impl Boundaries {
    /// Peels the boundaries off, from the outside in. O(n).
    pub(super) fn of(green: &GreenGraph) -> Self {
        let mut remaining = green.around.clone();
        let mut boundaries = Self { next: Array::filled(remaining.count() / 2, NONE), entrances: Vec::new() };
        // The peeled arcs, each with the side on which its outer face lay. It changes at each level.
        let mut peeled = Array::default();
        boundaries.peel(0, 0, &mut remaining, &mut peeled);
        let mut done = 0;
        while done < peeled.count() {
            let (arc, outer_side) = peeled[done];
            let inner = green.around[HalfEdge::of(arc, ARRIVING)][1 - outer_side].edge();
            if boundaries.next[inner] == NONE {
                let last = boundaries.peel(inner, 1 - outer_side, &mut remaining, &mut peeled);
                boundaries.entrances.push([arc, last]);
            }
            done += 1;
        }
        boundaries
    }

    /// Traces the boundary that begins with `first`, removes it, and returns its last arc.
    fn peel(
        &mut self,
        first: u32,
        outer_side: usize,
        remaining: &mut Array<HalfEdge, [HalfEdge; 2]>,
        peeled: &mut Array<u32, (u32, usize)>,
    ) -> u32 {
        let start = peeled.count();
        let mut arc = first;
        loop {
            peeled.push((arc, outer_side));
            self.next[arc] = remaining[HalfEdge::of(arc, ARRIVING)][outer_side].edge();
            if self.next[arc] == first {
                break;
            }
            arc = self.next[arc];
        }
        for &(arc, _) in &peeled[start..peeled.count()] {
            for end in [LEAVING, ARRIVING] {
                let [before, after] = remaining[HalfEdge::of(arc, end)];
                remaining[before][1] = after;
                remaining[after][0] = before;
            }
        }
        arc
    }

    /// At each entrance, the father's arc goes on into the child, and the child's last arc into the father.
    /// They lie side by side around the node, so nothing is crossed.
    pub(super) fn into_tour(mut self) -> Tour {
        for [father, last] in self.entrances {
            self.next.swap(father, last);
        }
        Tour(self.next)
    }
}

/// The arc that follows each one.
pub(super) struct Tour(Array<u32, u32>);

impl Tour {
    /// The vertices in the order in which the tour passes them.
    pub(super) fn visit(&self) -> Vec<u32> {
        std::iter::successors(Some(0), |&arc| Some(self.0[arc]).filter(|&next| next != 0))
            .take(self.0.len())
            .collect()
    }
}
