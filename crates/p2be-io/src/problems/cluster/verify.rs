//! Checking an answer about two clusters.

use p2be::cluster::{self, EmbeddingError, LayoutError};

use super::{ClusterAnswer, Clustered, Drawing, Embedding};
use crate::Names;
use crate::problems::verdict::Finding;
use crate::problems::words::pair;
use crate::text::quoted;

/// Says what was confirmed.
pub(super) fn check(graph: &Clustered, answer: &ClusterAnswer) -> Finding<String> {
    let instance = graph.instance();
    let names = graph.names();
    match (&answer.embedding, &answer.obstruction) {
        (Some(embedding), _) => {
            cluster::check_embedding(instance, |v| embedding.rotation(v), &embedding.boundary)
                .map_err(|fault| embedding_fault(names, fault))?;
            let mut confirmed = "the embedding keeps the clusters apart without crossings".to_owned();
            if let Some(layout) = &embedding.layout {
                check_layout(graph, embedding, layout).map_err(|fault| layout_fault(names, fault))?;
                confirmed += ", and the layout draws it";
            }
            Ok(confirmed)
        }
        (None, Some(obstruction)) => {
            let found = cluster::obstruction_kind(instance, &obstruction.edges);
            obstruction.judge(found, |&(u, v)| pair(names, u, v), "are not c-planar")
        }
        (None, None) => {
            let whole = cluster::check_obstruction(instance, &instance.edges().collect::<Vec<_>>());
            whole.map_err(|_| "the result says no, but the graph is c-planar")?;
            Ok("the graph is not c-planar".to_owned())
        }
    }
}

fn check_layout(
    graph: &Clustered,
    embedding: &Embedding,
    layout: &Drawing,
) -> std::result::Result<(), LayoutError> {
    cluster::check_layout(graph.instance(), &layout.positions, layout.edges())?;
    cluster::check_layout_shows(layout.edges(), |v| embedding.rotation(v), &embedding.boundary)
}

fn embedding_fault(names: &Names, fault: EmbeddingError) -> String {
    match fault {
        EmbeddingError::Rotation(v) => {
            format!("the rotation at {} does not list each neighbour once", quoted(names.id(v)))
        }
        other => other.to_string(),
    }
}

fn layout_fault(names: &Names, fault: LayoutError) -> String {
    match fault {
        LayoutError::WrongSide(v) => {
            format!("in the layout, {} is not on the side of its cluster", quoted(names.id(v)))
        }
        LayoutError::Detour(u, v) => {
            format!("in the layout, {} meets the dividing line too often", pair(names, u, v))
        }
        LayoutError::Rotation(v) => {
            format!(
                "in the layout, the edges at {} are not in the order of its rotation",
                quoted(names.id(v))
            )
        }
        other => other.to_string(),
    }
}
