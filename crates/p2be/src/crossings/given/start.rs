//! A first order for a block, and a lower bound. Both come from removing obstructions until none is left.
//!
//! Obstructions are sought in small [neighbourhoods](super::balls) first, where finding one is cheap, then in
//! ever larger ones, and last in the whole block.

use super::balls::Balls;
use super::count::count;
use super::subproblem::Subproblem;
use super::watch::Watch;
use crate::book::Solver;
use crate::graph::places;
use crate::graph::threads::compact;
use crate::{Edge, Error, Instance, Outcome, Page};

/// For each edge of the instance, how many edges may be handed to the solver; and the least in all.
const WORK_PER_EDGE: usize = 200;
const LEAST_WORK: usize = 1_000_000;

/// The vertices of the smallest neighbourhoods, and how much larger the next ones are.
const SMALLEST_BALL: usize = 64;
const GROWTH: usize = 8;

pub(super) fn start(
    vertex_count: usize,
    edges: Vec<Edge>,
    all_edges: usize,
    solver: &mut Solver,
    watch: &mut Watch,
) -> Result<Subproblem, Error> {
    let mut block =
        Subproblem { order: (0..vertex_count as u32).collect(), edges, crossings: 0, lower_bound: 0 };
    let solve = |solver: &mut Solver, edges: Vec<Edge>| solver.decide(&Instance::new(vertex_count, edges)?);
    if vertex_count <= 3 {
        return Ok(block);
    }
    if let Some(order) = solve(solver, block.edges.clone())? {
        return Ok(Subproblem { order, ..block });
    }
    let work = block.edges.len() * WORK_PER_EDGE.max(LEAST_WORK / all_edges);
    let mut pruner = Pruner::new(&block.edges, work / 5, solver, watch);
    pruner.prune(vertex_count, Removal::Whole)?;
    let packed = pruner.disjoint;
    let mut pruner = Pruner::new(&block.edges, work, solver, watch);
    pruner.prune(vertex_count, Removal::OneEdge)?;
    let (hit, part) = (
        pruner.disjoint,
        block
            .edges
            .iter()
            .zip(pruner.removed)
            .filter(|(_, removed)| !removed)
            .map(|(&edge, _)| edge)
            .collect(),
    );
    block.lower_bound = packed.max(hit).max(surplus(&block)).max(1);

    // Without a part that has an order, the vertices stay in depth-first order.
    let crossings = |order: &[u32]| count(block.edges.iter().copied(), &places(order));
    block.crossings = crossings(&block.order);
    if let Some((fewer, order)) = solve(solver, part)?.map(|order| (crossings(&order), order))
        && fewer < block.crossings
    {
        (block.crossings, block.order) = (fewer, order);
    }
    Ok(block)
}

/// Removing one edge of each crossing leaves pages that are outerplanar, and a graph that is planar. So there
/// is a crossing for each edge beyond 2n - 3 on a page, and for each pair beyond 3n - 6.
fn surplus(block: &Subproblem) -> u64 {
    let on_page = |page| {
        let mut ends: Vec<u32> =
            block.edges.iter().filter(|edge| edge.2 == page).flat_map(|&(u, v, _)| [u, v]).collect();
        let edges = ends.len() / 2;
        edges.saturating_sub((2 * compact(ends.iter_mut()).len()).saturating_sub(3))
    };
    let mut pairs: Vec<_> = block.edges.iter().map(|&(u, v, _)| (u.min(v), u.max(v))).collect();
    pairs.sort_unstable();
    pairs.dedup();
    (on_page(Page::Red) + on_page(Page::Blue)).max(pairs.len().saturating_sub(3 * block.order.len() - 6))
        as u64
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Removal {
    /// All edges of each obstruction, which finds many disjoint ones.
    Whole,
    /// The edge that has been in the most obstructions, which keeps a large part.
    OneEdge,
}

struct Pruner<'a, 'w> {
    edges: &'a [Edge],
    removed: Vec<bool>,
    /// In how many obstructions each edge was, and whether one of those counts as disjoint.
    blame: Vec<(u32, bool)>,
    /// How many obstructions share no edge. Each holds a crossing of its own in every order.
    disjoint: u64,
    work: usize,
    solver: &'a mut Solver,
    watch: &'a mut Watch<'w>,
}

impl<'a, 'w> Pruner<'a, 'w> {
    fn new(edges: &'a [Edge], work: usize, solver: &'a mut Solver, watch: &'a mut Watch<'w>) -> Self {
        let (removed, blame) = (vec![false; edges.len()], vec![(0, false); edges.len()]);
        Self { edges, removed, blame, disjoint: 0, work, solver, watch }
    }

    fn prune(&mut self, vertex_count: usize, removal: Removal) -> Result<(), Error> {
        let mut size = SMALLEST_BALL;
        while size < vertex_count / 4 {
            for ball in Balls::new(vertex_count, self.edges, size) {
                if self.work < ball.len() || self.watch.stopped {
                    return Ok(());
                }
                self.prune_part(&ball, removal)?;
            }
            size *= GROWTH;
        }
        self.prune_part(&Vec::from_iter(0..self.edges.len()), removal)
    }

    fn prune_part(&mut self, part: &[usize], removal: Removal) -> Result<(), Error> {
        let mut taken = Vec::new();
        while let Some(Some(obstruction)) = self.obstruction(part)? {
            let is_disjoint = obstruction.iter().all(|&edge| !self.blame[edge].1);
            self.disjoint += u64::from(is_disjoint);
            for &edge in &obstruction {
                self.blame[edge] = (self.blame[edge].0 + 1, self.blame[edge].1 || is_disjoint);
                self.removed[edge] = removal == Removal::Whole;
            }
            if let Some(&worst) = obstruction.iter().max_by_key(|&&edge| self.blame[edge].0) {
                self.removed[worst] = true;
                taken.push(worst);
            }
        }
        // An early guess may have become needless.
        taken.pop();
        for edge in taken.into_iter().filter(|_| removal == Removal::OneEdge) {
            self.removed[edge] = false;
            self.removed[edge] = self.obstruction(part)? != Some(None);
        }
        Ok(())
    }

    /// An obstruction among the kept edges of a part, if there is one; or nothing, if the work is used up.
    fn obstruction(&mut self, part: &[usize]) -> Result<Option<Option<Vec<usize>>>, Error> {
        if self.work < part.len() || !self.watch.tick(0, 0) {
            return Ok(None);
        }
        self.work -= part.len();
        let sorted = |&(u, v, page): &Edge| (u.min(v), u.max(v), page);
        let mut kept: Vec<(Edge, usize)> = part
            .iter()
            .filter(|&&edge| !self.removed[edge])
            .map(|&edge| (sorted(&self.edges[edge]), edge))
            .collect();
        compact(kept.iter_mut().flat_map(|((u, v, _), _)| [u, v]));
        let outcome: Outcome =
            self.solver.solve(&Instance::from_edges(kept.iter().map(|&(edge, _)| edge))?)?;
        Ok(Some(outcome.obstruction().map(|obstruction| {
            kept.sort_unstable();
            obstruction
                .edges()
                .iter()
                .map(|edge| kept[kept.partition_point(|other| other.0 < sorted(edge))].1)
                .collect()
        })))
    }
}
