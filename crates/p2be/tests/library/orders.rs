//! Answers against exhaustive search, and the properties that follow from the definition.

use p2be::Page::{Blue, Red};
use p2be::{Edge, Error, Generator, Instance, OrderError, Solver, check_order};

use crate::families::*;

fn answer(solver: &mut Solver, n: u32, edges: &[Edge]) -> bool {
    let outcome = solver.solve(&Instance::new(n as usize, edges.iter().copied()).unwrap()).unwrap();
    assert!(outcome.order().is_none_or(|order| order.len() == n as usize && crossings(edges, order) == 0));
    outcome.is_embeddable()
}

#[test]
fn all_graphs_of_up_to_five_vertices() {
    let mut solvers = solvers();
    for n in 0..=5 {
        for edges in all_instances(n, 4) {
            let expected = has_order(n, &edges);
            assert!(solvers.iter_mut().all(|solver| answer(solver, n, &edges) == expected), "{edges:?}");
        }
    }
}

#[test]
fn random_graphs_of_up_to_nine_vertices() {
    let (mut rng, mut solvers, mut yes) = (Rng::with_seed(1), solvers(), 0);
    for round in 0..3000 {
        let n = rng.u32(6..=9);
        let edges = if round % 2 == 0 { arbitrary(&mut rng, n) } else { near_miss(&mut rng, n) };
        let expected = has_order(n, &edges);
        assert!(solvers.iter_mut().all(|solver| answer(solver, n, &edges) == expected), "{edges:?}");
        yes += u32::from(expected);
    }
    assert!((500..2500).contains(&yes), "{yes}");
}

#[test]
fn the_search_on_bit_masks_agrees_with_the_engines() {
    let (mut rng, mut masks, mut engines, mut yes) =
        (Rng::with_seed(4), Solver::new().explain(false), solvers(), 0);
    let mut compare = |n: u32, edges: &[Edge]| {
        let instance = Instance::new(n as usize, edges.iter().copied()).unwrap();
        let found = masks.is_embeddable(&instance).unwrap();
        assert!(engines.iter_mut().all(|engine| answer(engine, n, edges) == found), "{edges:?}");
        assert_eq!(masks.solve(&instance), engines[0].solve(&instance), "{edges:?}");
        found
    };
    for n in 0..=4 {
        for edges in all_instances(n, 4) {
            compare(n, &edges);
        }
    }
    for round in 0..60_000 {
        let n = rng.u32(5..=9);
        let edges = if round % 2 == 0 { arbitrary(&mut rng, n) } else { near_miss(&mut rng, n) };
        yes += u32::from(compare(n, &edges));
    }
    assert!((10_000..50_000).contains(&yes), "{yes}");
}

#[test]
fn a_small_instance_is_the_same_however_it_is_built() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..2000 {
        let n = rng.u32(1..=8);
        let edges = (0..4).flat_map(|_| arbitrary(&mut rng, n)).collect::<Vec<_>>();
        let [small, listed] =
            [n as usize, 40].map(|count| Instance::new(count, edges.iter().copied()).unwrap());
        let counts = |instance: &Instance| {
            (instance.edge_count(), instance.dropped_loops(), instance.dropped_repeats())
        };
        assert_eq!(counts(&small), counts(&listed));
        assert!(small.edges().eq(listed.edges()) && instance(&edges).edges().eq(listed.edges()));
    }
}

#[test]
fn symmetries_keep_the_answer_and_deleting_keeps_a_yes() {
    let mut rng = Rng::with_seed(2);
    for mut solver in solvers() {
        for _ in 0..2000 {
            let n = rng.u32(6..60);
            let mut edges = near_miss(&mut rng, n);
            let expected = answer(&mut solver, n, &edges);
            let mut names: Vec<u32> = (0..n).collect();
            rng.shuffle(&mut names);
            let changes: [&dyn Fn(Edge) -> Edge; 3] = [
                &|(u, v, page)| (names[u as usize], names[v as usize], page),
                &|(u, v, page)| (v, u, page),
                &|(u, v, page)| (u, v, page.other()),
            ];
            for change in changes {
                assert_eq!(
                    answer(&mut solver, n, &edges.iter().copied().map(change).collect::<Vec<_>>()),
                    expected
                );
            }
            rng.shuffle(&mut edges);
            assert_eq!(answer(&mut solver, n, &edges), expected);
            edges.pop();
            assert!(!expected || answer(&mut solver, n, &edges));
        }
    }
}

#[test]
fn the_checker_finds_exactly_the_orders_with_a_crossing() {
    let (mut rng, mut rejected) = (Rng::with_seed(3), 0);
    for seed in 0..5000 {
        let n = rng.usize(4..20);
        let edges = Generator::new().seed(seed).shuffle(false).edges(n, rng.usize(1..n)).unwrap();
        let mut order: Vec<u32> = (0..n as u32).collect();
        order.swap(rng.usize(..n), rng.usize(..n));
        match check_order(&Instance::new(n, edges.iter().copied()).unwrap(), &order) {
            Ok(()) => assert_eq!(crossings(&edges, &order), 0),
            Err(OrderError::Crossing(a, b)) => {
                assert!([a, b].iter().all(|&(u, v, page)| edges.contains(&(u.min(v), u.max(v), page))));
                assert_eq!(crossings(&[a, b], &order), 1);
                rejected += 1;
            }
            Err(other) => panic!("{other}"),
        }
    }
    assert!((500..4500).contains(&rejected), "{rejected}");
}

#[test]
fn the_checker_wants_each_vertex_once() {
    let path = instance(&[(0, 1, Red), (1, 2, Blue)]);
    assert_eq!(check_order(&path, &[0, 1]), Err(OrderError::Missing(2)));
    assert_eq!(check_order(&path, &[0, 1, 1]), Err(OrderError::Repeated(1)));
    assert_eq!(check_order(&path, &[0, 1, 3]), Err(OrderError::Unknown(3)));
}

#[test]
fn sizes_are_checked_at_the_door() {
    let unknown = Error::UnknownVertex { vertex: 2, vertex_count: 2 };
    assert_eq!(Instance::new(2, [(0, 2, Red)]).unwrap_err(), unknown);
    assert_eq!(Instance::from_edges([(0, u32::MAX, Red)]).unwrap_err(), Error::TooManyVertices);
    assert_eq!(Instance::new(2, std::iter::repeat((0, 1, Red))).unwrap_err(), Error::TooManyEdges);
}

#[test]
fn repeats_are_merged_at_any_degree() {
    let star = (1..100).flat_map(|v| [(0, v, Red), (v, 0, Red), (0, v, Blue)]);
    let star = Instance::from_edges(star).unwrap();
    assert_eq!((star.edge_count(), star.dropped_repeats()), (198, 99));
}

#[test]
fn threads_do_not_change_the_order() {
    let edges = Generator::new().edges(30_000, 75_000).unwrap();
    let [one, two] = [1, 2].map(|threads| {
        let instance = Instance::with_threads(30_000, edges.iter().copied(), threads).unwrap();
        Solver::new().threads(threads).solve(&instance).unwrap()
    });
    assert!(one.is_embeddable());
    assert_eq!(one, two);
}
