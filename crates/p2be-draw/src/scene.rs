//! What a picture consists of, whatever it is written as. Units are pixels, and y points down.

pub(crate) type Xy = [f64; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Color(pub(crate) u32);

impl Color {
    pub(crate) const WHITE: Self = Self(0xffffff);
    pub(crate) const INK: Self = Self(0x222222);
    pub(crate) const GREY: Self = Self(0x777777);
    pub(crate) const HIGHLIGHT: Self = Self(0xffe27a);
    /// Orange and dark blue differ in lightness too, so they stay apart in greyscale and for any colour vision.
    pub(crate) const CLASSES: [Self; 2] = [Self(0xe66a00), Self(0x0b4a8f)];
    /// Those two, and then others. Pages take turns above and below, so every second one must differ the most.
    pub(crate) const PAGES: [Self; 10] = [
        Self::CLASSES[0],
        Self::CLASSES[1],
        Self(0x00876c),
        Self(0xcc3d8f),
        Self(0x6a3d9a),
        Self(0x8f9a00),
        Self(0x3fa7e0),
        Self(0x8c510a),
        Self(0x333333),
        Self(0x00b0b0),
    ];
    pub(crate) const REGIONS: [Self; 2] = [Self(0xfff1e2), Self(0xd3e2f4)];
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Stroke {
    pub(crate) color: Color,
    pub(crate) width: f64,
    pub(crate) dashed: bool,
}

impl Stroke {
    pub(crate) const fn solid(color: Color, width: f64) -> Self {
        Self { color, width, dashed: false }
    }

    pub(crate) const fn dashed(color: Color, width: f64) -> Self {
        Self { color, width, dashed: true }
    }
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
    /// A rectangle with round corners, which may make it a circle.
    Box {
        center: Xy,
        size: Xy,
        radius: f64,
        fill: Color,
        stroke: Option<Stroke>,
    },
    /// One line of text, centred on `at` or beginning there. Upright text reads from bottom to top.
    Text {
        at: Xy,
        text: String,
        size: f64,
        color: Color,
        centered: bool,
        upright: bool,
    },
}

impl Item {
    pub(crate) fn disc(center: Xy, radius: f64, fill: Color, stroke: Option<Stroke>) -> Self {
        Self::Box { center, size: [2.0 * radius; 2], radius, fill, stroke }
    }

    pub(crate) fn label(at: Xy, text: &str, size: f64, color: Color) -> Self {
        Self::Text { at, text: text.to_owned(), size, color, centered: true, upright: false }
    }

    pub(crate) fn caption(at: Xy, text: &str, size: f64, color: Color) -> Self {
        Self::Text { at, text: text.to_owned(), size, color, centered: false, upright: false }
    }
}

/// Items from back to front, on white. Their text holds no control characters.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scene {
    pub(crate) size: Xy,
    pub(crate) items: Vec<Item>,
}

pub(crate) const MARGIN: f64 = 12.0;

/// Pictures of more vertices have no labels.
pub(crate) const MOST_LABELS: usize = 600;

/// The baseline lies this share of the font's size below the middle of a line of text.
pub(crate) const BASELINE: f64 = 0.36;

/// A coordinate in text, to a hundredth.
pub(crate) fn short(value: f64) -> f64 {
    (value * 100.0).round() / 100.0 + 0.0
}
