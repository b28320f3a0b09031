//! The arc diagram of a linear layout: pages take turns above and below the spine, and queues are dashed.

use std::collections::BTreeSet;

use p2be::linear::{Arrangement, Pages};
use p2be_io::problems::{Linear, Problem};

use super::arcs::{Chord, Diagram, PageStyle};
use super::legend::Sample;
use crate::font;
use crate::scene::{Color, Scene};

/// `obstruction` are the places of the edges to highlight, in increasing order.
pub(crate) fn whole(
    linear: &Linear,
    arrangement: &Arrangement,
    conflicts: u64,
    obstruction: &[usize],
) -> Scene {
    let Arrangement { pages, order, page_of } = arrangement;
    let used: Vec<u32> = page_of.iter().copied().collect::<BTreeSet<_>>().into_iter().collect();
    let style = |(rank, &page): (usize, &u32)| PageStyle {
        title: font::fit(&linear.page_title(*pages, page)),
        color: Color::PAGES[rank % Color::PAGES.len()],
        is_above: rank % 2 == 0,
        is_queue: page >= pages.stacks,
    };
    let chord = |(place, (edge, page)): (usize, (&p2be::linear::Edge, &u32))| Chord {
        ends: edge.ends,
        page: used.partition_point(|other| other < page),
        is_highlighted: obstruction.binary_search(&place).is_ok(),
    };
    let rules = linear.instance().rules();
    let diagram = Diagram {
        names: linear.names(),
        order: order.clone(),
        chords: linear.instance().edges().iter().zip(page_of).enumerate().map(chord).collect(),
        pages: used.iter().enumerate().map(style).collect(),
        conflicts,
        conflict_noun: Linear::conflict_noun(*pages),
        remark: rules.is_directed.then(|| (Sample::None, "all edges point right".to_owned())),
    };
    // Where a rule speaks of places, a vertex without edges has one too.
    if rules.spine.is_some() || !rules.constraints.is_empty() {
        diagram.scene()
    } else {
        diagram.scene_with_list()
    }
}

/// An obstruction for which no arrangement obeys the rules, on the given spine or in the order of the input.
pub(crate) fn alone(linear: &Linear, obstruction: &[usize]) -> Scene {
    let instance = linear.instance();
    let chord = |&edge: &usize| Chord { ends: instance.edges()[edge].ends, page: 0, is_highlighted: true };
    let title = "edges that have no layout".to_owned();
    let diagram = Diagram {
        names: linear.names(),
        order: instance
            .rules()
            .spine
            .clone()
            .unwrap_or_else(|| (0..instance.vertex_count() as u32).collect()),
        chords: obstruction.iter().map(chord).collect(),
        pages: vec![PageStyle { title, color: Color::GREY, is_above: true, is_queue: false }],
        conflicts: 0,
        conflict_noun: Linear::conflict_noun(Pages::default()),
        remark: None,
    };
    diagram.scene_with_list()
}
