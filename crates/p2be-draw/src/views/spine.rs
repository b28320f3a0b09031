//! Where the vertices of an arc diagram go.
//!
//! Each label stands in a box on the spine, and the arcs start from the top and the bottom of the boxes, so
//! that no label can meet an arc or another label.

use super::diagram::{Diagram, Span};
use crate::font;
use crate::guide::{Layer, Spot};
use crate::scene::{Anchor, BARE_PITCH, Item, MARGIN, Medium, Scene};
use crate::style::{Color, Stroke};

/// Labels lie along the spine while it then is no longer than this, and otherwise stand upright.
const LONGEST_LYING: f64 = 900.0;

/// The length of a spine without labels, and how many places on it are told apart.
const BARE_LENGTH: f64 = 1400.0;
const BARE_PLACES: usize = 1400;

#[derive(Default)]
pub(super) struct Spine {
    /// The middle of each place.
    pub(super) xs: Vec<f64>,
    pub(super) end: f64,
    /// The height of the band that the boxes fill.
    pub(super) thickness: f64,
    /// Whether there are too many places to tell them apart.
    pub(super) is_merged: bool,
    labels: Vec<String>,
    widths: Vec<f64>,
    size: f64,
    upright: bool,
}

impl Spine {
    pub(super) fn new(diagram: &Diagram) -> Self {
        let count = diagram.order.len();
        if !diagram.has_labels() {
            return Self::bare(count, diagram.medium);
        }
        let labels = diagram.labels();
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
        Self { xs, end: (end - gap).max(MARGIN), thickness, is_merged: false, labels, widths, size, upright }
    }

    fn bare(count: usize, medium: Medium) -> Self {
        let is_merged = medium != Medium::Screen;
        let (columns, length) = if is_merged {
            (count.min(BARE_PLACES), BARE_LENGTH)
        } else {
            (count, BARE_PITCH * count as f64)
        };
        let step = length / (columns - 1) as f64;
        let xs = (0..count).map(|place| MARGIN + step * (place * columns / count) as f64).collect();
        Self { xs, end: MARGIN + length, is_merged, ..Self::default() }
    }

    /// The first place that is drawn where this one is.
    pub(super) fn merged(&self, place: usize) -> usize {
        self.xs.partition_point(|&x| x < self.xs[place])
    }

    pub(super) fn ends(&self, span: Span) -> [f64; 2] {
        [self.xs[span.left], self.xs[span.right]]
    }

    pub(super) fn longest<'a>(&self, spans: impl Iterator<Item = &'a Span>) -> f64 {
        spans.map(|span| self.xs[span.right] - self.xs[span.left]).fold(0.0, f64::max)
    }

    pub(super) fn draw_line(&self, y: f64, scene: &mut Scene) {
        let stroke = Stroke::solid(Color::GREY, 0.6);
        scene.items.push(Item::Line { points: vec![[MARGIN, y], [self.end, y]], stroke });
    }

    /// The spine at height `y`, with the boxes at the `marked` places highlighted.
    pub(super) fn draw(&self, y: f64, marked: &[bool], scene: &mut Scene) {
        self.draw_line(y, scene);
        let (stroke, radius, turn) = if self.upright {
            (Stroke::solid(Color::GREY, 0.6), 4.0, -90.0)
        } else {
            (Stroke::solid(Color::INK, 0.9), 11.0, 0.0)
        };
        for (place, label) in self.labels.iter().enumerate() {
            let at = [self.xs[place], y];
            let size = [self.widths[place], self.thickness];
            let fill = if marked[place] { Color::HIGHLIGHT } else { Color::WHITE };
            scene.add(Layer::Name(place), Item::Box { center: at, size, radius, fill, stroke: Some(stroke) });
            let name = Item::Text {
                at,
                text: label.clone(),
                size: self.size,
                color: Color::INK,
                anchor: Anchor::Middle,
                turn,
            };
            scene.add(Layer::Name(place), name);
        }
        if !self.is_merged {
            let spots =
                self.xs.iter().enumerate().map(|(place, &x)| Spot { place, at: [x, y], outward: 90.0 });
            scene.guide.spots.extend(spots);
        }
        scene.guide.name_size = (!self.labels.is_empty()).then_some(self.size);
    }
}
