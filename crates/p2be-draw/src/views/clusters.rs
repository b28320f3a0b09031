//! Graphs with two clusters: a shaded region on each side of the dividing line.

use p2be::Vertex;
use p2be::cluster::Point;
use p2be_io::problems::Drawing;
use p2be_io::{Clustered, Names};

use super::detour::{curve, detour};
use super::labels::Area;
use super::legend::Sample;
use super::thinning::{Detail, MOST_EDGES, MOST_LABELS, MOST_VERTICES_ON_SCREEN, stride};
use super::{labels, legend};
use crate::guide::{Conflict, Layer, Spot};
use crate::scene::{Item, MARGIN, Medium, Scene, Xy};
use crate::style::{Color, EdgeStyle, Stroke};
use crate::{font, guide};

const FONT: f64 = 11.0;

/// Labels no wider than this go inside their vertices.
const INSIDE: f64 = 22.0;

/// The size into which a drawing without labels is squeezed.
const BARE_SIZE: Xy = [1400.0, 900.0];

const LEFT_OUT: Stroke = Stroke::dashed(Color(0xc2185b), 2.2);

/// What to draw. The vertices are numbered from 0 here.
#[derive(Clone, Debug)]
pub(crate) struct Map {
    pub(super) names: Names,
    titles: [String; 2],
    vertices: Vec<Vertex>,
    positions: Vec<Point>,
    lines: Vec<Line>,
    /// The ends and the way of an edge that has no room.
    left_out: Option<([Vertex; 2], [Xy; 3])>,
}

#[derive(Clone, Debug)]
struct Line {
    ends: [Vertex; 2],
    points: Vec<Point>,
}

fn map<'a>(
    graph: &Clustered,
    vertices: Vec<Vertex>,
    positions: &[Point],
    edges: impl Iterator<Item = (Vertex, Vertex, &'a [Point])>,
) -> Map {
    Map {
        names: graph.names().clone(),
        titles: [0, 1].map(|index| legend::cluster_name(index, graph.clusters()[index])),
        vertices,
        positions: positions.to_vec(),
        lines: edges.map(|(u, v, points)| Line { ends: [u, v], points: points.to_vec() }).collect(),
        left_out: None,
    }
}

pub(crate) fn whole(graph: &Clustered, positions: &[Point], edges: &[(Vertex, Vertex, &[Point])]) -> Map {
    map(graph, (0..positions.len() as Vertex).collect(), positions, edges.iter().copied())
}

/// An obstruction without one of its edges, which has a layout.
pub(crate) struct Remainder {
    pub(crate) layout: Drawing,
    pub(crate) left_out: (Vertex, Vertex),
}

/// The clearest of some remainders, if there is any. They number the `vertices` from 0.
pub(crate) fn obstruction(graph: &Clustered, vertices: &[Vertex], remainders: &[Remainder]) -> Option<Map> {
    let priced = remainders.iter().map(|Remainder { layout, left_out: (u, v) }| {
        let (cost, way) = detour(&layout.positions, [u, v].map(|&end| layout.positions[end as usize]));
        let bends: usize = layout.lines.iter().map(|line| line.points.len() - 2).sum();
        (cost + 3.0 * bends as f64, ([*u, *v], way), layout)
    });
    let (_, left_out, layout) = priced.min_by(|a, b| a.0.total_cmp(&b.0))?;
    Some(Map { left_out: Some(left_out), ..map(graph, vertices.to_vec(), &layout.positions, layout.edges()) })
}

/// How grid points become pixels, and where the labels go.
struct Plan {
    scale: Xy,
    radius: f64,
    /// Empty if there are no labels. They are inside the vertices unless `beside`.
    areas: Vec<Area>,
    beside: bool,
}

fn scaled(scale: Xy, point: Point) -> Xy {
    [scale[0] * point[0] as f64, -scale[1] * point[1] as f64]
}

fn plan(subject: &Map, labels: &[String], medium: Medium) -> Plan {
    if labels.is_empty() {
        let points = subject.points();
        let extent = |axis: usize| {
            points.clone().fold([0, 1], |[low, high], at| [at[axis].min(low), at[axis].max(high)])
        };
        let scale =
            [0, 1].map(|axis| (BARE_SIZE[axis] / (extent(axis)[1] - extent(axis)[0]) as f64).min(10.0));
        // A screen is zoomed into, where the points of the grid must stay apart.
        let growth = if medium == Medium::Screen { (2.0 / scale[0].min(scale[1])).max(1.0) } else { 1.0 };
        let scale = scale.map(|scale| growth * scale);
        return Plan { scale, radius: 1.2, areas: Vec::new(), beside: false };
    }
    let sizes: Vec<Xy> = labels.iter().map(|label| [font::width(label, FONT) + 4.0, FONT + 2.0]).collect();
    let widest = sizes.iter().map(|size| size[0]).fold(0.0, f64::max);
    if widest <= INSIDE && labels.len() <= 60 {
        let scale = [13.0; 2];
        let radius = (widest / 2.0 + 1.0).max(9.5);
        let areas = subject
            .positions
            .iter()
            .map(|&at| Area { center: scaled(scale, at), size: [2.0 * radius; 2] })
            .collect();
        return Plan { scale, radius, areas, beside: false };
    }
    let mut unit = if labels.len() <= 60 { 12.0 } else { 8.0 };
    let radius = 4.0;
    loop {
        let scale = [unit * if widest > 50.0 { 1.3 } else { 1.0 }, unit];
        let centers: Vec<Xy> = subject.positions.iter().map(|&at| scaled(scale, at)).collect();
        let segments = subject
            .lines
            .iter()
            .flat_map(|line| line.points.windows(2))
            .map(|pair| [pair[0], pair[1]].map(|at| scaled(scale, at)));
        let (areas, cost) = labels::place(&centers, radius, &sizes, &segments.collect::<Vec<_>>());
        if cost < labels.len() || unit > 40.0 {
            return Plan { scale, radius, areas, beside: true };
        }
        unit *= 1.25;
    }
}

/// Where the drawing lies in its scene.
struct Frame {
    scale: Xy,
    low: Xy,
    high: Xy,
}

impl Frame {
    fn around(scale: Xy, points: impl Iterator<Item = Xy>) -> Self {
        let mut frame = Self { scale, low: [0.0, -24.0], high: [24.0, 24.0] };
        for at in points {
            frame.low = [0, 1].map(|axis| frame.low[axis].min(at[axis] - 14.0));
            frame.high = [0, 1].map(|axis| frame.high[axis].max(at[axis] + 14.0));
        }
        frame
    }

    fn shifted(&self, at: Xy) -> Xy {
        [0, 1].map(|axis| at[axis] - self.low[axis] + MARGIN)
    }

    fn pixel(&self, at: Point) -> Xy {
        self.shifted(scaled(self.scale, at))
    }

    /// A scene with the two shaded regions.
    fn scene(&self) -> Scene {
        let Self { scale, low, high } = *self;
        let mut scene = Scene::new(self.shifted(high).map(|end| end + MARGIN));
        let gap = (scale[1] / 4.0).min(3.0);
        for (index, [top, bottom]) in [[low[1], -gap], [gap, high[1]]].into_iter().enumerate() {
            let center = self.shifted([(low[0] + high[0]) / 2.0, (top + bottom) / 2.0]);
            let size = [high[0] - low[0], bottom - top];
            let stroke = Some(Stroke::solid(Color::CLASSES[index], 0.6));
            scene.items.push(Item::Box { center, size, radius: 10.0, fill: Color::REGIONS[index], stroke });
        }
        scene
    }
}

fn side(at: Point) -> usize {
    usize::from(at[1] < 0)
}

impl Map {
    fn points(&self) -> impl Iterator<Item = &Point> + Clone {
        self.positions.iter().chain(self.lines.iter().flat_map(|line| &line.points))
    }

    pub(super) fn scene(&self, medium: Medium, has_legend: bool) -> Scene {
        let count = self.vertices.len();
        let named = if count <= MOST_LABELS { &self.vertices[..] } else { &[] };
        let labels: Vec<String> = named.iter().map(|&v| font::fit(self.names.label(v))).collect();
        let plan = plan(self, &labels, medium);
        let way = self.left_out.iter().flat_map(|&(_, way)| curve(way));
        let way: Vec<Xy> = way.map(|[x, y]| [plan.scale[0] * x, -plan.scale[1] * y]).collect();
        let corners = plan.areas.iter().flat_map(|area| {
            [-0.5, 0.5].map(|sign| [0, 1].map(|axis| area.center[axis] + sign * area.size[axis]))
        });
        let points = self.points().map(|&at| scaled(plan.scale, at));
        let frame = Frame::around(plan.scale, points.chain(corners).chain(way.iter().copied()));

        let mut scene = frame.scene();
        let stroke = Stroke::solid(Color(0x444444), if labels.is_empty() { 0.3 } else { 1.2 });
        let mut lines = Vec::new();
        for line in self.lines.iter().step_by(stride(self.lines.len(), medium, Detail::Squeezed)) {
            lines.push((line.ends, 0, line.points.iter().map(|&at| frame.pixel(at)).collect()));
        }
        lines.extend(
            self.left_out.map(|(ends, _)| (ends, 1, way.iter().map(|&at| frame.shifted(at)).collect())),
        );
        let place = self.choose_spots(lines.iter().map(|line| line.0), &frame, &mut scene);
        for (ends, page, points) in lines {
            let ends = ends.map(|end| place[end as usize]);
            let edge = guide::Edge { ends, page, is_in_obstruction: self.left_out.is_some() };
            scene.add_edge(
                edge,
                EdgeStyle::default(),
                Item::Line { points, stroke: [stroke, LEFT_OUT][page] },
            );
        }
        if medium != Medium::Screen || !labels.is_empty() {
            self.draw_vertices(&labels, &plan, &frame, medium, &mut scene);
        }
        self.explain(stroke, medium, has_legend, &mut scene);
        scene
    }

    /// Gives the guide its vertices: all, or of too many only the ends of these edges. Returns the place of each.
    fn choose_spots(
        &self,
        edges: impl Iterator<Item = [Vertex; 2]>,
        frame: &Frame,
        scene: &mut Scene,
    ) -> Vec<usize> {
        let mut is_shown = vec![self.vertices.len() <= MOST_VERTICES_ON_SCREEN; self.vertices.len()];
        edges.flatten().for_each(|end| is_shown[end as usize] = true);
        let mut places = vec![0; is_shown.len()];
        for v in (0..is_shown.len()).filter(|&v| is_shown[v]) {
            places[v] = scene.guide.vertices.len();
            scene.guide.vertices.push(self.vertices[v]);
            scene.guide.spots.push(Spot {
                place: places[v],
                at: frame.pixel(self.positions[v]),
                outward: 0.0,
            });
        }
        places
    }

    fn draw_vertices(
        &self,
        labels: &[String],
        plan: &Plan,
        frame: &Frame,
        medium: Medium,
        scene: &mut Scene,
    ) {
        let is_solid = plan.beside || labels.is_empty();
        for &at in self.positions.iter().step_by(stride(self.positions.len(), medium, Detail::Squeezed)) {
            let color = Color::CLASSES[side(at)];
            let (fill, stroke) =
                if is_solid { (color, None) } else { (Color::WHITE, Some(Stroke::solid(color, 1.5))) };
            scene.items.push(Item::disc(frame.pixel(at), plan.radius, fill, stroke));
        }
        for (place, (label, area)) in labels.iter().zip(&plan.areas).enumerate() {
            let center = frame.shifted(area.center);
            if plan.beside {
                let size = [area.size[0] - 3.0, area.size[1] - 3.0];
                let fill = Color::REGIONS[side(self.positions[place])];
                scene.add(Layer::Name(place), Item::Box { center, size, radius: 3.0, fill, stroke: None });
            }
            scene.add(Layer::Name(place), Item::label(center, label, FONT, Color::INK));
        }
        scene.guide.name_size = (!labels.is_empty()).then_some(FONT);
    }

    /// Adds the key, and tells the guide the same.
    fn explain(&self, stroke: Stroke, medium: Medium, has_legend: bool, scene: &mut Scene) {
        let page = |title: &str, stroke| guide::Page {
            title: title.to_owned(),
            stroke,
            conflict: Conflict::AsDrawn,
        };
        scene.guide.pages.push(page("edges", Stroke { width: 2.0, ..stroke }));
        let region = |index: usize| {
            (Sample::Patch(Color::REGIONS[index], Color::CLASSES[index]), self.titles[index].clone())
        };
        let mut key = vec![region(0), region(1)];
        if self.left_out.is_some() {
            scene.guide.pages.push(page("the edge that has no room", LEFT_OUT));
            key.push((
                Sample::Line(LEFT_OUT),
                "obstruction: no drawing of the rest has room for this edge".to_owned(),
            ));
        }
        key.retain(|_| has_legend);
        let is_whole = match medium {
            Medium::Screen => {
                self.lines.len() <= MOST_EDGES && scene.guide.vertices.len() == self.vertices.len()
            }
            _ => self.vertices.len() <= MOST_LABELS,
        };
        if !is_whole {
            let omission =
                format!("{} vertices, {} edges; not all can be shown", self.vertices.len(), self.lines.len());
            key.push((Sample::None, omission.clone()));
            scene.guide.omission = Some(omission);
        }
        if !key.is_empty() {
            legend::add(scene, key);
        }
    }
}
