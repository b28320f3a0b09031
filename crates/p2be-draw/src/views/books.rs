//! The arc diagram of two given pages, one above the spine and one below.

use std::collections::HashSet;

use p2be::{Edge, Vertex};
use p2be_io::Book;
use p2be_io::problems::Best;

use super::arcs::{Chord, Diagram, PageStyle};
use super::legend;
use super::spine::turned;
use crate::scene::{Color, Scene};

pub(crate) fn whole(book: &Book, order: &[Vertex], crossings: u64, obstruction: &[Edge]) -> Scene {
    let edges: Vec<Edge> = book.instance().edges().collect();
    diagram(book, order, &edges, crossings, obstruction).scene_with_list()
}

/// The edges of an obstruction and their ends alone.
pub(crate) fn alone(book: &Book, obstruction: &[Edge], best: &Best) -> Scene {
    let mut diagram = diagram(book, &best.order, obstruction, best.crossings, &[]);
    diagram.order = diagram.split_isolated().0;
    diagram.scene()
}

fn diagram<'a>(
    book: &'a Book,
    order: &[Vertex],
    edges: &[Edge],
    crossings: u64,
    obstruction: &[Edge],
) -> Diagram<'a> {
    let highlighted: HashSet<Edge> =
        obstruction.iter().map(|&(u, v, page)| (u.min(v), u.max(v), page)).collect();
    let chord = |edge @ &(u, v, page): &Edge| Chord {
        ends: [u, v],
        page: page.index(),
        is_highlighted: highlighted.contains(edge),
    };
    let style = |index: usize| PageStyle {
        title: legend::class_name("page", index, book.pages()[index]),
        color: Color::CLASSES[index],
        is_above: index == 0,
        is_queue: false,
    };
    let mut diagram = Diagram {
        names: book.names(),
        order: order.to_vec(),
        chords: edges.iter().map(chord).collect(),
        pages: vec![style(0), style(1)],
        conflicts: crossings,
        conflict_noun: ["crossing", "crossings"],
        remark: None,
    };
    diagram.order = turned(diagram.order, edges, book.names().count());
    diagram
}
