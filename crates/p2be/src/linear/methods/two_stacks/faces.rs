//! The clauses for *inner* faces outside bundles: those that walls of one colour surround.
//!
//! Such a face is inside a cycle of that colour, where there is room for nothing but its real chords. So no vertex
//! and no virtual edge may have only inner faces.

use super::encode::Encoder;
use super::walls::Walls;
use crate::Page;
use crate::graph::triconnectivity::Kind;
use crate::graph::{FaceId, HalfEdge, Idx};
use crate::sat::literal::{FALSE, Literal, TRUE, constant};

/// `touched` are the faces beside the window, in order. In `walls`, all of its edges are walls.
pub(super) fn add_inner_faces(encoder: &mut Encoder, touched: &[FaceId], walls: &Walls, page: Page) {
    let skeletons = encoder.skeletons;
    let literals: Vec<Literal> = touched.iter().map(|&face| define(encoder, face, walls, page)).collect();
    let is_inner = |half: HalfEdge| match touched.binary_search(&skeletons.face[half]) {
        Ok(place) => literals[place],
        Err(_) => constant(walls.surround(skeletons.face[half])),
    };
    let mut vertices = Vec::new();
    for (&face, &literal) in touched.iter().zip(&literals).filter(|(_, literal)| **literal != FALSE) {
        for half in skeletons.embedding.face(skeletons.face_start[face]) {
            encoder.scanned += 1;
            vertices.push(skeletons.tree.skeletons.tail(half));
            if skeletons.twin(half.edge()).is_some() {
                encoder.rim(literal, half, page);
                encoder.clauses.add(&[-literal, -is_inner(half.twin())]);
            }
        }
    }
    vertices.sort_unstable();
    vertices.dedup();
    let mut clause = Vec::new();
    for vertex in vertices {
        clause.clear();
        for half in skeletons.tree.skeletons.leaving(vertex) {
            clause.push(-is_inner(half));
            if clause.last() == Some(&TRUE) {
                break;
            }
        }
        encoder.scanned += clause.len();
        encoder.clauses.add(&clause);
    }
}

/// A literal that is true if the face is inner.
fn define(encoder: &mut Encoder, face: FaceId, walls: &Walls, page: Page) -> Literal {
    let start = encoder.skeletons.face_start[face];
    // Walls surround both faces of a cycle at once. Its edges can flip, so it does not matter which is inside.
    let is_outside = encoder.skeletons.kind(start.edge()) == Kind::S && face.index() % 2 != page.index();
    if is_outside || !walls.surround(face) {
        return FALSE;
    }
    let is_inner = encoder.clauses.consequence();
    let strands = encoder.skeletons.embedding.face(start).filter_map(|half| encoder.strands[half.edge()]);
    let mut clause: Vec<Literal> = strands.map(|strand| -strand.walls[page.index()]).collect();
    clause.push(is_inner);
    // If all three edges of a P-node are walls, the real one is the chord, and the face across from it is outside.
    let third = encoder.skeletons.embedding.next[start].edge();
    if encoder.skeletons.kind(third) == Kind::P && encoder.skeletons.twin(third).is_none() {
        clause.extend(encoder.strands[third].map(|strand| strand.walls[page.index()]));
    }
    encoder.clauses.add(&clause);
    is_inner
}
