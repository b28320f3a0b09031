//! The embeddings against the definitions, and an instance for each reason to refuse.

use super::*;
use crate::graph::slow::{components, random_block, satisfies_euler};
use crate::graph::{Array, EdgeId, HalfEdge, Idx, VertexId, halves};
use crate::random::Random;

fn is_disjunctive(block: &Graph, colors: &Array<EdgeId, Page>, embedding: &Embedding) -> bool {
    let changes = |&half: &HalfEdge| colors[half.edge()] != colors[embedding.next[half].edge()];
    block.vertices().all(|v| block.leaving(v).filter(changes).count() <= 2)
}

/// Whether both sides of this one-colour cycle hold a vertex, or an edge of the other colour.
fn is_splitter(
    block: &Graph,
    colors: &Array<EdgeId, Page>,
    embedding: &Embedding,
    cycle: &[HalfEdge],
) -> bool {
    let on_cycle = |edge| cycle.iter().any(|half| half.edge() == edge);
    // Half-edges are on one side if they share a face, or an edge that is not on the cycle.
    let in_face = block.half_edges().map(|half| [half, embedding.next[half.twin()]]);
    let across = block.edges().filter(|&edge| !on_cycle(edge)).map(halves);
    let as_vertex = |half: HalfEdge| VertexId::new(half.get());
    let links = in_face.chain(across).map(|pair| pair.map(as_vertex));
    let side = components(&Graph::new(2 * block.edge_count(), links), |_| true);
    let is_foreign = |half: HalfEdge| {
        colors[half.edge()] != colors[cycle[0].edge()]
            || cycle.iter().all(|&other| block.tail(other) != block.tail(half))
    };
    [cycle[0], cycle[0].twin()].iter().all(|beside| {
        block.half_edges().any(|half| is_foreign(half) && side[as_vertex(half)] == side[as_vertex(*beside)])
    })
}

/// Tries every simple cycle of one colour.
fn has_splitter(block: &Graph, colors: &Array<EdgeId, Page>, embedding: &Embedding) -> bool {
    let mut paths: Vec<Vec<HalfEdge>> =
        block.half_edges().filter(|half| half.end() == 0).map(|half| vec![half]).collect();
    while let Some(path) = paths.pop() {
        let first = path[0];
        let end = block.head(path[path.len() - 1]);
        if end == block.tail(first) {
            if is_splitter(block, colors, embedding, &path) {
                return true;
            }
            continue;
        }
        let usable =
            |half: &HalfEdge| half.edge() > first.edge() && colors[half.edge()] == colors[first.edge()];
        let fresh = |half: &HalfEdge| path.iter().all(|&other| block.head(other) != block.head(*half));
        paths.extend(
            block.leaving(end).filter(usable).filter(fresh).map(|half| [&path[..], &[half]].concat()),
        );
    }
    false
}

#[test]
fn embeddings_are_planar_disjunctive_and_splitter_free() {
    let mut random = Random::new(1);
    let mut engine = Spqr::default();
    let mut embedded = 0;
    let mut arbitrary_faults = [0; 2];
    for round in 0..60_000 {
        let shape = random_block(&mut random, 2 + round % 12);
        let bias = 2 + random.below(3);
        let mut color = |[u, v]: [u32; 2]| (u, v, Page::BOTH[usize::from(random.below(bias) == 0)]);
        let instance = Instance::from_edges(shape.edges().map(|edge| color(shape.pair(edge)))).unwrap();
        let block = instance.graph();
        let colors: Array<EdgeId, Page> = instance.edges().map(|edge| edge.2).collect();
        if !colors.contains(&colors[EdgeId::FIRST].other()) {
            continue;
        }
        let Ok(mut embedding) = engine.embed(&block, &colors, &mut Stats::default()) else { continue };
        assert!(satisfies_euler(&block, &embedding), "{instance:?}");
        assert!(is_disjunctive(&block, &colors, &embedding), "{instance:?}");
        assert!(!has_splitter(&block, &colors, &embedding), "{instance:?}");
        embedded += 1;
        // The checks can fail: an embedding that knows nothing of colours often does.
        engine.planarity.embed(&block, &mut embedding).unwrap();
        arbitrary_faults[0] += u32::from(!is_disjunctive(&block, &colors, &embedding));
        arbitrary_faults[1] += u32::from(has_splitter(&block, &colors, &embedding));
    }
    assert!(
        embedded > 15_000 && arbitrary_faults.iter().all(|&count| count > 1000),
        "{embedded} {arbitrary_faults:?}"
    );
}

/// Solves the instance with these red and blue pairs of digits.
fn solve(red: &str, blue: &str) -> Result<(), Refusal> {
    let pairs = |text: &str, page| {
        let end = |pair: &str, at: usize| u32::from(pair.as_bytes()[at] - b'0');
        text.split_whitespace().map(|pair| (end(pair, 0), end(pair, 1), page)).collect::<Vec<_>>()
    };
    let instance = Instance::from_edges([pairs(red, Page::Red), pairs(blue, Page::Blue)].concat()).unwrap();
    let order = Spqr::default().solve(&instance, &mut Stats::default())?;
    assert_eq!(crate::check_order(&instance, &order), Ok(()));
    Ok(())
}

macro_rules! cases {
    ($($name:ident: $red:literal, $blue:literal => $expected:expr;)*) => {$(
        #[test]
        fn $name() {
            assert_eq!(solve($red, $blue), $expected);
        }
    )*};
}

cases! {
    a_block_of_one_color_that_is_not_outerplanar:
        "01 02 03 12 13 23", "" => Err(Refusal::NotOuterplanar);
    r_node_that_is_not_planar:
        "01 02 35 45", "05 13 14 23 24" => Err(Refusal::NotPlanar);
    r_node_with_a_rigid_splitter:
        "02 03 12 13", "01 23" => Err(Refusal::RigidSplitter);
    r_node_rimmed_in_both_colors:
        "02 03 04 14 24", "02 04 12 13 24" => Err(Refusal::RimmedInBothColors);
    r_node_with_alternating_colors:
        "03 12 24 34", "02 04 13 14" => Err(Refusal::RigidAlternation);
    r_node_whose_rim_and_pole_need_opposite_flips:
        "02 03 04 12 13", "02 03 14 24" => Err(Refusal::RimAgainstPole);
    r_node_whose_two_poles_need_opposite_flips:
        "02 03 14 24", "02 04 12 13" => Err(Refusal::PoleAgainstPole);
    s_node_at_the_root_with_a_twist:
        "03 04 14 23", "03 04 13 24" => Err(Refusal::Twist);
    p_node_with_too_many_paths:
        "03 04 13 14 23 24", "03" => Err(Refusal::TooManyPaths);
    p_node_with_too_many_mixed_edges:
        "03 13 14 23 24", "03 04 13 23" => Err(Refusal::TooManyMixed);
    p_node_without_a_permutation:
        "03 04 13 14 23", "03 13 24" => Err(Refusal::NoPermutation);
}

// Where the code departs from the paper; docs/algorithm.md explains each.
cases! {
    two_br_edges_leave_room_for_a_real_edge_of_each_color:
        "01 02 03 12 13", "01 02 03 12 13" => Ok(());
    a_chord_is_not_grouped_with_other_plain_children:
        "01 02 12 03 13 04 15", "03 45" => Ok(());
    a_semi_flip_is_needed_under_an_r_node:
        "02 05 13 14 24", "02 03 14 15 35" => Ok(());
    a_boundary_that_touches_its_father_twice_is_entered_once:
        "03 12", "02 13" => Ok(());
    the_tour_turns_the_other_way_at_the_next_level:
        "02 03 24", "02 13 14" => Ok(());
}
