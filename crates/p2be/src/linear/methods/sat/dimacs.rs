//! The formula for another solver, and the way back from its model.

use std::io::Write;

use super::breaking::{Breaks, normalized};
use super::encode;
use super::formula::{Formula, Sink};
use crate::linear::{Arrangement, Instance, Pages};
use crate::sat::literal::Literal;

/// About 2 GB of text.
const MOST_CLAUSES: u64 = 100_000_000;

/// Why there is no [`Cnf`] for an instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CnfError {
    /// The fewest pages are asked for.
    #[error("a formula needs a given number of pages")]
    FewestPages,
    /// There would be more than 10^8 clauses.
    #[error("the formula would have more than the limit of {MOST_CLAUSES} clauses")]
    TooLarge,
}

/// A formula that is satisfiable just when an instance has a layout. Its symmetries are broken.
#[derive(Clone, Copy, Debug)]
pub struct Cnf<'a> {
    instance: &'a Instance,
    pages: Pages,
}

/// Passes clauses on until one is declined.
struct Taker<F> {
    take: F,
    is_open: bool,
}

impl<F: FnMut(&[Literal]) -> bool> Sink for Taker<F> {
    fn clause(&mut self, literals: &[Literal]) {
        self.is_open = self.is_open && (self.take)(literals);
    }

    fn goes_on(&mut self) -> bool {
        self.is_open
    }
}

impl<'a> Cnf<'a> {
    /// The same instance always gets the same formula.
    ///
    /// # Errors
    ///
    /// If its pages are not given, or it is too large.
    pub fn of(instance: &'a Instance) -> Result<Self, CnfError> {
        let pages = instance.rules.given_pages().ok_or(CnfError::FewestPages)?;
        let n = if instance.rules.spine.is_some() { 0 } else { instance.vertex_count as u64 };
        if encode::size(instance, pages).saturating_add(n.saturating_pow(3) / 3) > MOST_CLAUSES {
            return Err(CnfError::TooLarge);
        }
        Ok(Self { instance, pages })
    }

    /// The hint has no edge on any page, so that a variable of a page is true if the edge is on it.
    fn variables<S: Sink>(&self, sink: S) -> Formula<'a, S> {
        let instance = self.instance;
        let order =
            instance.rules.spine.clone().unwrap_or_else(|| (0..instance.vertex_count as u32).collect());
        let hint = Arrangement { pages: self.pages, order, page_of: vec![u32::MAX; instance.edges.len()] };
        Formula::new(instance, normalized(instance, hint), sink)
    }

    /// Passes on the clauses for as long as `take` accepts them. Returns the number of variables.
    fn clauses(&self, take: impl FnMut(&[Literal]) -> bool) -> Literal {
        let mut formula = self.variables(Taker { take, is_open: true });
        let _ = encode::encode(&mut formula, Breaks::ALL) && encode::transitivity(&mut formula);
        formula.variable_count
    }

    /// Writes it as DIMACS, in many small pieces: give it a buffered writer.
    ///
    /// # Errors
    ///
    /// Those of the writer.
    pub fn write(&self, mut out: impl Write) -> std::io::Result<()> {
        let mut count = 0_u64;
        let variables = self.clauses(|_| {
            count += 1;
            true
        });
        let Pages { stacks, queues } = self.pages;
        writeln!(out, "c a linear layout on {stacks} stacks and {queues} queues, from p2be")?;
        writeln!(out, "p cnf {variables} {count}")?;
        let mut written = Ok(());
        self.clauses(|clause| {
            written = clause
                .iter()
                .try_for_each(|literal| write!(out, "{literal} "))
                .and_then(|()| writeln!(out, "0"));
            written.is_ok()
        });
        written
    }

    /// What a model stands for, given which variables from 1 are true. It is a layout only if the model is one
    /// of this formula, so [check](crate::linear::check_arrangement) it.
    pub fn decode(&self, is_true: impl Fn(u32) -> bool) -> Arrangement {
        let formula = self.variables(Taker { take: |_: &[Literal]| true, is_open: true });
        formula.decode(|literal| (literal.abs() > 1 && is_true(literal.unsigned_abs())) == (literal > 0))
    }
}
