//! Clustered planarity with two clusters.
//!
//! Each vertex lies in one of two clusters. The graph is *c-planar* if it can be drawn without crossings so
//! that a closed curve has one cluster on each side, and no edge meets the curve twice. That is decided in
//! linear time, by a reduction to book embedding.
//!
//! ```
//! use p2be::cluster::{self, Cluster::{First, Second}, Instance};
//!
//! let instance = Instance::new([First, First, Second], [(0, 1), (1, 2), (2, 0)])?;
//! let outcome = cluster::solve(&instance)?;
//! assert_eq!(outcome.embedding().map(|embedding| embedding.boundary().len()), Some(2));
//! # Ok::<(), p2be::Error>(())
//! ```

mod cactus;
mod check;
mod confirm;
mod embed;
mod explain;
mod instance;
mod layout;
mod obstruction;
mod outcome;
mod solver;

pub use check::{EmbeddingError, LayoutError, check_embedding, check_layout, check_layout_shows};
pub use confirm::{check_obstruction, obstruction_kind};
pub use instance::{Cluster, Instance, Point};
pub use layout::Layout;
pub use obstruction::{Obstruction, Reason};
pub use outcome::{Embedding, Outcome};
pub(crate) use solver::Solver;
pub use solver::solve;
