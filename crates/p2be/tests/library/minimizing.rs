//! The search for the fewest crossings.

use std::ops::ControlFlow;

use p2be::{Edge, Generator, Instance, Minimizer, count_crossings};

use crate::families::*;

#[test]
fn equals_exhaustive_search_up_to_eight_vertices() {
    let (mut rng, mut crossed) = (Rng::with_seed(1), 0);
    for _ in 0..300 {
        let n = rng.u32(4..=8);
        let whole =
            Instance::new(n as usize, [arbitrary(&mut rng, n), arbitrary(&mut rng, n)].concat()).unwrap();
        let (edges, mut fewest): (Vec<Edge>, _) = (whole.edges().collect(), usize::MAX);
        any_order(n, |place| {
            let count = (0..edges.len())
                .map(|i| edges[..i].iter().filter(|&&other| cross(place, edges[i], other)).count());
            fewest = fewest.min(count.sum());
            false
        });
        let best = Minimizer::new().run(&whole).unwrap();
        assert_eq!((best.crossings(), best.lower_bound()), (fewest as u64, fewest as u64), "{edges:?}");
        assert_eq!(crossings(&edges, best.order()), fewest);
        crossed += u32::from(fewest > 0);
    }
    assert!(crossed > 150, "{crossed}");
}

#[test]
fn counting_agrees_with_all_pairs() {
    let mut rng = Rng::with_seed(2);
    for n in 1..200 {
        let whole = Instance::new(n as usize, arbitrary(&mut rng, n)).unwrap();
        let mut order: Vec<u32> = (0..n).collect();
        rng.shuffle(&mut order);
        assert_eq!(
            count_crossings(&whole, &order),
            Ok(crossings(&whole.edges().collect::<Vec<_>>(), &order) as u64)
        );
    }
}

/// Moves some edges of a "yes" to the other page. The old spine then shows what can be reached.
fn planted(n: usize, moved: usize, seed: u64) -> (Instance, u64) {
    let mut edges = Generator::new().seed(seed).shuffle(false).edges(n, 5 * n / 2).unwrap();
    edges.iter_mut().step_by(5 * n / 2 / moved).for_each(|edge| edge.2 = edge.2.other());
    let whole = Instance::new(n, edges).unwrap();
    let reachable = count_crossings(&whole, &(0..n as u32).collect::<Vec<_>>()).unwrap();
    (whole, reachable)
}

#[test]
fn the_bound_is_sound_and_the_search_reaches_a_planted_order() {
    for seed in 0..30 {
        let (whole, reachable) = planted(20, 4, seed);
        let best = Minimizer::new().effort(40_000).run(&whole).unwrap();
        assert!(
            best.lower_bound() <= best.crossings() && best.crossings() <= reachable,
            "{seed} {best:?} {reachable}"
        );
    }
}

#[test]
fn a_seed_fixes_the_result_and_steps_improve_it() {
    for n in [60, 6000] {
        let whole = planted(n, n / 6, 1).0;
        let run = |effort, seed| Minimizer::new().effort(effort).seed(seed).run(&whole).unwrap();
        let best = run(20_000, 1);
        assert_eq!(best, run(20_000, 1));
        assert!(best.crossings() < run(0, 1).crossings() && best.lower_bound() > 0);
    }
}

#[test]
fn a_stopped_search_gives_its_best_so_far() {
    let whole = planted(200, 40, 2).0;
    for calls in [0, 10, 2000] {
        let (mut left, mut last) = (calls, None);
        let best = Minimizer::new().effort(u64::MAX).run_with(&whole, |progress| {
            (left, last) = (left - 1, progress.crossings);
            if left < 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        let best = best.unwrap();
        assert_eq!(count_crossings(&whole, best.order()), Ok(best.crossings()));
        assert!(calls < 2000 || last == Some(best.crossings()));
    }
}

/// Each conflict found in the whole graph would cost a whole solve, and there are too many for that.
#[test]
fn many_local_conflicts_in_a_large_graph_are_found_locally() {
    let (whole, reachable) = planted(20_000, 300, 1);
    let best = Minimizer::new().effort(0).run(&whole).unwrap();
    assert!(best.crossings() < 20 * reachable, "{} {reachable}", best.crossings());
}

/// The sizes are those of steps on the whole graph, of windows, and of a coarse spine.
#[test]
fn the_threads_do_not_change_the_result() {
    let mut rng = Rng::with_seed(3);
    let random = (0..3000).map(|edge| (rng.u32(..600), rng.u32(600..1200), p2be::Page::BOTH[edge % 2]));
    for whole in [planted(40, 20, 1).0, planted(5000, 200, 1).0, Instance::from_edges(random).unwrap()] {
        let run = |threads| Minimizer::new().effort(50_000).threads(threads).run(&whole).unwrap();
        let alone = run(1);
        assert!(!alone.is_optimal());
        assert_eq!([run(2), run(3)], [alone.clone(), alone]);
    }
}

#[test]
fn pinned_pages_get_the_start_and_the_bound_of_given_ones() {
    use p2be::linear::{self, Count, Embedder, Rules};
    let (whole, reachable) = planted(2000, 30, 1);
    let pinned =
        whole.edges().map(|(u, v, page)| linear::Edge { ends: [u, v], pin: Some(page.index() as u32) });
    let instance =
        linear::Instance::new(2000, pinned, &Rules::new(Count::Given(2), Count::Given(0))).unwrap();
    let embedder = &mut Embedder::new().time_limit(None).explain(false).minimize(true).effort(0);
    let best = embedder.embed(&instance).unwrap().best.unwrap();
    assert!(best.lower_bound > 5 && best.crossings < 20 * reachable, "{} {reachable}", best.crossings);
}

#[test]
fn the_default_effort_has_a_plan_to_show_progress_by() {
    let mut last = p2be::Progress::default();
    let observer = |progress: p2be::Progress| {
        assert!(progress.steps <= progress.planned_steps);
        last = progress;
        ControlFlow::Continue(())
    };
    assert!(!Minimizer::new().run_with(&planted(40, 20, 1).0, observer).unwrap().is_optimal());
    assert!(2 * last.steps > last.planned_steps, "{last:?}");
}

#[test]
#[cfg(feature = "linear")]
fn a_time_limit_that_is_lifted_again_is_not_spent() {
    use p2be::linear::Embedder;

    let lifted = Embedder::new().time_limit(std::time::Duration::from_secs(1)).time_limit(None);
    assert_eq!(format!("{lifted:?}"), format!("{:?}", Embedder::new().time_limit(None)));
}
