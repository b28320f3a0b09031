//! Turning the ends of arrows into the direction of the diagram.
//!
//! Give each end of an edge at a vertex, and each other node, a number of quarter turns by which it is to be turned.
//! Angles and bends change by differences of those, so the best numbers are a [tension](Tension). An end can reach its
//! direction either way round, which is not convex. So each round turns it the shorter way.

use super::{Costs, Shape, Topology};
use crate::budget::Budget;
use crate::diagram::geometry::Direction;
use crate::diagram::map::{Dart, Line};
use crate::diagram::tension::Tension;
use crate::graph::{Array, Idx};

/// The work of a dart in one round.
const DART_WORK: usize = 1000;

/// The most by which an end may be off to count in each round. One that points backwards is at first left to follow
/// its neighbours.
const ROUNDS: [i32; 3] = [1, 1, 2];

pub(super) fn follow(
    shape: &mut Shape,
    topology: Topology,
    wishes: &[(Dart, Direction)],
    costs: Costs,
    reach: usize,
    budget: &mut Budget,
) {
    if wishes.is_empty() {
        return;
    }
    let miss = |shape: &Shape, quarters: i32| -> i32 {
        wishes
            .iter()
            .map(|&(dart, wished)| shape.heading[dart].turned(quarters).turns_from(wished).abs())
            .sum()
    };
    let quarters = (0..4).min_by_key(|&quarters| miss(shape, quarters)).unwrap_or(0);
    shape.turn_whole(quarters);
    for most in ROUNDS {
        if miss(shape, 0) > 0 && budget.spend(DART_WORK * topology.map.dart_capacity() as usize) {
            turn(shape, topology, wishes, most, costs, reach);
        }
    }
}

fn turn(
    shape: &mut Shape,
    topology: Topology,
    wishes: &[(Dart, Direction)],
    most: i32,
    costs: Costs,
    reach: usize,
) {
    let map = topology.map;
    let variable = |dart: Dart| {
        let tail = map.tail(dart);
        if topology.is_vertex(tail) { dart.get() } else { map.first(tail).unwrap_or(dart).get() }
    };
    let page = map.dart_capacity();
    let mut tension = Tension::new(Array::filled(page + 1, 0));
    for dart in map.darts() {
        let [before, own, beyond] = [map.previous(dart), dart, dart.twin()].map(variable);
        let [angle, turns] = [shape.angle[dart], shape.turns[dart]].map(i64::from);
        if before != own {
            tension.require(before, own, -angle);
            tension.prefer_at_least(before, own, 1 - angle, costs.same_side - topology.corner_cost(dart));
            tension.prefer_at_least(before, own, 2 - angle, topology.corner_cost(dart));
        }
        if map.is_clockwise(dart) {
            tension.require(own, beyond, -turns);
        } else if matches!(map.line(dart), Line::Edge(_)) {
            tension.prefer_at_least(own, beyond, -turns, topology.bend_cost(dart));
        }
    }
    for &(dart, wished) in wishes {
        let off = shape.heading[dart].turns_from(wished);
        if off.abs() <= most {
            tension.prefer(page, variable(dart), (-off).into(), costs.askew);
        }
    }
    let values = tension.solve(reach);
    let change = |dart| (values[variable(dart)] - values[page]) as i32;
    for dart in map.darts() {
        shape.angle[dart] += change(dart) - change(map.previous(dart));
        shape.turns[dart] += change(dart.twin()) - change(dart);
        shape.heading[dart] = shape.heading[dart].turned(change(dart));
    }
}
