//! How a vertex, a cluster or an edge is to be drawn, and how much room that takes.

use p2be::diagram::Size;
use serde::{Deserialize, Serialize};

/// The width of a line of text in a font of size 1.
pub type TextWidth = fn(&str) -> f64;

/// The outline of a vertex.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[allow(missing_docs)]
pub enum Outline {
    #[default]
    Rounded,
    Rectangle,
    Stadium,
    Ellipse,
    Circle,
    Diamond,
    Hexagon,
    Cylinder,
    Point,
    /// Just the text.
    None,
}

/// How a line is broken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[allow(missing_docs)]
pub enum Dashes {
    #[default]
    Solid,
    Dashed,
    Dotted,
}

/// Colours are spelled as in the file, and are empty if it gives none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[allow(missing_docs)]
pub struct Look {
    /// It may have several lines.
    pub text: String,
    pub outline: Outline,
    pub fill: String,
    pub color: String,
    pub text_color: String,
    pub dashes: Dashes,
    pub is_bold: bool,
    pub is_hidden: bool,
    /// Whether an edge has a head at its first end, and at its second.
    pub heads: [bool; 2],
}

impl Look {
    /// The size of the font of a vertex or a title, and that of an edge's label.
    pub const FONT: f64 = 13.0;
    #[allow(missing_docs)]
    pub const SMALL_FONT: f64 = 11.0;
    /// The distance of two lines of text, in sizes of the font.
    pub const LEADING: f64 = 1.25;
    /// The height of half the lid of a cylinder.
    pub const LID: f64 = 5.0;
    /// The room to the left and right of a title.
    pub const TITLE_PADDING: f64 = 3.0;

    /// The lines of its text, without what could steer a terminal or break XML.
    pub fn lines(&self) -> impl Iterator<Item = String> {
        self.text.lines().map(|line| {
            let words = line.split_whitespace().collect::<Vec<_>>().join(" ");
            crate::printable(&words.replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}"))
        })
    }

    fn text_size(&self, font: f64, width: TextWidth) -> [f64; 2] {
        let widest = self.lines().map(|line| width(&line)).fold(0.0, f64::max);
        [font * widest, font * Self::LEADING * self.lines().count() as f64]
    }

    pub(crate) fn vertex_size(&self, width: TextWidth) -> Size {
        let [across, down] = self.text_size(Self::FONT, width);
        even(match self.outline {
            Outline::Point => [14.0; 2],
            Outline::Circle => [across.hypot(down).max(20.0) + 8.0; 2],
            _ if self.text.is_empty() => [24.0; 2],
            Outline::Rounded | Outline::Rectangle => [(across + 20.0).max(40.0), down + 16.0],
            Outline::None => [across + 10.0, down + 10.0],
            Outline::Stadium | Outline::Hexagon => [across + down.max(16.0) + 14.0, down + 16.0],
            Outline::Cylinder => [(across + 20.0).max(40.0), down + 12.0 + 3.0 * Self::LID],
            Outline::Ellipse => [(1.25 * across + 14.0).max(44.0), 1.7 * down + 6.0],
            Outline::Diamond => [1.55 * across + 18.0, 2.9 * down + 2.0],
        })
    }

    pub(crate) fn title_size(&self, width: TextWidth) -> Option<Size> {
        let [across, down] = self.text_size(Self::FONT, width);
        (!self.text.is_empty() && !self.is_hidden)
            .then(|| even([across + 2.0 * Self::TITLE_PADDING, down + 6.0]))
    }

    pub(crate) fn label_size(&self, width: TextWidth) -> Option<Size> {
        let [across, down] = self.text_size(Self::SMALL_FONT, width);
        (!self.text.is_empty()).then(|| even([across + 10.0, down + 5.0]))
    }
}

/// A box of even sides has its middle on the grid.
fn even(size: [f64; 2]) -> Size {
    size.map(|length| 2 * ((length / 2.0).ceil() as u32).min(u32::MAX / 2))
}
