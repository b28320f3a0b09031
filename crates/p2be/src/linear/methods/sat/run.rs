//! One formula in the solver, which can be paused and go on.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use batsat::{Callbacks, Lit, Solver, SolverInterface, SolverOpts, Theory, TheoryArg, lbool};

use super::breaking::{Breaks, normalized};
use super::encode;
use super::formula::{Formula, Sink};
use super::transitive::Transitivity;
use crate::budget::Budget;
use crate::linear::methods::greedy;
use crate::linear::problem::outcome::Finding;
use crate::linear::{Arrangement, Instance, Obstruction, Pages, Reason};
use crate::sat::literal::{Literal, to_lit};

/// The work of adding a clause, of a literal that is set, and of a round of propagation.
const CLAUSE_WORK: u64 = 150;
const LITERAL_WORK: usize = 150;
const ROUND_WORK: usize = 1000;

/// The solver sets its limit on learnt clauses anew each time that it goes on, so that must not be small.
const LEARNT_CLAUSES: i32 = 10_000;

/// Up to so many vertices, transitivity is given as clauses, from which the solver learns shorter ones.
const FEW_VERTICES: usize = 48;

/// Larger formulas are not built. This one has about 1,100 edges.
const MOST_CLAUSES: u64 = 7_000_000;

/// The work of building the formula, if it is not too large.
pub(super) fn building_work(instance: &Instance, pages: Pages) -> Option<u64> {
    Some(encode::size(instance, pages)).filter(|&size| size <= MOST_CLAUSES).map(|size| size * CLAUSE_WORK)
}

/// Tells the solver to pause.
struct Brake(Arc<AtomicBool>);

impl Callbacks for Brake {
    fn stop(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

struct Loading<'a, 'b> {
    solver: Solver<Brake>,
    lits: Vec<Lit>,
    budget: &'a mut Budget<'b>,
}

impl Sink for Loading<'_, '_> {
    fn clause(&mut self, literals: &[Literal]) {
        self.lits.clear();
        for &literal in literals {
            self.solver.var_of_int(literal.unsigned_abs() - 1);
            self.lits.push(to_lit(literal));
        }
        self.solver.add_clause_reuse(&mut self.lits);
        self.budget.spend(CLAUSE_WORK as usize);
    }

    fn goes_on(&mut self) -> bool {
        !self.budget.is_over()
    }
}

/// The order's propagator. Since the solver calls it at every decision, it also keeps the budget.
struct Budgeted<'a, 'b> {
    order: &'a mut Transitivity,
    budget: &'a mut Budget<'b>,
    brake: Arc<AtomicBool>,
}

impl Theory for Budgeted<'_, '_> {
    fn partial_check(&mut self, solver: &mut TheoryArg) {
        let literals = self.order.propagate(solver);
        self.brake.store(!self.budget.spend(ROUND_WORK + LITERAL_WORK * literals), Ordering::Relaxed);
    }

    fn final_check(&mut self, solver: &mut TheoryArg) {
        self.order.propagate(solver);
    }

    fn create_level(&mut self) {
        self.order.push_level();
    }

    fn pop_levels(&mut self, count: usize) {
        self.order.pop_levels(count);
    }

    fn n_levels(&self) -> usize {
        self.order.level_count()
    }

    fn explain_propagation(&mut self, lit: Lit) -> &[Lit] {
        self.order.explain(lit)
    }
}

/// How an instance is encoded.
#[derive(Clone, Copy, Debug)]
pub(in crate::linear) struct Style {
    pub(in crate::linear) breaks: Breaks,
    pub(in crate::linear) has_propagator: bool,
}

impl Style {
    pub(in crate::linear) fn for_size(vertex_count: usize) -> Self {
        Self { breaks: Breaks::ALL, has_propagator: vertex_count > FEW_VERTICES }
    }
}

/// What a formula lets its questions give up.
#[derive(Clone, Copy)]
enum Slack {
    None,
    Edges,
    /// Fewer than so many.
    Conflicts(usize),
}

pub(in crate::linear) struct Run<'a> {
    formula: Formula<'a, Solver<Brake>>,
    order: Transitivity,
    /// For each number of conflicts that can be asked for, the literal that there are more.
    more_than: Vec<Literal>,
}

impl<'a> Run<'a> {
    /// Asks about the pages of `hint`. It ignores the allowance of work, but gives up when the time is over.
    pub(in crate::linear) fn new(
        instance: &'a Instance,
        hint: Arrangement,
        style: Style,
        budget: &mut Budget,
    ) -> Option<Self> {
        Self::build(instance, hint, style, Slack::None, budget)
    }

    /// A run that can [leave edges out](Self::try_edges), if none is pinned, named or directed. What it learns from
    /// one set of edges serves the next.
    pub(in crate::linear) fn with_selectors(instance: &'a Instance, budget: &mut Budget) -> Option<Self> {
        let pages = instance.rules.given_pages()?;
        let is_free =
            instance.edges.iter().all(|edge| edge.pin.is_none()) && instance.named_edges().is_empty();
        building_work(instance, pages).filter(|_| is_free && !instance.rules.is_directed)?;
        // Twins are twins no longer when one loses an edge.
        let style = Style {
            breaks: Breaks { twins: false, ..Breaks::ALL },
            ..Style::for_size(instance.vertex_count)
        };
        Self::build(instance, greedy::arrangements(instance).pop()?.on(pages), style, Slack::Edges, budget)
    }

    /// A run that can [allow conflicts](Self::try_conflicts), fewer than `count`.
    pub(super) fn with_conflicts(
        instance: &'a Instance,
        hint: Arrangement,
        count: usize,
        budget: &mut Budget,
    ) -> Option<Self> {
        Self::build(instance, hint, Style::for_size(instance.vertex_count), Slack::Conflicts(count), budget)
    }

    /// A "yes" here is an arrangement with at most so many.
    pub(super) fn try_conflicts(&mut self, conflicts: usize, budget: &mut Budget) -> Option<Finding> {
        let is_possible = self.solve(&[to_lit(-self.more_than[conflicts])], budget)?;
        Some(if is_possible {
            Finding::Yes(self.model())
        } else {
            Finding::No(Obstruction::new(Reason::Search, []))
        })
    }

    fn solve(&mut self, assumed: &[Lit], budget: &mut Budget) -> Option<bool> {
        let solver = &mut self.formula.sink;
        let brake = Arc::clone(&solver.cb().0);
        brake.store(false, Ordering::Relaxed);
        let answer =
            solver.solve_limited_th(&mut Budgeted { order: &mut self.order, budget, brake }, assumed);
        (answer != lbool::UNDEF).then_some(answer == lbool::TRUE)
    }

    fn model(&self) -> Arrangement {
        self.formula.decode(|literal| self.formula.sink.value_lit(to_lit(literal)) == lbool::TRUE)
    }

    fn build(
        instance: &'a Instance,
        hint: Arrangement,
        style: Style,
        slack: Slack,
        budget: &mut Budget,
    ) -> Option<Self> {
        let options = SolverOpts { min_learnts_lim: LEARNT_CLAUSES, ..SolverOpts::default() };
        let loading =
            Loading { solver: Solver::new(options, Brake(Arc::default())), lits: Vec::new(), budget };
        let mut formula = Formula::new(instance, normalized(instance, hint), loading);
        match slack {
            Slack::None => {}
            Slack::Edges => {
                formula.selectors = instance.edges.iter().map(|_| formula.variable(false)).collect()
            }
            Slack::Conflicts(_) => formula.relaxations = Some(Vec::new()),
        }
        let has_propagator = style.has_propagator && instance.rules.spine.is_none();
        if !encode::encode(&mut formula, style.breaks)
            || !has_propagator && !encode::transitivity(&mut formula)
        {
            return None;
        }
        let more_than = match slack {
            Slack::Conflicts(count) => encode::count_relaxations(&mut formula, count),
            _ => Vec::new(),
        };
        let mut formula = formula.with_sink(|loading| loading.solver);
        formula.sink.var_of_int(formula.variable_count as u32 - 1);
        Some(Self {
            formula,
            more_than,
            order: Transitivity::new(if has_propagator { instance.vertex_count } else { 0 }),
        })
    }

    pub(in crate::linear) fn go_on(&mut self, budget: &mut Budget) -> Option<Finding> {
        self.try_edges(0..self.formula.instance.edges.len(), budget)
    }

    /// Decides these edges alone. In a "yes", the others may have no page.
    pub(in crate::linear) fn try_edges(
        &mut self,
        edges: impl Iterator<Item = usize> + Clone,
        budget: &mut Budget,
    ) -> Option<Finding> {
        let selector = |run: &Self, edge: usize| run.formula.selectors.get(edge).copied().map(to_lit);
        let assumed: Vec<Lit> = edges.clone().filter_map(|edge| selector(self, edge)).collect();
        if self.solve(&assumed, budget)? {
            return Some(Finding::Yes(self.model()));
        }
        let is_blamed = |&edge: &usize| {
            selector(self, edge).is_none_or(|lit| self.formula.sink.unsat_core_contains_var(lit.var()))
        };
        Some(Finding::No(Obstruction::new(Reason::Search, edges.filter(is_blamed))))
    }
}
