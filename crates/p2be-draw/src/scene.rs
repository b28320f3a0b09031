//! What a picture consists of, whatever it is written as. Units are pixels, and y points down.

use crate::guide::{Edge, Guide, Layer, Panel};
use crate::style::{Color, EdgeStyle, Stroke};

pub(crate) type Xy = [f64; 2];

/// What a scene is made for, which decides how much it can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Medium {
    Image,
    /// TeX keeps a whole picture in a memory of fixed size.
    Tex,
    /// It can be zoomed, and adds names as there is room.
    Screen,
}

/// Which point of a text its position gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug)]
pub(crate) enum Item {
    Line {
        points: Vec<Xy>,
        stroke: Stroke,
    },
    /// Half an ellipse from `left` to `right` on the line `y`. A positive `rise` is upwards.
    Arc {
        left: f64,
        right: f64,
        y: f64,
        rise: f64,
        stroke: Stroke,
    },
    /// A cubic Bézier curve.
    Curve {
        points: [Xy; 4],
        stroke: Stroke,
    },
    /// A circle that is not filled.
    Ring {
        center: Xy,
        radius: f64,
        stroke: Stroke,
    },
    /// A rectangle with round corners, which may make it a circle.
    Box {
        center: Xy,
        size: Xy,
        radius: f64,
        fill: Color,
        stroke: Option<Stroke>,
    },
    Ellipse {
        center: Xy,
        radii: Xy,
        fill: Color,
        stroke: Option<Stroke>,
    },
    Polygon {
        points: Vec<Xy>,
        fill: Color,
        stroke: Option<Stroke>,
    },
    /// One line of text, turned about `at` by so many degrees clockwise.
    Text {
        at: Xy,
        text: String,
        size: f64,
        color: Color,
        anchor: Anchor,
        turn: f64,
    },
}

impl Item {
    pub(crate) fn stroke(&self) -> Option<Stroke> {
        match *self {
            Self::Line { stroke, .. }
            | Self::Arc { stroke, .. }
            | Self::Curve { stroke, .. }
            | Self::Ring { stroke, .. } => Some(stroke),
            Self::Box { stroke, .. } | Self::Ellipse { stroke, .. } | Self::Polygon { stroke, .. } => stroke,
            Self::Text { .. } => None,
        }
    }

    pub(crate) fn disc(center: Xy, radius: f64, fill: Color, stroke: Option<Stroke>) -> Self {
        Self::Box { center, size: [2.0 * radius; 2], radius, fill, stroke }
    }

    pub(crate) fn label(at: Xy, text: &str, size: f64, color: Color) -> Self {
        Self::Text { at, text: text.to_owned(), size, color, anchor: Anchor::Middle, turn: 0.0 }
    }

    pub(crate) fn caption(at: Xy, text: &str, size: f64, color: Color) -> Self {
        Self::Text { at, text: text.to_owned(), size, color, anchor: Anchor::Start, turn: 0.0 }
    }
}

/// Items from back to front, on white. Their text holds no control characters.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scene {
    pub(crate) size: Xy,
    /// How far it reaches above y = 0, for a title.
    pub(crate) headroom: f64,
    pub(crate) items: Vec<Item>,
    pub(crate) guide: Guide,
}

impl Scene {
    pub(crate) fn new(size: Xy) -> Self {
        Self { size, ..Self::default() }
    }

    pub(crate) fn add(&mut self, layer: Layer, item: Item) {
        let index = self.items.len();
        self.items.push(item);
        match self.guide.layers.last_mut() {
            Some((last, run)) if *last == layer && run.end == index => run.end += 1,
            _ => self.guide.layers.push((layer, index..index + 1)),
        }
    }

    /// All that `draw` adds is the panel of a page.
    pub(crate) fn add_panel(&mut self, page: usize, corner: Xy, size: Xy, draw: impl FnOnce(&mut Self)) {
        let (first_item, first_spot) = (self.items.len(), self.guide.spots.len());
        draw(self);
        let (items, spots) = (first_item..self.items.len(), first_spot..self.guide.spots.len());
        self.guide.panels.push(Panel { page, corner, size, items, spots });
    }

    /// What is added from now on explains the picture.
    pub(crate) fn begin_key(&mut self) {
        self.guide.key.get_or_insert(self.items.len());
    }

    pub(crate) fn add_edge(&mut self, edge: Edge, style: EdgeStyle, item: Item) {
        self.guide.edges.push(edge);
        self.add(Layer::Edges(edge.page, style), item);
    }
}

pub(crate) const MARGIN: f64 = 12.0;

/// On a screen, the distance between two vertices that have no labels.
pub(crate) const BARE_PITCH: f64 = 4.0;

/// The baseline lies this share of the font's size below the middle of a line of text.
pub(crate) const BASELINE: f64 = 0.36;

/// A coordinate in text, to a hundredth.
pub(crate) fn short(value: f64) -> f64 {
    (value * 100.0).round() / 100.0 + 0.0
}
