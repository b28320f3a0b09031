//! Branch and bound over all orders of a small block.
//!
//! Vertices are placed from left to right. When an edge closes, it crosses each edge of its page that began
//! under it and is still open, wherever that will end. So the count of a prefix only grows.

use super::subproblem::Subproblem;
use super::watch::Watch;

/// Blocks of up to this many vertices are always searched to the end; up to `MOST`, while the nodes last.
pub(super) const ALWAYS: usize = 8;
const MOST: usize = 16;
pub(super) const NODES: u64 = 4_000_000;

/// A prefix of an order: its crossings, the vertices not in it, and those still to be tried next.
#[derive(Clone, Copy)]
struct Prefix {
    crossings: u64,
    unplaced: u32,
    untried: u32,
}

pub(super) fn search(block: &mut Subproblem, nodes: u64, watch: &mut Watch) {
    let n = block.order.len();
    if n > MOST || block.crossings == block.lower_bound || !watch.tick(0, 0) {
        return;
    }
    let mut neighbours = [[0_u32; 2]; MOST];
    for &(u, v, page) in &block.edges {
        neighbours[u as usize][page.index()] |= 1 << v;
        neighbours[v as usize][page.index()] |= 1 << u;
    }
    let (before, mut nodes) = (block.crossings, if n <= ALWAYS { u64::MAX } else { nodes });
    // Turning and mirroring change nothing, so 0 comes first, and 1 before 2.
    let (mut order, rest) = (vec![0], (1 << n) - 2);
    let mut prefixes = vec![Prefix { crossings: 0, unplaced: rest, untried: rest & !4 }];
    while let Some(prefix) = prefixes.last_mut().filter(|_| nodes > 0) {
        if prefix.untried == 0 {
            prefixes.pop();
            order.pop();
            continue;
        }
        nodes -= 1;
        let v = prefix.untried.trailing_zeros();
        prefix.untried ^= 1 << v;
        let (unplaced, mut crossings, mut open) = (prefix.unplaced ^ 1 << v, prefix.crossings, [0; 2]);
        for &u in order.iter().rev() {
            for (open, neighbours) in open.iter_mut().zip(neighbours[u as usize]) {
                crossings += u64::from(*open * (neighbours >> v & 1));
                *open += (neighbours & unplaced).count_ones();
            }
        }
        if crossings < block.crossings {
            order.push(v);
            prefixes.push(Prefix { crossings, unplaced, untried: unplaced & !((unplaced & 2) << 1) });
            if unplaced == 0 {
                block.crossings = crossings;
                block.order.copy_from_slice(&order);
            }
        }
    }
    if prefixes.is_empty() {
        block.lower_bound = block.crossings;
    }
    watch.tick(0, before - block.crossings);
}
