//! Minimal obstructions to c-planarity, in the instance's own edges.

use super::{Cluster, Instance};
use crate::Vertex;
use crate::graph::planarity::Planarity;
use crate::graph::threads::{branch_vertices, compact, threads};
use crate::graph::{Array, Graph, UnionFind, VertexId};

/// Edges of an instance that alone are not c-planar, and are once any of them is removed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obstruction {
    edges: Vec<(Vertex, Vertex)>,
    reason: Reason,
}

/// Why an [`Obstruction`] is not c-planar.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// It is a subdivided K5 or K3,3, which is not planar whatever the clusters.
    NotPlanar,
    /// It is planar, but in every planar drawing, some cycle within one of these clusters has vertices of the
    /// other cluster on both of its sides.
    Separation(Vec<Cluster>),
}

impl Reason {
    /// The name of the variant in JSON: `nonplanar` or `separation`.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::NotPlanar => "nonplanar",
            Self::Separation(_) => "separation",
        }
    }
}

impl Obstruction {
    /// The edges. Those of a path through vertices of degree 2 are consecutive, and point along it.
    pub fn edges(&self) -> &[(Vertex, Vertex)] {
        &self.edges
    }

    /// Why they are not c-planar.
    pub fn reason(&self) -> &Reason {
        &self.reason
    }

    /// The vertices at which three or more of the edges meet, in increasing order.
    pub fn branch_vertices(&self) -> Vec<Vertex> {
        branch_vertices(self.edges.iter().map(|&(u, v)| [u, v]))
    }

    pub(super) fn new(instance: &Instance, mut edges: Vec<[Vertex; 2]>) -> Self {
        let names: Array<VertexId, Vertex> = Array::from(compact(edges.as_flattened_mut().iter_mut()));
        let graph = Graph::from_pairs(names.count(), edges.iter().copied());
        let mut trees = UnionFind::default();
        trees.reset(names.count());
        let mut with_cycles = Vec::new();
        for edge in graph.edges() {
            let [u, v] = graph.ends(edge);
            let cluster = instance.cluster(names[u]);
            if cluster != instance.cluster(names[v]) {
                continue;
            }
            let closes_cycle = !trees.union(u, v);
            if closes_cycle {
                with_cycles.push(cluster);
            }
        }
        with_cycles.sort_unstable();
        with_cycles.dedup();
        let is_planar = Planarity::default().test(&graph).is_ok();
        Self {
            edges: threads(&graph)
                .items()
                .iter()
                .map(|&half| (names[graph.tail(half)], names[graph.head(half)]))
                .collect(),
            reason: if is_planar { Reason::Separation(with_cycles) } else { Reason::NotPlanar },
        }
    }
}
