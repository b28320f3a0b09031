//! The diagram of two given pages.

use std::collections::HashSet;

use p2be::{Edge, Vertex};
use p2be_io::Book;
use p2be_io::problems::Best;

use super::diagram::{Chord, Diagram, PageStyle};
use super::legend;
use super::turning::turned;
use crate::style::{Color, Pattern};

pub(crate) fn whole(book: &Book, order: &[Vertex], crossings: u64, obstruction: &[Edge]) -> Diagram {
    let edges: Vec<Edge> = book.instance().edges().collect();
    diagram(book, order, &edges, crossings, obstruction)
}

/// The edges of an obstruction and their ends alone.
pub(crate) fn alone(book: &Book, obstruction: &[Edge], best: &Best) -> Diagram {
    let diagram = diagram(book, &best.order, obstruction, best.crossings, &[]);
    Diagram { order: diagram.split_isolated().0, is_obstruction: true, ..diagram }
}

fn diagram(book: &Book, order: &[Vertex], edges: &[Edge], crossings: u64, obstruction: &[Edge]) -> Diagram {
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
        pattern: Pattern::Solid,
        is_queue: false,
    };
    Diagram {
        chords: edges.iter().map(chord).collect(),
        pages: vec![style(0), style(1)],
        conflicts: crossings,
        ..Diagram::new(book.names(), turned(order.to_vec(), edges, book.names().count()))
    }
}
