//! Checking an answer about any clusters.

use p2be::nested::{self, EmbeddingError};

use super::{Nested, NestedAnswer};
use crate::problems::verdict::{Finding, Rejection};
use crate::text::quoted;

/// Says what was confirmed.
pub(super) fn check(graph: &Nested, answer: &NestedAnswer) -> Finding<String> {
    let mut confirmed = check_evidence(graph, answer)?;
    if let Some(diagram) = &answer.diagram {
        confirmed = format!("{confirmed}; and {}", graph.check_diagram(diagram)?);
    }
    Ok(confirmed)
}

/// An obstruction that lists no clusters has all.
fn check_evidence(graph: &Nested, answer: &NestedAnswer) -> Finding<String> {
    let instance = graph.instance();
    let all_clusters: Vec<u32> = (0..instance.parents().len() as u32).collect();
    match (&answer.embedding, &answer.obstruction) {
        (Some(embedding), _) => {
            nested::check_embedding(instance, embedding).map_err(|fault| embedding_fault(graph, fault))?;
            Ok("the embedding keeps the clusters apart without crossings".to_owned())
        }
        (None, Some(obstruction)) => {
            let clusters = obstruction.clusters.as_ref().unwrap_or(&all_clusters);
            let found = nested::obstruction_kind(instance, &obstruction.edges, clusters);
            obstruction.judge(found, |&edge| graph.edge_named(edge), "are not c-planar with its clusters")
        }
        (None, None) => {
            match nested::check_obstruction(instance, &instance.edges().collect::<Vec<_>>(), &all_clusters) {
                Ok(()) => Ok("the graph is not c-planar".to_owned()),
                Err(fault @ p2be::ObstructionError::TooLarge) => Err(Rejection::Undecided(fault.to_string())),
                Err(_) => Err("the result says no, but the graph is c-planar".into()),
            }
        }
    }
}

fn embedding_fault(graph: &Nested, fault: EmbeddingError) -> String {
    match fault {
        EmbeddingError::Rotation(vertex) => {
            format!("the rotation at {} does not list each neighbour once", quoted(graph.names.id(vertex)))
        }
        EmbeddingError::Boundary(cluster) => format!(
            "the boundary of {} does not list each edge across its border once, with its inner end first",
            graph.cluster_named(cluster)
        ),
        other => other.to_string(),
    }
}
