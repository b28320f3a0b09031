//! The paper's generator.

use std::collections::HashSet;

use p2be::{Edge, Error, Generator, Page};

use crate::families::*;

#[test]
fn every_size_gives_distinct_pairs_without_crossings() {
    for n in 0..25_usize {
        let most = if n < 3 { n.saturating_sub(1) } else { 3 * n - 6 };
        for m in 0..=most {
            let edges = Generator::new().seed(m as u64).shuffle(false).edges(n, m).unwrap();
            assert_eq!(
                edges.iter().map(|&(u, v, _)| (u, v)).filter(|(u, v)| u < v).collect::<HashSet<_>>().len(),
                m
            );
            assert_eq!(crossings(&edges, &(0..n as u32).collect::<Vec<_>>()), 0);
        }
        assert_eq!(Generator::new().edges(n, most + 1), Err(Error::TooDense { vertex_count: n, most }));
    }
}

/// The chance of each set of three edges on five vertices, computed from the definition of the process.
#[test]
fn each_step_is_uniform_over_the_edges_that_fit() {
    let spine: Vec<u32> = (0..5).collect();
    let all: Vec<Edge> =
        (0..5).flat_map(|v| (0..v).flat_map(move |u| Page::BOTH.map(|page| (u, v, page)))).collect();
    let mut chances = std::collections::BTreeMap::from([(Vec::<Edge>::new(), 1.0)]);
    for _ in 0..3 {
        for (edges, chance) in std::mem::take(&mut chances) {
            let new = all.iter().filter(|new| edges.iter().all(|old| (old.0, old.1) != (new.0, new.1)));
            let mut grown: Vec<_> = new.map(|&new| [&edges[..], &[new]].concat()).collect();
            grown.retain(|edges| crossings(edges, &spine) == 0);
            let share = chance / grown.len() as f64;
            for mut edges in grown {
                edges.sort_unstable();
                *chances.entry(edges).or_insert(0.0) += share;
            }
        }
    }
    let draws = 400_000;
    let mut seen = std::collections::HashMap::new();
    for seed in 0..draws {
        *seen.entry(Generator::new().seed(seed).shuffle(false).edges(5, 3).unwrap()).or_insert(0.0) += 1.0;
    }
    assert_eq!(seen.len(), chances.len());
    let expected = chances.iter().map(|(edges, chance)| (seen[edges], chance * draws as f64));
    let chi_square: f64 =
        expected.map(|(seen, expected): (f64, f64)| (seen - expected).powi(2) / expected).sum();
    let freedom = chances.len() as f64;
    assert!(chi_square < freedom + 4.0 * (2.0 * freedom).sqrt(), "{chi_square} with {freedom} classes");
}
