//! A finished picture.

use std::path::PathBuf;

use pyo3::prelude::*;

use crate::wording::from_draw;

/// How a picture looks.
#[derive(FromPyObject)]
pub(crate) struct Style {
    pub(crate) view: Option<String>,
    pub(crate) plain: bool,
    pub(crate) title: Option<String>,
    pub(crate) legend: bool,
}

#[pyclass(module = "p2be._native", frozen)]
pub(crate) struct Picture(pub(crate) p2be_draw::Picture);

#[pymethods]
impl Picture {
    fn svg(&self, py: Python<'_>) -> String {
        py.detach(|| self.0.svg())
    }

    fn html(&self, py: Python<'_>) -> String {
        py.detach(|| self.0.html())
    }

    fn save(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        py.detach(|| self.0.save(path)).map_err(from_draw)
    }
}
