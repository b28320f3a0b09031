//! A diagram as DOT with positions, which `neato -n2` draws as it is. There y points up, and sizes are in inches.

use std::fmt::Write;

use p2be_io::{Look, Outline};

use super::svg::hex;
use crate::scene::{Xy, short};
use crate::style::Pattern;
use crate::views::boxes::{Boxes, Edge, Frame, Paint};

const POINTS_AN_INCH: f64 = 72.0;

/// Graphviz draws a head of about this length between the end of a line and the tip that it is given.
const HEAD_LENGTH: f64 = 8.0;

pub(crate) fn write(boxes: &Boxes, title: Option<&str>) -> String {
    let mut writer = Writer { boxes, text: String::new() };
    let [width, height] = boxes.size.map(short);
    let background = hex(boxes.background);
    writer
        .line(format_args!("digraph {{\ngraph [bb=\"0,0,{width},{height}\", bgcolor=\"{background}\", splines=true, compound=true];"));
    for (kind, size) in [("graph", Look::FONT), ("node", Look::FONT), ("edge", Look::SMALL_FONT)] {
        writer.line(format_args!("{kind} [fontname=\"{}\", fontsize={size}];", crate::font::FAMILY));
    }
    let mut members = vec![Vec::new(); boxes.nodes.len() + 1];
    for (place, node) in boxes.nodes.iter().enumerate().rev() {
        members[node.home.unwrap_or(boxes.nodes.len())].push(Some(place));
    }
    // None ends a cluster.
    let mut waiting = std::mem::take(&mut members[boxes.nodes.len()]);
    while let Some(next) = waiting.pop() {
        match next {
            None => writer.line(format_args!("}}")),
            Some(place) if place < boxes.vertex_count => writer.vertex(place),
            Some(place) => {
                writer.open_cluster(place);
                waiting.push(None);
                waiting.append(&mut members[place]);
            }
        }
    }
    for (index, edge) in boxes.edges.iter().enumerate() {
        writer.edge(index, edge);
    }
    // Clusters would inherit it, if it came before them.
    if let Some(title) = title.map(|title| escaped(&crate::font::printable_line(title))) {
        let middle = short(width / 2.0);
        writer.line(format_args!(
            "graph [label=\"{title}\", labelloc=t, lp=\"{middle},{}\"];",
            height + Look::FONT
        ));
    }
    writer.text + "}\n"
}

struct Writer<'a> {
    boxes: &'a Boxes,
    text: String,
}

/// In a name only a quote can be escaped, so a backslash before a quote or at the end gets a space after it.
fn quoted_name(name: &str) -> String {
    let end = if name.ends_with('\\') { " " } else { "" };
    format!("\"{}{end}\"", name.replace("\\\"", "\\ \"").replace('"', "\\\""))
}

fn escaped(label: &str) -> String {
    label.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}

fn attributes(paint: &Paint, styles: &[&str]) -> String {
    let lines: Vec<String> = paint.lines.iter().map(|line| escaped(line)).collect();
    let own = match paint.stroke.pattern {
        _ if paint.is_hidden => "invis",
        Pattern::Solid => "solid",
        Pattern::Dotted => "dotted",
        _ => "dashed",
    };
    format!(
        "label=\"{}\", style=\"{}\", color=\"{}\", fontcolor=\"{}\", penwidth={}",
        lines.join("\\n"),
        [styles, &[own]].concat().join(","),
        hex(paint.stroke.color),
        hex(paint.text_color),
        short(paint.stroke.width)
    )
}

impl Writer<'_> {
    fn line(&mut self, line: std::fmt::Arguments) {
        let _ = writeln!(self.text, "{line}");
    }

    fn point(&self, [x, y]: Xy) -> String {
        format!("{},{}", short(x), short(self.boxes.size[1] - y))
    }

    fn label_position(&self, frame: Option<Frame>) -> String {
        frame.map(|frame| format!(", lp=\"{}\"", self.point(frame.center))).unwrap_or_default()
    }

    fn vertex(&mut self, place: usize) {
        let node = &self.boxes.nodes[place];
        let (shape, styles): (&str, &[&str]) = match node.outline {
            Outline::Rounded | Outline::Stadium => ("box", &["filled", "rounded"]),
            Outline::Rectangle => ("box", &["filled"]),
            Outline::Ellipse | Outline::Circle => ("ellipse", &["filled"]),
            Outline::Diamond => ("diamond", &["filled"]),
            Outline::Hexagon => ("hexagon", &["filled"]),
            Outline::Cylinder => ("cylinder", &["filled"]),
            Outline::Point => ("point", &["filled"]),
            Outline::None => ("plaintext", &["filled"]),
        };
        let [width, height] = node.frame.size.map(|length| length / POINTS_AN_INCH);
        let name = quoted_name(self.boxes.names.id(place as u32));
        let (center, own, fill) =
            (self.point(node.frame.center), attributes(&node.paint, styles), hex(node.paint.fill));
        self.line(format_args!(
            "{name} [pos=\"{center}\", width={width:.4}, height={height:.4}, fixedsize=true, shape={shape}, fillcolor=\"{fill}\", {own}];"
        ));
    }

    fn open_cluster(&mut self, place: usize) {
        let node = &self.boxes.nodes[place];
        let Frame { center: [x, y], size: [width, height] } = node.frame;
        let [low, high] = [-0.5, 0.5].map(|sign| self.point([x + sign * width, y - sign * height]));
        let (own, fill) = (attributes(&node.paint, &["filled"]), hex(node.paint.fill));
        let (cluster, title) = (place - self.boxes.vertex_count, self.label_position(node.text_frame));
        self.line(format_args!(
            "subgraph cluster_{cluster} {{\ngraph [bb=\"{low},{high}\", fillcolor=\"{fill}\", {own}{title}];"
        ));
    }

    /// An end at a cluster becomes an invisible point.
    fn edge(&mut self, index: usize, edge: &Edge) {
        let mut points = edge.points.clone();
        let mut names = Vec::new();
        let mut spline = Vec::new();
        for (end, mark) in ["s", "e"].into_iter().enumerate() {
            let tip = self.point(points[0]);
            if edge.ends[end] < self.boxes.vertex_count {
                names.push(quoted_name(self.boxes.names.id(edge.ends[end] as u32)));
            } else {
                names.push(format!("\"end {end} of edge {index}\""));
                self.line(format_args!("{} [pos=\"{tip}\", shape=point, width=0, style=invis];", names[end]));
            }
            if edge.heads[end] {
                spline.push(format!("{mark},{tip}"));
                let axis = usize::from(points[0][0] == points[1][0]);
                points[0][axis] += HEAD_LENGTH * (points[1][axis] - points[0][axis]).signum();
            }
            points.reverse();
        }
        spline.push(self.point(points[0]));
        spline.extend(
            points.windows(2).flat_map(|pair| [pair[0], pair[1], pair[1]]).map(|point| self.point(point)),
        );
        let direction =
            [["none", "forward"], ["back", "both"]][usize::from(edge.heads[0])][usize::from(edge.heads[1])];
        let (own, label) = (attributes(&edge.paint, &[]), self.label_position(edge.label));
        let (tail, head, spline) = (&names[0], &names[1], spline.join(" "));
        self.line(format_args!(
            "{tail} -> {head} [pos=\"{spline}\", dir={direction}, arrowsize=0.7, {own}{label}];"
        ));
    }
}
