//! Deciding the instances of one chunk.

use std::ops::ControlFlow;

use p2be::Solver;
use p2be_draw::{Draw, Options, Searches};
use p2be_io::batch::{Chunk, Entry, LineParser, Record};
use p2be_io::problems::{Extras, Nested, Problem, Solving};
use p2be_io::{Book, Clustered, Error};

use super::counts::Counts;
use super::row::{Keep, Row};
use crate::failure::Failure;
use crate::options::Drawing;

/// What is printed for each instance that is kept.
#[derive(Clone, Copy)]
pub(super) enum Listing {
    Nothing,
    Json(Extras<'static>),
    Csv,
    Input,
}

/// Why the work stopped.
pub(super) enum Stop {
    /// At the last record that was counted.
    Input(Error),
    Picture(Failure),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Input(error)
    }
}

/// What came of some records.
#[derive(Default)]
pub(super) struct Results {
    pub(super) counts: Counts,
    /// What the output must begin with, if this is its first part.
    pub(super) header: &'static [u8],
    pub(super) output: Vec<u8>,
    /// The indices of the instances of which no picture could be made.
    pub(super) undrawn: Vec<u64>,
    pub(super) stop: Option<Stop>,
}

pub(super) struct Worker {
    pub(super) parser: LineParser,
    pub(super) solving: Solving,
    /// For books of which only the answer is wanted.
    pub(super) decider: Solver,
    pub(super) keep: Option<Keep>,
    pub(super) listing: Listing,
    pub(super) drawing: Option<(Drawing, Options, Searches)>,
}

/// A record, with the index of its instance.
#[derive(Clone, Copy)]
struct Numbered<'a> {
    record: Record<'a>,
    index: u64,
}

impl Worker {
    /// So many instances came `before` the chunk.
    pub(super) fn work(&mut self, chunk: &Chunk, before: u64) -> Results {
        let mut results = Results::default();
        for record in chunk.records() {
            results.counts.records += 1;
            if let Err(stop) =
                self.decide(Numbered { record, index: before + results.counts.total + 1 }, &mut results)
            {
                results.stop = Some(stop);
                break;
            }
        }
        results
    }

    fn decide(&mut self, at: Numbered, results: &mut Results) -> Result<(), Stop> {
        let of_book = |book: &Book, decision| {
            Row::new(book.instance().vertex_count(), book.instance().edge_count(), decision)
        };
        match &self.parser.parse_record(at.record)? {
            Some(Entry::Book(book))
                if !matches!(self.listing, Listing::Json(_)) && self.drawing.is_none() =>
            {
                let is_embeddable = self.decider.is_embeddable(book.instance()).map_err(Error::from)?;
                self.report(&of_book(book, Some(is_embeddable)), at, results);
                Ok(())
            }
            Some(Entry::Book(book)) => {
                self.solve(book, at, results, |answer| of_book(book, Book::decision(answer)))
            }
            Some(Entry::Clustered(graph)) => self.solve(graph, at, results, |answer| {
                Row::new(graph.names().count(), graph.instance().edge_count(), Clustered::decision(answer))
            }),
            Some(Entry::Nested(graph)) => self.solve(&**graph, at, results, |answer| {
                Row::new(graph.names().count(), graph.instance().edge_count(), Nested::decision(answer))
            }),
            Some(Entry::Linear(graph)) => {
                self.solve(&**graph, at, results, |answer| Row::of_layout(graph, answer))
            }
            Some(_) => {
                Err(Error::from(p2be::Error::Internal("an unknown kind of instance".to_owned())).into())
            }
            None => Ok(()),
        }
    }

    fn solve<P: Draw>(
        &mut self,
        problem: &P,
        at: Numbered,
        results: &mut Results,
        row: impl FnOnce(&P::Answer) -> Row,
    ) -> Result<(), Stop> {
        let answer = problem.solve(&mut self.solving, &mut |_| ControlFlow::Continue(()))?;
        if !self.report(&row(&answer), at, results) {
            return Ok(());
        }
        if let Listing::Json(extras) = self.listing {
            problem.write_json(&answer, extras.index(at.index), &mut results.output).map_err(Error::from)?;
        }
        if let Some((drawing, options, searches)) = &self.drawing {
            let own = drawing.for_index(at.index).map_err(Stop::Picture)?;
            if !own.complete_and_save(problem, answer, *options, searches).map_err(Stop::Picture)? {
                results.undrawn.push(at.index);
            }
        }
        Ok(())
    }

    /// Returns whether the instance is kept.
    #[inline]
    fn report(&self, row: &Row, Numbered { record, index }: Numbered, results: &mut Results) -> bool {
        results.counts.count(row);
        let is_kept = self.keep.is_none_or(|keep| keep.takes(row));
        match self.listing {
            Listing::Csv if is_kept => {
                row.write(index, record.line().unwrap_or_default(), &mut results.output)
            }
            Listing::Input if is_kept => {
                results.header = record.header();
                record.echo(&mut results.output);
            }
            _ => {}
        }
        is_kept
    }
}
