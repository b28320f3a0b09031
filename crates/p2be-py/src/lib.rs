//! The native part of the Python module. It speaks of vertices by number; `python/p2be` is the interface.
//!
//! Arrays of numbers cross the border as bytes, four to a number, least significant first.

mod book;
mod clustered;
mod network;
mod picture;
mod wording;

use pyo3::prelude::*;
use wording::{from_core, from_io};

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{
        book::Book, clustered::Clustered, generate, is_clustered, network::Network, picture::Picture,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}

/// An edge with its page as 1 or 2.
type Edge = (u32, u32, usize);

/// The counts and the seconds of a run, by name.
type Stats = (Vec<(&'static str, u64)>, Vec<(&'static str, f64)>);

#[pyfunction]
fn generate(py: Python<'_>, n: usize, m: usize, seed: u64, shuffle: bool) -> PyResult<Vec<Edge>> {
    let edges = py.detach(|| p2be::Generator::new().seed(seed).shuffle(shuffle).edges(n, m));
    Ok(edges.map_err(from_core)?.into_iter().map(numbered).collect())
}

#[pyfunction]
fn is_clustered(py: Python<'_>, saved: &[u8]) -> PyResult<bool> {
    py.detach(|| p2be_io::Saved::read(saved)).map(|saved| saved.is_clustered()).map_err(from_io)
}

fn numbered((u, v, page): p2be::Edge) -> Edge {
    (u, v, page.index() + 1)
}

fn with_pages(edges: Vec<Edge>) -> Vec<p2be::Edge> {
    edges.into_iter().map(|(u, v, page)| (u, v, p2be::Page::BOTH[usize::from(page == 2)])).collect()
}

fn numbers(bytes: &[u8]) -> impl Iterator<Item = u32> {
    bytes.as_chunks().0.iter().map(|&number| u32::from_le_bytes(number))
}

fn pairs(bytes: &[u8]) -> impl Iterator<Item = (u32, u32)> {
    numbers(bytes).step_by(2).zip(numbers(bytes).skip(1).step_by(2))
}

fn packed(pairs: impl Iterator<Item = (u32, u32)>) -> Vec<u8> {
    pairs.flat_map(|(u, v)| [u, v]).flat_map(u32::to_le_bytes).collect()
}

/// The keywords that both `solve` and `cluster` pass on to the solver.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Solving {
    engine: String,
    explain: bool,
    stats: bool,
    threads: usize,
}

impl Solving {
    fn solver(&self) -> PyResult<p2be::Solver> {
        let engine = self.engine.parse().map_err(from_core)?;
        Ok(p2be::Solver::new()
            .engine(engine)
            .explain(self.explain)
            .record_stats(self.stats)
            .threads(self.threads))
    }
}

fn stats(solver: &p2be::Solver) -> Stats {
    (
        solver.stats().counts().collect(),
        solver.stats().times().map(|(name, time)| (name, time.as_secs_f64())).collect(),
    )
}

/// The name and the label of each vertex.
fn texts(names: &p2be_io::Names) -> (Vec<&str>, Vec<&str>) {
    (0..names.count() as u32).map(|v| (names.id(v), names.label(v))).unzip()
}

fn verdict(
    py: Python<'_>,
    saved: &[u8],
    verify: impl Fn(&p2be_io::Saved) -> p2be_io::Verdict + Sync,
) -> PyResult<(bool, String)> {
    let verdict = py.detach(|| p2be_io::Saved::read(saved).map(|saved| verify(&saved))).map_err(from_io)?;
    Ok((verdict.is_valid(), verdict.reason().to_owned()))
}
