//! Choosing the edges of a window, by a search from corner to corner.

use super::colouring::Colouring;
use super::skeletons::Skeletons;
use crate::graph::{Array, EdgeId, HalfEdge, VertexId};
use crate::sat::literal::TRUE;

/// Some edges, each virtual one with its twin, that hang together.
pub(super) struct Ball {
    pub(super) edges: Vec<EdgeId>,
    is_in: Array<EdgeId, bool>,
    /// Whether the gates of a vertex are in.
    has_gates: Array<VertexId, bool>,
}

impl Ball {
    pub(super) fn empty(skeletons: &Skeletons) -> Self {
        Self {
            edges: Vec::new(),
            is_in: Array::filled(skeletons.edge_count(), false),
            has_gates: Array::filled(skeletons.tree.original.count(), false),
        }
    }

    pub(super) fn restart(&mut self, skeletons: &Skeletons, centre: EdgeId) {
        for edge in self.edges.drain(..) {
            self.is_in[edge] = false;
            for end in skeletons.tree.skeletons.ends(edge) {
                self.has_gates[end] = false;
            }
        }
        self.add(skeletons, centre);
    }

    /// Adds the nearest edges that it `admits`, until there are about `size`.
    pub(super) fn grow(&mut self, skeletons: &Skeletons, size: usize, admits: impl Fn(EdgeId) -> bool) {
        let mut done = 0;
        while done < self.edges.len() && self.edges.len() < size {
            for edge in skeletons.beside(self.edges[done]) {
                if admits(edge) {
                    self.add(skeletons, edge);
                }
            }
            done += 1;
        }
    }

    /// Adds the *gates* of its vertices, until there are about `size` edges: those at which the colour changes, and
    /// the walls of a bundle. At a vertex of high degree they bind the ball from afar.
    pub(super) fn add_gates(&mut self, Colouring { skeletons, strands, .. }: &Colouring, size: usize) {
        let graph = &skeletons.tree.skeletons;
        let colours = |half: HalfEdge| strands[half.edge()].map(|strand| strand.ends[half.end()]);
        let is_gate = |half: &HalfEdge| match (colours(*half), colours(skeletons.embedding.next[*half])) {
            (Some([first, last]), _) if first != last => true,
            _ if skeletons.is_in_bundle(half.edge()) => {
                strands[half.edge()].is_some_and(|strand| strand.walls.contains(&TRUE))
            }
            (Some([_, last]), Some([next, _])) => last != next,
            _ => false,
        };
        let mut done = 0;
        while done < self.edges.len() && self.edges.len() < size {
            for vertex in graph.ends(self.edges[done]) {
                if !std::mem::replace(&mut self.has_gates[vertex], true) {
                    graph.leaving(vertex).filter(is_gate).for_each(|half| self.add(skeletons, half.edge()));
                }
            }
            done += 1;
        }
    }

    fn add(&mut self, skeletons: &Skeletons, edge: EdgeId) {
        for side in std::iter::once(edge).chain(skeletons.twin(edge)) {
            if !std::mem::replace(&mut self.is_in[side], true) {
                self.edges.push(side);
            }
        }
    }
}
