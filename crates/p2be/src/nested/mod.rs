//! Clustered planarity with any clusters.
//!
//! The clusters form a tree, and each vertex has a *home*: its innermost cluster, or none. The graph is *c-planar*
//! if it can be drawn without crossings so that each cluster is a disc that holds just its own vertices and
//! clusters, and no edge crosses a border twice. That is decided by a reduction to synchronized planarity.
//!
//! ```
//! use p2be::nested::{self, Instance};
//!
//! // A cycle that visits three clusters in turn cannot go round them three times.
//! let cycle = |n| Instance::new([None; 3], (0..n).map(|v| Some(v % 3)), (0..n).map(|v| (v, (v + 1) % n)));
//! assert!(nested::solve(&cycle(3)?)?.is_c_planar());
//! let outcome = nested::solve(&cycle(9)?)?;
//! assert_eq!(outcome.obstruction().map(|found| found.clusters()), Some(&[0, 1, 2][..]));
//! # Ok::<(), p2be::Error>(())
//! ```

mod check;
mod confirm;
mod embedding;
mod end;
mod graph;
mod instance;
mod obstruction;
mod skeletons;
mod solver;
mod tree;

pub(crate) use check::Nesting;
pub use check::{EmbeddingError, check_embedding};
pub use confirm::{check_obstruction, obstruction_kind};
pub use embedding::Embedding;
pub use end::End;
pub(crate) use graph::ClusteredGraph;
pub use instance::Instance;
pub use obstruction::{Obstruction, Reason};
pub(crate) use skeletons::{Skeletons, is_c_planar};
pub(crate) use solver::Solver;
pub use solver::{Outcome, solve};
pub(crate) use tree::{Ancestry, ROOT, Region, Tree};

pub use crate::limits::MAX_BORDER_CROSSINGS;
