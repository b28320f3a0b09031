//! The colours and strokes of a diagram. Where the file gives none, they are greys that print well.

use p2be_io::{Dashes, Look, Outline};

use crate::color::{legible_on, mixed, parse};
use crate::style::{Color, Pattern, Stroke};

const LINE: Color = Color(0x46505c);
const BORDER: Color = Color(0x9aa4b0);

/// Each cluster is so much of this darker than what lies around it, until it has come to the last.
const SHADE: Color = Color(0xc9d2de);
const SHADE_SHARE: f64 = 0.17;

#[derive(Clone, Debug)]
pub(crate) struct Paint {
    pub(crate) fill: Color,
    pub(crate) stroke: Stroke,
    pub(crate) text_color: Color,
    pub(crate) lines: Vec<String>,
    pub(crate) is_hidden: bool,
}

impl Paint {
    fn of(look: &Look, usual_fill: Color, usual_color: Color, width: f64, background: Color) -> Self {
        let fill =
            if look.is_hidden { background } else { parse(&look.fill, background).unwrap_or(usual_fill) };
        let pattern = match look.dashes {
            Dashes::Solid => Pattern::Solid,
            Dashes::Dashed => Pattern::Dashed,
            Dashes::Dotted => Pattern::Dotted,
        };
        let color = parse(&look.color, background).unwrap_or(usual_color);
        Self {
            fill,
            stroke: Stroke { color, width: if look.is_bold { 2.0 * width } else { width }, pattern },
            text_color: parse(&look.text_color, fill).unwrap_or_else(|| legible_on(fill)),
            lines: look.lines().collect(),
            is_hidden: look.is_hidden,
        }
    }

    pub(super) fn of_vertex(look: &Look, background: Color) -> Self {
        let fill = match look.outline {
            Outline::Point => parse(&look.color, background).unwrap_or(LINE),
            Outline::None => background,
            _ => Color::WHITE,
        };
        Self::of(look, fill, LINE, 1.1, background)
    }

    pub(super) fn of_cluster(look: &Look, background: Color) -> Self {
        Self::of(look, mixed(background, SHADE, SHADE_SHARE), BORDER, 1.0, background)
    }

    pub(super) fn of_edge(look: &Look) -> Self {
        Self::of(look, Color::WHITE, LINE, 1.2, Color::WHITE)
    }
}
