//! The graph that is planar exactly when the instance has an order.
//!
//! Each block of a page becomes a *bridge* (its one edge) or a wheel: its rim, a new *hub*, and *spokes*.
//! The wheel keeps the inside of the rim empty, which leaves no splitter. A vertex that lies in two or more
//! blocks of each page could alternate its colours; its blue blocks move to a *copy* at the far end of a
//! new *link*, which keeps them together.
//!
//! Two savings keep the graph small. Other vertices get no copy, since three edges cannot alternate. And a
//! triangle gets no rim, since its three spokes have only one cyclic order, up to mirroring.
//!
//! Without the rims, what remains is a red forest and a blue forest. Links count as blue.

use crate::graph::rims::{Rims, cycle_edges};
use crate::graph::{Array, EdgeId, Graph, HalfEdge, Idx, VertexId};
use crate::{Edge, Page, Vertex};

/// Vertices: those of the instance, then the copies, then the hubs.
/// Edges: the red forest, then the blue forest, then the rims.
#[derive(Default)]
pub(super) struct Gadget {
    pub(super) graph: Graph,
    /// How many vertices are the instance's own.
    pub(super) own_vertices: u32,
    first_hub: VertexId,
    first_blue: EdgeId,
    first_link: EdgeId,
    /// The first edge of a red rim, and of a blue one.
    first_rim: [EdgeId; 2],
    /// In how many blocks of each page a vertex lies, counted up to two.
    blocks_at: Array<Vertex, [u8; 2]>,
    /// Where the blue blocks of each vertex are attached.
    blue_end: Array<Vertex, VertexId>,
}

impl Gadget {
    pub(super) fn build(&mut self, n: u32, pages: &[Rims; 2]) {
        self.own_vertices = n;
        self.place_copies(pages);
        let hubs: u32 = pages.iter().map(|page| page.rims.count()).sum();
        let wheels = pages
            .iter()
            .flat_map(|page| page.rims.iter())
            .map(|rim| if rim.len() > 3 { 2 * rim.len() } else { 3 });
        let edges = pages[0].bridges.count() + pages[1].bridges.count() + wheels.sum::<usize>() as u32;
        let links = self.first_hub - self.first_copy();
        self.graph.restart(n + links + hubs, edges + links);

        let graph = &mut self.graph;
        let blue_end = &self.blue_end;
        let mut hub = self.first_hub;
        add_forest(graph, &pages[0], &mut hub, VertexId::new);
        self.first_blue = graph.next_edge();
        add_forest(graph, &pages[1], &mut hub, |v| blue_end[v]);
        self.first_link = graph.next_edge();
        for (v, &end) in VertexId::all(n).zip(blue_end.iter()) {
            if end != v {
                graph.add_edge(v, end);
            }
        }
        self.first_rim[0] = graph.next_edge();
        add_rims(graph, &pages[0], VertexId::new);
        self.first_rim[1] = graph.next_edge();
        add_rims(graph, &pages[1], |v| blue_end[v]);
        self.blue_end.release();
    }

    fn place_copies(&mut self, pages: &[Rims; 2]) {
        self.blocks_at.reset(self.own_vertices, [0; 2]);
        for (side, page) in pages.iter().enumerate() {
            for &v in page.bridges.as_flattened().iter().chain(page.rims.items().iter()) {
                let count = &mut self.blocks_at[v][side];
                *count = 2.min(*count + 1);
            }
        }
        let mut next_copy = self.first_copy();
        self.blue_end.restart(self.own_vertices);
        for (v, &counts) in self.blocks_at.entries() {
            let copied = counts == [2, 2];
            self.blue_end.push(if copied { next_copy } else { VertexId::new(v) });
            next_copy += u32::from(copied);
        }
        self.first_hub = next_copy;
        self.blocks_at.release();
    }

    pub(super) fn release(&mut self) {
        self.graph.release();
    }

    /// The first vertex that is not the instance's own.
    pub(super) fn first_copy(&self) -> VertexId {
        VertexId::new(self.own_vertices)
    }

    /// The first half-edge that is in neither forest.
    pub(super) fn first_rim_half(&self) -> HalfEdge {
        HalfEdge::of(self.first_rim[0], 0)
    }

    #[inline]
    pub(super) fn is_blue(&self, forest_edge: HalfEdge) -> bool {
        forest_edge.edge() >= self.first_blue
    }

    /// Edges of the instance whose own gadget has the given subgraph of this one as a minor.
    pub(super) fn input_edges(&self, subgraph: &[EdgeId]) -> Vec<Edge> {
        let graph = &self.graph;
        let mut degree = Array::filled(graph.vertex_count(), 0u32);
        let mut used = Array::filled(graph.edge_count(), false);
        for &edge in subgraph {
            used[edge] = true;
            for v in graph.ends(edge) {
                degree[v] += 1;
            }
        }
        let mut edges = Vec::new();
        let mut add = |ends: [VertexId; 2], blue: bool| {
            let [u, v] = ends.map(|v| self.own_vertex(v));
            edges.push((u.min(v), u.max(v), Page::BOTH[usize::from(blue)]));
        };
        for &edge in subgraph {
            if edge >= self.first_rim[0] {
                add(graph.ends(edge), edge >= self.first_rim[1]);
            } else if edge < self.first_link && graph.ends(edge)[0] < self.first_hub {
                add(graph.ends(edge), edge >= self.first_blue);
            }
        }
        let mut rim = Vec::new();
        let mut used_spokes = Vec::new();
        for hub in VertexId::within(self.first_hub..degree.end()).filter(|&hub| degree[hub] > 0) {
            rim.clear();
            used_spokes.clear();
            for spoke in graph.leaving(hub) {
                if used[spoke.edge()] {
                    used_spokes.push(rim.len());
                }
                rim.push(graph.head(spoke));
            }
            let blue = self.is_blue(graph.first(hub));
            match detour(&mut rim, &used_spokes, |v| degree[v] == 0) {
                Some(arc) => rim[arc].windows(2).for_each(|ends| add([ends[0], ends[1]], blue)),
                None => cycle_edges(&rim).for_each(|ends| add(ends, blue)),
            }
        }
        edges.sort_unstable();
        edges.dedup();
        edges
    }

    /// The vertex itself, or the one of which it is a copy.
    fn own_vertex(&self, v: VertexId) -> Vertex {
        if v < self.first_copy() {
            return v.get();
        }
        let link = self.first_link + (v - self.first_copy());
        self.graph.pair(link)[0]
    }
}

/// Where a path just passes through a hub, a free arc of the rim serves as well and is all that is needed.
/// Turns `rim` so that the arc is a range of it.
fn detour(
    rim: &mut Vec<VertexId>,
    spokes: &[usize],
    is_free: impl Fn(VertexId) -> bool,
) -> Option<std::ops::Range<usize>> {
    let &[from, to] = spokes else { return None };
    rim.rotate_left(from);
    let middle = to - from;
    let end = rim.len();
    let arcs = [0..middle + 1, middle..end + 1].into_iter();
    let free = arcs.filter(|arc| rim[arc.start + 1..arc.end - 1].iter().all(|&v| is_free(v)));
    let shortest = free.min_by_key(|arc| arc.len())?;
    rim.push(rim[0]);
    Some(shortest)
}

#[inline]
fn add_forest(graph: &mut Graph, page: &Rims, next_hub: &mut VertexId, end: impl Fn(Vertex) -> VertexId) {
    for &[u, v] in page.bridges.iter() {
        graph.add_edge(end(u), end(v));
    }
    for rim in page.rims.iter() {
        for &v in rim {
            graph.add_edge(*next_hub, end(v));
        }
        *next_hub += 1;
    }
}

#[inline]
fn add_rims(graph: &mut Graph, page: &Rims, end: impl Fn(Vertex) -> VertexId) {
    for rim in page.rims.iter().filter(|rim| rim.len() > 3) {
        let mut previous = end(rim[rim.len() - 1]);
        for &v in rim {
            let next = end(v);
            graph.add_edge(previous, next);
            previous = next;
        }
    }
}
