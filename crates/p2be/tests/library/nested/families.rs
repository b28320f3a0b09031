//! Instances with any clusters.

use fastrand::Rng;
use p2be::Generator;

use super::exhaustive::Case;

fn any_home(rng: &mut Rng, cluster_count: u32) -> Option<u32> {
    rng.u32(..=cluster_count).checked_sub(1)
}

fn any_tree(rng: &mut Rng, cluster_count: u32) -> Vec<Option<u32>> {
    (0..cluster_count).map(|cluster| any_home(rng, cluster)).collect()
}

fn simple(mut edges: Vec<(u32, u32)>) -> Vec<(u32, u32)> {
    edges = edges.into_iter().filter(|(u, v)| u != v).map(|(u, v)| (u.min(v), u.max(v))).collect();
    edges.sort_unstable();
    edges.dedup();
    edges
}

fn planar(rng: &mut Rng, n: u32, m: u32) -> Vec<(u32, u32)> {
    let edges = Generator::new().seed(rng.u64(..)).shuffle(false).edges(n as usize, m as usize).unwrap();
    simple(edges.iter().map(|&(u, v, _)| (u, v)).collect())
}

/// A planar graph whose vertices are thrown into any clusters.
fn scattered(rng: &mut Rng) -> Case {
    let n = rng.u32(5..=8);
    let m = rng.u32(n..=(3 * n - 6).min(13));
    let cluster_count = rng.u32(1..=4);
    let homes = (0..n).map(|_| any_home(rng, cluster_count)).collect();
    Case { parents: any_tree(rng, cluster_count), homes, edges: planar(rng, n, m) }
}

/// Cycles that wind around three clusters, perhaps with a flaw.
fn winding(rng: &mut Rng) -> Case {
    let laps = rng.u32(2..=4);
    let mut returns: Vec<u32> = (0..laps).collect();
    if rng.u8(..3) > 0 {
        rng.shuffle(&mut returns);
    }
    let n = 3 * laps;
    let mut edges: Vec<_> =
        (0..n).map(|v| (v, if v % 3 < 2 { v + 1 } else { 3 * returns[v as usize / 3] })).collect();
    let mut homes: Vec<_> = (0..n).map(|v| Some(v % 3)).collect();
    match rng.u8(..6) {
        0 => drop(edges.swap_remove(rng.usize(..edges.len()))),
        1 => edges.push((rng.u32(..n), rng.u32(..n))),
        2 => homes[rng.usize(..n as usize)] = any_home(rng, 4),
        _ => {}
    }
    Case { parents: vec![Some(3).filter(|_| rng.bool()), None, None, None], homes, edges: simple(edges) }
}

/// Few edges, so that most borders are cut vertices on both sides.
fn sparse(rng: &mut Rng) -> Case {
    let n = rng.u32(7..=10);
    let cluster_count = rng.u32(2..=4);
    let homes = (0..n).map(|_| Some(rng.u32(..cluster_count))).collect();
    let edges = (0..rng.u32(7..=11)).map(|_| (rng.u32(..n), rng.u32(..n))).collect();
    Case { parents: any_tree(rng, cluster_count), homes, edges: simple(edges) }
}

/// Small enough to try all drawings.
pub(super) fn small(rng: &mut Rng) -> Case {
    [scattered, scattered, winding, sparse][rng.usize(..4)](rng)
}

/// Nested intervals of a book's spine are c-planar. Then a few vertices move.
pub(super) fn intervals(rng: &mut Rng, n: u32, moved: u32) -> Case {
    let m = rng.u32(n / 2..=3 * n - 6);
    let mut case = Case { parents: vec![], homes: vec![], edges: planar(rng, n, m) };
    let mut open = None;
    for _ in 0..n {
        while rng.u8(..5) == 0 {
            case.parents.push(open);
            open = Some(case.parents.len() as u32 - 1);
        }
        case.homes.push(open);
        while rng.u8(..5) == 0 {
            open = open.and_then(|cluster| case.parents[cluster as usize]);
        }
    }
    for _ in 0..moved {
        case.homes[rng.usize(..n as usize)] = any_home(rng, case.parents.len() as u32);
    }
    case
}

/// A path or a cycle that visits these clusters in turn, so many times.
pub(super) fn laps(visits: &[u32], laps: u32, is_closed: bool) -> Case {
    let n = visits.len() as u32 * laps;
    Case {
        parents: vec![None; *visits.iter().max().unwrap() as usize + 1],
        homes: visits.iter().cycle().take(n as usize).copied().map(Some).collect(),
        edges: (0..n - u32::from(!is_closed)).map(|v| (v, (v + 1) % n)).collect(),
    }
}
