//! Arc diagrams. All arcs are halves of ellipses of one shape, so they cross just where the order says.

use std::collections::{BTreeSet, HashSet};

use p2be::{Edge, Page, Vertex};
use p2be_io::Book;
use p2be_io::problems::Best;

use super::legend::{self, Sample};
use super::spine::{Spine, places, turned};
use crate::font;
use crate::scene::{Color, Item, MARGIN, Scene, Stroke};

/// More isolated vertices than this are listed below the picture instead of lengthening the spine.
const MOST_ISOLATED: usize = 12;

/// Beyond these numbers, crossings are only counted, and arcs are thinned out evenly.
const MOST_MARKS: u64 = 1000;
const MOST_ARCS: usize = 6000;

/// The arcs are flattened to keep the highest about this high.
const HIGHEST: f64 = 190.0;

const HALO: Stroke = Stroke::solid(Color::HIGHLIGHT, 6.0);

pub(crate) fn whole(book: &Book, order: &[Vertex], crossings: u64, obstruction: &[Edge]) -> Scene {
    let edges: Vec<Edge> = book.instance().edges().collect();
    let (mut joined, mut isolated) = split_isolated(order, &edges);
    if isolated.len() <= MOST_ISOLATED || joined.is_empty() {
        (joined, isolated) = (order.to_vec(), Vec::new());
    }
    let mut scene = diagram(book, joined, &edges, crossings, obstruction);
    if !isolated.is_empty() {
        let labels = isolated.iter().map(|&v| font::fit(book.names().label(v)));
        legend::add_small_print(&mut scene, &format!("{} isolated vertices:", isolated.len()), labels);
    }
    scene
}

/// The edges of an obstruction and their ends alone.
pub(crate) fn alone(book: &Book, obstruction: &[Edge], best: &Best) -> Scene {
    let (joined, _) = split_isolated(&best.order, obstruction);
    diagram(book, joined, obstruction, best.crossings, &[])
}

fn split_isolated(order: &[Vertex], edges: &[Edge]) -> (Vec<Vertex>, Vec<Vertex>) {
    let mut has_edge = vec![false; order.len()];
    edges.iter().flat_map(|&(u, v, _)| [u, v]).for_each(|v| has_edge[v as usize] = true);
    order.iter().partition(|&&v| has_edge[v as usize])
}

/// An edge as it is drawn.
struct Arc {
    page: Page,
    left: f64,
    right: f64,
    highlighted: bool,
}

fn diagram(book: &Book, order: Vec<Vertex>, edges: &[Edge], crossings: u64, obstruction: &[Edge]) -> Scene {
    let order = turned(order, edges, book.names().count());
    let spine = Spine::new(order.len(), |place| font::fit(book.names().label(order[place])));
    let arcs = arcs(&spine, &places(&order, book.names().count()), edges, obstruction);
    let radius = |page| {
        arcs.iter().filter(|arc| arc.page == page).map(|arc| (arc.right - arc.left) / 2.0).fold(0.0, f64::max)
    };
    let [above, below] = Page::BOTH.map(radius);
    let flatness = (HIGHEST / above.max(below)).clamp(0.35, 0.8);
    let middle = MARGIN + flatness * above + spine.thickness / 2.0;
    let upwards = |page: Page| [1.0, -1.0][page.index()];
    let base = |page: Page| middle - upwards(page) * spine.thickness / 2.0;
    let width = match (spine.has_labels(), arcs.len()) {
        (false, _) => 0.4,
        (true, ..=80) => 1.5,
        (true, _) => legend::zoom(spine.end).sqrt(),
    };

    let mut scene =
        Scene { size: [spine.end + MARGIN, base(Page::Blue) + flatness * below + MARGIN], items: Vec::new() };
    let item = |&Arc { page, left, right, .. }: &Arc, stroke| Item::Arc {
        left,
        right,
        y: base(page),
        rise: upwards(page) * flatness * (right - left) / 2.0,
        stroke,
    };
    scene.items.extend(arcs.iter().filter(|arc| arc.highlighted).map(|arc| item(arc, HALO)));
    let stroke = |arc: &Arc| {
        Stroke::solid(Color::CLASSES[arc.page.index()], if arc.highlighted { 1.6 * width } else { width })
    };
    scene.items.extend(arcs.iter().map(|arc| item(arc, stroke(arc))));
    let has_marks = spine.has_labels() && (1..=MOST_MARKS).contains(&crossings);
    if has_marks {
        let radius = if crossings <= 100 { 3.0 } else { 1.6 } * legend::zoom(spine.end).sqrt();
        let mark = |(page, x, height)| {
            legend::crossing_mark([x, base(page) - upwards(page) * flatness * height], radius)
        };
        scene.items.extend(meetings(&arcs).map(mark));
    }
    let involved: HashSet<Vertex> = obstruction.iter().flat_map(|&(u, v, _)| [u, v]).collect();
    spine.draw(middle, |place| involved.contains(&order[place]), &mut scene.items);

    let pages = (0..2).filter(|&index| arcs.iter().any(|arc| arc.page.index() == index)).map(|index| {
        (
            Sample::Line(Stroke::solid(Color::CLASSES[index], 2.0)),
            legend::class_name("page", index, book.pages()[index]),
        )
    });
    let count = format!("{crossings} crossing{}", if crossings == 1 { "" } else { "s" });
    let notes = [
        (crossings > 0).then_some((if has_marks { Sample::Crossing } else { Sample::None }, count)),
        (!obstruction.is_empty())
            .then(|| (Sample::Line(HALO), "obstruction: no order draws these edges".to_owned())),
        (!spine.has_labels()).then(|| {
            (
                Sample::None,
                format!("{} vertices, {} edges; not all arcs can be shown", order.len(), edges.len()),
            )
        }),
    ];
    legend::add(&mut scene, pages.chain(notes.into_iter().flatten()));
    scene
}

/// The arcs that can be told apart, by page and left end.
fn arcs(spine: &Spine, place: &[usize], edges: &[Edge], obstruction: &[Edge]) -> Vec<Arc> {
    let highlighted: HashSet<Edge> =
        obstruction.iter().map(|&(u, v, page)| (u.min(v), u.max(v), page)).collect();
    // Positive numbers order like their bits.
    let spans = edges.iter().map(|edge @ &(u, v, page)| {
        let [a, b] = [u, v].map(|end| spine.xs[place[end as usize]].to_bits());
        (page, a.min(b), a.max(b), highlighted.contains(edge))
    });
    let distinct: BTreeSet<_> = spans.filter(|span| span.1 < span.2).collect();
    let stride = if spine.has_labels() { 1 } else { distinct.len().div_ceil(MOST_ARCS) };
    let kept = distinct.into_iter().enumerate().filter(|(index, span)| index % stride == 0 || span.3);
    kept.map(|(_, (page, left, right, highlighted))| Arc {
        page,
        left: f64::from_bits(left),
        right: f64::from_bits(right),
        highlighted,
    })
    .collect()
}

/// Where the arcs cross, if they were half circles: the page, x, and the distance from the spine.
fn meetings(arcs: &[Arc]) -> impl Iterator<Item = (Page, f64, f64)> {
    arcs.iter().enumerate().flat_map(|(index, a)| {
        let begin_inside = arcs[index + 1..].iter().take_while(|b| b.page == a.page && b.left < a.right);
        begin_inside.filter(|b| a.left < b.left && a.right < b.right).map(|b| {
            let x = (b.left * b.right - a.left * a.right) / (b.left + b.right - a.left - a.right);
            (a.page, x, ((x - a.left) * (a.right - x)).sqrt())
        })
    })
}
