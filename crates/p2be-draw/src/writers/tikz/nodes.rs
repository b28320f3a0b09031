//! The vertices of a scene as named nodes, and the edges as paths between them. A large picture has none.

use std::collections::HashSet;
use std::ops::Range;

use p2be_io::Names;

use super::items::{Writer, baseline, placing};
use super::styles::{ARC, Styles};
use crate::guide::Layer;
use crate::scene::{Anchor, Item, Scene, Xy};
use crate::writers::latex::escaped;

const LONGEST_NAME: usize = 32;
/// With more edges, TeX has no memory to spare for nodes.
const MOST_EDGES: usize = 2000;

/// One for each spot of the guide.
struct Node {
    name: String,
    at: Xy,
    /// The item that is its box or its dot.
    shape: Option<usize>,
    /// The items that are the lines of its label.
    texts: Vec<usize>,
}

pub(super) struct Nodes<'a> {
    scene: &'a Scene,
    writer: &'a Writer,
    list: Vec<Node>,
    /// For each place, its nodes. Each panel of circles has one.
    of_place: Vec<Vec<usize>>,
    items: HashSet<usize>,
}

/// The vertex's own name, if TikZ can take that. No such name has a hyphen.
fn node_name(id: &str, place: usize, earlier: usize) -> String {
    let is_usable = (1..=LONGEST_NAME).contains(&id.len())
        && id.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let name = if is_usable { id.to_owned() } else { format!("vertex-{}", place + 1) };
    if earlier == 0 { name } else { format!("{name}-copy{earlier}") }
}

fn distance(a: Xy, b: Xy) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

impl<'a> Nodes<'a> {
    pub(super) fn of(scene: &'a Scene, names: &Names, writer: &'a Writer) -> Self {
        let guide = &scene.guide;
        let of_place = vec![Vec::new(); guide.vertices.len()];
        let mut nodes = Self { scene, writer, list: Vec::new(), of_place, items: HashSet::new() };
        if guide.name_size.is_none() || guide.edges.len() > MOST_EDGES {
            return nodes;
        }
        let mut taken = HashSet::new();
        for spot in &guide.spots {
            let id = names.id(guide.vertices[spot.place]);
            let earlier = nodes.of_place[spot.place].len();
            // A cluster may have the name of a vertex.
            let id = if earlier > 0 || taken.insert(id) { id } else { "" };
            nodes.of_place[spot.place].push(nodes.list.len());
            let name = node_name(id, spot.place, earlier);
            nodes.list.push(Node { name, at: spot.at, shape: None, texts: Vec::new() });
        }
        // What is drawn before any edge, as a cluster is, must stay behind.
        let first_edge = guide.layers.iter().find(|(layer, _)| matches!(layer, Layer::Edges(..)));
        let first_edge = first_edge.map_or(0, |(_, items)| items.start);
        for (layer, items) in guide.layers.iter().filter(|(_, items)| items.start >= first_edge) {
            if let &Layer::Name(place) | &Layer::Box(place) = layer {
                nodes.adopt(place, items.clone());
            }
        }
        nodes
    }

    /// The node of a place, in the panel of this item.
    fn find(&self, place: usize, item: usize) -> Option<usize> {
        let panel = self.scene.guide.panels.iter().find(|panel| panel.items.contains(&item));
        let own = &self.of_place[place];
        own.iter().find(|node| panel.is_some_and(|panel| panel.spots.contains(node))).or(own.first()).copied()
    }

    /// Takes the texts among the items of a vertex, and the box that they stand on.
    fn adopt(&mut self, place: usize, items: Range<usize>) {
        let Some(node) = self.find(place, items.start).map(|node| &mut self.list[node]) else { return };
        for index in items {
            match self.scene.items[index] {
                Item::Text { .. } => node.texts.push(index),
                Item::Box { center, .. } if center == node.at => node.shape = Some(index),
                _ => node.shape = None,
            }
        }
        self.items.extend(node.texts.iter().chain(&node.shape));
    }

    pub(super) fn has_item(&self, item: usize) -> bool {
        self.items.contains(&item)
    }

    pub(super) fn declarations(&self, styles: &mut Styles) -> String {
        if self.list.is_empty() {
            return String::new();
        }
        let mut tex =
            "\\pgfdeclarelayer{vertices}\\pgfsetlayers{main,vertices}\n\\begin{pgfonlayer}{vertices}\n"
                .to_owned();
        tex.extend(self.list.iter().map(|node| self.declaration(node, styles)));
        tex + "\\end{pgfonlayer}\n"
    }

    fn declaration(&self, node: &Node, styles: &mut Styles) -> String {
        let Self { writer, scene, .. } = self;
        let named = format!("({}) at {}", node.name, writer.point(node.at));
        let mut tex = match node.shape.map(|shape| &scene.items[shape]) {
            Some(&Item::Box { size, radius, fill, stroke, .. }) => {
                let [width, height] = size.map(|side| writer.length(side));
                let shape = if size == [2.0 * radius; 2] {
                    "circle, sharp corners".to_owned()
                } else {
                    format!("rectangle, {}", writer.corners(size, radius))
                };
                let paint = writer.filled(fill, stroke);
                let options = format!("{shape}, minimum width={width}pt, minimum height={height}pt, {paint}");
                format!("\\node[{}] {named} {{}};", styles.using("vertex", &options))
            }
            _ => format!("\\coordinate {named};"),
        };
        for &index in &node.texts {
            if let Item::Text { at, ref text, size, color, anchor, turn } = scene.items[index] {
                let style =
                    styles.using("vertex label", &format!("anchor=mid, {}", writer.lettering(size, color)));
                let (placing, at) = match (anchor, turn) {
                    (Anchor::Middle, 0.0) => (String::new(), at),
                    _ => (format!(", {}", placing(anchor, turn)), baseline(at, size, turn)),
                };
                tex +=
                    &format!(" \\node[{style}{placing}] at {} {{{}}};", self.near(node, at), escaped(text));
            }
        }
        tex + "\n"
    }

    fn offset(&self, from: Xy, to: Xy) -> String {
        self.writer.point([to[0] - from[0], to[1] - from[1]])
    }

    /// A point that moves with a node.
    fn near(&self, node: &Node, point: Xy) -> String {
        match self.offset(node.at, point) {
            offset if offset == "(0,0)" => format!("({}.center)", node.name),
            offset => format!("([shift={{{offset}}}]{}.center)", node.name),
        }
    }

    /// The path of the edge that is this item, and has these places as its ends.
    pub(super) fn path_between(&self, item: usize, ends: [usize; 2]) -> Option<String> {
        let [first, second] = [&self.list[self.find(ends[0], item)?], &self.list[self.find(ends[1], item)?]];
        Some(match self.scene.items[item] {
            Item::Arc { y, rise, .. } => {
                let [lift, rise] = [first.at[1] - y, rise].map(|length| self.writer.length(length));
                format!("({}) to[{} = {{{lift}}}{{{rise}}}] ({})", first.name, ARC.0, second.name)
            }
            Item::Curve { points: [from, a, b, to], .. } => {
                let controls = format!("+{} and +{}", self.offset(from, a), self.offset(to, b));
                format!("{} .. controls {controls} .. {}", self.near(first, from), self.near(second, to))
            }
            Item::Line { ref points, .. } => {
                let &[from, ref bends @ .., to] = &points[..] else { return None };
                let length = |[a, b]: [&Node; 2]| distance(a.at, from) + distance(b.at, to);
                let is_reversed = length([second, first]) < length([first, second]);
                let [first, second] = if is_reversed { [second, first] } else { [first, second] };
                let bends: String = bends.iter().map(|&bend| self.writer.point(bend) + " -- ").collect();
                format!("{} -- {bends}{}", self.near(first, from), self.near(second, to))
            }
            _ => return None,
        })
    }
}
