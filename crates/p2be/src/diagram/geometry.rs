//! What a diagram consists of. Lengths are in points, and y points down.

/// `[x, y]`.
pub type Point = [i64; 2];

/// `[width, height]`.
pub type Size = [u32; 2];

/// `[x, y, width, height]`.
pub type Rectangle = [i64; 4];

/// A direction on the page.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Direction {
    /// Towards greater x.
    Right,
    /// Towards greater y.
    #[default]
    Down,
    /// Towards smaller x.
    Left,
    /// Towards smaller y.
    Up,
}

impl Direction {
    pub(super) const ALL: [Self; 4] = [Self::Right, Self::Down, Self::Left, Self::Up];

    /// That of a segment which is upright or level.
    pub(super) fn between(from: Point, to: Point) -> Self {
        let axis = usize::from(from[0] == to[0]);
        Self::ALL[axis + if to[axis] > from[axis] { 0 } else { 2 }]
    }

    /// After so many quarter turns clockwise.
    pub(super) fn turned(self, quarters: i32) -> Self {
        Self::ALL[(self as i32 + quarters).rem_euclid(4) as usize]
    }

    /// The quarter turns clockwise that lead from `earlier` to this: −1, 0, 1 or 2.
    pub(super) fn turns_from(self, earlier: Self) -> i32 {
        (self as i32 - earlier as i32 + 1).rem_euclid(4) - 1
    }

    /// The coordinate that changes: 0 for x, 1 for y.
    pub(super) fn axis(self) -> usize {
        self as usize % 2
    }

    /// Whether that coordinate grows.
    pub(super) fn is_forward(self) -> bool {
        matches!(self, Self::Right | Self::Down)
    }
}

/// Where everything is. Each list follows that of the instance.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagram {
    /// The box of each vertex.
    pub vertices: Vec<Rectangle>,
    /// The box of each cluster.
    pub clusters: Vec<Rectangle>,
    /// The points of each edge, from the border of its first end to that of its second.
    pub edges: Vec<Vec<Point>>,
    /// The room for the title of each cluster that has one, just inside its top.
    pub titles: Vec<Option<Rectangle>>,
    /// The room for the label of each edge that has one, with one side on that edge.
    pub labels: Vec<Option<Rectangle>>,
}
