//! The method for two stacks, against the general formula.

use batsat::{BasicSolver, Lit, SolverInterface, lbool};
use fastrand::Rng;

use super::methods::by_sat;
use super::planar::{glued, triangulation};
use crate::arrangement::TWO_STACKS;
use crate::budget::Budget;
use crate::graph::planarity::Planarity;
use crate::graph::{EdgeId, Embedding, FaceId, Graph, Idx, UnionFind, halves};
use crate::linear::methods::hamiltonian;
use crate::linear::methods::sat::Style;
use crate::linear::methods::two_stacks::{Attempt, WINDOWS, Windows};
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::part::Part;
use crate::linear::{Edge, Instance, Rules, check_arrangement};
use crate::{Generator, Page};

/// They are so small that even these graphs take many.
const TINY: Windows = Windows { whole: 0, fresh: 3, margin: 1 };

fn instance(n: u32, edges: impl IntoIterator<Item = impl Into<Edge>>) -> Instance {
    Instance::new(n as usize, edges, &Rules::default()).unwrap().on(TWO_STACKS)
}

/// The edges of a "no". Short turns test that the search goes on where it paused.
fn obstruction(instance: &Instance, windows: Windows) -> Option<Vec<usize>> {
    let mut budget = Budget::new(None, None);
    let mut attempt = Attempt::new(instance, windows, 1);
    match (0..).find_map(|_| budget.allow(300_000, |budget| attempt.run(budget).unwrap())).unwrap() {
        Finding::Yes(layout) => check_arrangement(instance, &layout).map(|()| None).unwrap(),
        Finding::No(found) => Some(found.edges),
    }
}

fn random_instance(rng: &mut Rng, most_vertices: u32) -> Instance {
    let n = rng.u32(8..=most_vertices);
    let pinned = [0.0, 0.1, 0.2, 0.35, 0.6][rng.usize(..5)];
    let mut edges = Vec::new();
    for ends in glued(rng, n) {
        let pin = (rng.f64() < pinned).then(|| rng.u32(..2));
        edges.push(Edge { ends, pin });
        edges.extend(pin.filter(|_| rng.u32(..20) == 0).map(|pin| Edge { ends, pin: Some(1 - pin) }));
    }
    rng.shuffle(&mut edges);
    instance(n, edges)
}

/// Whether the embedding that the planarity test finds can be coloured: disjunctive, and for each colour with all
/// vertices and all other edges in one region. This plain search gives up on the hardest.
fn fits_first_embedding(instance: &Instance) -> Option<bool> {
    let graph = Graph::from_pairs(instance.vertex_count as u32, instance.edges.iter().map(|edge| edge.ends));
    let mut embedding = Embedding::default();
    Planarity::default().embed(&graph, &mut embedding).unwrap();
    let (face, starts) = embedding.faces();
    let mut solver = BasicSolver::default();
    let blue: Vec<Lit> = graph.edges().map(|_| Lit::new(solver.new_var_default(), true)).collect();
    let on = |page: Page, edge: EdgeId| blue[edge.index()] ^ (page == Page::Red);
    let mut clauses = Vec::new();
    for (edge, own) in graph.edges().zip(&instance.edges) {
        clauses.extend(own.pin.map(|pin| vec![on(Page::BOTH[pin as usize], edge)]));
    }
    for (v, page) in graph.vertices().flat_map(|v| Page::BOTH.map(|page| (v, page))) {
        let around: Vec<Lit> = embedding.around(graph.first(v)).map(|half| on(page, half.edge())).collect();
        for (b, c) in (1..around.len()).flat_map(|c| (1..c).map(move |b| (b, c))) {
            clauses.extend(around[c + 1..].iter().map(|&last| vec![!around[0], around[b], !around[c], last]));
        }
    }
    for _ in 0..30 {
        for mut clause in clauses.drain(..) {
            solver.add_clause_reuse(&mut clause);
        }
        if solver.solve_limited(&[]) == lbool::FALSE {
            return Some(false);
        }
        for page in Page::BOTH {
            let (walls, others): (Vec<_>, Vec<_>) =
                graph.edges().partition(|&edge| solver.value_lit(on(page, edge)) == lbool::TRUE);
            let mut regions = UnionFind::<FaceId>::default();
            regions.reset(starts.count());
            for [a, b] in others.iter().map(|&edge| halves(edge)) {
                regions.union(face[a], face[b]);
            }
            let region = face.clone().map(|face| regions.find(face));
            let touches_all =
                |own| graph.vertices().all(|v| graph.leaving(v).any(|half| region[half] == own));
            let border = |own| {
                let bounds =
                    |edge: &&EdgeId| halves(**edge).iter().filter(|&&half| region[half] == own).count() == 1;
                walls.iter().filter(bounds).map(|&edge| !on(page, edge)).collect::<Vec<_>>()
            };
            let region_of = |edge: EdgeId| region[halves(edge)[0]];
            if others.is_empty() && !starts.indices().any(touches_all) {
                clauses.push(walls.iter().map(|&edge| !on(page, edge)).collect());
            }
            for &edge in &others {
                let own = region_of(edge);
                let encloses = |v| graph.leaving(v).all(|half| region[half] == own);
                let inside = if graph.vertices().any(encloses) { vec![] } else { vec![on(page, edge)] };
                if !touches_all(own) {
                    clauses.push([border(own), inside].concat());
                } else if let Some(&astray) = others.iter().find(|&&other| region_of(other) != own) {
                    clauses.push([border(own), inside, vec![on(page, astray)]].concat());
                }
            }
        }
        clauses.sort_unstable();
        clauses.dedup();
        if clauses.is_empty() {
            return Some(true);
        }
    }
    None
}

#[derive(Debug, Default)]
struct Tally {
    yes: u32,
    no: u32,
    /// A "yes" that the first embedding would have called "no".
    by_embedding: u32,
    /// A "yes" for which that was left open.
    perhaps_by_embedding: u32,
    /// A "no" for which a window's edges sufficed.
    local: u32,
}

fn compare(seed: u64, count: u32, most_vertices: u32) -> Tally {
    let mut rng = Rng::with_seed(seed);
    let mut tally = Tally::default();
    for _ in 0..count {
        let instance = random_instance(&mut rng, most_vertices);
        let is_yes = by_sat(&instance, TWO_STACKS, Style::for_size(instance.vertex_count));
        let [usual, tiny] = [WINDOWS, TINY].map(|windows| obstruction(&instance, windows));
        assert_eq!([usual.is_none(), tiny.is_none()], [is_yes; 2], "{instance:?}");
        if let Some(edges) = tiny.filter(|edges| Some(edges) != usual.as_ref()) {
            assert!(obstruction(&Part::of(&instance, edges).instance, WINDOWS).is_some(), "{instance:?}");
            tally.local += 1;
        }
        let fits_first = fits_first_embedding(&instance);
        assert!(is_yes || fits_first != Some(true), "{instance:?}");
        tally.perhaps_by_embedding += u32::from(is_yes && fits_first.is_none());
        tally.yes += u32::from(is_yes);
        tally.no += u32::from(!is_yes);
        tally.by_embedding += u32::from(is_yes && fits_first == Some(false));
    }
    tally
}

#[test]
fn it_agrees_with_the_general_formula() {
    let tally = compare(0, 1000, 16);
    assert!(tally.yes > 400 && tally.no > 100 && tally.by_embedding > 50 && tally.local > 10, "{tally:?}");
}

#[test]
#[ignore = "it takes minutes"]
fn it_agrees_with_the_general_formula_on_100_000_instances() {
    std::thread::scope(|scope| {
        for seed in [1, 2] {
            scope.spawn(move || println!("{:?}", compare(seed, 50_000, 40)));
        }
    });
}

/// The pins of a planted layout leave few embeddings, in blocks that take hundreds of windows.
#[test]
fn planted_layouts_with_some_pins() {
    let mut rng = Rng::with_seed(3);
    for (seed, m) in [1300, 2000, 2500, 2994].into_iter().cycle().take(12).enumerate() {
        let pinned = [0.0, 0.3, 0.9][seed / 4];
        let edges = Generator::new().seed(seed as u64).edges(1000, m).unwrap();
        let edge = |(u, v, page): crate::Edge| Edge {
            ends: [u, v],
            pin: (rng.f64() < pinned).then_some(page.index() as u32),
        };
        assert_eq!(obstruction(&instance(1000, edges.into_iter().map(edge)), WINDOWS), None);
    }
}

#[test]
fn the_shortcut_finds_most_small_layouts_and_no_others() {
    let mut rng = Rng::with_seed(5);
    let mut found = 0;
    for round in 0..1000 {
        let n = rng.u32(4..=24);
        let mut edges = triangulation(&mut rng, n, 0.9);
        if round % 2 == 1 {
            edges[0] = [rng.u32(..n), rng.u32(..n)];
        }
        let instance = instance(n, edges);
        if let Some(layout) = hamiltonian::layout(&instance) {
            assert_eq!(check_arrangement(&instance, &layout), Ok(()), "{instance:?}");
            found += 1 - round % 2;
        }
    }
    assert!(found > 450, "{found}");
}

#[test]
fn hubs_and_large_bundles() {
    let n = 3000;
    let paths = || (2..n).flat_map(|v| [[0, v], [1, v]]);
    let rim = (2..n).map(|v| [v, 2 + (v - 1) % (n - 2)]);
    assert_eq!(obstruction(&instance(n, paths().chain(rim)), WINDOWS), None);
    // A page has room for two of the paths, but not for three, however far apart they are.
    for (red, is_yes) in [(&[5, 1500][..], true), (&[5, 1500, 2900], false)] {
        let edges = paths().map(|ends| Edge { ends, pin: red.contains(&ends[1]).then_some(0) });
        assert_eq!(obstruction(&instance(n, edges), WINDOWS).is_none(), is_yes);
    }
}

#[test]
fn a_large_three_tree_is_refuted_by_a_window() {
    let edges = triangulation(&mut Rng::with_seed(4), 20_000, 0.0);
    assert!(obstruction(&instance(20_000, edges), WINDOWS).unwrap().len() < 2000);
}
