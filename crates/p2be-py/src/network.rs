//! A graph with attributes, from a file or from Python's objects.

use std::path::PathBuf;

use p2be_io::{Classes, Names, Reader};
use pyo3::prelude::*;
use pyo3::pybacked::{PyBackedBytes, PyBackedStr};

use crate::book::Book;
use crate::clustered::Clustered;
use crate::{from_io, numbers, pairs};

/// The name of an attribute, its distinct values, and for each item the place of its value among those.
type Column = (String, Vec<String>, PyBackedBytes);

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Reading {
    format: Option<String>,
    encoding: Option<String>,
    delimiter: Option<char>,
    header: Option<bool>,
    ends: Option<[String; 2]>,
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Dividing {
    by: Option<String>,
    values: Vec<String>,
    others: Option<String>,
    by_sign: bool,
    bipartite: bool,
}

impl Dividing {
    fn classes(self) -> PyResult<Classes> {
        let others =
            self.others.map(|others| others.parse::<p2be_io::Others>()).transpose().map_err(from_io)?;
        Ok(Classes::new()
            .by(self.by.as_deref())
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
    fn take(&mut self) -> PyResult<p2be_io::Network> {
        self.0.take().ok_or_else(|| pyo3::exceptions::PyValueError::new_err("the network has been used"))
    }
}

#[pymethods]
impl Network {
    #[staticmethod]
    fn read(
        py: Python<'_>,
        path: PathBuf,
        options: Reading,
        column: Option<&str>,
        threads: usize,
    ) -> PyResult<Self> {
        let reader = Reader::new()
            .format(options.format.map(|name| name.parse::<p2be_io::Format>()).transpose().map_err(from_io)?)
            .encoding(options.encoding.as_deref())
            .delimiter(options.delimiter)
            .header(options.header)
            .ends(options.ends.as_ref().map(|ends| ends.each_ref().map(String::as_str)))
            .expect_column(column)
            .threads(threads);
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

    fn add_vertex_table(
        &mut self,
        py: Python<'_>,
        table: &[u8],
        file: &str,
        encoding: Option<&str>,
        column: Option<&str>,
    ) -> PyResult<()> {
        let (mut network, reader) = (self.take()?, Reader::new().encoding(encoding).expect_column(column));
        py.detach(|| reader.add_vertex_table(&mut network, table, file)).map_err(from_io)?;
        self.0 = Some(network);
        Ok(())
    }

    fn book(&mut self, py: Python<'_>, options: Dividing) -> PyResult<Book> {
        let (network, classes) = (self.take()?, options.classes()?);
        py.detach(|| network.into_book(&classes)).map(Book).map_err(from_io)
    }

    fn clustered(&mut self, py: Python<'_>, options: Dividing) -> PyResult<Clustered> {
        let (network, classes) = (self.take()?, options.classes()?);
        py.detach(|| network.into_clustered(&classes)).map(Clustered).map_err(from_io)
    }
}
