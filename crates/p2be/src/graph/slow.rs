//! Plain checks from the definitions, for the tests of the linear algorithms.

use super::{Array, EdgeId, Embedding, Graph, Idx, VertexId};
use crate::random::Random;

/// A label for each vertex that is the same within a connected component, using only the `kept` edges.
pub(crate) fn components(graph: &Graph, kept: impl Fn(EdgeId) -> bool) -> Array<VertexId, VertexId> {
    let mut label = Array::filled(graph.vertex_count(), VertexId::NONE);
    for start in graph.vertices() {
        let mut open = vec![start];
        while let Some(v) = open.pop() {
            if label[v] == VertexId::NONE {
                label[v] = start;
                open.extend(graph.leaving(v).filter(|half| kept(half.edge())).map(|half| graph.head(half)));
            }
        }
    }
    label
}

/// Whether the rotations are complete, and each component with an edge has n - m + f = 2.
pub(crate) fn satisfies_euler(graph: &Graph, embedding: &Embedding) -> bool {
    let used: Vec<VertexId> = graph.vertices().filter(|&v| graph.leaving(v).next().is_some()).collect();
    let complete = used.iter().all(|&v| {
        let degree = graph.leaving(v).count();
        let rotation = embedding.around(graph.first(v)).take(degree + 1);
        rotation.clone().count() == degree && rotation.into_iter().all(|half| graph.tail(half) == v)
    });
    let label = components(graph, |_| true);
    let component_count = used.iter().filter(|&&v| label[v] == v).count();
    let faces =
        || graph.half_edges().filter(|&start| embedding.face(start).all(|half| half >= start)).count();
    complete && used.len() + faces() == graph.edge_count() as usize + 2 * component_count
}

/// A biconnected multigraph, grown from a triangle by ears, subdivisions and glued K4s, and shuffled.
pub(crate) fn random_block(random: &mut Random, steps: u32) -> Graph {
    let mut n = 3;
    let mut edges = vec![[0, 1], [1, 2], [2, 0]];
    for _ in 0..steps {
        let index = random.below(edges.len() as u32) as usize;
        let [u, v] = edges[index];
        let other = (u + 1 + random.below(n - 1)) % n;
        let (new_vertices, new_edges) = match random.below(6) {
            0 => (0, vec![[u, other]]),
            1 => (0, vec![[u, v]]),
            2 => (1, vec![[u, n], [n, other]]),
            3 => (2, vec![[u, n], [v, n], [u, n + 1], [v, n + 1], [n, n + 1]]),
            _ => (1, vec![[u, n], [n, v]]),
        };
        if new_vertices > 0 && new_edges.iter().any(|ends| ends.contains(&v)) && random.below(2) == 0 {
            edges.swap_remove(index);
        }
        n += new_vertices;
        edges.extend(new_edges);
    }
    let mut names: Vec<u32> = (0..n).collect();
    random.shuffle(&mut names);
    random.shuffle(&mut edges);
    Graph::from_pairs(n, edges.iter().map(|ends| ends.map(|v| names[v as usize])))
}

pub(crate) fn orders(n: usize) -> Vec<Vec<u32>> {
    let mut orders = vec![Vec::new()];
    for v in 0..n {
        let insertions =
            |order: Vec<u32>| (0..=v).map(move |at| [&order[..at], &[v as u32], &order[at..]].concat());
        orders = orders.into_iter().flat_map(insertions).collect();
    }
    orders
}
