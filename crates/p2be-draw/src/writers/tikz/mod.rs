//! A scene as a LaTeX document with one TikZ picture.

use std::collections::BTreeSet;

use super::latex::{FOREIGN, escaped};
use crate::scene::{Anchor, BASELINE, Item, Scene, Xy, short};
use crate::style::{Color, Pattern, Stroke};

/// Points for each unit of the scene, unless the picture would pass the largest size that TeX can compute with.
const POINTS: f64 = 0.75;
const LONGEST_SIDE: f64 = 7000.0;

const PREAMBLE: &str = r"% Compile this by itself, \input it with the standalone package, or copy the tikzpicture.
\documentclass{standalone}
\usepackage{tikz}
\ifdefined\Umathchar\else\usepackage[T1]{fontenc}\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}\fi
\begin{document}
";

pub(crate) fn write(scene: &Scene) -> String {
    let writer = Writer { scale: POINTS.min(LONGEST_SIDE / scene.size[0].max(scene.size[1])) };
    let colors: BTreeSet<u32> = scene.items.iter().flat_map(colors).flatten().map(|color| color.0).collect();
    let mut tex = format!(
        "{PREAMBLE}\\begin{{tikzpicture}}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0]\n{FOREIGN}\n"
    );
    tex.extend(colors.iter().map(|color| format!("\\definecolor{{c{color:06X}}}{{HTML}}{{{color:06X}}}\n")));
    tex += &format!("\\useasboundingbox (0,0) rectangle {};\n", writer.point(scene.size));
    tex.extend(scene.items.iter().map(|item| writer.command(item) + ";\n"));
    tex + "\\end{tikzpicture}\n\\end{document}\n"
}

fn colors(item: &Item) -> [Option<Color>; 2] {
    match *item {
        Item::Line { stroke, .. }
        | Item::Arc { stroke, .. }
        | Item::Curve { stroke, .. }
        | Item::Ring { stroke, .. } => [Some(stroke.color), None],
        Item::Box { fill, stroke, .. }
        | Item::Ellipse { fill, stroke, .. }
        | Item::Polygon { fill, stroke, .. } => [Some(fill), stroke.map(|stroke| stroke.color)],
        Item::Text { color, .. } => [Some(color), None],
    }
}

struct Writer {
    scale: f64,
}

impl Writer {
    fn length(&self, value: f64) -> f64 {
        short(self.scale * value)
    }

    fn point(&self, [x, y]: Xy) -> String {
        format!("({},{})", self.length(x), self.length(y))
    }

    fn stroke(&self, Stroke { color, width, pattern }: Stroke) -> String {
        let dashes = match pattern {
            Pattern::Solid => "",
            Pattern::Dotted => ", dash pattern=on 0.4pt off 2.6pt",
            Pattern::DashDotted => ", dash pattern=on 4.5pt off 2.6pt on 0.4pt off 2.6pt",
            Pattern::Dashed => ", dashed",
            Pattern::LongDashed => ", dash pattern=on 9pt off 3.8pt",
        };
        format!("draw=c{:06X}, line width={}pt{dashes}", color.0, self.length(width))
    }

    fn filled(&self, fill: Color, stroke: Option<Stroke>) -> String {
        let outline = stroke.map(|stroke| format!(", {}", self.stroke(stroke)));
        format!("fill=c{:06X}{}", fill.0, outline.unwrap_or_default())
    }

    fn joined(&self, points: &[Xy]) -> String {
        points.iter().map(|&at| self.point(at)).collect::<Vec<_>>().join(" -- ")
    }

    fn command(&self, item: &Item) -> String {
        match *item {
            Item::Line { ref points, stroke } => {
                format!("\\path[{}] {}", self.stroke(stroke), self.joined(points))
            }
            Item::Polygon { ref points, fill, stroke } => {
                format!("\\path[{}] {} -- cycle", self.filled(fill, stroke), self.joined(points))
            }
            Item::Ellipse { center, radii, fill, stroke } => {
                let [across, down] = radii.map(|radius| self.length(radius));
                format!(
                    "\\path[{}] {} ellipse ({across}pt and {down}pt)",
                    self.filled(fill, stroke),
                    self.point(center)
                )
            }
            Item::Arc { left, right, y, rise, stroke } => {
                let across = self.length((right - left) / 2.0);
                let up = self.length(rise.abs());
                let end = if rise > 0.0 { 0 } else { 360 };
                format!(
                    "\\path[{}] {} arc (180:{end}:{across}pt and {up}pt)",
                    self.stroke(stroke),
                    self.point([left, y])
                )
            }
            Item::Curve { points, stroke } => {
                let [from, first, second, to] = points.map(|at| self.point(at));
                format!("\\path[{}] {from} .. controls {first} and {second} .. {to}", self.stroke(stroke))
            }
            Item::Ring { center, radius, stroke } => {
                format!(
                    "\\path[{}] {} circle ({}pt)",
                    self.stroke(stroke),
                    self.point(center),
                    self.length(radius)
                )
            }
            Item::Box { center, size, radius, fill, stroke } => {
                let style = self.filled(fill, stroke);
                if size == [2.0 * radius; 2] {
                    return format!(
                        "\\path[{style}] {} circle ({}pt)",
                        self.point(center),
                        self.length(radius)
                    );
                }
                let [from, to] =
                    [-0.5, 0.5].map(|sign| self.point([0, 1].map(|axis| center[axis] + sign * size[axis])));
                format!(
                    "\\path[{style}, rounded corners={}pt] {from} rectangle {to}",
                    self.length(radius.min(size[0].min(size[1]) / 2.0))
                )
            }
            Item::Text { at: [x, y], ref text, size, color, anchor, turn } => {
                let (sine, cosine) = turn.to_radians().sin_cos();
                let at = [x - sine * BASELINE * size, y + cosine * BASELINE * size];
                let turn = if turn == 0.0 { String::new() } else { format!(", rotate={}", short(-turn)) };
                let anchor = match anchor {
                    Anchor::Start => "base west",
                    Anchor::Middle => "base",
                    Anchor::End => "base east",
                };
                let size = self.length(size);
                let font = format!("\\sffamily\\fontsize{{{size}}}{{{size}}}\\selectfont");
                format!(
                    "\\node[anchor={anchor}{turn}, text=c{:06X}, font={font}] at {} {{{}}}",
                    color.0,
                    self.point(at),
                    escaped(text)
                )
            }
        }
    }
}
