//! Drawing a clustered embedding on the grid.
//!
//! A [sweep](sweep) away from the dividing line gives a drawing with at most two bends an edge, in linear
//! time. A small drawing is then [relaxed](relax), which spreads it evenly and removes most bends.

mod geometry;
mod relax;
mod sweep;

use super::embed::Map;
use super::{Instance, Point};
use crate::Vertex;
use crate::graph::{Graph, Lists};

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
    positions: Vec<Point>,
    ends: Vec<[Vertex; 2]>,
    /// The points of each edge, its ends included.
    points: Lists<Point>,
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

    /// Draws `map`. A part that hangs from one vertex may move to another corner there; `map` follows.
    pub(super) fn of(instance: &Instance, graph: &Graph, map: &mut Map) -> Self {
        let mut layout = relax::relax(sweep::draw(instance, graph, map));
        let left = layout
            .positions
            .iter()
            .chain(layout.points.items().iter())
            .map(|point| point[0])
            .min()
            .unwrap_or(0);
        layout.positions.iter_mut().chain(layout.points.items_mut()).for_each(|point| point[0] -= left);
        layout
    }
}
