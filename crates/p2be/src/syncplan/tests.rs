//! Random instances with pipes and cells, against trying all rotation systems.

use super::cells::Flip;
use super::instance::{Constraint, Dart, Instance, Node};
use super::{Failure, Solver};
use crate::graph::{Idx, UnionFind};

/// An instance as plain lists. Darts are numbered vertex by vertex.
#[derive(Debug)]
struct Case {
    darts: Vec<Vec<usize>>,
    twin: Vec<usize>,
    /// Two vertices, and the dart of the second that goes with each of the first.
    pipes: Vec<(usize, usize, Vec<usize>)>,
    /// The Q-vertices of each cell.
    cells: Vec<Vec<usize>>,
}

impl Case {
    fn from_edges(vertex_count: usize, edges: &[[usize; 2]]) -> Self {
        let mut ends: Vec<(usize, usize)> = edges.as_flattened().iter().copied().zip(0..).collect();
        ends.sort_unstable();
        let dart_of = |end| ends.iter().position(|other| other.1 == end).unwrap();
        let darts =
            (0..vertex_count).map(|v| (0..ends.len()).filter(|&d| ends[d].0 == v).collect()).collect();
        Self {
            darts,
            twin: ends.iter().map(|end| dart_of(end.1 ^ 1)).collect(),
            pipes: vec![],
            cells: vec![],
        }
    }

    /// Few vertices and many parallel edges, so that degrees repeat.
    fn random(rng: &mut fastrand::Rng) -> Self {
        let vertex_count = rng.usize(2..9);
        let mut edges = Vec::new();
        for _ in 0..rng.usize(1..8) {
            let u = rng.usize(..vertex_count);
            let v = (u + rng.usize(1..vertex_count)) % vertex_count;
            edges.extend(std::iter::repeat_n([u, v], [1, 1, 1, 2, 2, 3, 4, 5][rng.usize(..8)]));
        }
        rng.shuffle(&mut edges);
        let mut case = Self::from_edges(vertex_count, &edges);
        case.cells = vec![vec![], vec![]];
        let mut rest: Vec<usize> = (0..vertex_count).filter(|&v| !case.darts[v].is_empty()).collect();
        rng.shuffle(&mut rest);
        while let Some(u) = rest.pop() {
            let alike = rest.iter().position(|&v| case.darts[v].len() == case.darts[u].len());
            if let Some(v) = alike.filter(|_| rng.u8(..8) > 0).map(|place| rest.remove(place)) {
                let mut images = case.darts[v].clone();
                rng.shuffle(&mut images);
                case.pipes.push((u, v, images));
            } else if case.darts[u].len() > 2 && rng.bool() {
                case.cells[rng.usize(..2)].push(u);
            }
        }
        case
    }

    fn instance(&self) -> Instance {
        let dart = |number: usize| Dart::new(number as u32);
        let mut instance = Instance::default();
        let nodes: Vec<Node> = self.darts.iter().map(|darts| instance.add_node(darts.len() as u32)).collect();
        for (a, &b) in self.twin.iter().enumerate() {
            instance.connect(dart(a), dart(b));
        }
        for (u, v, images) in &self.pipes {
            instance.match_nodes(nodes[*u], nodes[*v]);
            for (&a, &b) in self.darts[*u].iter().zip(images) {
                instance.pair(dart(a), dart(b));
            }
        }
        for cell in &self.cells {
            let flip: Flip = instance.cells.add();
            cell.iter().for_each(|&v| instance.constrain(nodes[v], Constraint::Cell(flip)));
        }
        instance
    }

    fn is_solution(&self, next: &[usize]) -> bool {
        let holds = |(u, _, images): &(usize, usize, Vec<usize>)| {
            let image = |dart: usize| images[dart - self.darts[*u][0]];
            self.darts[*u].iter().all(|&dart| next[image(next[dart])] == image(dart))
        };
        let is_forward = |&v: &usize| self.darts[v].windows(2).all(|pair| next[pair[0]] == pair[1]);
        let is_backward = |&v: &usize| self.darts[v].windows(2).all(|pair| next[pair[1]] == pair[0]);
        self.pipes.iter().all(holds)
            && self.cells.iter().all(|cell| cell.iter().all(is_forward) || cell.iter().all(is_backward))
            && self.is_plane(next)
    }

    fn is_plane(&self, next: &[usize]) -> bool {
        let orbits = |maps: &[&dyn Fn(usize) -> usize]| {
            let mut sets = UnionFind::<u32>::default();
            sets.reset(next.len() as u32);
            let pairs = maps.iter().flat_map(|map| (0..next.len()).map(|dart| (dart, map(dart))));
            next.len() - pairs.filter(|&(a, b)| sets.union(a as u32, b as u32)).count()
        };
        let vertices = self.darts.iter().filter(|darts| !darts.is_empty()).count();
        let faces = orbits(&[&|dart| next[self.twin[dart]]]);
        let components = orbits(&[&|dart| next[dart], &|dart| self.twin[dart]]);
        orbits(&[&|dart| next[dart]]) == vertices && vertices + faces == next.len() / 2 + 2 * components
    }

    fn rotation_systems(&self) -> usize {
        self.darts.iter().flat_map(|darts| 1..darts.len()).fold(1, usize::saturating_mul)
    }

    fn has_solution(&self) -> bool {
        let mut next = vec![0; self.twin.len()];
        (0..self.rotation_systems()).any(|mut code| {
            for darts in self.darts.iter().filter(|darts| !darts.is_empty()) {
                next[darts[0]] = darts[0];
                for (count, &dart) in darts.iter().enumerate().skip(1) {
                    next[dart] = std::mem::replace(&mut next[darts[code % count]], dart);
                    code /= count;
                }
            }
            self.is_solution(&next)
        })
    }

    /// The solver's answer. A "yes" must come with a solution.
    fn solve(&self, solver: &mut Solver) -> bool {
        let mut instance = self.instance();
        match solver.reduce(&mut instance) {
            Err(Failure::Conflict(_)) => false,
            Err(other) => panic!("{other:?}"),
            Ok(()) => {
                let rotations = solver.undo(&mut instance);
                let next: Vec<usize> =
                    rotations.next.iter().take(self.twin.len()).map(|d| d.index()).collect();
                assert!(self.is_solution(&next), "{self:?}");
                true
            }
        }
    }
}

#[test]
fn agrees_with_trying_all_rotations() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut solver = Solver::default();
    let mut answers = [0; 2];
    for _ in 0..40_000 {
        let case = Case::random(&mut rng);
        let answer = case.solve(&mut solver);
        if answer || case.rotation_systems() <= 5_000 {
            assert!(answer || !case.has_solution(), "{case:?}");
            answers[usize::from(answer)] += 1;
        }
    }
    assert!(answers.iter().all(|&count| count > 500), "{answers:?}");
}

#[test]
fn a_toroidal_pipe_holds_just_if_its_permutation_is_a_turn() {
    let mut solver = Solver::default();
    for degree in 4..=6 {
        for mut code in 0..(1..=degree).product() {
            let mut case = Case::from_edges(2, &vec![[0, 1]; degree]);
            let mut images = case.darts[1].clone();
            for count in 1..=degree {
                images.swap(count - 1, code % count);
                code /= count;
            }
            case.pipes.push((0, 1, images));
            assert_eq!(case.solve(&mut solver), case.has_solution(), "{case:?}");
            assert_eq!(solver.operations().toroidal, 1);
        }
    }
}
