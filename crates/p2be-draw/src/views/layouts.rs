//! The diagram of a linear layout, and the view in which it reads best.

use std::collections::BTreeSet;

use p2be::linear::{Arrangement, Count, Obstruction};
use p2be_io::problems::{Linear, Problem};

use super::diagram::{Chord, Diagram, LONGEST_SPINE, PageStyle};
use super::panels::MOST_PANELS;
use super::scales::Styles;
use super::thinning::MOST_LABELS;
use crate::style::{self, Color, EdgeStyle, Pattern};
use crate::{View, font};

/// So many pages can be told apart on the two sides of a spine, and within one circle.
const MOST_WITH_ARCS: usize = 3;
const MOST_IN_CIRCLE: usize = 4;

pub(crate) fn best_view(diagram: &Diagram) -> View {
    let suits_circle = diagram.order.len() > LONGEST_SPINE && !diagram.has_queues();
    let most_together = if suits_circle { MOST_IN_CIRCLE } else { MOST_WITH_ARCS };
    if (most_together + 1..=MOST_PANELS).contains(&diagram.pages.len()) {
        View::Pages
    } else if suits_circle {
        View::Circle
    } else {
        View::Arcs
    }
}

/// A circle of one stack with groups or scales is a chord diagram, in which crossings are no fault.
pub(crate) fn whole(
    linear: &Linear,
    arrangement: &Arrangement,
    conflicts: u64,
    obstruction: Option<&Obstruction>,
    view: Option<View>,
) -> Diagram {
    let Arrangement { pages, order, page_of } = arrangement;
    let styles = Styles::of(linear.scales(), order.len() <= MOST_LABELS);
    let is_chord_diagram = view == Some(View::Circle)
        && pages.total() == 1
        && (linear.grouping().is_some() || !styles.key.is_empty());
    let (obstruction, blamed) = obstruction
        .filter(|_| !is_chord_diagram)
        .map_or((&[][..], &[][..]), |found| (&found.edges, &found.groups));
    let used: Vec<u32> = page_of.iter().copied().collect::<BTreeSet<_>>().into_iter().collect();
    let style = |(rank, &page): (usize, &u32)| {
        let is_queue = page >= pages.stacks;
        let (color, pattern) = style::of_page(rank, is_queue && used[0] < pages.stacks);
        PageStyle { title: font::fit(&linear.page_title(*pages, page)), color, pattern, is_queue }
    };
    // If all edges are the obstruction, a highlight tells nothing.
    let is_obstruction = obstruction.len() == page_of.len();
    let chord = |(place, (edge, page)): (usize, (&p2be::linear::Edge, &u32))| Chord {
        ends: edge.ends,
        page: used.partition_point(|other| other < page),
        is_highlighted: !is_obstruction && obstruction.binary_search(&place).is_ok(),
        style: styles.of_edge(place),
    };
    let rules = linear.instance().rules();
    Diagram {
        chords: linear.instance().edges().iter().zip(page_of).enumerate().map(chord).collect(),
        pages: used.iter().enumerate().map(style).collect(),
        styles,
        grouping: linear.grouping().map(|grouping| (grouping.clone(), blamed.to_vec())),
        conflicts,
        is_chord_diagram,
        conflict_noun: Linear::conflict_noun(*pages),
        is_directed: rules.is_directed,
        keeps_isolated: rules.spine.is_some() || !rules.constraints.is_empty(),
        is_obstruction,
        ..Diagram::new(linear.names(), order.clone())
    }
}

/// An obstruction for which no arrangement obeys the rules. The edges break a rule that arcs do not show, so the
/// `reason` stands below them.
pub(crate) fn alone(linear: &Linear, obstruction: &Obstruction, reason: String) -> Diagram {
    Diagram {
        grouping: linear.grouping().map(|grouping| (grouping.clone(), obstruction.groups.clone())),
        is_obstruction: true,
        reason: Some(reason),
        ..on_one_page(linear, obstruction.edges.iter().copied(), "edges that have no layout")
    }
}

/// The whole graph, for which no arrangement obeys the rules.
pub(crate) fn without_pages(linear: &Linear) -> Diagram {
    on_one_page(linear, 0..linear.instance().edges().len(), "edges")
}

/// On the given spine, or in the order of the input.
fn on_one_page(linear: &Linear, edges: impl Iterator<Item = usize>, title: &str) -> Diagram {
    let instance = linear.instance();
    let rules = instance.rules();
    let chord = |edge: usize| Chord {
        ends: instance.edges()[edge].ends,
        page: 0,
        is_highlighted: false,
        style: EdgeStyle::default(),
    };
    let is_queue = rules.stacks == Count::Given(0);
    let order = rules.spine.clone().unwrap_or_else(|| (0..instance.vertex_count() as u32).collect());
    Diagram {
        chords: edges.map(chord).collect(),
        grouping: linear.grouping().map(|grouping| (grouping.clone(), Vec::new())),
        pages: vec![PageStyle {
            title: title.to_owned(),
            color: Color::GREY,
            pattern: Pattern::Solid,
            is_queue,
        }],
        ..Diagram::new(linear.names(), order)
    }
}
