//! Colours as files spell them: those of CSS, and Graphviz's lists, triples and numbered names.

use crate::style::Color;

/// The colour that `text` gives on `background`, if it is one.
pub(crate) fn parse(text: &str, background: Color) -> Option<Color> {
    let first = text.split([':', ';']).next()?.rsplit('/').next()?.trim().to_ascii_lowercase();
    if matches!(&*first, "none" | "invis") {
        return Some(background);
    }
    let name = first.trim_end_matches(|c: char| c.is_ascii_digit());
    let css = match (name, first[name.len()..].parse::<u8>()) {
        ("gray" | "grey", Ok(percent)) => format!("hsl(0, 0%, {percent}%)"),
        ("navyblue", _) => "navy".to_owned(),
        ("lightgoldenrod", _) => "#eedd82".to_owned(),
        ("lightslateblue", _) => "#8470ff".to_owned(),
        ("violetred", _) => "#d02090".to_owned(),
        _ if name.bytes().all(|byte| byte.is_ascii_alphabetic()) => name.to_owned(),
        _ => from_hsv(&first).unwrap_or(first),
    };
    let svgtypes::Color { red, green, blue, alpha } = css.parse().ok()?;
    Some(mixed(background, Color(u32::from_be_bytes([0, red, green, blue])), f64::from(alpha) / 255.0))
}

fn from_hsv(text: &str) -> Option<String> {
    let parts = text.split([' ', ',']).filter(|part| !part.is_empty());
    let [hue, saturation, value] = parts.map(|part| part.parse().ok()).collect::<Option<Vec<f64>>>()?[..]
    else {
        return None;
    };
    let lightness = value * (1.0 - saturation / 2.0);
    let chroma = (value - lightness) / lightness.min(1.0 - lightness).max(f64::EPSILON);
    Some(format!("hsl({:.0}, {:.0}%, {:.0}%)", 360.0 * hue, 100.0 * chroma, 100.0 * lightness))
}

/// `base` with a share of `other`.
pub(crate) fn mixed(base: Color, other: Color, share: f64) -> Color {
    let [base, other] = [base, other].map(|color| color.0.to_be_bytes().map(f64::from));
    Color(u32::from_be_bytes(
        [0, 1, 2, 3].map(|at| (base[at] + share * (other[at] - base[at])).round() as u8),
    ))
}

pub(crate) fn is_dark(color: Color) -> bool {
    let [_, red, green, blue] = color.0.to_be_bytes().map(f64::from);
    0.3 * red + 0.59 * green + 0.11 * blue < 110.0
}
