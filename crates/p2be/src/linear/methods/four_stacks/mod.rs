//! Four stacks for any planar graph, in linear time, after Yannakakis.
//!
//! The graph is made a triangulation, and peeled. An *outer cycle* is one that is on the spine while nothing inside it
//! is. Its chords cut it into faces, and the vertices next to the edges, or *sides*, of a face form a cactus. Each cycle of
//! the cactus goes on the spine beside a corner of the face, and is an outer cycle in turn.
//!
//! Five pages would be simple: a cycle meets two other colours from outside, and needs three within. Four do because
//! each of those two meets only one end of the cycle, so that the other end can use it. `docs/algorithm.md` has
//! the rules.

mod cactus;
mod cycle;
mod peeling;
mod plane;

use crate::linear::problem::part::by_blocks;
use crate::linear::{Arrangement, Instance, Pages};
use cycle::Cycle;
use peeling::Peeling;
use plane::Plane;

pub(in crate::linear) const FOUR_STACKS: Pages = Pages { stacks: 4, queues: 0 };

/// The instance must be a part of its own. None if the graph is not planar, or there is any rule beyond the pages.
pub(in crate::linear) fn layout(instance: &Instance) -> Option<Arrangement> {
    let may_be_planar = instance.edges.len() <= 3 * instance.vertex_count;
    let found = (may_be_planar && instance.has_only_pages()).then(|| by_blocks(instance, of_block))?;
    found.map(|layout| layout.on(FOUR_STACKS))
}

fn of_block(block: &Instance) -> Option<Arrangement> {
    let plane = Plane::triangulated(block)?;
    let mut peeling = Peeling::new(&plane, Cycle::outermost(&plane));
    peeling.run();
    let mut order = peeling.spine.order();
    order.retain(|&v| (v as usize) < block.vertex_count);
    let page_of = peeling.colours.iter().take(block.edges.len()).map(|&colour| colour.into()).collect();
    Some(Arrangement { pages: FOUR_STACKS, order, page_of })
}
