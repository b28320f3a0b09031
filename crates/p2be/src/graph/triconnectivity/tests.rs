use super::*;
use crate::graph::slow::{components, random_block};
use crate::graph::{Graph, Idx, NodeId, VertexId};
use crate::random::Random;

/// Whether the skeleton stays connected without any two of its vertices.
fn is_triconnected(skeleton: &Graph) -> bool {
    skeleton.vertices().flat_map(|a| VertexId::within(VertexId::FIRST..a).map(move |b| [a, b])).all(|pair| {
        let label = components(skeleton, |edge| skeleton.ends(edge).iter().all(|end| !pair.contains(end)));
        skeleton.vertices().filter(|&v| label[v] == v).count() == 3
    })
}

fn check(block: &Graph, tree: &SpqrTree) {
    let original = |edge| tree.skeletons.ends(edge).map(|v| tree.original[v]);
    let mut real_edges = Vec::new();
    let mut glued_vertices = 0;
    for (index, node) in tree.nodes.entries() {
        let local = |edge| tree.skeletons.ends(edge).map(|v| v - node.vertices.start);
        let skeleton =
            Graph::from_pairs(node.vertices.end - node.vertices.start, tree.edges(index).map(local));
        let n = skeleton.vertex_count();
        let m = skeleton.edge_count();
        let pairs: std::collections::BTreeSet<_> = tree.edges(index).map(original).collect();
        assert!(m >= 3 && components(&skeleton, |_| true).iter().all(|&label| label == VertexId::FIRST));
        match node.kind {
            Kind::S => assert!(skeleton.vertices().all(|v| skeleton.leaving(v).count() == 2)),
            Kind::P => assert_eq!(n, 2),
            Kind::R => {
                assert!(n >= 4 && pairs.len() == m as usize && is_triconnected(&skeleton), "{block:?}")
            }
        }
        assert_eq!(tree.parent_edges(index).is_none(), index == NodeId::FIRST);
        glued_vertices += if index == NodeId::FIRST { n } else { n - 2 };
        for edge in tree.edges(index) {
            match tree.targets[edge] {
                Target::Real(real) => {
                    let [u, v] = block.ends(real);
                    assert_eq!(original(edge), [u.min(v), u.max(v)]);
                    real_edges.push(real);
                }
                Target::Child(child) => {
                    let [up, twin] = tree.parent_edges(child).unwrap();
                    assert!(child > index && twin == edge && original(up) == original(edge));
                    assert!(node.kind == Kind::R || tree.nodes[child].kind != node.kind);
                }
                Target::Parent(twin) => assert_eq!(tree.targets[twin], Target::Child(index)),
            }
        }
    }
    real_edges.sort_unstable();
    assert!(real_edges.into_iter().eq(block.edges()));
    // Gluing at the poles identifies all copies of a vertex, and nothing else.
    assert_eq!(glued_vertices, block.vertex_count(), "{block:?}");
}

#[test]
fn trees_meet_the_definition() {
    let mut random = Random::new(1);
    let mut seen = [0; 3];
    for round in 0..60_000 {
        let block = random_block(&mut random, 1 + round % 16);
        let tree = SpqrTree::of(&block);
        check(&block, &tree);
        tree.nodes.iter().for_each(|node| seen[node.kind as usize] += 1);
    }
    assert!(seen.iter().all(|&count| count > 20_000), "{seen:?}");
}

#[test]
#[should_panic(expected = "assertion")]
fn the_checker_rejects_a_wrong_tree() {
    let block = Graph::from_pairs(4, [[0, 1], [1, 2], [2, 3], [3, 0], [0, 2]]);
    let mut tree = SpqrTree::of(&block);
    tree.nodes[NodeId::FIRST].kind = Kind::P;
    check(&block, &tree);
}
