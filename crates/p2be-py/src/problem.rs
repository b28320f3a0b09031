//! What Python needs of a problem, beyond its common interface.

use p2be_draw::Draw;
use p2be_io::Names;
use p2be_io::problems::Obstruction;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::extras::Extras;
use crate::wording::damaged;

/// An instance as a pickle holds it, beside the names of its vertices.
#[derive(FromPyObject, IntoPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Dump {
    /// The names of the pages or clusters.
    pub(crate) classes: Vec<String>,
    /// The titles of any clusters.
    #[pyo3(default)]
    pub(crate) class_labels: Vec<String>,
    pub(crate) arrays: Vec<Vec<u8>>,
    #[pyo3(default)]
    pub(crate) extras: Extras,
}

impl Dump {
    pub(crate) fn two_arrays(&self) -> PyResult<[&[u8]; 2]> {
        let [first, second] = &self.arrays[..] else { return Err(damaged()) };
        Ok([first, second])
    }

    /// The two classes and the two arrays of a problem that has just those.
    pub(crate) fn pairs(&self) -> PyResult<([&str; 2], [&[u8]; 2])> {
        let [first, second] = &self.classes[..] else { return Err(damaged()) };
        Ok(([first, second], self.two_arrays()?))
    }
}

pub(crate) trait Native: Draw<Options: Default + Send> {
    /// From their form in Python.
    fn options(keywords: &Bound<'_, PyAny>) -> PyResult<Self::Options>;

    /// The names of the pages or clusters.
    fn classes(&self) -> Vec<String>;

    fn class_labels(&self) -> Vec<String> {
        Vec::new()
    }

    fn extras(&self) -> Extras {
        Extras::default()
    }

    /// The instance but for its names.
    fn arrays(&self) -> Vec<Vec<u8>>;

    fn restore(names: Names, dump: &Dump, options: Self::Options) -> PyResult<Self>;

    /// The evidence, under its names in JSON.
    fn fields<'py>(&self, py: Python<'py>, answer: &Self::Answer) -> PyResult<Bound<'py, PyDict>>;
}

#[derive(IntoPyObject)]
pub(crate) struct ObstructionFields<E> {
    kind: String,
    reason: String,
    edges: Vec<E>,
    groups: Option<Vec<u32>>,
}

impl<E> ObstructionFields<E> {
    pub(crate) fn of<F: Copy>(found: &Obstruction<F>, edge: fn(F) -> E) -> Self {
        let edges = found.edges.iter().copied().map(edge).collect();
        Self { kind: found.kind.clone(), reason: found.reason.clone(), edges, groups: found.groups.clone() }
    }
}
