//! Placing labels beside the vertices of a plane drawing.

use crate::scene::Xy;

/// An upright rectangle.
#[derive(Clone, Copy)]
pub(crate) struct Area {
    pub(crate) center: Xy,
    pub(crate) size: Xy,
}

impl Area {
    fn overlaps(self, other: Self) -> bool {
        (0..2).all(|axis| {
            2.0 * (self.center[axis] - other.center[axis]).abs() < self.size[axis] + other.size[axis]
        })
    }

    fn meets(self, [a, b]: [Xy; 2]) -> bool {
        let step = [b[0] - a[0], b[1] - a[1]];
        let middle = [(a[0] + b[0]) / 2.0, (a[1] + b[1]) / 2.0];
        let off_line = step[0] * (self.center[1] - a[1]) - step[1] * (self.center[0] - a[0]);
        self.overlaps(Self { center: middle, size: step.map(f64::abs) })
            && 2.0 * off_line.abs() < step[0].abs() * self.size[1] + step[1].abs() * self.size[0]
    }
}

const DIRECTIONS: [Xy; 8] =
    [[1.0, 0.0], [-1.0, 0.0], [0.0, -1.0], [0.0, 1.0], [1.0, -1.0], [-1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];

/// Gives each label the place around its vertex where it covers least. Also returns how bad that is: a
/// label on a segment counts 1, and a label on a label or a vertex counts as many as there are labels.
pub(crate) fn place(vertices: &[Xy], radius: f64, sizes: &[Xy], segments: &[[Xy; 2]]) -> (Vec<Area>, usize) {
    let dots: Vec<Area> = vertices.iter().map(|&center| Area { center, size: [2.0 * radius; 2] }).collect();
    let mut areas = dots.clone();
    let mut cost = 0;
    // In the second round, each label sees where all the others went.
    for _ in 0..2 {
        cost = 0;
        for (v, (&at, &size)) in vertices.iter().zip(sizes).enumerate() {
            let candidates = DIRECTIONS.map(|direction| {
                let gap = if direction.contains(&0.0) { radius + 2.0 } else { 0.7 * radius };
                let area = Area {
                    center: [0, 1].map(|axis| at[axis] + direction[axis] * (gap + size[axis] / 2.0)),
                    size,
                };
                let covered = (0..areas.len())
                    .filter(|&w| w != v && (area.overlaps(areas[w]) || area.overlaps(dots[w])));
                (
                    areas.len() * covered.count()
                        + segments.iter().filter(|&&segment| area.meets(segment)).count(),
                    area,
                )
            });
            let (own_cost, area) =
                candidates.into_iter().min_by_key(|&(cost, _)| cost).unwrap_or(candidates[0]);
            (cost, areas[v]) = (cost + own_cost, area);
        }
    }
    (areas, cost)
}
