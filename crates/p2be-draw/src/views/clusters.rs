//! Graphs with two clusters: a shaded region on each side of the dividing line.

use p2be::Vertex;
use p2be::cluster::Point;
use p2be_io::Clustered;
use p2be_io::problems::Drawing;

use super::labels::{self, Area};
use super::legend::{self, Sample};
use crate::font;
use crate::scene::{Color, Item, MARGIN, MOST_LABELS, Scene, Stroke, Xy};

const FONT: f64 = 11.0;

/// Labels no wider than this go inside their vertices.
const INSIDE: f64 = 22.0;

/// The size into which a drawing without labels is squeezed, and the most segments that it shows.
const BARE_SIZE: Xy = [1400.0, 900.0];
const MOST_SEGMENTS: usize = 6000;

const LEFT_OUT: Stroke = Stroke::dashed(Color(0xc2185b), 2.2);

/// What to draw. The vertices are numbered from 0 here.
struct Subject<'a> {
    vertices: &'a [Vertex],
    positions: &'a [Point],
    lines: Vec<&'a [Point]>,
    /// The way of an edge that has no room.
    left_out: Option<[Xy; 3]>,
}

pub(crate) fn whole(graph: &Clustered, positions: &[Point], edges: &[(Vertex, Vertex, &[Point])]) -> Scene {
    let vertices: Vec<Vertex> = (0..positions.len() as Vertex).collect();
    draw(
        graph,
        &Subject {
            vertices: &vertices,
            positions,
            lines: edges.iter().map(|edge| edge.2).collect(),
            left_out: None,
        },
    )
}

/// An obstruction without one of its edges, which has a layout.
pub(crate) struct Remainder {
    pub(crate) layout: Drawing,
    pub(crate) left_out: (Vertex, Vertex),
}

/// Draws the clearest of some remainders, if there is any. They number the `vertices` from 0.
pub(crate) fn obstruction(graph: &Clustered, vertices: &[Vertex], remainders: &[Remainder]) -> Option<Scene> {
    let priced = remainders.iter().map(|Remainder { layout, left_out: (u, v) }| {
        let (cost, way) = detour(&layout.positions, [u, v].map(|&end| layout.positions[end as usize]));
        let bends: usize = layout.lines.iter().map(|line| line.points.len() - 2).sum();
        (cost + 3.0 * bends as f64, way, layout)
    });
    let (_, way, layout) = priced.min_by(|a, b| a.0.total_cmp(&b.0))?;
    let lines = layout.lines.iter().map(|line| &line.points[..]).collect();
    Some(draw(graph, &Subject { vertices, positions: &layout.positions, lines, left_out: Some(way) }))
}

/// Points along the parabola with these control points.
fn curve([from, control, to]: [Xy; 3]) -> impl Iterator<Item = Xy> {
    (0..=24).map(|step| f64::from(step) / 24.0).map(move |t| {
        [0, 1].map(|axis| {
            (1.0 - t) * (1.0 - t) * from[axis] + 2.0 * t * (1.0 - t) * control[axis] + t * t * to[axis]
        })
    })
}

/// A short curve between two vertices that keeps clear of the others, and how bad it is.
fn detour(positions: &[Point], ends: [Point; 2]) -> (f64, [Xy; 3]) {
    let [from, to] = ends.map(|end| end.map(|at| at as f64));
    let step = [to[0] - from[0], to[1] - from[1]];
    let others = positions.iter().filter(|at| !ends.contains(at));
    let ways = [0.12, -0.12, 0.3, -0.3, 0.5, -0.5].map(|bulge: f64| {
        let way = [
            from,
            [from[0] + step[0] / 2.0 - bulge * step[1], from[1] + step[1] / 2.0 + bulge * step[0]],
            to,
        ];
        let distances = curve(way).flat_map(|at| {
            others.clone().map(move |other| (at[0] - other[0] as f64).hypot(at[1] - other[1] as f64))
        });
        let strays = curve(way).any(|at| from[1] * to[1] > 0.0 && at[1] * from[1] <= 0.0);
        let crowding = 30.0 / distances.fold(2.5, f64::min).max(0.01) + if strays { 100.0 } else { 0.0 };
        (step[0].hypot(step[1]) * (1.0 + bulge.abs()) + crowding, way)
    });
    ways.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or(ways[0])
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

fn plan(subject: &Subject, labels: &[String]) -> Plan {
    if labels.is_empty() {
        let points = subject.positions.iter().chain(subject.lines.iter().copied().flatten());
        let extent = |axis: usize| {
            points.clone().fold([0, 1], |[low, high], at| [at[axis].min(low), at[axis].max(high)])
        };
        let scale =
            [0, 1].map(|axis| (BARE_SIZE[axis] / (extent(axis)[1] - extent(axis)[0]) as f64).min(10.0));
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
            .flat_map(|line| line.windows(2))
            .map(|pair| [pair[0], pair[1]].map(|at| scaled(scale, at)));
        let (areas, cost) = labels::place(&centers, radius, &sizes, &segments.collect::<Vec<_>>());
        if cost < labels.len() || unit > 40.0 {
            return Plan { scale, radius, areas, beside: true };
        }
        unit *= 1.25;
    }
}

fn draw(graph: &Clustered, subject: &Subject) -> Scene {
    let count = subject.vertices.len();
    let labels: Vec<String> = subject
        .vertices
        .iter()
        .filter(|_| count <= MOST_LABELS)
        .map(|&v| font::fit(graph.names().label(v)))
        .collect();
    let Plan { scale, radius, areas, beside } = plan(subject, &labels);
    let left_out: Vec<Xy> =
        subject.left_out.into_iter().flat_map(curve).map(|[x, y]| [scale[0] * x, -scale[1] * y]).collect();
    let points =
        subject.positions.iter().chain(subject.lines.iter().copied().flatten()).map(|&at| scaled(scale, at));
    let corners = areas.iter().flat_map(|area| {
        [-0.5, 0.5].map(|sign| [0, 1].map(|axis| area.center[axis] + sign * area.size[axis]))
    });
    let grow = |[low, high]: [Xy; 2], at: Xy| {
        [
            [0, 1].map(|axis| low[axis].min(at[axis] - 14.0)),
            [0, 1].map(|axis| high[axis].max(at[axis] + 14.0)),
        ]
    };
    let [low, high] =
        points.chain(corners).chain(left_out.iter().copied()).fold([[0.0, -24.0], [24.0, 24.0]], grow);
    let shifted = |at: Xy| [0, 1].map(|axis| at[axis] - low[axis] + MARGIN);
    let pixel = |at: Point| shifted(scaled(scale, at));

    let mut scene = Scene { size: shifted(high).map(|end| end + MARGIN), items: Vec::new() };
    let gap = (scale[1] / 4.0).min(3.0);
    for (index, [top, bottom]) in [[low[1], -gap], [gap, high[1]]].into_iter().enumerate() {
        let center = shifted([(low[0] + high[0]) / 2.0, (top + bottom) / 2.0]);
        let size = [high[0] - low[0], bottom - top];
        let stroke = Some(Stroke::solid(Color::CLASSES[index], 0.6));
        scene.items.push(Item::Box { center, size, radius: 10.0, fill: Color::REGIONS[index], stroke });
    }
    let stroke = Stroke::solid(Color(0x444444), if labels.is_empty() { 0.3 } else { 1.2 });
    let thinned = |count: usize| count.div_ceil(MOST_SEGMENTS).max(1);
    let lines = subject.lines.iter().step_by(thinned(subject.lines.len()));
    scene
        .items
        .extend(lines.map(|line| Item::Line { points: line.iter().map(|&at| pixel(at)).collect(), stroke }));
    if subject.left_out.is_some() {
        scene
            .items
            .push(Item::Line { points: left_out.into_iter().map(shifted).collect(), stroke: LEFT_OUT });
    }
    let side = |at: &Point| usize::from(at[1] < 0);
    for at in subject.positions.iter().step_by(thinned(count)) {
        let color = Color::CLASSES[side(at)];
        let is_solid = beside || labels.is_empty();
        let (fill, stroke) =
            if is_solid { (color, None) } else { (Color::WHITE, Some(Stroke::solid(color, 1.5))) };
        scene.items.push(Item::disc(pixel(*at), radius, fill, stroke));
    }
    for ((label, area), at) in labels.iter().zip(areas).zip(subject.positions) {
        let center = shifted(area.center);
        let size = [area.size[0] - 3.0, area.size[1] - 3.0];
        scene.items.extend(beside.then_some(Item::Box {
            center,
            size,
            radius: 3.0,
            fill: Color::REGIONS[side(at)],
            stroke: None,
        }));
        scene.items.push(Item::label(center, label, FONT, Color::INK));
    }

    let regions = (0..2).map(|index| {
        (
            Sample::Patch(Color::REGIONS[index], Color::CLASSES[index]),
            legend::class_name("cluster", index, graph.clusters()[index]),
        )
    });
    let notes = [
        subject.left_out.map(|_| {
            (Sample::Line(LEFT_OUT), "obstruction: no drawing of the rest has room for this edge".to_owned())
        }),
        (count > MOST_LABELS).then(|| {
            (Sample::None, format!("{count} vertices, {} edges; not all can be shown", subject.lines.len()))
        }),
    ];
    legend::add(&mut scene, regions.chain(notes.into_iter().flatten()));
    scene
}
