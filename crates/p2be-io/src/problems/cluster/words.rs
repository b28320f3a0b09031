//! The answer about two clusters, in words.

use p2be::Vertex;
use p2be::cluster::Cluster;

use super::{ClusterAnswer, Clustered, Embedding};
use crate::Names;
use crate::advice::{Advice, Setting};
use crate::message::{Message, message};
use crate::problems::words::{self, Tagged, c_planar_headline};
use crate::text::{counted, grouped};

pub(super) fn summarize(answer: &ClusterAnswer) -> Vec<String> {
    let mut sentences = vec![c_planar_headline(answer.embedding.is_some())];
    sentences.extend(answer.obstruction.iter().map(|found| words::why(&found.reason)));
    sentences
}

pub(super) fn describe(graph: &Clustered, answer: &ClusterAnswer) -> Message {
    let instance = graph.instance();
    let mut message = message![c_planar_headline(answer.embedding.is_some()), "\n"];
    let in_first = instance.clusters().iter().filter(|&&cluster| cluster == Cluster::First).count();
    let clusters = [0, 1].map(|index| graph.cluster(index).numbered());
    message.push(format!(
        "{} in {} and {} in {}, {}.\n",
        counted(in_first as u64, "vertex", "vertices"),
        clusters[0],
        grouped((instance.vertex_count() - in_first) as u64),
        clusters[1],
        counted(instance.edge_count() as u64, "edge", "edges"),
    ));
    if let Some(obstruction) = &answer.obstruction {
        let tagged = |&(from, to): &(Vertex, Vertex)| {
            let [one, other] = [from, to].map(|end| instance.clusters()[end as usize]);
            Tagged { from, to, tag: if one == other { &clusters[one.index()] } else { "between" } }
        };
        let edges: Vec<Tagged> = obstruction.edges.iter().map(tagged).collect();
        message.push(words::obstruction(&obstruction.reason, graph.names(), &edges));
    }
    if let Some(embedding) = &answer.embedding {
        message.push(describe_embedding(graph.names(), embedding));
    }
    message
}

fn describe_embedding(names: &Names, Embedding { boundary, layout, .. }: &Embedding) -> Message {
    let whole = || message![Advice::Json, " prints them all."];
    let mut message = Message::default();
    if !boundary.is_empty() {
        let edge =
            |index: usize| format!("{} – {}", names.shown(boundary[index].0), names.shown(boundary[index].1));
        message.push(words::list(
            "The dividing curve meets these edges in turn",
            boundary.len(),
            edge,
            whole(),
        ));
    }
    match layout {
        Some(layout) => {
            let position = |v: usize| {
                let [x, y] = layout.positions[v];
                format!("{} ({x}, {y})", names.shown(v as Vertex))
            };
            let title = message!["Positions (", Advice::Json, " adds the bends of the edges)"];
            message.push(words::list(title, names.count(), position, whole()));
        }
        None => message.push(message![
            "\n",
            Advice::Json,
            " adds the order of the edges around each vertex, and ",
            Setting::Layout.on(),
            " adds coordinates.\n"
        ]),
    }
    message
}
