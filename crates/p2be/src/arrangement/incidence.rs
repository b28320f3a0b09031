//! The edges at each vertex.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::Vertex;

/// An edge, seen from one of its ends.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Link {
    pub(crate) neighbour: Vertex,
    edge: u32,
}

impl Link {
    #[inline]
    pub(crate) fn edge(self) -> usize {
        self.edge as usize
    }
}

pub(crate) struct Incidence {
    /// The links of vertex `v` are `links[starts[v]..starts[v + 1]]`.
    starts: Vec<usize>,
    links: Vec<Link>,
}

impl Incidence {
    pub(crate) fn new(
        vertex_count: usize,
        edges: impl DoubleEndedIterator<Item = [Vertex; 2]> + ExactSizeIterator + Clone,
    ) -> Self {
        let mut starts = vec![0; vertex_count + 1];
        for v in edges.clone().flatten() {
            starts[v as usize] += 1;
        }
        for v in 0..vertex_count {
            starts[v + 1] += starts[v];
        }
        let mut links = vec![Link::default(); 2 * edges.len()];
        for (edge, [u, v]) in edges.enumerate().rev() {
            for (end, neighbour) in [(u, v), (v, u)] {
                starts[end as usize] -= 1;
                links[starts[end as usize]] = Link { neighbour, edge: edge as u32 };
            }
        }
        Self { starts, links }
    }

    #[inline]
    pub(crate) fn at(&self, v: Vertex) -> &[Link] {
        &self.links[self.starts[v as usize]..self.starts[v as usize + 1]]
    }

    #[inline]
    pub(crate) fn degree(&self, v: Vertex) -> usize {
        self.at(v).len()
    }

    pub(crate) fn vertices(&self) -> std::ops::Range<Vertex> {
        0..(self.starts.len() - 1) as Vertex
    }

    /// The vertices in the reverse of the order in which they go, if one of the least degree goes each time.
    pub(crate) fn dense_first(&self) -> Vec<Vertex> {
        let mut degree: Vec<usize> = self.vertices().map(|v| self.degree(v)).collect();
        // A heap for each degree, so that the outdated entries of high degrees are never looked at.
        let mut heaps = vec![BinaryHeap::new(); degree.iter().max().map_or(0, |most| most + 1)];
        let entry = |v: Vertex| Reverse((self.degree(v) as u32, v));
        self.vertices().for_each(|v| heaps[degree[v as usize]].push(entry(v)));
        let mut is_gone = vec![false; degree.len()];
        let mut order = Vec::with_capacity(degree.len());
        let mut least = 0;
        while order.len() < degree.len() {
            let Some(Reverse((_, v))) = heaps[least].pop() else {
                least += 1;
                continue;
            };
            if std::mem::replace(&mut is_gone[v as usize], true) {
                continue;
            }
            order.push(v);
            for w in self.at(v).iter().map(|link| link.neighbour).filter(|&w| !is_gone[w as usize]) {
                degree[w as usize] -= 1;
                heaps[degree[w as usize]].push(entry(w));
                least = least.min(degree[w as usize]);
            }
        }
        order.reverse();
        order
    }
}
