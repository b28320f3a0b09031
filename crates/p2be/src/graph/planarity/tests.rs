use super::*;
use crate::graph::{EdgeId, Idx, VertexId};
use crate::random::Random;

fn random_multigraph(random: &mut Random) -> Graph {
    let n = 2 + random.below(24);
    let m = random.below(5 * n / 2);
    // Short edges make deep searches with many nested bicomps.
    let span = 1 + random.below(n - 1);
    let mut edges = Vec::new();
    for _ in 0..m {
        let u = random.below(n);
        edges.push([u, (u + 1 + random.below(span)) % n]);
    }
    Graph::from_pairs(n, edges)
}

/// Whether some set of at most six vertices is joined by disjoint paths as in K5 or K3,3, given that no
/// edge is spare.
fn is_kuratowski_subdivision(graph: &Graph) -> bool {
    let degree = |v| graph.leaving(v).count();
    let branches: Vec<VertexId> = graph.vertices().filter(|&v| degree(v) > 2).collect();
    let far_ends = |v| {
        let mut ends: Vec<VertexId> = graph
            .leaving(v)
            .map(|mut half| {
                while degree(graph.head(half)) == 2 {
                    half = graph.leaving(graph.head(half)).find(|&other| other != half.twin()).unwrap();
                }
                graph.head(half)
            })
            .collect();
        ends.sort_unstable();
        ends.dedup();
        ends.retain(|&end| end != v && branches.contains(&end));
        ends
    };
    match branches.len() {
        5 => branches.iter().all(|&v| far_ends(v).len() == 4),
        6 => branches.iter().all(|&v| {
            let ends = far_ends(v);
            ends.len() == 3 && ends.iter().all(|&end| far_ends(end).iter().all(|other| !ends.contains(other)))
        }),
        _ => false,
    }
}

#[test]
fn both_answers_come_with_proof() {
    let mut random = Random::new(1);
    let mut planarity = Planarity::default();
    let mut embedding = Embedding::default();
    let mut planar = 0;
    for _ in 0..40_000 {
        let graph = random_multigraph(&mut random);
        let Err(failure) = planarity.embed(&graph, &mut embedding) else {
            assert!(crate::graph::slow::satisfies_euler(&graph, &embedding), "{graph:?}");
            planar += 1;
            continue;
        };
        let mut edges = planarity.isolate(&graph, failure);
        let subgraph =
            |edges: &[EdgeId]| Graph::new(graph.vertex_count(), edges.iter().map(|&e| graph.ends(e)));
        let core = subgraph(&edges);
        assert!(core.vertices().filter(|&v| core.leaving(v).count() > 2).count() <= 16);
        for index in (0..edges.len()).rev() {
            let edge = edges.remove(index);
            if planarity.test(&subgraph(&edges)).is_ok() {
                edges.push(edge);
            }
        }
        assert!(is_kuratowski_subdivision(&subgraph(&edges)), "{graph:?}");
    }
    assert!((10_000..35_000).contains(&planar), "{planar}");
}

/// Large enough for many batches of events, so that the search is ahead when the embedding fails.
#[test]
fn two_threads_give_what_one_gives() {
    const SIDE: u32 = 200;
    let across = (0..SIDE * SIDE).filter(|v| v % SIDE > 0).map(|v| [v - 1, v]);
    let down = (SIDE..SIDE * SIDE).map(|v| [v - SIDE, v]);
    let mut graph = Graph::from_pairs(SIDE * SIDE, across.chain(down));
    let run = |graph: &Graph, threads| {
        let mut planarity = Planarity::default();
        let mut embedding = Embedding::default();
        let result = planarity.embed_on(ThreadLimit(threads), graph, &mut embedding);
        result.map(|()| embedding).map_err(|failure| planarity.isolate(graph, failure))
    };
    let embedding = run(&graph, 2).unwrap();
    assert!(crate::graph::slow::satisfies_euler(&graph, &embedding));
    assert!(embedding.next == run(&graph, 1).unwrap().next);

    graph.add_edge(VertexId::new(50 * SIDE + 50), VertexId::new(60 * SIDE + 60));
    let core = run(&graph, 2).unwrap_err();
    assert_eq!(core, run(&graph, 1).unwrap_err());
    assert!(run(&Graph::new(SIDE * SIDE, core.iter().map(|&edge| graph.ends(edge))), 1).is_err());
}
