//! A finished picture.

use std::path::PathBuf;

use p2be_draw::Error;
use pyo3::prelude::*;

use crate::wording::from_draw;

#[pyclass(module = "p2be._native", frozen)]
pub(crate) struct Picture(p2be_draw::Picture);

impl Picture {
    pub(crate) fn make(
        py: Python<'_>,
        draw: impl FnOnce() -> Result<p2be_draw::Picture, Error> + Send,
    ) -> PyResult<Self> {
        py.detach(draw).map(Self).map_err(from_draw)
    }
}

#[pymethods]
impl Picture {
    fn svg(&self) -> String {
        self.0.svg()
    }

    fn save(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        py.detach(|| self.0.save(path)).map_err(from_draw)
    }
}
