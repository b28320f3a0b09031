//! The clauses of a window for disjunctiveness, and for the ties between skeletons. Any that would need an edge
//! without a strand is left to the window that gives it one.

use super::skeletons::Skeletons;
use super::strand::{Strand, Strands, on};
use crate::Page;
use crate::graph::{EdgeId, HalfEdge, VertexId};
use crate::linear::tuning::SHORT_ROTATION;
use crate::sat::Solver;
use crate::sat::literal::{FALSE, Literal, TRUE};

/// The work of looking at an edge outside the window.
pub(super) const SCAN_WORK: usize = 20;

pub(super) struct Encoder<'a> {
    pub(super) skeletons: &'a Skeletons,
    pub(super) strands: &'a Strands,
    pub(super) clauses: &'a mut Solver,
    /// How many edges have been looked at.
    pub(super) scanned: usize,
}

impl Encoder<'_> {
    pub(super) fn twin_strand(&self, edge: EdgeId) -> Option<Strand> {
        self.strands[self.skeletons.twin(edge)?]
    }

    /// Ties the two sides of a virtual edge together.
    pub(super) fn twins(&mut self, own: Strand, twin: Strand) {
        let is_flipped = self.clauses.consequence();
        for page in Page::BOTH {
            self.clauses.add(&[own.walls[page.index()], twin.walls[page.index()]]);
            for end in 0..2 {
                let [a, b] = own.ends[end].map(|colour| on(page, colour));
                let [c, d] = twin.ends[end].map(|colour| on(page, colour));
                self.clauses.add(&[a, b, c, d]);
                // Where both sides have both colours, the flip says whether they come in the same order.
                self.clauses.add(&[-a, b, -c, d, is_flipped]);
                self.clauses.add(&[-a, b, c, -d, -is_flipped]);
            }
        }
    }

    /// For a vertex outside bundles.
    pub(super) fn rotation(&mut self, vertex: VertexId) {
        let embedding = &self.skeletons.embedding;
        let mut colours = Vec::new();
        for half in embedding.around(self.skeletons.tree.skeletons.first(vertex)) {
            self.scanned += 1;
            let Some(strand) = &self.strands[half.edge()] else { continue };
            colours.extend(strand.ends[half.end()]);
            self.pass_colours(half, embedding.next[half]);
            self.pass_colours(embedding.next[half], half);
        }
        colours.dedup();
        self.disjunctive(&mut colours);
    }

    /// The twin of `half` has each colour of a neighbour. Since the edges of a colour stay together, and one of the
    /// twins has it in any case, that is each colour of any other edge at the vertex.
    #[inline]
    fn pass_colours(&mut self, half: HalfEdge, neighbour: HalfEdge) {
        let Some(twin) = self.twin_strand(half.edge()) else { return };
        let Some(strand) = &self.strands[neighbour.edge()] else { return };
        let [first, last] = strand.ends[neighbour.end()];
        for &colour in &[first, last][..1 + usize::from(first != last)] {
            for page in Page::BOTH {
                let [a, b] = twin.ends[half.end()].map(|colour| on(page, colour));
                self.clauses.add(&[-on(page, colour), a, b]);
            }
        }
    }

    /// If the colours alternate anywhere around a vertex, they do so from the first one on.
    fn disjunctive(&mut self, colours: &mut [Literal]) {
        let first_constant = colours.iter().position(|&colour| colour == TRUE || colour == FALSE);
        colours.rotate_left(first_constant.unwrap_or(0));
        for page in Page::BOTH {
            let has = |place: usize| on(page, colours[place]);
            if colours.len() < 4 || has(0) == FALSE {
                continue;
            }
            if colours.len() <= SHORT_ROTATION {
                for last in 3..colours.len() {
                    for third in 2..last {
                        for second in 1..third {
                            self.clauses.add(&[-has(0), has(second), -has(third), has(last)]);
                        }
                    }
                }
                continue;
            }
            let mut has_left = FALSE;
            let mut has_returned = FALSE;
            for place in 1..colours.len() {
                self.clauses.add(&[-has_returned, has(place)]);
                has_returned = self.clauses.or_both(has_returned, [has_left, has(place)]);
                has_left = self.clauses.or_both(has_left, [has(0), -has(place)]);
            }
        }
    }

    /// If `is_inner`, the face of `half` lies inside a cycle of this colour. A virtual edge must then show that
    /// colour to it, and the cycle goes on in the skeleton of its twin.
    pub(super) fn rim(&mut self, is_inner: Literal, half: HalfEdge, page: Page) {
        let (Some(own), Some(twin)) = (self.strands[half.edge()], self.twin_strand(half.edge())) else {
            return;
        };
        let [a, b] = own.facing(half).map(|colour| on(page, colour));
        for demand in [a, b, twin.walls[page.index()]] {
            self.clauses.add(&[-is_inner, demand]);
        }
    }
}
