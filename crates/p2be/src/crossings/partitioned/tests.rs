//! Each lower bound alone against trying all orders. None of them is told a number that can be reached.

use fastrand::Rng;

use super::cores::pack;
use super::exact::Exact;
use super::prune::{Removal, prune};
use crate::arrangement::Pages;
use crate::book::Solver;
use crate::budget::Budget;
use crate::crossings::tests::slow;
use crate::{Edge, Instance, Page, count_crossings};

struct Case {
    n: usize,
    edges: Vec<Edge>,
    fewest: u64,
}

/// Some pairs are on both pages, and in some graphs most edges are red.
fn cases(seed: u64) -> impl Iterator<Item = Case> {
    let mut rng = Rng::with_seed(seed);
    (0..120).map(move |round| {
        let n = rng.usize(5..=8);
        let tries = rng.usize(8..50);
        let mut problem = slow::problem(&mut rng, n, tries, Pages { stacks: 2, queues: 0 }, 1.0);
        for chord in problem.chords.iter_mut().skip(6).filter(|_| round % 2 == 0) {
            chord.pin = Some(0);
        }
        for edge in 0..round % 4 {
            let mut twin = problem.chords[edge];
            twin.pin = twin.pin.map(|page| 1 - page);
            problem.chords.push(twin);
        }
        let edges =
            problem.chords.iter().map(|c| (c.ends[0], c.ends[1], Page::BOTH[c.pin.unwrap() as usize]));
        Case { n, edges: edges.collect(), fewest: slow::fewest(&problem) }
    })
}

#[test]
fn branch_and_bound_is_exact_and_sound_when_cut_short() {
    let mut cut_short = 0;
    for Case { n, edges, fewest } in cases(1) {
        let exact = Exact::new(n, &edges);
        let mut budget = Budget::new(None, None);
        let proof = exact.prove(0, u64::MAX, &mut budget);
        assert_eq!(proof.bound, fewest, "{edges:?}");
        let instance = Instance::new(n, edges.iter().copied()).unwrap();
        assert_eq!(count_crossings(&instance, &proof.order.unwrap()), Ok(fewest));
        let partial = budget.allow(budget.spent() / 2, |budget| exact.prove(0, u64::MAX, budget)).bound;
        assert!(partial <= fewest, "{edges:?}");
        cut_short += usize::from((1..fewest).contains(&partial));
    }
    assert!(cut_short > 20, "{cut_short}");
}

#[test]
fn disjoint_obstructions_are_no_more_than_the_crossings() {
    let mut several = 0;
    for Case { n, edges, fewest } in cases(2) {
        for removal in [Removal::Whole, Removal::OneEdge] {
            let pruned =
                prune(n, &edges, removal, 1000, &mut Solver::default(), &mut Budget::new(None, None));
            let bound = pruned.unwrap().disjoint;
            assert!((fewest.min(1)..=fewest).contains(&bound), "{edges:?}");
            several += usize::from(bound > 1);
        }
    }
    assert!(several > 20, "{several}");
}

#[test]
fn cores_and_the_obstructions_in_their_rest_add_up() {
    let mut both = 0;
    for Case { n, edges, fewest } in cases(3) {
        let mut budget = Budget::new(None, None);
        let (in_cores, rest) = pack(n, &edges, 5, u64::MAX, &mut budget);
        let beside =
            prune(n, &rest, Removal::Whole, 1000, &mut Solver::default(), &mut budget).unwrap().disjoint;
        assert!(in_cores + beside <= fewest, "{edges:?}");
        both += usize::from(in_cores > 0 && beside > 0);
    }
    assert!(both > 5, "{both}");
}
