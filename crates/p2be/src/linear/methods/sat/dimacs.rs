//! The formula for another solver, and the way back from its model.

use std::io::Write;

use super::breaking::Breaks;
use super::encode;
use super::formula::{Formula, Sink, blank_hint};
use super::legend::{Legend, Placement, write_clause, write_preamble};
use crate::Vertex;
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
struct Taker<'a> {
    take: &'a mut dyn FnMut(&[Literal]) -> bool,
    is_open: bool,
}

impl Sink for Taker<'_> {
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

    /// Passes on the clauses for as long as `take` accepts them. Returns the number of variables, and their legend.
    fn clauses(&self, take: &mut dyn FnMut(&[Literal]) -> bool) -> (Literal, Box<Legend>) {
        let mut formula =
            Formula::with_legend(self.instance, self.pages, false, Taker { take, is_open: true });
        let _ = encode::encode(&mut formula, Breaks::ALL) && encode::transitivity(&mut formula);
        (formula.variable_count, formula.legend.unwrap_or_default())
    }

    /// Writes it as DIMACS, in many small pieces: give it a buffered writer. Its comments say what each variable means,
    /// and call the vertices by their numbers.
    ///
    /// # Errors
    ///
    /// Those of the writer.
    pub fn write(&self, out: impl Write) -> std::io::Result<()> {
        self.write_named(out, |vertex| vertex.to_string())
    }

    /// The same, with a `name` of one line for each vertex.
    ///
    /// # Errors
    ///
    /// Those of the writer.
    pub fn write_named(&self, mut out: impl Write, name: impl Fn(Vertex) -> String) -> std::io::Result<()> {
        let mut count = 0_u64;
        let (variables, legend) = self.clauses(&mut |_| {
            count += 1;
            true
        });
        write_preamble(&mut out)?;
        legend.write(&mut out, (0..self.instance.vertex_count as Vertex).map(name), Placement::default())?;
        writeln!(out, "p cnf {variables} {count}")?;
        let mut written = Ok(());
        self.clauses(&mut |clause| {
            written = write_clause(&mut out, clause.iter().copied());
            written.is_ok()
        });
        written
    }

    /// What a model stands for, given which variables from 1 are true. It is a layout only if the model is one
    /// of this formula, so [check](crate::linear::check_arrangement) it.
    pub fn decode(&self, is_true: impl Fn(u32) -> bool) -> Arrangement {
        let sink = Taker { take: &mut |_| true, is_open: true };
        let formula = Formula::new(self.instance, blank_hint(self.instance, self.pages), sink);
        formula.decode(|literal| (literal.abs() > 1 && is_true(literal.unsigned_abs())) == (literal > 0))
    }
}
