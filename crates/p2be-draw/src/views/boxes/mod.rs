//! A diagram: vertices and clusters as boxes, and the edges between them.

mod edges;
mod outlines;
mod paint;
mod parts;

use std::collections::HashSet;

use p2be::diagram::{Diagram, Rectangle};
use p2be::nested::End;
use p2be_io::problems::{Nested, Obstruction, Problem};
use p2be_io::{Look, Names, Outline};

use super::legend::{self, Sample};
use super::scales::Styles;
use crate::color::parse;
use crate::guide::{self, Conflict, Layer, Spot};
use crate::scene::{Anchor, Item, MARGIN, Scene, Xy};
use crate::style::{Color, EdgeStyle, HALO, Stroke};
pub(crate) use paint::Paint;
pub(crate) use parts::{Edge, Frame, Node};

#[derive(Clone, Debug)]
pub(crate) struct Boxes {
    pub(crate) size: Xy,
    pub(crate) background: Color,
    /// The vertices, and then the clusters, each after the one around it.
    pub(crate) nodes: Vec<Node>,
    pub(crate) names: Names,
    pub(crate) vertex_count: usize,
    pub(crate) edges: Vec<Edge>,
    key: Vec<Vec<(Sample, String)>>,
}

fn frame([x, y, width, height]: Rectangle) -> Frame {
    let size = [width as f64, height as f64];
    Frame { center: [MARGIN + x as f64 + size[0] / 2.0, MARGIN + y as f64 + size[1] / 2.0], size }
}

impl Boxes {
    /// None if the diagram is not one of `graph`.
    pub(crate) fn of(
        graph: &Nested,
        diagram: &Diagram,
        obstruction: Option<&Obstruction<(End, End)>>,
    ) -> Option<Self> {
        let instance = graph.instance();
        let drawn = graph.drawn_edges();
        let counts = [diagram.vertices.len(), diagram.clusters.len(), diagram.edges.len()];
        if counts != [instance.vertex_count(), instance.parents().len(), drawn.len()]
            || diagram.edges.iter().any(|points| points.len() < 2)
        {
            return None;
        }
        let background = parse(graph.background(), Color::WHITE).unwrap_or(Color::WHITE);
        let styles = Styles::of(Some(graph.scales()), true);
        let mut nodes = nodes(
            graph,
            diagram,
            background,
            obstruction.and_then(|found| found.clusters.as_deref()).unwrap_or_default(),
        );
        for (vertex, node) in (0..).zip(&mut nodes[..counts[0]]) {
            styles.color(vertex).into_iter().for_each(|color| node.paint.recolor(color));
        }
        let place = |end| match end {
            End::Vertex(vertex) => vertex as usize,
            End::Cluster(cluster) => counts[0] + cluster as usize,
        };
        let blamed = obstruction.iter().flat_map(|found| &found.edges);
        let mut blamed: HashSet<(End, End)> = blamed.map(|&(u, v)| (u.min(v), u.max(v))).collect();
        let mut edges = Vec::new();
        for (index, (&(u, v), points)) in drawn.iter().zip(&diagram.edges).enumerate() {
            let look = graph.edge_look(index);
            let ends = [place(u), place(v)];
            let mut points: Vec<Xy> = points.iter().map(|point| point.map(|at| MARGIN + at as f64)).collect();
            for end in ends {
                points[0] = outlines::meeting(&nodes[end], points[0], points[1]);
                points.reverse();
            }
            let label = diagram.labels.get(index).copied().flatten().map(frame);
            let is_in_obstruction = blamed.remove(&(u.min(v), u.max(v)));
            edges.push(Edge {
                ends,
                points,
                heads: look.heads,
                label,
                paint: Paint::of_edge(
                    &look,
                    ends.map(|end| nodes[end].home.map_or(background, |home| nodes[home].paint.fill)),
                )
                .styled(styles.of_edge(index)),
                is_in_obstruction,
            });
        }
        let corners = nodes.iter().map(|node| node.frame).chain(edges.iter().filter_map(|edge| edge.label));
        let corners =
            corners.map(|Frame { center, size }| [0, 1].map(|axis| center[axis] + size[axis] / 2.0));
        let far = corners.chain(edges.iter().flat_map(|edge| edge.points.iter().copied()));
        let size = far
            .fold([MARGIN; 2], |most, point| [most[0].max(point[0]), most[1].max(point[1])])
            .map(|at| at + MARGIN);
        Some(Self {
            size,
            background,
            nodes,
            names: all_names(graph),
            vertex_count: counts[0],
            edges,
            key: styles.key,
        })
    }

    pub(crate) fn scene(&self, has_legend: bool) -> Scene {
        let mut scene = Scene::new(self.size);
        if self.background != Color::WHITE {
            let center = self.size.map(|length| length / 2.0);
            scene.items.push(Item::Box {
                center,
                size: self.size,
                radius: 0.0,
                fill: self.background,
                stroke: None,
            });
        }
        for place in self.vertex_count..self.nodes.len() {
            self.add_node(&mut scene, place, Anchor::Start);
        }
        self.add_edges(&mut scene);
        for place in 0..self.vertex_count {
            self.add_node(&mut scene, place, Anchor::Middle);
        }
        scene.guide.vertices = (0..self.nodes.len() as u32).collect();
        scene.guide.homes = Some(self.nodes.iter().map(|node| node.home).collect());
        scene.guide.name_size = Some(Look::FONT);
        if has_legend && !self.key.is_empty() {
            scene.size[1] += MARGIN;
            legend::add_rows(&mut scene, &self.key);
        }
        scene
    }

    fn add_node(&self, scene: &mut Scene, place: usize, anchor: Anchor) {
        let node = &self.nodes[place];
        scene.guide.spots.push(Spot {
            place,
            at: node.text_frame.unwrap_or(node.frame).center,
            outward: 0.0,
        });
        if node.is_in_obstruction {
            let Frame { center, size } = node.frame;
            scene.items.push(Item::Box {
                center,
                size,
                radius: outlines::RADIUS,
                fill: node.paint.fill,
                stroke: Some(HALO),
            });
        }
        if node.paint.is_hidden {
            return;
        }
        let text = node.text_frame.into_iter().flat_map(|frame| text(&node.paint, frame, Look::FONT, anchor));
        for item in outlines::items(node).into_iter().chain(text) {
            scene.add(Layer::Box(place), item);
        }
    }

    /// The edges of one style are a page of the guide.
    fn add_edges(&self, scene: &mut Scene) {
        let mut strokes: Vec<Stroke> = Vec::new();
        let mut pages = Vec::new();
        for edge in &self.edges {
            let known =
                strokes.iter().rev().take(MOST_COMPARED).position(|&stroke| stroke == edge.paint.stroke);
            strokes.extend(known.is_none().then_some(edge.paint.stroke));
            pages.push(strokes.len() - 1 - known.unwrap_or(0));
        }
        let page = |stroke| guide::Page { title: String::new(), stroke, conflict: Conflict::InDiagram };
        scene.guide.pages = strokes.into_iter().map(page).collect();
        let paged = || self.edges.iter().zip(pages.iter().copied());
        for (edge, page) in paged().filter(|(edge, _)| edge.is_in_obstruction) {
            scene.add(Layer::Halos(page), Item::Line { points: edges::line(edge), stroke: HALO });
        }
        for (edge, page) in paged() {
            let entry = guide::Edge { ends: edge.ends, page, is_in_obstruction: edge.is_in_obstruction };
            scene.add_edge(
                entry,
                EdgeStyle::default(),
                Item::Line { points: edges::line(edge), stroke: edge.paint.stroke },
            );
        }
        for (edge, page) in paged() {
            let label = edge
                .label
                .into_iter()
                .flat_map(|frame| text(&edge.paint, frame, Look::SMALL_FONT, Anchor::Middle));
            for item in edges::heads(edge).chain(label) {
                scene.add(Layer::Marks(page), item);
            }
        }
    }
}

/// An edge shares a page only with one of the latest styles, so that many colours cost no more.
const MOST_COMPARED: usize = 64;

fn nodes(graph: &Nested, diagram: &Diagram, outermost: Color, blamed: &[u32]) -> Vec<Node> {
    let instance = graph.instance();
    let place = |cluster: u32| instance.vertex_count() + cluster as usize;
    let mut clusters: Vec<Node> = Vec::new();
    let background = |clusters: &[Node], home: Option<u32>| {
        home.map_or(outermost, |home| clusters[home as usize].paint.fill)
    };
    for (cluster, (&parent, &own)) in (0..).zip(instance.parents().iter().zip(&diagram.clusters)) {
        clusters.push(Node {
            frame: frame(own),
            text_frame: diagram.titles.get(cluster as usize).copied().flatten().map(frame),
            outline: Outline::Rounded,
            paint: Paint::of_cluster(&graph.look(End::Cluster(cluster)), background(&clusters, parent)),
            home: parent.map(place),
            is_in_obstruction: blamed.contains(&cluster),
        });
    }
    let vertex = |(vertex, (&home, &own)): (u32, (&Option<u32>, &Rectangle))| {
        let look = graph.look(End::Vertex(vertex));
        let frame = frame(own);
        let text_frame = outlines::text_frame(look.outline, frame);
        let paint = Paint::of_vertex(&look, background(&clusters, home));
        Node {
            frame,
            text_frame,
            outline: look.outline,
            paint,
            home: home.map(place),
            is_in_obstruction: false,
        }
    };
    let mut nodes: Vec<Node> =
        (0..).zip(instance.homes().iter().zip(&diagram.vertices)).map(vertex).collect();
    nodes.extend(clusters);
    nodes
}

fn all_names(graph: &Nested) -> Names {
    let lists = [graph.names(), graph.clusters()];
    let all =
        || lists.into_iter().flat_map(|names| (0..names.count() as u32).map(move |index| (names, index)));
    Names::new(all().map(|(names, index)| names.id(index)))
        .with_labels(all().map(|(names, index)| names.label(index)))
}

/// The lines of a text, in the middle of the height of its frame.
fn text(paint: &Paint, frame: Frame, size: f64, anchor: Anchor) -> impl Iterator<Item = Item> {
    let [x, y] = frame.center;
    let x = if anchor == Anchor::Start { x - frame.size[0] / 2.0 + Look::TITLE_PADDING } else { x };
    let first = y - (paint.lines.len() as f64 - 1.0) / 2.0 * Look::LEADING * size;
    (0..).zip(&paint.lines).map(move |(row, line)| Item::Text {
        at: [x, first + f64::from(row) * Look::LEADING * size],
        text: line.clone(),
        size,
        color: paint.text_color,
        anchor,
        turn: 0.0,
    })
}
