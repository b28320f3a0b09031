//! Removing obstructions until none is left.
//!
//! They are sought in small [neighbourhoods](super::neighbourhoods) first, where finding one is cheap, then in ever larger
//! ones, and last in the whole block.

use super::neighbourhoods::Neighbourhoods;
use crate::book::Solver;
use crate::budget::Budget;
use crate::crossings::tuning::{MOST_OVERRUNS, NEIGHBOURHOOD_GROWTH, SMALLEST_NEIGHBOURHOOD};
use crate::graph::threads::compact;
use crate::{Edge, Error, Instance};

/// The work of handing an edge to the solver.
const EDGE_WORK: usize = 300;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Removal {
    /// All edges of each obstruction, which finds many disjoint ones.
    Whole,
    /// The edge that has been in the most obstructions, which keeps a large part.
    OneEdge,
}

pub(super) struct Pruned {
    pub(super) is_removed: Vec<bool>,
    /// How many obstructions share no edge. Each holds a crossing of its own in every order.
    pub(super) disjoint: u64,
}

/// What the kept edges of a part are.
enum Probe {
    Drawable,
    Obstruction(Vec<usize>),
    OutOfWork,
}

#[derive(Clone, Copy, Default)]
struct Blame {
    obstructions: u32,
    /// Whether one of those counts as disjoint.
    is_counted: bool,
}

struct Pruner<'a, 'p> {
    edges: &'a [Edge],
    removal: Removal,
    pruned: Pruned,
    blame: Vec<Blame>,
    solver: &'a mut Solver,
    budget: &'a mut Budget<'p>,
}

/// It may hand the solver each edge so many `times`. What is left has an order, unless that did not suffice.
pub(super) fn prune(
    vertex_count: usize,
    edges: &[Edge],
    removal: Removal,
    times: usize,
    solver: &mut Solver,
    budget: &mut Budget,
) -> Result<Pruned, Error> {
    let share = |edges: usize| EDGE_WORK as u64 * times as u64 * edges as u64;
    budget.allow(share(edges.len()), |budget| {
        let pruned = Pruned { is_removed: vec![false; edges.len()], disjoint: 0 };
        let blame = vec![Blame::default(); edges.len()];
        let mut pruner = Pruner { edges, removal, pruned, blame, solver, budget };
        let mut overruns = 0;
        let mut size = SMALLEST_NEIGHBOURHOOD;
        while size < vertex_count / 4 && pruner.budget.goes_on() {
            for neighbourhood in Neighbourhoods::new(vertex_count, edges, size) {
                let due = pruner.budget.spent() + share(neighbourhood.len());
                pruner.prune_part(&neighbourhood)?;
                overruns += usize::from(removal == Removal::OneEdge && pruner.budget.spent() > due);
                if overruns == MOST_OVERRUNS || !pruner.budget.goes_on() {
                    return Ok(pruner.pruned);
                }
            }
            size *= NEIGHBOURHOOD_GROWTH;
        }
        pruner.prune_part(&Vec::from_iter(0..edges.len()))?;
        Ok(pruner.pruned)
    })
}

impl Pruner<'_, '_> {
    fn prune_part(&mut self, part: &[usize]) -> Result<(), Error> {
        let mut guesses = Vec::new();
        while let Probe::Obstruction(obstruction) = self.probe(part)? {
            let is_disjoint = obstruction.iter().all(|&edge| !self.blame[edge].is_counted);
            self.pruned.disjoint += u64::from(is_disjoint);
            for &edge in &obstruction {
                self.blame[edge].obstructions += 1;
                self.blame[edge].is_counted |= is_disjoint;
                self.pruned.is_removed[edge] = self.removal == Removal::Whole;
            }
            if let Some(&worst) = obstruction.iter().max_by_key(|&&edge| self.blame[edge].obstructions) {
                self.pruned.is_removed[worst] = true;
                guesses.push(worst);
            }
        }
        // An early guess may have become needless.
        guesses.pop();
        if self.removal == Removal::OneEdge {
            for edge in guesses {
                self.pruned.is_removed[edge] = false;
                self.pruned.is_removed[edge] = !matches!(self.probe(part)?, Probe::Drawable);
            }
        }
        Ok(())
    }

    fn probe(&mut self, part: &[usize]) -> Result<Probe, Error> {
        if !self.budget.spend(EDGE_WORK * part.len()) {
            return Ok(Probe::OutOfWork);
        }
        let sorted = |&(u, v, page): &Edge| (u.min(v), u.max(v), page);
        let kept = part.iter().filter(|&&edge| !self.pruned.is_removed[edge]);
        let mut kept: Vec<(Edge, usize)> = kept.map(|&edge| (sorted(&self.edges[edge]), edge)).collect();
        compact(kept.iter_mut().flat_map(|((u, v, _), _)| [u, v]));
        let outcome = self.solver.solve(&Instance::from_edges(kept.iter().map(|&(edge, _)| edge))?)?;
        let Some(obstruction) = outcome.obstruction() else { return Ok(Probe::Drawable) };
        kept.sort_unstable();
        let own = |edge: &Edge| kept[kept.partition_point(|other| other.0 < sorted(edge))].1;
        Ok(Probe::Obstruction(obstruction.edges().iter().map(own).collect()))
    }
}
