//! The answer about any clusters, in words.

use std::collections::HashMap;

use p2be::nested::{Embedding, End};

use super::{Nested, NestedAnswer};
use crate::Names;
use crate::advice::Advice;
use crate::message::{Message, message};
use crate::problems::Obstruction;
use crate::problems::words::{self, Tagged, c_planar_headline};
use crate::text::{counted, grouped, some_of};
use crate::tree::Tree;

/// The most clusters of an obstruction that get a line each.
const MOST_CLUSTERS: usize = 20;

pub(super) fn summarize(answer: &NestedAnswer) -> Vec<String> {
    let mut sentences = vec![c_planar_headline(answer.embedding.is_some())];
    sentences.extend(answer.obstruction.iter().map(|found| words::why(&found.reason)));
    sentences
}

pub(super) fn describe(graph: &Nested, answer: &NestedAnswer) -> Message {
    let mut message = message![
        c_planar_headline(answer.embedding.is_some()),
        "\n",
        graph.sizes(graph.instance.edge_count())
    ];
    if let Some(obstruction) = &answer.obstruction {
        message.push(describe_obstruction(graph, obstruction));
    }
    if let Some(embedding) = &answer.embedding {
        message.push(describe_embedding(&graph.tree(), embedding));
    }
    if let Some(diagram) = &answer.diagram {
        message.push(words::paragraph(&words::diagram_sentence(diagram)));
    }
    message
}

impl Nested {
    /// In a sentence.
    pub(in crate::problems) fn sizes(&self, edge_count: usize) -> String {
        let tree = self.tree();
        let levels = match tree.depth() {
            0 | 1 => String::new(),
            depth => format!(" on {} levels", grouped(depth as u64)),
        };
        format!(
            "{}, {} and {}{levels}.\n",
            counted(self.instance.vertex_count() as u64, "vertex", "vertices"),
            counted(edge_count as u64, "edge", "edges"),
            if tree.parents.is_empty() {
                "no clusters".to_owned()
            } else {
                counted(tree.parents.len() as u64, "cluster", "clusters")
            },
        )
    }
}

fn describe_embedding(tree: &Tree, embedding: &Embedding) -> Message {
    let crossings = |cluster| {
        format!(", {} on its border", counted(embedding.boundary(cluster).len() as u64, "edge", "edges"))
    };
    message![
        if tree.parents.is_empty() { "" } else { "\n" },
        tree.outline(crossings),
        "\n",
        Advice::Json,
        " adds the order of the edges around each vertex and along each border.\n"
    ]
}

fn describe_obstruction(graph: &Nested, obstruction: &Obstruction<(End, End)>) -> Message {
    let clusters = obstruction.clusters.as_deref().unwrap_or_default();
    // For each cluster, the place in `clusters` of the innermost that is it or holds it.
    let mut places: Vec<Option<usize>> = Vec::new();
    for (cluster, parent) in (0..).zip(graph.instance.parents()) {
        places.push(clusters.binary_search(&cluster).ok().or_else(|| places[(*parent)? as usize]));
    }
    let mut ends = Ends { graph, numbers: HashMap::new(), shown: Vec::new() };
    let tagged = |&(u, v): &(End, End)| Tagged { from: ends.number(u), to: ends.number(v), tag: "" };
    let edges: Vec<Tagged> = obstruction.edges.iter().map(tagged).collect();
    let mut message = words::obstruction(&obstruction.reason, &Names::new(&ends.shown), &edges);

    let mut members = vec![Vec::new(); clusters.len()];
    for (&vertex, &number) in &ends.numbers {
        if let Some(place) = graph.instance.homes()[vertex as usize].and_then(|home| places[home as usize]) {
            members[place].push(number);
        }
    }
    match clusters.len() {
        0 => return message,
        1 => message.push("\nThey need this cluster, which holds:\n"),
        count => message
            .push(format!("\nThey need each of these {} clusters, which hold:\n", grouped(count as u64))),
    }
    for (place, (&cluster, numbers)) in clusters.iter().zip(&mut members).enumerate().take(MOST_CLUSTERS) {
        numbers.sort_unstable();
        let is_child = |&&inner: &&u32| {
            graph.instance.parents()[inner as usize]
                .is_some_and(|parent| places[parent as usize] == Some(place))
        };
        let children = clusters.iter().filter(is_child).map(|&inner| graph.clusters.shown(inner));
        let held: Vec<String> =
            numbers.iter().map(|&number| ends.shown[number as usize].clone()).chain(children).collect();
        let held =
            if held.is_empty() { "none of their vertices".to_owned() } else { some_of(held.into_iter()) };
        message.push(format!("  {}: {held}\n", graph.cluster_named(cluster)));
    }
    if clusters.len() > MOST_CLUSTERS {
        message.push(format!("  … and {} more\n", grouped((clusters.len() - MOST_CLUSTERS) as u64)));
    }
    message
}

/// The ends of some edges, numbered as they come. Each end at a cluster is one of its own.
struct Ends<'a> {
    graph: &'a Nested,
    numbers: HashMap<u32, u32>,
    shown: Vec<String>,
}

impl Ends<'_> {
    fn number(&mut self, end: End) -> u32 {
        let next = self.shown.len() as u32;
        match end {
            End::Cluster(cluster) => {
                self.shown.push(format!("the border of {}", self.graph.clusters.shown(cluster)))
            }
            End::Vertex(vertex) => match *self.numbers.entry(vertex).or_insert(next) {
                number if number == next => self.shown.push(self.graph.names.shown(vertex)),
                number => return number,
            },
        }
        next
    }
}
