//! The boundaries tree of the green graph, and its Eulerian tour that does not cross itself (section 3).
//!
//! The *boundary* of a connected plane graph is the walk around its outer face. Since arcs leave and arrive
//! in turn at each node, that is a directed cycle, and taking it away leaves components of the same kind,
//! whose boundaries are its *children*. The tour follows a boundary, and makes a detour through each child.

use super::green::{GreenGraph, HalfArc};
use crate::Vertex;
use crate::graph::{Array, Idx, VertexId};

pub(super) struct Boundaries {
    /// The arc that follows each one on its boundary.
    pub(super) next: Array<VertexId, VertexId>,
    /// For each child, an arc of its father and one of its own that arrive at a node where the two touch. A
    /// child may touch its father many times, but is entered only here.
    pub(super) entrances: Vec<[VertexId; 2]>,
}

impl Boundaries {
    /// Peels the boundaries off, from the outside in. O(n).
    pub(super) fn of(green: &GreenGraph) -> Self {
        let mut remaining = green.around.clone();
        let mut boundaries =
            Self { next: Array::filled(remaining.count() / 2, VertexId::NONE), entrances: Vec::new() };
        // The peeled arcs, each with the side on which its outer face lay. It changes at each level.
        let mut peeled = Vec::new();
        boundaries.peel(VertexId::FIRST, 0, &mut remaining, &mut peeled);
        let mut done = 0;
        while done < peeled.len() {
            let (arc, outer_side) = peeled[done];
            let inner = green.around[HalfArc::arriving(arc)][1 - outer_side].arc();
            if boundaries.next[inner] == VertexId::NONE {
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
        first: VertexId,
        outer_side: usize,
        remaining: &mut Array<HalfArc, [HalfArc; 2]>,
        peeled: &mut Vec<(VertexId, usize)>,
    ) -> VertexId {
        let start = peeled.len();
        let mut arc = first;
        loop {
            peeled.push((arc, outer_side));
            self.next[arc] = remaining[HalfArc::arriving(arc)][outer_side].arc();
            if self.next[arc] == first {
                break;
            }
            arc = self.next[arc];
        }
        for &(arc, _) in &peeled[start..] {
            for half in [HalfArc::leaving(arc), HalfArc::arriving(arc)] {
                let [before, after] = remaining[half];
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
pub(super) struct Tour(Array<VertexId, VertexId>);

impl Tour {
    /// The vertices in the order in which the tour passes them.
    pub(super) fn visit(&self) -> Vec<Vertex> {
        std::iter::successors(Some(VertexId::FIRST), |&arc| {
            Some(self.0[arc]).filter(|&next| next != VertexId::FIRST)
        })
        .take(self.0.len())
        .map(VertexId::get)
        .collect()
    }
}
