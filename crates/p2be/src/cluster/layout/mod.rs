//! Drawing a clustered embedding on the grid.
//!
//! A [sweep] away from the dividing line gives a drawing with at most two bends an edge, in linear
//! time. A small drawing is then [relaxed](relax), which spreads it evenly and removes most bends.

mod geometry;
mod placement;
mod relax;
mod sweep;

pub use placement::Layout;

use super::Instance;
use super::embed::Map;
use crate::graph::Graph;

/// How many edges may be swept in all, to compare places for cutting the dividing curve.
const CUT_WORK: usize = 100_000;

impl Layout {
    /// Draws `map`, and changes it to match: the boundary may start elsewhere, and a part that hangs from one
    /// vertex may move to another corner there.
    pub(super) fn of(instance: &Instance, graph: &Graph, map: &mut Map) -> Self {
        // Where the closed curve is cut open decides which face is outside, and that decides much.
        let cuts = (CUT_WORK / (1 + graph.edge_count() as usize)).min(map.boundary.len());
        let cost = |&cut: &usize| {
            let mut turned = map.clone();
            turned.boundary.rotate_left(cut);
            sweep::draw(instance, graph, &mut turned).untidiness()
        };
        let best = (0..cuts).map(|index| index * map.boundary.len() / cuts).min_by_key(cost);
        map.boundary.rotate_left(best.unwrap_or(0));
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

    /// The total length of the edges, with a surcharge for each point on them.
    fn untidiness(&self) -> u64 {
        let steps = self.points.iter().flat_map(|line| line.windows(2));
        steps.map(|step| 3 + step[0][0].abs_diff(step[1][0]) + 2 * step[0][1].abs_diff(step[1][1])).sum()
    }
}
