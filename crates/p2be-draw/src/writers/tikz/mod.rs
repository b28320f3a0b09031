//! A scene as a LaTeX document with one TikZ picture, for an author to edit.
//!
//! The vertices come first, as named nodes on a layer in front. Edges run between those, so they follow a node that is
//! moved. Each page has a style, and so have the vertices, their labels and the obstruction.

mod items;
mod nodes;
mod styles;

use std::collections::BTreeSet;

use p2be_io::Names;

use super::latex::FOREIGN;
use crate::guide::Layer;
use crate::scene::{Item, Scene};
use crate::style::Color;
use items::Writer;
use nodes::Nodes;
use styles::Styles;

/// Points for each unit of the scene, unless the picture would pass the largest size that TeX can compute with.
const POINTS: f64 = 0.75;
const LONGEST_SIDE: f64 = 7000.0;

const PREAMBLE: &str = r"% Compile this by itself, \input it with the standalone package, or copy the tikzpicture.
\documentclass{standalone}
\usepackage{tikz}
\ifdefined\Umathchar\else\usepackage[T1]{fontenc}\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}\fi
\begin{document}
\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0]
";

pub(crate) fn write(scene: &Scene, names: &Names) -> String {
    let writer = Writer { scale: POINTS.min(LONGEST_SIDE / scene.size[0].max(scene.size[1])) };
    let mut styles = Styles::default();
    let nodes = Nodes::of(scene, names, &writer);
    let vertices = nodes.declarations(&mut styles);
    let rest = behind_vertices(scene, &nodes, &writer, &mut styles);

    let colors: BTreeSet<u32> = scene.items.iter().flat_map(colors).flatten().map(|color| color.0).collect();
    let mut tex = format!("{PREAMBLE}{FOREIGN}\n");
    tex.extend(colors.iter().map(|color| format!("\\definecolor{{c{color:06X}}}{{HTML}}{{{color:06X}}}\n")));
    tex += &styles.definitions();
    let corners = [[0.0, -scene.headroom], scene.size].map(|corner| writer.point(corner));
    tex += &format!("\\useasboundingbox {};\n", corners.join(" rectangle "));
    tex + &vertices + &rest + "\\end{tikzpicture}\n\\end{document}\n"
}

/// All items but those of the nodes.
fn behind_vertices(scene: &Scene, nodes: &Nodes, writer: &Writer, styles: &mut Styles) -> String {
    let guide = &scene.guide;
    let mut layer_of = vec![None; scene.items.len()];
    for (layer, items) in &guide.layers {
        layer_of[items.clone()].fill(Some(*layer));
    }
    let mut edges = guide.edges.iter();
    let mut tex = String::new();
    for (index, item) in scene.items.iter().enumerate().filter(|&(index, _)| !nodes.has_item(index)) {
        let (style, ends) = match layer_of[index] {
            Some(Layer::Edges(page, _)) => {
                (Some(styles::of_page(guide, page)), edges.next().map(|edge| edge.ends))
            }
            Some(Layer::Halos(_)) => (Some("obstruction".to_owned()), None),
            _ if guide.key.is_some_and(|key| index >= key) => (styles::of_sample(guide, item), None),
            _ => (None, None),
        };
        tex += &match (style, item.stroke()) {
            (Some(style), Some(stroke)) => {
                let between = ends.and_then(|ends| nodes.path_between(index, ends));
                let path = between.unwrap_or_else(|| writer.path(item));
                format!("\\draw[{}] {path}", styles.using(&style, &writer.stroke(stroke)))
            }
            _ => writer.command(item),
        };
        tex += ";\n";
    }
    tex
}

fn colors(item: &Item) -> [Option<Color>; 2] {
    let own = match *item {
        Item::Box { fill, .. } | Item::Ellipse { fill, .. } | Item::Polygon { fill, .. } => Some(fill),
        Item::Text { color, .. } => Some(color),
        _ => None,
    };
    [own, item.stroke().map(|stroke| stroke.color)]
}
