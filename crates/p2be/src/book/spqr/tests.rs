//! The embeddings against the definitions, and an instance for each refusal and each departure.

use std::collections::BTreeSet;

use super::colors::{Colors, End};
use super::green::HalfArc;
use super::*;
use crate::graph::slow::{components, random_block, satisfies_euler};
use crate::graph::triconnectivity::Target;
use crate::graph::{HalfEdge, NodeId, VertexId, halves};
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

/// The instance with these red and blue pairs of digits.
fn instance(red: &str, blue: &str) -> Instance {
    let pairs = |text: &str, page| {
        let end = |pair: &str, at: usize| u32::from(pair.as_bytes()[at] - b'0');
        text.split_whitespace().map(|pair| (end(pair, 0), end(pair, 1), page)).collect::<Vec<_>>()
    };
    Instance::from_edges([pairs(red, Page::Red), pairs(blue, Page::Blue)].concat()).unwrap()
}

fn solve(red: &str, blue: &str) -> Result<(), Refusal> {
    let instance = instance(red, blue);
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

// Where the code departs from the paper; docs/algorithm.md explains each. Each test shows that its case
// arises on one instance, and not on a plainer one.

/// What the engine builds on its way to the order of a block.
struct Run {
    tree: SpqrTree,
    facts: Facts,
    /// Of the skeletons.
    embedding: Embedding,
    flips: Flips,
    green: GreenGraph,
    boundaries: Boundaries,
}

impl Run {
    /// The instance must be one block, and a "yes".
    fn of(red: &str, blue: &str) -> Self {
        assert_eq!(solve(red, blue), Ok(()));
        let instance = instance(red, blue);
        let whole = instance.graph();
        let pages: Array<EdgeId, Page> = instance.edges().map(|edge| edge.2).collect();
        // The root of the tree, and the first boundary, depend on how the engine numbers the block.
        let blocks = Blocks::of(&whole);
        assert_eq!(blocks.count(), 1);
        let edges = blocks.top_down().next().unwrap();
        let mut block = Subgraph::within(&whole);
        block.select(&whole, edges);
        let colors = edges.iter().map(|half| pages[half.edge()]).collect();

        let Skeletons { tree, embedding, flips } =
            Spqr::default().embed_skeletons(&block.graph, &colors, &mut Stats::default()).unwrap();
        let mut planar = Embedding::default();
        Planarity::default().embed(&tree.skeletons, &mut planar).unwrap();
        let mut regions = Regions::new(&planar);
        let mut facts = Facts::of_q_nodes(&tree, &colors);
        facts.bottom_up(&tree, &mut regions);
        facts.top_down(&tree, &mut regions);
        let assembled = assemble::block_embedding(&block.graph, &tree, &embedding, &flips);
        let green = GreenGraph::of(&block.graph, &colors, &assembled);
        let boundaries = Boundaries::of(&green);
        Self { tree, facts, embedding, flips, green, boundaries }
    }

    fn nodes(&self, kind: Kind) -> impl Iterator<Item = NodeId> {
        self.tree.nodes.indices().filter(move |&node| self.tree.nodes[node].kind == kind)
    }

    /// For each P-node, how many br-edges it has, and how many others.
    fn br_edges_and_others(&self) -> Vec<(usize, usize)> {
        let mut counts = Vec::new();
        for node in self.nodes(Kind::P) {
            let br_edges =
                self.tree.edges(node).filter(|&edge| self.facts.joined(edge) == Colors::BOTH).count();
            counts.push((br_edges, self.tree.edges(node).count() - br_edges));
        }
        counts
    }

    /// Whether a chord stands between two paths of its colour, apart from a child with the same plain ends.
    fn has_chord_apart_from_its_like(&self) -> bool {
        let ends = |edge| halves(edge).map(|half| self.facts.end(&self.tree, half));
        let is_joined = |edge| self.facts.joined(edge) != Colors::NONE;
        for node in self.nodes(Kind::P) {
            let children = || self.tree.edges(node).skip(1);
            for chord in children().filter(|&edge| self.tree.is_real(edge)) {
                let beside = halves(chord).map(|half| self.embedding.next[half].edge());
                let is_like =
                    |edge| !is_joined(edge) && ends(edge) == ends(chord) && !ends(edge).contains(&End::Mixed);
                if is_joined(chord) && beside.into_iter().all(is_joined) && children().any(is_like) {
                    return true;
                }
            }
        }
        false
    }

    /// For each child of an R-node that has a demand at both poles, whether just one of them must be flipped.
    fn semi_flipped_under_r_nodes(&self) -> Vec<bool> {
        let mut semi_flipped = Vec::new();
        for edge in self.nodes(Kind::R).flat_map(|node| self.tree.edges(node)) {
            let Target::Child(child) = self.tree.targets[edge] else { continue };
            let [Some(first), Some(second)] = self.flips.demands(edge) else { continue };
            let offers = self.flips.offers(&self.tree, child).map(Option::unwrap);
            let flips_one_pole = (offers[0] != first) != (offers[1] != second);
            assert!(!flips_one_pole || self.flips.semi_flips[child]);
            semi_flipped.push(flips_one_pole);
        }
        semi_flipped
    }

    /// The arcs of the boundary that has `start`.
    fn boundary(&self, start: VertexId) -> impl Iterator<Item = VertexId> {
        std::iter::successors(Some(start), move |&arc| {
            Some(self.boundaries.next[arc]).filter(|&next| next != start)
        })
    }

    /// The green nodes on the boundary that has `start`, each named by the least half of an arc around it.
    fn green_nodes(&self, start: VertexId) -> BTreeSet<HalfArc> {
        let least_around = |first: HalfArc| {
            let onwards = |&half: &HalfArc| Some(self.green.around[half][1]).filter(|&next| next != first);
            std::iter::successors(Some(first), onwards).min().unwrap()
        };
        self.boundary(start).map(HalfArc::arriving).map(least_around).collect()
    }

    /// For each entrance, at how many nodes the child touches its father.
    fn touches(&self) -> Vec<usize> {
        let common = |&[father, child]: &[VertexId; 2]| {
            self.green_nodes(father).intersection(&self.green_nodes(child)).count()
        };
        self.boundaries.entrances.iter().map(common).collect()
    }

    /// For each entrance, the depth of the child, and to which side of the father's arc the tour turns.
    fn turns(&self) -> Vec<(u32, usize)> {
        let mut depth = Array::filled(self.boundaries.next.count(), 0);
        let mut turns = Vec::new();
        for &[father, last] in &self.boundaries.entrances {
            for arc in self.boundary(last) {
                depth[arc] = depth[father] + 1;
            }
            let into_child = HalfArc::leaving(self.boundaries.next[last]);
            let beside = self.green.around[HalfArc::arriving(father)];
            turns.push((depth[last], beside.iter().position(|&half| half == into_child).unwrap()));
        }
        turns
    }
}

#[test]
fn two_br_edges_leave_room_for_a_real_edge_of_each_color() {
    assert!(Run::of("01 02 03 12 13", "01 02 03 12 13").br_edges_and_others().contains(&(2, 2)));
    let one_chord = Run::of("01 02 03 12 13", "02 03 12 13").br_edges_and_others();
    assert!(one_chord.contains(&(2, 1)) && !one_chord.contains(&(2, 2)));
}

#[test]
fn a_chord_is_not_grouped_with_other_plain_children() {
    assert!(Run::of("01 02 12 03 13 04 15", "03 45").has_chord_apart_from_its_like());
    assert!(!Run::of("01 02 12 03 13", "03 04 15 45").has_chord_apart_from_its_like());
}

#[test]
fn a_semi_flip_is_needed_under_an_r_node() {
    assert_eq!(Run::of("02 05 13 14 24", "02 03 14 15 35").semi_flipped_under_r_nodes(), [true]);
    assert_eq!(Run::of("01 02", "01 03 12 13 23").semi_flipped_under_r_nodes(), [false]);
}

#[test]
fn a_boundary_that_touches_its_father_twice_is_entered_once() {
    assert_eq!(Run::of("03 12", "02 13").touches(), [2]);
    assert_eq!(Run::of("01 02", "12").touches(), [1]);
}

#[test]
fn the_tour_turns_the_other_way_at_the_next_level() {
    assert_eq!(Run::of("02 03 24", "02 13 14").turns(), [(1, 1), (2, 0)]);
    assert_eq!(Run::of("01 02", "13 23").turns(), [(1, 1), (2, 0)]);
    assert_eq!(Run::of("01 02 13 23", "03").turns(), [(1, 1), (1, 1)]);
}
