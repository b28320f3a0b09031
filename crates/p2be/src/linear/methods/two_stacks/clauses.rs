//! A small formula in the SAT solver. Constants are folded away as clauses are added.

use std::cell::Cell;

use batsat::{Callbacks, Lit, Solver, SolverInterface, SolverOpts, lbool};

use crate::budget::Budget;
use crate::sat::literal::{FALSE, Literal, TRUE, constant, to_lit};

/// The work of adding a clause, and of a decision with all that follows from it.
const CLAUSE_WORK: usize = 80;
const DECISION_WORK: usize = 1000;

/// The solver restarts to let the budget be kept, after so many decisions beyond two for each variable.
const BURST: usize = 20_000;

/// The solver sets its limit on learnt clauses anew each time that it goes on, so that must not be small.
const LEARNT_CLAUSES: i32 = 10_000;

/// How many more decisions the solver may take.
struct Countdown(Cell<usize>);

impl Callbacks for Countdown {
    fn stop(&self) -> bool {
        self.0.set(self.0.get().saturating_sub(1));
        self.0.get() == 0
    }
}

pub(super) struct Clauses {
    solver: Solver<Countdown>,
    lits: Vec<Lit>,
    /// The work that the budget has not been told of.
    work: usize,
}

impl Clauses {
    pub(super) fn new() -> Self {
        let options = SolverOpts { min_learnts_lim: LEARNT_CLAUSES, ..SolverOpts::default() };
        let mut solver = Solver::new(options, Countdown(Cell::new(0)));
        solver.new_var_default();
        solver.add_clause_reuse(&mut vec![to_lit(TRUE)]);
        Self { solver, lits: Vec::new(), work: 0 }
    }

    /// A new variable, as a literal for which the solver tries this value first.
    pub(super) fn variable(&mut self, hint: bool) -> Literal {
        let variable = self.solver.new_var_default().idx() as Literal + 1;
        if hint { -variable } else { variable }
    }

    /// A new variable that the solver never decides. Once all others have values, no clause may need it to have one
    /// that they do not imply.
    pub(super) fn consequence(&mut self) -> Literal {
        self.solver.new_var(lbool::UNDEF, false).idx() as Literal + 1
    }

    #[inline]
    pub(super) fn add(&mut self, literals: &[Literal]) {
        if literals.contains(&TRUE) {
            return;
        }
        self.lits.clear();
        self.lits
            .extend(literals.iter().filter(|&&literal| literal != FALSE).map(|&literal| to_lit(literal)));
        self.solver.add_clause_reuse(&mut self.lits);
        self.work += CLAUSE_WORK;
    }

    /// A literal that is true if `old` is, or if both of `new` are.
    pub(super) fn or_both(&mut self, old: Literal, new: [Literal; 2]) -> Literal {
        match (old, new) {
            (TRUE, _) | (_, [FALSE, _] | [_, FALSE]) => old,
            (_, [TRUE, TRUE]) => TRUE,
            (FALSE, [TRUE, only] | [only, TRUE]) => only,
            _ => {
                let either = self.consequence();
                self.add(&[-old, either]);
                self.add(&[-new[0], -new[1], either]);
                either
            }
        }
    }

    /// Literals that are true if at least 1, 2, … `N` of these are.
    pub(super) fn at_least<const N: usize>(
        &mut self,
        literals: impl Iterator<Item = Literal>,
    ) -> [Literal; N] {
        let mut counts = [FALSE; N];
        for literal in literals {
            for count in (0..N).rev() {
                let one_fewer = if count == 0 { TRUE } else { counts[count - 1] };
                counts[count] = self.or_both(counts[count], [one_fewer, literal]);
            }
        }
        counts
    }

    /// Tells the budget of the work so far. Returns whether there is time left, whatever the allowance of work.
    pub(super) fn keep(&mut self, budget: &mut Budget) -> bool {
        budget.spend(std::mem::take(&mut self.work));
        !budget.is_over()
    }

    /// Whether there is a model, unless the budget says to pause first.
    pub(super) fn solve(&mut self, budget: &mut Budget) -> Option<bool> {
        self.keep(budget);
        while budget.goes_on() {
            let burst = BURST + 2 * self.solver.num_vars() as usize;
            self.solver.cb().0.set(burst);
            let answer = self.solver.solve_limited(&[]);
            budget.spend(DECISION_WORK * (burst - self.solver.cb().0.get()));
            if answer != lbool::UNDEF {
                return Some(answer == lbool::TRUE);
            }
        }
        None
    }

    /// The constant that a literal is in the last model.
    #[inline]
    pub(super) fn value(&self, literal: Literal) -> Literal {
        constant(self.solver.value_lit(to_lit(literal)) == lbool::TRUE)
    }
}
