//! The palm tree that the search for separation pairs needs.
//!
//! A depth-first search makes each edge a *tree arc*, downwards, or a *frond*, upwards. The arcs at each
//! vertex are sorted by how high they lead, and the vertices numbered so that each subtree is an interval
//! and the first child has the highest numbers.

use super::components::{Components, Kind};
use crate::graph::{Array, Graph, HalfEdge, Idx, Lists, NONE};

#[derive(Clone, Copy, Default)]
pub(super) struct Vertex {
    /// What the graph calls it.
    pub(super) name: u32,
    pub(super) parent: u32,
    pub(super) tree_arc: u32,
    /// The two highest vertices that a frond reaches from the subtree, or the vertex itself.
    pub(super) low: [u32; 2],
    /// The size of the subtree.
    pub(super) size: u32,
    pub(super) degree: u32,
}

pub(super) struct Palm {
    pub(super) vertices: Array<u32, Vertex>,
    /// The arcs that leave each vertex, in order.
    pub(super) arcs: Lists<u32, u32>,
    /// The fronds, in the order in which a search along `arcs` meets them.
    pub(super) fronds: Vec<u32>,
}

impl Palm {
    /// Splits off the parallel edges, and leaves the ends of all edges in `components` under the new numbers:
    /// for an arc, its tail first.
    pub(super) fn of(graph: &Graph, components: &mut Components) -> Self {
        components.ends.extend((0..graph.edge_count()).map(|edge| graph.ends(edge)));
        let stand_in = bundle_parallels(graph, components);
        let (vertices, number) = search(graph, &stand_in, &mut components.ends);
        components.ends.iter_mut().for_each(|ends| *ends = ends.map(|v| number[v]));

        let ends = &components.ends;
        let rank = |&arc: &u32| {
            let [v, w] = ends[arc];
            let Vertex { low, .. } = vertices[w];
            (if w < v { 3 * w + 1 } else { 3 * low[0] + 2 * u32::from(low[1] >= v) }, arc)
        };
        let mut by_rank = Lists::default();
        let mut arcs = Lists::default();
        by_rank.group(3 * vertices.count(), stand_in.iter().filter(|&&arc| arc != NONE).map(rank));
        arcs.group(vertices.count(), by_rank.items().iter().map(|&arc| (ends[arc][0], arc)));
        Self { vertices, arcs, fronds: Vec::new() }.renumbered(&mut components.ends)
    }

    fn renumbered(self, ends: &mut Array<u32, [u32; 2]>) -> Self {
        let Self { vertices: old, arcs: old_arcs, mut fronds } = self;
        let mut number = Array::filled(old.count(), 0);
        // Each vertex on the path, by its arcs that remain and the end of the numbers that are free in it.
        let mut path = vec![(old_arcs[0].iter(), old.count())];
        while let Some((rest, free_end)) = path.last_mut() {
            let Some(&arc) = rest.next() else {
                path.pop();
                continue;
            };
            let [v, w] = ends[arc];
            if w < v {
                fronds.push(arc);
            } else {
                *free_end -= old[w].size;
                number[w] = *free_end;
                path.push((old_arcs[w].iter(), number[w] + old[w].size));
            }
        }
        let mut vertices = Array::filled(old.count(), Vertex::default());
        for (&v, &vertex) in number.iter().zip(old.iter()) {
            let parent = if v == 0 { NONE } else { number[vertex.parent] };
            vertices[v] = Vertex { parent, low: vertex.low.map(|low| number[low]), ..vertex };
        }
        ends.iter_mut().for_each(|ends| *ends = ends.map(|v| number[v]));
        let mut arcs = Lists::default();
        arcs.group(old.count(), old_arcs.items().iter().map(|&arc| (ends[arc][0], arc)));
        Self { vertices, arcs, fronds }
    }
}

/// Puts parallel edges into bonds. Returns for each edge the one that stands for it in the simple graph
/// that remains; of parallel edges, all but one get none.
fn bundle_parallels(graph: &Graph, components: &mut Components) -> Array<u32, u32> {
    let mut stand_in: Array<u32, u32> = (0..graph.edge_count()).collect();
    // For each neighbour, the last half-edge that was seen to lead there.
    let mut leading_to = Array::filled(graph.vertex_count(), HalfEdge::NONE);
    for v in 0..graph.vertex_count() {
        for half in graph.leaving(v).filter(|&half| v < graph.head(half)) {
            let first = &mut leading_to[graph.head(half)];
            if first.some().is_some_and(|first| graph.tail(first) == v) {
                let merged = components.ends.add(graph.ends(half.edge()));
                let earlier = std::mem::replace(&mut stand_in[first.edge()], merged);
                components.add(Kind::P, [earlier, half.edge(), merged]);
                stand_in[half.edge()] = NONE;
            } else {
                *first = half;
            }
        }
    }
    stand_in
}

/// Directs the arcs. Returns the vertices in preorder, and the place of each in that order.
fn search(
    graph: &Graph,
    stand_in: &Array<u32, u32>,
    ends: &mut Array<u32, [u32; 2]>,
) -> (Array<u32, Vertex>, Array<u32, u32>) {
    let mut vertices = Array::default();
    let mut number = Array::filled(graph.vertex_count(), NONE);
    vertices.restart(graph.vertex_count());
    number[0] = vertices.add(Vertex { parent: NONE, tree_arc: NONE, size: 1, ..Vertex::default() });
    let mut v = 0;
    let mut half = graph.first(0);
    let mut path = Vec::new();
    loop {
        if half == HalfEdge::NONE {
            let Some(down) = path.pop() else { return (vertices, number) };
            let child: Vertex = vertices[v];
            v = child.parent;
            half = graph.sibling(down);
            vertices[v].size += child.size;
            child.low.into_iter().for_each(|w| vertices[v].reach(w));
            continue;
        }
        let arc = stand_in[half.edge()];
        let name = graph.head(half);
        vertices[v].degree += u32::from(arc != NONE);
        if arc != NONE && number[name] == NONE {
            ends[arc] = [graph.tail(half), name];
            let w = vertices.count();
            number[name] =
                vertices.add(Vertex { name, parent: v, tree_arc: arc, low: [w; 2], size: 1, degree: 0 });
            path.push(half);
            v = w;
            half = graph.first(name);
            continue;
        }
        if arc != NONE && number[name] < v && arc != vertices[v].tree_arc {
            ends[arc] = [graph.tail(half), name];
            vertices[v].reach(number[name]);
        }
        half = graph.sibling(half);
    }
}

impl Vertex {
    fn reach(&mut self, w: u32) {
        if w != self.low[0] {
            self.low = [self.low[0].min(w), self.low[1].min(self.low[0].max(w))];
        }
    }
}
