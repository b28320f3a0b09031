//! A finished picture.

use std::path::PathBuf;

use p2be_draw::Error;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

#[pyclass(module = "p2be._native", frozen)]
pub(crate) struct Picture(p2be_draw::Picture);

fn raised(error: Error) -> PyErr {
    match &error {
        Error::Write { source, .. } => std::io::Error::new(source.kind(), error.to_string()).into(),
        Error::Internal(_) => PyRuntimeError::new_err(error.to_string()),
        _ => crate::bad_value(error),
    }
}

impl Picture {
    pub(crate) fn make(
        py: Python<'_>,
        draw: impl FnOnce() -> Result<p2be_draw::Picture, Error> + Send,
    ) -> PyResult<Self> {
        py.detach(draw).map(Self).map_err(raised)
    }
}

#[pymethods]
impl Picture {
    fn svg(&self) -> String {
        self.0.svg()
    }

    fn save(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        py.detach(|| self.0.save(path)).map_err(raised)
    }
}
