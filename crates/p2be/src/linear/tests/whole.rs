//! All methods together.

use std::ops::ControlFlow;

use super::slow;
use super::slow::{all_edges, cases};
use crate::linear::tuning::BOUND_CONFLICTS;
use crate::linear::{
    Condition, Count, Edge, Embedder, Instance, Obstruction, ObstructionError, Outcome, Pages, Reason, Rules,
    check_obstruction,
};

fn embedder() -> Embedder {
    Embedder::new().time_limit(None)
}

fn confirm(instance: &Instance, found: &Obstruction, total: Option<u32>) {
    let verdict = check_obstruction(
        &instance.with_only_groups(&found.groups),
        &found.edges,
        found.reason,
        total,
        || ControlFlow::Continue(()),
    );
    assert_eq!(verdict, Ok(()), "{instance:?} {found:?}");
}

#[test]
fn given_pages_with_minimal_obstructions_and_fewest_conflicts() {
    let (mut minimal, mut fewest_met) = (0, 0);
    for (instance, pages, truth) in cases(8, 2000) {
        let outcome = embedder()
            .minimize(true)
            .effort(200)
            .embed(&instance)
            .unwrap_or_else(|error| panic!("{error} {instance:?}"));
        assert_eq!(outcome.decision(), Some(truth.is_some()), "{instance:?}");
        let Some(found) = outcome.obstruction else { continue };
        if let Some(fewest) = slow::fewest_conflicts(&instance, pages) {
            let best = outcome.best.unwrap();
            assert_eq!(best.crossings, fewest, "{instance:?}");
            assert!((fewest.min(BOUND_CONFLICTS)..=fewest).contains(&best.lower_bound), "{instance:?}");
            fewest_met += 1;
        }
        confirm(&instance, &found, None);
        for spared in found.groups.iter().filter(|_| found.is_minimal) {
            let rest: Vec<u32> = found.groups.iter().copied().filter(|group| group != spared).collect();
            assert!(
                slow::layout(&instance.with_only_groups(&rest), &found.edges, pages).is_some(),
                "{instance:?} {found:?}"
            );
        }
        let instance = instance.with_only_groups(&found.groups);
        assert!(slow::layout(&instance, &found.edges, pages).is_none(), "{instance:?} {found:?}");
        assert!(found.is_minimal || found.reason != Reason::Search);
        for spared in
            found.edges.iter().filter(|edge| found.is_minimal && !instance.named_edges().contains(edge))
        {
            let rest: Vec<usize> = found.edges.iter().copied().filter(|edge| edge != spared).collect();
            assert!(slow::layout(&instance, &rest, pages).is_some(), "{instance:?} {found:?}");
        }
        minimal += usize::from(found.is_minimal);
    }
    assert!(minimal > 600 && fewest_met > 30, "{minimal} {fewest_met}");
}

#[test]
fn the_fewest_pages() {
    let mut rng = fastrand::Rng::with_seed(9);
    let mut hopeless = 0;
    for _ in 0..1200 {
        let instance = slow::instance(&mut rng, true);
        let edges = all_edges(&instance);
        let outcome = embedder().embed(&instance).unwrap();
        if let Some(found) = &outcome.obstruction {
            confirm(&instance, found, None);
            let ample = instance.pages_with_spare(edges.len());
            let fewer_stacks = (0..instance.named_pages()).filter(|_| instance.has_shifting_pages());
            for pages in fewer_stacks.map(|stacks| Pages { stacks, ..ample }).chain([ample]) {
                assert!(slow::layout(&instance, &found.edges, pages).is_none(), "{instance:?}");
            }
            hopeless += 1;
            continue;
        }
        let total = outcome.arrangement.expect("there is no time limit").pages.total();
        assert_eq!(outcome.lower_bound, Some(total), "{instance:?}");
        for pages in (0..total).flat_map(|fewer| instance.rules.splits(fewer)) {
            assert!(slow::layout(&instance, &edges, pages).is_none(), "{instance:?}");
            confirm(&instance, outcome.bound.as_ref().unwrap(), Some(total - 1));
        }
    }
    assert!((150..600).contains(&hopeless), "{hopeless}");
}

fn complete(n: u32) -> Vec<[u32; 2]> {
    (0..n).flat_map(|v| (0..v).map(move |u| [u, v])).collect()
}

fn bipartite(m: u32, n: u32) -> Vec<[u32; 2]> {
    (0..m).flat_map(|u| (0..n).map(move |v| [u, m + v])).collect()
}

fn instance(edges: &[[u32; 2]], stacks: Count, queues: Count) -> Instance {
    let n = edges.iter().flatten().max().map_or(0, |last| last + 1);
    Instance::new(n as usize, edges.iter().copied(), &Rules::new(stacks, queues)).unwrap()
}

fn fewest(edges: &[[u32; 2]], stacks: Count, queues: Count) -> u32 {
    let outcome = embedder().threads(2).embed(&instance(edges, stacks, queues)).unwrap();
    assert_eq!(outcome.lower_bound, outcome.arrangement.map(|layout| layout.pages.total()));
    outcome.lower_bound.unwrap()
}

#[test]
fn known_page_numbers() {
    let stacks = |edges: Vec<_>| fewest(&edges, Count::Fewest, Count::Given(0));
    let queues = |edges: Vec<_>| fewest(&edges, Count::Given(0), Count::Fewest);
    for n in 4..=12 {
        assert_eq!((stacks(complete(n)), queues(complete(n))), (n.div_ceil(2), n / 2));
    }
    for (m, n) in (1..=7).flat_map(|n| (1..=n).map(move |m| (m, n))) {
        assert_eq!(queues(bipartite(m, n)), m.div_ceil(2));
    }
    assert_eq!([(4, 4), (4, 5), (5, 6)].map(|(m, n)| stacks(bipartite(m, n))), [3, 4, 4]);
    assert_eq!((stacks(Vec::new()), fewest(&complete(9), Count::Fewest, Count::Fewest)), (0, 3));
}

fn three_tree(n: u32) -> Vec<[u32; 2]> {
    super::planar::triangulation(&mut fastrand::Rng::with_seed(1), n, 0.0)
}

#[test]
fn a_large_planar_graph_is_refuted_by_a_small_part() {
    let instance = instance(&three_tree(1500), Count::Given(2), Count::Given(0));
    let outcome = embedder().embed(&instance).unwrap();
    let found = outcome.obstruction.unwrap();
    assert!(found.is_minimal && found.edges.len() < 60, "{found:?}");
    let stopped = check_obstruction(&instance, &found.edges, found.reason, None, || ControlFlow::Break(()));
    assert_eq!(stopped, Err(ObstructionError::Stopped));
}

#[test]
fn a_graph_beyond_the_solver_is_refuted_by_a_small_part() {
    let mut rules = Rules::new(Count::Given(2), Count::Given(0));
    rules.constraints = vec![Condition::First(0).into(), Condition::Last(1).into()];
    let outcome =
        embedder().explain(false).embed(&Instance::new(1500, three_tree(1500), &rules).unwrap()).unwrap();
    assert!(outcome.is_beyond_sat && outcome.obstruction.unwrap().edges.len() < 200);
}

#[test]
fn a_few_constraints_on_a_long_path_take_no_search() {
    let path = (1..5000).map(|v| [v - 1, v]);
    let mut rules = Rules::new(Count::Given(2), Count::Given(0));
    rules.constraints = vec![
        Condition::On(vec![[0, 1]], vec![1]).into(),
        Condition::DifferentPages(vec![[7, 8], [8, 9]]).into(),
    ];
    let mut polls = 0..20;
    let observer = |_| polls.next().map_or(ControlFlow::Break(()), |_| ControlFlow::Continue(()));
    assert_eq!(
        embedder().embed_with(&Instance::new(5000, path, &rules).unwrap(), observer).unwrap().decision(),
        Some(true)
    );
}

#[test]
fn an_interrupted_search_keeps_its_best_and_says_no_more_than_it_knows() {
    // With one more edge, no construction gives it three stacks.
    let mut edges = three_tree(400);
    edges.push([398, 399]);
    let run = |stacks, threads| -> Outcome {
        let mut calls = 0..if threads == 1 { 3 } else { 60 };
        let observer = |_| calls.next().map_or(ControlFlow::Break(()), |_| ControlFlow::Continue(()));
        embedder()
            .threads(threads)
            .minimize(true)
            .embed_with(&instance(&edges, stacks, Count::Given(0)), observer)
            .unwrap()
    };
    for threads in [1, 2] {
        let open = run(Count::Fewest, threads);
        assert!(open.lower_bound < Some(4) && open.arrangement.unwrap().pages.stacks >= 3);
        let given = run(Count::Given(3), threads);
        assert!(given.decision().is_none() && given.best.is_some_and(|best| best.lower_bound == 0));
    }
}

#[test]
fn one_thread_repeats_itself_and_another_seed_does_not() {
    let instance = instance(&three_tree(60), Count::Given(1), Count::Given(0));
    let best =
        |seed| embedder().minimize(true).effort(300).seed(seed).embed(&instance).unwrap().best.unwrap();
    assert!(best(7) == best(7) && best(7) != best(8));
}

#[test]
fn complete_graphs_on_two_stacks_meet_the_formula() {
    for n in 5..=30_u32 {
        let instance = instance(&complete(n), Count::Given(2), Count::Given(0));
        let best = embedder().minimize(true).effort(1000).embed(&instance).unwrap().best.unwrap();
        assert_eq!(best.crossings, u64::from((n / 2) * ((n - 1) / 2) * ((n - 2) / 2) * ((n - 3) / 2) / 4));
    }
}

/// Each page alone has an order.
#[test]
fn pins_on_any_two_stacks_are_a_book() {
    for [cycle, chords] in [[0, 1], [3, 2], [1, 3]] {
        let pinned = |ends: [u32; 2]| Edge {
            ends,
            pin: Some(if (ends[0] + ends[1]) % 2 == 1 { cycle } else { chords }),
        };
        let edges = complete(4).into_iter().map(pinned).chain([Edge { ends: [0, 4], pin: Some(4) }]);
        let instance = Instance::new(5, edges, &Rules::new(Count::Given(5), Count::Given(0))).unwrap();
        let found = embedder().embed(&instance).unwrap().obstruction.unwrap();
        assert_eq!((found.reason, found.edges.len()), (Reason::Book, 6));
        confirm(&instance, &found, None);
    }
}
