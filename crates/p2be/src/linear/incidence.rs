//! The edges at each vertex.

use super::Instance;
use crate::Vertex;

/// An edge, seen from one of its ends.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Link {
    pub(super) neighbour: Vertex,
    edge: u32,
}

impl Link {
    #[inline]
    pub(super) fn edge(self) -> usize {
        self.edge as usize
    }
}

pub(super) struct Incidence {
    /// The links of vertex `v` are `links[starts[v]..starts[v + 1]]`.
    starts: Vec<usize>,
    links: Vec<Link>,
}

impl Incidence {
    pub(super) fn of(instance: &Instance) -> Self {
        let mut starts = vec![0; instance.vertex_count + 1];
        for v in instance.edges.iter().flat_map(|edge| edge.ends) {
            starts[v as usize] += 1;
        }
        for v in 0..instance.vertex_count {
            starts[v + 1] += starts[v];
        }
        let mut links = vec![Link::default(); 2 * instance.edges.len()];
        for (edge, &super::Edge { ends: [u, v], .. }) in instance.edges.iter().enumerate().rev() {
            for (end, neighbour) in [(u, v), (v, u)] {
                starts[end as usize] -= 1;
                links[starts[end as usize]] = Link { neighbour, edge: edge as u32 };
            }
        }
        Self { starts, links }
    }

    #[inline]
    pub(super) fn at(&self, v: Vertex) -> &[Link] {
        &self.links[self.starts[v as usize]..self.starts[v as usize + 1]]
    }

    #[inline]
    pub(super) fn degree(&self, v: Vertex) -> usize {
        self.at(v).len()
    }

    pub(super) fn vertices(&self) -> std::ops::Range<Vertex> {
        0..(self.starts.len() - 1) as Vertex
    }
}
