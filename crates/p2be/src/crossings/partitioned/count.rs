//! Counting crossings in O(m log m), with no code of the search.

use crate::book::check;
use crate::{Edge, Instance, OrderError, Page, Vertex};

/// How many pairs of edges on one page cross in this order. O(n + m log m).
///
/// # Errors
///
/// If `order` does not list each vertex once.
pub fn count_crossings(instance: &Instance, order: &[Vertex]) -> Result<u64, OrderError> {
    Ok(count(instance.edges(), &check::places(instance, order)?))
}

/// Takes the arcs by their left ends, and of those the longest first. An arc crosses the earlier ones that
/// end strictly inside it, which a Fenwick tree counts.
fn count(edges: impl Iterator<Item = Edge> + Clone, places: &[u32]) -> u64 {
    let mut crossings = 0;
    for page in Page::BOTH {
        let spans = edges
            .clone()
            .filter(|edge| edge.2 == page)
            .map(|(u, v, _)| [places[u as usize], places[v as usize]]);
        let mut arcs: Vec<[u32; 2]> = spans.map(|[a, b]| [a.min(b), a.max(b)]).collect();
        arcs.sort_unstable_by_key(|&[left, right]| (left, std::cmp::Reverse(right)));
        let mut ends = vec![0_u32; places.len() + 1];
        for [left, right] in arcs {
            let before = |place: u32| {
                let steps = std::iter::successors(Some(place as usize), |&at| Some(at & at.wrapping_sub(1)));
                steps.take_while(|&at| at > 0).map(|at| ends[at]).sum::<u32>()
            };
            crossings += u64::from(before(right) - before(left + 1));
            let mut at = right as usize + 1;
            while at < ends.len() {
                ends[at] += 1;
                at += at & at.wrapping_neg();
            }
        }
    }
    crossings
}
