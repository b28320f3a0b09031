//! The first layouts of graphs with a simple structure, however their vertices are numbered.

use fastrand::Rng;

use crate::Vertex;
use crate::budget::Budget;
use crate::linear::methods::rainbows::Rainbows;
use crate::linear::methods::{Method, Question, Step, layers};
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::part::split;
use crate::linear::search::{Options, starts};
use crate::linear::{Arrangement, Count, Instance, Pages, Rules, check_arrangement};

pub(super) type Pairs = Vec<[Vertex; 2]>;

pub(super) const STACKS: [Count; 2] = [Count::Fewest, Count::Given(0)];
pub(super) const QUEUES: [Count; 2] = [Count::Given(0), Count::Fewest];

pub(super) fn shuffled(rng: &mut Rng, mut edges: Pairs, rules: &Rules) -> Instance {
    let mut names: Vec<Vertex> = (0..=*edges.iter().flatten().max().unwrap()).collect();
    rng.shuffle(&mut names);
    rng.shuffle(&mut edges);
    Instance::new(names.len(), edges.iter().map(|ends| ends.map(|v| names[v as usize])), rules).unwrap()
}

/// Before any search.
fn first_layout(instance: &Instance) -> Arrangement {
    let parts = split(instance);
    let bounds = starts(instance, &parts, Options { seed: 0, threads: 1 }, &mut Budget::new(None, None));
    let layout = bounds.unwrap().outcome().arrangement.unwrap();
    assert_eq!(check_arrangement(instance, &layout), Ok(()));
    layout
}

fn pages(rng: &mut Rng, edges: Pairs, [stacks, queues]: [Count; 2], is_directed: bool) -> u32 {
    first_layout(&shuffled(rng, edges, &Rules { is_directed, ..Rules::new(stacks, queues) })).pages.total()
}

/// Each vertex joins a clique of `k`. One that is `single` takes only one, which makes it outerplanar or planar.
pub(super) fn k_tree(rng: &mut Rng, k: u32, n: u32, is_single: bool) -> Pairs {
    let mut edges: Pairs = (0..k).flat_map(|v| (0..v).map(move |u| [u, v])).collect();
    let mut cliques = vec![Vec::from_iter(0..k); 2];
    for v in k..n {
        let place = rng.usize(..cliques.len());
        let clique = if is_single { cliques.swap_remove(place) } else { cliques[place].clone() };
        edges.extend(clique.iter().map(|&u| [u, v]));
        cliques
            .extend(clique.iter().map(|&old| clique.iter().map(|&u| if u == old { v } else { u }).collect()));
    }
    edges
}

pub(super) fn lattice(sides: &[u32]) -> Pairs {
    let n: u32 = sides.iter().product();
    let steps = (0..sides.len()).map(|axis| (sides[..axis].iter().product::<u32>(), sides[axis]));
    steps
        .flat_map(|(step, side)| (0..n).filter(move |v| v / step % side > 0).map(move |v| [v - step, v]))
        .collect()
}

/// A grid with both diagonals in each square.
fn kings(width: u32, height: u32) -> Pairs {
    let squares = (width..width * height).filter(|v| v % width > 0);
    let diagonals = squares.flat_map(|v| [[v - width - 1, v], [v - width, v - 1]]);
    lattice(&[width, height]).into_iter().chain(diagonals).collect()
}

fn unicyclic(rng: &mut Rng, length: u32, n: u32) -> Pairs {
    (0..n).map(|v| [v, if v < length { (v + 1) % length } else { rng.u32(..v) }]).collect()
}

fn halin(rng: &mut Rng, n: u32) -> Pairs {
    let (mut leaves, mut edges) = (vec![1, 2, 3], vec![[0, 1], [0, 2], [0, 3]]);
    while edges.len() < n as usize {
        let place = rng.usize(..leaves.len());
        let children = edges.len() as u32 + 1..edges.len() as u32 + rng.u32(3..7);
        edges.extend(children.clone().map(|child| [leaves[place], child]));
        leaves.splice(place..=place, children);
    }
    edges.extend((0..leaves.len()).map(|place| [leaves[place], leaves[(place + 1) % leaves.len()]]));
    edges
}

#[test]
fn each_family_gets_the_layout_that_is_known_for_it() {
    let rng = &mut Rng::with_seed(1);
    for n in (30..200).step_by(7).chain([2000]) {
        let fan: Pairs = (1..n).flat_map(|v| [[0, v], [v - 1, v]]).collect();
        let mut subdivided = k_tree(rng, 2, n, false);
        for (middle, edge) in (n..).zip((0..subdivided.len()).filter(|_| rng.bool())) {
            let end = std::mem::replace(&mut subdivided[edge][1], middle);
            subdivided.push([middle, end]);
        }
        let families = [
            ("fan", fan.clone(), QUEUES, 2),
            ("wheel", [fan, vec![[1, n - 1]]].concat(), QUEUES, 2),
            ("K4,n", (4..n).flat_map(|v| (0..4).map(move |u| [u, v])).collect(), QUEUES, 2),
            ("grid", lattice(&[n / 9 + 2, 11]), QUEUES, 1),
            ("unicyclic", unicyclic(rng, 3 + n % 23, n), QUEUES, 1),
            ("cycle", unicyclic(rng, n, n), QUEUES, 1),
            ("outerplanar", k_tree(rng, 2, n, true), QUEUES, 2),
            ("Halin", halin(rng, n), QUEUES, 3),
            ("2-tree", k_tree(rng, 2, n, false), QUEUES, 3),
            ("3-tree", k_tree(rng, 3, n, false), QUEUES, 7),
            ("series-parallel", subdivided, STACKS, 2),
            ("planar 3-tree", k_tree(rng, 3, n, true), STACKS, 3),
            ("5-tree", k_tree(rng, 5, n, false), STACKS, 6),
            ("solid grid", lattice(&[n / 30 + 2, 4, 5]), STACKS, 4),
        ];
        for (name, edges, kind, known) in families {
            let found = pages(rng, edges, kind, false);
            assert!(found <= known, "{name} {n} {kind:?}: {found}");
        }
    }
    for n in [24, 25, 61] {
        let complete = (0..n).flat_map(|v| (0..v).map(move |u| [u, v])).collect();
        assert_eq!(pages(rng, complete, STACKS, false), n.div_ceil(2));
        // Four would do. The number must not grow with the graph.
        assert!(pages(rng, kings(n, n + 9), STACKS, false) <= 8);
    }
    for d in 5..=10 {
        assert_eq!(pages(rng, lattice(&vec![2; d]), STACKS, false), d as u32 - 1);
    }
}

#[test]
fn layers_on_too_many_stacks_are_no_start() {
    let stacks = |given: Count, most: usize| {
        let instance = shuffled(&mut Rng::with_seed(4), kings(20, 20), &Rules::new(given, Count::Given(0)));
        layers::on_stacks(&instance, most).map(|layout| layout.pages.stacks)
    };
    let own = stacks(Count::Fewest, usize::MAX).unwrap();
    assert_eq!(stacks(Count::Given(own), own as usize), Some(own));
    assert_eq!(stacks(Count::Given(own - 1), own as usize - 1), None);
    assert_eq!(stacks(Count::Fewest, 2 * own as usize), Some(own));
    assert_eq!(stacks(Count::Fewest, 2 * own as usize - 1), None);
}

#[test]
fn directed_trees() {
    let rng = &mut Rng::with_seed(2);
    for (n, inwards) in [30, 100, 1000].into_iter().flat_map(|n| [0.0, 0.5, 1.0].map(|inwards| (n, inwards)))
    {
        let edges: Pairs = k_tree(rng, 1, n, false)
            .into_iter()
            .map(|[u, v]| if rng.f64() < inwards { [v, u] } else { [u, v] })
            .collect();
        assert_eq!(pages(rng, edges.clone(), STACKS, true), 1);
        assert!(pages(rng, edges, QUEUES, true) <= if inwards == 0.5 { 2 } else { 1 });
    }
}

/// Random points in a square, each joined to those that are near.
fn disc_graph(rng: &mut Rng, n: u32) -> Pairs {
    let points: Vec<[f64; 2]> = (0..n).map(|_| [rng.f64(), rng.f64()]).collect();
    let is_near = |ends: &[u32; 2]| {
        let [p, q] = ends.map(|v| points[v as usize]);
        (p[0] - q[0]).hypot(p[1] - q[1]) < (2.2 / f64::from(n)).sqrt()
    };
    (0..n).flat_map(|v| (0..v).map(move |u| [u, v])).filter(is_near).collect()
}

#[test]
fn breaking_rainbows_saves_a_mesh_two_queues() {
    let rng = &mut Rng::with_seed(3);
    for seed in 0..3 {
        let edges = disc_graph(rng, 1500);
        let instance = shuffled(rng, edges, &Rules::new(QUEUES[0], QUEUES[1]));
        let first = first_layout(&instance);
        let pages = Pages { stacks: 0, queues: first.pages.queues - 2 };
        let mut method = Rainbows::begin(Question { instance: &instance, pages, seed }).unwrap();
        let layout = loop {
            match method.resume(1_000_000, &|| first.clone(), &mut Budget::new(None, None)).unwrap() {
                Step::Found(Finding::Yes(layout)) => break layout,
                Step::Paused(_) => {}
                _ => panic!("seed {seed}: nothing on {pages:?}"),
            }
        };
        assert_eq!((layout.pages, check_arrangement(&instance, &layout)), (pages, Ok(())));
    }
}
