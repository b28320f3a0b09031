//! Book embedding on two given pages.

use p2be::{Generator, Instance, Page};
use p2be_io::problems::BookAnswer;
use p2be_io::{Book, Classes, Names};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::extras::Extras;
use crate::network::Dividing;
use crate::packed::{packed, pairs};
use crate::problem::{Dump, Native, ObstructionFields};
use crate::wording::{from_core, from_io};

/// An edge with its page as 1 or 2.
type Edge = (u32, u32, usize);

fn numbered((u, v, page): p2be::Edge) -> Edge {
    (u, v, page.index() + 1)
}

#[pyfunction]
pub(crate) fn generate(py: Python<'_>, n: usize, m: usize, seed: u64, shuffle: bool) -> PyResult<Vec<Edge>> {
    let edges = py.detach(|| Generator::new().seed(seed).shuffle(shuffle).edges(n, m));
    Ok(edges.map_err(from_core)?.into_iter().map(numbered).collect())
}

#[derive(IntoPyObject)]
struct Fields<'a> {
    order: Option<&'a [u32]>,
    obstruction: Option<ObstructionFields<Edge>>,
    best: Option<BestFields<'a>>,
}

#[derive(IntoPyObject)]
struct BestFields<'a> {
    order: &'a [u32],
    crossings: u64,
    lower_bound: u64,
}

impl Native for Book {
    fn options(keywords: &Bound<'_, PyAny>) -> PyResult<Classes> {
        keywords.extract::<Dividing>()?.classes()
    }

    fn classes(&self) -> Vec<String> {
        self.pages().map(str::to_owned).into()
    }

    /// The edges of each page.
    fn arrays(&self) -> Vec<Vec<u8>> {
        let on = |page| self.instance().edges().filter(move |edge| edge.2 == page).map(|(u, v, _)| (u, v));
        Page::BOTH.map(|page| packed(on(page))).into()
    }

    fn extras(&self) -> Extras {
        Extras::of(self.grouping(), self.scales())
    }

    fn restore(names: Names, dump: &Dump, _: Classes) -> PyResult<Self> {
        let (pages, ends) = dump.pairs()?;
        let on = |page: Page| pairs(ends[page.index()]).map(move |(u, v)| (u, v, page));
        let instance =
            Instance::new(names.count(), Page::BOTH.into_iter().flat_map(on)).map_err(from_core)?;
        let book = Self::new(instance, names, pages).map_err(from_io)?.with_scales(dump.extras.scales()?);
        book.with_groups(dump.extras.grouping()?).map_err(from_io)
    }

    fn fields<'py>(&self, py: Python<'py>, answer: &BookAnswer) -> PyResult<Bound<'py, PyDict>> {
        let fields = Fields {
            order: answer.order.as_deref(),
            obstruction: answer.obstruction.as_ref().map(|found| ObstructionFields::of(found, numbered)),
            best: answer.best.as_ref().map(|best| BestFields {
                order: &best.order,
                crossings: best.crossings,
                lower_bound: best.lower_bound,
            }),
        };
        fields.into_pyobject(py)
    }
}
