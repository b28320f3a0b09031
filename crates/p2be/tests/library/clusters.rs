//! Two-cluster planarity: embeddings, obstructions and layouts.

use std::collections::BTreeMap;

use p2be::cluster::{
    self, Cluster, Embedding, EmbeddingError, Instance, Point, check_embedding, check_layout,
};
use p2be::{Engine, Generator, Solver};

use crate::families::*;

fn planar(rng: &mut Rng, n: u32) -> Vec<(u32, u32)> {
    let m = rng.usize(n as usize / 2..=3 * n as usize - 6);
    Generator::new()
        .seed(rng.u64(..))
        .shuffle(false)
        .edges(n as usize, m)
        .unwrap()
        .iter()
        .map(|&(u, v, _)| (u, v))
        .collect()
}

/// Two arcs of the spine are c-planar clusters; then some vertices change sides, and edges may be added.
fn clustered(rng: &mut Rng, most: u32) -> Instance {
    let n = rng.u32(4..=most);
    let (mut edges, cut) = (planar(rng, n), rng.u32(0..=n));
    let mut clusters: Vec<Cluster> = (0..n).map(|v| Cluster::BOTH[usize::from(v >= cut)]).collect();
    for _ in 0..rng.u32(..n) {
        clusters[rng.usize(..n as usize)] = Cluster::BOTH[rng.usize(..2)];
    }
    edges.extend((0..rng.u32(..8).saturating_sub(5)).map(|_| (rng.u32(..n), rng.u32(..n))));
    Instance::new(clusters, edges).unwrap()
}

#[test]
fn the_engines_agree_and_obstructions_are_minimal() {
    let (mut rng, mut seen) = (Rng::with_seed(1), BTreeMap::new());
    let mut other = Solver::new().engine(Engine::Spqr).explain(false);
    for _ in 0..6000 {
        let whole = clustered(&mut rng, 40);
        let outcome = cluster::solve(&whole).unwrap();
        assert_eq!(other.solve_clusters(&whole).unwrap().is_c_planar(), outcome.is_c_planar());
        *seen.entry(outcome.obstruction().map_or("yes", |found| found.reason().kind())).or_insert(0) += 1;
        let Some(edges) = outcome.obstruction().map(|found| found.edges()) else { continue };
        assert_eq!(cluster::check_obstruction(&whole, edges), Ok(()), "{whole:?}");
        let kind = outcome.obstruction().map(|found| found.reason().kind());
        assert_eq!(cluster::obstruction_kind(&whole, edges), Ok(kind), "{whole:?}");
        for skip in 0..edges.len() {
            let part =
                Instance::new(whole.clusters().to_vec(), [&edges[..skip], &edges[skip + 1..]].concat())
                    .unwrap();
            assert!(other.solve_clusters(&part).unwrap().is_c_planar(), "{whole:?}");
        }
    }
    assert!(seen.len() == 3 && seen.values().all(|&count| count > 100), "{seen:?}");
}

#[test]
fn planar_bipartite_graphs_are_c_planar_by_their_sides() {
    let mut rng = Rng::with_seed(2);
    for n in (3..300).cycle().take(2000) {
        let sides: Vec<Cluster> = (0..n).map(|_| Cluster::BOTH[rng.usize(..2)]).collect();
        let edges = planar(&mut rng, n).into_iter().filter(|&(u, v)| sides[u as usize] != sides[v as usize]);
        assert!(cluster::solve(&Instance::new(sides.clone(), edges).unwrap()).unwrap().is_c_planar());
    }
}

/// The wheel with four spokes has one embedding, up to mirroring.
#[test]
fn the_checker_accepts_just_the_embeddings_of_a_wheel() {
    let clusters = [Cluster::First; 4].into_iter().chain([Cluster::Second]);
    let wheel = Instance::new(clusters, (0..4).flat_map(|v| [(v, (v + 1) % 4), (v, 4)])).unwrap();
    let outcome = cluster::solve(&wheel).unwrap();
    let found = outcome.embedding().unwrap();
    let (rotations, boundary): (Vec<Vec<u32>>, _) =
        ((0..5).map(|v| found.rotation(v).to_vec()).collect(), found.boundary());
    let check = |rotations: &[Vec<u32>], boundary: &[(u32, u32)]| {
        check_embedding(&wheel, |v| &rotations[v as usize], boundary)
    };
    let reversed: Vec<_> = boundary.iter().rev().copied().collect();
    assert_eq!(check(&rotations, &reversed), Ok(()));
    for v in 0..5 {
        let mut changed = rotations.clone();
        changed[v].swap(0, 1);
        assert_eq!(check(&changed, boundary), Err(EmbeddingError::NotPlanar));
        changed[v][0] = changed[v][1];
        assert_eq!(check(&changed, boundary), Err(EmbeddingError::Rotation(v as u32)));
    }
    let [a, b, c, d] = *boundary else { panic!() };
    assert_eq!(check(&rotations, &[b, a, c, d]), Err(EmbeddingError::NotPlanar));
    for wrong in [&[a, b, c][..], &[a, b, c, c], &[a, b, c, (d.1, d.0)], &[a, b, c, (9, 4)]] {
        assert_eq!(check(&rotations, wrong), Err(EmbeddingError::Boundary));
    }
}

type Line = (u32, u32, Vec<Point>);

fn turn(a: Point, b: Point, c: Point) -> i64 {
    ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])).signum()
}

/// Compares every segment with every point and every other segment.
fn is_plane(positions: &[Point], lines: &[Line]) -> bool {
    let points: Vec<Point> =
        positions.iter().chain(lines.iter().flat_map(|line| &line.2[1..line.2.len() - 1])).copied().collect();
    let segments: Vec<&[Point]> = lines.iter().flat_map(|line| line.2.windows(2)).collect();
    let straddles = |s: &[Point], t: &[Point]| turn(s[0], s[1], t[0]) * turn(s[0], s[1], t[1]) < 0;
    (0..points.len()).all(|index| !points[..index].contains(&points[index]))
        && segments.iter().all(|s| {
            points.iter().all(|&p| turn(s[0], s[1], p) != 0 || p <= s[0].min(s[1]) || p >= s[0].max(s[1]))
                && segments.iter().all(|t| !(straddles(s, t) && straddles(t, s)))
        })
}

fn lines(embedding: &Embedding) -> Vec<Line> {
    embedding.layout().unwrap().edges().map(|(u, v, points)| (u, v, points.to_vec())).collect()
}

/// The drawing must show the rotations clockwise, and the boundary from left to right.
fn assert_draws(embedding: &Embedding, lines: &[Line]) {
    let from = |u: u32, v: u32| -> Vec<Point> {
        let (first, _, points) =
            lines.iter().find(|line| [(u, v), (v, u)].contains(&(line.0, line.1))).unwrap();
        if *first == u { points.clone() } else { points.iter().rev().copied().collect() }
    };
    for v in 0..embedding.layout().unwrap().positions().len() as u32 {
        let angle =
            |line: Vec<Point>| ((line[1][1] - line[0][1]) as f64).atan2((line[1][0] - line[0][0]) as f64);
        let angles: Vec<f64> = embedding.rotation(v).iter().map(|&w| angle(from(v, w))).collect();
        assert!(angles.iter().zip(angles.iter().cycle().skip(1)).filter(|(a, b)| a < b).count() <= 1);
    }
    let crossing = |&(u, v): &(u32, u32)| {
        let line = from(u, v);
        let [a, b] = *line.windows(2).find(|pair| pair[1][1] <= 0).unwrap() else { panic!() };
        (a[0] * (a[1] - b[1]) + (b[0] - a[0]) * a[1], a[1] - b[1])
    };
    let fractions: Vec<(i64, i64)> = embedding.boundary().iter().map(crossing).collect();
    assert!(fractions.windows(2).all(|pair| pair[0].0 * pair[1].1 < pair[1].0 * pair[0].1));
}

#[test]
fn layouts_are_plane_and_compact_and_show_their_embedding() {
    let (mut rng, mut solver) = (Rng::with_seed(3), Solver::new().layout(true).explain(false));
    let (mut edges, mut bends, mut rejected) = (0, 0, 0);
    for round in 0..150 {
        let whole = clustered(&mut rng, if round % 10 == 0 { 40 } else { 14 });
        let outcome = solver.solve_clusters(&whole).unwrap();
        let Some(embedding) = outcome.embedding() else { continue };
        let (positions, lines) = (embedding.layout().unwrap().positions(), lines(embedding));
        assert!(is_plane(positions, &lines));
        assert_draws(embedding, &lines);
        assert!(
            positions
                .iter()
                .zip(whole.clusters())
                .all(|(at, cluster)| at[1].signum() == [1, -1][cluster.index()])
        );
        assert!(positions.as_flattened().iter().all(|at| at.abs() <= 6 * positions.len() as i64));
        edges += lines.len();
        bends += lines.iter().map(|line| line.2.len() - 2).sum::<usize>();

        // The library's checker must agree with the plain one when a vertex is moved along its side.
        for _ in 0..100 {
            let (mut positions, mut lines, v) =
                (positions.to_vec(), lines.clone(), rng.usize(..positions.len()));
            let old = positions[v];
            positions[v] = [old[0] + rng.i64(-8..=8), old[1].signum() * rng.i64(1..=old[1].abs() + 6)];
            lines
                .iter_mut()
                .flat_map(|line| &mut line.2)
                .filter(|at| **at == old)
                .for_each(|at| *at = positions[v]);
            let accepted =
                check_layout(&whole, &positions, lines.iter().map(|(u, v, points)| (*u, *v, &points[..])))
                    .is_ok();
            assert_eq!(accepted, is_plane(&positions, &lines), "{positions:?} {lines:?}");
            rejected += u32::from(!accepted);
        }
    }
    assert!(10 * bends < edges && rejected > 2000, "{bends} {edges} {rejected}");
}

#[test]
fn the_layout_checker_minds_the_dividing_line() {
    use cluster::LayoutError::{Detour, Mismatch, WrongSide};
    let path = Instance::new([Cluster::First, Cluster::First, Cluster::Second], [(0, 1), (1, 2)]).unwrap();
    let at = [[0, 1], [2, 1], [2, -1]];
    let check = |at: [Point; 3], inner: &[Point], across: &[Point]| {
        let lines = [[&at[..1], inner, &at[1..2]].concat(), [&at[1..2], across, &at[2..]].concat()];
        check_layout(&path, &at, [(0, 1, &lines[0][..]), (1, 2, &lines[1][..])])
    };
    assert_eq!(check(at, &[], &[[3, 0]]), Ok(()));
    assert_eq!(check(at, &[[1, 0]], &[]), Err(Detour(0, 1)));
    assert_eq!(check(at, &[], &[[3, 0], [4, 0]]), Err(Detour(1, 2)));
    assert_eq!(check(at, &[], &[[3, -1], [4, 1]]), Err(Detour(1, 2)));
    assert_eq!(check([[0, 1], [2, 1], [4, 1]], &[], &[]), Err(WrongSide(2)));
    assert_eq!(check_layout(&path, &at, []), Err(Mismatch));
}

/// The red and blue copies of a book instance. Such drawings are too large to be relaxed.
#[test]
fn large_instances_are_laid_out_on_a_small_stack() {
    for (n, m) in [(1500, 2000), (100_000, 250_000)] {
        let edges = Generator::new().edges(n as usize, m).unwrap();
        let copies =
            edges.iter().map(|&(u, v, page)| (u + n * page.index() as u32, v + n * page.index() as u32));
        let clusters = (0..2 * n).map(|v| Cluster::BOTH[(v / n) as usize]);
        let whole = Instance::new(clusters, copies.chain((0..n).map(|v| (v, v + n)))).unwrap();
        let solve = move || Solver::new().layout(true).solve_clusters(&whole).unwrap();
        let outcome = std::thread::Builder::new().stack_size(256 << 10).spawn(solve).unwrap().join().unwrap();
        let embedding = outcome.embedding().unwrap();
        if n < 2000 {
            assert!(is_plane(embedding.layout().unwrap().positions(), &lines(embedding)));
            assert_draws(embedding, &lines(embedding));
        }
    }
}

#[test]
fn a_layout_must_show_its_own_rotations_and_boundary() {
    use cluster::LayoutError::{Boundary, Rotation};
    let far = 1 << 60;
    // A star from vertex 0, and beside it two edges whose crossings differ by far less than a unit.
    let star: [(u32, u32, &[Point]); 5] = [
        (0, 1, &[[0, 1], [-2, -1]]),
        (2, 0, &[[0, -1], [0, 1]]),
        (0, 3, &[[0, 1], [1, 0], [2, -1]]),
        (4, 5, &[[far - 1, 1], [far, -far]]),
        (6, 7, &[[far - 1, 2], [far, 1 - far]]),
    ];
    let check = |hub: [u32; 3], boundary: &[(u32, u32)]| {
        let rotations = [&hub[..], &[0], &[0], &[0], &[5], &[4], &[7], &[6]];
        cluster::check_layout_shows(star, |v| rotations[v as usize], boundary)
    };
    let [a, b, c, d, e] = [(0, 1), (0, 2), (0, 3), (4, 5), (6, 7)];
    assert_eq!(check([3, 2, 1], &[a, b, c, d, e]), Ok(()));
    assert_eq!(check([1, 3, 2], &[b, a, e, d, c]), Ok(()));
    assert_eq!(check([1, 2, 3], &[a, b, c, d, e]), Err(Rotation(0)));
    assert_eq!(check([3, 2, 1], &[a, b, c, e, d]), Err(Boundary));
    assert_eq!(check([3, 2, 1], &[a, b, c, d]), Err(Boundary));
}

/// Such an instance is solved under other numbers.
#[test]
fn the_evidence_for_a_large_instance_is_in_its_own_numbers() {
    let n = 12_000;
    let book = p2be::Generator::new().edges(n as usize, 30_000).unwrap();
    let copy = |&(u, v, page): &p2be::Edge| (u + n * page.index() as u32, v + n * page.index() as u32);
    let mut edges: Vec<(u32, u32)> = book.iter().map(copy).chain((0..n).map(|v| (v, v + n))).collect();
    let clusters = || (0..2 * n).map(|v| Cluster::BOTH[usize::from(v >= n)]);
    let mut solver = Solver::new().threads(2);

    let instance = Instance::new(clusters(), edges.clone()).unwrap();
    let outcome = solver.solve_clusters(&instance).unwrap();
    let embedding = outcome.embedding().unwrap();
    assert_eq!(check_embedding(&instance, |v| embedding.rotation(v), embedding.boundary()), Ok(()));

    edges.extend((0..20).map(|v| (v, 2 * n - 1 - v)));
    let instance = Instance::new(clusters(), edges).unwrap();
    let outcome = solver.solve_clusters(&instance).unwrap();
    let obstruction = outcome.obstruction().unwrap();
    let kind = p2be::cluster::obstruction_kind(&instance, obstruction.edges());
    assert_eq!(kind, Ok(Some(obstruction.reason().kind())));
}
