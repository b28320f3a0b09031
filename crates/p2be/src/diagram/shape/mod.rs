//! The shape: the side of its box at which each edge leaves a vertex, and how each arc turns.
//!
//! A flow gives the [fewest bends](bends). If there are arrows, the shape is then [turned](arrows) so that they follow
//! the direction of the diagram, where that takes few more.

mod arrows;
mod bends;

use super::geometry::Direction;
use super::map::{Dart, Map, Node};
use crate::Error;
use crate::graph::{Array, Idx};

/// What a bend costs. Two edges on one side of a box cost less, since they can often both stay straight. Two on
/// neighbouring sides cost a little, which keeps paths straight.
const BEND: i64 = 20;
const SAME_SIDE: i64 = 11;
const NEIGHBOURING_SIDES: i64 = 1;

pub(super) struct Shape {
    /// The angle in the corner of each dart, in quarter turns. At a vertex, that is how many corners of the box it has.
    pub(super) angle: Array<Dart, i32>,
    /// How often each dart turns right, less how often it turns left.
    pub(super) turns: Array<Dart, i32>,
    /// In which direction each dart begins.
    pub(super) heading: Array<Dart, Direction>,
}

/// A map of a part.
#[derive(Clone, Copy)]
pub(super) struct Topology<'a> {
    pub(super) map: &'a Map,
    pub(super) vertex_count: u32,
    /// A dart of the outer face.
    pub(super) outer: Dart,
}

impl Topology<'_> {
    fn is_vertex(self, node: Node) -> bool {
        node.get() < self.vertex_count
    }
}

impl Shape {
    /// `wishes` are darts with the directions in which they should begin.
    pub(super) fn of(topology: Topology, wishes: &[(Dart, Direction)], reach: usize) -> Result<Self, Error> {
        let mut shape = bends::fewest(topology)?;
        shape.find_headings(topology);
        arrows::follow(&mut shape, topology, wishes, reach);
        Ok(shape)
    }

    pub(super) fn turn_whole(&mut self, quarters: i32) {
        for heading in self.heading.iter_mut() {
            *heading = heading.turned(quarters);
        }
    }

    fn find_headings(&mut self, Topology { map, outer, .. }: Topology) {
        let mut is_known = Array::filled(map.dart_capacity(), false);
        let mut waiting = vec![(outer, Direction::Right)];
        while let Some((dart, heading)) = waiting.pop() {
            if !std::mem::replace(&mut is_known[dart], true) {
                self.heading[dart] = heading;
                waiting.push((dart.twin(), heading.turned(self.turns[dart] + 2)));
                waiting.push((map.next(dart), heading.turned(self.angle[map.next(dart)])));
            }
        }
    }
}
