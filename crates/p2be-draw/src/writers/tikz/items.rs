//! Single items in TikZ, at fixed coordinates.

use crate::scene::{Anchor, BASELINE, Item, Xy, short};
use crate::style::{Color, Pattern, Stroke};
use crate::writers::latex::escaped;

/// Spells lengths, paints and items.
pub(super) struct Writer {
    pub(super) scale: f64,
}

impl Writer {
    pub(super) fn length(&self, value: f64) -> f64 {
        short(self.scale * value)
    }

    pub(super) fn point(&self, [x, y]: Xy) -> String {
        format!("({},{})", self.length(x), self.length(y))
    }

    pub(super) fn stroke(&self, Stroke { color, width, pattern }: Stroke) -> String {
        let dashes = match pattern {
            Pattern::Solid => "",
            Pattern::Dotted => ", dash pattern=on 0.4pt off 2.6pt",
            Pattern::DashDotted => ", dash pattern=on 4.5pt off 2.6pt on 0.4pt off 2.6pt",
            Pattern::Dashed => ", dashed",
            Pattern::LongDashed => ", dash pattern=on 9pt off 3.8pt",
        };
        format!("draw=c{:06X}, line width={}pt{dashes}", color.0, self.length(width))
    }

    pub(super) fn filled(&self, fill: Color, stroke: Option<Stroke>) -> String {
        format!(
            "fill=c{:06X}, {}",
            fill.0,
            stroke.map_or("draw=none".to_owned(), |stroke| self.stroke(stroke))
        )
    }

    fn joined(&self, points: &[Xy]) -> String {
        points.iter().map(|&at| self.point(at)).collect::<Vec<_>>().join(" -- ")
    }

    /// The outline of an item, or where its text begins.
    pub(super) fn path(&self, item: &Item) -> String {
        let circle =
            |center: Xy, radius: f64| format!("{} circle ({}pt)", self.point(center), self.length(radius));
        match *item {
            Item::Line { ref points, .. } => self.joined(points),
            Item::Polygon { ref points, .. } => self.joined(points) + " -- cycle",
            Item::Ellipse { center, radii, .. } => {
                let [across, down] = radii.map(|radius| self.length(radius));
                format!("{} ellipse ({across}pt and {down}pt)", self.point(center))
            }
            Item::Arc { left, right, y, rise, .. } => {
                let [across, up] = [(right - left) / 2.0, rise.abs()].map(|radius| self.length(radius));
                let end = if rise > 0.0 { 0 } else { 360 };
                format!("{} arc (180:{end}:{across}pt and {up}pt)", self.point([left, y]))
            }
            Item::Curve { points, .. } => {
                let [from, first, second, to] = points.map(|at| self.point(at));
                format!("{from} .. controls {first} and {second} .. {to}")
            }
            Item::Ring { center, radius, .. } => circle(center, radius),
            Item::Box { center, size, radius, .. } if size == [2.0 * radius; 2] => circle(center, radius),
            Item::Box { center, size, radius, .. } => {
                let [from, to] =
                    [-0.5, 0.5].map(|sign| self.point([0, 1].map(|axis| center[axis] + sign * size[axis])));
                format!("[{}] {from} rectangle {to}", self.corners(size, radius))
            }
            Item::Text { at, size, turn, .. } => self.point(baseline(at, size, turn)),
        }
    }

    pub(super) fn corners(&self, size: Xy, radius: f64) -> String {
        format!("rounded corners={}pt", self.length(radius.min(size[0].min(size[1]) / 2.0)))
    }

    pub(super) fn command(&self, item: &Item) -> String {
        let path = self.path(item);
        match *item {
            Item::Text { ref text, size, color, anchor, turn, .. } => {
                let style = format!("{}, {}", placing(anchor, turn), self.lettering(size, color));
                format!("\\node[{style}] at {path} {{{}}}", escaped(text))
            }
            Item::Box { fill, stroke, .. }
            | Item::Ellipse { fill, stroke, .. }
            | Item::Polygon { fill, stroke, .. } => {
                format!("\\path[{}] {path}", self.filled(fill, stroke))
            }
            _ => format!(
                "\\path[{}] {path}",
                item.stroke().map(|stroke| self.stroke(stroke)).unwrap_or_default()
            ),
        }
    }

    pub(super) fn lettering(&self, size: f64, color: Color) -> String {
        let size = self.length(size);
        format!("text=c{:06X}, font=\\sffamily\\fontsize{{{size}}}{{{size}}}\\selectfont", color.0)
    }
}

/// Where the baseline is, of a text whose middle is `at`.
pub(super) fn baseline([x, y]: Xy, size: f64, turn: f64) -> Xy {
    let (sine, cosine) = turn.to_radians().sin_cos();
    [x - sine * BASELINE * size, y + cosine * BASELINE * size]
}

pub(super) fn placing(anchor: Anchor, turn: f64) -> String {
    let turn = if turn == 0.0 { String::new() } else { format!(", rotate={}", short(-turn)) };
    match anchor {
        Anchor::Start => format!("anchor=base west{turn}"),
        Anchor::Middle => format!("anchor=base{turn}"),
        Anchor::End => format!("anchor=base east{turn}"),
    }
}
