//! The blocks of an outerplanar graph: its bridges, and the *rim* of each larger block.
//!
//! A block with three or more vertices is outerplanar exactly when it has a Hamiltonian cycle, its rim,
//! whose chords do not cross. The rim is grown by ears, in the order of Schmidt's chain decomposition:
//! each back edge of a depth-first search, taken from the top down, starts an ear that climbs the tree
//! until it meets an earlier one. An ear with inner vertices must join two neighbours on the rim so far,
//! and replaces the edge between them; any other would complete a K2,3. Two chords that cross on the
//! finished rim complete a K4.

use super::{Adjacency, Array, Buffer, Idx, Lists, Place, Preorder, RimId, index_types};
use crate::Vertex;

/// The edges of a subdivided K4 or K2,3.
#[derive(Debug)]
pub(crate) struct NotOuterplanar(pub(crate) Vec<[Vertex; 2]>);

index_types! {
    struct BackEdgeId;
}

/// A vertex, stored at its preorder number.
#[derive(Clone, Copy)]
struct Node {
    vertex: Vertex,
    parent: Preorder,
    /// The rim of the block that has the edge to the parent, if that is no bridge.
    rim: RimId,
    on_rim: OnRim,
    /// The first back edge that comes up to this vertex.
    back_edges: BackEdgeId,
}

/// Where a vertex is on its rim: *before* its successor while the rim grows, and *at* a place once the rim is
/// listed. The two share a word, so listing a rim touches no memory but the nodes that it walks anyway.
#[derive(Clone, Copy)]
struct OnRim(u32);

impl OnRim {
    fn before(successor: Preorder) -> Self {
        Self(successor.get())
    }

    fn successor(self) -> Preorder {
        Preorder::new(self.0)
    }

    fn at(place: Place) -> Self {
        Self(place.get())
    }

    fn place(self) -> Place {
        Place::new(self.0)
    }
}

/// A rim's *head* is its vertex nearest to the root, and the only one whose `rim` is another.
#[derive(Clone, Copy)]
struct RimStart {
    head: Preorder,
    on_rim: OnRim,
}

/// A vertex on the search path, and the part of its neighbours from `unread` to `end`.
#[derive(Clone, Copy)]
struct Frame {
    v: Preorder,
    parent: Preorder,
    unread: Place,
    end: Place,
}

#[derive(Clone, Copy)]
struct BackEdge {
    lower: Preorder,
    /// The next back edge with the same upper end.
    next: BackEdgeId,
}

#[derive(Clone, Copy)]
struct Chord {
    upper: Preorder,
    lower: Preorder,
}

/// The first and the last place that chords join a place to, or that place itself.
#[derive(Clone, Copy)]
struct Reach {
    left: Place,
    right: Place,
}

#[derive(Default)]
pub(crate) struct Rims {
    pub(crate) bridges: Buffer<[Vertex; 2]>,
    /// The vertices of each rim, in cyclic order.
    pub(crate) rims: Lists<RimId, Vertex>,
    number: Array<Vertex, Preorder>,
    nodes: Array<Preorder, Node>,
    stack: Buffer<Frame>,
    back_edges: Array<BackEdgeId, BackEdge>,
    starts: Array<RimId, RimStart>,
    chords: Buffer<Chord>,
    reach: Array<Place, Reach>,
    /// The places that the sweep has passed, and whose chords may not have ended.
    open: Buffer<Place>,
}

impl Rims {
    /// Finds the bridges and rims of `graph`. O(n + m).
    pub(crate) fn find(&mut self, graph: &Adjacency) -> Result<(), NotOuterplanar> {
        self.search(graph);
        self.number.release();
        self.stack.release();
        let result = self.add_ears().and_then(|()| {
            self.back_edges.release();
            self.list_rims();
            self.check_chords()
        });
        self.nodes.release();
        self.back_edges.release();
        self.starts.release();
        self.chords.release();
        self.reach.release();
        result
    }

    pub(crate) fn release(&mut self) {
        self.bridges.release();
        self.rims.release();
    }

    fn search(&mut self, graph: &Adjacency) {
        self.number.reset(graph.count(), Preorder::NONE);
        self.nodes.restart(graph.count());
        self.back_edges.restart(graph.edge_count());
        for root in 0..graph.count() {
            if self.number[root] != Preorder::NONE || graph.range(root).is_empty() {
                continue;
            }
            let mut frame = self.discover(graph, root, Preorder::NONE);
            loop {
                if frame.unread == frame.end {
                    let Some(above) = self.stack.pop() else { break };
                    frame = above;
                    continue;
                }
                let neighbour = graph.items()[frame.unread];
                frame.unread += 1;
                let w = self.number[neighbour];
                if w == Preorder::NONE {
                    self.stack.push(frame);
                    frame = self.discover(graph, neighbour, frame.v);
                } else if w < frame.parent && frame.parent != Preorder::NONE {
                    let upper = &mut self.nodes[w];
                    upper.back_edges =
                        self.back_edges.add(BackEdge { lower: frame.v, next: upper.back_edges });
                }
            }
        }
    }

    #[inline]
    fn discover(&mut self, graph: &Adjacency, vertex: Vertex, parent: Preorder) -> Frame {
        let on_rim = OnRim::before(Preorder::NONE);
        let v =
            self.nodes.add(Node { vertex, parent, rim: RimId::NONE, on_rim, back_edges: BackEdgeId::NONE });
        self.number[vertex] = v;
        let neighbours = graph.range(vertex);
        Frame { v, parent, unread: neighbours.start, end: neighbours.end }
    }

    fn add_ears(&mut self) -> Result<(), NotOuterplanar> {
        self.starts.clear();
        self.bridges.restart(self.nodes.count());
        self.chords.restart(self.back_edges.count());
        for top in self.nodes.indices() {
            let Node { vertex, parent, rim, mut back_edges, .. } = self.nodes[top];
            if rim == RimId::NONE && parent != Preorder::NONE {
                self.bridges.push([self.nodes[parent].vertex, vertex]);
            }
            while back_edges != BackEdgeId::NONE {
                let BackEdge { lower, next } = self.back_edges[back_edges];
                self.add_ear(top, lower)?;
                back_edges = next;
            }
        }
        Ok(())
    }

    /// Adds the ear that leads from `top` down to `bottom` and then up the tree.
    fn add_ear(&mut self, top: Preorder, bottom: Preorder) -> Result<(), NotOuterplanar> {
        let mut end = bottom;
        while end != top && self.nodes[end].rim == RimId::NONE {
            end = self.nodes[end].parent;
        }
        let rim = if end == top {
            self.starts.add(RimStart { head: top, on_rim: OnRim::before(top) })
        } else {
            self.chords.push(Chord { upper: top, lower: end });
            self.nodes[end].rim
        };
        if end == bottom {
            return Ok(());
        }
        let mut v = bottom;
        if self.on_rim(rim, top).successor() == end {
            *self.on_rim(rim, top) = OnRim::before(bottom);
            while v != end {
                let node = &mut self.nodes[v];
                node.rim = rim;
                node.on_rim = OnRim::before(node.parent);
                v = node.parent;
            }
        } else if self.on_rim(rim, end).successor() == top {
            let mut below = top;
            while v != end {
                let node = &mut self.nodes[v];
                node.rim = rim;
                node.on_rim = OnRim::before(below);
                below = v;
                v = node.parent;
            }
            *self.on_rim(rim, end) = OnRim::before(below);
        } else {
            return Err(self.theta(rim, [top, bottom, end]));
        }
        Ok(())
    }

    #[inline]
    fn on_rim(&mut self, rim: RimId, v: Preorder) -> &mut OnRim {
        let start = &mut self.starts[rim];
        if v == start.head { &mut start.on_rim } else { &mut self.nodes[v].on_rim }
    }

    /// The rim so far and an ear that does not fit it: a subdivided K2,3.
    #[cold]
    fn theta(&mut self, rim: RimId, [top, bottom, end]: [Preorder; 3]) -> NotOuterplanar {
        let mut edges = vec![[top, bottom]];
        let mut v = bottom;
        while v != end {
            edges.push([v, self.nodes[v].parent]);
            v = self.nodes[v].parent;
        }
        loop {
            let next = self.on_rim(rim, v).successor();
            edges.push([v, next]);
            v = next;
            if v == end {
                return NotOuterplanar(edges.iter().map(|edge| edge.map(|v| self.nodes[v].vertex)).collect());
            }
        }
    }

    /// Lists the rims, and tells each vertex but the heads its place.
    fn list_rims(&mut self) {
        self.rims.restart(self.starts.count(), self.nodes.count() + self.starts.count());
        for &RimStart { head, on_rim } in self.starts.iter() {
            self.rims.push(self.nodes[head].vertex);
            let mut v = on_rim.successor();
            while v != head {
                let node = &mut self.nodes[v];
                v = node.on_rim.successor();
                node.on_rim = OnRim::at(self.rims.items().end());
                self.rims.push(node.vertex);
            }
            self.rims.close();
        }
    }

    /// If any chords cross, then so do the longest one that ends somewhere and the longest one that starts
    /// somewhere, so the chords need no sorting. All rims are swept as one line.
    fn check_chords(&mut self) -> Result<(), NotOuterplanar> {
        if self.chords.count() < 2 {
            return Ok(());
        }
        self.reach.clear();
        self.reach.extend(self.rims.items().indices().map(|place| Reach { left: place, right: place }));
        for &Chord { upper, lower } in self.chords.iter() {
            let Node { rim, on_rim, .. } = self.nodes[lower];
            let at_head = self.starts[rim].head == upper;
            let a = on_rim.place();
            let b = if at_head { self.rims.range(rim).start } else { self.nodes[upper].on_rim.place() };
            let (left, right) = (a.min(b), a.max(b));
            self.reach[left].right = self.reach[left].right.max(right);
            self.reach[right].left = self.reach[right].left.min(left);
        }
        self.open.clear();
        for (place, &Reach { left, right }) in self.reach.entries() {
            while let Some(inner) = self.open.pop_if(|inner| *inner > left) {
                if self.reach[inner].right > place {
                    return Err(self.crossed_rim([[left, place], [inner, self.reach[inner].right]]));
                }
            }
            if right > place {
                self.open.push(place);
            }
        }
        Ok(())
    }

    /// Two crossing chords and their rim: a subdivided K4.
    #[cold]
    fn crossed_rim(&self, chords: [[Place; 2]; 2]) -> NotOuterplanar {
        let rim = self.rims.list_at(chords[0][0]);
        let chords = chords.map(|chord| chord.map(|place| self.rims.items()[place]));
        NotOuterplanar(cycle_edges(&self.rims[rim]).chain(chords).collect())
    }
}

/// The edges of the cycle through these vertices.
pub(crate) fn cycle_edges<V: Copy>(cycle: &[V]) -> impl Iterator<Item = [V; 2]> {
    cycle.iter().zip(cycle.iter().skip(1).chain(cycle.first())).map(|(&u, &v)| [u, v])
}
