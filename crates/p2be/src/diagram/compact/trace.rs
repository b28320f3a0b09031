//! From a shape to the lines of a figure, which have no coordinates yet.

use std::collections::HashMap;

use super::figure::{BoxId, Figure, LineId, Role, Route};
use crate::diagram::geometry::{Direction, Size};
use crate::diagram::instance::Instance;
use crate::diagram::map::{Dart, Line};
use crate::diagram::parts::Part;
use crate::diagram::shape::{Shape, Topology};
use crate::graph::{Array, EdgeId, Idx, VertexId};
use crate::nested::End;

/// That of a cluster with nothing in it.
const LEAST_CLUSTER: Size = [24, 24];

/// A stretch of the outline of a face.
#[derive(Clone, Copy)]
pub(super) struct Side {
    pub(super) line: LineId,
    pub(super) heading: Direction,
}

/// The boxes of a part, at no place yet.
pub(super) fn boxes(instance: &Instance, part: &Part) -> (Figure, HashMap<End, BoxId>) {
    let mut figure = Figure::default();
    let mut boxes = HashMap::new();
    figure.add_box(Role::Frame, [0; 2], [[-1.0, 2.0]; 2]);
    let tree = &part.graph.tree;
    for cluster in tree.clusters().filter_map(|region| tree.cluster(region)) {
        boxes.insert(
            End::Cluster(cluster),
            figure.add_box(Role::Cluster(cluster), LEAST_CLUSTER, [[0.0, 1.0]; 2]),
        );
    }
    for &end in part.ends.iter() {
        if let End::Vertex(vertex) = end {
            boxes.insert(
                end,
                figure.add_box(Role::Vertex(vertex), instance.vertex_size(vertex), [[0.0, 1.0]; 2]),
            );
        }
    }
    (figure, boxes)
}

pub(super) struct Tracer<'a> {
    part: &'a Part,
    topology: Topology<'a>,
    shape: &'a Shape,
    boxes: &'a HashMap<End, BoxId>,
    /// The line on which each dart of an edge begins. The lines of an edge have consecutive numbers.
    first_line: Array<Dart, LineId>,
}

impl<'a> Tracer<'a> {
    /// Adds a route for each edge of the part, under the name of the first of its bundle.
    pub(super) fn new(
        figure: &mut Figure,
        part: &'a Part,
        topology: Topology<'a>,
        shape: &'a Shape,
        boxes: &'a HashMap<End, BoxId>,
    ) -> Self {
        let first_line = Array::filled(topology.map.dart_capacity(), LineId::NONE);
        let mut tracer = Self { part, topology, shape, boxes, first_line };
        for (edge, [start, _]) in end_darts(part, topology).entries() {
            tracer.add_route(figure, edge, *start);
        }
        tracer
    }

    fn add_route(&mut self, figure: &mut Figure, edge: EdgeId, start: Dart) {
        let ends = self.part.graph.edges[edge].map(|vertex| self.part.ends[vertex]);
        let mut heading = self.shape.heading[start];
        let mut lines =
            vec![self.side_at(figure, ends[0], start), figure.add_segment(1 - heading.axis(), 0.0)];
        let mut last = start;
        for dart in self.topology.map.course(start) {
            self.first_line[dart] = lines[lines.len() - 1];
            for _ in 0..self.shape.turns[dart].abs() {
                heading = heading.turned(1);
                lines.push(figure.add_segment(1 - heading.axis(), 0.0));
            }
            self.first_line[dart.twin()] = lines[lines.len() - 1];
            last = dart;
        }
        lines.push(self.side_at(figure, ends[1], last.twin()));
        figure.routes.push(Route {
            edge: self.part.bundles[edge][0],
            ends: ends.map(|end| self.boxes[&end]),
            lines,
        });
    }

    /// The side of its box from which a dart leaves `end`.
    fn side_at(&self, figure: &Figure, end: End, dart: Dart) -> LineId {
        let map = self.topology.map;
        let on_border = map.around(map.tail(dart)).take(3).find(|&other| map.is_clockwise(other));
        let facing =
            on_border.map_or(self.shape.heading[dart], |border| self.shape.heading[border].turned(-1));
        figure.boxes[self.boxes[&end]].side(facing)
    }

    /// The outline of a face. No two sides in a row have one heading.
    pub(super) fn outline(&self, figure: &Figure, start: Dart) -> Vec<Side> {
        let Topology { map, vertex_count, .. } = self.topology;
        let mut sides: Vec<Side> = Vec::new();
        for dart in map.face(start) {
            if map.tail(dart).get() < vertex_count {
                let own = &figure.boxes[self.boxes[&self.part.ends[VertexId::new(map.tail(dart).get())]]];
                for corners_left in (0..=self.shape.angle[dart]).rev() {
                    let facing = self.shape.heading[dart].turned(-corners_left);
                    sides.push(Side { line: own.side(facing), heading: facing.turned(1) });
                }
            }
            let turns = self.shape.turns[dart];
            for step in 0..=turns.abs() {
                let heading = self.shape.heading[dart].turned(step * turns.signum());
                sides.push(Side { line: self.line_of(figure, dart, step as u32, heading), heading });
            }
        }
        sides.dedup_by_key(|side| side.heading);
        if sides[0].heading == sides[sides.len() - 1].heading {
            sides.pop();
        }
        sides
    }

    /// The line of a dart after so many bends.
    fn line_of(&self, figure: &Figure, dart: Dart, bends: u32, heading: Direction) -> LineId {
        let map = self.topology.map;
        if let Line::Border(region) = map.line(dart) {
            let cluster = End::Cluster(self.part.graph.tree.cluster(region).unwrap_or_default());
            return figure.boxes[self.boxes[&cluster]].side(heading.turned(if map.is_clockwise(dart) {
                -1
            } else {
                1
            }));
        }
        let [first, last] = [self.first_line[dart], self.first_line[dart.twin()]];
        if first <= last { first + bends } else { LineId::new(first.get() - bends) }
    }
}

/// For each edge of the part, its darts at its first and at its second end.
pub(in crate::diagram) fn end_darts(part: &Part, topology: Topology) -> Array<EdgeId, [Dart; 2]> {
    let Topology { map, vertex_count, .. } = topology;
    let mut ends = Array::filled(part.graph.edges.count(), [Dart::NONE; 2]);
    for dart in map.darts() {
        let Line::Edge(edge) = map.line(dart) else { continue };
        let tail = map.tail(dart);
        let [first, _] = part.graph.edges[edge];
        let is_first = match map.line(map.next(dart)) {
            _ if tail.get() < vertex_count => tail == first.into(),
            Line::Border(region) if map.degree(tail) == 3 => {
                part.graph.tree.cluster(region).map(End::Cluster) == Some(part.ends[first])
            }
            _ => continue,
        };
        ends[edge][usize::from(!is_first)] = dart;
    }
    ends
}
