//! Whether coordinates are a clustered drawing, in exact arithmetic.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::ops::Bound::{Excluded, Unbounded};

use crate::Vertex;
use crate::cluster::instance::{Instance, Point};

/// Products of differences of such coordinates fit 128 bits.
pub(super) const LARGEST: u64 = 1 << 60;

/// Why coordinates are not a clustered drawing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LayoutError {
    /// The vertices or edges are not those of the instance, an edge does not run between its ends, or a
    /// coordinate is beyond ±2^60.
    #[error("the layout does not draw each vertex and edge of the graph once, from end to end")]
    Mismatch,
    /// This vertex is not on the side of its cluster.
    #[error("vertex {0} is not on the side of its cluster")]
    WrongSide(Vertex),
    /// The edge with these ends meets the dividing line more often than it must.
    #[error("the edge from {0} to {1} meets the dividing line too often")]
    Detour(Vertex, Vertex),
    /// Two vertices or edges meet where they should not, on a segment that begins at this point.
    #[error("edges or vertices cross or touch, on a segment that begins at {0:?}")]
    Crossing(Point),
    /// The edges leave this vertex in another order than its rotation says.
    #[error("the layout does not have the rotation at vertex {0}")]
    Rotation(Vertex),
    /// The dividing line meets the edges in another order than the boundary says.
    #[error("the layout's dividing line does not meet the edges in the order of the boundary")]
    Boundary,
}

/// Checks that this is a drawing of `instance` without crossings, with cluster 1 at y > 0 and cluster 2 at
/// y < 0, in which no edge meets the line y = 0 more often than it must. O(p log p) for p points.
///
/// # Errors
///
/// The first fault found.
pub fn check_layout<'a>(
    instance: &Instance,
    positions: &[Point],
    edges: impl IntoIterator<Item = (Vertex, Vertex, &'a [Point])>,
) -> Result<(), LayoutError> {
    let (mut points, mut segments, mut drawn) = (positions.to_vec(), Vec::new(), Vec::new());
    for (u, v, line) in edges {
        let [from, bends @ .., to] = line else { return Err(LayoutError::Mismatch) };
        if [u, v].map(|end| positions.get(end as usize)) != [Some(from), Some(to)] {
            return Err(LayoutError::Mismatch);
        }
        let direction = to[1].signum() - from[1].signum();
        let strays = |pair: &[Point]| {
            let step = pair[1][1].signum() - pair[0][1].signum();
            if step == 0 { pair[0][1] == 0 } else { step * direction <= 0 }
        };
        if line.windows(2).any(strays) {
            return Err(LayoutError::Detour(u, v));
        }
        drawn.push((u.min(v), u.max(v)));
        points.extend(bends);
        segments.extend(line.windows(2).map(|pair| Segment(pair[0].min(pair[1]), pair[0].max(pair[1]))));
    }
    let mut expected: Vec<_> = instance.edges().collect();
    expected.sort_unstable();
    drawn.sort_unstable();
    let in_range = points.as_flattened().iter().all(|coordinate| coordinate.unsigned_abs() <= LARGEST);
    if positions.len() != instance.vertex_count() || drawn != expected || !in_range {
        return Err(LayoutError::Mismatch);
    }
    match (0..).zip(positions).find(|&(v, at)| at[1].signum() != [1, -1][instance.cluster(v).index()]) {
        Some((v, _)) => Err(LayoutError::WrongSide(v)),
        None => sweep(points, segments).map_err(LayoutError::Crossing),
    }
}

/// From the lesser point to the greater. Those that a sweep line meets are ordered from bottom to top.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Segment(Point, Point);

impl Segment {
    /// Greater if `point` lies above the line of this segment.
    fn side(self, point: Point) -> Ordering {
        let from_start = |to: Point| [0, 1].map(|axis| i128::from(to[axis]) - i128::from(self.0[axis]));
        let (along, towards) = (from_start(self.1), from_start(point));
        (along[0] * towards[1]).cmp(&(along[1] * towards[0]))
    }

    fn crosses(self, other: Self) -> bool {
        let straddles = |a: Self, b: Self| a.side(b.0).is_ne() && a.side(b.0) == a.side(b.1).reverse();
        straddles(self, other) && straddles(other, self)
    }
}

impl Ord for Segment {
    fn cmp(&self, other: &Self) -> Ordering {
        let above = |earlier: &Self, later: &Self| earlier.side(later.0).then(earlier.side(later.1));
        if self.0 < other.0 { above(self, other).reverse() } else { above(other, self) }
    }
}

impl PartialOrd for Segment {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Shamos and Hoey's sweep: before the first crossing, its two segments are neighbours at some time.
fn sweep(mut points: Vec<Point>, mut starting: Vec<Segment>) -> Result<(), Point> {
    points.sort_unstable();
    if let Some(pair) = points.windows(2).find(|pair| pair[0] == pair[1]) {
        return Err(pair[0]);
    }
    starting.sort_unstable_by_key(|segment| segment.0);
    let mut ending = starting.clone();
    ending.sort_unstable_by_key(|segment| segment.1);
    let (mut starting, mut ending) = (starting.into_iter().peekable(), ending.into_iter().peekable());
    let mut open = BTreeSet::<Segment>::new();
    let beside = |open: &BTreeSet<Segment>, segment: Segment| {
        [open.range(..segment).next_back(), open.range((Excluded(segment), Unbounded)).next()]
            .map(|found| found.copied())
    };
    for point in points {
        while let Some(segment) = ending.next_if(|segment| segment.1 == point) {
            open.remove(&segment);
        }
        // The point equals just those segments that pass through it.
        if let Some(through) = open.get(&Segment(point, point)) {
            return Err(through.0);
        }
        if let [Some(below), Some(above)] = beside(&open, Segment(point, point))
            && below.crosses(above)
        {
            return Err(below.0);
        }
        while let Some(segment) = starting.next_if(|segment| segment.0 == point) {
            if !open.insert(segment)
                || beside(&open, segment).into_iter().flatten().any(|other| other.crosses(segment))
            {
                return Err(point);
            }
        }
    }
    Ok(())
}
