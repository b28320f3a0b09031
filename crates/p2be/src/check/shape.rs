//! The four graphs whose shape alone is a proof.
//!
//! A *branch vertex* has three or more edges. A graph is a subdivision of another if all its edges lie on
//! paths between branch vertices, and those paths join them as the edges of the other graph do.

use super::SimpleGraph;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    /// K4 itself. With an edge subdivided it would hold a K2,3.
    K4,
    /// A subdivided K2,3.
    K23,
    /// A subdivided K5 or K3,3.
    Kuratowski,
}

/// A path between two branch vertices, each given by its place among those.
struct Path {
    from: usize,
    to: usize,
    length: usize,
}

impl Shape {
    /// The shape that the graph has, with no edge to spare. O(n + m).
    pub(crate) fn of(graph: &SimpleGraph) -> Option<Self> {
        let branches: Vec<usize> =
            (0..graph.vertex_count()).filter(|&v| graph.neighbours(v).len() > 2).collect();
        if branches.len() > 6 {
            return None;
        }
        // Each path is walked from both of its ends.
        let paths = paths(graph, &branches)?;
        let walked: usize = paths.iter().map(|path| path.length).sum();
        if walked != 2 * graph.edge_count() {
            return None;
        }
        let joining = |a, b| paths.iter().filter(|path| path.from == a && path.to == b).count();
        let is_joined_as = |expected: &dyn Fn(usize, usize) -> usize| {
            (0..branches.len()).all(|a| (0..branches.len()).all(|b| joining(a, b) == expected(a, b)))
        };
        let complete = |a, b| usize::from(a != b);
        let bipartite = |a, b| usize::from((joining(0, a) == 0) != (joining(0, b) == 0));
        match branches.len() {
            2 if is_joined_as(&|a, b| 3 * complete(a, b)) && paths.iter().all(|path| path.length > 1) => {
                Some(Self::K23)
            }
            4 if is_joined_as(&complete) && graph.edge_count() == 6 => Some(Self::K4),
            5 if is_joined_as(&complete) => Some(Self::Kuratowski),
            // Each side has three, since a branch vertex has at least three paths to the other side.
            6 if is_joined_as(&bipartite) => Some(Self::Kuratowski),
            _ => None,
        }
    }
}

/// The paths that leave the branch vertices, unless one has a loose end.
fn paths(graph: &SimpleGraph, branches: &[usize]) -> Option<Vec<Path>> {
    let mut paths = Vec::new();
    for (from, &start) in branches.iter().enumerate() {
        for &first in graph.neighbours(start) {
            let mut previous = start;
            let mut current = first;
            let mut length = 1;
            while let &[a, b] = graph.neighbours(current) {
                let next = if a == previous { b } else { a };
                previous = current;
                current = next;
                length += 1;
            }
            let to = branches.iter().position(|&branch| branch == current)?;
            paths.push(Path { from, to, length });
        }
    }
    Some(paths)
}
