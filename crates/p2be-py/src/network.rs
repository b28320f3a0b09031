//! A graph with attributes, from a file or from Python's objects.

use std::collections::HashMap;
use std::path::PathBuf;

use p2be_io::{Classes, Names, Reader, ReadingOption};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::pybacked::{PyBackedBytes, PyBackedStr};

use crate::packed::{numbers, pairs};
use crate::wording::{from_io, keyword, worded};

/// The name of an attribute, its distinct values, and for each item the place of its value among those.
type Column = (String, Vec<String>, PyBackedBytes);

/// The values of each reading option that was given, by its name.
type Reading = HashMap<String, Vec<String>>;

#[pyfunction]
pub(crate) fn reading_options() -> Vec<&'static str> {
    ReadingOption::all().iter().map(|option| keyword(option.setting)).collect()
}

/// The columns of the ends in a table with these first rows, and any note on that.
#[pyfunction]
pub(crate) fn find_ends(
    reading: Reading,
    column: Option<&str>,
    header: Vec<String>,
    rows: Vec<Vec<String>>,
) -> PyResult<([usize; 2], Option<String>)> {
    let (ends, note) = reader(&reading)?.expect_column(column).find_ends(&header, &rows).map_err(from_io)?;
    Ok((ends, note.as_ref().map(worded)))
}

fn reader(reading: &Reading) -> PyResult<Reader> {
    let mut reader = Reader::new();
    for option in ReadingOption::all() {
        if let Some(values) = reading.get(keyword(option.setting)) {
            let values: Vec<&str> = values.iter().map(String::as_str).collect();
            reader = option.apply(reader, &values).map_err(from_io)?;
        }
    }
    Ok(reader)
}

/// `Dividing` in `_options.py`.
#[derive(FromPyObject)]
pub(crate) struct Dividing {
    by: Option<String>,
    further_by: Vec<String>,
    separator: Option<String>,
    values: Vec<String>,
    others: Option<String>,
    by_sign: bool,
    bipartite: bool,
}

impl Dividing {
    pub(crate) fn classes(self) -> PyResult<Classes> {
        let others =
            self.others.map(|others| others.parse::<p2be_io::Others>()).transpose().map_err(from_io)?;
        let levels = self.by.iter().chain(&self.further_by);
        Ok(levels
            .fold(Classes::new(), |classes, by| classes.then_by(by))
            .separator(self.separator.as_deref())
            .values(self.values)
            .others(others)
            .by_sign(self.by_sign)
            .bipartite(self.bipartite))
    }
}

/// It is used up when its classes are chosen.
#[pyclass(module = "p2be._native")]
pub(crate) struct Network(Option<p2be_io::Network>);

impl Network {
    pub(crate) fn take(&mut self) -> PyResult<p2be_io::Network> {
        self.0.take().ok_or_else(|| PyValueError::new_err("the network has been used"))
    }
}

#[pymethods]
impl Network {
    #[staticmethod]
    fn read(
        py: Python<'_>,
        path: PathBuf,
        reading: Reading,
        column: Option<&str>,
        threads: usize,
    ) -> PyResult<Self> {
        let reader = reader(&reading)?.expect_column(column).threads(threads);
        Ok(Self(Some(py.detach(|| reader.read_path(path)).map_err(from_io)?)))
    }

    #[staticmethod]
    fn build(
        py: Python<'_>,
        ids: Vec<PyBackedStr>,
        ends: &[u8],
        on_edges: Vec<Column>,
        on_vertices: Vec<Column>,
    ) -> PyResult<Self> {
        let network = py.detach(|| {
            let mut network = p2be_io::Network::new(Names::new(&ids), pairs(ends))?;
            for (name, values, codes) in &on_edges {
                network.add_edge_attribute(name, values, numbers(codes))?;
            }
            for (name, values, codes) in &on_vertices {
                network.add_vertex_attribute(name, values, numbers(codes))?;
            }
            Ok(network)
        });
        network.map(|network| Self(Some(network))).map_err(from_io)
    }

    fn ids(&self) -> Vec<&str> {
        let names = self.0.iter().map(p2be_io::Network::names);
        names.flat_map(|names| (0..names.count() as u32).map(|v| names.id(v))).collect()
    }

    fn set_directed(&mut self) {
        self.0.iter_mut().for_each(|network| network.set_directed(true));
    }

    fn keep_together(&mut self, levels: Dividing) -> PyResult<()> {
        let levels = levels.classes()?;
        self.0.iter_mut().for_each(|network| network.keep_together(levels.clone()));
        Ok(())
    }

    fn set_scales(&mut self, color_by: Option<&str>, width_by: Option<&str>) {
        if let Some(network) = &mut self.0 {
            network.color_by(color_by);
            network.width_by(width_by);
        }
    }

    fn set_clusters(
        &mut self,
        clusters: Vec<(String, Option<usize>)>,
        members: Vec<(String, usize)>,
    ) -> PyResult<()> {
        let mut network = self.take()?;
        network.set_clusters(&clusters, &members).map_err(from_io)?;
        self.0 = Some(network);
        Ok(())
    }

    fn add_vertex_table(
        &mut self,
        py: Python<'_>,
        table: &[u8],
        file: &str,
        reading: Reading,
        column: Option<&str>,
    ) -> PyResult<()> {
        let reader = reader(&reading)?.expect_column(column);
        let mut network = self.take()?;
        py.detach(|| reader.add_vertex_table(&mut network, table, file)).map_err(from_io)?;
        self.0 = Some(network);
        Ok(())
    }
}
