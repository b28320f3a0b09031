//! Two clusters as a `tree`, which every result about clusters has.

use p2be::Vertex;
use p2be::cluster::Cluster;
use p2be::nested::End;

use super::Clustered;
use super::instance::Entries;
use crate::problems::lookup::Lookup;
use crate::problems::saved_tree::{SavedCluster, resolve_edges};
use crate::problems::verdict::Finding;
use crate::text::quoted;
use crate::tree::Tree;
use crate::value::key;

impl Clustered {
    /// Those of the file, if it has empty clusters too. Else one for each cluster that has a name or a vertex.
    pub(super) fn entries(&self) -> Entries {
        if let Some(entries) = &self.entries {
            return Entries::clone(entries);
        }
        let mut entries = Entries::default();
        for (side, name) in Cluster::BOTH.into_iter().zip(self.clusters()) {
            if !name.is_empty() || self.instance.clusters().contains(&side) {
                entries.of_side[side.index()] = Some(entries.parents.len() as u32);
                entries.names.ids.push(name);
                entries.parents.push(None);
            }
        }
        entries
    }

    /// The tree, and the entry of each of the two clusters.
    pub(super) fn tree(&self) -> (Tree, [Option<u32>; 2]) {
        let Entries { names, parents, of_side } = self.entries();
        (
            Tree::new(names, parents, self.instance.clusters().iter().map(|side| of_side[side.index()])),
            of_side,
        )
    }
}

/// The dividing curve has cluster 1 on its left, so it runs clockwise around cluster 2.
pub(super) fn clockwise(boundary: &[(Vertex, Vertex)], side: Cluster) -> Vec<(Vertex, Vertex)> {
    match side {
        Cluster::First => boundary.iter().rev().copied().collect(),
        Cluster::Second => boundary.iter().map(|&(first, second)| (second, first)).collect(),
    }
}

/// A saved tree that fits the two clusters.
pub(super) struct CheckedTree {
    /// Which of them each entry is, unless it is empty.
    sides: Vec<Option<Cluster>>,
    /// The boundaries that it gives, each as the dividing curve would meet it.
    pub(super) boundaries: Vec<Vec<(Vertex, Vertex)>>,
}

impl CheckedTree {
    pub(super) fn of(graph: &Clustered, claimed: &[SavedCluster], lookup: &Lookup) -> Finding<Self> {
        let homes = graph.instance().clusters();
        let mut unlisted = Cluster::BOTH.map(|side| {
            (0..)
                .zip(homes)
                .filter(|(_, home)| **home == side)
                .map(|(vertex, _)| vertex)
                .collect::<Vec<Vertex>>()
        });
        let mut tree = Self { sides: Vec::new(), boundaries: Vec::new() };
        for (index, cluster) in (0..).zip(claimed) {
            let members = cluster.members(lookup)?;
            let side = members.first().map(|&vertex| homes[vertex as usize]);
            let boundary = cluster.boundary.as_ref().map(|edges| resolve_edges(edges, lookup)).transpose()?;
            let fits = match side {
                Some(side) => {
                    let has_name = key(&cluster.name.0) == key(graph.clusters()[side.index()]);
                    has_name
                        && cluster.parent.is_none()
                        && members == std::mem::take(&mut unlisted[side.index()])
                }
                None => cluster.parent < Some(index) && boundary.as_ref().is_none_or(Vec::is_empty),
            };
            if !fits {
                return Err(format!(
                    "cluster {index} of the tree, {}, is not so in the input",
                    quoted(&cluster.name.0)
                )
                .into());
            }
            tree.sides.push(side);
            if let (Some(side), Some(boundary)) = (side, boundary) {
                tree.boundaries.push(clockwise(&between_vertices(&boundary)?, side));
            }
        }
        if unlisted.iter().all(Vec::is_empty) {
            Ok(tree)
        } else {
            Err("the tree lacks a cluster of the input".into())
        }
    }

    /// A separation needs one of the two clusters.
    pub(super) fn check_needed(&self, needed: &[u32], kind: &str) -> Finding<()> {
        if let Some(&unknown) = needed.iter().find(|&&entry| entry as usize >= self.sides.len()) {
            return Err(p2be::ObstructionError::ForeignCluster(unknown).to_string().into());
        }
        if kind == "separation" && needed.iter().all(|&entry| self.sides[entry as usize].is_none()) {
            return Err(
                "the obstruction is said to be a separation, but lists no cluster with a vertex".into()
            );
        }
        Ok(())
    }
}

fn between_vertices(edges: &[(End, End)]) -> Finding<Vec<(Vertex, Vertex)>> {
    let pair = |edge: &(End, End)| match *edge {
        (End::Vertex(u), End::Vertex(v)) => Ok((u, v)),
        _ => Err("no edge of the input ends at a cluster".into()),
    };
    edges.iter().map(pair).collect()
}

/// Whether two lists are one cyclic order.
pub(super) fn is_same_cycle<T: PartialEq>(one: &[T], other: &[T]) -> bool {
    let start = one.first().and_then(|first| other.iter().position(|item| item == first)).unwrap_or(0);
    one.iter().eq(other[start..].iter().chain(&other[..start]))
}
