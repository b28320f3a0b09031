//! The search that finds the separation pairs, and splits a component off at each.
//!
//! A pair of *type 1* is a vertex and the one ancestor that some child's subtree reaches. A pair of *type 2*
//! cuts a stretch out of a path of first children. The edges that the search has left wait on a stack, and
//! a component is always a top part of it.

use super::components::{Components, Kind};
use super::palm::{Number, Palm, ROOT, Vertex};
use crate::graph::{Array, EdgeId, Graph, Idx, Place, VertexId, index_types};

index_types! {
    struct ArrivalId;
}

/// `top` and `bottom` may be a pair of type 2, whose component has the vertices from `top` to `last`.
#[derive(Clone, Copy)]
struct Candidate {
    top: Number,
    bottom: Number,
    last: Number,
}

/// A frond in the list of those that arrive at a vertex.
#[derive(Clone, Copy)]
struct Arrival {
    /// Its tail, or none once it has been split off.
    from: Number,
    next: ArrivalId,
}

struct PairSearch {
    palm: Palm,
    out: Components<Number>,
    edges: Vec<EdgeId>,
    /// `None` marks where the candidates of an unfinished path begin.
    candidates: Vec<Option<Candidate>>,
    arrivals: Array<ArrivalId, Arrival>,
    first_arrival: Array<Number, ArrivalId>,
    /// For each edge, its entry in `arrivals`, if it has one.
    arrival_of: Array<EdgeId, ArrivalId>,
}

/// The split components of a biconnected graph with three or more vertices.
pub(super) fn split(graph: &Graph) -> Components<VertexId> {
    let (mut palm, out) = Palm::of(graph);
    let fronds = std::mem::take(&mut palm.fronds);
    let mut search = PairSearch {
        first_arrival: Array::filled(graph.vertex_count(), ArrivalId::NONE),
        arrival_of: Array::filled(out.ends.count(), ArrivalId::NONE),
        arrivals: Array::default(),
        edges: Vec::new(),
        candidates: Vec::new(),
        palm,
        out,
    };
    for frond in fronds.into_iter().rev() {
        search.list_arrival(frond);
    }
    search.run();
    let PairSearch { palm, mut out, edges, .. } = search;
    out.add(if edges.len() > 3 { Kind::R } else { Kind::S }, edges);
    out.renamed(|v| palm.vertices[v].name)
}

impl PairSearch {
    fn run(&mut self) {
        let mut v = ROOT;
        let mut place = Place::FIRST;
        // The places, among all arcs, of the tree arcs that lead to `v`.
        let mut path = Vec::new();
        // A path begins with the very first arc, and with each that is not the first at its vertex.
        let starts_path = |palm: &Palm, v, place| v == ROOT || place != palm.arcs.range(v).start;
        loop {
            if place == self.palm.arcs.range(v).end {
                let Some(down) = path.pop() else { return };
                let child = v;
                v = self.palm.vertices[child].parent;
                place = down + 1;
                self.edges.push(self.palm.vertices[child].tree_arc);
                let child = self.split_type_2(v, child);
                self.split_type_1(v, child, place < self.palm.arcs.range(v).end);
                if starts_path(&self.palm, v, down) {
                    while self.candidates.pop().flatten().is_some() {}
                }
                let high = self.high(v);
                while self
                    .pop_candidate(|pair| pair.top != v && pair.bottom != v && high > pair.last)
                    .is_some()
                {}
                continue;
            }
            let arc = self.palm.arcs.items()[place];
            let w = self.out.ends[arc][1];
            let starts = starts_path(&self.palm, v, place);
            if w < v {
                if starts {
                    self.start_path(Candidate { top: w, bottom: v, last: v }, ROOT);
                }
                self.edges.push(arc);
                place += 1;
            } else {
                if starts {
                    let top = self.palm.vertices[w].low[0];
                    let last = w + (self.palm.vertices[w].size - 1);
                    self.start_path(Candidate { top, bottom: v, last }, last);
                    self.candidates.push(None);
                }
                path.push(place);
                v = w;
                place = self.palm.arcs.range(w).start;
            }
        }
    }

    fn pop_candidate(&mut self, test: impl Fn(Candidate) -> bool) -> Option<Candidate> {
        self.candidates.pop_if(|candidate| candidate.is_some_and(test)).flatten()
    }

    /// A new path that leads up to `own.top` rules out the candidates that it leaps over, and joins them.
    fn start_path(&mut self, own: Candidate, mut last: Number) {
        let mut candidate = own;
        while let Some(leapt) = self.pop_candidate(|pair| pair.top > own.top) {
            last = last.max(leapt.last);
            candidate = Candidate { top: own.top, bottom: leapt.bottom, last };
        }
        self.candidates.push(Some(candidate));
    }

    /// Splits at the pairs of type 2 whose top is `v`. Returns the child that then takes the place of `child`.
    fn split_type_2(&mut self, v: Number, mut child: Number) -> Number {
        if v == ROOT {
            return child;
        }
        loop {
            let pair = self.candidates.last().copied().flatten().filter(|pair| pair.top == v);
            if pair.is_some_and(|pair| self.palm.vertices[pair.bottom].parent == v) {
                self.candidates.pop();
                continue;
            }
            let mut parallel = None;
            let bottom = if let Some(grandchild) = self.only_child(child) {
                for _ in 0..2 {
                    self.move_top_edge();
                }
                parallel = self.edges.pop_if(|edge| self.out.ends[*edge] == [grandchild, v]);
                grandchild
            } else if let Some(Candidate { bottom, last, .. }) = pair {
                self.candidates.pop();
                while let Some(ends) =
                    self.top_ends().filter(|ends| ends.iter().all(|end| (v..=last).contains(end)))
                {
                    if ends == [v, bottom] || ends == [bottom, v] {
                        parallel = self.edges.pop();
                    } else {
                        self.move_top_edge();
                    }
                }
                bottom
            } else {
                break;
            };
            let mut arc = self.close_component([v, bottom]);
            if let Some(parallel) = parallel {
                self.retire(parallel);
                arc = self.bond(parallel, arc, [v, bottom]);
            }
            self.push_edge(arc);
            self.palm.vertices[bottom].parent = v;
            self.palm.vertices[bottom].tree_arc = arc;
            child = bottom;
        }
        child
    }

    /// If all that is left at `w` is the tree arc to it and one tree arc from it: the head of the latter.
    fn only_child(&self, w: Number) -> Option<Number> {
        let [.., below, _] = self.edges[..] else { return None };
        let [tail, head] = self.out.ends[below];
        (self.palm.vertices[w].degree == 2 && tail == w && head > w).then_some(head)
    }

    /// Splits off the subtree of `child` if it hangs on `v` and one ancestor, and is not all that is left.
    fn split_type_1(&mut self, v: Number, child: Number, more_arcs: bool) {
        let Vertex { low: [top, second], size, .. } = self.palm.vertices[child];
        let parent = self.palm.vertices[v].parent;
        if top >= v || second < v || parent == ROOT && !more_arcs {
            return;
        }
        while self.top_ends().is_some_and(|ends| ends.iter().any(|end| (child..child + size).contains(end))) {
            self.move_top_edge();
        }
        let mut frond = self.close_component([v, top]);
        if let Some(parallel) = self.edges.pop_if(|edge| self.out.ends[*edge] == [v, top]) {
            frond = self.bond(parallel, frond, [v, top]);
            self.arrival_of[frond] = std::mem::replace(&mut self.arrival_of[parallel], ArrivalId::NONE);
            self.retire(parallel);
        }
        if top == parent {
            self.palm.vertices[v].tree_arc = self.bond(self.palm.vertices[v].tree_arc, frond, [top, v]);
        } else {
            self.push_edge(frond);
            if self.arrival_of[frond] == ArrivalId::NONE && self.high(top) < v {
                self.list_arrival(frond);
            }
        }
    }

    fn top_ends(&self) -> Option<[Number; 2]> {
        self.edges.last().map(|&edge| self.out.ends[edge])
    }

    fn push_edge(&mut self, edge: EdgeId) {
        self.edges.push(edge);
        for end in self.out.ends[edge] {
            self.palm.vertices[end].degree += 1;
        }
    }

    /// Takes an edge out of the graph that remains.
    fn retire(&mut self, edge: EdgeId) {
        for end in self.out.ends[edge] {
            self.palm.vertices[end].degree -= 1;
        }
        if self.arrival_of[edge] != ArrivalId::NONE {
            self.arrivals[self.arrival_of[edge]].from = Number::NONE;
        }
    }

    /// Moves the top edge into the component that is being gathered.
    fn move_top_edge(&mut self) {
        if let Some(edge) = self.edges.pop() {
            self.retire(edge);
            self.out.edges.push(edge);
        }
    }

    fn virtual_edge(&mut self, ends: [Number; 2]) -> EdgeId {
        self.arrival_of.push(ArrivalId::NONE);
        self.out.ends.add(ends)
    }

    /// Ends the gathered component with a new virtual edge, and returns that.
    fn close_component(&mut self, ends: [Number; 2]) -> EdgeId {
        let edge = self.virtual_edge(ends);
        self.out.add(if self.out.edges.open_count() > 2 { Kind::R } else { Kind::S }, [edge]);
        edge
    }

    /// Puts two parallel edges into a bond, and returns the virtual edge that stands for both.
    fn bond(&mut self, first: EdgeId, second: EdgeId, ends: [Number; 2]) -> EdgeId {
        let edge = self.virtual_edge(ends);
        self.out.add(Kind::P, [first, second, edge]);
        edge
    }

    fn list_arrival(&mut self, frond: EdgeId) {
        let [from, to] = self.out.ends[frond];
        self.first_arrival[to] = self.arrivals.add(Arrival { from, next: self.first_arrival[to] });
        self.arrival_of[frond] = self.first_arrival[to];
    }

    /// The tail of the first frond that still arrives at `v`, or the root.
    fn high(&mut self, v: Number) -> Number {
        while self.first_arrival[v] != ArrivalId::NONE {
            let Arrival { from, next } = self.arrivals[self.first_arrival[v]];
            if from != Number::NONE {
                return from;
            }
            self.first_arrival[v] = next;
        }
        ROOT
    }
}
