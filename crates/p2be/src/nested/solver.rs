//! The driver: reduce to synchronized planarity, solve that, and read the embedding or look for an obstruction.

use super::obstruction::explain;
use super::skeletons::Skeletons;
use super::tree::Region;
use super::{Embedding, Instance, Obstruction, check_embedding};
use crate::graph::{Array, Idx, VertexId};
use crate::syncplan::{self, Node, Rotations};
use crate::{Error, Stats};

/// Whether an instance is c-planar, with the evidence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    embedding: Option<Embedding>,
    obstruction: Option<Obstruction>,
}

impl Outcome {
    /// Whether the graph can be drawn without crossings, each cluster in a disc of its own.
    pub fn is_c_planar(&self) -> bool {
        self.embedding.is_some()
    }

    /// On "yes", how. It has passed [`check_embedding`].
    pub fn embedding(&self) -> Option<&Embedding> {
        self.embedding.as_ref()
    }

    /// The same, without a copy.
    pub fn into_embedding(self) -> Option<Embedding> {
        self.embedding
    }

    /// On "no", the edges and clusters that show why, unless [`Solver::explain`](crate::Solver::explain) was
    /// turned off.
    pub fn obstruction(&self) -> Option<&Obstruction> {
        self.obstruction.as_ref()
    }
}

/// Decides one instance with the default options.
///
/// The time is O(n + m), and for each border that d edges cross O(d) as a rule and O(d²) at worst. An obstruction
/// takes about two more tests, and then a few tests of its surroundings for each of its paths.
///
/// # Errors
///
/// As for [`Solver::solve_nested`](crate::Solver::solve_nested).
pub fn solve(instance: &Instance) -> Result<Outcome, Error> {
    Solver::default().solve(instance, true, &mut Stats::default())
}

#[derive(Default)]
pub(crate) struct Solver {
    syncplan: syncplan::Solver,
}

impl Solver {
    pub(crate) fn solve(
        &mut self,
        instance: &Instance,
        explains: bool,
        stats: &mut Stats,
    ) -> Result<Outcome, Error> {
        stats.restart(instance.vertex_count(), instance.edge_count());
        stats.count("clusters", instance.parents().len() as u32);
        stats.count("border_crossings", instance.border_crossings() as u32);
        let mut clock = stats.start();
        let mut skeletons = Skeletons::of(instance.graph());
        stats.lap("skeletons", &mut clock);
        let conflict = skeletons.reduce(instance.graph(), &mut self.syncplan)?;
        stats.lap("operations", &mut clock);
        for (name, count) in self.syncplan.operations().named() {
            stats.count(name, count);
        }

        if let Some(node) = conflict {
            let nearby: Vec<_> = skeletons.edges_at(node).collect();
            drop(skeletons);
            let obstruction = explains.then(|| explain(instance, &nearby, &mut self.syncplan)).transpose()?;
            stats.lap("obstruction", &mut clock);
            return Ok(Outcome { embedding: None, obstruction });
        }
        let rotations = self.syncplan.undo(&mut skeletons.instance);
        let embedding = read_embedding(instance, &skeletons, &rotations);
        drop((skeletons, rotations));
        stats.lap("cluster_embedding", &mut clock);
        check_embedding(instance, &embedding).map_err(Error::internal)?;
        stats.lap("check", &mut clock);
        Ok(Outcome { embedding: Some(embedding), obstruction: None })
    }
}

/// A vertex keeps its rotation. That of a cluster, seen from its parent, is the order on its border.
fn read_embedding(instance: &Instance, skeletons: &Skeletons, rotations: &Rotations) -> Embedding {
    let graph = instance.graph();
    let edges_around = |node: Node| {
        let start = skeletons.instance.darts(node).next();
        start.into_iter().flat_map(|start| rotations.around(start)).map(|dart| {
            let half = skeletons.half_edge[dart];
            let ends = instance.ends(half.edge());
            (ends[half.end()], ends[half.twin().end()])
        })
    };
    let mut region_of = Array::filled(instance.parents().len() as u32, Region::NONE);
    for region in graph.tree.clusters() {
        if let Some(cluster) = graph.tree.cluster(region) {
            region_of[cluster] = region;
        }
    }
    let vertices = VertexId::all(instance.vertex_count() as u32);
    Embedding::new(
        vertices.map(|vertex| edges_around(skeletons.node_of[vertex]).map(|(_, head)| head)),
        region_of.iter().map(|&region| edges_around(skeletons.inside[region])),
    )
}
