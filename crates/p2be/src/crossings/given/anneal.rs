//! Simulated annealing by sifting. A large block is annealed in windows of consecutive places.

use super::sift::{Heat, Sifter};
use super::subproblem::Subproblem;
use super::watch::Watch;
use crate::graph::Lists;
use crate::graph::threads::compact;
use crate::random::Random;

/// By default, the steps look at this many vertices and edges in all.
pub(super) const DEFAULT_WORK: u64 = 800_000_000;

/// Blocks of more vertices than this are annealed in windows of the given width.
const WHOLE: usize = 4000;
const WINDOW: usize = 64;

/// How many steps each vertex gets in one cooling.
const SWEEPS: u64 = 400;
const WINDOW_SWEEPS: u64 = 10;

/// The [heat](Heat::new) with which coolings begin, in turn, and the one with which they end. The first is
/// mild, to keep a good start when there is time for only one. Vertices of high degree need the others.
const HOT: [f64; 4] = [0.15, 0.9, 0.6, 0.9];
const COLD: f64 = 0.01;
const STAGES: u64 = 20;

pub(super) fn default_steps(block: &Subproblem, work: u64) -> u64 {
    let (n, m) = (block.order.len() as u64, block.edges.len() as u64);
    if block.order.len() <= WHOLE {
        return (work / (n + m)).min(SWEEPS * n * n.max(30));
    }
    // A window has both ends of most of its edges outside.
    2 * work / (WINDOW as u64 * (1 + 4 * m / n))
}

pub(super) fn anneal(block: &mut Subproblem, steps: u64, random: &mut Random, watch: &mut Watch) {
    let n = block.order.len();
    if n > WHOLE {
        return anneal_windows(block, steps, random, watch);
    }
    let coolings = (steps / (SWEEPS * n as u64)).max(1);
    for (_, hot) in (0..coolings).zip(HOT.into_iter().cycle()) {
        if block.crossings == block.lower_bound || watch.stopped {
            break;
        }
        let sifter = Sifter::new(&block.edges, std::mem::take(&mut block.order), n as u32);
        (block.order, block.crossings) =
            cool(sifter, hot, steps / coolings, block.lower_bound, random, watch);
    }
}

/// Returns the best order that was seen, and its crossings.
fn cool(
    mut sifter: Sifter,
    hot: f64,
    steps: u64,
    enough: u64,
    random: &mut Random,
    watch: &mut Watch,
) -> (Vec<u32>, u64) {
    let (mut best, mut fewest) = (sifter.order.clone(), sifter.crossings);
    let (mut heat, mut reported) = (Heat::new(hot), fewest);
    let stage_length = steps.div_ceil(STAGES);
    for step in 0..steps {
        if step % stage_length == 0 {
            // The square spends more stages near the cold end.
            let left = (STAGES - 1 - step / stage_length) as f64 / (STAGES - 1) as f64;
            heat = Heat::new(COLD + (hot - COLD) * left * left);
        }
        sifter.sift(random.below(sifter.movable), &heat, random);
        if sifter.crossings < fewest {
            fewest = sifter.crossings;
            best.copy_from_slice(&sifter.order);
        }
        if fewest <= enough
            || step % 64 == 63 && !watch.tick(64, std::mem::replace(&mut reported, fewest) - fewest)
        {
            break;
        }
    }
    watch.tick(0, reported - fewest);
    (best, fewest)
}

/// Moving a vertex within a window changes only crossings between edges that have an end in the window. So
/// those edges are an instance of their own.
fn anneal_windows(block: &mut Subproblem, mut steps: u64, random: &mut Random, watch: &mut Watch) {
    let n = block.order.len();
    let mut edges_at = Lists::default();
    edges_at.group(n as u32, (0..).zip(&block.edges).flat_map(|(edge, &(u, v, _))| [(u, edge), (v, edge)]));
    loop {
        block.order.rotate_left(random.below(n as u32) as usize);
        let mut places = crate::graph::places(&block.order);
        for start in (0..=n - WINDOW).step_by(WINDOW) {
            if steps == 0 || block.crossings == block.lower_bound || !watch.tick(0, 0) {
                return;
            }
            let window = &mut block.order[start..start + WINDOW];
            // Places are counted from the start of the window, around the circle.
            let place = |v: u32| ((places[v as usize] as usize + n - start) % n) as u32;
            let touching =
                window.iter().flat_map(|&v| &edges_at[v]).map(|&edge: &u32| block.edges[edge as usize]);
            let mut edges: Vec<_> = touching.map(|(u, v, page)| (place(u), place(v), page)).collect();
            edges.sort_unstable();
            edges.dedup();
            let count = compact(edges.iter_mut().flat_map(|(u, v, _)| [u, v])).len() as u32;
            let sifter = Sifter::new(&edges, (0..count).collect(), WINDOW as u32);
            let before = sifter.crossings;
            // Even a window without crossings costs about a sweep to set up.
            let spent = steps.min(WINDOW as u64 * if before == 0 { 1 } else { WINDOW_SWEEPS });
            let (order, after) = cool(sifter, HOT[0], spent, 0, random, watch);
            (steps, block.crossings) = (steps - spent, block.crossings - (before - after));
            let moved: Vec<u32> = order[..WINDOW].iter().map(|&old| window[old as usize]).collect();
            window.copy_from_slice(&moved);
            (start as u32..).zip(moved).for_each(|(place, v)| places[v as usize] = place);
        }
    }
}
