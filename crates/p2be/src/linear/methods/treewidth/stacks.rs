//! k + 1 stacks for width k (Ganley and Heath); but two for a series-parallel graph (Chung, Leighton and Rosenberg), and
//! three for a planar 3-tree (Heath).

use super::elimination::Elimination;
use super::slots::{Slot, Slots};
use crate::Vertex;
use crate::graph::{Idx, VertexId, places};
use crate::linear::methods::spine::Spine;
use crate::linear::problem::part::by_blocks;
use crate::linear::tuning::MOST_WIDTH;
use crate::linear::{Arrangement, Instance};

/// The instance must be a part of its own. None if the width is more than the `most`, or there is any rule beyond the pages.
pub(in crate::linear) fn layout(instance: &Instance, most: usize) -> Option<Arrangement> {
    let of_block = |block: &Instance| {
        let elimination = Elimination::of(block, most.min(MOST_WIDTH))?;
        Some(in_slots(block, &elimination).unwrap_or_else(|| in_preorder(block, &elimination)))
    };
    instance.has_only_pages().then(|| by_blocks(instance, of_block))?
}

fn arrangement(block: &Instance, order: Vec<Vertex>, page: impl Fn([Vertex; 2]) -> u32) -> Arrangement {
    Arrangement::on_stacks(order, block.edges.iter().map(|edge| page(edge.ends)).collect())
}

/// The parent of a vertex is the latest of its bag. A vertex has another colour than its bag, and an edge that of its earlier end.
/// If two edges cross, their earlier ends share a bag.
fn in_preorder(block: &Instance, elimination: &Elimination) -> Arrangement {
    let rank = places(&elimination.order);
    let mut colour = vec![0; block.vertex_count];
    let mut spine = Spine::new(block.vertex_count as u32, VertexId::new(elimination.order[0]));
    for &v in &elimination.order {
        let bag = elimination.bag(v);
        colour[v as usize] = (0..).find(|&free| bag.iter().all(|&w| colour[w as usize] != free)).unwrap_or(0);
        if let Some(&parent) = bag.iter().max_by_key(|&&w| rank[w as usize]) {
            spine.extend(VertexId::new(parent), true, [VertexId::new(v)]);
        }
    }
    let earlier = |[u, v]: [Vertex; 2]| std::cmp::min_by_key(u, v, |&end| rank[end as usize]);
    arrangement(block, spine.order(), |ends| colour[earlier(ends) as usize])
}

/// As many stacks as the width, if that is 2; or if it is 3 and each vertex lies in a face of those before it.
fn in_slots(block: &Instance, elimination: &Elimination) -> Option<Arrangement> {
    let width = Some(elimination.width).filter(|width| (2..=3).contains(width))?;
    let (root, rest) = elimination.order.split_at(width);
    let mut slots = Slots::along(root, block.vertex_count);
    // The first triangle has two faces.
    for is_rightwards in [true, false] {
        slots.open(Slot { clique: root.iter().copied().zip(0..).collect(), near: root[1], is_rightwards });
    }
    rest.iter().try_for_each(|&v| slots.insert(v, elimination.bag(v)))?;
    // Of the root's own edges, the one between its last two vertices passes over a face.
    Some(arrangement(block, slots.order(), |ends| {
        slots.page(ends).unwrap_or(u32::from(!ends.contains(&root[0])))
    }))
}
