//! One formula: some edges are free, and all others keep their colours or stay without any.

use super::bundle::add_bundle;
use super::colouring::Colouring;
use super::encode::{Encoder, SCAN_WORK};
use super::extent::Extent;
use super::faces::add_inner_faces;
use super::splitters::Regions;
use super::strand::Strand;
use crate::Page;
use crate::budget::Budget;
use crate::graph::EdgeId;
use crate::graph::triconnectivity::Target;
use crate::random::Random;
use crate::sat::Solver;
use crate::sat::literal::{FALSE, TRUE, constant};

/// The work for an edge of the window: to open and close it, and to look for splitters once.
const EDGE_WORK: usize = 1500;
const CHECK_WORK: usize = 50;

/// While it is open, its edges have variables for strands, and count as walls of both colours.
pub(super) struct Window {
    /// Each edge with the strand that it had.
    former: Vec<(EdgeId, Option<Strand>)>,
    clauses: Solver,
    regions: Regions,
    /// How many edges were looked at to build it.
    pub(super) scanned: usize,
}

impl Window {
    /// It ignores the allowance of work. If the time is over it gives up, and leaves the colouring of no use.
    pub(super) fn open(
        colouring: &mut Colouring,
        edges: Vec<EdgeId>,
        random: &mut Random,
        budget: &mut Budget,
    ) -> Option<Self> {
        let mut clauses = Solver::new();
        let mut former = Vec::new();
        for &edge in &edges {
            let strand = free_strand(colouring, edge, &mut clauses, random);
            former.push((edge, colouring.strands[edge]));
            colouring.set(edge, Some(strand.map(|_| TRUE)));
            colouring.strands[edge] = Some(strand);
            budget.spend(EDGE_WORK);
            clauses.charge(budget).then_some(())?;
        }
        let Colouring { skeletons, strands, walls, .. } = colouring;
        let extent = Extent::of(skeletons, edges);
        let mut encoder = Encoder { skeletons, strands, clauses: &mut clauses, scanned: 0 };
        for &edge in extent.edges.iter().filter(|&&edge| skeletons.twin(edge) > Some(edge)) {
            encoder.twins(strands[edge]?, encoder.twin_strand(edge)?);
        }
        for &vertex in &extent.vertices {
            encoder.rotation(vertex);
            encoder.clauses.charge(budget).then_some(())?;
        }
        for &node in &extent.bundles {
            add_bundle(&mut encoder, node);
            encoder.clauses.charge(budget).then_some(())?;
        }
        for page in Page::BOTH {
            add_inner_faces(&mut encoder, &extent.faces, &walls[page.index()], page);
        }
        let scanned = encoder.scanned;
        budget.spend(SCAN_WORK * scanned);
        Some(Self { former, clauses, regions: Regions::of(skeletons, strands, walls, &extent), scanned })
    }

    pub(super) fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> {
        self.former.iter().map(|&(edge, _)| edge)
    }

    /// Whether its edges can be coloured, unless the budget says to pause first.
    pub(super) fn solve(&mut self, budget: &mut Budget) -> Option<bool> {
        while self.clauses.solve(budget)? {
            budget.spend(CHECK_WORK * self.regions.size());
            let splitters = Page::BOTH.map(|page| self.regions.splitters(&self.clauses, page)).concat();
            if splitters.is_empty() {
                return Some(true);
            }
            for clause in splitters {
                self.clauses.add(&clause);
            }
        }
        Some(false)
    }

    /// Gives its edges the colours that were found.
    pub(super) fn commit(self, colouring: &mut Colouring) {
        for edge in self.edges() {
            let strand = colouring.strands[edge].map(|free| free.map(|literal| self.clauses.value(literal)));
            colouring.set(edge, strand);
        }
    }

    /// Puts back what its edges had.
    pub(super) fn cancel(self, colouring: &mut Colouring) {
        for (edge, strand) in self.former {
            colouring.set(edge, strand);
        }
    }
}

/// The solver tries the former colours first, or else random ones.
fn free_strand(colouring: &Colouring, edge: EdgeId, clauses: &mut Solver, random: &mut Random) -> Strand {
    let hint = colouring.strands[edge].unwrap_or_else(|| {
        let plain = Strand::real(constant(random.below(2) == 0));
        match colouring.skeletons.tree.targets[edge] {
            Target::Real(_) => plain,
            Target::Child(_) => Strand { walls: [FALSE; 2], ..plain },
            Target::Parent(_) => Strand { ends: [[TRUE, FALSE]; 2], walls: [TRUE; 2] },
        }
    });
    match colouring.real(edge).map(|real| colouring.pins[real]) {
        Some(Some(pin)) => Strand::real(constant(pin == Page::Blue)),
        Some(None) => Strand::real(clauses.variable(hint.ends[0][0] == TRUE)),
        None => hint.map(|former| clauses.variable(former == TRUE)),
    }
}
