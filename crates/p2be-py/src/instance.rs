//! An instance of any problem. [`Instance::make`] is the one place that tells the problems apart.

use std::sync::Arc;
use std::time::Duration;

use p2be_io::problems::Kind;
use p2be_io::{Book, Classes, Clustered, Error, Message, Names, Verdict};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::answer::{Answer, Origin};
use crate::network::{Dividing, Network};
use crate::problem::{Dump, Native};
use crate::solving::{Keywords, interruptible};
use crate::wording::{from_io, worded};

/// A result that is to be verified.
#[pyclass(module = "p2be._native", frozen)]
pub(crate) struct Saved(p2be_io::Saved);

#[pymethods]
impl Saved {
    #[staticmethod]
    fn read(py: Python<'_>, text: &[u8]) -> PyResult<Self> {
        py.detach(|| p2be_io::Saved::read(text)).map(Self).map_err(from_io)
    }

    fn problem(&self) -> &'static str {
        self.0.kind().name()
    }
}

#[pyclass(module = "p2be._native", frozen)]
pub(crate) struct Instance(Box<dyn AnyProblem>);

enum Source {
    Network(Box<p2be_io::Network>, Classes),
    Pickle(Names, Dump),
}

impl Instance {
    fn make(py: Python<'_>, problem: &str, source: Source) -> PyResult<Self> {
        py.detach(|| match Kind::named(problem) {
            Some(Kind::Book) => Self::of::<Book>(source),
            Some(Kind::Cluster) => Self::of::<Clustered>(source),
            _ => Err(PyValueError::new_err(format!("there is no problem {problem:?}"))),
        })
    }

    fn of<P: Native>(source: Source) -> PyResult<Self> {
        let problem = match source {
            Source::Network(network, classes) => P::load(*network, &classes).map_err(from_io)?,
            Source::Pickle(names, dump) => P::restore(names, &dump)?,
        };
        Ok(Self(Box::new(Arc::new(problem))))
    }
}

#[pymethods]
impl Instance {
    /// Uses up the network.
    #[staticmethod]
    fn load(py: Python<'_>, problem: &str, network: &mut Network, dividing: Dividing) -> PyResult<Self> {
        Self::make(py, problem, Source::Network(Box::new(network.take()?), dividing.classes()?))
    }

    /// The inverse of `ids`, `labels` and `dump`.
    #[staticmethod]
    fn restore(
        py: Python<'_>,
        problem: &str,
        ids: Vec<String>,
        labels: Vec<String>,
        dump: Dump,
    ) -> PyResult<Self> {
        Self::make(py, problem, Source::Pickle(Names::new(ids).with_labels(labels), dump))
    }

    fn ids(&self) -> Vec<&str> {
        let names = self.0.names();
        (0..names.count() as u32).map(|v| names.id(v)).collect()
    }

    fn labels(&self) -> Vec<&str> {
        let names = self.0.names();
        (0..names.count() as u32).map(|v| names.label(v)).collect()
    }

    fn classes(&self) -> Vec<String> {
        self.0.classes()
    }

    fn dump(&self) -> Dump {
        Dump { classes: self.0.classes(), arrays: self.0.arrays() }
    }

    fn notes(&self) -> Vec<String> {
        self.0.notes().iter().map(worded).collect()
    }

    /// `reading` is the time that went into making the instance.
    fn solve(&self, py: Python<'_>, keywords: Keywords, reading: f64) -> PyResult<Answer> {
        self.0.solve(py, &keywords, Duration::try_from_secs_f64(reading).unwrap_or_default())
    }

    /// The inverse of `Answer.json`.
    fn answer(&self, py: Python<'_>, json: String) -> PyResult<Answer> {
        py.detach(|| self.0.answer(json)).map_err(from_io)
    }

    /// Whether the result is valid, and why.
    fn check(&self, py: Python<'_>, saved: &Saved) -> PyResult<(bool, String)> {
        let verdict = py.detach(|| self.0.check(&saved.0)).map_err(from_io)?;
        Ok((verdict.is_valid(), verdict.reason().to_owned()))
    }
}

/// A [`Native`] of any problem.
trait AnyProblem: Send + Sync {
    fn names(&self) -> &Names;
    fn classes(&self) -> Vec<String>;
    fn arrays(&self) -> Vec<Vec<u8>>;
    fn notes(&self) -> &[Message];
    fn solve(&self, py: Python<'_>, keywords: &Keywords, reading: Duration) -> PyResult<Answer>;
    fn answer(&self, json: String) -> Result<Answer, Error>;
    fn check(&self, saved: &p2be_io::Saved) -> Result<Verdict, Error>;
}

impl<P: Native> AnyProblem for Arc<P> {
    fn names(&self) -> &Names {
        P::names(self)
    }

    fn classes(&self) -> Vec<String> {
        P::classes(self)
    }

    fn arrays(&self) -> Vec<Vec<u8>> {
        P::arrays(self)
    }

    fn notes(&self) -> &[Message] {
        self.note_messages()
    }

    fn solve(&self, py: Python<'_>, keywords: &Keywords, reading: Duration) -> PyResult<Answer> {
        let mut solving = keywords.solving()?;
        let answer = interruptible(py, |observer| P::solve(self, &mut solving, observer))?;
        let stats = keywords.stats.then(|| (solving.stats().clone(), reading));
        Ok(Answer::new(Self::clone(self), answer, Origin::Run(stats)))
    }

    fn answer(&self, json: String) -> Result<Answer, Error> {
        let answer = self.read_json(&p2be_io::Saved::read(json.as_bytes())?)?;
        Ok(Answer::new(Self::clone(self), answer, Origin::Pickle(json)))
    }

    fn check(&self, saved: &p2be_io::Saved) -> Result<Verdict, Error> {
        P::check(self, saved)
    }
}
