//! Whether coordinates are a diagram of an instance. This uses neither `graph/` nor anything that draws.
//!
//! All sides and segments are upright or level. So it is enough to look at each place where two of them meet, and at
//! which box lies directly around each.

mod boxes;
mod fault;
mod strokes;

pub use fault::DiagramError;

use super::geometry::{Diagram, Point, Rectangle};
use super::instance::Instance;
use crate::nested::{End, Nesting};
use strokes::{Meeting, Owner};

/// Checks that boxes are apart, or strictly inside one another as the tree says; that each edge runs from the border of
/// its first end to that of its second, through no vertex and along no other line; that it crosses once each border
/// between its ends, and no other; and that nothing runs through a title or a label. Returns the number of crossings.
/// O((n + crossings) log n).
///
/// # Errors
///
/// The first fault found.
pub fn check_diagram(instance: &Instance, diagram: &Diagram) -> Result<u64, DiagramError> {
    let graph = instance.graph();
    let counts = [graph.vertex_count(), graph.parents().len(), instance.edges().len()];
    if counts != [diagram.vertices.len(), diagram.clusters.len(), diagram.edges.len()] {
        return Err(DiagramError::Incomplete);
    }
    let strokes = strokes::all(diagram)?;
    strokes::check_apart(&strokes)?;

    let mut crossings = 0;
    // For each edge, the borders that it crosses, and how many of its ends lie where they should.
    let mut crossed = vec![Vec::new(); diagram.edges.len()];
    let mut attached = vec![0; diagram.edges.len()];
    strokes::for_each_meeting(&strokes, |Meeting { pair, at }| {
        let is_inside = pair.map(|stroke| stroke.has_inside(at));
        match (pair[0].owner, pair[1].owner) {
            (Owner::Edge(_), Owner::Edge(_)) if is_inside == [true; 2] => crossings += 1,
            (one, other) if one == other && is_inside == [false; 2] => {}
            (Owner::Box(End::Cluster(cluster)), Owner::Edge(edge)) if is_inside == [true; 2] => {
                crossed[edge].push(cluster)
            }
            (Owner::Box(end), Owner::Edge(edge))
                if is_inside[0] && ends_at(instance, diagram, edge, end, at) =>
            {
                attached[edge] += 1;
            }
            (one, other) => return Err(strokes::touching(one, other)),
        }
        Ok(())
    })?;
    boxes::check_nesting(instance, diagram)?;

    let nesting = Nesting::of(graph.parents(), graph.homes());
    for (edge, (&(u, v), mut crossed)) in instance.edges().iter().zip(crossed).enumerate() {
        if attached[edge] != 2 {
            return Err(DiagramError::Detached(edge));
        }
        let homes = [nesting.home(u, v), nesting.home(v, u)];
        let between = nesting.left(homes[0], homes[1]).chain(nesting.left(homes[1], homes[0]));
        let mut between: Vec<u32> =
            between.filter(|&cluster| ![u, v].contains(&End::Cluster(cluster))).collect();
        between.sort_unstable();
        crossed.sort_unstable();
        if between != crossed {
            return Err(DiagramError::Borders(edge));
        }
    }
    boxes::check_texts(diagram, &strokes)?;
    Ok(crossings)
}

/// Whether an edge begins or ends at `at` on the box of `end`, and if that is a vertex, lies outside it.
fn ends_at(instance: &Instance, diagram: &Diagram, edge: usize, end: End, at: Point) -> bool {
    let points = &diagram.edges[edge];
    let (first, second) = instance.edges()[edge];
    let last = points.len() - 1;
    let leads_out = |next: Point| match end {
        End::Vertex(vertex) => !holds(diagram.vertices[vertex as usize], next),
        End::Cluster(_) => true,
    };
    (first == end && points[0] == at && leads_out(points[1]))
        || (second == end && points[last] == at && leads_out(points[last - 1]))
}

fn holds([x, y, width, height]: Rectangle, point: Point) -> bool {
    (x..=x + width).contains(&point[0]) && (y..=y + height).contains(&point[1])
}
