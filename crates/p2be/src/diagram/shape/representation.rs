//! An orthogonal representation of a map, and what its angles and bends cost.

use crate::diagram::geometry::Direction;
use crate::diagram::map::{Dart, Map, Node};
use crate::graph::{Array, Idx};
use crate::nested::Region;

/// What a bend costs, and how much more for each cluster around it, since it stretches those.
const BEND: i64 = 40;
const BEND_IN_CLUSTER: i64 = 1;
const MOST_DEPTH: u32 = 8;

/// What two edges on neighbouring sides of a box cost, which keeps paths straight; and above all a path that stays in
/// its cluster.
const NEIGHBOURING_SIDES: i64 = 2;
const NEIGHBOURING_SIDES_WITHIN: i64 = 4;

/// The costs that differ from try to try.
#[derive(Clone, Copy)]
pub(in crate::diagram) struct Costs {
    /// Of two edges on one side of a box. They can stay straight only if their other ends make way for each other.
    pub(in crate::diagram) same_side: i64,
    /// Of each quarter turn by which an end of an arrow is off.
    pub(in crate::diagram) askew: i64,
}

pub(in crate::diagram) struct Shape {
    /// The angle in the corner of each dart, in quarter turns. At a vertex, that is how many corners of the box it has.
    pub(in crate::diagram) angle: Array<Dart, i32>,
    /// How often each dart turns right, less how often it turns left.
    pub(in crate::diagram) turns: Array<Dart, i32>,
    /// In which direction each dart begins.
    pub(in crate::diagram) heading: Array<Dart, Direction>,
}

/// A map of a part.
#[derive(Clone, Copy)]
pub(in crate::diagram) struct Topology<'a> {
    pub(in crate::diagram) map: &'a Map,
    pub(in crate::diagram) vertex_count: u32,
    pub(in crate::diagram) depths: &'a Array<Region, u32>,
    /// A dart of the outer face.
    pub(in crate::diagram) outer: Dart,
}

impl Topology<'_> {
    pub(super) fn is_vertex(self, node: Node) -> bool {
        node.get() < self.vertex_count
    }

    /// Of a right angle in the corner of `dart`.
    pub(super) fn corner_cost(self, dart: Dart) -> i64 {
        let stays_within =
            [dart, self.map.previous(dart)].iter().all(|&own| self.is_vertex(self.map.head(own)));
        if stays_within { NEIGHBOURING_SIDES_WITHIN } else { NEIGHBOURING_SIDES }
    }

    pub(super) fn bend_cost(self, dart: Dart) -> i64 {
        BEND + BEND_IN_CLUSTER * i64::from(self.depths[self.map.region(dart)].min(MOST_DEPTH))
    }
}

impl Shape {
    pub(in crate::diagram) fn turn_whole(&mut self, quarters: i32) {
        for heading in self.heading.iter_mut() {
            *heading = heading.turned(quarters);
        }
    }

    pub(super) fn find_headings(&mut self, Topology { map, outer, .. }: Topology) {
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
