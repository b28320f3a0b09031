//! Tamassia's network. A unit of flow is a quarter turn: each vertex gives four to its faces, and a face takes as many as
//! close it. A unit that passes from one face to another is a bend. Borders bend only around their insides, so each
//! gets four corners.

use super::{Costs, Shape, Topology};
use crate::Error;
use crate::diagram::flow::{Arc, Network, UNBOUNDED};
use crate::diagram::geometry::Direction;
use crate::diagram::map::{Dart, Line, Map};
use crate::graph::{Array, Idx};

/// Its headings are yet to be found.
pub(super) fn fewest(topology: Topology, costs: Costs) -> Result<Shape, Error> {
    let Topology { map, vertex_count, outer, .. } = topology;
    let (face_of, node_count) = number_faces(map, vertex_count);
    let mut network = Network::new(Array::filled(node_count, 0));
    for node in 0..node_count {
        let is_used = node >= vertex_count || map.first(Idx::new(node)).is_some();
        network.excess[node] = if is_used { 4 } else { 0 };
    }
    network.excess[face_of[outer]] = -4;

    let capacity = map.dart_capacity();
    let mut angle = Array::filled(capacity, 0);
    let mut corner_arcs = Vec::new();
    let mut left_turns = Array::filled(capacity, Arc::NONE);
    for dart in map.darts() {
        let (tail, face) = (map.tail(dart), face_of[dart]);
        if topology.is_vertex(tail) {
            let steps = [(1, -costs.same_side), (1, -topology.corner_cost(dart)), (2, 0)];
            corner_arcs.push((dart, steps.map(|(room, cost)| network.add_arc(tail.get(), face, room, cost))));
        } else {
            angle[dart] = if map.line(dart) == map.line(map.previous(dart)) { 2 } else { 1 };
        }
        network.excess[face] += i64::from(angle[dart]) - 2;
        if face != face_of[dart.twin()] && !map.is_clockwise(dart) {
            let cost = if matches!(map.line(dart), Line::Border(_)) { 0 } else { topology.bend_cost(dart) };
            left_turns[dart] = network.add_arc(face, face_of[dart.twin()], UNBOUNDED, cost);
        }
    }
    if !network.solve(usize::MAX) {
        return Err(Error::internal("a drawing has no shape"));
    }

    for (dart, arcs) in corner_arcs {
        angle[dart] = arcs.iter().map(|&arc| network.flow(arc) as i32).sum();
    }
    let count = |dart: Dart| left_turns[dart].some().map_or(0, |arc| network.flow(arc) as i32);
    let turns = Dart::all(capacity).map(|dart| count(dart.twin()) - count(dart)).collect();
    Ok(Shape { angle, turns, heading: Array::filled(capacity, Direction::Right) })
}

/// The number of the face of each dart, from `first` on; and the first number that is free.
fn number_faces(map: &Map, first: u32) -> (Array<Dart, u32>, u32) {
    let mut face_of = Array::filled(map.dart_capacity(), u32::NONE);
    let mut next = first;
    for start in map.darts() {
        if face_of[start] == u32::NONE {
            map.face(start).for_each(|dart| face_of[dart] = next);
            next += 1;
        }
    }
    (face_of, next)
}
