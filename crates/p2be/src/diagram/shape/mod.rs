//! The shape: the side of its box at which each edge leaves a vertex, and how each arc turns.
//!
//! A flow gives the [fewest bends](bends). If there are arrows, the shape is then [turned](arrows) so that they follow
//! the direction of the diagram, where that takes few more.

mod arrows;
mod bends;
mod representation;

pub(super) use representation::{Costs, Shape, Topology};

use super::geometry::Direction;
use super::map::Dart;
use crate::Error;
use crate::budget::Budget;

/// `wishes` are darts with the directions in which they should begin.
pub(super) fn shape(
    topology: Topology,
    wishes: &[(Dart, Direction)],
    costs: Costs,
    reach: usize,
    budget: &mut Budget,
) -> Result<Shape, Error> {
    let mut shape = bends::fewest(topology, costs)?;
    shape.find_headings(topology);
    arrows::follow(&mut shape, topology, wishes, costs, reach, budget);
    Ok(shape)
}
