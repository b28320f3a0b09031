//! Clustered planarity with any clusters. Python reads its evidence from the JSON.

use p2be::nested::{End, Instance};
use p2be_io::problems::{Nested, NestedAnswer};
use p2be_io::{Classes, Names};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::network::Dividing;
use crate::packed::{optional_numbers, packed, packed_optional, pairs};
use crate::problem::{Dump, Native};
use crate::wording::{damaged, from_core, from_io};

/// How many arrays its dump has. That of two clusters has two.
pub(crate) const ARRAYS: usize = 4;

impl Native for Nested {
    fn options(keywords: &Bound<'_, PyAny>) -> PyResult<Classes> {
        keywords.extract::<Dividing>()?.classes()
    }

    fn classes(&self) -> Vec<String> {
        (0..self.clusters().count() as u32).map(|cluster| self.clusters().id(cluster).to_owned()).collect()
    }

    fn class_labels(&self) -> Vec<String> {
        (0..self.clusters().count() as u32).map(|cluster| self.clusters().label(cluster).to_owned()).collect()
    }

    /// The parents, the homes, the edges and the looks. As ends, the clusters are numbered after the vertices.
    fn arrays(&self) -> Vec<Vec<u8>> {
        let instance = self.instance();
        let number = |end| match end {
            End::Vertex(vertex) => vertex,
            End::Cluster(cluster) => instance.vertex_count() as u32 + cluster,
        };
        let edges = packed(instance.edges().map(|(u, v)| (number(u), number(v))));
        vec![
            packed_optional(instance.parents()),
            packed_optional(instance.homes()),
            edges,
            self.saved_looks(),
        ]
    }

    fn restore(names: Names, dump: &Dump, _: Classes) -> PyResult<Self> {
        let [parents, homes, edges, looks] = &dump.arrays[..] else { return Err(damaged()) };
        let [parents, homes] = [parents, homes].map(|packed| optional_numbers(packed));
        let end =
            |number: u32| number.checked_sub(names.count() as u32).map_or(End::Vertex(number), End::Cluster);
        let instance =
            Instance::new(parents, homes, pairs(edges).map(|(u, v)| (end(u), end(v)))).map_err(from_core)?;
        let clusters = Names::new(&dump.classes).with_labels(&dump.class_labels);
        Self::new(instance, names, clusters).map_err(from_io)?.with_saved_looks(looks).ok_or_else(damaged)
    }

    fn fields<'py>(&self, py: Python<'py>, _: &NestedAnswer) -> PyResult<Bound<'py, PyDict>> {
        Ok(PyDict::new(py))
    }
}
