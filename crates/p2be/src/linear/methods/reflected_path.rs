//! An order for stacks: a Hamiltonian path that turns back on itself wherever it can, so that its chords nest.
//!
//! In a product of graphs it runs through each copy of a factor in the reverse of the order of the copy before. So a grid gets
//! its rows to and fro, and a hypercube the reflected Gray code, with d − 1 stacks (Chung, Leighton and Rosenberg).

use std::cmp::Reverse;

use crate::Vertex;
use crate::arrangement::{Incidence, Span};
use crate::graph::places;
use crate::linear::tuning::MOST_PRODUCT_DEGREE;
use crate::linear::{Arrangement, Instance};

/// Where the path is stuck, it goes on from its latest vertex that has a free neighbour. O(n d³) for degrees up to d.
pub(in crate::linear) fn order(instance: &Instance) -> Option<Vec<Vertex>> {
    let incidence = instance.incidence();
    if incidence.vertices().any(|v| incidence.degree(v) > MOST_PRODUCT_DEGREE) {
        return None;
    }
    let mut corners_first: Vec<Vertex> = incidence.vertices().collect();
    corners_first.sort_by_key(|&v| incidence.degree(v));
    let mut path = Path { place: vec![None; instance.vertex_count], incidence };
    let mut order = Vec::with_capacity(instance.vertex_count);
    let mut open = Vec::new();
    for root in corners_first {
        let mut next = path.place[root as usize].is_none().then_some(root);
        loop {
            match next {
                Some(v) => {
                    path.place[v as usize] = Some(order.len());
                    order.push(v);
                    open.push(v);
                }
                None => _ = open.pop(),
            }
            let Some(&last) = open.last() else { break };
            next = path.next_from(last);
        }
    }
    Some(order)
}

/// Chords that lie each directly within the one before share a page, and such *rainbows* take pages from left to right. None if there is any rule
/// beyond the pages, or it would take more stacks than the `most`.
pub(in crate::linear) fn layout(instance: &Instance, most: usize) -> Option<Arrangement> {
    let order = instance.has_only_pages().then(|| order(instance))??;
    let place = places(&order);
    let spans = instance.edges.iter().map(|edge| Span::of(edge.ends, &place)).zip(0..);
    let mut chords: Vec<(Span, usize)> = spans.filter(|(span, _)| span.right > span.left + 1).collect();
    chords.sort_unstable_by_key(|&(span, _)| (span.left + span.right, span.left));
    let is_within = |outer: Span, inner: Span| (outer.left + 1, outer.right - 1) == (inner.left, inner.right);
    let mut rainbows: Vec<&[(Span, usize)]> = chords.chunk_by(|a, b| is_within(a.0, b.0)).collect();
    rainbows.sort_unstable_by_key(|rainbow| (rainbow[0].0.left, Reverse(rainbow[0].0.right)));

    // For each page, the outermost and the innermost chord of the rainbows that the sweep is under.
    let mut pages: Vec<Vec<[Span; 2]>> = vec![Vec::new(); most.min(MOST_PRODUCT_DEGREE)];
    let mut page_of = vec![0; instance.edges.len()];
    for rainbow in rainbows {
        let own = [rainbow[0].0, rainbow[rainbow.len() - 1].0];
        let page = pages.iter_mut().position(|above| {
            while above.pop_if(|[outer, _]| outer.right <= own[0].left).is_some() {}
            above.last().is_none_or(|[_, inner]| inner.left <= own[0].left && own[0].right <= inner.right)
        })?;
        pages[page].push(own);
        rainbow.iter().for_each(|&(_, edge)| page_of[edge] = page as u32);
    }
    Some(Arrangement::on_stacks(order, page_of))
}

struct Path {
    incidence: Incidence,
    place: Vec<Option<usize>>,
}

impl Path {
    fn neighbours(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Clone {
        self.incidence.at(v).iter().map(|link| link.neighbour)
    }

    /// The free neighbour that lies beside the latest part of the path; or if none does, the one that is most straight ahead.
    fn next_from(&self, last: Vertex) -> Option<Vertex> {
        let free = self.neighbours(last).filter(|&v| self.place[v as usize].is_none());
        let beside = |v: Vertex| {
            self.neighbours(v).filter(|&w| w != last).filter_map(|w| self.place[w as usize]).max()
        };
        let turning_back = free.clone().filter_map(|v| Some((beside(v)?, Reverse(v)))).max();
        turning_back.map(|(_, Reverse(v))| v).or_else(|| free.min_by_key(|&v| self.squares(last, v)))
    }

    /// How many squares the step from `last` to `next` spans with an edge from `last` back to the path.
    fn squares(&self, last: Vertex, next: Vertex) -> usize {
        let behind = self.neighbours(last).filter(|&v| self.place[v as usize].is_some());
        let opposite = behind.flat_map(|v| self.neighbours(v)).filter(|&v| v != last);
        opposite.filter(|&v| self.neighbours(next).any(|w| w == v)).count()
    }
}
