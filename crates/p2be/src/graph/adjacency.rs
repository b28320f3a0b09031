//! Simple graphs as lists of neighbours.

use super::{Array, Idx, Lists, Place};
use crate::Vertex;

/// List `v` holds the neighbours of vertex `v`. Each edge stands once at each of its ends.
pub(crate) type Adjacency = Lists<Vertex, Vertex>;

/// Up to this degree, comparing neighbours with each other is cheaper than the cache misses of marking them.
const SMALL_DEGREE: u32 = 24;

impl Adjacency {
    /// The simple graph of these loop-free edges. Repeats are merged. O(n + m).
    pub(crate) fn of(vertex_count: u32, edges: &[[Vertex; 2]]) -> Self {
        let mut adjacency = Self::from_parts(Array::default(), Array::default());
        adjacency.group(vertex_count, edges.iter().flat_map(|&[u, v]| [(u, v), (v, u)]));
        if may_repeat(vertex_count, edges) {
            adjacency.merge_repeats();
        }
        adjacency
    }

    pub(crate) fn edge_count(&self) -> u32 {
        self.items.count() / 2
    }

    /// Each edge once, with its smaller end first.
    pub(crate) fn edges(&self) -> impl Iterator<Item = [Vertex; 2]> + Clone {
        (0..)
            .zip(self.iter())
            .flat_map(|(u, list)| list.iter().filter(move |&&v| u < v).map(move |&v| [u, v]))
    }

    fn merge_repeats(&mut self) {
        let mut seen_from = Array::default();
        let mut start = Place::FIRST;
        let mut kept = Place::FIRST;
        for v in 0..self.count() {
            let first_kept = kept;
            let end = self.bounds[v + 1];
            let small = end - start <= SMALL_DEGREE;
            if !small && seen_from.is_empty() {
                seen_from.reset(self.count(), Vertex::NONE);
            }
            for place in Place::within(start..end) {
                let w = self.items[place];
                let repeated = if small {
                    self.items[first_kept..kept].contains(&w)
                } else {
                    std::mem::replace(&mut seen_from[w], v) == v
                };
                self.items[kept] = w;
                kept += u32::from(!repeated);
            }
            self.bounds[v + 1] = kept;
            start = end;
        }
        self.items.truncate(kept.index());
    }
}

/// For a small graph, bit masks tell at little cost that no edge is repeated.
fn may_repeat(vertex_count: u32, edges: &[[Vertex; 2]]) -> bool {
    let mut later = [0_u32; u32::BITS as usize];
    if vertex_count > u32::BITS {
        return true;
    }
    let mut repeats = 0;
    for &[u, v] in edges {
        let bit = 1 << u.max(v);
        repeats |= later[u.min(v) as usize] & bit;
        later[u.min(v) as usize] |= bit;
    }
    repeats != 0
}
