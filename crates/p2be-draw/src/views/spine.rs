//! Where the vertices of an arc diagram go.
//!
//! Each label stands in a box on the spine, and the arcs start from the top and the bottom of the boxes, so
//! that no label can meet an arc or another label.

use std::collections::BTreeSet;

use super::diagram::{Diagram, Span};
use super::legend::{self, Sample};
use crate::font;
use crate::guide::{Layer, Spot};
use crate::scene::{Anchor, BARE_PITCH, Item, MARGIN, Medium, Scene};
use crate::style::{Color, SPINE, Stroke};

/// Labels lie along the spine while it then is no longer than this, and otherwise stand upright.
const LONGEST_LYING: f64 = 900.0;

/// The length of a spine without labels, and how many places on it are told apart.
const BARE_LENGTH: f64 = 1400.0;
const BARE_PLACES: usize = 1400;
/// The size of the name of a band, and the height of its row in such sizes.
const BAND_SIZE: f64 = 11.0;
const ROW: f64 = 1.6;
/// How far each band rises above the boxes, or above the bands inside it.
const RIM: f64 = 2.5;

#[derive(Default)]
pub(super) struct Spine {
    /// The middle of each place.
    pub(super) xs: Vec<f64>,
    pub(super) end: f64,
    /// The height of the band that the boxes fill.
    pub(super) thickness: f64,
    /// Whether there are too many places to tell them apart.
    pub(super) is_merged: bool,
    /// What the bands take below that.
    pub(super) depth: f64,
    extents: Vec<[f64; 2]>,
    /// The size of the names of the bands.
    band_size: f64,
    labels: Vec<String>,
    widths: Vec<f64>,
    size: f64,
    upright: bool,
}

impl Spine {
    pub(super) fn new(diagram: &Diagram) -> Self {
        let count = diagram.order.len();
        if !diagram.has_labels() {
            return Self::bare(diagram);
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
        let pitches: Vec<f64> = widths.iter().map(|width| width + gap).collect();
        let band_size = BAND_SIZE * legend::zoom(pitches.iter().sum());
        let axis = diagram.bands.spread(&pitches, band_size);
        // Without bands, the spine begins and ends with a box.
        let overhang = if diagram.bands.list.is_empty() { gap / 2.0 } else { 0.0 };
        let shifted = |x: f64| MARGIN - overhang + x;
        Self {
            xs: axis.middles.into_iter().map(shifted).collect(),
            end: (shifted(axis.length) - overhang).max(MARGIN),
            thickness,
            is_merged: false,
            depth: ROW * band_size * diagram.bands.levels as f64,
            extents: axis.extents.into_iter().map(|extent| extent.map(shifted)).collect(),
            band_size,
            labels,
            widths,
            size,
            upright,
        }
    }

    fn bare(diagram: &Diagram) -> Self {
        let (count, medium) = (diagram.order.len(), diagram.medium);
        let is_merged = medium != Medium::Screen;
        let (columns, length) = if is_merged {
            (count.min(BARE_PLACES), BARE_LENGTH)
        } else {
            (count, BARE_PITCH * count as f64)
        };
        let step = length / (columns - 1) as f64;
        let xs: Vec<f64> = (0..count).map(|place| MARGIN + step * (place * columns / count) as f64).collect();
        let band_size = BAND_SIZE * legend::zoom(length);
        Self {
            extents: diagram.bands.extents(|place| xs[place], step),
            xs,
            end: MARGIN + length,
            thickness: if diagram.styles.has_colors() { band_size } else { 0.0 },
            is_merged,
            depth: ROW * band_size * diagram.bands.levels as f64,
            band_size,
            ..Self::default()
        }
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
        let ends = [self.xs.first(), self.xs.last()].map(|x| [x.copied().unwrap_or(MARGIN), y]);
        scene.items.push(Item::Line { points: ends.to_vec(), stroke: SPINE });
    }

    /// The line and the bands around it at height `y`, which go behind the arcs. A stem leads through the bands from each
    /// end of the arcs `below`. Returns the key to the bands.
    pub(super) fn draw_bands<'a>(
        &self,
        diagram: &Diagram,
        y: f64,
        below: impl Iterator<Item = &'a Span>,
        scene: &mut Scene,
    ) -> Vec<(Sample, String)> {
        self.draw_line(y, scene);
        if diagram.bands.list.is_empty() {
            return Vec::new();
        }
        let row = ROW * self.band_size;
        let base = y + self.thickness / 2.0;
        let (rim, radius) = if self.labels.is_empty() { (0.0, 0.0) } else { (RIM, 5.0) };
        let mut is_named = Vec::new();
        let mut names = Vec::new();
        for (band, &[left, right]) in diagram.bands.list.iter().zip(&self.extents) {
            let rows = (diagram.bands.levels - band.level) as f64;
            let [top, bottom] = [base - self.thickness - rim * rows, base + rows * row];
            let (center, fill) = ([left.midpoint(right), top.midpoint(bottom)], band.fill());
            scene.items.push(Item::Box {
                center,
                size: [right - left, bottom - top],
                radius,
                fill,
                stroke: Some(band.stroke()),
            });
            is_named.push(band.fits(right - left, self.band_size));
            if is_named.last() == Some(&true) {
                let at = [center[0], bottom - row / 2.0];
                let size = [font::width(&band.name, self.band_size) + 2.0, 1.15 * self.band_size];
                names.push(Item::Box { center: at, size, radius: 0.0, fill, stroke: None });
                names.push(Item::label(at, &band.name, self.band_size, Color::INK));
            }
        }
        let ends: BTreeSet<usize> =
            below.flat_map(|span| [span.left, span.right]).filter(|_| !self.labels.is_empty()).collect();
        let stem = |x: f64| Item::Line {
            points: vec![[x, base], [x, base + self.depth]],
            stroke: Stroke::solid(Color::GREY, 0.6),
        };
        scene.items.extend(ends.into_iter().map(|place| stem(self.xs[place])).chain(names));
        diagram.bands.key(&is_named)
    }

    /// The colours of vertices without labels.
    fn draw_strip(&self, diagram: &Diagram, y: f64, scene: &mut Scene) {
        for (places, fill) in diagram.color_runs() {
            let [left, right] =
                [self.xs[*places.start()], self.xs.get(places.end() + 1).copied().unwrap_or(self.end)];
            let size = [right - left, self.thickness];
            scene.items.extend((left < right).then_some(Item::Box {
                center: [left.midpoint(right), y],
                size,
                radius: 0.0,
                fill,
                stroke: None,
            }));
        }
    }

    /// The vertices at height `y`, with those at the `marked` places highlighted.
    pub(super) fn draw(&self, diagram: &Diagram, y: f64, marked: &[bool], scene: &mut Scene) {
        if self.labels.is_empty() {
            self.draw_strip(diagram, y, scene);
        }
        let (stroke, radius, turn) = if self.upright {
            (Stroke::solid(Color::GREY, 0.6), 4.0, -90.0)
        } else {
            (Stroke::solid(Color::INK, 0.9), 11.0, 0.0)
        };
        for (place, label) in self.labels.iter().enumerate() {
            let at = [self.xs[place], y];
            let size = [self.widths[place], self.thickness];
            let (fill, stroke) = diagram.paint(place, marked[place], stroke);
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
