//! A diagram of any graph. Python reads its coordinates from the JSON.

use p2be::diagram::Outcome;
use p2be_io::problems::{Diagram, Nested};
use p2be_io::{Classes, Names};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::problem::{Dump, Native};

impl Native for Diagram {
    fn options(keywords: &Bound<'_, PyAny>) -> PyResult<Classes> {
        Nested::options(keywords)
    }

    fn classes(&self) -> Vec<String> {
        self.graph().classes()
    }

    fn class_labels(&self) -> Vec<String> {
        self.graph().class_labels()
    }

    fn arrays(&self) -> Vec<Vec<u8>> {
        self.graph().arrays()
    }

    fn restore(names: Names, dump: &Dump, classes: Classes) -> PyResult<Self> {
        Nested::restore(names, dump, classes).map(Self::new)
    }

    fn fields<'py>(&self, py: Python<'py>, _: &Outcome) -> PyResult<Bound<'py, PyDict>> {
        Ok(PyDict::new(py))
    }
}
