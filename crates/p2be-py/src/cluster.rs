//! Clustered planarity with two clusters.

use p2be::cluster::{Cluster, Instance, Point};
use p2be_io::problems::{ClusterAnswer, Drawing};
use p2be_io::{Classes, Clustered, Names};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::network::Dividing;
use crate::packed::{packed, pairs};
use crate::problem::{Dump, Native, ObstructionFields};
use crate::wording::{from_core, from_io};

type Points = Vec<(i64, i64)>;

#[derive(IntoPyObject)]
struct Fields<'a> {
    rotation: Option<Vec<&'a [u32]>>,
    boundary: Option<Vec<(u32, u32)>>,
    layout: Option<LayoutFields>,
    obstruction: Option<ObstructionFields<(u32, u32)>>,
}

#[derive(IntoPyObject)]
struct LayoutFields {
    vertices: Points,
    edges: Vec<LineFields>,
}

#[derive(IntoPyObject)]
struct LineFields {
    ends: (u32, u32),
    points: Points,
}

impl From<&Drawing> for LayoutFields {
    fn from(layout: &Drawing) -> Self {
        let tuples = |points: &[Point]| points.iter().map(|&point| point.into()).collect();
        let edges =
            layout.lines.iter().map(|line| LineFields { ends: line.ends, points: tuples(&line.points) });
        Self { vertices: tuples(&layout.positions), edges: edges.collect() }
    }
}

impl Native for Clustered {
    fn options(keywords: &Bound<'_, PyAny>) -> PyResult<Classes> {
        keywords.extract::<Dividing>()?.classes()
    }

    fn classes(&self) -> Vec<String> {
        self.clusters().map(str::to_owned).into()
    }

    /// The cluster of each vertex as the byte 1 or 2, and the edges.
    fn arrays(&self) -> Vec<Vec<u8>> {
        let sides = self.instance().clusters().iter().map(|cluster| cluster.index() as u8 + 1);
        vec![sides.collect(), packed(self.instance().edges())]
    }

    fn restore(names: Names, dump: &Dump, _: Classes) -> PyResult<Self> {
        let (clusters, [sides, ends]) = dump.pairs()?;
        let sides = sides.iter().map(|&side| Cluster::BOTH[usize::from(side == 2)]);
        Self::new(Instance::new(sides, pairs(ends)).map_err(from_core)?, names, clusters).map_err(from_io)
    }

    fn fields<'py>(&self, py: Python<'py>, answer: &ClusterAnswer) -> PyResult<Bound<'py, PyDict>> {
        let embedding = answer.embedding.as_ref();
        let vertices = 0..self.names().count() as u32;
        let fields = Fields {
            rotation: embedding.map(|embedding| vertices.map(|v| embedding.rotation(v)).collect()),
            boundary: embedding.map(|embedding| embedding.boundary.clone()),
            layout: embedding.and_then(|embedding| embedding.layout.as_ref()).map(LayoutFields::from),
            obstruction: answer.obstruction.as_ref().map(|found| ObstructionFields::of(found, |edge| edge)),
        };
        fields.into_pyobject(py)
    }
}
