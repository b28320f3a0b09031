//! A scene as SVG.

use crate::font;
use crate::scene::{Anchor, BASELINE, Item, Scene, Xy, short};
use crate::style::{Color, Pattern, Stroke};

pub(crate) fn write(scene: &Scene) -> String {
    let [width, height] = [scene.size[0], scene.size[1] + scene.headroom].map(f64::ceil);
    let top = short(-scene.headroom);
    let moved = if scene.headroom > 0.0 { format!(" y=\"{top}\"") } else { String::new() };
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 {top} {width} {height}\" {}>\n\
         <rect{moved} width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>\n",
        defaults(),
    );
    svg.extend(scene.items.iter().map(|item| element(item, true) + "\n"));
    svg + "</svg>\n"
}

/// The attributes that all elements inherit.
pub(super) fn defaults() -> String {
    let family = font::FAMILY;
    format!(
        "font-family=\"{family}, Verdana, Arial, sans-serif\" stroke-linecap=\"round\" stroke-linejoin=\"round\""
    )
}

/// A line that is not `painted` takes its stroke from the group around it.
pub(super) fn element(item: &Item, painted: bool) -> String {
    let paint = |stroke| if painted { unfilled(stroke) } else { String::new() };
    match *item {
        Item::Line { ref points, stroke } => {
            format!("<polyline points=\"{}\"{}/>", listed(points), paint(stroke))
        }
        Item::Curve { points, stroke } => {
            format!("<path d=\"M{}C{}\"{}/>", listed(&points[..1]), listed(&points[1..]), paint(stroke))
        }
        Item::Arc { left, right, y, rise, stroke } => {
            // A radius that is rounded down is scaled up to fit, but one rounded up would flatten the arc.
            let [left, right, y] = [left, right, y].map(short);
            let sweep = u8::from(rise > 0.0);
            let [across, up] = [(right - left) / 2.0 - 0.006, rise.abs()].map(short);
            format!("<path d=\"M{left},{y}A{across},{up} 0 0 {sweep} {right},{y}\"{}/>", paint(stroke))
        }
        Item::Ring { center, radius, stroke } => {
            let [x, y, radius] = [center[0], center[1], radius].map(short);
            format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"{}/>", paint(stroke))
        }
        Item::Box { center, size, radius, fill, stroke } => {
            let [x, y, width, height, radius] =
                [center[0] - size[0] / 2.0, center[1] - size[1] / 2.0, size[0], size[1], radius].map(short);
            let paint = filled(fill, stroke);
            format!(
                "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\"{paint}/>"
            )
        }
        Item::Ellipse { center, radii, fill, stroke } => {
            let [x, y, across, down] = [center[0], center[1], radii[0], radii[1]].map(short);
            format!("<ellipse cx=\"{x}\" cy=\"{y}\" rx=\"{across}\" ry=\"{down}\"{}/>", filled(fill, stroke))
        }
        Item::Polygon { ref points, fill, stroke } => {
            format!("<polygon points=\"{}\"{}/>", listed(points), filled(fill, stroke))
        }
        Item::Text { at, ref text, size, color, anchor, turn } => {
            let [x, y, baseline, turn] = [at[0], at[1], at[1] + BASELINE * size, turn].map(short);
            let anchor = match anchor {
                Anchor::Start => "",
                Anchor::Middle => " text-anchor=\"middle\"",
                Anchor::End => " text-anchor=\"end\"",
            };
            let turn =
                if turn == 0.0 { String::new() } else { format!(" transform=\"rotate({turn} {x} {y})\"") };
            format!(
                "<text x=\"{x}\" y=\"{baseline}\" font-size=\"{size}\" fill=\"{}\"{anchor}{turn}>{}</text>",
                hex(color),
                escaped(text)
            )
        }
    }
}

/// For the content of an element.
pub(super) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn listed(points: &[Xy]) -> String {
    let points: Vec<String> = points.iter().map(|&[x, y]| format!("{},{}", short(x), short(y))).collect();
    points.join(" ")
}

pub(super) fn hex(color: Color) -> String {
    format!("#{:06x}", color.0)
}

fn filled(fill: Color, stroke: Option<Stroke>) -> String {
    format!(" fill=\"{}\"{}", hex(fill), stroke.map(outline).unwrap_or_default())
}

pub(super) fn unfilled(stroke: Stroke) -> String {
    format!(" fill=\"none\"{}", outline(stroke))
}

fn outline(Stroke { color, width, pattern }: Stroke) -> String {
    let dashes = match pattern {
        Pattern::Solid => "",
        Pattern::Dotted => " stroke-dasharray=\"0.5 3.5\"",
        Pattern::DashDotted => " stroke-dasharray=\"6 3.5 0.5 3.5\"",
        Pattern::Dashed => " stroke-dasharray=\"5 5\"",
        Pattern::LongDashed => " stroke-dasharray=\"12 5\"",
    };
    format!(" stroke=\"{}\" stroke-width=\"{}\"{dashes}", hex(color), short(width))
}
