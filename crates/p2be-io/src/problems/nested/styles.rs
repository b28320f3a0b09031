//! From the attributes of each format to one [`Look`].

use crate::Format;
use crate::look::{Dashes, Look, Outline};

/// Gives the value of an attribute, or nothing.
pub(super) type Attributes<'a> = &'a dyn Fn(&str) -> &'a str;

const SHAPES: [&str; 4] = ["shape", "graphics.type", "graphics.shape", "viz.shape"];
const STYLES: [&str; 6] =
    ["style", "line", "graphics.style", "graphics.type", "graphics.outlineStyle", "viz.shape"];
const FILLS: [&str; 4] = ["fillcolor", "fill", "graphics.fill", "viz.color"];
const BORDER_COLORS: [&str; 4] = ["pencolor", "color", "colour", "graphics.outline"];
const EDGE_COLORS: [&str; 5] = ["color", "colour", "graphics.color", "graphics.fill", "viz.color"];
const WIDTHS: [&str; 3] = ["penwidth", "graphics.outlineWidth", "viz.thickness"];
const TEXT_COLORS: [&str; 2] = ["fontcolor", "LabelGraphics.color"];

fn first<'a>(attributes: Attributes<'a>, names: &[&str]) -> &'a str {
    names.iter().map(|name| attributes(name)).find(|value| !value.is_empty()).unwrap_or_default()
}

fn has_style(attributes: Attributes, words: &[&str]) -> bool {
    let mut styles = STYLES.iter().flat_map(|name| attributes(name).split([',', ' ']));
    styles.any(|style| words.iter().any(|word| word.eq_ignore_ascii_case(style)))
}

/// That of a line or an outline.
fn width(attributes: Attributes) -> Option<f64> {
    let in_style =
        attributes("style").split_once("setlinewidth(").and_then(|(_, rest)| rest.split(')').next());
    in_style.unwrap_or(first(attributes, &WIDTHS)).trim().parse().ok()
}

/// What all three have.
fn line(attributes: Attributes, colors: &[&str]) -> Look {
    let dashes = [(Dashes::Dashed, "dashed"), (Dashes::Dotted, "dotted")];
    Look {
        color: first(attributes, colors).to_owned(),
        text_color: first(attributes, &TEXT_COLORS).to_owned(),
        dashes: dashes.into_iter().find(|(_, word)| has_style(attributes, &[word])).unwrap_or_default().0,
        is_bold: has_style(attributes, &["bold", "thick"])
            || width(attributes).is_some_and(|width| width >= 2.0),
        is_hidden: has_style(attributes, &["invis", "invisible"]),
        ..Look::default()
    }
}

/// Of a vertex or a cluster.
pub(super) fn of_box(attributes: Attributes, format: Format) -> Look {
    let mut look = line(attributes, &BORDER_COLORS);
    look.outline = outline(first(attributes, &SHAPES));
    if look.outline == Outline::Rectangle && has_style(attributes, &["rounded"]) {
        look.outline = Outline::Rounded;
    }
    look.fill = match format {
        Format::Dot if has_style(attributes, &["filled"]) => {
            Some(first(attributes, &["fillcolor", "color", "bgcolor"]))
                .filter(|fill| !fill.is_empty())
                .unwrap_or("lightgrey")
        }
        Format::Dot => attributes("bgcolor"),
        _ => first(attributes, &FILLS),
    }
    .to_owned();
    if attributes("peripheries") == "0" || width(attributes) == Some(0.0) {
        look.color = "none".to_owned();
    }
    look
}

/// A shape that has no outline of its own here takes the nearest.
fn outline(shape: &str) -> Outline {
    match shape.to_ascii_lowercase().as_str() {
        "" | "rounded" | "roundrectangle" | "roundedrect" | "round-rectangle" | "mrecord" | "event" => {
            Outline::Rounded
        }
        "stadium" | "pill" | "terminal" => Outline::Stadium,
        "ellipse" | "oval" | "egg" => Outline::Ellipse,
        "circle" | "circ" | "doublecircle" | "double-circle" | "dbl-circ" | "mcircle" | "disc" => {
            Outline::Circle
        }
        "diamond" | "mdiamond" | "diam" | "decision" | "question" | "rhomb" => Outline::Diamond,
        "hexagon" | "hex" | "prepare" | "octagon" | "doubleoctagon" | "tripleoctagon" => Outline::Hexagon,
        "cylinder" | "cyl" | "database" | "db" | "barrel" => Outline::Cylinder,
        "point" | "sm-circ" | "f-circ" | "junction" => Outline::Point,
        "plaintext" | "plain" | "none" | "text" => Outline::None,
        _ => Outline::Rectangle,
    }
}

/// It has the `usual_heads` unless its attributes say otherwise.
pub(super) fn of_edge(attributes: Attributes, usual_heads: [bool; 2]) -> Look {
    let mut heads = match first(attributes, &["dir", "arrows", "graphics.arrow"]) {
        "forward" | "last" => [false, true],
        "back" | "first" => [true, false],
        "both" => [true, true],
        "none" => [false, false],
        _ => usual_heads,
    };
    for (head, names) in
        heads.iter_mut().zip([["arrowtail", "graphics.sourceArrow"], ["arrowhead", "graphics.targetArrow"]])
    {
        let in_yed = attributes(names[1]);
        *head = if in_yed.is_empty() { *head && attributes(names[0]) != "none" } else { in_yed != "none" };
    }
    let mut look = Look { heads, ..line(attributes, &EDGE_COLORS) };
    look.is_bold |= attributes("graphics.width").parse().is_ok_and(|width: f64| width >= 2.0);
    look.is_hidden |=
        matches!(&*look.color, "transparent" | "none" | "invis") || width(attributes) == Some(0.0);
    look
}

/// Whether an attribute can change a look.
pub(super) fn is_read(name: &str) -> bool {
    let others = ["label", "xlabel", "bgcolor", "peripheries", "dir", "arrows", "arrowhead", "arrowtail"];
    let lists: [&[&str]; 8] =
        [&WIDTHS, &SHAPES, &STYLES, &FILLS, &BORDER_COLORS, &EDGE_COLORS, &TEXT_COLORS, &others];
    name.starts_with("graphics.") || lists.into_iter().flatten().any(|known| known.eq_ignore_ascii_case(name))
}
