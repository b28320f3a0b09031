//! A small panel for each page: rows of arcs over one line of names, or for a long spine a grid of circles.

use super::circle::Circle;
use super::diagram::{Diagram, Geometry, LONGEST_SPINE, PageStyle, Span, dot};
use super::legend::Sample;
use super::spine::Spine;
use super::thinning::MOST_VERTICES_IN_TEX;
use super::{circle, legend};
use crate::scene::{Item, MARGIN, Medium, Scene, Xy};
use crate::style::{Color, Pattern, Stroke};

/// Further pages are only counted.
pub(super) const MOST_PANELS: usize = 24;

const TITLE: f64 = 11.0;

/// An arc's height grows with this power of its length, so that short arcs show in a low row. From 1/2 on, two
/// arcs still cross just where the order says.
const GROWTH: f64 = 0.8;

/// An arc that passes over a dot rises at least so far.
const LEAST_RISE: f64 = 6.5;

/// The rows share about this height, within these limits for each.
const HEIGHT: f64 = 720.0;
const LOWEST_ROW: f64 = 90.0;
const HIGHEST_ROW: f64 = 190.0;

pub(super) fn scene(diagram: &Diagram) -> Scene {
    let mut diagram = diagram.clone();
    // Titles tell the panels apart, so they need no patterns.
    for page in &mut diagram.pages {
        page.pattern = Pattern::Solid;
    }
    let spans = diagram.spans(|place| place);
    let mut panels: Vec<&[Span]> = spans.chunk_by(|a, b| a.page == b.page).collect();
    if panels.len() > MOST_PANELS {
        let pages = format!("only {MOST_PANELS} of {} pages are shown", diagram.pages.len());
        diagram.omission = Some(diagram.omission.map_or(pages.clone(), |edges| format!("{edges}; {pages}")));
        panels.truncate(MOST_PANELS);
    }
    let has_circles = diagram.order.len() > LONGEST_SPINE
        && !diagram.has_queues()
        && !panels.is_empty()
        && repeats_vertices(&diagram, &panels);
    let ((mut scene, key_to_bands), direction) = if has_circles {
        (circles(&diagram, &panels), circle::DIRECTION)
    } else {
        (rows(&diagram, &panels), "right")
    };
    diagram.add_legend(&mut scene, diagram.key_to_rest(direction), key_to_bands);
    scene.guide.omission = diagram.omission;
    scene
}

/// Whether there is room to draw the vertices in every panel.
fn repeats_vertices(diagram: &Diagram, panels: &[&[Span]]) -> bool {
    diagram.medium != Medium::Tex
        || !diagram.has_labels()
        || panels.len() * diagram.order.len() <= MOST_VERTICES_IN_TEX
}

fn title(page: &PageStyle, at: Xy, zoom: f64) -> Item {
    Item::caption(at, &page.title, zoom * TITLE, Color::INK)
}

/// With the key to the bands.
fn circles(diagram: &Diagram, panels: &[&[Span]]) -> (Scene, Vec<(Sample, String)>) {
    let mut circle = Circle::new(diagram);
    let first = circle.center;
    let cell = first.map(|center| 2.0 * center);
    let columns = if panels.len() <= 3 { panels.len() } else { (panels.len() - 1).isqrt() + 1 };
    let mut scene = Scene::new([columns as f64 * cell[0], panels.len().div_ceil(columns) as f64 * cell[1]]);
    let zoom = legend::zoom(scene.size[0]);
    for (index, spans) in panels.iter().enumerate() {
        let corner = [(index % columns) as f64 * cell[0], (index / columns) as f64 * cell[1]];
        circle.center = [corner[0] + first[0], corner[1] + first[1]];
        scene.add_panel(spans[0].page, corner, cell, |scene| {
            circle.draw(diagram, spans, scene);
            let at = [corner[0] + MARGIN, corner[1] + MARGIN + zoom * TITLE / 2.0];
            scene.items.push(title(&diagram.pages[spans[0].page], at, zoom));
        });
    }
    (scene, circle.key_to_bands(diagram))
}

/// The arcs of one page, above the line `base`.
struct Row<'a> {
    spine: &'a Spine,
    base: f64,
    /// The height of an arc of length 1.
    unit: f64,
}

impl Row<'_> {
    fn rise(&self, length: f64) -> f64 {
        self.unit * length.powf(GROWTH)
    }

    fn height_at(&self, span: Span, x: f64) -> f64 {
        let [left, right] = self.spine.ends(span);
        2.0 * self.rise(right - left) * ((x - left) * (right - x)).sqrt() / (right - left)
    }
}

impl Geometry for Row<'_> {
    fn edge(&self, span: Span, stroke: Stroke) -> Item {
        let [left, right] = self.spine.ends(span);
        Item::Arc { left, right, y: self.base, rise: self.rise(right - left), stroke }
    }

    /// By bisection.
    fn crossing(&self, first: Span, second: Span) -> Xy {
        let mut low = self.spine.xs[second.left];
        let mut high = self.spine.xs[first.right];
        while high - low > 0.001 {
            let x = low.midpoint(high);
            if self.height_at(first, x) > self.height_at(second, x) {
                low = x;
            } else {
                high = x;
            }
        }
        [low, self.base - self.height_at(first, low)]
    }

    fn top(&self, span: Span) -> Xy {
        let [left, right] = self.spine.ends(span);
        [left.midpoint(right), self.base - self.rise(right - left)]
    }
}

/// With the key to the bands.
fn rows(diagram: &Diagram, panels: &[&[Span]]) -> (Scene, Vec<(Sample, String)>) {
    let spine = Spine::new(diagram);
    let zoom = legend::zoom(spine.end);
    let longest = spine.longest(panels.iter().copied().flatten());
    let room = zoom * (HEIGHT / panels.len() as f64).clamp(LOWEST_ROW, HIGHEST_ROW);
    let narrowest_pass = spine.xs.windows(3).map(|xs| xs[2] - xs[0]).fold(f64::MAX, f64::min);
    let least_unit = if diagram.has_labels() { LEAST_RISE / narrowest_pass.powf(GROWTH) } else { 0.0 };
    let unit = (room.min(longest / 4.0) / longest.powf(GROWTH)).max(least_unit);
    let mut rows = Vec::new();
    let mut bottom = MARGIN;
    for spans in panels {
        let mut row = Row { spine: &spine, base: 0.0, unit };
        let top = bottom + zoom * TITLE / 2.0;
        row.base = top + zoom * TITLE + row.rise(spine.longest(spans.iter()));
        bottom = row.base + zoom * TITLE;
        rows.push((top, row));
    }

    let mut scene = Scene::new([spine.end + MARGIN, bottom + spine.thickness + spine.depth + MARGIN]);
    let key_to_bands = spine.draw_bands(diagram, bottom + spine.thickness / 2.0, [].iter(), &mut scene);
    if let Some((_, first)) = rows.first().filter(|_| diagram.has_labels()) {
        let stroke = Stroke::solid(Color::FAINT, 0.6);
        scene.guide.plumb_lines = scene.items.len()..scene.items.len() + spine.xs.len();
        scene.items.extend(
            spine.xs.iter().map(|&x| Item::Line { points: vec![[x, first.base], [x, bottom]], stroke }),
        );
    }
    for ((top, row), spans) in rows.iter().zip(panels) {
        let corner = [0.0, top - zoom * TITLE / 2.0];
        let size = [spine.end, row.base + zoom * TITLE - corner[1]];
        scene.add_panel(spans[0].page, corner, size, |scene| {
            spine.draw_line(row.base, scene);
            diagram.draw_edges(spans, row, spine.end, scene);
            if diagram.has_labels() && repeats_vertices(diagram, panels) {
                draw_ends(diagram, spans, row, scene);
            }
            scene.items.push(title(&diagram.pages[spans[0].page], [MARGIN, *top], zoom));
        });
    }
    spine.draw(diagram, bottom + spine.thickness / 2.0, &diagram.involved(&panels.concat()), &mut scene);
    (scene, key_to_bands)
}

/// A dot for each vertex that has an edge in the row.
fn draw_ends(diagram: &Diagram, spans: &[Span], row: &Row, scene: &mut Scene) {
    let mut ends: Vec<usize> = spans.iter().flat_map(|span| [span.left, span.right]).collect();
    ends.sort_unstable();
    ends.dedup();
    scene.items.extend(
        ends.into_iter().map(|place| dot([row.spine.xs[place], row.base], 2.2, diagram.color(place))),
    );
}
