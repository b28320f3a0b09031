//! A cycle that is on the spine, and the colours that its inside may use.

use super::plane::Plane;
use crate::graph::{HalfEdge, Idx, VertexId};

/// A page, from 0 to 3.
pub(super) type Colour = u8;

pub(super) struct Cycle {
    /// In their order on the spine. The first is the *leader*, which may lie far off. Between the others lies
    /// nothing, except in the *gap* after the `centre`.
    pub(super) vertices: Vec<VertexId>,
    pub(super) is_rightwards: bool,
    pub(super) centre: u32,
    /// From the leader to the last vertex. Turning in this `sense` leads inside.
    pub(super) closing: HalfEdge,
    pub(super) sense: bool,
    /// The only colour for the leader's edges. It may be used anywhere, as may [`Self::spare`].
    pub(super) own: Colour,
    /// A further colour for edges up to the centre, and one for those beyond the gap.
    pub(super) zones: [Colour; 2],
}

impl Cycle {
    /// A face.
    pub(super) fn outermost(plane: &Plane) -> Self {
        let closing = HalfEdge::FIRST;
        let graph = &plane.graph;
        let vertices = vec![graph.tail(closing), graph.head(plane.turn(closing, false)), graph.head(closing)];
        Self { vertices, is_rightwards: true, centre: 2, closing, sense: true, own: 0, zones: [1, 2] }
    }

    pub(super) fn spare(&self) -> Colour {
        self.own ^ self.zones[0] ^ self.zones[1]
    }

    /// Of the two colours that may be used anywhere, the one that this is not.
    pub(super) fn other(&self, colour: Colour) -> Colour {
        if colour == self.spare() { self.own } else { self.spare() }
    }

    /// The colour for short edges at the vertex in this place.
    pub(super) fn local(&self, place: u32) -> Colour {
        if place == 0 { self.own } else { self.zones[usize::from(place > self.centre)] }
    }

    pub(super) fn spans_gap(&self, [near, far]: [u32; 2]) -> bool {
        near <= self.centre && self.centre < far
    }
}
