//! A scene as SVG.

use crate::font;
use crate::scene::{BASELINE, Color, Item, Scene, Stroke, short};

pub(crate) fn write(scene: &Scene) -> String {
    let [width, height] = scene.size.map(f64::ceil);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"{}, Verdana, Arial, sans-serif\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>\n",
        font::FAMILY,
    );
    svg.extend(scene.items.iter().map(|item| element(item) + "\n"));
    svg + "</svg>\n"
}

fn element(item: &Item) -> String {
    match *item {
        Item::Line { ref points, stroke } => {
            let points: Vec<String> =
                points.iter().map(|&[x, y]| format!("{},{}", short(x), short(y))).collect();
            format!("<polyline points=\"{}\" fill=\"none\"{}/>", points.join(" "), outline(stroke))
        }
        Item::Arc { left, right, y, rise, stroke } => {
            // A radius that is rounded down is scaled up to fit, but one rounded up would flatten the arc.
            let [left, right, y] = [left, right, y].map(short);
            let sweep = u8::from(rise > 0.0);
            let [across, up] = [(right - left) / 2.0 - 0.006, rise.abs()].map(short);
            format!(
                "<path d=\"M{left},{y}A{across},{up} 0 0 {sweep} {right},{y}\" fill=\"none\"{}/>",
                outline(stroke)
            )
        }
        Item::Box { center, size, radius, fill, stroke } => {
            let [x, y, width, height, radius] =
                [center[0] - size[0] / 2.0, center[1] - size[1] / 2.0, size[0], size[1], radius].map(short);
            let fill = hex(fill);
            let outline = stroke.map(outline).unwrap_or_default();
            format!(
                "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\" fill=\"{fill}\"{outline}/>"
            )
        }
        Item::Text { at, ref text, size, color, centered, upright } => {
            let [x, y, baseline] = [at[0], at[1], at[1] + BASELINE * size].map(short);
            let anchor = if centered { " text-anchor=\"middle\"" } else { "" };
            let turn = if upright { format!(" transform=\"rotate(-90 {x} {y})\"") } else { String::new() };
            let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
            format!(
                "<text x=\"{x}\" y=\"{baseline}\" font-size=\"{size}\" fill=\"{}\"{anchor}{turn}>{text}</text>",
                hex(color)
            )
        }
    }
}

fn hex(color: Color) -> String {
    format!("#{:06x}", color.0)
}

fn outline(Stroke { color, width, dashed }: Stroke) -> String {
    let dashes = if dashed { " stroke-dasharray=\"5 5\"" } else { "" };
    format!(" stroke=\"{}\" stroke-width=\"{}\"{dashes}", hex(color), short(width))
}
