//! Making the outer face longer by Whitney flips, which change no crossing. What is inside a face must be drawn round.
//!
//! Where the outer face meets one other face at two nodes, a closed curve through those cuts the map in two. Either side
//! can be mirrored, which trades its stretches of the two faces. The curve may pass a vertex anywhere, but another node
//! only beside an edge.

use std::collections::HashMap;

use crate::diagram::map::{Dart, Line, Map};
use crate::graph::{Array, Idx};

/// Each flip looks at all darts. There are at most so many flips, and so many looks.
const MOST_FLIPS: u32 = 64;
const MOST_LOOKS: u32 = 1_000_000;

/// Only so many faces are tried at a vertex, which keeps a hub from taking quadratic time.
const MOST_CORNERS: usize = 16;

/// Two corners at one node.
#[derive(Clone, Copy)]
struct Passage {
    outer: Dart,
    inner: Dart,
}

/// Where a dart lies in its face.
#[derive(Clone, Copy)]
struct Position {
    face: u32,
    place: u32,
    length: u32,
}

/// `outer` is a dart of the outer face, and the like is returned.
pub(in crate::diagram) fn lengthen_outer_face(map: &mut Map, vertex_count: u32, mut outer: Dart) -> Dart {
    for _ in 0..MOST_FLIPS.min(MOST_LOOKS / map.dart_capacity()) {
        let Some([from, to]) = best_flip(map, vertex_count, outer) else { break };
        map.mirror([[from.outer, from.inner], [to.inner, to.outer]]);
        let longer = [from.inner, to.outer].into_iter().max_by_key(|&dart| map.face(dart).count());
        outer = longer.unwrap_or(outer);
    }
    outer
}

/// The flip that gives the longest face, if that is longer than the outer one.
fn best_flip(map: &Map, vertex_count: u32, start: Dart) -> Option<[Passage; 2]> {
    let positions = positions(map);
    let distance = |from: Dart, to: Dart| {
        let Position { place, length, .. } = positions[from];
        (positions[to].place + length - place) % length
    };
    let mut latest: HashMap<u32, Passage> = HashMap::new();
    let mut longest = positions[start].length;
    let mut best = None;
    for outer in map.face(start) {
        let corner_count = match map.line(outer) {
            _ if map.tail(outer).get() < vertex_count => MOST_CORNERS,
            Line::Edge(_) => 1,
            _ => 0,
        };
        let corners = std::iter::successors(Some(map.next(outer)), |&corner| Some(map.next(corner)));
        for inner in corners.take(corner_count).take_while(|&corner| corner != outer) {
            let to = Passage { outer, inner };
            let Position { face, length, .. } = positions[inner];
            let Some(from) = latest.insert(face, to) else { continue };
            if face == positions[start].face || map.tail(from.outer) == map.tail(outer) {
                continue;
            }
            let [given, taken] = [distance(from.outer, to.outer), distance(to.inner, from.inner)];
            let reached = (positions[start].length - given + taken).max(length - taken + given);
            if reached > longest.max(length) {
                longest = reached;
                best = Some([from, to]);
            }
        }
    }
    best
}

fn positions(map: &Map) -> Array<Dart, Position> {
    let mut positions = Array::filled(map.dart_capacity(), Position { face: u32::NONE, place: 0, length: 0 });
    for start in map.darts() {
        if positions[start].face == u32::NONE {
            let length = map.face(start).count() as u32;
            for (place, dart) in (0..).zip(map.face(start)) {
                positions[dart] = Position { face: start.get(), place, length };
            }
        }
    }
    positions
}
