//! Obstructions, confirmed by the other engine.

use std::collections::BTreeMap;

use p2be::Page::{Blue, Red};
use p2be::book::obstruction_kind;
use p2be::{Edge, Engine, Instance, Obstruction, ObstructionError, Page, Reason, Solver, check_obstruction};

use crate::families::*;

/// Checks the obstruction of `instance`, if it has one, and returns it.
fn confirmed(whole: &Instance) -> Option<Obstruction> {
    let obstruction = p2be::solve(whole).unwrap().obstruction()?.clone();
    let (edges, mut other) = (obstruction.edges(), Solver::new().engine(Engine::Spqr).explain(false));
    let mut is_yes = |edges: &[Edge]| other.solve(&instance(edges)).unwrap().is_embeddable();
    assert!(!is_yes(edges), "{whole:?}");
    assert!((0..edges.len()).all(|skip| is_yes(&[&edges[..skip], &edges[skip + 1..]].concat())), "{whole:?}");
    assert!(edges.iter().all(|&(u, v, page)| whole.edges().any(|edge| edge == (u.min(v), u.max(v), page))));
    assert_eq!(obstruction_kind(whole, edges), Ok(Some(obstruction.reason().kind())), "{whole:?}");
    Some(obstruction)
}

#[test]
fn obstructions_in_the_families_are_negative_and_minimal() {
    let (mut rng, mut kinds) = (Rng::with_seed(1), BTreeMap::new());
    for round in 0..9000 {
        let whole = match FAMILIES.get(round % 4) {
            Some(&(_, family)) => member(&mut rng, family),
            None => instance(&arbitrary(&mut rng, 5 + round as u32 % 41)),
        };
        if let Some(obstruction) = confirmed(&whole) {
            *kinds.entry(obstruction.reason().kind()).or_insert(0) += 1;
        }
    }
    assert!(kinds.len() == 5 && kinds.values().all(|&count| count >= 10), "{kinds:?}");
}

/// A ring of beads, each a red and a blue path or something like it, with a twist.
fn twisted_ring(rng: &mut Rng, beads: u32, plain: bool) -> Vec<Edge> {
    let sorts: [[&[Page]; 2]; 5] = [
        [&[Red], &[Blue]],
        [&[Red, Red], &[Blue]],
        [&[Red], &[Blue, Red, Blue]],
        [&[Red, Blue, Red], &[Blue, Blue]],
        [&[Red, Blue], &[Blue, Red]],
    ];
    let (mut edges, mut fresh, variety) = (Vec::new(), beads, if plain { 1 } else { rng.usize(1..=5) });
    for bead in 0..beads {
        for path in sorts[if bead == 0 && (plain || rng.bool()) { 4 } else { rng.usize(..variety) }] {
            let stops: Vec<u32> = [bead]
                .into_iter()
                .chain(fresh..fresh + path.len() as u32 - 1)
                .chain([(bead + 1) % beads])
                .collect();
            fresh += path.len() as u32 - 1;
            edges.extend(stops.windows(2).zip(path).map(|(ends, &page)| (ends[0], ends[1], page)));
        }
    }
    edges
}

#[test]
fn strings_of_beads_are_minimal_too() {
    let (mut rng, mut found) = (Rng::with_seed(2), 0);
    for _ in 0..4000 {
        let beads = rng.u32(4..14);
        let mut edges = twisted_ring(&mut rng, beads, false);
        edges.extend(arbitrary(&mut rng, beads).into_iter().take(rng.usize(..4)));
        found += u32::from(confirmed(&instance(&edges)).is_some());
    }
    assert!(found > 1500, "{found}");
}

/// One solve for each edge, or for each thread, would take hours here.
#[test]
fn obstructions_that_are_the_whole_of_a_large_graph() {
    let paths = |pairs: &[(u32, u32)], color: &dyn Fn(u32) -> Page| -> Vec<Edge> {
        let path = |(index, &(u, v)): (u32, &(u32, u32))| {
            let stops: Vec<u32> =
                [u].into_iter().chain((0..20_000).map(|step| 6 + 20_000 * index + step)).chain([v]).collect();
            stops.windows(2).map(|ends| (ends[0], ends[1], color(ends[0] + ends[1]))).collect::<Vec<_>>()
        };
        (0..).zip(pairs).flat_map(path).collect()
    };
    let k33: Vec<_> = (0..9).map(|pair| (pair / 3, 3 + pair % 3)).collect();
    for (edges, kind) in [
        (paths(&[(0, 1); 3], &|_| Blue), "k23"),
        (paths(&k33, &|sum| Page::BOTH[sum as usize / 7 % 2]), "nonplanar"),
        (twisted_ring(&mut Rng::with_seed(0), 100_000, true), "alternation"),
    ] {
        let outcome = p2be::solve(&instance(&edges)).unwrap();
        let obstruction = outcome.obstruction().unwrap();
        assert_eq!((obstruction.edges().len(), obstruction.reason().kind()), (edges.len(), kind));
        assert_eq!(obstruction_kind(&instance(&edges), &edges), Ok(Some(kind)));
    }
}

#[test]
fn reasons_name_their_culprits() {
    let reason = |edges: &[Edge]| confirmed(&instance(edges)).unwrap().reason().clone();
    let square = [(0, 1, Red), (1, 2, Red), (2, 3, Red), (3, 0, Red)];
    assert_eq!(reason(&[&square[..], &[(0, 2, Red), (1, 3, Red)]].concat()), Reason::K4(Red));
    assert_eq!(reason(&[&square[..], &[(0, 4, Red), (4, 2, Red)]].concat()), Reason::K23(Red));
    let Reason::Splitter(cycles) = reason(&[&square[..], &[(0, 2, Blue), (1, 3, Blue)]].concat()) else {
        panic!()
    };
    assert!(matches!(&cycles[..], [(Red, cycle)] if cycle.len() == 4));
    let rim = [(0, 3, Red), (3, 1, Blue), (1, 2, Red), (2, 0, Blue)];
    let spokes = [(4, 0, Blue), (4, 3, Red), (4, 1, Blue), (4, 2, Red)];
    assert_eq!(reason(&[rim, spokes].concat()), Reason::Alternation(vec![4]));
}

#[test]
fn the_check_rejects_a_lost_or_a_foreign_edge() {
    let (mut rng, mut sizes) = (Rng::with_seed(3), [0; 2]);
    for round in 0..600 {
        let whole = member(&mut rng, FAMILIES[round % 3].1);
        let outcome = Solver::new().engine(Engine::Spqr).solve(&whole).unwrap();
        let Some(obstruction) = outcome.obstruction() else { continue };
        let mut edges = obstruction.edges().to_vec();
        sizes[usize::from(edges.len() > 13)] += 1;
        assert_eq!(check_obstruction(&whole, &edges), Ok(()));
        edges.push((0, whole.vertex_count() as u32, Red));
        assert_eq!(check_obstruction(&whole, &edges), Err(ObstructionError::Foreign(edges.len() - 1)));
        edges.pop();
        edges.remove(rng.usize(..edges.len()));
        assert_eq!(check_obstruction(&whole, &edges), Err(ObstructionError::Drawable));
    }
    assert!(sizes.iter().all(|&count| count > 5), "{sizes:?}");
}

/// The checkers have a planarity test of their own, and whole graphs try it in both directions.
#[test]
fn the_check_of_a_whole_graph_agrees_with_the_engine() {
    let (mut rng, mut seen) = (Rng::with_seed(4), BTreeMap::new());
    let mut solver = Solver::new().explain(false);
    for round in 0..20_000 {
        let whole = match FAMILIES.get(round % 4) {
            Some(&(_, family)) => member(&mut rng, family),
            None => instance(&arbitrary(&mut rng, 10 + round as u32 % 41)),
        };
        if (7..=9).contains(&whole.vertex_count()) {
            continue;
        }
        let kind = obstruction_kind(&whole, &whole.edges().collect::<Vec<_>>());
        assert_eq!(kind.is_err(), solver.solve(&whole).unwrap().is_embeddable(), "{whole:?}");
        let one_cluster = vec![p2be::cluster::Cluster::First; whole.vertex_count()];
        let plain = p2be::cluster::Instance::new(one_cluster, whole.edges().map(|(u, v, _)| (u, v))).unwrap();
        let is_planar = solver.solve_clusters(&plain).unwrap().is_c_planar();
        assert_eq!(matches!(kind, Ok(None | Some("nonplanar"))), !is_planar, "{whole:?}");
        *seen.entry(kind.unwrap_or(Some("yes"))).or_insert(0) += 1;
    }
    assert!(
        [None, Some("yes"), Some("alternation"), Some("splitter")].iter().all(|kind| seen[kind] > 100),
        "{seen:?}"
    );
}

#[test]
fn a_shape_must_be_exact() {
    let kind = |red: &str, blue: &str| {
        let pairs = |text: &str, page| {
            let end = |pair: &str, at: usize| u32::from(pair.as_bytes()[at] - b'0');
            text.split_whitespace().map(|pair| (end(pair, 0), end(pair, 1), page)).collect::<Vec<_>>()
        };
        let edges = [pairs(red, Red), pairs(blue, Blue)].concat();
        obstruction_kind(&instance(&edges), &edges)
    };
    let drawable = Err(ObstructionError::Drawable);
    assert_eq!(kind("01 02 03 12 13 23", ""), Ok(Some("k4")));
    assert_eq!(kind("01 02 03 12 13", "23"), drawable);
    assert_eq!(kind("01 02 03 12 13 24 43", ""), Ok(Some("splitter")));
    assert_eq!(kind("", "02 03 04 12 13 45 51"), Ok(Some("k23")));
    assert_eq!(kind("", "02 03 04 12 13 14 56 67 75"), Ok(Some("splitter")));
    assert_eq!(kind("01 02 03 12 13", ""), drawable);
    assert_eq!(kind("01 02 23 30 14 45 51", ""), drawable);
    assert_eq!(kind("03 04 05 13 14", "15 23 24 26 65"), Ok(Some("nonplanar")));
    assert_eq!(kind("03 04 05 13 14", "15 23 24 25 03"), Ok(None));
    assert_eq!(kind("03 04 05 13 14", "15 23 24 25 56"), Ok(None));
    assert_eq!(kind("01 02 03 04 12", "13 14 23 24 34"), Ok(Some("nonplanar")));
    // The prism has six vertices of degree 3 too.
    assert_eq!(kind("01 12 20 34 45 53", "03 14 25"), drawable);
    assert_eq!(kind("", ""), drawable);
}
