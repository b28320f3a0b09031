//! The blocks of an outerplanar graph: its bridges, and the *rim* of each larger block.
//!
//! A block with three or more vertices is outerplanar exactly when it has a Hamiltonian cycle, its rim,
//! whose chords do not cross. The rim is grown by ears, in the order of Schmidt's chain decomposition:
//! each back edge of a depth-first search, taken from the top down, starts an ear that climbs the tree
//! until it meets an earlier one. An ear with inner vertices must join two neighbours on the rim so far,
//! and replaces the edge between them; any other would complete a K2,3. Two chords that cross on the
//! finished rim complete a K4.

use super::{Adjacency, Array, Lists, NONE};

/// The edges of a subdivided K4 or K2,3.
#[derive(Debug)]
pub(crate) struct NotOuterplanar(pub(crate) Vec<[u32; 2]>);

/// A vertex, stored at its preorder number. All fields but `vertex` hold such numbers.
#[derive(Clone, Copy)]
struct Node {
    vertex: u32,
    parent: u32,
    /// The block of the edge to the parent, if that is no bridge.
    block: u32,
    /// The next vertex on the rim of `block`; later, the place on that rim.
    next: u32,
    /// The first back edge that comes up to this vertex.
    back_edges: u32,
}

/// A block's *head* is its vertex nearest to the root, and the only one whose `block` is another.
#[derive(Clone, Copy)]
struct RimStart {
    head: u32,
    after_head: u32,
}

#[derive(Default)]
pub(crate) struct Rims {
    pub(crate) bridges: Array<u32, [u32; 2]>,
    /// The vertices of each rim, in cyclic order.
    pub(crate) rims: Lists<u32, u32>,
    number: Array<u32, u32>,
    nodes: Array<u32, Node>,
    /// Vertices on the search path, each with its parent and the unread part of its neighbours.
    stack: Array<u32, [u32; 4]>,
    /// The lower end of a back edge, and the next back edge with the same upper end.
    back_edges: Array<u32, [u32; 2]>,
    blocks: Array<u32, RimStart>,
    /// Upper and lower end of each chord.
    chords: Array<u32, [u32; 2]>,
    /// For each place on a rim, the first and the last place that a chord joins it to.
    reach: Array<u32, [u32; 2]>,
    open: Array<u32, u32>,
}

impl Rims {
    /// Finds the bridges and rims of `graph`. O(n + m).
    pub(crate) fn find(&mut self, graph: &Adjacency) -> Result<(), NotOuterplanar> {
        self.search(graph);
        let result = self.add_ears().and_then(|()| {
            self.list_rims();
            self.check_chords()
        });
        self.number.release();
        self.nodes.release();
        self.stack.release();
        self.back_edges.release();
        self.blocks.release();
        self.chords.release();
        self.reach.release();
        result
    }

    pub(crate) fn release(&mut self) {
        self.bridges.release();
        self.rims.release();
    }

    fn search(&mut self, graph: &Adjacency) {
        self.number.reset(graph.count(), NONE);
        self.nodes.restart(graph.count());
        self.back_edges.restart(graph.edge_count());
        for root in 0..graph.count() {
            if self.number[root] != NONE || graph.range(root).is_empty() {
                continue;
            }
            let [mut v, mut parent, mut unread, mut end] = self.discover(graph, root, NONE);
            loop {
                if unread == end {
                    let Some(frame) = self.stack.pop() else { break };
                    [v, parent, unread, end] = frame;
                    continue;
                }
                let neighbour = graph.items()[unread];
                unread += 1;
                let w = self.number[neighbour];
                if w == NONE {
                    self.stack.push([v, parent, unread, end]);
                    [v, parent, unread, end] = self.discover(graph, neighbour, v);
                } else if w < parent && parent != NONE {
                    let upper = &mut self.nodes[w];
                    upper.back_edges = self.back_edges.add([v, upper.back_edges]);
                }
            }
        }
    }

    #[inline]
    fn discover(&mut self, graph: &Adjacency, vertex: u32, parent: u32) -> [u32; 4] {
        let v = self.nodes.add(Node { vertex, parent, block: NONE, next: NONE, back_edges: NONE });
        self.number[vertex] = v;
        let neighbours = graph.range(vertex);
        [v, parent, neighbours.start, neighbours.end]
    }

    fn add_ears(&mut self) -> Result<(), NotOuterplanar> {
        self.blocks.clear();
        self.bridges.restart(self.nodes.count());
        self.chords.restart(self.back_edges.count());
        for top in 0..self.nodes.count() {
            let Node { vertex, parent, block, mut back_edges, .. } = self.nodes[top];
            if block == NONE && parent != NONE {
                self.bridges.push([self.nodes[parent].vertex, vertex]);
            }
            while back_edges != NONE {
                let [bottom, next] = self.back_edges[back_edges];
                self.add_ear(top, bottom)?;
                back_edges = next;
            }
        }
        Ok(())
    }

    /// Adds the ear that leads from `top` down to `bottom` and then up the tree.
    fn add_ear(&mut self, top: u32, bottom: u32) -> Result<(), NotOuterplanar> {
        let mut end = bottom;
        while end != top && self.nodes[end].block == NONE {
            end = self.nodes[end].parent;
        }
        let block = if end == top {
            self.blocks.add(RimStart { head: top, after_head: top })
        } else {
            self.chords.push([top, end]);
            self.nodes[end].block
        };
        if end == bottom {
            return Ok(());
        }
        let mut v = bottom;
        if *self.next_on_rim(block, top) == end {
            *self.next_on_rim(block, top) = bottom;
            while v != end {
                let node = &mut self.nodes[v];
                node.block = block;
                node.next = node.parent;
                v = node.parent;
            }
        } else if *self.next_on_rim(block, end) == top {
            let mut below = top;
            while v != end {
                let node = &mut self.nodes[v];
                node.block = block;
                node.next = below;
                below = v;
                v = node.parent;
            }
            *self.next_on_rim(block, end) = below;
        } else {
            return Err(self.theta(block, [top, bottom, end]));
        }
        Ok(())
    }

    #[inline]
    fn next_on_rim(&mut self, block: u32, v: u32) -> &mut u32 {
        let block = &mut self.blocks[block];
        if v == block.head { &mut block.after_head } else { &mut self.nodes[v].next }
    }

    /// The rim so far and an ear that does not fit it: a subdivided K2,3.
    #[cold]
    fn theta(&mut self, block: u32, [top, bottom, end]: [u32; 3]) -> NotOuterplanar {
        let mut edges = vec![[top, bottom]];
        let mut v = bottom;
        while v != end {
            edges.push([v, self.nodes[v].parent]);
            v = self.nodes[v].parent;
        }
        loop {
            let next = *self.next_on_rim(block, v);
            edges.push([v, next]);
            v = next;
            if v == end {
                return NotOuterplanar(edges.iter().map(|edge| edge.map(|v| self.nodes[v].vertex)).collect());
            }
        }
    }

    fn list_rims(&mut self) {
        self.rims.restart(self.blocks.count(), self.nodes.count() + self.blocks.count());
        for &RimStart { head, after_head: mut v } in self.blocks.iter() {
            self.rims.push(self.nodes[head].vertex);
            while v != head {
                let node = &mut self.nodes[v];
                v = std::mem::replace(&mut node.next, self.rims.items().count());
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
        self.reach.extend((0..self.rims.items().count()).map(|place| [place, place]));
        for &[upper, lower] in self.chords.iter() {
            let Node { block, next: a, .. } = self.nodes[lower];
            let at_head = self.blocks[block].head == upper;
            let b = if at_head { self.rims.range(block).start } else { self.nodes[upper].next };
            let (left, right) = (a.min(b), a.max(b));
            self.reach[left][1] = self.reach[left][1].max(right);
            self.reach[right][0] = self.reach[right][0].min(left);
        }
        self.open.clear();
        for (place, &[left, right]) in (0..).zip(self.reach.iter()) {
            while let Some(inner) = self.open.pop_if(|inner| *inner > left) {
                if self.reach[inner][1] > place {
                    return Err(self.crossed_rim([[left, place], [inner, self.reach[inner][1]]]));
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
    fn crossed_rim(&self, chords: [[u32; 2]; 2]) -> NotOuterplanar {
        let block = self.rims.list_at(chords[0][0]);
        let chords = chords.map(|chord| chord.map(|place| self.rims.items()[place]));
        NotOuterplanar(cycle_edges(&self.rims[block]).chain(chords).collect())
    }
}

/// The edges of the cycle through these vertices.
pub(crate) fn cycle_edges(cycle: &[u32]) -> impl Iterator<Item = [u32; 2]> {
    cycle.iter().zip(cycle.iter().skip(1).chain(cycle.first())).map(|(&u, &v)| [u, v])
}
