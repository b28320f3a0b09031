//! Where the vertices and the bends are.

use crate::Vertex;
use crate::cluster::Point;
use crate::graph::{EdgeId, Lists};

/// A drawing without crossings on a grid of O(n) by O(n) points.
///
/// Cluster 1 is at y > 0 and cluster 2 at y < 0. Each edge has at most two bends, and meets the line y = 0
/// once if it joins the clusters, and otherwise not at all.
///
/// ```
/// use p2be::cluster::{Cluster::{First, Second}, Instance};
///
/// let instance = Instance::new([First, First, Second], [(0, 1), (1, 2), (2, 0)])?;
/// let outcome = p2be::Solver::new().layout(true).solve_clusters(&instance)?;
/// let layout = outcome.embedding().and_then(|embedding| embedding.layout()).expect("a triangle is c-planar");
/// assert!(layout.positions()[0][1] > 0 && layout.positions()[2][1] < 0);
/// # Ok::<(), p2be::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    pub(super) positions: Vec<Point>,
    pub(super) ends: Vec<[Vertex; 2]>,
    /// The points of each edge, its ends included.
    pub(super) points: Lists<EdgeId, Point>,
}

impl Layout {
    /// Where each vertex is.
    pub fn positions(&self) -> &[Point] {
        &self.positions
    }

    /// Each edge: its two ends, and its points from the first end to the second.
    pub fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex, &[Point])> + Clone {
        self.ends.iter().zip(self.points.iter()).map(|(&[u, v], points)| (u, v, points))
    }
}
