//! An instance of two-cluster planarity.

use p2be::cluster::{Cluster, Embedding, Instance};
use p2be_io::Names;
use p2be_io::problems::Problem;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::picture::Picture;
use crate::{Solving, Stats, from_core, from_io, packed, pairs, stats, texts, verdict};

type Pairs = Vec<(u32, u32)>;
type Points = Vec<(i64, i64)>;

/// The positions of the vertices, and each edge with its points.
type Layout = (Points, Vec<(u32, u32, Points)>);

/// The rotations, boundary and layout; or the obstruction's kind, reason and edges.
type Answer = (Option<(Vec<Vec<u32>>, Pairs, Option<Layout>)>, Option<(&'static str, String, Pairs)>, Stats);

fn convert<A: Copy, B: From<A>>(points: &[A]) -> Vec<B> {
    points.iter().map(|&point| point.into()).collect()
}

#[pyclass(module = "p2be._native", frozen)]
pub(crate) struct Clustered(pub(crate) p2be_io::Clustered);

#[pymethods]
impl Clustered {
    /// The inverse of `names`, `classes` and `dump`.
    #[staticmethod]
    fn load(
        names: (Vec<String>, Vec<String>),
        clusters: [String; 2],
        data: [PyBackedBytes; 2],
    ) -> PyResult<Self> {
        let sides = data[0].iter().map(|&side| Cluster::BOTH[usize::from(side == 2)]);
        let (instance, names) = (
            Instance::new(sides, pairs(&data[1])).map_err(from_core)?,
            Names::new(names.0).with_labels(names.1),
        );
        p2be_io::Clustered::new(instance, names, [&clusters[0], &clusters[1]]).map(Self).map_err(from_io)
    }

    /// The cluster of each vertex as the byte 1 or 2, and the edges.
    fn dump(&self) -> (Vec<u8>, Vec<u8>) {
        let instance = self.0.instance();
        (
            instance.clusters().iter().map(|cluster| cluster.index() as u8 + 1).collect(),
            packed(instance.edges()),
        )
    }

    fn names(&self) -> (Vec<&str>, Vec<&str>) {
        texts(self.0.names())
    }

    fn classes(&self) -> (&str, &str) {
        self.0.clusters().into()
    }

    fn notes(&self) -> Vec<String> {
        self.0.note_messages().iter().map(crate::wording::worded).collect()
    }

    fn solve(&self, py: Python<'_>, options: Solving, layout: bool) -> PyResult<Answer> {
        py.detach(|| {
            let mut solver = options.solver()?.layout(layout);
            let outcome = solver.solve_clusters(self.0.instance()).map_err(from_core)?;
            let embedding = |embedding: &Embedding| {
                let rotations =
                    (0..self.0.names().count() as u32).map(|v| embedding.rotation(v).to_vec()).collect();
                let layout = embedding.layout().map(|layout| {
                    (
                        convert(layout.positions()),
                        layout.edges().map(|(u, v, points)| (u, v, convert(points))).collect(),
                    )
                });
                (rotations, embedding.boundary().to_vec(), layout)
            };
            let obstruction = outcome
                .obstruction()
                .map(|found| (found.reason().kind(), self.0.explain(found), found.edges().to_vec()));
            Ok((outcome.embedding().map(embedding), obstruction, stats(&solver)))
        })
    }

    fn verify(&self, py: Python<'_>, saved: &[u8]) -> PyResult<(bool, String)> {
        verdict(py, saved, |saved| self.0.verify(saved))
    }

    /// Without a layout, the obstruction.
    fn picture(&self, py: Python<'_>, layout: Option<Layout>, obstruction: Pairs) -> PyResult<Picture> {
        Picture::make(py, || {
            let Some((positions, edges)) = layout else {
                return p2be_draw::Picture::of_cluster_obstruction(&self.0, &obstruction);
            };
            let edges: Vec<_> = edges.iter().map(|(u, v, points)| (*u, *v, convert(points))).collect();
            p2be_draw::Picture::of_layout(
                &self.0,
                &convert(&positions),
                edges.iter().map(|(u, v, points)| (*u, *v, &points[..])),
            )
        })
    }
}
