//! Planarity by Boyer and Myrvold's edge addition, for multigraphs, in O(n + m).
//!
//! Vertices are named by their preorder numbers in a depth-first search. When the search leaves a vertex
//! `v`, the back edges that come up to `v` are added to the embedding of its descendants. That embedding
//! is a set of *bicomps* (blocks so far), each with a *root*: a copy of the parent of its topmost vertex.
//!
//! A vertex is *pertinent* if it, or a bicomp that hangs from it, still lacks an edge to `v`, and
//! *externally active* if it lacks an edge to an ancestor of `v`. The invariant is that every externally
//! active vertex stays on the outer face of its bicomp.
//!
//! Embedding during the search, rather than after it, finds the vertices still in the cache, and the
//! children of a vertex need no sorting by lowpoint: see [`Planarity::is_external`].

mod kuratowski;
mod rings;
#[cfg(test)]
mod tests;
mod walk;

use std::hint::select_unpredictable;

use super::{Array, Buffer, Embedding, Graph, HalfEdge, Idx, Preorder, VertexId};
use rings::Rings;

/// One of the two sides by which the outer face meets a vertex or a root.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Port(u32);

impl Port {
    fn of_vertex(v: Preorder, side: usize) -> Self {
        Self(v.get() << 2 | side as u32)
    }

    /// A port of the root whose bicomp begins with the tree edge down to `child`.
    fn of_root(child: Preorder, side: usize) -> Self {
        Self(child.get() << 2 | 2 | side as u32)
    }

    fn node(self) -> Preorder {
        Preorder::new(self.0 >> 2)
    }

    fn is_root(self) -> bool {
        self.0 & 2 != 0
    }

    fn side(self) -> usize {
        (self.0 & 1) as usize
    }

    fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// A vertex together with the root above it, in one cache line.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Node {
    /// Where the outer face leads from each port. Vertices that are no longer active may be skipped.
    across: [Port; 4],
    /// The ring of the vertex, and of the root. The root has none once it is merged into the parent.
    ring: [HalfEdge; 2],
    parent: Preorder,
    /// The highest ancestor that a back edge reaches from this vertex, and from its subtree.
    least_ancestor: Preorder,
    lowpoint: Preorder,
    /// A list of back edges that wait to be embedded: while the vertex is on the search path, those that
    /// come up to it; afterwards, those that lead from it to the current vertex.
    waiting: HalfEdge,
    /// The current vertex, if a walk up has passed here.
    visited: Preorder,
    /// The last of a circular list of the children whose bicomps are pertinent, and the link of that list.
    last_pertinent: Preorder,
    next_pertinent: Preorder,
    /// A list of the children that may make this vertex externally active, and the link of that list.
    child: Preorder,
    sibling: Preorder,
    /// Whether the bicomp of this vertex's root was mirrored when it was merged.
    mirrored: bool,
}

const _: () = assert!(size_of::<Node>() == 64);

/// The state in which the back edges to `vertex` could not all be embedded.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NotPlanar {
    vertex: Preorder,
    /// The child whose root is that of the bicomp in which the walk down was blocked.
    blocked: Preorder,
}

#[derive(Default)]
pub(crate) struct Planarity {
    number: Array<VertexId, Preorder>,
    nodes: Array<Preorder, Node>,
    rings: Rings,
    /// For each vertex on the search path but the first, the tree edge that leads down to it.
    path: Buffer<HalfEdge>,
    /// The bicomps that a walk down has entered: where it met the parent, and where it left the root.
    entered: Buffer<[Port; 2]>,
    /// The lower ends of the back edges to the current vertex.
    lower_ends: Buffer<Preorder>,
    mirrored: Array<VertexId, bool>,
}

impl Planarity {
    /// Finds a planar embedding of `graph`.
    pub(crate) fn embed(&mut self, graph: &Graph, embedding: &mut Embedding) -> Result<(), NotPlanar> {
        self.test(graph)?;
        self.orient();
        self.nodes.release();
        embedding.next.reset(2 * graph.edge_count(), HalfEdge::NONE);
        for half in graph.half_edges() {
            let next = self.rings.next(half);
            let mirrored = self.mirrored[graph.tail(half)];
            embedding.next[select_unpredictable(mirrored, next, half)] =
                select_unpredictable(mirrored, half, next);
        }
        self.release();
        Ok(())
    }

    /// Decides whether `graph` is planar.
    pub(crate) fn test(&mut self, graph: &Graph) -> Result<(), NotPlanar> {
        self.number.reset(graph.vertex_count(), Preorder::NONE);
        self.nodes.restart(graph.vertex_count());
        self.rings.reset(graph.edge_count());
        self.path.clear();
        for start in graph.vertices() {
            if self.number[start] == Preorder::NONE {
                self.search(graph, start)?;
            }
        }
        self.path.release();
        Ok(())
    }

    pub(crate) fn release(&mut self) {
        self.number.release();
        self.nodes.release();
        self.rings.release();
        self.path.release();
        self.mirrored.release();
    }

    fn search(&mut self, graph: &Graph, start: VertexId) -> Result<(), NotPlanar> {
        let mut v = self.discover(start, Preorder::NONE, HalfEdge::NONE);
        let mut half = graph.first(start);
        loop {
            while half != HalfEdge::NONE {
                let head = graph.head(half);
                let w = self.number[head];
                if w == Preorder::NONE {
                    self.path.push(half);
                    v = self.discover(head, v, half);
                    half = graph.first(head);
                    continue;
                }
                if w < v && Some(&half.twin()) != self.path.last() {
                    self.rings.enlist(&mut self.nodes[w].waiting, half, v);
                    let node = &mut self.nodes[v];
                    node.least_ancestor = node.least_ancestor.min(w);
                }
                half = graph.sibling(half);
            }
            self.embed_back_edges(v)?;
            let Some(down) = self.path.pop() else { return Ok(()) };
            v = self.ascend(v);
            half = graph.sibling(down);
        }
    }

    /// Numbers a vertex, and makes the tree edge `down` to it a bicomp of its own.
    #[inline(always)]
    fn discover(&mut self, vertex: VertexId, parent: Preorder, down: HalfEdge) -> Preorder {
        let v = self.nodes.end();
        self.number[vertex] = v;
        self.nodes.add(Node {
            across: [Port::of_root(v, 1), Port::of_root(v, 0), Port::of_vertex(v, 1), Port::of_vertex(v, 0)],
            ring: if parent == Preorder::NONE {
                [HalfEdge::NONE; 2]
            } else {
                [self.rings.single(down.twin()), self.rings.single(down)]
            },
            parent,
            least_ancestor: v,
            lowpoint: v,
            waiting: HalfEdge::NONE,
            visited: Preorder::NONE,
            last_pertinent: Preorder::NONE,
            next_pertinent: Preorder::NONE,
            child: Preorder::NONE,
            sibling: Preorder::NONE,
            mirrored: false,
        })
    }

    /// Reports a finished vertex to its parent, and returns the parent.
    #[inline]
    fn ascend(&mut self, v: Preorder) -> Preorder {
        let node = &mut self.nodes[v];
        node.lowpoint = node.lowpoint.min(node.least_ancestor);
        let parent = node.parent;
        let lowpoint = node.lowpoint;
        let above = &mut self.nodes[parent];
        if lowpoint < parent {
            above.lowpoint = above.lowpoint.min(lowpoint);
            self.nodes[v].sibling = std::mem::replace(&mut above.child, v);
        }
        parent
    }

    /// Merges the remaining roots into their cut vertices, and finds the vertices that stand mirrored.
    fn orient(&mut self) {
        for v in self.nodes.indices() {
            let Node { parent, ring: [_, root], mirrored, .. } = self.nodes[v];
            if parent != Preorder::NONE {
                let above = &mut self.nodes[parent];
                if root != HalfEdge::NONE {
                    self.rings.join(&mut above.ring[0], root, 1);
                }
                self.nodes[v].mirrored = mirrored != above.mirrored;
            }
        }
        self.mirrored.clear();
        self.mirrored.extend(self.number.iter().map(|&v| self.nodes[v].mirrored));
    }

    #[inline]
    fn across(&self, port: Port) -> Port {
        self.nodes[port.node()].across[(port.0 & 3) as usize]
    }

    /// Makes two ports neighbours on the outer face.
    #[inline]
    fn connect(&mut self, a: Port, b: Port) {
        self.nodes[a.node()].across[(a.0 & 3) as usize] = b;
        self.nodes[b.node()].across[(b.0 & 3) as usize] = a;
    }

    #[inline]
    fn is_pertinent(&self, w: Preorder) -> bool {
        let node = &self.nodes[w];
        node.waiting != HalfEdge::NONE || node.last_pertinent != Preorder::NONE
    }

    /// Whether `w` is externally active while `v` is the current vertex.
    ///
    /// The current vertex only moves up, so a child that is merged, or reaches no higher than `v`, never
    /// counts again and is dropped. That makes the test constant in amortised time.
    #[inline]
    fn is_external(&mut self, w: Preorder, v: Preorder) -> bool {
        if self.nodes[w].least_ancestor < v {
            return true;
        }
        while self.nodes[w].child != Preorder::NONE {
            let child = &self.nodes[self.nodes[w].child];
            if child.ring[1] != HalfEdge::NONE && child.lowpoint < v {
                return true;
            }
            self.nodes[w].child = child.sibling;
        }
        false
    }
}
