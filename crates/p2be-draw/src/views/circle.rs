//! The vertices clockwise on a circle, and the edges as chords. Two of them cross just if they would on a stack.
//!
//! Among many vertices a short straight chord would vanish in the rim, or touch the vertices that it passes. So there
//! the chords are arcs that meet the rim at a right angle, as lines do in Poincaré's disc.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use super::bands::Axis;
use super::diagram::{Diagram, Geometry, Span, dot};
use super::legend::{self, Sample};
use super::ring::{Ring, along, direction, sector};
use crate::font;
use crate::guide::{Layer, Spot};
use crate::scene::{Anchor, BARE_PITCH, Item, MARGIN, Medium, Scene, Xy};
use crate::style::{Color, SPINE, Stroke};

/// Up to so many vertices the names are level, and the chords may be straight. Up to so many, short names go inside.
const MOST_STRAIGHT: usize = 16;
const MOST_INSIDE: usize = 40;

const LEAST_RADIUS: f64 = 110.0;
const BARE_RADIUS: f64 = 500.0;

/// The radius of a vertex that holds its name, and the room between a dot and its name.
const DISC: f64 = 12.0;
const GAP: f64 = 7.0;

/// The radius of the highlight around a dot, and how far the middle of a straight chord stays from any vertex's outline.
const HIGHLIGHT: f64 = 5.0;
const LEEWAY: f64 = 8.0;

/// How far apart the edges of one pair end.
const LANE: f64 = 2.5;
/// The size of the name of a band, and the room between the vertices and the bands.
const BAND_SIZE: f64 = 12.0;
const BAND_LIFT: f64 = 5.5;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Naming {
    Inside,
    Level,
    Radial,
    None,
}

pub(super) struct Circle {
    pub(super) center: Xy,
    radius: f64,
    /// How far the vertices reach beyond the rim.
    clearance: f64,
    angles: Vec<f64>,
    ring: Ring,
    naming: Naming,
    is_straight: bool,
    labels: Vec<String>,
    font_size: f64,
    /// For an edge whose pair is on earlier pages of this circle too, on how many.
    repeats: BTreeMap<Span, u32>,
}

impl Circle {
    /// In the top left corner of a scene.
    pub(super) fn new(diagram: &Diagram) -> Self {
        let count = diagram.order.len();
        let labels = diagram.labels();
        let font_size = if count <= 60 { 11.0 } else { 9.0 };
        let widest = labels.iter().map(|label| font::width(label, font_size)).fold(0.0, f64::max);
        let naming = match count {
            _ if !diagram.has_labels() => Naming::None,
            ..=MOST_INSIDE if widest <= 2.0 * DISC - 3.0 => Naming::Inside,
            ..=MOST_STRAIGHT => Naming::Level,
            _ => Naming::Radial,
        };
        let (pitch, beyond) = match naming {
            Naming::Inside => (3.4 * DISC, [0.0; 2]),
            Naming::Level => (56.0, [GAP + widest, GAP + 1.5 * font_size]),
            Naming::Radial => ((1300.0 / count as f64).clamp(font_size + 0.5, 30.0), [GAP + widest; 2]),
            Naming::None if diagram.medium == Medium::Screen => (BARE_PITCH, [0.0; 2]),
            Naming::None => (TAU * BARE_RADIUS / count as f64, [0.0; 2]),
        };
        let pitch = pitch.max(TAU * LEAST_RADIUS / count as f64);
        let band_size = BAND_SIZE * legend::zoom(2.0 * pitch * count as f64 / TAU);
        let axis = match naming {
            Naming::None => {
                let middle = |place: usize| pitch * (place as f64 + 0.5);
                let extents = diagram.bands.extents(middle, pitch);
                Axis { middles: (0..count).map(middle).collect(), extents, length: pitch * count as f64 }
            }
            _ => diagram.bands.spread(&vec![pitch; count], band_size),
        };
        let radius = (axis.length / TAU).max(LEAST_RADIUS);
        let angle = |position: f64| TAU * position / axis.length;
        let clearance = match naming {
            Naming::Inside => DISC,
            Naming::None if diagram.styles.has_colors() => band_size,
            _ => 0.0,
        };
        let lift = if diagram.bands.list.is_empty() || naming == Naming::None { 0.0 } else { BAND_LIFT };
        let band_angles = axis.extents.iter().map(|extent| extent.map(angle)).collect();
        let ring = Ring::new(&diagram.bands, band_angles, radius + clearance + lift, band_size);
        let center = beyond.map(|beyond| MARGIN + ring.outer() + beyond);
        let angles: Vec<f64> = axis.middles.iter().copied().map(angle).collect();
        let outline = if naming == Naming::Inside { DISC } else { HIGHLIGHT };
        let is_straight = count <= MOST_STRAIGHT && radius * nearest_pass(&angles) >= outline + LEEWAY;
        Self {
            center,
            radius,
            clearance,
            angles,
            ring,
            naming,
            is_straight,
            labels,
            font_size,
            repeats: BTreeMap::new(),
        }
    }

    pub(super) fn key_to_bands(&self, diagram: &Diagram) -> Vec<(Sample, String)> {
        diagram.bands.key(&self.ring.is_named)
    }

    /// Clockwise from the top, where the spine begins and ends.
    fn angle(&self, place: usize) -> f64 {
        self.angles[place]
    }

    fn direction(&self, place: usize) -> Xy {
        direction(self.angle(place))
    }

    fn along(&self, direction: Xy, distance: f64) -> Xy {
        along(self.center, direction, distance)
    }

    fn control_points(&self, span: Span) -> [Xy; 4] {
        let apart = self.angle(span.right) - self.angle(span.left);
        let tangent = (apart.min(TAU - apart) / 4.0).tan();
        let inner = self.radius * (1.0 - 8.0 * tangent / (3.0 * (1.0 + tangent).powi(2)));
        let aside =
            self.repeats.get(&span).map_or(0.0, |&earlier| f64::from(earlier.min(3)) * LANE / self.radius);
        let from = direction(self.angle(span.left) - aside);
        let to = direction(self.angle(span.right) + aside);
        [
            self.along(from, self.radius),
            self.along(from, inner),
            self.along(to, inner),
            self.along(to, self.radius),
        ]
    }

    pub(super) fn draw(&self, diagram: &Diagram, spans: &[Span], scene: &mut Scene) {
        scene.items.push(Item::Ring { center: self.center, radius: self.radius, stroke: SPINE });
        self.ring.draw(&diagram.bands, self.center, scene);
        if self.naming == Naming::None {
            self.draw_strip(diagram, scene);
        }
        diagram.draw_edges(spans, self, scene.size[0], scene);
        let is_involved = diagram.involved(spans);
        for (place, label) in self.labels.iter().enumerate() {
            self.draw_name(diagram, place, label, is_involved[place], scene);
        }
        for place in 0..self.angles.len() {
            let at = self.along(self.direction(place), self.radius);
            scene.guide.spots.push(Spot { place, at, outward: self.angle(place).to_degrees() - 90.0 });
        }
        scene.guide.name_size = diagram.has_labels().then_some(self.font_size);
    }

    /// The colours of vertices without labels.
    fn draw_strip(&self, diagram: &Diagram, scene: &mut Scene) {
        let half = TAU / 2.0 / self.angles.len() as f64;
        for (places, fill) in diagram.color_runs() {
            let angles = [self.angle(*places.start()) - half, self.angle(*places.end()) + half];
            let points = sector(self.center, [self.radius, self.radius + self.clearance], angles);
            scene.items.push(Item::Polygon { points, fill, stroke: None });
        }
    }

    fn draw_name(&self, diagram: &Diagram, place: usize, label: &str, is_involved: bool, scene: &mut Scene) {
        let direction = self.direction(place);
        let spot = self.along(direction, self.radius);
        let layer = Layer::Name(place);
        if self.naming == Naming::Inside {
            let (fill, outline) = diagram.paint(place, is_involved, Stroke::solid(Color::INK, 0.9));
            scene.add(layer, Item::disc(spot, DISC, fill, Some(outline)));
            scene.add(layer, Item::label(spot, label, self.font_size, Color::INK));
            return;
        }
        if is_involved {
            scene.add(layer, Item::disc(spot, HIGHLIGHT, Color::HIGHLIGHT, None));
        }
        scene.add(layer, dot(spot, self.font_size / 4.0, diagram.color(place)));
        let mut at = self.along(direction, self.ring.outer() + GAP);
        let is_right = direction[0] > 0.0;
        let mut anchor = if is_right { Anchor::Start } else { Anchor::End };
        let mut turn = self.angle(place).to_degrees() - if is_right { 90.0 } else { 270.0 };
        if self.naming == Naming::Level {
            turn = 0.0;
            at[1] += direction[1] * self.font_size / 2.0;
            anchor = if direction[0].abs() < 0.01 { Anchor::Middle } else { anchor };
        }
        scene.add(
            layer,
            Item::Text { at, text: label.to_owned(), size: self.font_size, color: Color::INK, anchor, turn },
        );
    }
}

/// How near a straight chord can come to a vertex that is not its end, in radii: that of the vertex's two neighbours does.
fn nearest_pass(angles: &[f64]) -> f64 {
    let gap =
        |place: usize| (angles[(place + 1) % angles.len()] - angles[place % angles.len()]).rem_euclid(TAU);
    let pass = |place: usize| 2.0 * (gap(place) / 2.0).sin() * (gap(place + 1) / 2.0).sin();
    (0..angles.len()).map(pass).fold(1.0, f64::min)
}

impl Geometry for Circle {
    fn edge(&self, span: Span, stroke: Stroke) -> Item {
        let points = self.control_points(span);
        if self.is_straight {
            Item::Line { points: vec![points[0], points[3]], stroke }
        } else {
            Item::Curve { points, stroke }
        }
    }

    fn crossing(&self, first: Span, second: Span) -> Xy {
        let [a, b, c, d] =
            [first.left, first.right, second.left, second.right].map(|place| self.direction(place));
        let side = |p: Xy| (d[0] - c[0]) * (p[1] - c[1]) - (d[1] - c[1]) * (p[0] - c[0]);
        let share = side(a) / (side(a) - side(b));
        let straight = [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]));
        // This takes the crossing of the straight chords to that of the arcs.
        let pull = 1.0 + (1.0 - straight[0].powi(2) - straight[1].powi(2)).max(0.0).sqrt();
        self.along(straight, if self.is_straight { self.radius } else { self.radius / pull })
    }

    fn top(&self, span: Span) -> Xy {
        let [a, b, c, d] = self.control_points(span);
        [0, 1].map(|axis| (a[axis] + 3.0 * (b[axis] + c[axis]) + d[axis]) / 8.0)
    }
}

/// Where directed edges point.
pub(super) const DIRECTION: &str = "to the end that comes later, clockwise from the top";

pub(super) fn scene(diagram: &Diagram) -> Scene {
    let mut circle = Circle::new(diagram);
    let spans = diagram.spans(|place| place);
    let mut seen = BTreeMap::new();
    for &span in &spans {
        let earlier = seen.entry([span.left, span.right]).or_insert(0);
        if *earlier > 0 {
            circle.repeats.insert(span, *earlier);
        }
        *earlier += 1;
    }
    let mut scene = Scene::new(circle.center.map(|center| 2.0 * center));
    circle.draw(diagram, &spans, &mut scene);
    let mut key = diagram.key_to_pages(&spans);
    key.extend(diagram.key_to_rest(DIRECTION));
    diagram.add_legend(&mut scene, key, circle.key_to_bands(diagram));
    scene
}
