//! Taking out an edge, or a vertex with its edges, and putting it back where it has the fewest crossings. That never
//! adds any. Among places that are equally good one is taken by chance, which leads out of many local optima.

use std::ops::ControlFlow;

use super::Core;
use super::route::{Router, Visit};
use super::start::tie_into;
use crate::budget::Budget;
use crate::diagram::map::{Dart, Line, Map, Node};
use crate::graph::{Array, EdgeId, Idx, UnionFind, VertexId};
use crate::random::Random;

/// The search ends after so many rounds in a row without a gain, or after so much work.
const IDLE_ROUNDS: u32 = 3;
const MOST_WORK: u64 = 4_000_000_000;

/// The work of walking a dart to see whether the map stays connected.
const DART_WORK: usize = 6;

pub(super) fn improve(
    map: &mut Map,
    core: &Core,
    router: &mut Router,
    random: &mut Random,
    budget: &mut Budget,
) {
    let mut mover = Mover { map, core, router, random, marks: Array::default(), marked: Vec::new(), work: 0 };
    let mut vertices: Vec<VertexId> = core.graph.homes.indices().collect();
    let mut edges = core.edges.clone();
    let mut crossings = mover.map.crossing_count();
    let mut idle_rounds = 0;
    budget.allow(MOST_WORK, |budget| {
        while idle_rounds < IDLE_ROUNDS && crossings > 1 && budget.goes_on() {
            mover.random.shuffle(&mut vertices);
            mover.random.shuffle(&mut edges);
            for &vertex in &vertices {
                if budget.spend(mover.take_work()) {
                    mover.move_vertex(vertex);
                }
            }
            for &edge in &edges {
                if budget.spend(mover.take_work()) {
                    mover.move_edge(edge);
                }
            }
            let before = std::mem::replace(&mut crossings, mover.map.crossing_count());
            idle_rounds = if crossings < before { 0 } else { idle_rounds + 1 };
        }
    });
}

struct Mover<'a, 'b> {
    map: &'a mut Map,
    core: &'a Core,
    router: &'a mut Router<'b>,
    random: &'a mut Random,
    /// For the darts of the faces that the current step has met, the numbers of those.
    marks: Array<Dart, u32>,
    marked: Vec<Dart>,
    work: usize,
}

/// A face as the place of a vertex.
#[derive(Clone, Copy, Default)]
struct Offer {
    /// How many of its edges can get there, and how often they then cross others.
    edges: usize,
    crossings: u32,
}

impl Mover<'_, '_> {
    fn take_work(&mut self) -> usize {
        std::mem::take(&mut self.work) + self.router.take_work()
    }

    fn crossings_on(&self, arcs: &[Dart]) -> u32 {
        arcs.iter().filter(|&&dart| self.map.is_crossing(self.map.head(dart))).count() as u32
    }

    fn move_edge(&mut self, edge: EdgeId) {
        let [u, v] = self.core.graph.edges[edge].map(Node::from);
        let at_either = self.map.around(u).zip(self.map.around(v)).flat_map(<[Dart; 2]>::from);
        let start = { at_either }.find(|&dart| self.map.line(dart) == Line::Edge(edge));
        let arcs: Vec<Dart> = start.into_iter().flat_map(|start| self.map.course(start)).collect();
        if self.crossings_on(&arcs) > 0 && self.components_cut_off(&arcs) == 0 {
            self.map.remove(&arcs);
            self.router.insert(self.map, edge, self.random);
        }
    }

    fn move_vertex(&mut self, vertex: VertexId) {
        let node = Node::from(vertex);
        let arcs: Vec<Dart> = self.map.around(node).flat_map(|dart| self.map.course(dart)).collect();
        let edge_of = |dart| if let Line::Edge(edge) = self.map.line(dart) { Some(edge) } else { None };
        let mut edges: Vec<EdgeId> = self.map.around(node).filter_map(edge_of).collect();
        if edges.is_empty() || self.components_cut_off(&arcs) != 1 {
            return;
        }
        let crossings = self.crossings_on(&arcs);
        self.map.remove(&arcs);
        let face = self.best_face(vertex, &edges, crossings);
        tie_into(self.map, node, face);
        self.random.shuffle(&mut edges);
        for edge in edges {
            self.router.insert(self.map, edge, self.random);
        }
        let ties = self.map.around(node).filter(|&dart| self.map.line(dart) == Line::Tie);
        let ties: Vec<Dart> = ties.flat_map(|tie| self.map.course(tie)).collect();
        self.map.remove(&ties);
    }

    /// A dart of the face from which `edges` have the fewest crossings. Some face gives at most `most`.
    fn best_face(&mut self, vertex: VertexId, edges: &[EdgeId], most: u32) -> Dart {
        let Self { map, core, router, random, marks, marked, work } = self;
        let mut offers: Vec<Offer> = Vec::new();
        // The least that the edges so far cost together, in any face.
        let mut least = 0;
        for (earlier, &edge) in edges.iter().enumerate() {
            let [u, v] = core.graph.edges[edge];
            let neighbour = if u == vertex { v } else { u };
            let radius = most - least;
            least = most;
            router.search(
                map,
                neighbour.into(),
                core.graph.homes[vertex],
                random,
                |Visit { entry, crossings, .. }| {
                    if crossings > radius {
                        return ControlFlow::Break(());
                    }
                    let face = number_face(map, entry, marks, marked, work);
                    offers.resize(marked.len(), Offer::default());
                    if offers[face].edges == earlier {
                        offers[face] =
                            Offer { edges: earlier + 1, crossings: offers[face].crossings + crossings };
                        least = least.min(offers[face].crossings);
                    }
                    ControlFlow::Continue(())
                },
            );
        }
        let is_best = |&face: &usize| offers[face].edges == edges.len() && offers[face].crossings == least;
        let best: Vec<usize> = (0..offers.len()).filter(is_best).collect();
        let dart = marked[best[random.below(best.len() as u32) as usize]];
        self.clear_marks();
        dart
    }

    /// How many more components the map would have without these arcs: as many as they close cycles among the faces.
    fn components_cut_off(&mut self, arcs: &[Dart]) -> usize {
        let mut faces = UnionFind::<u32>::default();
        faces.reset(2 * arcs.len() as u32);
        let mut cycles = 0;
        for &dart in arcs {
            let [left, right] = [dart, dart.twin()].map(|side| {
                number_face(self.map, side, &mut self.marks, &mut self.marked, &mut self.work) as u32
            });
            cycles += usize::from(!faces.union(left, right));
        }
        self.clear_marks();
        cycles
    }

    fn clear_marks(&mut self) {
        for start in self.marked.drain(..) {
            self.map.face(start).for_each(|dart| self.marks[dart] = u32::NONE);
        }
    }
}

/// The number of the face of `dart` among those that are marked.
fn number_face(
    map: &Map,
    dart: Dart,
    marks: &mut Array<Dart, u32>,
    marked: &mut Vec<Dart>,
    work: &mut usize,
) -> usize {
    marks.resize(map.dart_capacity() as usize, u32::NONE);
    if marks[dart] == u32::NONE {
        for other in map.face(dart) {
            marks[other] = marked.len() as u32;
            *work += DART_WORK;
        }
        marked.push(dart);
    }
    marks[dart] as usize
}
