//! The reuse of an array's memory, and that the check of Euler's formula can fail.

use super::planarity::Planarity;
use super::slow::satisfies_euler;
use super::{Array, EdgeId, Embedding, Graph, HalfEdge, Idx, Place, halves};

/// The standard library does this without promising it, and the peak of memory depends on it.
#[test]
fn mapping_and_recycling_keep_the_memory() {
    let numbers = Array::<EdgeId, u32>::filled(1000, 7);
    let address = numbers.as_ptr().addr();
    let places = numbers.map(Place::new);
    assert_eq!(places.as_ptr().addr(), address);
    let edges: Array<Place, EdgeId> = places.recycle();
    assert_eq!((edges.as_ptr().addr(), edges.len(), edges.capacity()), (address, 0, 1000));
}

/// K4 is rigid: it has one embedding, up to mirroring.
fn embedded_k4() -> (Graph, Embedding) {
    let graph = Graph::from_pairs(4, [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]]);
    let mut embedding = Embedding::default();
    Planarity::default().embed(&graph, &mut embedding).unwrap();
    assert!(satisfies_euler(&graph, &embedding));
    (graph, embedding)
}

/// The embedding in which `a` and `b` have changed places.
fn exchanged(embedding: &Embedding, a: HalfEdge, b: HalfEdge) -> Embedding {
    let other = |half| {
        if half == a {
            b
        } else if half == b {
            a
        } else {
            half
        }
    };
    Embedding { next: embedding.next.indices().map(|half| other(embedding.next[other(half)])).collect() }
}

/// The embedding in which `half` has left its rotation, and follows itself.
fn detached(embedding: &Embedding, half: HalfEdge) -> Embedding {
    let before = embedding.around(half).last().unwrap();
    let mut detached = embedding.clone();
    detached.next.swap(before, half);
    detached
}

#[test]
fn a_swapped_rotation_is_rejected() {
    let (graph, embedding) = embedded_k4();
    for half in graph.half_edges() {
        assert!(!satisfies_euler(&graph, &exchanged(&embedding, half, embedding.next[half])));
    }
}

/// One gap changes the number of faces, but a second can make up for it.
#[test]
fn an_incomplete_rotation_is_rejected() {
    let (graph, embedding) = embedded_k4();
    for first in graph.half_edges() {
        let incomplete = detached(&embedding, first);
        assert!(!satisfies_euler(&graph, &incomplete));
        for second in graph.half_edges() {
            assert!(!satisfies_euler(&graph, &detached(&incomplete, second)));
        }
    }
}

/// Exchanging the halves of one edge keeps the degrees and the number of faces.
#[test]
fn a_half_edge_in_the_rotation_of_another_vertex_is_rejected() {
    let (graph, embedding) = embedded_k4();
    for [half, twin] in graph.edges().map(halves) {
        assert!(!satisfies_euler(&graph, &exchanged(&embedding, half, twin)));
    }
}
