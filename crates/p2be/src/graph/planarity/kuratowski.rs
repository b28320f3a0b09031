//! From a blocked walk down to a small non-planar subgraph, in O(n + m).
//!
//! The blocked bicomp has a root `r`, an externally active vertex on each side of it (`x` and `y`), and a
//! pertinent vertex `w` between those. Boyer and Myrvold tell five cases apart (minors A to E), and trim
//! each to a subdivided K5 or K3,3. Here the trimming is left out: the result is the union of at most ten
//! paths and contains such a subdivision, and every caller goes on to make it minimal in its own terms.

use std::cmp::Reverse;

use super::{NotPlanar, Planarity, Port};
use crate::graph::{Array, EdgeId, Graph, HalfEdge, Idx, Place, Preorder, VertexId};

impl Planarity {
    /// The edges of a non-planar subgraph. `failure` must come from the last test, which was of `graph`.
    pub(crate) fn isolate(&mut self, graph: &Graph, failure: NotPlanar) -> Vec<EdgeId> {
        let mut vertex = Array::filled(self.nodes.count(), VertexId::NONE);
        for (id, &v) in self.number.entries() {
            if v != Preorder::NONE {
                vertex[v] = id;
            }
        }
        let taken = Array::filled(graph.edge_count(), false);
        let v = failure.vertex;
        let mut isolator = Isolator { state: self, graph, vertex, v, top: v, taken, edges: Vec::new() };
        isolator.run(failure.blocked);
        let edges = isolator.edges;
        self.release();
        edges
    }
}

struct Isolator<'a> {
    state: &'a mut Planarity,
    graph: &'a Graph,
    /// The graph's name for each preorder number.
    vertex: Array<Preorder, VertexId>,
    v: Preorder,
    /// The highest ancestor that a taken edge reaches.
    top: Preorder,
    taken: Array<EdgeId, bool>,
    edges: Vec<EdgeId>,
}

/// A connected piece of the bicomp's inside, by the half-edges that attach it to the outer cycle.
#[derive(Clone, Copy, Default)]
struct Bridge {
    /// The attachments nearest to the root on the side of `x` and on the side of `y`.
    left: HalfEdge,
    right: HalfEdge,
    root: HalfEdge,
}

impl Isolator<'_> {
    fn run(&mut self, blocked: Preorder) {
        let v = self.v;
        let r = self.state.nodes[blocked].parent;
        let cycle = self.take_outer_cycle(blocked);
        let [x, y] = [0, 1].map(|side| self.state.across(Port::of_root(blocked, side)).node());
        let after_x = cycle.iter().skip_while(|&&z| z != x).skip(1);
        let w = *after_x.into_iter().find(|&&z| self.state.is_pertinent(z)).expect("the bicomp is pertinent");
        self.take_path_to_ancestor(x);
        self.take_path_to_ancestor(y);

        let child = self.state.nodes[w].last_pertinent;
        let lower_end = if child == Preorder::NONE {
            w
        } else {
            self.first_from(child, |node| node.waiting.some().is_some())
        };
        self.take_tree_path(lower_end, w);
        self.take(self.state.nodes[lower_end].waiting);

        if r != v {
            // Minor A: the bicomp hangs below v.
        } else if child != Preorder::NONE && self.state.nodes[child].lowpoint < v {
            // Minor B: one bicomp below w needs both v and an ancestor.
            self.take_path_through(child);
        } else {
            // Minors C, D and E: a path inside the bicomp keeps w from the root.
            let [left, right] = self.take_highest_bridge(&cycle, w);
            let below = cycle[left + 1..right].iter();
            if let Some(&z) = below.into_iter().find(|&&z| self.state.is_external(z, v)) {
                self.take_path_to_ancestor(z);
            }
        }
        self.take_tree_path(r, self.top);
    }

    fn take(&mut self, half: HalfEdge) {
        if !std::mem::replace(&mut self.taken[half.edge()], true) {
            self.edges.push(half.edge());
        }
    }

    fn head(&self, half: HalfEdge) -> Preorder {
        self.state.number[self.graph.head(half)]
    }

    /// The first vertex in preorder, from `start` on, that passes `test`. If the subtree of `start` has
    /// such a vertex, the result lies in that subtree.
    fn first_from(&self, start: Preorder, test: impl Fn(&super::Node) -> bool) -> Preorder {
        Preorder::within(start..self.state.nodes.end())
            .find(|&w| test(&self.state.nodes[w]))
            .expect("the subtree has one")
    }

    fn take_edge(&mut self, lower: Preorder, upper: Preorder) {
        let half = self.graph.leaving(self.vertex[lower]).find(|&half| self.head(half) == upper);
        self.take(half.expect("the search saw this edge"));
    }

    fn take_tree_path(&mut self, mut lower: Preorder, upper: Preorder) {
        while lower != upper {
            let parent = self.state.nodes[lower].parent;
            // Of parallel edges, the outer cycle may have taken any one; a second would only be noise.
            let mut upwards =
                self.graph.leaving(self.vertex[lower]).filter(|&half| self.head(half) == parent);
            if !upwards.any(|half| self.taken[half.edge()]) {
                drop(upwards);
                self.take_edge(lower, parent);
            }
            lower = parent;
        }
    }

    /// Takes a path, outside the bicomp, from the externally active `z` to an ancestor of `v`.
    fn take_path_to_ancestor(&mut self, z: Preorder) {
        let ancestor = self.state.nodes[z].least_ancestor;
        if ancestor < self.v {
            self.take_edge(z, ancestor);
            self.top = self.top.min(ancestor);
        } else if self.state.is_external(z, self.v) {
            self.take_path_through(self.state.nodes[z].child);
        }
    }

    /// Takes a path from the parent of `child`, through the subtree of `child`, to its lowpoint.
    fn take_path_through(&mut self, child: Preorder) {
        let super::Node { parent, lowpoint, .. } = self.state.nodes[child];
        let lower_end = self.first_from(child, |node| node.least_ancestor == lowpoint);
        self.take_tree_path(lower_end, parent);
        self.take_edge(lower_end, lowpoint);
        self.top = self.top.min(lowpoint);
    }

    /// Takes the outer face of the bicomp, and lists its vertices from the root on, side 0 first.
    fn take_outer_cycle(&mut self, child: Preorder) -> Array<Place, Preorder> {
        let root = self.state.nodes[child].parent;
        let mut cycle = Array::from(vec![root]);
        let mut half = self.state.rings.next(self.state.nodes[child].ring[1]);
        loop {
            self.take(half);
            let w = self.head(half);
            if w == root {
                return cycle;
            }
            cycle.push(w);
            let last = self.state.nodes[w].ring[0];
            half = if last == half.twin() { self.state.rings.next(last) } else { last };
        }
    }

    /// The embedded half-edges at `w`.
    fn ring(&self, w: Preorder) -> impl Iterator<Item = HalfEdge> {
        let first = self.state.nodes[w].ring[0];
        std::iter::successors(Some(first), move |&half| {
            Some(self.state.rings.next(half)).filter(|&next| next != first)
        })
    }

    /// Of the bridges that join the two sides of the cycle between the root and `w`, takes the one nearest
    /// to the root: a path across, and a path from that to the root if there is one. Returns the places on
    /// the cycle where the path across ends.
    fn take_highest_bridge(&mut self, cycle: &Array<Place, Preorder>, w: Preorder) -> [Place; 2] {
        let mut place = Array::filled(self.state.nodes.count(), Place::NONE);
        for (index, &z) in cycle.entries() {
            place[z] = index;
        }
        // For each inner vertex, the half-edge back to the vertex from which it was found.
        let mut towards_start = Array::filled(self.state.nodes.count(), HalfEdge::NONE);
        let mut highest: Option<(_, Bridge)> = None;
        let mut unexplored = Vec::new();
        // Starting from the root downwards, each bridge is entered by its highest attachment on the left.
        for &start in &cycle[Place::FIRST + 1..place[w]] {
            for entry in self.ring(start).filter(|half| !self.taken[half.edge()]) {
                let mut bridge = Bridge { left: entry, ..Bridge::default() };
                let mut right = place[w];
                unexplored.push(entry);
                while let Some(half) = unexplored.pop() {
                    let z = self.head(half);
                    if place[z] == Place::NONE {
                        if towards_start[z] == HalfEdge::NONE {
                            towards_start[z] = half.twin();
                            unexplored.extend(self.ring(z));
                        }
                    } else if place[z] == Place::FIRST {
                        bridge.root = half;
                    } else if place[z] > right {
                        right = place[z];
                        bridge.right = half;
                    }
                }
                let height = (Reverse(place[start]), right, bridge.root != HalfEdge::NONE);
                if right > place[w] && highest.is_none_or(|(other, _)| other < height) {
                    highest = Some((height, bridge));
                }
            }
        }
        let ((Reverse(left), right, _), bridge) = highest.expect("otherwise w could have been reached");
        for attachment in [bridge.left, bridge.right, bridge.root].into_iter().filter_map(HalfEdge::some) {
            self.take(attachment);
            let mut z = self.head(attachment.twin());
            while place[z] == Place::NONE {
                self.take(towards_start[z]);
                z = self.head(towards_start[z]);
            }
        }
        [left, right]
    }
}
