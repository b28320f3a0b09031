//! Edge addition: the walks up that mark what is pertinent, and the walks down that embed it.

use super::nodes::{Nodes, Port, Slot};
use super::rings::Rings;
use super::search::{Depth, Event, Visit};
use crate::graph::{Array, Buffer, Embedding, Graph, HalfEdge, Idx, VertexId};

/// How many events ahead the cache is filled.
const LOOKAHEAD: usize = 12;

/// The embedding of the finished vertices.
#[derive(Default)]
pub(super) struct Bicomps {
    pub(super) nodes: Nodes,
    pub(super) rings: Rings,
    /// Whether the bicomp of each vertex's root was mirrored when it was merged; and after
    /// [`Self::orient`], whether the vertex stands mirrored.
    pub(super) mirrored: Array<VertexId, bool>,
    /// The finished vertices whose parents are not, with their depths.
    orphans: Buffer<(Slot, Depth)>,
    /// The bicomps that a walk down has entered: where it met the parent, and where it left the root.
    entered: Buffer<[Port; 2]>,
    /// For each whole block, the ring of its root and another ring at that cut vertex.
    hanging: Buffer<[HalfEdge; 2]>,
}

/// The state in which the back edges to `vertex` could not all be embedded.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NotPlanar {
    pub(super) vertex: VertexId,
    pub(super) depth: Depth,
    /// The child whose root is that of the bicomp in which the walk down was blocked, unless that root is a
    /// copy of `vertex`.
    pub(super) blocked: Option<VertexId>,
}

/// The child whose bicomp has no way to its pertinent vertices.
struct Blocked(Slot);

impl Bicomps {
    pub(super) fn reset(&mut self, graph: &Graph) {
        self.nodes.reset(graph.vertex_count());
        self.rings.reset(graph.edge_count());
        self.mirrored.reset(graph.vertex_count(), false);
        self.orphans.clear();
        self.hanging.clear();
    }

    pub(super) fn release(&mut self) {
        self.nodes.release();
        self.rings.release();
        self.mirrored.release();
        self.orphans.release();
        self.hanging.release();
    }

    pub(super) fn follow(&mut self, events: &[Event]) -> Result<(), NotPlanar> {
        for (index, event) in events.iter().enumerate() {
            if let Some(coming) = events.get(index + LOOKAHEAD) {
                self.nodes.prefetch_slot(coming.vertex());
                self.rings.prefetch(coming.edge());
            }
            if let Some(nearer) = events.get(index + LOOKAHEAD / 2) {
                self.nodes.prefetch(self.nodes.slot(nearer.vertex()));
            }
            match *event {
                Event::BackEdge { down, lower, depth } => {
                    let w = self.nodes.slot(lower);
                    self.nodes[w].ways_up -= 1;
                    self.rings.enlist(&mut self.nodes[w].waiting, down.twin());
                    self.walk_up(w, depth);
                }
                Event::Finished { vertex, depth, visit } => self.add_vertex(vertex, depth, visit)?,
            }
        }
        Ok(())
    }

    /// Finds the vertices that stand mirrored. `tree` has the tree edges from the bottom up.
    pub(super) fn orient(&mut self, graph: &Graph, tree: &[HalfEdge]) {
        for &down in tree.iter().rev() {
            let above = self.mirrored[graph.tail(down)];
            self.mirrored[graph.head(down)] ^= above;
        }
    }

    /// Joins the blocks, and turns the rings, once they are oriented, into the embedding.
    pub(super) fn finish(&mut self, graph: &Graph, embedding: &mut Embedding) {
        for &[root_ring, mut ring] in self.hanging.iter() {
            self.rings.join(&mut ring, root_ring, 0);
        }
        for (v, &mirrored) in self.mirrored.entries() {
            if mirrored {
                self.rings.reverse(graph.first(v));
            }
        }
        self.rings.hand_over(embedding);
    }

    /// Embeds all back edges that come up to `vertex`. The walks up have been made.
    #[inline]
    fn add_vertex(&mut self, vertex: VertexId, depth: Depth, visit: Visit) -> Result<(), NotPlanar> {
        let mut own_ring = HalfEdge::NONE;
        let mut v = Slot::NONE;
        if visit.down != HalfEdge::NONE {
            own_ring = visit.down.twin();
            v = self.nodes.add(vertex, visit.down, visit.lowpoint, visit.edges_up - 1);
        }
        let mut missing = visit.back_edges_down;
        while let Some((child, _)) = self.orphans.pop_if(|(_, below)| *below > depth) {
            self.nodes[child].parent = v;
            missing -= self.walk_down(child, depth).map_err(|Blocked(child)| NotPlanar {
                vertex,
                depth,
                blocked: Some(self.nodes[child].vertex),
            })?;
            if self.nodes[child].lowpoint < depth {
                self.nodes[v].ways_up += 1;
                continue;
            }
            let root_ring = self.take_root(child);
            if own_ring == HalfEdge::NONE {
                own_ring = root_ring;
            } else {
                self.hanging.push([root_ring, own_ring]);
            }
        }
        if v != Slot::NONE {
            self.orphans.push((v, depth));
        }
        if missing == 0 { Ok(()) } else { Err(NotPlanar { vertex, depth, blocked: None }) }
    }

    /// Records the bicomps between `w` and its ancestor at `depth` as pertinent. Each outer face is walked in
    /// both directions at once, so that the cost is that of the shorter way, which a new edge is about to enclose.
    #[inline]
    fn walk_up(&mut self, w: Slot, depth: Depth) {
        let mut ports = [0, 1].map(|side| Port::of_vertex(w, side));
        while ports.iter().all(|port| self.nodes[port.node()].visited != depth) {
            for port in &mut ports {
                self.nodes[port.node()].visited = depth;
                *port = self.nodes.across(*port).opposite();
            }
            let Some(root) = ports.iter().find(|port| port.is_root()) else { continue };
            let child = &self.nodes[root.node()];
            let parent = child.parent;
            if parent == Slot::NONE || child.next_pertinent != Slot::NONE {
                return;
            }
            self.push_pertinent(root.node(), parent, depth);
            ports = [0, 1].map(|side| Port::of_vertex(parent, side));
        }
    }

    /// Lists the bicomp of `child` at its parent. Externally active bicomps go last, since a walk down cannot
    /// come back from one.
    #[inline]
    fn push_pertinent(&mut self, child: Slot, parent: Slot, depth: Depth) {
        let last = self.nodes[parent].last_pertinent;
        self.nodes[child].next_pertinent = if last == Slot::NONE {
            child
        } else {
            std::mem::replace(&mut self.nodes[last].next_pertinent, child)
        };
        let is_external = self.nodes[child].lowpoint < depth;
        if last == Slot::NONE || is_external {
            self.nodes[parent].last_pertinent = child;
        }
        self.nodes[parent].ways_up -= u32::from(!is_external);
    }

    #[inline]
    fn pop_pertinent(&mut self, parent: Slot) -> Slot {
        let last = self.nodes[parent].last_pertinent;
        let first = self.nodes[last].next_pertinent;
        let second = std::mem::replace(&mut self.nodes[first].next_pertinent, Slot::NONE);
        if first == last {
            self.nodes[parent].last_pertinent = Slot::NONE;
        } else {
            self.nodes[last].next_pertinent = second;
        }
        first
    }

    /// Walks the outer face from the root above `child` in both directions, embedding back edges until an
    /// externally active vertex stops it. Returns how many it embedded.
    #[inline]
    fn walk_down(&mut self, child: Slot, depth: Depth) -> Result<u32, Blocked> {
        let mut embedded = 0;
        self.entered.clear();
        for side in 0..2 {
            let root = Port::of_root(child, side);
            let mut at = self.nodes.across(root);
            loop {
                if at.is_root() {
                    return Ok(embedded);
                }
                let w = at.node();
                if self.nodes[w].waiting != HalfEdge::NONE {
                    while let Some([parent, exit]) = self.entered.pop() {
                        self.merge(parent, exit, depth);
                    }
                    embedded += self.add_waiting_edges(root, at);
                }
                if self.nodes[w].last_pertinent != Slot::NONE {
                    let first = self.nodes[self.nodes[w].last_pertinent].next_pertinent;
                    // At a hub the list is long, and scattered.
                    self.nodes.prefetch(self.nodes[first].next_pertinent);
                    let exit = self.choose_exit(first)?;
                    self.entered.push([at, exit]);
                    at = self.nodes.across(exit);
                } else if self.nodes[w].is_external() {
                    // Skip the inactive vertices from now on, so that no walk pays for them again.
                    self.nodes.connect(root, at);
                    break;
                } else {
                    at = self.nodes.across(at.opposite());
                    self.nodes.vacate(w);
                }
            }
        }
        Ok(embedded)
    }

    /// The side by which to enter a pertinent bicomp: towards a pertinent vertex, and if possible one that
    /// will not stop the walk.
    #[inline]
    fn choose_exit(&self, child: Slot) -> Result<Port, Blocked> {
        let x = &self.nodes[self.nodes.across(Port::of_root(child, 0)).node()];
        let y = &self.nodes[self.nodes.across(Port::of_root(child, 1)).node()];
        let prefers_y = !x.is_pertinent() | y.is_pertinent() & x.is_external();
        if x.is_pertinent() | y.is_pertinent() {
            Ok(Port::of_root(child, usize::from(prefers_y)))
        } else {
            Err(Blocked(child))
        }
    }

    /// Merges a root into its parent, mirrored if need be so that the side walked along ends up inside.
    /// Only the root's ring is reversed now; [`Self::orient`] sees to the rest of the bicomp.
    #[inline]
    fn merge(&mut self, parent: Port, exit: Port, depth: Depth) {
        let child = self.pop_pertinent(parent.node());
        self.nodes.connect(parent, self.nodes.across(exit.opposite()));
        self.nodes[parent.node()].ways_up -= u32::from(self.nodes[child].lowpoint < depth);
        let mut ring = self.take_root(child);
        if parent.side() == exit.side() {
            ring = self.rings.reverse(ring);
            self.mirrored[self.nodes[child].vertex] = true;
        }
        self.rings.join(&mut self.nodes[parent.node()].ring, ring, parent.side());
    }

    #[inline]
    fn add_waiting_edges(&mut self, root: Port, at: Port) -> u32 {
        let mut up = std::mem::take(&mut self.nodes[at.node()].waiting);
        let mut added = 0;
        while up != HalfEdge::NONE {
            let rest = self.rings.next(up);
            self.rings.insert(&mut self.nodes[at.node()].ring, up, at.side());
            self.rings.insert(&mut self.nodes[root.node()].root_ring, up.twin(), root.side());
            added += 1;
            up = rest;
        }
        self.nodes.connect(root, at);
        added
    }

    /// Does away with the root above `child`, and returns its ring.
    #[inline]
    fn take_root(&mut self, child: Slot) -> HalfEdge {
        self.nodes.vacate(child);
        std::mem::take(&mut self.nodes[child].root_ring)
    }
}
