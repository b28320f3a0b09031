//! Arc diagrams. All arcs are halves of ellipses of one shape, so they cross just where the order says.

use std::collections::{BTreeSet, HashSet};

use p2be::Vertex;
use p2be_io::Names;

use super::legend::{self, Sample};
use super::spine::{Spine, places};
use crate::font;
use crate::scene::{Color, Item, MARGIN, Scene, Stroke};

/// More isolated vertices than this are listed below the picture instead of lengthening the spine.
const MOST_ISOLATED: usize = 12;

/// Beyond these numbers, conflicts are only counted, arcs are thinned out evenly, and pages are not named.
const MOST_MARKS: u64 = 1000;
const MOST_ARCS: usize = 6000;
const MOST_TITLES: usize = 20;

/// The arcs are flattened to keep the highest about this high.
const HIGHEST: f64 = 190.0;

const HALO: Stroke = Stroke::solid(Color::HIGHLIGHT, 6.0);

pub(super) struct PageStyle {
    pub(super) title: String,
    pub(super) color: Color,
    pub(super) is_above: bool,
    pub(super) is_queue: bool,
}

impl PageStyle {
    fn stroke(&self, width: f64) -> Stroke {
        Stroke { color: self.color, width, dashed: self.is_queue }
    }
}

/// An edge, with its place in [`Diagram::pages`].
pub(super) struct Chord {
    pub(super) ends: [Vertex; 2],
    pub(super) page: usize,
    pub(super) is_highlighted: bool,
}

pub(super) struct Diagram<'a> {
    pub(super) names: &'a Names,
    pub(super) order: Vec<Vertex>,
    pub(super) chords: Vec<Chord>,
    pub(super) pages: Vec<PageStyle>,
    pub(super) conflicts: u64,
    /// For one, and for several.
    pub(super) conflict_noun: [&'static str; 2],
    /// One more entry of the key.
    pub(super) remark: Option<(Sample, String)>,
}

/// An edge as it is drawn.
struct Arc {
    page: usize,
    left: f64,
    right: f64,
    is_highlighted: bool,
}

impl Diagram<'_> {
    /// The order's vertices that have an edge, and the others.
    pub(super) fn split_isolated(&self) -> (Vec<Vertex>, Vec<Vertex>) {
        let mut has_edge = vec![false; self.names.count()];
        self.chords.iter().flat_map(|chord| chord.ends).for_each(|v| has_edge[v as usize] = true);
        self.order.iter().partition(|&&v| has_edge[v as usize])
    }

    /// The scene, with the isolated vertices listed below if they are many.
    pub(super) fn scene_with_list(self) -> Scene {
        let (joined, isolated) = self.split_isolated();
        if isolated.len() <= MOST_ISOLATED || joined.is_empty() {
            return self.scene();
        }
        let names = self.names;
        let mut scene = Self { order: joined, ..self }.scene();
        let labels = isolated.iter().map(|&v| font::fit(names.label(v)));
        legend::add_small_print(&mut scene, &format!("{} isolated vertices:", isolated.len()), labels);
        scene
    }

    pub(super) fn scene(self) -> Scene {
        let spine = Spine::new(self.order.len(), |place| font::fit(self.names.label(self.order[place])));
        let arcs = self.arcs(&spine);
        let [above, below] = [true, false].map(|is_above| {
            let on_side = arcs.iter().filter(|arc| self.pages[arc.page].is_above == is_above);
            on_side.map(|arc| (arc.right - arc.left) / 2.0).fold(0.0, f64::max)
        });
        let flatness = (HIGHEST / above.max(below)).clamp(0.35, 0.8);
        let middle = MARGIN + flatness * above + spine.thickness / 2.0;
        let upwards = |page: usize| if self.pages[page].is_above { 1.0 } else { -1.0 };
        let base = |page: usize| middle - upwards(page) * spine.thickness / 2.0;
        let width = match (spine.has_labels(), arcs.len()) {
            (false, _) => 0.4,
            (true, ..=80) => 1.5,
            (true, _) => legend::zoom(spine.end).sqrt(),
        };

        let height = middle + spine.thickness / 2.0 + flatness * below + MARGIN;
        let mut scene = Scene { size: [spine.end + MARGIN, height], items: Vec::new() };
        let item = |&Arc { page, left, right, .. }: &Arc, stroke| Item::Arc {
            left,
            right,
            y: base(page),
            rise: upwards(page) * flatness * (right - left) / 2.0,
            stroke,
        };
        scene.items.extend(arcs.iter().filter(|arc| arc.is_highlighted).map(|arc| item(arc, HALO)));
        let stroke =
            |arc: &Arc| self.pages[arc.page].stroke(if arc.is_highlighted { 1.6 * width } else { width });
        scene.items.extend(arcs.iter().map(|arc| item(arc, stroke(arc))));
        let has_marks = spine.has_labels() && (1..=MOST_MARKS).contains(&self.conflicts);
        if has_marks {
            let radius = if self.conflicts <= 100 { 3.0 } else { 1.6 } * legend::zoom(spine.end).sqrt();
            let mark = |(page, x, height)| {
                legend::crossing_mark([x, base(page) - upwards(page) * flatness * height], radius)
            };
            scene.items.extend(self.marks(&arcs).map(mark));
        }
        let highlighted = self.chords.iter().filter(|chord| chord.is_highlighted);
        let involved: HashSet<Vertex> = highlighted.flat_map(|chord| chord.ends).collect();
        spine.draw(middle, |place| involved.contains(&self.order[place]), &mut scene.items);
        legend::add(&mut scene, self.key(&arcs, has_marks, spine.has_labels()));
        scene
    }

    fn key(self, arcs: &[Arc], has_marks: bool, is_whole: bool) -> Vec<(Sample, String)> {
        let shown: BTreeSet<usize> = arcs.iter().map(|arc| arc.page).collect();
        let titled = shown.iter().take(MOST_TITLES).map(|&page| &self.pages[page]);
        let mut key: Vec<_> =
            titled.map(|page| (Sample::Line(page.stroke(2.0)), page.title.clone())).collect();
        if shown.len() > MOST_TITLES {
            key.push((Sample::None, format!("and {} more pages", self.pages.len() - MOST_TITLES)));
        }
        if self.conflicts > 0 {
            let count = format!("{} {}", self.conflicts, self.conflict_noun[usize::from(self.conflicts > 1)]);
            key.push((if has_marks { Sample::Crossing } else { Sample::None }, count));
        }
        if self.chords.iter().any(|chord| chord.is_highlighted) {
            key.push((Sample::Line(HALO), "obstruction: no order draws these edges".to_owned()));
        }
        if !is_whole {
            let sizes = format!("{} vertices, {} edges", self.order.len(), self.chords.len());
            key.push((Sample::None, sizes + "; not all arcs can be shown"));
        }
        key.extend(self.remark);
        key
    }

    /// The arcs that can be told apart, by page and left end.
    fn arcs(&self, spine: &Spine) -> Vec<Arc> {
        let place = places(&self.order, self.names.count());
        // Positive numbers order like their bits.
        let spans = self.chords.iter().map(|chord| {
            let [a, b] = chord.ends.map(|end| spine.xs[place[end as usize]].to_bits());
            (chord.page, a.min(b), a.max(b), chord.is_highlighted)
        });
        let distinct: BTreeSet<_> = spans.filter(|span| span.1 < span.2).collect();
        let stride = if spine.has_labels() { 1 } else { distinct.len().div_ceil(MOST_ARCS) };
        let kept = distinct.into_iter().enumerate().filter(|(index, span)| index % stride == 0 || span.3);
        kept.map(|(_, (page, left, right, is_highlighted))| Arc {
            page,
            left: f64::from_bits(left),
            right: f64::from_bits(right),
            is_highlighted,
        })
        .collect()
    }

    /// Where arcs of a stack cross, and the top of each arc that nests in another of its queue, if they were half
    /// circles: the page, x, and the distance from the spine.
    fn marks(&self, arcs: &[Arc]) -> impl Iterator<Item = (usize, f64, f64)> {
        arcs.iter().enumerate().flat_map(|(index, a)| {
            let begin_inside = arcs[index + 1..].iter().take_while(|b| b.page == a.page && b.left < a.right);
            begin_inside.filter(|b| a.left < b.left).filter_map(|b| {
                if self.pages[a.page].is_queue {
                    return (b.right < a.right)
                        .then(|| (a.page, b.left.midpoint(b.right), (b.right - b.left) / 2.0));
                }
                let x = (b.left * b.right - a.left * a.right) / (b.left + b.right - a.left - a.right);
                (a.right < b.right).then(|| (a.page, x, ((x - a.left) * (a.right - x)).sqrt()))
            })
        })
    }
}
