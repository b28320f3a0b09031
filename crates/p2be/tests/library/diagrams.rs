//! Diagrams. Each has passed the checker, which is fed corrupted ones here.

use std::ops::ControlFlow;

use fastrand::Rng;
use p2be::Error;
use p2be::diagram::{Diagram, DiagramError, Diagrammer, Direction, Instance, check_diagram};
use p2be::nested::{self, End};

/// With all that an instance can have: loops, repeats, edges to clusters, empty clusters, titles, labels and arrows.
fn anything(rng: &mut Rng, most: u32) -> Instance {
    let n = rng.u32(1..=most);
    let cluster_count = rng.u32(..=n / 2 + 1);
    let parents: Vec<_> = (0..cluster_count).map(|cluster| rng.u32(..=cluster).checked_sub(1)).collect();
    let homes: Vec<_> = (0..n).map(|_| rng.u32(..=cluster_count).checked_sub(1)).collect();
    let end = |rng: &mut Rng| match rng.u8(..10) {
        0 if cluster_count > 0 => End::Cluster(rng.u32(..cluster_count)),
        _ => End::Vertex(rng.u32(..n)),
    };
    let edges: Vec<_> = (0..rng.u32(..=3 * n + 2)).map(|_| (end(rng), end(rng))).collect();
    let size = |rng: &mut Rng| [rng.u32(4..150), rng.u32(4..60)];
    let count = edges.len();
    let mut text = |count| (0..count).map(|_| rng.bool().then(|| size(rng))).collect::<Vec<_>>();
    let [titles, labels] = [text(cluster_count as usize), text(count / 2)];
    let sizes: Vec<_> = (0..n).map(|_| size(rng)).collect();
    let direction = [Direction::Right, Direction::Down, Direction::Left, Direction::Up][rng.usize(..4)];
    let instance = Instance::new(parents, homes, edges).unwrap().vertex_sizes(sizes).title_sizes(titles);
    instance.label_sizes(labels).arrows(direction, (0..rng.usize(..=count)).map(|_| true))
}

#[test]
fn any_instance_gets_a_diagram_with_crossings_only_if_it_must() {
    let mut answers = [0; 2];
    for seed in 0..2_000 {
        let instance = anything(&mut Rng::with_seed(seed), if seed % 10 == 0 { 40 } else { 12 });
        let outcome =
            Diagrammer::new().effort(2).draw(&instance).unwrap_or_else(|error| panic!("{seed}: {error}"));
        let is_c_planar = nested::solve(instance.graph()).unwrap().is_c_planar();
        assert_eq!((outcome.is_c_planar, outcome.crossings == 0), (is_c_planar, is_c_planar), "{seed}");
        answers[usize::from(is_c_planar)] += 1;
    }
    assert!(answers.iter().all(|&count| count > 150), "{answers:?}");
}

#[test]
#[ignore = "takes minutes"]
fn any_instance_gets_a_diagram_at_length() {
    for seed in 2_000..40_000 {
        let instance = anything(&mut Rng::with_seed(seed), if seed % 10 == 0 { 50 } else { 12 });
        Diagrammer::new()
            .effort(1 + seed % 3)
            .seed(seed)
            .draw(&instance)
            .unwrap_or_else(|error| panic!("{seed}: {error}"));
    }
}

#[test]
fn a_search_that_is_stopped_at_once_still_gives_a_diagram() {
    for seed in 0..200 {
        let instance = anything(&mut Rng::with_seed(seed), 40);
        let mut diagrammer = Diagrammer::new().effort(u64::MAX).threads(2);
        let outcome = diagrammer.draw_with(&instance, |_| ControlFlow::Break(())).unwrap();
        assert_eq!(outcome.crossings == 0, nested::solve(instance.graph()).unwrap().is_c_planar());
    }
}

fn complete(n: u32) -> Instance {
    Instance::new([], vec![None; n as usize], (0..n).flat_map(|v| (0..v).map(move |u| (u, v)))).unwrap()
}

#[test]
fn complete_graphs_get_their_crossing_numbers_on_any_threads() {
    for (n, crossings) in [(5, 1), (6, 3), (7, 9), (8, 18), (9, 36)] {
        let outcome = Diagrammer::new().draw(&complete(n)).unwrap();
        assert_eq!(outcome.crossings, crossings);
        assert_eq!(Diagrammer::new().threads(3).draw(&complete(n)).unwrap(), outcome);
    }
    for n in [60, 300] {
        assert_eq!(Diagrammer::new().draw(&complete(n)), Err(Error::TooDenseToDraw));
    }
}

#[test]
fn a_path_is_straight_and_follows_its_arrows() {
    let path = Instance::new([], [None; 5], (0..4).map(|v| (v, v + 1))).unwrap();
    let diagram = Diagrammer::new().draw(&path.arrows(Direction::Left, [true; 4])).unwrap().diagram;
    assert!(diagram.vertices.iter().all(|own| own[1..] == [0, 54, 36]), "{diagram:?}");
    assert!(
        diagram.edges.iter().all(|points| points.len() == 2 && points[0][0] > points[1][0]),
        "{diagram:?}"
    );
}

#[test]
fn the_checker_rejects_corrupted_diagrams() {
    // An edge from a vertex in a cluster to one outside, past a third.
    let instance = Instance::new([None], [Some(0), None, None], [(0, 1), (1, 2)]).unwrap();
    let mut right = Diagram::default();
    right.vertices = vec![[10, 20, 20, 20], [100, 20, 20, 20], [100, 80, 20, 20]];
    right.clusters = vec![[0, 0, 50, 50]];
    right.edges = vec![vec![[30, 30], [70, 30], [100, 30]], vec![[110, 40], [110, 80]]];
    right.titles = vec![Some([5, 0, 40, 15])];
    assert_eq!(check_diagram(&instance, &right), Ok(0));

    let [v0, v1, v2] = [0, 1, 2].map(End::Vertex);
    type Change = fn(&mut Diagram);
    let changes: [(Change, DiagramError); 14] = [
        (|d| d.edges.truncate(1), DiagramError::Incomplete),
        (|d| d.vertices[2][2] = 0, DiagramError::Flat(v2)),
        (|d| d.vertices[2] = [40, 40, 20, 20], DiagramError::Overlap(v2, End::Cluster(0))),
        (|d| d.vertices[2] = [120, 0, 20, 20], DiagramError::Overlap(v1, v2)),
        (|d| d.clusters[0] = [-9, -9, 200, 200], DiagramError::Misplaced(v1)),
        (|d| d.clusters[0] = [200, 0, 50, 50], DiagramError::Misplaced(v0)),
        (|d| d.edges[0][1] = [70, 35], DiagramError::Slanted(0)),
        (|d| d.edges[1][1] = [110, 79], DiagramError::Detached(1)),
        (|d| d.edges[1].reverse(), DiagramError::Obstructed(1, v1)),
        (|d| d.edges[1] = vec![[110, 20], [110, 80]], DiagramError::Obstructed(1, v1)),
        (|d| d.edges[1] = vec![[100, 30], [90, 30], [90, 90], [100, 90]], DiagramError::Touching(0, 1)),
        (|d| d.edges[1] = vec![[100, 35], [40, 35], [40, 90], [100, 90]], DiagramError::Borders(1)),
        (|d| d.titles[0] = Some([32, 20, 15, 20]), DiagramError::CoveredText),
        (|d| d.titles[0] = Some([55, 0, 40, 15]), DiagramError::CoveredText),
    ];
    for (change, fault) in changes {
        let mut changed = right.clone();
        change(&mut changed);
        assert_eq!(check_diagram(&instance, &changed), Err(fault));
    }
    right.edges[1] = vec![[100, 25], [90, 25], [90, 90], [100, 90]];
    assert_eq!(check_diagram(&instance, &right), Ok(1));
}

#[test]
fn a_chain_of_clusters_is_drawn_in_a_row() {
    let paths = (0..12).filter(|v| v % 3 < 2).map(|v| (v, v + 1));
    let links = (0..9).filter(|v| v % 3 != 1).map(|v| (v, v + 3));
    let chain = Instance::new([None; 4], (0..12).map(|v| Some(v / 3)), paths.chain(links)).unwrap();
    for seed in 0..10 {
        let diagram = Diagrammer::new().seed(seed).effort(1).draw(&chain).unwrap().diagram;
        assert!(diagram.edges.iter().all(|points| points.len() == 2), "{seed}");
    }
}

#[test]
fn a_large_grid_in_clusters_needs_only_a_small_stack() {
    let side = 60;
    let across = (0..side * side).filter(|v| v % side > 0).map(|v| (v - 1, v));
    let edges = across.chain((side..side * side).map(|v| (v - side, v)));
    let homes = (0..side * side).map(|v| Some(v / side / 10 * 6 + v % side / 10));
    let grid = Instance::new([None; 36], homes, edges).unwrap();
    let drawing =
        std::thread::Builder::new().stack_size(128 << 10).spawn(move || Diagrammer::new().draw(&grid));
    let outcome = drawing.unwrap().join().unwrap().unwrap();
    assert!(outcome.crossings == 0 && outcome.diagram.edges.iter().all(|points| points.len() == 2));
}
