//! C-planarity from its definition, by trying all rotation systems. The oracle uses nothing of the library.
//!
//! The dividing curve meets each edge between the clusters once, in some cyclic order, and cuts the sphere
//! into two discs. The graph is c-planar if, for some order, each cluster can be drawn in its disc together
//! with its halves of those edges. A drawing is a rotation at each vertex that satisfies Euler's formula.

use fastrand::Rng;
use p2be::cluster::{Cluster, Instance};
use p2be::{Engine, Solver};

/// The vertices below `cut` are cluster 1, and the others cluster 2.
#[derive(Debug)]
struct Clustered {
    vertex_count: usize,
    cut: usize,
    /// Each edge once, with its smaller end first.
    edges: Vec<[usize; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Answer {
    Yes,
    /// It is planar, but not c-planar.
    PlanarNo,
    NotPlanar,
}

impl Clustered {
    fn answer(&self) -> Answer {
        if self.is_c_planar() {
            Answer::Yes
        } else if Map::new(self.vertex_count, &self.edges).can_be_plane(self.vertex_count) {
            Answer::PlanarNo
        } else {
            Answer::NotPlanar
        }
    }

    fn side(&self, v: usize) -> usize {
        usize::from(v >= self.cut)
    }

    fn edges_with_sides(&self, sides: [usize; 2]) -> Vec<[usize; 2]> {
        self.edges.iter().copied().filter(|ends| ends.map(|v| self.side(v)) == sides).collect()
    }

    fn is_c_planar(&self) -> bool {
        let mut between = self.edges_with_sides([0, 1]);
        between.sort_unstable();
        loop {
            if self.fits_disc(0, &between) && self.fits_disc(1, &between) {
                return true;
            }
            if !next_cyclic_order(&mut between) {
                return false;
            }
        }
    }

    /// The curve is a cycle through a new vertex on each edge `between` the clusters. Their rotations are
    /// fixed and all alike, so those edges leave the curve on the same side.
    fn fits_disc(&self, side: usize, between: &[[usize; 2]]) -> bool {
        let n = self.vertex_count;
        let count = between.len();
        let mut map = Map::new(n + count, &self.edges_with_sides([side, side]));
        for (index, ends) in between.iter().enumerate() {
            map.add_edge([n + index, ends[side]]);
        }
        for index in 0..count {
            map.add_edge([n + index, n + (index + 1) % count]);
        }
        // Each new vertex got the curve's arriving edge before its leaving one, except the first.
        if count > 0 {
            map.rotations[n].swap(1, 2);
        }
        map.can_be_plane(n)
    }

    /// An upper bound on the rotation systems that [`Self::answer`] tries.
    fn cost(&self) -> usize {
        let cyclic_orders = |count: usize| (1..count).product::<usize>();
        let mut systems = [1; 2];
        for v in 0..self.vertex_count {
            systems[self.side(v)] *=
                cyclic_orders(self.edges.iter().filter(|ends| ends.contains(&v)).count());
        }
        let curves = cyclic_orders(self.edges_with_sides([0, 1]).len());
        curves * (systems[0] + systems[1]) + systems[0] * systems[1]
    }

    fn is_connected(&self) -> bool {
        component_count(self.vertex_count, &self.edges) == 1
    }

    fn has_connected_clusters(&self) -> bool {
        let within = [self.edges_with_sides([0, 0]), self.edges_with_sides([1, 1])].concat();
        component_count(self.vertex_count, &within) <= 2
    }
}

/// A multigraph with a rotation at each vertex. Edge `e` has the half-edges `2e` and `2e + 1`.
struct Map {
    edges: Vec<[usize; 2]>,
    rotations: Vec<Vec<usize>>,
}

impl Map {
    fn new(vertex_count: usize, edges: &[[usize; 2]]) -> Self {
        let mut map = Self { edges: Vec::new(), rotations: vec![Vec::new(); vertex_count] };
        for &ends in edges {
            map.add_edge(ends);
        }
        map
    }

    fn add_edge(&mut self, [u, v]: [usize; 2]) {
        self.rotations[u].push(2 * self.edges.len());
        self.rotations[v].push(2 * self.edges.len() + 1);
        self.edges.push([u, v]);
    }

    /// Whether some rotations at the first `free` vertices give n - m + f = 2 in every component.
    fn can_be_plane(mut self, free: usize) -> bool {
        let n = self.rotations.len();
        let plane_faces = 2 * component_count(n, &self.edges) + self.edges.len() - n;
        'systems: while self.face_count() != plane_faces {
            for rotation in &mut self.rotations[..free] {
                if next_cyclic_order(rotation) {
                    continue 'systems;
                }
            }
            return false;
        }
        true
    }

    /// The faces of each component alone. An isolated vertex has one.
    fn face_count(&self) -> usize {
        let mut faces = self.rotations.iter().filter(|rotation| rotation.is_empty()).count();
        let mut unwalked = vec![None; 2 * self.edges.len()];
        for rotation in &self.rotations {
            for (index, &half) in rotation.iter().enumerate() {
                unwalked[half ^ 1] = Some(rotation[(index + 1) % rotation.len()]);
            }
        }
        for start in 0..unwalked.len() {
            faces += usize::from(unwalked[start].is_some());
            let mut half = start;
            while let Some(next) = unwalked[half].take() {
                half = next;
            }
        }
        faces
    }
}

fn component_count(vertex_count: usize, edges: &[[usize; 2]]) -> usize {
    let mut labels: Vec<usize> = (0..vertex_count).collect();
    for ends in edges {
        let [kept, dropped] = ends.map(|v| labels[v]);
        for label in &mut labels {
            if *label == dropped {
                *label = kept;
            }
        }
    }
    (0..vertex_count).filter(|&v| labels[v] == v).count()
}

/// Steps to the next order with the same first item. After the last one it starts over, and returns false.
fn next_cyclic_order<T: Ord>(items: &mut [T]) -> bool {
    let [_, rest @ ..] = items else { return false };
    let Some(rise) = (1..rest.len()).rfind(|&index| rest[index - 1] < rest[index]) else {
        rest.reverse();
        return false;
    };
    let larger = rest.iter().rposition(|item| *item > rest[rise - 1]).unwrap();
    rest.swap(rise - 1, larger);
    rest[rise..].reverse();
    true
}

fn pairs(vertex_count: usize) -> Vec<[usize; 2]> {
    (0..vertex_count).flat_map(|v| (0..v).map(move |u| [u, v])).collect()
}

/// How often each answer came up, by its number.
#[derive(Debug, Default)]
struct Tally {
    all: [u32; 3],
    disconnected: [u32; 3],
    with_disconnected_cluster: [u32; 3],
}

impl Tally {
    /// Compares both engines with the oracle, on `graph` with its vertex `v` renamed to `names[v]`, and with
    /// the clusters either way round.
    fn compare(&mut self, graph: &Clustered, names: &[u32]) {
        let answer = graph.answer();
        for [own, other] in [[Cluster::First, Cluster::Second], [Cluster::Second, Cluster::First]] {
            let mut clusters = vec![own; graph.vertex_count];
            for &name in &names[graph.cut..] {
                clusters[name as usize] = other;
            }
            let edges = graph.edges.iter().map(|&[u, v]| (names[u], names[v]));
            let instance = Instance::new(clusters, edges).unwrap();
            for engine in [Engine::Reduction, Engine::Spqr] {
                let outcome = Solver::new().engine(engine).solve_clusters(&instance).unwrap();
                assert_eq!(outcome.is_c_planar(), answer == Answer::Yes, "{engine:?} {instance:?}");
            }
        }
        self.all[answer as usize] += 1;
        self.disconnected[answer as usize] += u32::from(!graph.is_connected());
        self.with_disconnected_cluster[answer as usize] += u32::from(!graph.has_connected_clusters());
    }
}

#[test]
fn the_oracle_knows_the_textbook_cases() {
    let answer = |vertex_count, cut, edges: &[[usize; 2]]| {
        Clustered { vertex_count, cut, edges: edges.to_vec() }.answer()
    };
    let k5 = pairs(5);
    assert_eq!(answer(5, 5, &k5), Answer::NotPlanar);
    // Without its last edge, K5 is the triangle 0 1 2 with the vertices 3 and 4 on different sides.
    assert_eq!(answer(5, 3, &k5[..9]), Answer::PlanarNo);
    assert_eq!(answer(5, 4, &k5[..9]), Answer::Yes);
    let k33: Vec<_> = pairs(6).into_iter().filter(|[u, v]| u % 2 != v % 2).collect();
    assert_eq!(answer(6, 3, &k33), Answer::NotPlanar);
    assert_eq!(answer(6, 3, &k33[1..]), Answer::Yes);
}

#[test]
fn the_engines_agree_with_the_oracle_on_all_graphs_of_five_vertices() {
    let pairs = pairs(5);
    let mut tally = Tally::default();
    for chosen in 0..1 << pairs.len() {
        let edges: Vec<_> =
            (0..pairs.len()).filter(|bit| chosen >> bit & 1 == 1).map(|bit| pairs[bit]).collect();
        for cut in 0..=5 {
            tally.compare(&Clustered { vertex_count: 5, cut, edges: edges.clone() }, &[0, 1, 2, 3, 4]);
        }
    }
    // Only K5 is not planar, and only the triangle between two vertices is a planar "no", in either cluster.
    assert_eq!(tally.all, [6 * 1024 - 8, 2, 6]);
}

/// A cluster with cycles, most of whose vertices have an edge to a sparser cluster. Those edges are what can
/// make a planar graph a "no".
fn random_graph(rng: &mut Rng) -> Clustered {
    let cut = rng.usize(4..=6);
    let vertex_count = cut + rng.usize(2..=4);
    let mut complete = Clustered { vertex_count, cut, edges: pairs(vertex_count) };
    rng.shuffle(&mut complete.edges);
    let mut edges = Vec::new();
    edges.extend(complete.edges_with_sides([0, 0]).into_iter().take(rng.usize(cut..=cut + 3)));
    edges.extend(complete.edges_with_sides([1, 1]).into_iter().take(rng.usize(0..=3)));
    for v in 0..cut {
        let exits = complete.edges_with_sides([0, 1]).into_iter().filter(|ends| ends[0] == v);
        edges.extend(exits.take([0, 1, 1, 1, 1, 1, 1, 2][rng.usize(..8)]));
    }
    Clustered { vertex_count, cut, edges }
}

#[test]
fn the_engines_agree_with_the_oracle_on_random_graphs() {
    const BUDGET: usize = 20_000;
    let mut rng = Rng::with_seed(1);
    let mut tally = Tally::default();
    for _ in 0..5000 {
        let graph = random_graph(&mut rng);
        if graph.cost() <= BUDGET {
            let mut names: Vec<u32> = (0..graph.vertex_count as u32).collect();
            rng.shuffle(&mut names);
            tally.compare(&graph, &names);
        }
    }
    for counts in [tally.all, tally.disconnected, tally.with_disconnected_cluster] {
        assert!(counts[Answer::Yes as usize] > 300 && counts[Answer::PlanarNo as usize] > 50, "{tally:?}");
    }
    assert!(tally.all.iter().all(|&count| count > 120), "{tally:?}");
}
