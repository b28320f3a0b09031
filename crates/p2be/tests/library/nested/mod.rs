//! Planarity with any clusters: answers, obstructions and the checkers.

mod exhaustive;
mod families;

use std::collections::BTreeMap;

use exhaustive::Case;
use fastrand::Rng;
use p2be::nested::{self, Embedding, EmbeddingError, End, Instance, Obstruction, Reason};
use p2be::{Error, ObstructionError, Solver, cluster};

impl Case {
    fn instance(&self) -> Instance {
        Instance::new(self.parents.clone(), self.homes.clone(), self.edges.clone()).unwrap()
    }

    fn is_c_planar(&self) -> bool {
        Solver::new().explain(false).solve_nested(&self.instance()).unwrap().is_c_planar()
    }

    /// The other clusters are left empty.
    fn only(&self, edges: &[(End, End)], clusters: &[u32]) -> Self {
        let kept = |&home| self.around(home).into_iter().find(|cluster| clusters.contains(cluster));
        let vertex = |end| if let End::Vertex(vertex) = end { vertex } else { panic!("{end:?}") };
        Self {
            parents: self.parents.iter().map(kept).collect(),
            homes: self.homes.iter().map(kept).collect(),
            edges: edges.iter().map(|&(u, v)| (vertex(u), vertex(v))).collect(),
        }
    }

    fn assert_minimal(&self, found: &Obstruction, is_c_planar: fn(&Self) -> bool) {
        let (edges, clusters) = (found.edges(), found.clusters());
        let kind = nested::obstruction_kind(&self.instance(), edges, clusters);
        assert_eq!(kind, Ok(Some(found.reason().kind())), "{self:?}");
        assert!(!is_c_planar(&self.only(edges, clusters)), "{self:?}");
        for skip in 0..edges.len() {
            assert!(is_c_planar(&self.only(&without(edges, skip), clusters)), "{self:?}");
        }
        for skip in 0..clusters.len() {
            assert!(is_c_planar(&self.only(edges, &without(clusters, skip))), "{self:?}");
        }
    }
}

fn without<T: Clone>(items: &[T], skip: usize) -> Vec<T> {
    [&items[..skip], &items[skip + 1..]].concat()
}

fn compare_with_trying_all(count: usize) {
    let mut rng = Rng::with_seed(1);
    let mut solver = Solver::new().record_stats(true);
    // How often each operation ran in a "no" and in a "yes".
    let mut runs = BTreeMap::<&str, [u64; 2]>::new();
    for index in 0..count {
        let case = families::small(&mut rng);
        let outcome = solver.solve_nested(&case.instance()).unwrap();
        assert_eq!(outcome.is_c_planar(), case.is_c_planar_by_trying(), "{case:?}");
        let operations = solver.stats().counts().filter(|(name, _)| name.starts_with("operations."));
        for (name, count) in operations.chain([("instances", 1)]) {
            runs.entry(name).or_default()[usize::from(outcome.is_c_planar())] += count;
        }
        if let Some(found) = outcome.obstruction() {
            case.assert_minimal(
                found,
                if index % 8 == 0 { Case::is_c_planar_by_trying } else { Case::is_c_planar },
            );
        }
    }
    println!("no, yes: {runs:#?}");
    assert!(runs.len() == 7 && runs.values().flatten().all(|&count| count > 0), "{runs:?}");
}

#[test]
fn agrees_with_trying_all_drawings() {
    compare_with_trying_all(4_000);
}

#[test]
#[ignore = "takes minutes"]
fn agrees_with_trying_all_drawings_at_length() {
    compare_with_trying_all(100_000);
}

#[test]
fn planted_instances_are_c_planar_and_obstructions_are_minimal() {
    let mut rng = Rng::with_seed(2);
    let mut reasons = BTreeMap::new();
    for _ in 0..1_500 {
        let (n, moved) = (rng.u32(4..120), rng.u32(..3));
        let case = families::intervals(&mut rng, n, moved);
        let outcome = nested::solve(&case.instance()).unwrap();
        assert!(moved > 0 || outcome.is_c_planar(), "{case:?}");
        let Some(found) = outcome.obstruction() else { continue };
        case.assert_minimal(found, Case::is_c_planar);
        *reasons.entry(matches!(found.reason(), Reason::Orders)).or_insert(0) += 1;
    }
    assert!(reasons.len() == 2 && reasons.values().all(|&count| count > 20), "{reasons:?}");
}

#[test]
fn agrees_with_the_method_for_two_clusters() {
    let mut rng = Rng::with_seed(3);
    let mut answers = [0; 2];
    for _ in 0..3_000 {
        let n = rng.u32(4..60);
        let mut case = families::intervals(&mut rng, n, 0);
        let cut = rng.u32(..n);
        let sides: Vec<usize> = (0..n).map(|v| usize::from((v < cut) != (rng.u8(..12) == 0))).collect();
        case.parents = vec![None; 2];
        case.homes = sides.iter().map(|&side| Some(side as u32)).collect();
        let clusters = sides.iter().map(|&side| cluster::Cluster::BOTH[side]);
        let expected =
            cluster::solve(&cluster::Instance::new(clusters, case.edges.clone()).unwrap()).unwrap();
        assert_eq!(case.is_c_planar(), expected.is_c_planar(), "{case:?}");
        answers[usize::from(expected.is_c_planar())] += 1;
    }
    assert!(answers.iter().all(|&count| count > 500), "{answers:?}");
}

#[test]
fn cycles_may_wind_only_once() {
    for visits in [&[0, 1, 2][..], &[1, 0, 2, 0, 3, 0]] {
        assert!(families::laps(visits, 1, true).is_c_planar());
        assert!(families::laps(visits, 100, false).is_c_planar());
        for laps in [3, 4, 7] {
            let case = families::laps(visits, laps, true);
            let outcome = nested::solve(&case.instance()).unwrap();
            let found = outcome.obstruction().unwrap();
            case.assert_minimal(found, Case::is_c_planar);
            assert!(found.edges().windows(2).all(|pair| pair[0].1 == pair[1].0), "{found:?}");
        }
    }
}

/// Its poles are 4 and 5.
fn octahedron() -> Vec<(u32, u32)> {
    (0..4).flat_map(|v| [(v, (v + 1) % 4), (v, 4), (v, 5)]).collect()
}

#[test]
fn an_equator_cannot_be_a_cluster_without_a_pole() {
    let with_pole_in = |home| {
        let homes = [Some(0); 4].into_iter().chain([None, home]);
        nested::solve(&Instance::new([None], homes, octahedron()).unwrap()).unwrap()
    };
    assert!(with_pole_in(Some(0)).is_c_planar());
    assert_eq!(with_pole_in(None).obstruction().unwrap().reason(), Reason::Orders);
}

#[test]
fn an_edge_to_a_cluster_must_reach_its_border() {
    // The whole octahedron is in the cluster, and no face has both poles.
    let from = |poles: &[u32]| {
        let edges = octahedron().into_iter().map(|(u, v)| (End::Vertex(u), End::Vertex(v)));
        let to_border = poles.iter().map(|&pole| (End::Cluster(0), End::Vertex(pole)));
        Instance::new([None], [Some(0); 6], edges.chain(to_border)).unwrap()
    };
    let outcome = nested::solve(&from(&[4])).unwrap();
    assert_eq!(outcome.embedding().unwrap().boundary(0), [(End::Vertex(4), End::Cluster(0))]);
    let outcome = nested::solve(&from(&[4, 5])).unwrap();
    let found = outcome.obstruction().unwrap();
    assert_eq!(found.reason(), Reason::Shrunk { around: Some(0) });
    assert_eq!(nested::obstruction_kind(&from(&[4, 5]), found.edges(), &[0]), Ok(Some("separation")));
    assert_eq!(
        nested::check_obstruction(&from(&[4, 5]), found.edges(), &[]),
        Err(ObstructionError::Drawable)
    );
}

#[test]
fn edges_between_clusters_cross_the_borders_between_them() {
    let ends = [(0, 1), (1, 2), (2, 1), (2, 2)].map(|(a, b)| (End::Cluster(a), End::Cluster(b)));
    let instance = Instance::new([None, Some(0), None], [], ends).unwrap();
    assert_eq!((instance.dropped_loops(), instance.dropped_repeats()), (1, 1));
    let outcome = nested::solve(&instance).unwrap();
    let sizes = [0, 1, 2].map(|cluster| outcome.embedding().unwrap().boundary(cluster).len());
    assert_eq!(sizes, [2, 2, 1]);
}

#[test]
fn a_graph_that_is_not_planar_needs_no_cluster() {
    let k5 = (0..5).flat_map(|v| (0..v).map(move |u| (u, v)));
    let outcome = nested::solve(&Instance::new([None; 5], (0..5).map(Some), k5).unwrap()).unwrap();
    let found = outcome.obstruction().unwrap();
    assert_eq!((found.reason(), found.edges().len(), found.clusters()), (Reason::NotPlanar, 10, &[][..]));
}

#[test]
fn the_checkers_reject_corrupted_evidence() {
    // A prism, with a triangle in each of two clusters. It has one embedding, and its mirror image.
    let edges: Vec<_> =
        (0..3).flat_map(|v| [(v, (v + 1) % 3), (v, v + 3), (v + 3, (v + 1) % 3 + 3)]).collect();
    let instance = Instance::new([None; 2], (0..6).map(|v| Some(v / 3)), edges).unwrap();
    let outcome = nested::solve(&instance).unwrap();
    let right = outcome.embedding().unwrap();
    type Change = fn(&mut Vec<End>, &mut Vec<(End, End)>);
    let changes: [(Change, EmbeddingError); 9] = [
        (|rotation, _| rotation.reverse(), EmbeddingError::NotPlanar),
        (|rotation, _| rotation.truncate(2), EmbeddingError::Rotation(0)),
        (|rotation, _| rotation[0] = rotation[1], EmbeddingError::Rotation(0)),
        (|rotation, _| rotation[0] = End::Vertex(6), EmbeddingError::Rotation(0)),
        (|_, boundary| boundary.reverse(), EmbeddingError::NotPlanar),
        (|_, boundary| boundary.truncate(2), EmbeddingError::Boundary(0)),
        (|_, boundary| boundary[0] = boundary[1], EmbeddingError::Boundary(0)),
        (|_, boundary| boundary[0] = (boundary[0].1, boundary[0].0), EmbeddingError::Boundary(0)),
        (|_, boundary| boundary[0] = (End::Vertex(0), End::Cluster(9)), EmbeddingError::Boundary(0)),
    ];
    for (change, fault) in changes {
        let mut rotations: Vec<_> = (0..6).map(|v| right.rotation(v).to_vec()).collect();
        let mut boundaries: Vec<_> = (0..2).map(|cluster| right.boundary(cluster).to_vec()).collect();
        change(&mut rotations[0], &mut boundaries[0]);
        assert_eq!(nested::check_embedding(&instance, &Embedding::new(rotations, boundaries)), Err(fault));
    }

    let instance = families::laps(&[0, 1, 2], 3, true).instance();
    let edges: Vec<_> = instance.edges().collect();
    let check = |edges: &[_], clusters: &[_]| nested::check_obstruction(&instance, edges, clusters);
    assert_eq!(check(&edges, &[0, 1, 2]), Ok(()));
    assert_eq!(check(&edges[1..], &[0, 1, 2]), Err(ObstructionError::Drawable));
    assert_eq!(check(&edges, &[0, 1]), Err(ObstructionError::Drawable));
    assert_eq!(check(&edges, &[0, 1, 2, 3]), Err(ObstructionError::ForeignCluster(3)));
    assert_eq!(check(&[(End::Vertex(0), End::Vertex(2))], &[]), Err(ObstructionError::Foreign(0)));
}

#[test]
fn bad_trees_are_refused() {
    let refusal = |parents: &[Option<u32>]| Instance::new(parents.to_vec(), [None], [(0, 0)]).unwrap_err();
    assert_eq!(refusal(&[Some(1), Some(1)]), Error::ClusterCycle { cluster: 1 });
    assert_eq!(refusal(&[None, Some(2)]), Error::UnknownCluster { cluster: 2, cluster_count: 2 });

    let chain = (0..100_000_u32).map(|cluster| cluster.checked_sub(1));
    let homes = std::iter::once(Some(99_999)).chain([None; 1_000]);
    let refused = Instance::new(chain, homes, (1..=1_000).map(|v| (0, v))).unwrap_err();
    assert!(matches!(refused, Error::TooManyBorderCrossings { total: 100_000_000, .. }), "{refused:?}");
}

#[test]
fn deep_nesting_and_large_cut_vertices_need_no_stack() {
    let solve = || {
        let n = 100_000_u32;
        let chain = || (0..n).map(|cluster| cluster.checked_sub(1));
        let strands = (0..5 * (n - 1)).map(|v| (v, v + 5));
        let deep = Instance::new(chain(), (0..5 * n).map(|v| Some(v / 5)), strands).unwrap();
        let triangles = (1..n).step_by(2).flat_map(|v| [(0, v), (v, v + 1), (v + 1, 0)]);
        let windmill = Instance::new([None; 3], (0..=n).map(|v| Some(v % 3)), triangles).unwrap();
        let rim_is_one_cluster = (0..=n).map(|v| Some(v.min(1)));
        let star = Instance::new([None; 2], rim_is_one_cluster, (1..=n).map(|v| (0, v))).unwrap();
        [deep, windmill, star].map(|instance| nested::solve(&instance).unwrap().is_c_planar())
    };
    let answers = std::thread::Builder::new().stack_size(128 << 10).spawn(solve).unwrap().join().unwrap();
    assert_eq!(answers, [true; 3]);
}
