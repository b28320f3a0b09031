//! An instance of book embedding.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use p2be::{Instance, Minimizer, Page};
use p2be_io::Names;
use p2be_io::problems::Problem;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::picture::Picture;
use crate::{
    Edge, Solving, Stats, from_core, from_io, numbered, packed, pairs, stats, texts, verdict, with_pages,
};

/// The order; or the obstruction's kind, reason and edges.
type Answer = (Option<Vec<u32>>, Option<(&'static str, String, Vec<Edge>)>, Stats);

#[pyclass(module = "p2be._native", frozen)]
pub(crate) struct Book(pub(crate) p2be_io::Book);

#[pymethods]
impl Book {
    /// The inverse of `names`, `classes` and `dump`.
    #[staticmethod]
    fn load(
        names: (Vec<String>, Vec<String>),
        pages: [String; 2],
        ends: [PyBackedBytes; 2],
    ) -> PyResult<Self> {
        let edges = Page::BOTH
            .into_iter()
            .zip(&ends)
            .flat_map(|(page, ends)| pairs(ends).map(move |(u, v)| (u, v, page)));
        let instance = Instance::new(names.0.len(), edges).map_err(from_core)?;
        p2be_io::Book::new(instance, Names::new(names.0).with_labels(names.1), [&pages[0], &pages[1]])
            .map(Self)
            .map_err(from_io)
    }

    fn dump(&self) -> (Vec<u8>, Vec<u8>) {
        Page::BOTH
            .map(|page| {
                packed(self.0.instance().edges().filter(|edge| edge.2 == page).map(|(u, v, _)| (u, v)))
            })
            .into()
    }

    fn names(&self) -> (Vec<&str>, Vec<&str>) {
        texts(self.0.names())
    }

    fn classes(&self) -> (&str, &str) {
        self.0.pages().into()
    }

    fn notes(&self) -> Vec<String> {
        self.0.note_messages().iter().map(crate::wording::worded).collect()
    }

    fn solve(&self, py: Python<'_>, options: Solving) -> PyResult<Answer> {
        py.detach(|| {
            let mut solver = options.solver()?;
            let outcome = solver.solve(self.0.instance()).map_err(from_core)?;
            let obstruction = outcome.obstruction().map(|found| {
                (
                    found.reason().kind(),
                    self.0.explain(found),
                    found.edges().iter().copied().map(numbered).collect(),
                )
            });
            Ok((outcome.order().map(<[u32]>::to_vec), obstruction, stats(&solver)))
        })
    }

    /// Takes the interpreter's lock now and then, only to let it handle signals.
    fn minimize(&self, py: Python<'_>, effort: Option<u64>, seed: u64) -> PyResult<(Vec<u32>, u64, u64)> {
        let (mut signals, mut checked) = (Ok(()), Instant::now());
        let best = py.detach(|| {
            Minimizer::new().effort(effort).seed(seed).run_with(self.0.instance(), |_| {
                if checked.elapsed() > Duration::from_millis(100) {
                    (signals, checked) = (Python::attach(|py| py.check_signals()), Instant::now());
                }
                if signals.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            })
        });
        signals
            .and(best.map_err(from_core))
            .map(|best| (best.order().to_vec(), best.crossings(), best.lower_bound()))
    }

    fn verify(&self, py: Python<'_>, saved: &[u8]) -> PyResult<(bool, String)> {
        verdict(py, saved, |saved| self.0.verify(saved))
    }

    /// Without an order, the obstruction alone.
    fn picture(&self, py: Python<'_>, order: Option<Vec<u32>>, obstruction: Vec<Edge>) -> PyResult<Picture> {
        let obstruction = with_pages(obstruction);
        Picture::make(py, || match order {
            Some(order) => p2be_draw::Picture::of_order(&self.0, &order, &obstruction),
            None => p2be_draw::Picture::of_obstruction(&self.0, &obstruction),
        })
    }
}
