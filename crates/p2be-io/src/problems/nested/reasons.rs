//! Why a graph is not c-planar with its clusters, in the user's own names.

use p2be::nested::{End, Obstruction, Reason};

use super::Nested;
use crate::problems::subdivision::not_planar;
use crate::text::some_of;
use crate::tree::distinct_name;

impl Nested {
    /// Says in a sentence why `obstruction`, which must be one of this graph's instance, is not c-planar.
    pub(super) fn explain(&self, obstruction: &Obstruction) -> String {
        let clusters = obstruction.clusters();
        match obstruction.reason() {
            Reason::NotPlanar => not_planar(&self.names, &pairs(obstruction.edges())),
            Reason::Shrunk { around } => {
                let inner: Vec<u32> =
                    clusters.iter().copied().filter(|&cluster| Some(cluster) != around).collect();
                let mut shrunk = Vec::new();
                shrunk.extend((!inner.is_empty()).then(|| self.listed(&inner)));
                shrunk.extend(around.map(|around| format!("all that is outside {}", self.listed(&[around]))));
                let each = if clusters.len() > 1 { " each" } else { "" };
                format!(
                    "with {}{each} shrunk to a point, as a drawing would allow, these edges form a K5 or a K3,3, \
                     which is not planar",
                    shrunk.join(" and ")
                )
            }
            _ if clusters.len() == 1 => format!(
                "these edges cannot cross the border of {} in an order that suits both its inside and its outside",
                self.listed(clusters)
            ),
            _ => format!(
                "these edges cannot cross the borders of {} in orders that suit both sides of each",
                self.listed(clusters)
            ),
        }
    }

    /// `cluster "a"`, or `clusters "a", "b"`.
    fn listed(&self, clusters: &[u32]) -> String {
        let noun = if clusters.len() == 1 { "cluster" } else { "clusters" };
        format!("{noun} {}", some_of(clusters.iter().map(|&cluster| self.cluster_named(cluster))))
    }

    pub(super) fn cluster_named(&self, cluster: u32) -> String {
        distinct_name(&self.clusters, self.instance.parents(), cluster)
    }
}

/// The edges between two vertices.
fn pairs(edges: &[(End, End)]) -> Vec<[u32; 2]> {
    let vertex = |end| if let End::Vertex(vertex) = end { Some(vertex) } else { None };
    edges.iter().filter_map(|&(u, v)| Some([vertex(u)?, vertex(v)?])).collect()
}
