//! An answer to any problem. It stays here, and Python's results are views of it.

use std::sync::Arc;
use std::time::Duration;

use p2be::Stats;
use p2be_draw::{Options, Searches};
use p2be_io::problems::Extras;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::picture::{Picture, Style};
use crate::problem::Native;
use crate::solving::interruptible;
use crate::wording::from_draw;

/// What a run adds to its JSON, or leaves out.
#[derive(Default)]
pub(crate) struct Record {
    /// With the time of reading.
    pub(crate) stats: Option<(Stats, Duration)>,
    pub(crate) lacks_evidence: bool,
}

/// Where an answer came from.
pub(crate) enum Origin {
    Run(Record),
    /// This JSON.
    Pickle(String),
}

#[pyclass(module = "p2be._native", frozen)]
pub(crate) struct Answer {
    solved: Box<dyn AnySolved>,
    origin: Origin,
}

impl Answer {
    pub(crate) fn new<P: Native>(problem: Arc<P>, answer: P::Answer, origin: Origin) -> Self {
        Self { solved: Box::new(Solved { problem, answer }), origin }
    }
}

fn options(obstruction_only: bool) -> Options {
    let mut options = Options::default();
    options.obstruction_only = obstruction_only;
    options
}

#[pymethods]
impl Answer {
    fn decision(&self) -> Option<bool> {
        self.solved.decision()
    }

    fn fields<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        self.solved.fields(py)
    }

    fn json(&self, py: Python<'_>) -> PyResult<String> {
        let record = match &self.origin {
            Origin::Pickle(json) => return Ok(json.clone()),
            Origin::Run(record) => record,
        };
        let stats = record.stats.as_ref().map(|(stats, reading)| (stats, *reading));
        let json =
            py.detach(|| self.solved.json(Extras::default().stats(stats).evidence(!record.lacks_evidence)))?;
        Ok(String::from_utf8_lossy(json.trim_ascii_end()).into_owned())
    }

    /// The answer as this release writes it, even if it was pickled by an earlier one.
    fn current_json(&self, py: Python<'_>) -> PyResult<String> {
        Ok(String::from_utf8_lossy(&py.detach(|| self.solved.json(Extras::default()))?).into_owned())
    }

    /// The answer with all that its picture needs.
    fn completed(&self, py: Python<'_>, obstruction_only: bool) -> PyResult<Self> {
        self.solved.completed(py, options(obstruction_only))
    }

    fn picture(&self, py: Python<'_>, obstruction_only: bool, style: Style) -> PyResult<Picture> {
        let mut options = options(obstruction_only);
        options.view = style.view.as_deref().map(str::parse).transpose().map_err(from_draw)?;
        options.plain = style.plain;
        options.no_legend = !style.legend;
        let picture = py.detach(|| self.solved.draw(options)).map_err(from_draw)?;
        picture
            .map(|picture| Picture(picture.titled(style.title.as_deref())))
            .ok_or_else(|| PyValueError::new_err("no order and pages that obey the rules were found"))
    }
}

struct Solved<P: Native> {
    problem: Arc<P>,
    answer: P::Answer,
}

/// A [`Solved`] of any problem.
trait AnySolved: Send + Sync {
    fn decision(&self) -> Option<bool>;
    fn fields<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>>;
    fn json(&self, extras: Extras) -> std::io::Result<Vec<u8>>;
    fn completed(&self, py: Python<'_>, options: Options) -> PyResult<Answer>;
    fn draw(&self, options: Options) -> Result<Option<p2be_draw::Picture>, p2be_draw::Error>;
}

impl<P: Native> AnySolved for Solved<P> {
    fn decision(&self) -> Option<bool> {
        P::decision(&self.answer)
    }

    fn fields<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        self.problem.fields(py, &self.answer)
    }

    fn json(&self, extras: Extras) -> std::io::Result<Vec<u8>> {
        let mut json = Vec::new();
        self.problem.write_json(&self.answer, extras, &mut json)?;
        Ok(json)
    }

    fn completed(&self, py: Python<'_>, options: Options) -> PyResult<Answer> {
        let mut answer = self.answer.clone();
        interruptible(py, |observer| {
            self.problem.complete(&mut answer, options, &Searches::default(), observer)
        })?;
        Ok(Answer::new(Arc::clone(&self.problem), answer, Origin::Run(Record::default())))
    }

    fn draw(&self, options: Options) -> Result<Option<p2be_draw::Picture>, p2be_draw::Error> {
        self.problem.draw(&self.answer, options)
    }
}
