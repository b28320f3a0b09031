//! Stacks may be turned like a circle, which changes no crossing.

use p2be::{Edge, Vertex};

use super::diagram::places;

/// Turns each stretch that no edge leaves so that the total length of its arcs is least. O(n + m).
pub(super) fn turned(mut order: Vec<Vertex>, edges: &[Edge], vertex_count: usize) -> Vec<Vertex> {
    let place = places(&order, vertex_count);
    let spans = edges.iter().map(|&(u, v, _)| {
        (place[u as usize].min(place[v as usize]), place[u as usize].max(place[v as usize]))
    });
    // Cutting under an arc changes its length from l to n - l. For the cut before each place: by how much
    // the number of such arcs, and their total length, differ from the cut before.
    let mut changes = vec![[0_i64; 2]; order.len() + 1];
    for (left, right) in spans {
        for (at, sign) in [(left + 1, 1), (right + 1, -1)] {
            changes[at] = [changes[at][0] + sign, changes[at][1] + sign * (right - left) as i64];
        }
    }
    let mut cuts = Vec::new();
    let mut over = [0, 0];
    let mut start = 0;
    for (at, change) in changes.into_iter().enumerate() {
        over = [over[0] + change[0], over[1] + change[1]];
        if over[0] == 0 && at > start {
            let length = (at - start) as i64;
            let best = cuts
                .drain(..)
                .enumerate()
                .min_by_key(|&(_, [arcs, total]): &(usize, [i64; 2])| arcs * length - 2 * total);
            order[start..at].rotate_left(best.map_or(0, |(cut, _)| cut));
            start = at;
        }
        cuts.push(over);
    }
    order
}
