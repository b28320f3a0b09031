//! Where the vertices of an arc diagram go.
//!
//! Each label stands in a box on the spine, and the arcs start from the top and the bottom of the boxes, so
//! that no label can meet an arc or another label.

use p2be::{Edge, Vertex};

use crate::font;
use crate::scene::{Color, Item, MARGIN, MOST_LABELS, Stroke};

/// Labels lie along the spine while it then is no longer than this, and otherwise stand upright.
const LONGEST_LYING: f64 = 900.0;

/// The length of a spine without labels, and how many places on it are told apart.
const BARE_LENGTH: f64 = 1400.0;
const BARE_PLACES: usize = 1400;

/// Turns each stretch that no edge leaves so that the total length of its arcs is least. O(n + m).
pub(crate) fn turned(mut order: Vec<Vertex>, edges: &[Edge], vertex_count: usize) -> Vec<Vertex> {
    let place = places(&order, vertex_count);
    let spans = edges.iter().map(|&(u, v, _)| {
        (place[u as usize].min(place[v as usize]), place[u as usize].max(place[v as usize]))
    });
    // Cutting under an arc changes its length from l to n - l. For the cut before each place: by how much
    // the number of such arcs, and their total length, differ from the cut before.
    let mut changes = vec![[0_i64; 2]; order.len() + 1];
    for (left, right) in spans {
        for (at, sign) in [(left + 1, 1), (right + 1, -1)] {
            changes[at] = [changes[at][0] + sign, changes[at][1] + sign * (right - left) as i64];
        }
    }
    let mut cuts = Vec::new();
    let mut over = [0, 0];
    let mut start = 0;
    for (at, change) in changes.into_iter().enumerate() {
        over = [over[0] + change[0], over[1] + change[1]];
        if over[0] == 0 && at > start {
            let length = (at - start) as i64;
            let best = cuts
                .drain(..)
                .enumerate()
                .min_by_key(|&(_, [arcs, total]): &(usize, [i64; 2])| arcs * length - 2 * total);
            order[start..at].rotate_left(best.map_or(0, |(cut, _)| cut));
            start = at;
        }
        cuts.push(over);
    }
    order
}

pub(crate) fn places(order: &[Vertex], vertex_count: usize) -> Vec<usize> {
    let mut place = vec![0; vertex_count];
    order.iter().enumerate().for_each(|(index, &v)| place[v as usize] = index);
    place
}

pub(crate) struct Spine {
    /// The middle of each place.
    pub(crate) xs: Vec<f64>,
    pub(crate) end: f64,
    /// The height of the band that the boxes fill.
    pub(crate) thickness: f64,
    labels: Vec<String>,
    widths: Vec<f64>,
    size: f64,
    upright: bool,
}

impl Spine {
    pub(crate) fn new(count: usize, label: impl Fn(usize) -> String) -> Self {
        if count > MOST_LABELS {
            let step = BARE_LENGTH / (count.min(BARE_PLACES) - 1) as f64;
            let xs = (0..count)
                .map(|place| MARGIN + step * (place * count.min(BARE_PLACES) / count) as f64)
                .collect();
            return Self {
                xs,
                end: MARGIN + BARE_LENGTH,
                thickness: 0.0,
                labels: Vec::new(),
                widths: Vec::new(),
                size: 0.0,
                upright: false,
            };
        }
        let labels: Vec<String> = (0..count).map(label).collect();
        let lying: Vec<f64> =
            labels.iter().map(|label| (font::width(label, 12.0) + 12.0).max(22.0)).collect();
        let upright = lying.iter().map(|width| width + 8.0).sum::<f64>() > LONGEST_LYING;
        let size = if !upright {
            12.0
        } else if count <= 60 {
            11.0
        } else {
            9.0
        };
        let longest = labels.iter().map(|label| font::width(label, size)).fold(size / 2.0, f64::max);
        let (widths, thickness) =
            if upright { (vec![size + 3.0; count], longest + 8.0) } else { (lying, 22.0) };
        let room = (LONGEST_LYING * 0.7 - widths.iter().sum::<f64>()) / count as f64;
        let gap = room.clamp(if upright { size - 7.0 } else { 8.0 }, 26.0);
        let mut end = MARGIN;
        let mut xs = Vec::new();
        for width in &widths {
            xs.push(end + width / 2.0);
            end += width + gap;
        }
        Self { xs, end: (end - gap).max(MARGIN), thickness, labels, widths, size, upright }
    }

    pub(crate) fn has_labels(&self) -> bool {
        !self.labels.is_empty()
    }

    /// The spine at height `y`, with the boxes at the `marked` places highlighted.
    pub(crate) fn draw(&self, y: f64, marked: impl Fn(usize) -> bool, items: &mut Vec<Item>) {
        items.push(Item::Line {
            points: vec![[MARGIN, y], [self.end, y]],
            stroke: Stroke::solid(Color::GREY, 0.6),
        });
        for (place, ((label, &width), &x)) in self.labels.iter().zip(&self.widths).zip(&self.xs).enumerate() {
            let fill = if marked(place) { Color::HIGHLIGHT } else { Color::WHITE };
            let stroke = Some(if self.upright {
                Stroke::solid(Color::GREY, 0.6)
            } else {
                Stroke::solid(Color::INK, 0.9)
            });
            let radius = if self.upright { 4.0 } else { 11.0 };
            items.push(Item::Box { center: [x, y], size: [width, self.thickness], radius, fill, stroke });
            let text = label.clone();
            let upright = self.upright;
            items.push(Item::Text {
                at: [x, y],
                text,
                size: self.size,
                color: Color::INK,
                centered: true,
                upright,
            });
        }
    }
}
