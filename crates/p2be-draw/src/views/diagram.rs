//! An order with pages, and what its views share.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::sync::Arc;

use p2be::Vertex;
use p2be_io::problems::Grouping;
use p2be_io::{Names, printable};

use super::bands::Bands;
use super::legend;
use super::legend::Sample;
use super::scales::{Styles, tint};
use super::thinning::{Detail, MOST_EDGES, MOST_LABELS, MOST_VERTICES_ON_SCREEN, thin};
use crate::guide::{Conflict, Layer};
use crate::scene::{Item, Medium, Scene, Xy};
use crate::style::{Color, EdgeStyle, HALO, Pattern, Stroke};
use crate::{View, font, guide};

/// More isolated vertices than this are listed below the picture instead of lengthening the spine.
const MOST_ISOLATED: usize = 12;

/// Beyond these numbers, conflicts are only counted, and pages are not named.
const MOST_MARKS: u64 = 1000;
const MOST_TITLES: usize = 20;
/// Of more vertices without labels, only every so many give the strip of their colours its own.
const MOST_RUNS: usize = 3000;

/// The colour of an edge between vertices of different colours.
const BETWEEN_COLORS: Color = Color(0x9a9a9a);
/// Beyond this, a straight spine is too long for its names to be read at the width of a page.
pub(super) const LONGEST_SPINE: usize = 120;

#[derive(Clone, Debug)]
pub(super) struct PageStyle {
    pub(super) title: String,
    pub(super) color: Color,
    pub(super) pattern: Pattern,
    pub(super) is_queue: bool,
}

impl PageStyle {
    pub(super) fn stroke(&self, width: f64) -> Stroke {
        Stroke { color: self.color, width, pattern: self.pattern }
    }
}

/// An edge, with its place in [`Diagram::pages`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Chord {
    pub(super) ends: [Vertex; 2],
    pub(super) page: usize,
    pub(super) is_highlighted: bool,
    pub(super) style: EdgeStyle,
}

/// An edge by the places of its ends.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Span {
    pub(super) page: usize,
    pub(super) left: usize,
    pub(super) right: usize,
    pub(super) is_highlighted: bool,
    pub(super) style: EdgeStyle,
}

/// How a view draws the edges of a page.
pub(super) trait Geometry {
    fn edge(&self, span: Span, stroke: Stroke) -> Item;

    /// Where two edges of a stack cross. The first begins before the second.
    fn crossing(&self, first: Span, second: Span) -> Xy;

    /// The point of an edge that is furthest from the spine.
    fn top(&self, span: Span) -> Xy;
}

#[derive(Clone, Debug)]
pub(crate) struct Diagram {
    pub(super) names: Arc<Names>,
    pub(super) order: Vec<Vertex>,
    pub(super) chords: Vec<Chord>,
    pub(super) pages: Vec<PageStyle>,
    pub(super) styles: Styles,
    /// With the groups that the obstruction needs.
    pub(super) grouping: Option<(Grouping, Vec<u32>)>,
    /// Those of the order that is shown.
    pub(super) bands: Bands,
    pub(super) conflicts: u64,
    /// Whether it is a chord diagram, in which crossings are only counted.
    pub(super) is_chord_diagram: bool,
    /// For one, and for several.
    pub(super) conflict_noun: [&'static str; 2],
    pub(super) is_directed: bool,
    /// Whether a rule speaks of places, so that a vertex without edges has one too.
    pub(super) keeps_isolated: bool,
    /// Whether all its edges are an obstruction.
    pub(super) is_obstruction: bool,
    /// Why, where the picture cannot show that.
    pub(super) reason: Option<String>,
    /// What it has been reduced for, and what that left out, in words.
    pub(super) medium: Medium,
    pub(super) omission: Option<String>,
    pub(super) has_legend: bool,
}

impl Diagram {
    /// Without pages or edges yet.
    pub(super) fn new(names: &Names, order: Vec<Vertex>) -> Self {
        Self {
            names: Arc::new(names.clone()),
            order,
            chords: Vec::new(),
            pages: Vec::new(),
            styles: Styles::default(),
            grouping: None,
            bands: Bands::default(),
            conflicts: 0,
            is_chord_diagram: false,
            conflict_noun: ["crossing", "crossings"],
            is_directed: false,
            keeps_isolated: false,
            is_obstruction: false,
            reason: None,
            medium: Medium::Image,
            omission: None,
            has_legend: true,
        }
    }

    /// Leaves out all that is about conflicts and the obstruction.
    pub(crate) fn make_plain(&mut self) {
        self.chords.iter_mut().for_each(|chord| chord.is_highlighted = false);
        self.grouping.iter_mut().for_each(|(_, blamed)| blamed.clear());
        self.conflicts = 0;
        self.is_obstruction = false;
        self.reason = None;
    }

    pub(super) fn has_labels(&self) -> bool {
        self.order.len() <= MOST_LABELS
    }

    pub(super) fn has_queues(&self) -> bool {
        self.pages.iter().any(|page| page.is_queue)
    }

    /// The places that have colours, in runs of one colour.
    pub(super) fn color_runs(&self) -> Vec<(RangeInclusive<usize>, Color)> {
        let places: Vec<usize> = (0..if self.styles.has_colors() { self.order.len() } else { 0 }).collect();
        let step = places.len().div_ceil(MOST_RUNS).max(1);
        let color = |place: usize| self.color(place - place % step);
        let runs = places.chunk_by(|&a, &b| color(a) == color(b));
        runs.filter_map(|run| Some((run[0]..=run[run.len() - 1], color(run[0])?))).collect()
    }

    /// For each place, unless there are too many.
    pub(super) fn labels(&self) -> Vec<String> {
        let named = if self.has_labels() { &self.order[..] } else { &[] };
        named.iter().map(|&v| font::fit(self.names.label(v))).collect()
    }

    /// The order's vertices that have an edge, and the others.
    pub(super) fn split_isolated(&self) -> (Vec<Vertex>, Vec<Vertex>) {
        let mut has_edge = vec![false; self.names.count()];
        self.chords.iter().flat_map(|chord| chord.ends).for_each(|v| has_edge[v as usize] = true);
        self.order.iter().partition(|&&v| has_edge[v as usize])
    }

    /// As much as the medium can hold, and the isolated vertices that are to be listed instead.
    pub(super) fn reduced(&self, view: View, medium: Medium) -> (Self, Vec<Vertex>) {
        let mut shown = Self { medium, ..self.clone() };
        let (joined, mut listed) = self.split_isolated();
        let can_search = medium == Medium::Screen && self.order.len() <= MOST_EDGES;
        if listed.len() <= MOST_ISOLATED
            || joined.is_empty()
            || self.keeps_isolated
            || self.grouping.is_some()
            || can_search
        {
            listed.clear();
        } else {
            shown.order = joined;
        }
        // That view merges the arcs that it cannot tell apart, and thins the rest then.
        let is_thinned_later = view == View::Arcs && !shown.has_labels() && medium != Medium::Screen;
        let detail = if shown.has_labels() { Detail::Labels } else { Detail::Places };
        let sizes = shown.sizes();
        if is_thinned_later {
            shown.omission = Some(format!("{sizes}; not all arcs can be shown"));
        } else if thin(&mut shown.chords, medium, detail, |chord| chord.is_highlighted) {
            shown.omission = Some(format!("{sizes}; thinned to {} edges", shown.chords.len()));
        }
        if medium == Medium::Screen && shown.order.len() > MOST_VERTICES_ON_SCREEN {
            shown.omission = Some(
                shown.omission.take().unwrap_or_else(|| self.sizes())
                    + "; vertices without them are left out",
            );
            shown.order = shown.split_isolated().0;
        }
        if let Some((grouping, blamed)) = &self.grouping {
            shown.bands = Bands::of(grouping, &shown.order, blamed, &self.styles);
        }
        if shown.is_colored() && shown.pages.len() == 1 {
            shown.color_edges();
        }
        (shown, listed)
    }

    /// Whether its vertices have colours, of their own or of their groups.
    pub(super) fn is_colored(&self) -> bool {
        self.grouping.is_some() || self.styles.has_colors()
    }

    pub(super) fn color(&self, place: usize) -> Option<Color> {
        self.styles.color(self.order[place])
    }

    /// The fill and the outline of a vertex that holds its name.
    pub(super) fn paint(&self, place: usize, is_marked: bool, outline: Stroke) -> (Color, Stroke) {
        match (self.color(place), is_marked) {
            (Some(color), true) => (tint(color), Stroke { width: 2.5, ..HALO }),
            (Some(color), false) => (tint(color), Stroke { color, ..outline }),
            (None, true) => (Color::HIGHLIGHT, outline),
            (None, false) => (Color::WHITE, outline),
        }
    }

    /// A single page needs no colour, so an edge can have the one that its ends share.
    fn color_edges(&mut self) {
        let place = places(&self.order, self.names.count());
        let of_band = self.bands.colors(self.order.len());
        let color = |v: Vertex| {
            if self.styles.has_colors() { self.styles.color(v) } else { of_band[place[v as usize]] }
        };
        for chord in &mut self.chords {
            let [first, second] = chord.ends.map(color);
            chord.style.color = first.filter(|_| first == second);
        }
        self.pages[0].color = BETWEEN_COLORS;
    }

    pub(super) fn sizes(&self) -> String {
        format!("{} vertices, {} edges", self.order.len(), self.chords.len())
    }

    /// The edges that can be told apart, by page and left end. `merged` gives the first place that looks the same.
    pub(super) fn spans(&self, merged: impl Fn(usize) -> usize) -> Vec<Span> {
        let place = places(&self.order, self.names.count());
        let span = |chord: &Chord| {
            let [a, b] = chord.ends.map(|end| merged(place[end as usize]));
            Span {
                page: chord.page,
                left: a.min(b),
                right: a.max(b),
                is_highlighted: chord.is_highlighted,
                style: chord.style,
            }
        };
        let distinct: BTreeSet<Span> =
            self.chords.iter().map(span).filter(|span| span.left < span.right).collect();
        distinct.into_iter().collect()
    }

    /// For each place, whether a highlighted edge ends there.
    pub(super) fn involved(&self, spans: &[Span]) -> Vec<bool> {
        let mut is_involved = vec![false; self.order.len()];
        for span in spans.iter().filter(|span| span.is_highlighted) {
            is_involved[span.left] = true;
            is_involved[span.right] = true;
        }
        is_involved
    }

    fn has_marks(&self) -> bool {
        !self.is_chord_diagram && self.has_labels() && (1..=MOST_MARKS).contains(&self.conflicts)
    }

    /// Draws the halos, the edges, and a mark for each conflict. They grow with the `width` of the picture,
    /// unless that can be zoomed into.
    pub(super) fn draw_edges(&self, spans: &[Span], geometry: &impl Geometry, width: f64, scene: &mut Scene) {
        let zoom = if self.medium == Medium::Screen { 1.0 } else { legend::zoom(width) };
        for &span in spans.iter().filter(|span| span.is_highlighted) {
            let width = HALO.width + span.style.applied_to(Stroke { width: 0.0, ..HALO }).width;
            scene.add(Layer::Halos(span.page), geometry.edge(span, Stroke { width, ..HALO }));
        }
        let width = match self.chords.len() {
            _ if !self.has_labels() => 0.4,
            ..=80 => 1.5,
            _ => zoom.sqrt(),
        };
        let mut by_style = spans.to_vec();
        by_style.sort_by_key(|span| (span.page, span.style));
        for span in by_style {
            let stroke = self.pages[span.page].stroke(if span.is_highlighted { 1.6 * width } else { width });
            let is_in_obstruction = span.is_highlighted || self.is_obstruction;
            let edge = guide::Edge { ends: [span.left, span.right], page: span.page, is_in_obstruction };
            scene.add_edge(edge, span.style, geometry.edge(span, span.style.applied_to(stroke)));
        }
        if self.has_marks() {
            let radius = if self.conflicts <= 100 { 3.0 } else { 1.6 } * zoom.sqrt();
            self.draw_marks(spans, geometry, radius, scene);
        }
    }

    /// A nesting is marked at the top of its inner edge.
    fn draw_marks(&self, spans: &[Span], geometry: &impl Geometry, radius: f64, scene: &mut Scene) {
        for (index, &a) in spans.iter().enumerate() {
            let begin_inside = spans[index + 1..].iter().take_while(|b| b.page == a.page && b.left < a.right);
            for &b in begin_inside.filter(|b| a.left < b.left) {
                let at = match self.pages[a.page].is_queue {
                    true if b.right < a.right => geometry.top(b),
                    false if a.right < b.right => geometry.crossing(a, b),
                    _ => continue,
                };
                scene.add(Layer::Marks(a.page), legend::crossing_mark(at, radius));
            }
        }
    }

    /// The key's entries for the pages of these edges.
    pub(super) fn key_to_pages(&self, spans: &[Span]) -> Vec<(Sample, String)> {
        if self.is_colored() && self.pages.len() == 1 {
            return Vec::new();
        }
        let shown: BTreeSet<usize> = spans.iter().map(|span| span.page).collect();
        let titled = shown.iter().take(MOST_TITLES).map(|&page| &self.pages[page]);
        let mut key: Vec<_> =
            titled.map(|page| (Sample::Line(page.stroke(2.0)), page.title.clone())).collect();
        if shown.len() > MOST_TITLES {
            key.push((Sample::None, format!("and {} more pages", self.pages.len() - MOST_TITLES)));
        }
        key
    }

    /// Its other entries. `direction` says where directed edges point.
    pub(super) fn key_to_rest(&self, direction: &str) -> Vec<(Sample, String)> {
        let mut key = Vec::new();
        if self.conflicts > 0 {
            let count = format!("{} {}", self.conflicts, self.conflict_noun[usize::from(self.conflicts > 1)]);
            key.push((if self.has_marks() { Sample::Crossing } else { Sample::None }, count));
        }
        if self.chords.iter().any(|chord| chord.is_highlighted) {
            let meaning = match self.omission {
                Some(_) => "edges of the obstruction",
                None => "obstruction: no order draws these edges",
            };
            key.push((Sample::Line(HALO), meaning.to_owned()));
        }
        key.extend(self.omission.clone().map(|omission| (Sample::None, omission)));
        if self.is_directed {
            key.push((Sample::None, format!("all edges point {direction}")));
        }
        key
    }

    /// Adds the legend. Without one, the picture still says what it leaves out.
    pub(super) fn add_legend(
        &self,
        scene: &mut Scene,
        key: Vec<(Sample, String)>,
        to_bands: Vec<(Sample, String)>,
    ) {
        if self.has_legend {
            legend::add(scene, key);
            legend::add_rows(scene, &[to_bands]);
            legend::add_rows(scene, &self.styles.key);
        } else if let Some(omission) = &self.omission {
            legend::add(scene, [(Sample::None, omission.clone())]);
        }
    }

    /// Adds the list of isolated vertices, and what the guide has in every view.
    pub(super) fn complete(self, scene: &mut Scene, isolated: &[Vertex]) {
        if let Some(reason) = self.reason.as_ref().filter(|_| self.has_legend) {
            legend::add_words(scene, printable(reason).split_whitespace().map(font::fit));
        }
        if !isolated.is_empty() {
            let labels = isolated.iter().map(|&v| font::fit(self.names.label(v)));
            legend::add_small_print(scene, &format!("{} isolated vertices:", isolated.len()), labels);
        }
        for page in self.pages {
            let conflict = if page.is_queue { Conflict::Nest } else { Conflict::Cross };
            scene.guide.pages.push(guide::Page { stroke: page.stroke(2.0), title: page.title, conflict });
        }
        scene.guide.vertices = self.order;
        scene.guide.omission = scene.guide.omission.take().or(self.omission);
    }
}

/// A vertex whose name is elsewhere. Without a colour it is hollow, unlike the mark of a conflict.
pub(super) fn dot(at: Xy, radius: f64, color: Option<Color>) -> Item {
    match color {
        Some(color) => Item::disc(at, 1.3 * radius, color, Some(Stroke::solid(Color::INK, 0.5))),
        None => Item::disc(at, radius, Color::WHITE, Some(Stroke::solid(Color::INK, 0.9))),
    }
}

pub(super) fn places(order: &[Vertex], vertex_count: usize) -> Vec<usize> {
    let mut place = vec![0; vertex_count];
    order.iter().enumerate().for_each(|(index, &v)| place[v as usize] = index);
    place
}
