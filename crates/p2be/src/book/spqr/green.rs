//! The green graph of section 3.
//!
//! It has a node for each face of the block. Each vertex of the block has one arc coming in from a face and
//! one going out to a face: at the two corners where its colours change, or, if it has one colour, both at a
//! corner of a face that has the other. Here those two arcs are stored as one, named by the vertex. Around
//! each face, arcs leave and arrive in turn.

use crate::Page;
use crate::graph::{Array, EdgeId, Embedding, Graph, HalfEdge, Idx, VertexId, index_types};

index_types! {
    /// Half of the arc of a vertex: where it leaves a face, or where it arrives at one.
    pub(super) struct HalfArc;
}

impl HalfArc {
    pub(super) fn leaving(arc: VertexId) -> Self {
        Self(2 * arc.get())
    }

    pub(super) fn arriving(arc: VertexId) -> Self {
        Self(2 * arc.get() + 1)
    }

    fn twin(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// The vertex that names the arc.
    pub(super) fn arc(self) -> VertexId {
        VertexId::new(self.0 >> 1)
    }
}

pub(super) struct GreenGraph {
    /// The halves before and after each one, around their face.
    pub(super) around: Array<HalfArc, [HalfArc; 2]>,
}

impl GreenGraph {
    /// The embedding must be disjunctive and splitter-free, and the block must have both colours.
    pub(super) fn of(block: &Graph, colors: &Array<EdgeId, Page>, embedding: &Embedding) -> Self {
        let color = |half: HalfEdge| colors[half.edge()];
        let has_one_color = |v| block.leaving(v).all(|half| color(half) == color(block.first(v)));
        let mut unplaced: Array<VertexId, bool> = block.vertices().map(has_one_color).collect();
        let mut walked = Array::filled(2 * block.edge_count(), false);
        let mut around = Array::filled(2 * block.vertex_count(), [HalfArc::NONE; 2]);
        let mut face = Vec::new();
        let mut ends = Vec::new();
        for start in block.half_edges() {
            if walked[start] {
                continue;
            }
            face.clear();
            for half in embedding.face(start) {
                walked[half] = true;
                face.push(half);
            }
            if face.iter().all(|&half| color(half) == color(start)) {
                continue;
            }
            ends.clear();
            for (&before, &after) in face.iter().zip(face.iter().cycle().skip(1)) {
                let v = block.head(before);
                let end = if color(before) == Page::Red { HalfArc::leaving(v) } else { HalfArc::arriving(v) };
                if color(before) != color(after) {
                    ends.push(end);
                } else if std::mem::take(&mut unplaced[v]) {
                    ends.extend([end, end.twin()]);
                }
            }
            for (&before, &after) in ends.iter().zip(ends.iter().cycle().skip(1)) {
                around[before][1] = after;
                around[after][0] = before;
            }
        }
        Self { around }
    }
}
