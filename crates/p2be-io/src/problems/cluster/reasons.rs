//! Why a graph is not c-planar, with the user's own names.

use p2be::cluster::{Obstruction, Reason};

use super::Clustered;
use crate::problems::subdivision::not_planar;

impl Clustered {
    /// Says in a sentence why `obstruction`, which must be one of this graph's instance, is not c-planar.
    pub fn explain(&self, obstruction: &Obstruction) -> String {
        let Reason::Separation(clusters) = obstruction.reason() else {
            return not_planar(
                self.names(),
                &Vec::from_iter(obstruction.edges().iter().map(|&(u, v)| [u, v])),
            );
        };
        let names = [0, 1].map(|index| self.cluster(index).named());
        let cycle = match clusters[..] {
            [only] => {
                format!("a cycle within {} has vertices of {}", names[only.index()], names[1 - only.index()])
            }
            _ => format!(
                "a cycle within {} or within {} has vertices of the other cluster",
                names[0], names[1]
            ),
        };
        format!(
            "however these edges are drawn without crossings, {cycle} on both of its sides, and no one region can hold those"
        )
    }
}
