//! One step of edge addition: the walks up that mark what is pertinent, and the walks down that embed it.

use super::{NotPlanar, Planarity, Port};
use crate::graph::{HalfEdge, Idx, Preorder};

impl Planarity {
    /// Embeds all back edges that come up to `v`.
    #[inline]
    pub(super) fn embed_back_edges(&mut self, v: Preorder) -> Result<(), NotPlanar> {
        let mut up = std::mem::take(&mut self.nodes[v].waiting);
        if up == HalfEdge::NONE {
            return Ok(());
        }
        self.lower_ends.clear();
        while up != HalfEdge::NONE {
            let (rest, w) = self.rings.delist(up);
            self.rings.enlist(&mut self.nodes[w].waiting, up, w);
            self.lower_ends.push(w);
            self.walk_up(w, v);
            up = rest;
        }
        let mut missing = self.lower_ends.count();
        while self.nodes[v].last_pertinent != Preorder::NONE {
            let child = self.pop_pertinent(v);
            missing -= self.walk_down(child, v)?;
        }
        if missing == 0 { Ok(()) } else { Err(self.blocked_at_top(v)) }
    }

    /// Records the bicomps between `w` and `v` as pertinent. Each outer face is walked in both directions
    /// at once, so that the cost is that of the shorter way, which a new edge is about to enclose.
    #[inline]
    fn walk_up(&mut self, w: Preorder, v: Preorder) {
        let mut ports = [0, 1].map(|side| Port::of_vertex(w, side));
        while ports.iter().all(|port| self.nodes[port.node()].visited != v) {
            for port in &mut ports {
                self.nodes[port.node()].visited = v;
                *port = self.across(*port).opposite();
            }
            let Some(root) = ports.iter().find(|port| port.is_root()) else { continue };
            let child = root.node();
            if self.nodes[child].next_pertinent != Preorder::NONE {
                return;
            }
            let parent = self.push_pertinent(child, v);
            if parent == v {
                return;
            }
            ports = [0, 1].map(|side| Port::of_vertex(parent, side));
        }
    }

    /// Lists the bicomp of `child` at its parent, and returns the parent. Externally active bicomps go
    /// last, since a walk down cannot come back from one.
    #[inline]
    fn push_pertinent(&mut self, child: Preorder, v: Preorder) -> Preorder {
        let parent = self.nodes[child].parent;
        let last = self.nodes[parent].last_pertinent;
        self.nodes[child].next_pertinent = if last == Preorder::NONE {
            child
        } else {
            std::mem::replace(&mut self.nodes[last].next_pertinent, child)
        };
        if last == Preorder::NONE || self.nodes[child].lowpoint < v {
            self.nodes[parent].last_pertinent = child;
        }
        parent
    }

    #[inline]
    fn pop_pertinent(&mut self, parent: Preorder) -> Preorder {
        let last = self.nodes[parent].last_pertinent;
        let first = self.nodes[last].next_pertinent;
        let second = std::mem::replace(&mut self.nodes[first].next_pertinent, Preorder::NONE);
        if first == last {
            self.nodes[parent].last_pertinent = Preorder::NONE;
        } else {
            self.nodes[last].next_pertinent = second;
        }
        first
    }

    /// Walks the outer face from the root above `child` in both directions, embedding back edges until an
    /// externally active vertex stops it. Returns how many it embedded.
    #[inline]
    fn walk_down(&mut self, child: Preorder, v: Preorder) -> Result<u32, NotPlanar> {
        let mut embedded = 0;
        self.entered.clear();
        for side in 0..2 {
            let root = Port::of_root(child, side);
            let mut at = self.across(root);
            loop {
                if at.is_root() {
                    return Ok(embedded);
                }
                let w = at.node();
                if self.nodes[w].waiting != HalfEdge::NONE {
                    while let Some([parent, exit]) = self.entered.pop() {
                        self.merge(parent, exit);
                    }
                    embedded += self.add_waiting_edges(root, at);
                }
                if self.nodes[w].last_pertinent != Preorder::NONE {
                    let exit =
                        self.choose_exit(self.nodes[self.nodes[w].last_pertinent].next_pertinent, v)?;
                    self.entered.push([at, exit]);
                    at = self.across(exit);
                } else if self.is_external(w, v) {
                    // Skip the inactive vertices from now on, so that no walk pays for them again.
                    self.connect(root, at);
                    break;
                } else {
                    at = self.across(at.opposite());
                }
            }
        }
        Ok(embedded)
    }

    /// The side by which to enter a pertinent bicomp: towards a pertinent vertex, and if possible one that
    /// will not stop the walk.
    #[inline]
    fn choose_exit(&mut self, child: Preorder, v: Preorder) -> Result<Port, NotPlanar> {
        let exits = [0, 1].map(|side| Port::of_root(child, side));
        let [x, y] = exits.map(|exit| self.across(exit).node());
        match (self.is_pertinent(x), self.is_pertinent(y)) {
            (true, true) => Ok(exits[usize::from(x != y && self.is_external(x, v))]),
            (true, false) => Ok(exits[0]),
            (false, true) => Ok(exits[1]),
            (false, false) => Err(NotPlanar { vertex: v, blocked: child }),
        }
    }

    /// Merges a root into its parent, mirrored if need be so that the side walked along ends up inside.
    /// Only the root's ring is reversed now; [`Planarity::orient`] sees to the rest of the bicomp.
    #[inline]
    fn merge(&mut self, parent: Port, exit: Port) {
        let child = self.pop_pertinent(parent.node());
        self.connect(parent, self.across(exit.opposite()));
        let mut ring = std::mem::take(&mut self.nodes[child].ring[1]);
        if parent.side() == exit.side() {
            ring = self.rings.reverse(ring);
            self.nodes[child].mirrored = true;
        }
        self.rings.join(&mut self.nodes[parent.node()].ring[0], ring, parent.side());
    }

    #[inline]
    fn add_waiting_edges(&mut self, root: Port, at: Port) -> u32 {
        let mut up = std::mem::take(&mut self.nodes[at.node()].waiting);
        let mut added = 0;
        while up != HalfEdge::NONE {
            let (rest, _) = self.rings.delist(up);
            self.rings.insert(&mut self.nodes[at.node()].ring[0], up, at.side());
            self.rings.insert(&mut self.nodes[root.node()].ring[1], up.twin(), root.side());
            added += 1;
            up = rest;
        }
        self.connect(root, at);
        added
    }

    /// Finds the child of `v` below which a back edge was left out.
    #[cold]
    fn blocked_at_top(&self, v: Preorder) -> NotPlanar {
        let left_out = self.lower_ends.iter().find(|&&w| self.nodes[w].waiting != HalfEdge::NONE);
        let mut blocked = *left_out.expect("an edge is missing, so one still waits");
        while self.nodes[blocked].parent != v {
            blocked = self.nodes[blocked].parent;
        }
        NotPlanar { vertex: v, blocked }
    }
}
