//! An instance of any problem. [`Instance::make`] is the one place that tells the problems apart.

use std::any::Any;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use p2be::linear::{DEFAULT_TIME_LIMIT, Outcome};
use p2be_io::problems::{Clustering, Diagram, Kind, Linear, Nested, Observer};
use p2be_io::{Book, Clustered, Error, Message, Names, Verdict};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::answer::{Answer, Origin, Record};
use crate::nested;
use crate::network::Network;
use crate::problem::{Dump, Native};
use crate::solving::{Keywords, duration, interruptible, until_signal};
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

    /// The stacks and the queues of a result of embed. None stands for the fewest.
    fn page_counts(&self) -> PyResult<[Option<u32>; 2]> {
        Ok(self.0.page_counts().map_err(from_io)?.map(p2be::linear::Count::given))
    }
}

#[pyclass(module = "p2be._native", frozen)]
pub(crate) struct Instance(Box<dyn AnyProblem>);

enum Source {
    Network(Box<p2be_io::Network>),
    Pickle(Box<Names>, Dump),
}

impl Instance {
    fn make(problem: &str, source: Source, keywords: &Bound<'_, PyAny>) -> PyResult<Self> {
        match Kind::named(problem) {
            Some(Kind::Book) => Self::of::<Book>(source, keywords),
            Some(Kind::Cluster) => match source {
                Source::Network(network) => Self::of_clusters(*network, keywords),
                Source::Pickle(_, ref dump) if dump.arrays.len() == nested::ARRAYS => {
                    Self::of::<Nested>(source, keywords)
                }
                Source::Pickle(..) => Self::of::<Clustered>(source, keywords),
            },
            Some(Kind::Linear) => Self::of::<Linear>(source, keywords),
            Some(Kind::Diagram) => Self::of::<Diagram>(source, keywords),
            _ => Err(PyValueError::new_err(format!("there is no problem {problem:?}"))),
        }
    }

    fn of<P: Native>(source: Source, keywords: &Bound<'_, PyAny>) -> PyResult<Self> {
        let options = if keywords.is_none() { P::Options::default() } else { P::options(keywords)? };
        let problem = keywords.py().detach(|| match source {
            Source::Network(network) => P::load(*network, &{ options }).map_err(from_io),
            Source::Pickle(names, dump) => P::restore(*names, &dump, options),
        });
        Ok(Self(Box::new(Arc::new(problem?))))
    }

    fn of_clusters(network: p2be_io::Network, keywords: &Bound<'_, PyAny>) -> PyResult<Self> {
        let classes = Clustered::options(keywords)?;
        Ok(match keywords.py().detach(|| network.into_clustering(&classes)).map_err(from_io)? {
            Clustering::Two(graph) => Self(Box::new(Arc::new(graph))),
            Clustering::Nested(graph) => Self(Box::new(Arc::new(graph))),
        })
    }

    fn linear(&self) -> PyResult<&Arc<Linear>> {
        (&*self.0 as &dyn Any)
            .downcast_ref()
            .ok_or_else(|| PyValueError::new_err("only embed has formulas and proofs"))
    }
}

#[pymethods]
impl Instance {
    /// Uses up the network.
    #[staticmethod]
    fn load(problem: &str, network: &mut Network, keywords: &Bound<'_, PyAny>) -> PyResult<Self> {
        Self::make(problem, Source::Network(Box::new(network.take()?)), keywords)
    }

    /// The inverse of `ids`, `labels` and `dump`. A linear layout needs its `rules` again.
    #[staticmethod]
    fn restore(
        problem: &str,
        ids: Vec<String>,
        labels: Vec<String>,
        dump: Dump,
        rules: &Bound<'_, PyAny>,
    ) -> PyResult<Self> {
        Self::make(problem, Source::Pickle(Box::new(Names::new(ids).with_labels(labels)), dump), rules)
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
        self.0.dump()
    }

    fn notes(&self) -> Vec<String> {
        self.0.notes().iter().map(worded).collect()
    }

    /// `reading` is the time that went into making the instance. The exception of a signal gets the best so far
    /// as its `result`.
    fn solve(&self, py: Python<'_>, keywords: Keywords, reading: f64) -> PyResult<Answer> {
        self.0.solve(py, &keywords, Duration::try_from_secs_f64(reading).unwrap_or_default())
    }

    /// The inverse of `Answer.json`.
    fn answer(&self, py: Python<'_>, json: String) -> PyResult<Answer> {
        py.detach(|| self.0.answer(json)).map_err(from_io)
    }

    /// Whether the result is valid, unless that is undecided; and why.
    fn check(
        &self,
        py: Python<'_>,
        saved: &Saved,
        time_limit: Option<f64>,
        proof: Option<PathBuf>,
    ) -> PyResult<(Option<bool>, String)> {
        let limit = time_limit.map_or(proof.is_none().then_some(DEFAULT_TIME_LIMIT), duration);
        let verdict = match proof {
            Some(stem) => {
                let linear = self.linear()?;
                interruptible(py, |observer| linear.check_with_proof(&saved.0, stem, limit, observer))?
            }
            None => interruptible(py, |observer| self.0.check(&saved.0, limit, observer))?,
        };
        Ok(((!verdict.is_undecided()).then_some(verdict.is_valid()), verdict.reason().to_owned()))
    }

    /// Its answer is undecided.
    fn save_cnf(&self, py: Python<'_>, path: PathBuf) -> PyResult<Answer> {
        let linear = self.linear()?;
        py.detach(|| linear.save_cnf(path)).map_err(from_io)?;
        Ok(Answer::new(Arc::clone(linear), Outcome::default(), Origin::Run(Record::default())))
    }

    fn read_model(&self, py: Python<'_>, model: &[u8], proof: Option<PathBuf>) -> PyResult<Answer> {
        let linear = self.linear()?;
        let outcome =
            interruptible(py, |observer| linear.read_model_or_proof(model, proof.as_deref(), observer))?;
        Ok(Answer::new(Arc::clone(linear), outcome, Origin::Run(Record::default())))
    }
}

/// A [`Native`] of any problem.
trait AnyProblem: Any + Send + Sync {
    fn names(&self) -> &Names;
    fn classes(&self) -> Vec<String>;
    fn dump(&self) -> Dump;
    fn notes(&self) -> &[Message];
    fn solve(&self, py: Python<'_>, keywords: &Keywords, reading: Duration) -> PyResult<Answer>;
    fn answer(&self, json: String) -> Result<Answer, Error>;
    fn check(
        &self,
        saved: &p2be_io::Saved,
        limit: Option<Duration>,
        observer: &mut Observer,
    ) -> Result<Verdict, Error>;
}

impl<P: Native> AnyProblem for Arc<P> {
    fn names(&self) -> &Names {
        P::names(self)
    }

    fn classes(&self) -> Vec<String> {
        P::classes(self)
    }

    fn dump(&self) -> Dump {
        Dump {
            classes: P::classes(self),
            class_labels: self.class_labels(),
            arrays: self.arrays(),
            extras: self.extras(),
        }
    }

    fn notes(&self) -> &[Message] {
        self.note_messages()
    }

    fn solve(&self, py: Python<'_>, keywords: &Keywords, reading: Duration) -> PyResult<Answer> {
        let mut solving = keywords.solving(P::KIND)?;
        let (answer, signal) = until_signal(py, |observer| P::solve(self, &mut solving, observer));
        let stats = keywords.stats.then(|| (solving.stats().clone(), reading));
        let record = Record { stats, lacks_evidence: !keywords.explain };
        let answer = Answer::new(Self::clone(self), answer?, Origin::Run(record));
        match signal {
            Some(signal) => signal.value(py).setattr("result", answer).and(Err(signal)),
            None => Ok(answer),
        }
    }

    fn answer(&self, json: String) -> Result<Answer, Error> {
        let answer = self.read_json(&p2be_io::Saved::read(json.as_bytes())?)?;
        Ok(Answer::new(Self::clone(self), answer, Origin::Pickle(json)))
    }

    fn check(
        &self,
        saved: &p2be_io::Saved,
        limit: Option<Duration>,
        observer: &mut Observer,
    ) -> Result<Verdict, Error> {
        self.check_within(saved, limit, observer)
    }
}
