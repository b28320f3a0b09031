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
mod embed;
pub(crate) mod instance;
mod layout;
mod obstruction;
mod outcome;

pub use check::{EmbeddingError, LayoutError, check_embedding, check_layout};
pub use instance::{Cluster, Instance, Point};
pub use layout::Layout;
pub use obstruction::{Obstruction, Reason};
pub use outcome::{Embedding, Outcome};

use crate::book::confirm::all_present;
use crate::graph::Graph;
use crate::{Engine, Error, ObstructionError, Solver, Vertex};
use cactus::Cactus;

/// Decides one instance with the default options. O(n + m).
///
/// # Errors
///
/// As for [`Solver::solve_clusters`].
pub fn solve(instance: &Instance) -> Result<Outcome, Error> {
    Solver::new().solve_clusters(instance)
}

impl Solver {
    /// Decides whether `instance` is c-planar. O(n + m), and about that for an obstruction.
    ///
    /// # Errors
    ///
    /// [`Error::TooManyVertices`] if the vertices and the edges between the clusters together exceed that
    /// limit, and [`Error::Internal`] if a result fails its check.
    pub fn solve_clusters(&mut self, instance: &Instance) -> Result<Outcome, Error> {
        self.stats.clear();
        self.stats.count("vertices", instance.vertex_count() as u32);
        self.stats.count("edges", instance.edge_count() as u32);
        let mut clock = self.stats.start();
        let graph = Graph::new(instance.vertex_count() as u32, instance.edges().map(|(u, v)| [u, v]));
        let reduced = Cactus::of(instance, &graph, &mut self.planarity, self.explain);
        self.stats.lap("cluster_blocks", &mut clock);
        let refuse = |obstruction| Ok(Outcome { embedding: None, obstruction });
        let cactus = match reduced {
            Ok(cactus) => cactus,
            Err(core) => {
                return refuse(core.map(|core| obstruction::of_core(instance, &graph, &core)).transpose()?);
            }
        };
        let book = self.answer(&cactus.book(instance, &graph)?, self.explain)?;
        let Some(order) = book.order() else {
            return refuse(
                book.obstruction().map(|found| obstruction::of_book(instance, &graph, &cactus, found)),
            );
        };

        let mut clock = self.stats.start();
        let mut map = embed::Map::of(instance, &graph, &cactus, order);
        drop(cactus);
        self.stats.lap("cluster_embedding", &mut clock);
        let layout = self.layout.then(|| Layout::of(instance, &graph, &mut map));
        if let Some(layout) = &layout {
            check_layout(instance, layout.positions(), layout.edges())
                .map_err(|fault| Error::Internal(fault.to_string()))?;
            self.stats.lap("layout", &mut clock);
        }
        let embedding = Embedding::new(&graph, &map, layout);
        check_embedding(instance, |v| embedding.rotation(v), embedding.boundary())
            .map_err(|fault| Error::Internal(fault.to_string()))?;
        self.stats.lap("check", &mut clock);
        Ok(Outcome { embedding: Some(embedding), obstruction: None })
    }
}

/// Checks that `edges` belong to `instance` and alone are not c-planar. They need not be minimal.
///
/// It asks [`Engine::Spqr`], since the default engine is the one that finds obstructions.
///
/// # Errors
///
/// The first fault found.
pub fn check_obstruction(instance: &Instance, edges: &[(Vertex, Vertex)]) -> Result<(), ObstructionError> {
    all_present(edges.iter().map(|&(u, v)| (u.min(v), u.max(v))), instance.edges())?;
    let mut solver = Solver::new().engine(Engine::Spqr).explain(false);
    let outcome = instance.induced_by(edges.to_vec()).and_then(|alone| solver.solve_clusters(&alone));
    if outcome.is_ok_and(|outcome| !outcome.is_c_planar()) { Ok(()) } else { Err(ObstructionError::Drawable) }
}
