//! Relaxing a small drawing: edges pull, points and edges repel each other, and bends are dropped.
//!
//! A point moves only if its edges sweep over nothing on the way, and a bend goes only if the corner that it
//! cuts is empty. So the embedding stays as it is, and no crossing can appear.

use super::geometry::{Bounds, in_triangle, squared_distance, squared_distance_to, touch};
use super::placement::Layout;
use crate::cluster::Point;
use crate::graph::Lists;
use crate::random::Random;

/// Drawings with more points are left as they are: a round takes quadratic time.
const MOST_POINTS: usize = 3000;
const MOST_ROUNDS: usize = 400;
/// The rounds are limited to this, divided by the square of the number of points.
const WORK: usize = 200_000_000;

/// The grid is first stretched by this much in x and y, to make room.
const STRETCH: Point = [3, 5];
/// How far a point moves at most, how many moves it tries in a round, and how far it repels.
const STRIDE: i64 = 3;
const TRIES: usize = 4;
const REACH: i64 = 8;

/// The weights of the terms of the energy, which make an edge about six units long.
const PULL: f64 = 1.0;
const BENT_PULL: f64 = 2.5;
const POINT_PUSH: f64 = 90.0;
const EDGE_PUSH: f64 = 22.0;
const GRAVITY: f64 = 0.01;
const BEND: f64 = 25.0;

/// The vertices and then the bends, joined by straight segments.
struct Drawing {
    vertex_count: usize,
    points: Vec<Point>,
    /// A bend has two neighbours, towards the first and the second end of its edge, or none once it is gone.
    neighbours: Vec<Vec<usize>>,
    /// The points and the segments near the one that moves, without it and its own.
    near_points: Vec<usize>,
    near_segments: Vec<[Point; 2]>,
}

pub(super) fn relax(layout: Layout) -> Layout {
    let size = layout.positions.len() + layout.points.items().len() - 2 * layout.ends.len();
    if !(1..=MOST_POINTS).contains(&size) {
        return layout;
    }
    let (mut drawing, bends) = Drawing::of(&layout);
    let rounds = (WORK / (size * size)).min(MOST_ROUNDS).min(20 * size);
    let mut random = Random::new(0);
    for round in 0..rounds {
        // Early on, a move may cost a little, so that the drawing does not freeze where it started.
        let slack = 2.0 * (1.0 - 1.25 * round as f64 / rounds as f64).max(0.0);
        for point in 0..size {
            drawing.improve(point, slack, &mut random);
        }
    }
    let mut points = Lists::default();
    for (ends, bends) in layout.ends.iter().zip(bends) {
        let [from, to] = ends.map(|v| v as usize);
        let stops = [from].into_iter().chain(bends.filter(|&bend| drawing.exists(bend))).chain([to]);
        stops.for_each(|stop| points.push(drawing.points[stop]));
        points.close();
    }
    drawing.points.truncate(drawing.vertex_count);
    Layout { positions: drawing.points, points, ends: layout.ends }
}

impl Drawing {
    /// Also returns the bends of each edge.
    fn of(layout: &Layout) -> (Self, Vec<std::ops::Range<usize>>) {
        let mut points = layout.positions.clone();
        let mut bends = Vec::new();
        let mut neighbours = vec![Vec::new(); points.len()];
        for (u, v, line) in layout.edges() {
            let own = points.len()..points.len() + line.len() - 2;
            points.extend(&line[1..line.len() - 1]);
            neighbours.resize(points.len(), Vec::new());
            let stops: Vec<usize> = [u as usize].into_iter().chain(own.clone()).chain([v as usize]).collect();
            for pair in stops.windows(2) {
                neighbours[pair[0]].push(pair[1]);
                neighbours[pair[1]].push(pair[0]);
            }
            bends.push(own);
        }
        let middle = points.iter().map(|point| point[0]).sum::<i64>() / points.len() as i64;
        points
            .iter_mut()
            .for_each(|point| *point = [(point[0] - middle) * STRETCH[0], point[1] * STRETCH[1]]);
        let drawing = Self {
            vertex_count: layout.positions.len(),
            points,
            neighbours,
            near_points: Vec::new(),
            near_segments: Vec::new(),
        };
        (drawing, bends)
    }

    fn is_bend(&self, point: usize) -> bool {
        point >= self.vertex_count
    }

    fn exists(&self, point: usize) -> bool {
        !self.is_bend(point) || !self.neighbours[point].is_empty()
    }

    fn improve(&mut self, point: usize, slack: f64, random: &mut Random) {
        if !self.exists(point) {
            return;
        }
        self.gather(point);
        let origin = self.points[point];
        let mut energy = self.energy(point, origin);
        if self.is_bend(point) && self.straighten(point, energy) {
            return;
        }
        for _ in 0..TRIES {
            let stride = 1 + random.below(STRIDE as u32);
            let target = origin.map(|at| at + i64::from(random.below(2 * stride + 1)) - i64::from(stride));
            if target != self.points[point] && self.can_move(point, target) {
                let there = self.energy(point, target);
                if there < energy + slack * f64::from(random.below(1000)) / 1000.0 {
                    self.points[point] = target;
                    energy = there;
                }
            }
        }
    }

    fn gather(&mut self, point: usize) {
        let own = self.neighbours[point].iter().chain([&point]).map(|&other| self.points[other]);
        let around_edges = Bounds::around(own, STRIDE + REACH);
        let around_point = Bounds::around([self.points[point]], STRIDE + REACH);
        self.near_points.clear();
        self.near_segments.clear();
        for other in (0..self.points.len()).filter(|&other| other != point) {
            let at = self.points[other];
            if self.exists(other) && around_edges.meets(at, at) {
                self.near_points.push(other);
            }
            let far_ends = self.neighbours[other]
                .iter()
                .filter(|&&end| end > other && end != point)
                .map(|&end| self.points[end]);
            self.near_segments
                .extend(far_ends.filter(|&end| around_point.meets(at, end)).map(|end| [at, end]));
        }
    }

    fn can_move(&self, point: usize, target: Point) -> bool {
        let from = self.points[point];
        let side = target[1].signum();
        let keeps_sides = match self.neighbours[point][..] {
            [a, b] if self.is_bend(point) => {
                let [a, b] = [a, b].map(|end| self.points[end][1].signum());
                (a.min(b)..=a.max(b)).contains(&side) && (side != 0 || a * b != 0)
            }
            _ => side == from[1].signum(),
        };
        let is_swept = |&other: &usize| {
            let at = self.points[other];
            let mut ends = self.neighbours[point].iter().filter(|&&end| end != other);
            in_triangle(at, [from, target, target])
                || ends.any(|&end| in_triangle(at, [self.points[end], from, target]))
        };
        keeps_sides
            && !self.near_segments.iter().any(|&segment| touch(segment, [from, target]))
            && !self.near_points.iter().any(is_swept)
    }

    /// Drops a bend if the corner is empty, and the straight segment does not crowd anything too much.
    fn straighten(&mut self, bend: usize, energy: f64) -> bool {
        let [a, b] = self.neighbours[bend][..] else { return false };
        let corner = [a, bend, b].map(|point| self.points[point]);
        let blocked = self
            .near_points
            .iter()
            .any(|&other| other != a && other != b && in_triangle(self.points[other], corner));
        if blocked
            || self.neighbours[a].contains(&b)
            || self.segment_energy([a, b], [corner[0], corner[2]]) > energy + BEND
        {
            return false;
        }
        for (end, other) in [(a, b), (b, a)] {
            self.neighbours[end].iter_mut().filter(|next| **next == bend).for_each(|next| *next = other);
        }
        self.neighbours[bend].clear();
        true
    }

    /// The terms of the energy that depend on `point`, if it stood `at`.
    fn energy(&self, point: usize, at: Point) -> f64 {
        let segments = self.neighbours[point]
            .iter()
            .map(|&end| self.segment_energy([point, end], [at, self.points[end]]));
        let crowding =
            self.near_segments.iter().map(|&segment| push(EDGE_PUSH, squared_distance_to(at, segment)));
        let energy = segments.sum::<f64>() + crowding.sum::<f64>();
        if self.is_bend(point) {
            return energy;
        }
        let vertices = self.near_points.iter().filter(|&&other| !self.is_bend(other));
        let spacing: f64 =
            vertices.map(|&other| push(POINT_PUSH, squared_distance(at, self.points[other]))).sum();
        energy + spacing + push(EDGE_PUSH, (at[1] * at[1]) as f64) + GRAVITY * squared_distance(at, [0, 0])
    }

    fn segment_energy(&self, ends: [usize; 2], at: [Point; 2]) -> f64 {
        let pull = if ends.iter().any(|&end| self.is_bend(end)) { BENT_PULL } else { PULL };
        let bounds = Bounds::around(at, REACH);
        let others =
            self.near_points.iter().filter(|other| !ends.contains(other)).map(|&other| self.points[other]);
        let crowding = others
            .filter(|&other| bounds.meets(other, other))
            .map(|other| push(EDGE_PUSH, squared_distance_to(other, at)));
        pull * squared_distance(at[0], at[1]).sqrt() + crowding.sum::<f64>()
    }
}

/// Falls to nothing at the reach.
fn push(weight: f64, squared_distance: f64) -> f64 {
    weight * (1.0 / squared_distance.max(1e-6) - 1.0 / (REACH * REACH) as f64).max(0.0)
}
