//! From a blocked walk down to a small non-planar subgraph, in O(n + m).
//!
//! The blocked bicomp has a root `r`, an externally active vertex on each side of it (`x` and `y`), and a
//! pertinent vertex `w` between those. Boyer and Myrvold tell five cases apart (minors A to E), and trim
//! each to a subdivided K5 or K3,3. Here the trimming is left out: the result is the union of at most ten
//! paths and contains such a subdivision, and every caller goes on to make it minimal in its own terms.

use std::cmp::Reverse;
use std::ops::ControlFlow;

use super::nodes::{Node, Port, Slot};
use super::search::Depth;
use super::walk::Bicomps;
use super::{NotPlanar, Planarity};
use crate::graph::{Array, EdgeId, Graph, HalfEdge, Idx, Place, VertexId, index_types};
use crate::parallel::ThreadLimit;

index_types! {
    /// A vertex, by how many others the search left before it. Ancestors have greater numbers, and those at
    /// which a search starts have none.
    struct Postorder;
}

impl Planarity {
    /// The edges of a non-planar subgraph. `failure` must come from the last test, which was of `graph`.
    pub(crate) fn isolate(&mut self, graph: &Graph, failure: NotPlanar) -> Vec<EdgeId> {
        // The test stopped short of the ancestors, whose tree edges are needed too.
        let _ = self.search.run(graph, ThreadLimit(1), &mut |_| ControlFlow::Continue(()));
        self.bicomps.orient(graph, &self.search.tree);
        let tree: Array<Postorder, HalfEdge> = std::mem::take(&mut *self.search.tree).into();
        let mut number = Array::filled(graph.vertex_count(), Postorder::NONE);
        for (index, &down) in tree.entries() {
            number[graph.head(down)] = index;
        }
        let mut isolator = Isolator {
            state: &self.bicomps,
            graph,
            tree,
            number,
            v: failure.vertex,
            depth: failure.depth,
            top: failure.vertex,
            taken: Array::filled(graph.edge_count(), false),
            edges: Vec::new(),
        };
        isolator.run(failure.blocked.unwrap_or_else(|| isolator.blocked_at_top()));
        let edges = isolator.edges;
        self.release();
        edges
    }
}

struct Isolator<'a> {
    state: &'a Bicomps,
    graph: &'a Graph,
    /// The tree edge down to each vertex.
    tree: Array<Postorder, HalfEdge>,
    number: Array<VertexId, Postorder>,
    v: VertexId,
    /// That of `v`.
    depth: Depth,
    /// The highest ancestor that a taken edge reaches.
    top: VertexId,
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
    fn run(&mut self, blocked: VertexId) {
        let nodes = &self.state.nodes;
        let r = self.parent(blocked);
        let cycle = self.take_outer_cycle(blocked);
        let [x, y] =
            [0, 1].map(|side| nodes[nodes.across(Port::of_root(nodes.slot(blocked), side)).node()].vertex);
        let after_x = cycle.iter().skip_while(|&&z| z != x).skip(1);
        let w =
            *after_x.into_iter().find(|&&z| self.is(z, Node::is_pertinent)).expect("the bicomp is pertinent");
        self.take_path_to_ancestor(x);
        self.take_path_to_ancestor(y);

        let child = nodes[nodes.slot(w)].last_pertinent.some().map(|child: Slot| &nodes[child]);
        let up = self.edge_from_subtree(child.map_or(w, |child| child.vertex), |end| end == self.v);
        self.take_tree_path(self.graph.tail(up), w);
        self.take(up);

        if r != self.v {
            // Minor A: the bicomp hangs below v.
        } else if let Some(child) = child.filter(|child| child.lowpoint < self.depth) {
            // Minor B: one bicomp below w needs both v and an ancestor.
            self.take_path_through(child.vertex, w);
        } else {
            // Minors C, D and E: a path inside the bicomp keeps w from the root.
            let [left, right] = self.take_highest_bridge(&cycle, w);
            if let Some(&z) = cycle[left + 1..right].iter().find(|&&z| self.is(z, Node::is_external)) {
                self.take_path_to_ancestor(z);
            }
        }
        self.take_tree_path(r, self.top);
    }

    /// Finds the child of `v` below which a back edge was left out.
    fn blocked_at_top(&self) -> VertexId {
        let mut neighbours = self.graph.leaving(self.v).map(|half| self.graph.head(half));
        let left_out = neighbours.find(|&w| self.is(w, |node| node.waiting != HalfEdge::NONE));
        let mut blocked = left_out.expect("an edge is missing, so one still waits");
        while self.parent(blocked) != self.v {
            blocked = self.parent(blocked);
        }
        blocked
    }

    /// Whether `z` still has a node, and that passes `test`.
    fn is(&self, z: VertexId, test: impl Fn(&Node) -> bool) -> bool {
        self.state.nodes.find(z).is_some_and(test)
    }

    fn parent(&self, z: VertexId) -> VertexId {
        self.graph.tail(self.tree[self.number[z]])
    }

    /// For a neighbour of a descendant of `v`.
    fn is_above_v(&self, z: VertexId) -> bool {
        self.number[z] > self.number[self.v]
    }

    fn take(&mut self, half: HalfEdge) {
        if !std::mem::replace(&mut self.taken[half.edge()], true) {
            self.edges.push(half.edge());
        }
    }

    /// An edge from the subtree of `start`, which must have one, to a vertex that passes `test`. It is at
    /// `start` itself if it can be.
    fn edge_from_subtree(&self, start: VertexId, test: impl Fn(VertexId) -> bool) -> HalfEdge {
        let downwards = self.tree[Postorder::FIRST..self.number[start] + 1].iter().rev();
        let mut halves = downwards.flat_map(|&down| self.graph.leaving(self.graph.head(down)));
        halves.find(|&half| test(self.graph.head(half))).expect("the subtree has one")
    }

    fn take_tree_path(&mut self, mut lower: VertexId, upper: VertexId) {
        while lower != upper {
            let parent = self.parent(lower);
            // Of parallel edges, the outer cycle may have taken any one; a second would only be noise.
            let is_taken = |half: HalfEdge| self.graph.head(half) == parent && self.taken[half.edge()];
            if !self.graph.leaving(lower).any(is_taken) {
                self.take(self.tree[self.number[lower]]);
            }
            lower = parent;
        }
    }

    /// Takes a path, outside the bicomp, from the externally active `z` to an ancestor of `v`.
    fn take_path_to_ancestor(&mut self, z: VertexId) {
        let mut neighbours = self.graph.leaving(z).map(|half| self.graph.head(half));
        let leads_up = |node: &Node| node.root_ring != HalfEdge::NONE && node.lowpoint < self.depth;
        let start = if neighbours.clone().any(|end| self.is_above_v(end)) {
            Some(z)
        } else {
            neighbours.find(|&child| self.is(child, leads_up) && self.parent(child) == z)
        };
        self.take_path_through(start.expect("the vertex is externally active"), z);
    }

    /// Takes a path from `z`, through the subtree of `start`, to an ancestor of `v`.
    fn take_path_through(&mut self, start: VertexId, z: VertexId) {
        let up = self.edge_from_subtree(start, |end| self.is_above_v(end));
        self.take_tree_path(self.graph.tail(up), z);
        self.take(up);
        self.top = std::cmp::max_by_key(self.top, self.graph.head(up), |&end| self.number[end]);
    }

    /// Takes the outer face of the bicomp, and lists its vertices from the root on, side 0 first.
    fn take_outer_cycle(&mut self, child: VertexId) -> Array<Place, VertexId> {
        let Bicomps { nodes, rings, mirrored, .. } = self.state;
        let root = self.parent(child);
        let mut cycle = Array::from(vec![root]);
        let mut half = rings.next(nodes[nodes.slot(child)].root_ring);
        loop {
            self.take(half);
            let w = self.graph.head(half);
            if w == root {
                return cycle;
            }
            cycle.push(w);
            let back = half.twin();
            half = if mirrored[w] == mirrored[child] {
                rings.next(back)
            } else {
                rings.around(back).last().unwrap_or(back)
            };
        }
    }

    /// Of the bridges that join the two sides of the cycle between the root and `w`, takes the one nearest
    /// to the root: a path across, and a path from that to the root if there is one. Returns the places on
    /// the cycle where the path across ends.
    fn take_highest_bridge(&mut self, cycle: &Array<Place, VertexId>, w: VertexId) -> [Place; 2] {
        let mut place = Array::filled(self.graph.vertex_count(), Place::NONE);
        for (index, &z) in cycle.entries() {
            place[z] = index;
        }
        // For each inner vertex, the half-edge back to the vertex from which it was found.
        let mut towards_start = Array::filled(self.graph.vertex_count(), HalfEdge::NONE);
        let mut highest: Option<(_, Bridge)> = None;
        let mut unexplored = Vec::new();
        // Starting from the root downwards, each bridge is entered by its highest attachment on the left.
        for &start in &cycle[Place::FIRST + 1..place[w]] {
            let along = self
                .graph
                .leaving(start)
                .find(|half| self.taken[half.edge()] && place[self.graph.head(*half)] == place[start] + 1);
            for entry in self
                .state
                .rings
                .around(along.expect("the cycle is taken"))
                .filter(|half| !self.taken[half.edge()])
            {
                let mut bridge = Bridge { left: entry, ..Bridge::default() };
                let mut right = place[w];
                unexplored.push(entry);
                while let Some(half) = unexplored.pop() {
                    let z = self.graph.head(half);
                    if place[z] == Place::NONE {
                        if towards_start[z] == HalfEdge::NONE {
                            towards_start[z] = half.twin();
                            unexplored.extend(self.state.rings.around(half.twin()));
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
            let mut z = self.graph.head(attachment.twin());
            while place[z] == Place::NONE {
                self.take(towards_start[z]);
                z = self.graph.head(towards_start[z]);
            }
        }
        [left, right]
    }
}
