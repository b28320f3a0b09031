//! The palm tree that the search for separation pairs needs.
//!
//! A depth-first search makes each edge a *tree arc*, downwards, or a *frond*, upwards. The arcs at each
//! vertex are sorted by how high they lead, and the vertices numbered so that each subtree is an interval
//! and the first child has the highest numbers.

use super::components::{Components, Kind};
use crate::graph::{Array, EdgeId, Graph, HalfEdge, Idx, Lists, Preorder, VertexId, index_types};

index_types! {
    /// A vertex, by its number in the finished palm tree. Ancestors have smaller numbers.
    pub(super) struct Number;
}

pub(super) const ROOT: Number = Number::FIRST;

/// `N` is how the vertices are numbered: in preorder at first, and by [`Number`] in the end.
#[derive(Clone, Copy, Default)]
pub(super) struct Vertex<N> {
    /// What the graph calls it.
    pub(super) name: VertexId,
    pub(super) parent: N,
    pub(super) tree_arc: EdgeId,
    /// The two highest vertices that a frond reaches from the subtree, or the vertex itself.
    pub(super) low: [N; 2],
    /// The size of the subtree.
    pub(super) size: u32,
    pub(super) degree: u32,
}

pub(super) struct Palm {
    pub(super) vertices: Array<Number, Vertex<Number>>,
    /// The arcs that leave each vertex, in order.
    pub(super) arcs: Lists<Number, EdgeId>,
    /// The fronds, in the order in which a search along `arcs` meets them.
    pub(super) fronds: Vec<EdgeId>,
}

impl Palm {
    /// Also returns the first components: the bonds of parallel edges. Among their ends, the tail of each arc
    /// comes first.
    pub(super) fn of(graph: &Graph) -> (Self, Components<Number>) {
        let mut components = Components::default();
        components.make_room(graph.edge_count());
        components.ends.extend(graph.edges().map(|edge| graph.ends(edge)));
        let stand_in = bundle_parallels(graph, &mut components);
        let (vertices, preorder) = search(graph, &stand_in, &mut components.ends);
        let components = components.renamed(|v| preorder[v]);

        let ends = &components.ends;
        let ranked = |arc: EdgeId| {
            let [v, w] = ends[arc];
            let Vertex { low, .. } = vertices[w];
            let rank = if w < v { 3 * w.get() + 1 } else { 3 * low[0].get() + 2 * u32::from(low[1] >= v) };
            (rank, arc)
        };
        let mut by_rank = Lists::default();
        by_rank.group(3 * vertices.count(), stand_in.iter().filter_map(|arc| arc.some()).map(ranked));
        let mut arcs = Lists::default();
        arcs.group(vertices.count(), by_rank.items().iter().map(|&arc| (ends[arc][0], arc)));
        Self::renumbered(&vertices, &arcs, components)
    }

    fn renumbered(
        old: &Array<Preorder, Vertex<Preorder>>,
        old_arcs: &Lists<Preorder, EdgeId>,
        components: Components<Preorder>,
    ) -> (Self, Components<Number>) {
        let mut number = Array::filled(old.count(), ROOT);
        let mut fronds = Vec::with_capacity(old_arcs.items().len() + 1 - old.len());
        // Each vertex on the path, by its arcs that remain and the end of the numbers that are free in it.
        let mut path = vec![(old_arcs[Preorder::FIRST].iter(), old.count())];
        while let Some((rest, free_end)) = path.last_mut() {
            let Some(&arc) = rest.next() else {
                path.pop();
                continue;
            };
            let [v, w] = components.ends[arc];
            if w < v {
                fronds.push(arc);
            } else {
                let end = *free_end;
                *free_end -= old[w].size;
                number[w] = Number::new(*free_end);
                path.push((old_arcs[w].iter(), end));
            }
        }
        let mut vertices = Array::filled(old.count(), Vertex::default());
        for (&v, &Vertex { name, parent, tree_arc, low, size, degree }) in number.iter().zip(old.iter()) {
            let parent = if v == ROOT { Number::NONE } else { number[parent] };
            vertices[v] = Vertex { name, parent, tree_arc, low: low.map(|low| number[low]), size, degree };
        }
        let components = components.renamed(|v| number[v]);
        let mut arcs = Lists::default();
        arcs.group(old.count(), old_arcs.items().iter().map(|&arc| (components.ends[arc][0], arc)));
        (Self { vertices, arcs, fronds }, components)
    }
}

/// Puts parallel edges into bonds. Returns for each edge the one that stands for it in the simple graph
/// that remains; of parallel edges, all but one get none.
fn bundle_parallels(graph: &Graph, components: &mut Components<VertexId>) -> Array<EdgeId, EdgeId> {
    let mut stand_in: Array<EdgeId, EdgeId> = graph.edges().collect();
    // For each neighbour, the last half-edge that was seen to lead there.
    let mut leading_to = Array::filled(graph.vertex_count(), HalfEdge::NONE);
    for v in graph.vertices() {
        for half in graph.leaving(v).filter(|&half| v < graph.head(half)) {
            let first = &mut leading_to[graph.head(half)];
            if first.some().is_some_and(|first| graph.tail(first) == v) {
                let merged = components.ends.add(graph.ends(half.edge()));
                let earlier = std::mem::replace(&mut stand_in[first.edge()], merged);
                components.add(Kind::P, [earlier, half.edge(), merged]);
                stand_in[half.edge()] = EdgeId::NONE;
            } else {
                *first = half;
            }
        }
    }
    stand_in
}

/// Directs the arcs. Returns the vertices in preorder, and the number of each in that order.
fn search(
    graph: &Graph,
    stand_in: &Array<EdgeId, EdgeId>,
    ends: &mut Array<EdgeId, [VertexId; 2]>,
) -> (Array<Preorder, Vertex<Preorder>>, Array<VertexId, Preorder>) {
    let mut vertices = Array::default();
    let mut number = Array::filled(graph.vertex_count(), Preorder::NONE);
    vertices.restart(graph.vertex_count());
    let root = VertexId::FIRST;
    let mut v = vertices.add(Vertex::leaf(root, Preorder::FIRST, Preorder::NONE, EdgeId::NONE));
    number[root] = v;
    let mut half = graph.first(root);
    let mut path = Vec::new();
    loop {
        if half == HalfEdge::NONE {
            let Some(down) = path.pop() else { return (vertices, number) };
            let child = vertices[v];
            v = child.parent;
            half = graph.sibling(down);
            vertices[v].size += child.size;
            for w in child.low {
                vertices[v].reach(w);
            }
            continue;
        }
        let arc = stand_in[half.edge()];
        let name = graph.head(half);
        vertices[v].degree += u32::from(arc != EdgeId::NONE);
        if arc != EdgeId::NONE && number[name] == Preorder::NONE {
            ends[arc] = [graph.tail(half), name];
            let w = vertices.end();
            number[name] = vertices.add(Vertex::leaf(name, w, v, arc));
            path.push(half);
            v = w;
            half = graph.first(name);
            continue;
        }
        if arc != EdgeId::NONE && number[name] < v && arc != vertices[v].tree_arc {
            ends[arc] = [graph.tail(half), name];
            vertices[v].reach(number[name]);
        }
        half = graph.sibling(half);
    }
}

impl Vertex<Preorder> {
    /// A vertex that the search has just met.
    fn leaf(name: VertexId, own: Preorder, parent: Preorder, tree_arc: EdgeId) -> Self {
        Self { name, parent, tree_arc, low: [own; 2], size: 1, degree: 0 }
    }

    fn reach(&mut self, w: Preorder) {
        if w != self.low[0] {
            self.low = [self.low[0].min(w), self.low[1].min(self.low[0].max(w))];
        }
    }
}
