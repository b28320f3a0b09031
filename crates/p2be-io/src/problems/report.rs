//! JSON for an outcome that came straight from a solver of [`p2be`].

use std::io::{Result, Write};
use std::time::Duration;

use p2be::{BestOrder, Outcome, Stats, cluster};

use super::{Book, BookAnswer, ClusterAnswer, Clustered, Extras, Problem};

/// An answer together with the names that it is to be written in.
///
/// ```
/// use p2be_io::{Classes, Reader};
///
/// let book = Reader::new().read("a b red".as_bytes())?.into_book(&Classes::new())?;
/// let mut json = Vec::new();
/// book.report(&p2be::solve(book.instance())?).write_json(&mut json)?;
/// assert!(json.starts_with(br#"{"embeddable": true, "vertices": 2, "pages": ["red", "blue"], "order": ["#));
/// # Ok::<(), p2be_io::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Report<'a> {
    solved: Solved<'a>,
    best: Option<&'a BestOrder>,
    extras: Extras<'a>,
}

#[derive(Clone, Copy, Debug)]
enum Solved<'a> {
    Book(&'a Book, &'a Outcome),
    Clusters(&'a Clustered, &'a cluster::Outcome),
}

impl Book {
    /// Prepares to write `outcome`, which must be that of this book's instance.
    pub fn report<'a>(&'a self, outcome: &'a Outcome) -> Report<'a> {
        Report { solved: Solved::Book(self, outcome), best: None, extras: Extras::default() }
    }
}

impl Clustered {
    /// Prepares to write `outcome`, which must be that of this graph's instance.
    pub fn report<'a>(&'a self, outcome: &'a cluster::Outcome) -> Report<'a> {
        Report { solved: Solved::Clusters(self, outcome), best: None, extras: Extras::default() }
    }
}

impl<'a> Report<'a> {
    /// Adds the result of a search for the fewest crossings.
    #[must_use]
    pub fn best(self, best: impl Into<Option<&'a BestOrder>>) -> Self {
        Self { best: best.into(), ..self }
    }

    /// Adds the solver's sizes and times, and the time that reading took.
    #[must_use]
    pub fn stats(self, stats: impl Into<Option<(&'a Stats, Duration)>>) -> Self {
        Self { extras: self.extras.stats(stats), ..self }
    }

    /// Writes one line of JSON, in many small pieces: give it a buffered writer.
    ///
    /// # Errors
    ///
    /// Those of the writer.
    pub fn write_json(&self, out: impl Write) -> Result<()> {
        match self.solved {
            Solved::Book(book, outcome) => {
                book.write_json(&BookAnswer::of(book, outcome, self.best), self.extras, out)
            }
            Solved::Clusters(graph, outcome) => {
                graph.write_json(&ClusterAnswer::of(graph, outcome), self.extras, out)
            }
        }
    }
}
