//! A reduced instance has the answer of the whole.

use fastrand::Rng;

use super::structures::{Pairs, QUEUES, STACKS, k_tree, lattice, shuffled};
use crate::budget::Budget;
use crate::linear::problem::outcome::Finding;
use crate::linear::reductions::Reduced;
use crate::linear::search::{Options, decide};
use crate::linear::{Condition, Constraint, Count, Embedder, Instance, Rules};

/// A small graph with many twins, and series-parallel graphs on some of its pairs.
fn padded(rng: &mut Rng) -> Pairs {
    let core = rng.u32(4..7);
    let mut edges: Pairs =
        (0..core).flat_map(|v| (0..v).map(move |u| [u, v])).filter(|_| rng.bool()).collect();
    let mut n = core;
    while n < 26 {
        let mut poles = Vec::from_iter(0..core);
        rng.shuffle(&mut poles);
        poles.truncate(rng.usize(1..4));
        let count = rng.u32(1..15);
        if poles.len() == 2 && rng.bool() {
            let named = |v: u32| poles.get(v as usize).copied().unwrap_or_else(|| n + v - 2);
            edges.extend(k_tree(rng, 2, count + 2, false)[1..].iter().map(|ends| ends.map(named)));
        } else {
            edges.extend((n..n + count).flat_map(|v| poles.iter().map(move |&pole| [pole, v])));
        }
        n += count;
    }
    edges
}

/// The embedder checks each layout that it has restored, and the conflicts that it has counted.
#[test]
fn leaving_out_edges_keeps_the_answer() {
    let rng = &mut Rng::with_seed(1);
    let mut answers = [0; 2];
    for round in 0..600 {
        let [stacks, queues] = [[2, 0], [2, 0], [0, 1], [1, 0], [0, 2], [3, 0]][round % 6].map(Count::Given);
        let edges = padded(rng);
        let instance = shuffled(rng, edges, &Rules::new(stacks, queues));
        if Reduced::of(&instance).instance().edges.len() == instance.edges.len() {
            continue;
        }
        let options = Options { seed: 0, threads: 1 };
        let Some(truth) =
            Budget::new(None, None).allow(20_000_000, |budget| decide(&instance, options, budget)).unwrap()
        else {
            continue;
        };
        let is_yes = matches!(truth, Finding::Yes(_));
        let outcome = Embedder::new()
            .time_limit(None)
            .explain(false)
            .minimize(round % 5 == 0)
            .effort(50)
            .embed(&instance)
            .unwrap();
        assert_eq!(outcome.decision(), Some(is_yes), "{instance:?}");
        answers[usize::from(is_yes)] += 1;
    }
    assert!(answers.iter().all(|&count| count > 50), "{answers:?}");
}

#[test]
fn large_graphs_with_a_small_kernel_are_settled() {
    let rng = &mut Rng::with_seed(2);
    let biclique = |hubs: u32| (hubs..3000).flat_map(|v| (0..hubs).map(move |u| [u, v])).collect::<Pairs>();
    let mut grid = lattice(&[6, 6]);
    grid.extend(k_tree(rng, 2, 3000, false).iter().map(|ends| ends.map(|v| v + 34)));
    for (edges, [stacks, queues], fewest) in
        [(biclique(3), STACKS, 3), (biclique(3), QUEUES, 2), (grid, STACKS, 2)]
    {
        let instance = shuffled(rng, edges, &Rules::new(stacks, queues));
        assert!(Reduced::of(&instance).instance().edges.len() < instance.edges.len() / 4);
        let outcome = Embedder::new().time_limit(None).embed(&instance).unwrap();
        assert_eq!((outcome.arrangement.unwrap().pages.total(), outcome.lower_bound), (fewest, Some(fewest)));
    }
}

#[test]
fn rules_that_turning_or_reversing_meets_are_dropped() {
    let not = |condition| Constraint { condition, is_negated: true };
    let (first, last, order) = (Condition::First, Condition::Last, Condition::Order);
    for (constraints, is_free) in [
        (vec![first(7).into()], [true, false]),
        (vec![not(first(7))], [true, true]),
        (vec![order(vec![9, 2]).into()], [true, true]),
        (vec![last(7).into(), order(vec![9, 2]).into()], [true, false]),
        (vec![order(vec![9, 2, 4]).into()], [true, false]),
        (vec![first(7).into(), last(2).into()], [false, false]),
        (vec![Condition::Together(vec![9, 2]).into()], [false, false]),
    ] {
        for ([stacks, queues], is_free) in [STACKS, QUEUES].into_iter().zip(is_free) {
            let rules = Rules { constraints: constraints.clone(), ..Rules::new(stacks, queues) };
            let instance = Instance::new(100, lattice(&[10, 10]), &rules).unwrap();
            assert_eq!(Reduced::of(&instance).instance().rules.constraints.is_empty(), is_free, "{rules:?}");
            assert!(
                !is_free || Embedder::new().time_limit(None).embed(&instance).unwrap().arrangement.is_some()
            );
        }
    }
}

#[test]
fn spare_pages_cost_nothing() {
    let billion = Count::Given(1_000_000_000);
    let pairs = [[0, 1], [1, 2], [0, 3]].to_vec();
    let apart: Constraint = Condition::DifferentPages(pairs.clone()).into();
    for counts in
        [[billion, Count::Given(0)], [Count::Given(0), billion], [billion, billion], [billion, Count::Fewest]]
    {
        for (n, other) in [2, 300].into_iter().flat_map(|n| {
            [Condition::Together(vec![0, 5]), Condition::SamePage(pairs.clone())].map(|other| (n, other))
        }) {
            let is_yes = matches!(other, Condition::Together(_));
            let rules =
                Rules { constraints: vec![apart.clone(), other.into()], ..Rules::new(counts[0], counts[1]) };
            let instance = Instance::new(9 * n, lattice(&[3, 3, n as u32]), &rules).unwrap();
            assert_eq!(
                Embedder::new().time_limit(None).embed(&instance).unwrap().decision(),
                Some(is_yes),
                "{rules:?}"
            );
        }
    }
}

/// K2,3 fits one queue and no stack, and the triangle with an ear on each side one stack and no queue.
#[test]
fn edges_that_share_a_page_may_need_the_kind_of_which_there_are_few() {
    let k23: Pairs = (2..5).flat_map(|v| [[0, v], [1, v]]).collect();
    let sun: Pairs = (0..3).flat_map(|v| [[v, (v + 1) % 3], [v, v + 3], [(v + 1) % 3, v + 3]]).collect();
    let many = Count::Given(20);
    for few in [Count::Given(1), Count::Fewest] {
        for (shared, [stacks, queues]) in [(&k23, [many, few]), (&sun, [few, many])] {
            let rules = Rules {
                constraints: vec![Condition::SamePage(shared.clone()).into()],
                ..Rules::new(stacks, queues)
            };
            let edges = shared.iter().copied().chain((6..60).map(|v| [v - 1, v]));
            let outcome = Embedder::new().time_limit(None).embed(&Instance::new(60, edges, &rules).unwrap());
            assert_eq!(outcome.unwrap().decision(), Some(true), "{rules:?}");
        }
    }
}
