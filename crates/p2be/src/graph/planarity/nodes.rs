//! The vertices and roots on the outer faces of the bicomps.
//!
//! Only they have a node. Its slot is used again once both are gone from there, so that most graphs need far
//! fewer nodes than they have vertices, and those stay in the cache.

use std::hint::select_unpredictable;
use std::ops::{Index, IndexMut};

use super::search::Depth;
use crate::graph::{Array, HalfEdge, Idx, VertexId, index_types};

index_types! {
    pub(super) struct Slot;
}

/// One of the two sides by which the outer face meets a vertex or a root.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Port(u32);

impl Port {
    pub(super) fn of_vertex(v: Slot, side: usize) -> Self {
        Self(v.get() << 2 | side as u32)
    }

    /// A port of the root whose bicomp begins with the tree edge down to `child`.
    pub(super) fn of_root(child: Slot, side: usize) -> Self {
        Self(child.get() << 2 | 2 | side as u32)
    }

    pub(super) fn node(self) -> Slot {
        Slot::new(self.0 >> 2)
    }

    pub(super) fn is_root(self) -> bool {
        self.0 & 2 != 0
    }

    pub(super) fn side(self) -> usize {
        (self.0 & 1) as usize
    }

    pub(super) fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// A vertex together with the root above it, in one cache line.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(super) struct Node {
    /// Where the outer face leads from each port. Vertices that are no longer active may be skipped.
    across: [Port; 4],
    pub(super) vertex: VertexId,
    pub(super) ring: HalfEdge,
    /// None once the root is merged into the parent, or its bicomp is a whole block.
    pub(super) root_ring: HalfEdge,
    /// None until the parent is finished.
    pub(super) parent: Slot,
    pub(super) lowpoint: Depth,
    /// How many back edges and unmerged children lead from the vertex to above the current one.
    pub(super) ways_up: u32,
    /// The list of the back edges from the vertex to the current one.
    pub(super) waiting: HalfEdge,
    /// The depth of the current vertex, if a walk up has passed here.
    pub(super) visited: Depth,
    /// The last of a circular list of the children whose bicomps are pertinent, and the link of that list.
    pub(super) last_pertinent: Slot,
    pub(super) next_pertinent: Slot,
    /// How many of the vertex and the root are still on an outer face.
    tenants: u8,
    next_vacant: Slot,
}

const _: () = assert!(size_of::<Node>() == 64);

impl Node {
    #[inline]
    pub(super) fn is_pertinent(&self) -> bool {
        (self.waiting != HalfEdge::NONE) | (self.last_pertinent != Slot::NONE)
    }

    #[inline]
    pub(super) fn is_external(&self) -> bool {
        self.ways_up > 0
    }
}

#[derive(Default)]
pub(super) struct Nodes {
    nodes: Array<Slot, Node>,
    /// The slot that each finished vertex got. Another may have it by now.
    slots: Array<VertexId, Slot>,
    vacant: Slot,
}

impl Nodes {
    pub(super) fn reset(&mut self, vertex_count: u32) {
        // What is reserved and never used takes no memory.
        self.nodes.restart(vertex_count);
        self.slots.reset(vertex_count, Slot::NONE);
        self.vacant = Slot::NONE;
    }

    pub(super) fn release(&mut self) {
        self.nodes.release();
        self.slots.release();
    }

    /// Makes the tree edge `down` to `vertex` a bicomp of its own.
    #[inline]
    pub(super) fn add(&mut self, vertex: VertexId, down: HalfEdge, lowpoint: Depth, ways_up: u32) -> Slot {
        let v = self.vacant.some().unwrap_or(self.nodes.end());
        let node = Node {
            across: [Port::of_root(v, 1), Port::of_root(v, 0), Port::of_vertex(v, 1), Port::of_vertex(v, 0)],
            vertex,
            ring: down.twin(),
            root_ring: down,
            parent: Slot::NONE,
            lowpoint,
            ways_up,
            waiting: HalfEdge::NONE,
            visited: Depth::NONE,
            last_pertinent: Slot::NONE,
            next_pertinent: Slot::NONE,
            tenants: 2,
            next_vacant: Slot::NONE,
        };
        if self.vacant == Slot::NONE {
            self.nodes.push(node);
        } else {
            self.vacant = std::mem::replace(&mut self.nodes[v], node).next_vacant;
        }
        self.slots[vertex] = v;
        v
    }

    /// Records that the vertex or the root of a node has left the outer faces. Until the next is added, the
    /// node stays as it is.
    #[inline]
    pub(super) fn vacate(&mut self, slot: Slot) {
        let node = &mut self.nodes[slot];
        node.tenants -= 1;
        node.next_vacant = self.vacant;
        self.vacant = select_unpredictable(node.tenants == 0, slot, self.vacant);
    }

    /// The slot of a finished vertex that is still active.
    #[inline]
    pub(super) fn slot(&self, vertex: VertexId) -> Slot {
        self.slots[vertex]
    }

    #[inline]
    pub(super) fn prefetch_slot(&self, vertex: VertexId) {
        self.slots.prefetch(vertex);
    }

    /// Starts loading a node into the cache. The slot may be none.
    #[inline]
    pub(super) fn prefetch(&self, slot: Slot) {
        self.nodes.prefetch(slot);
    }

    /// The node of any vertex, if it still has one.
    pub(super) fn find(&self, vertex: VertexId) -> Option<&Node> {
        let slot = self.slots[vertex].some()?;
        Some(&self.nodes[slot]).filter(|node| node.vertex == vertex)
    }

    #[inline]
    pub(super) fn across(&self, port: Port) -> Port {
        self.nodes[port.node()].across[(port.0 & 3) as usize]
    }

    /// Makes two ports neighbours on the outer face.
    #[inline]
    pub(super) fn connect(&mut self, a: Port, b: Port) {
        self.nodes[a.node()].across[(a.0 & 3) as usize] = b;
        self.nodes[b.node()].across[(b.0 & 3) as usize] = a;
    }
}

impl Index<Slot> for Nodes {
    type Output = Node;

    #[inline]
    fn index(&self, slot: Slot) -> &Node {
        &self.nodes[slot]
    }
}

impl IndexMut<Slot> for Nodes {
    #[inline]
    fn index_mut(&mut self, slot: Slot) -> &mut Node {
        &mut self.nodes[slot]
    }
}
