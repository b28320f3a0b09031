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

use std::hint::select_unpredictable;

use super::gadget::Gadget;
use crate::Vertex;
use crate::graph::{Array, Buffer, Embedding, HalfEdge, Idx, VertexId};
use crate::parallel::{ThreadLimit, join};

/// How many half-edges ahead the cache is filled.
const LOOKAHEAD: u32 = 24;

/// Where a walk goes next: along a half-edge, or to the gate of a vertex.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Step(u32);

impl Step {
    /// Marks a step that ends at a gate. The other bits are its vertex.
    const GATE: u32 = 1 << 31;

    fn along(half: HalfEdge) -> Self {
        Self(half.get())
    }

    fn to_gate(v: VertexId) -> Self {
        Self(Self::GATE | v.get())
    }

    /// The half-edge, unless the step ends at a gate.
    fn half(self) -> Option<HalfEdge> {
        (self.0 & Self::GATE == 0).then_some(HalfEdge::new(self.0))
    }

    /// The vertex of a step that ends at a gate.
    fn vertex(self) -> VertexId {
        VertexId::new(self.0 ^ Self::GATE)
    }
}

/// The step that follows each half-edge of the forests around its tail. The steps overwrite the embedding,
/// which saves an array of that size.
struct Steps<'a>(&'a mut Embedding);

impl Steps<'_> {
    #[inline]
    fn after(&self, half: HalfEdge) -> Step {
        Step(self.0.next[half].get())
    }

    #[inline]
    fn set(&mut self, half: HalfEdge, step: Step) {
        self.0.next[half] = HalfEdge::new(step.0);
    }

    /// Starts loading what follows the successor of `half`, if there is such a half-edge.
    #[inline]
    fn prefetch_after(&self, half: HalfEdge) {
        if let Some(&next) = self.0.next.get(half.index()) {
            self.0.next.prefetch(next);
        }
    }

    /// What follows `half` in the embedding. Its step must not be set yet; on a rim, it never is.
    #[inline]
    fn next_in_rotation(&self, half: HalfEdge) -> HalfEdge {
        self.0.next[half]
    }
}

/// A blue curve that the search is on: where it was entered, and where it goes on.
#[derive(Clone, Copy)]
struct Curve {
    start: VertexId,
    at: VertexId,
}

#[derive(Default)]
pub(super) struct Spine {
    /// For each colour and vertex, how far the walk from its gate has come: in the end, to the next gate.
    walks: [Array<VertexId, Step>; 2],
    /// The inverse of the blue walk.
    backwards: Array<VertexId, VertexId>,
    reached: Array<VertexId, bool>,
    /// The curves that the search has left.
    interrupted: Buffer<Curve>,
}

impl Spine {
    /// Uses up the embedding. O(n + m).
    pub(super) fn trace(
        &mut self,
        gadget: &Gadget,
        embedding: &mut Embedding,
        threads: ThreadLimit,
    ) -> Vec<Vertex> {
        let steps = self.place_gates(gadget, embedding);
        join(threads, self.walks.each_mut(), |walk| {
            for step in walk.iter_mut() {
                while let Some(half) = step.half() {
                    *step = steps.after(half.twin());
                }
            }
        });
        embedding.next.release();
        self.backwards.reset(gadget.own_vertices, VertexId::FIRST);
        for (v, next) in self.walks[1].entries() {
            self.backwards[next.vertex()] = v;
        }
        let order = self.splice();
        self.walks.iter_mut().for_each(Array::release);
        self.backwards.release();
        self.reached.release();
        self.interrupted.release();
        order
    }

    /// Turns the embedding into the steps of the walks: the next forest edge in the rotation, or a gate.
    fn place_gates<'a>(&mut self, gadget: &Gadget, embedding: &'a mut Embedding) -> Steps<'a> {
        let n = gadget.own_vertices;
        let first_rim_half = gadget.first_rim_half();
        let mut steps = Steps(embedding);
        // All copies and hubs share a last entry, which is never read.
        let spare = gadget.first_copy();
        for walk in &mut self.walks {
            walk.clear();
            walk.extend(VertexId::all(n + 1).map(Step::to_gate));
        }
        let mut some_edge: Array<VertexId, HalfEdge> = std::mem::take(&mut self.backwards).recycle();
        some_edge.reset(n + 1, HalfEdge::NONE);
        for half in HalfEdge::within(HalfEdge::FIRST..first_rim_half) {
            steps.prefetch_after(half + LOOKAHEAD);
            let mut before = half;
            let mut after = steps.next_in_rotation(half);
            // Up to two rims are common, and are passed without a branch.
            for _ in 0..2 {
                before = select_unpredictable(after >= first_rim_half, after, before);
                after = steps.next_in_rotation(before);
            }
            while after >= first_rim_half {
                after = steps.next_in_rotation(after);
            }
            let v = gadget.graph.tail(half).min(spare);
            some_edge[v] = half;
            let is_gate = gadget.is_blue(half) != gadget.is_blue(after);
            steps.set(half, select_unpredictable(is_gate, Step::to_gate(v), Step::along(after)));
            self.walks[usize::from(gadget.is_blue(after))][select_unpredictable(is_gate, v, spare)] =
                Step::along(after);
        }
        // A vertex with edges of only one colour has no gate yet.
        for v in VertexId::all(n) {
            let half = some_edge[v];
            if half != HalfEdge::NONE && self.walks[0][v] == Step::to_gate(v) {
                self.walks[usize::from(gadget.is_blue(half))][v] = steps.after(half);
                steps.set(half, Step::to_gate(v));
            }
        }
        self.walks.iter_mut().for_each(|walk| walk.truncate(n as usize));
        self.backwards = some_edge.recycle();
        steps
    }

    fn splice(&mut self) -> Vec<Vertex> {
        let n = self.backwards.count();
        self.reached.reset(n, false);
        let mut order = Vec::with_capacity(n as usize);
        for root in VertexId::all(n) {
            if self.reached[root] {
                continue;
            }
            let mut curve = self.enter(root);
            loop {
                order.push(curve.at.get());
                let across = self.walks[0][curve.at].vertex();
                curve.at = self.backwards[curve.at];
                let is_finished = curve.at == curve.start;
                if !self.reached[across] {
                    if !is_finished {
                        self.interrupted.push(curve);
                    }
                    curve = self.enter(across);
                } else if is_finished {
                    let Some(earlier) = self.interrupted.pop() else { break };
                    curve = earlier;
                }
            }
        }
        order
    }

    #[inline]
    fn enter(&mut self, start: VertexId) -> Curve {
        let mut v = start;
        while !std::mem::replace(&mut self.reached[v], true) {
            v = self.backwards[v];
        }
        Curve { start, at: start }
    }
}
