//! Four stacks for planar graphs.

use fastrand::Rng;

use super::planar::{glued, triangulation};
use crate::linear::methods::four_stacks::{FOUR_STACKS, layout};
use crate::linear::{Count, Instance, Rules, check_arrangement};

fn check(n: u32, edges: Vec<[u32; 2]>) {
    let instance = Instance::new(n as usize, edges, &Rules::new(Count::Fewest, Count::Fewest)).unwrap();
    let found = layout(&instance).unwrap();
    assert_eq!((found.pages, check_arrangement(&instance, &found)), (FOUR_STACKS, Ok(())), "{instance:?}");
}

/// Flips give long cycles with chords on every level.
fn flipped(rng: &mut Rng, n: u32) -> Vec<[u32; 2]> {
    let mut apex = std::collections::BTreeMap::new();
    let add = |apex: &mut std::collections::BTreeMap<_, _>, [a, b, c]: [u32; 3]| {
        apex.extend([([a, b], c), ([b, c], a), ([c, a], b)]);
    };
    add(&mut apex, [0, 1, 2]);
    add(&mut apex, [2, 1, 0]);
    let mut edges = vec![[0, 1], [1, 2], [2, 0]];
    for v in 3..n {
        let [a, b] = edges[rng.usize(..edges.len())];
        let c = apex[&[a, b]];
        for face in [[a, b, v], [b, c, v], [c, a, v]] {
            add(&mut apex, face);
            edges.push([face[0], v]);
        }
    }
    for _ in 0..10 * n {
        let edge = rng.usize(..edges.len());
        let [a, b] = edges[edge];
        let [c, d] = [apex[&[a, b]], apex[&[b, a]]];
        if c != d && !apex.contains_key(&[c, d]) {
            apex.remove(&[a, b]);
            apex.remove(&[b, a]);
            add(&mut apex, [c, a, d]);
            add(&mut apex, [d, b, c]);
            edges[edge] = [c, d];
        }
    }
    edges
}

#[test]
fn every_planar_graph_fits() {
    let mut rng = Rng::with_seed(1);
    for round in 0..1200 {
        let n = if round % 20 < 4 { rng.u32(500..1500) } else { rng.u32(4..120) };
        let mut edges = match round % 4 {
            0 => glued(&mut rng, n),
            1 => triangulation(&mut rng, n, 0.7),
            _ => flipped(&mut rng, n),
        };
        rng.shuffle(&mut edges);
        if round % 8 == 3 {
            edges.truncate(rng.usize(..edges.len()));
        }
        check(n, edges);
    }
}

#[test]
fn a_hundred_thousand_levels_take_no_recursion() {
    let n = 300_000;
    check(
        n,
        (0..n).flat_map(|v| (1..=3).filter(move |&back| back <= v).map(move |back| [v - back, v])).collect(),
    );
}

#[test]
fn a_graph_that_is_not_planar_has_no_such_layout() {
    let k33 = (0..9).map(|pair| [pair / 3, 3 + pair % 3]);
    assert_eq!(layout(&Instance::new(6, k33, &Rules::default()).unwrap()), None);
}
