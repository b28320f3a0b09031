//! From the embedded gadget to the order.
//!
//! The spine is a closed curve through all vertices, with the red forest on one side and the blue forest
//! on the other. The walk around a tree of either forest passes each of its vertices once at the *gate*:
//! the corner where the vertex has its edges of the other colour, or any one corner if it has none. So each
//! colour gives a permutation of the vertices, with a cycle for each tree.
//!
//! A blue cycle is already a closed curve with its tree inside. A vertex and the next one around its red
//! tree share a face, so if they lie on different curves, the curves can be spliced there without crossing
//! anything. A search through these splices lists one curve for each connected component.

use super::gadget::Gadget;
use crate::Vertex;
use crate::graph::{Array, Embedding, HalfEdge, Idx};
use crate::parallel::{ThreadLimit, join};

/// Marks a step that ends at a gate. The other bits are its vertex.
const GATE: u32 = 1 << 31;

#[derive(Default)]
pub(super) struct Spine {
    /// For each colour and vertex, first the step that leaves the gate; then the next vertex of the walk.
    walks: [Array<u32, u32>; 2],
    /// The inverse of the blue walk.
    backwards: Array<u32, u32>,
    reached: Array<u32, bool>,
    /// The curves that the search has left: where each began, and where it goes on.
    interrupted: Array<u32, [u32; 2]>,
}

impl Spine {
    /// Uses up the embedding. O(n + m).
    pub(super) fn trace(
        &mut self,
        gadget: &Gadget,
        embedding: &mut Embedding,
        threads: ThreadLimit,
    ) -> Vec<Vertex> {
        self.place_gates(gadget, &mut embedding.next);
        let steps = &embedding.next;
        join(threads, self.walks.each_mut(), |walk| {
            for step in walk.iter_mut() {
                while *step & GATE == 0 {
                    *step = steps[HalfEdge(*step).twin()].0;
                }
                *step ^= GATE;
            }
        });
        embedding.next.release();
        self.backwards.reset(gadget.own_vertices, 0);
        for (v, &next) in (0..).zip(self.walks[1].iter()) {
            self.backwards[next] = v;
        }
        let order = self.splice();
        self.walks.iter_mut().for_each(Array::release);
        self.backwards.release();
        self.reached.release();
        self.interrupted.release();
        order
    }

    /// Turns `next` into the steps of the walks: the next forest edge in the rotation, or a gate.
    fn place_gates(&mut self, gadget: &Gadget, next: &mut Array<HalfEdge, HalfEdge>) {
        let n = gadget.own_vertices;
        let forest_halves = gadget.forest_halves();
        for walk in &mut self.walks {
            walk.clear();
            walk.extend((0..n).map(|v| GATE | v));
        }
        let some_edge = &mut self.backwards;
        some_edge.reset(n + 1, HalfEdge::NONE.0);
        for half in (0..forest_halves).map(HalfEdge) {
            let mut after = next[half];
            while after.0 >= forest_halves {
                after = next[after];
            }
            let v = gadget.graph.tail(half).min(n);
            some_edge[v] = half.0;
            next[half] = after;
            if gadget.is_blue(half) != gadget.is_blue(after) {
                next[half] = HalfEdge(GATE | v);
                self.walks[usize::from(gadget.is_blue(after))][v] = after.0;
            }
        }
        for v in 0..n {
            if let Some(half) = HalfEdge(some_edge[v]).some().filter(|_| self.walks[0][v] == GATE | v) {
                let after = std::mem::replace(&mut next[half], HalfEdge(GATE | v));
                self.walks[usize::from(gadget.is_blue(half))][v] = after.0;
            }
        }
    }

    fn splice(&mut self) -> Vec<Vertex> {
        let n = self.backwards.count();
        self.reached.reset(n, false);
        let mut order = Vec::with_capacity(n as usize);
        for root in 0..n {
            if self.reached[root] {
                continue;
            }
            let [mut start, mut v] = self.enter(root);
            loop {
                order.push(v);
                let across = self.walks[0][v];
                let onwards = self.backwards[v];
                if !self.reached[across] {
                    if onwards != start {
                        self.interrupted.push([start, onwards]);
                    }
                    [start, v] = self.enter(across);
                } else if onwards != start {
                    v = onwards;
                } else {
                    let Some(earlier) = self.interrupted.pop() else { break };
                    [start, v] = earlier;
                }
            }
        }
        order
    }

    #[inline]
    fn enter(&mut self, start: u32) -> [u32; 2] {
        let mut v = start;
        while !std::mem::replace(&mut self.reached[v], true) {
            v = self.backwards[v];
        }
        [start; 2]
    }
}
