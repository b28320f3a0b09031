//! Arc diagrams. All arcs are halves of ellipses of one shape, so they cross just where the order says.

use super::diagram::{Diagram, Geometry, Span};
use super::spine::Spine;
use super::thinning::{Detail, thin};
use crate::scene::{Item, MARGIN, Scene, Xy};
use crate::style::Stroke;

/// The arcs are flattened to keep the highest about this high.
const HIGHEST: f64 = 190.0;

/// Pages take turns above and below the spine.
struct Arcs<'a> {
    spine: &'a Spine,
    /// The height of the spine.
    middle: f64,
    flatness: f64,
}

fn is_above(page: usize) -> bool {
    page.is_multiple_of(2)
}

impl Arcs<'_> {
    fn upwards(page: usize) -> f64 {
        if is_above(page) { 1.0 } else { -1.0 }
    }

    fn base(&self, page: usize) -> f64 {
        let depth = if is_above(page) { 0.0 } else { self.spine.depth };
        self.middle - Self::upwards(page) * self.spine.thickness / 2.0 + depth
    }

    /// The point that would be this far from the spine if the arcs were half circles.
    fn point(&self, page: usize, x: f64, height: f64) -> Xy {
        [x, self.base(page) - Self::upwards(page) * self.flatness * height]
    }
}

impl Geometry for Arcs<'_> {
    fn edge(&self, span: Span, stroke: Stroke) -> Item {
        let [left, right] = self.spine.ends(span);
        let rise = Self::upwards(span.page) * self.flatness * (right - left) / 2.0;
        Item::Arc { left, right, y: self.base(span.page), rise, stroke }
    }

    fn crossing(&self, first: Span, second: Span) -> Xy {
        let [a, b] = self.spine.ends(first);
        let [c, d] = self.spine.ends(second);
        let x = (c * d - a * b) / (c + d - a - b);
        self.point(first.page, x, ((x - a) * (b - x)).sqrt())
    }

    fn top(&self, span: Span) -> Xy {
        let [left, right] = self.spine.ends(span);
        self.point(span.page, left.midpoint(right), (right - left) / 2.0)
    }
}

pub(super) fn scene(diagram: &Diagram) -> Scene {
    let spine = Spine::new(diagram);
    let mut spans = diagram.spans(|place| spine.merged(place));
    if spine.is_merged {
        thin(&mut spans, diagram.medium, Detail::Squeezed, |span| span.is_highlighted);
    }
    let [above, below] = [true, false]
        .map(|side| spine.longest(spans.iter().filter(|span| is_above(span.page) == side)) / 2.0);
    let flatness = (HIGHEST / above.max(below)).clamp(0.35, 0.8);
    let middle = MARGIN + flatness * above + spine.thickness / 2.0;
    let height = middle + spine.thickness / 2.0 + spine.depth + flatness * below + MARGIN;

    let mut scene = Scene::new([spine.end + MARGIN, height]);
    let key_to_bands =
        spine.draw_bands(diagram, middle, spans.iter().filter(|span| !is_above(span.page)), &mut scene);
    diagram.draw_edges(&spans, &Arcs { spine: &spine, middle, flatness }, spine.end, &mut scene);
    spine.draw(diagram, middle, &diagram.involved(&spans), &mut scene);
    let mut key = diagram.key_to_pages(&spans);
    key.extend(diagram.key_to_rest("right"));
    diagram.add_legend(&mut scene, key, key_to_bands);
    scene
}
