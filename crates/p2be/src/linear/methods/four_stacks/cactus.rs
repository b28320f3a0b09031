//! The vertices next to the sides of a face, found in one walk around it.

use std::ops::Range;

use super::plane::Plane;
use crate::graph::{Array, HalfEdge, Idx, VertexId};
use crate::linear::methods::spine::Spine;

/// A binding edge: one from a corner of the face to the cactus.
pub(super) struct Binding {
    /// Its corner, by the number of sides before it.
    pub(super) corner: usize,
    pub(super) half: HalfEdge,
}

/// A cycle of the cactus or a bridge; or the first vertex, which is the root.
pub(super) struct Block {
    /// Its vertex nearest to the root, which is a member of its parent.
    pub(super) leader: VertexId,
    /// The others, in the order of the walk.
    pub(super) members: Range<usize>,
    /// From the leader to the first of those, and to the last.
    pub(super) arms: [HalfEdge; 2],
    /// The first and the last corner that see it, or anything that hangs from it.
    pub(super) corners: [usize; 2],
}

#[derive(Clone, Copy)]
pub(super) struct Member {
    pub(super) vertex: VertexId,
    /// The first and the last corner that see it.
    pub(super) corners: [usize; 2],
    /// The half-edge by which the walk first came.
    entry: HalfEdge,
}

#[derive(Default)]
pub(super) struct Cactus {
    /// The sides but for the closing one, in order.
    pub(super) sides: Vec<HalfEdge>,
    pub(super) bindings: Vec<Binding>,
    /// Each comes after all that hang from it.
    pub(super) blocks: Vec<Block>,
    pub(super) members: Vec<Member>,
    /// The block of which a vertex is a member. While the walk may come back to it, [`OPEN`].
    block_of: Array<VertexId, u32>,
    open: Vec<Member>,
}

const OPEN: u32 = u32::NONE - 1;

impl Cactus {
    pub(super) fn new(vertex_count: u32) -> Self {
        Self { block_of: Array::filled(vertex_count, u32::NONE), ..Self::default() }
    }

    pub(super) fn block_of(&self, vertex: VertexId) -> Option<usize> {
        Some(self.block_of[vertex.some()?] as usize)
    }

    /// Walks around the face that `closing` has on the side of this `sense`.
    pub(super) fn survey(&mut self, plane: &Plane, spine: &Spine, closing: HalfEdge, sense: bool) {
        self.sides.clear();
        self.bindings.clear();
        self.blocks.clear();
        self.members.clear();
        let mut half = plane.turn(closing, sense);
        while half != closing.twin() {
            if spine.has(plane.graph.head(half)) {
                self.sides.push(half);
                half = half.twin();
            } else {
                let step = self.bindings.last().map(|last| plane.turn(last.half.twin(), !sense));
                self.meet(plane.graph.head(half), step.unwrap_or_default());
                self.bindings.push(Binding { corner: self.sides.len(), half });
            }
            half = plane.turn(half, sense);
        }
        if !self.open.is_empty() {
            self.close(0, VertexId::NONE, HalfEdge::NONE);
        }
    }

    /// `step` leads here, unless the walk was here already.
    fn meet(&mut self, vertex: VertexId, step: HalfEdge) {
        let corner = self.sides.len();
        if std::mem::replace(&mut self.block_of[vertex], OPEN) != OPEN {
            self.open.push(Member { vertex, corners: [corner; 2], entry: step });
            return;
        }
        let place = self.open.iter().rposition(|member| member.vertex == vertex).expect("it is open");
        self.open[place].corners[1] = corner;
        if place + 1 < self.open.len() {
            self.close(place + 1, vertex, step.twin());
        }
    }

    /// Makes a block of the open vertices from `first` on.
    fn close(&mut self, first: usize, leader: VertexId, last_arm: HalfEdge) {
        let start = self.members.len();
        self.members.extend(self.open.drain(first..));
        let own = &self.members[start..];
        for member in own {
            self.block_of[member.vertex] = self.blocks.len() as u32;
        }
        self.blocks.push(Block {
            leader,
            members: start..self.members.len(),
            arms: [own[0].entry, last_arm],
            corners: [own[0].corners[0], own[own.len() - 1].corners[1]],
        });
    }
}
