//! Layers of a planar graph, each from left to right as a drawing without crossings has it.

use std::cmp::Reverse;

use crate::book::{Engine, Solver};
use crate::graph::planarity::Planarity;
use crate::graph::{Array, Embedding, FaceId, Graph, HalfEdge, Idx, VertexId, places};
use crate::linear::Instance;
use crate::linear::methods::rainbows::Queues;
use crate::linear::tuning::SWEPT_EDGES;
use crate::random::Random;
use crate::{Page, Vertex, book};

/// Higher degrees are not told apart in looking for a corner, since a face may meet a hub very often.
const CORNER_DEGREE: usize = 8;

/// Two queues for an outerplanar graph (Heath, Leighton and Rosenberg). Ordered as on one stack, the edges between
/// layers do not cross, and those within a layer join neighbours.
pub(in crate::linear) fn outerplanar(instance: &Instance) -> Option<Vec<Vertex>> {
    if instance.edges.len() > 2 * instance.vertex_count {
        return None;
    }
    let edges = instance.edges.iter().map(|edge| (edge.ends[0], edge.ends[1], Page::Red));
    let one_page = book::Instance::new(instance.vertex_count, edges).ok()?;
    let on_stack = Solver::without_reasons(Engine::Reduction).decide(&one_page).ok()??;
    let (incidence, place) = (instance.incidence(), places(&on_stack));
    let mut is_seen = vec![false; instance.vertex_count];
    let mut order = Vec::with_capacity(is_seen.len());
    for root in on_stack {
        let mut layer = vec![root];
        while !layer.is_empty() {
            layer.retain(|&v| !std::mem::replace(&mut is_seen[v as usize], true));
            layer.sort_unstable_by_key(|&v| place[v as usize]);
            order.extend(&layer);
            layer = layer.iter().flat_map(|&v| incidence.at(v)).map(|link| link.neighbour).collect();
        }
    }
    Some(order)
}

/// The best of several sweeps of a planar graph. In a mesh, queues are lost where the front runs into itself, which depends on
/// where it began.
pub(in crate::linear) fn planar(instance: &Instance) -> Option<Vec<Vertex>> {
    let [plane, mirrored] = Plane::both(instance)?;
    let tries = (SWEPT_EDGES / instance.edges.len().max(1)).min(instance.vertex_count.isqrt() / 4).max(1);
    let (first, second) = (plane.sweeps(tries)?, mirrored.sweeps(tries)?);
    let orders = first
        .into_iter()
        .map(|own| plane.order(own))
        .chain(second.into_iter().map(|own| mirrored.order(own)));
    orders.min_by_key(|order| Queues::of(instance, order))
}

/// What the first layer is, and what a vertex brings into the next.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Sweep {
    /// One vertex of a face; and its neighbours.
    FromVertex,
    /// The whole face, which may have long edges that a front would rush along; and its neighbours.
    FromFace,
    /// One vertex of the outer face; and all that share an inner face with it. The layers of a Halin graph are then
    /// paths (Bannister, Devanny, Dujmović, Eppstein and Wood).
    ByFaces,
}

struct Plane {
    graph: Graph,
    embedding: Embedding,
    previous: Array<HalfEdge, HalfEdge>,
    face_of: Array<HalfEdge, FaceId>,
    /// A half-edge of each face.
    largest_first: Vec<HalfEdge>,
}

impl Plane {
    /// An embedding and its mirror image.
    fn both(instance: &Instance) -> Option<[Self; 2]> {
        if instance.edges.len() > 3 * instance.vertex_count {
            return None;
        }
        let graph =
            || Graph::from_pairs(instance.vertex_count as u32, instance.edges.iter().map(|edge| edge.ends));
        let mut embedding = Embedding::default();
        Planarity::default().embed(&graph(), &mut embedding).ok()?;
        Some([Embedding { next: embedding.previous() }, embedding].map(|embedding| {
            let (face_of, starts) = embedding.faces();
            let mut largest_first: Vec<HalfEdge> = starts.iter().copied().collect();
            largest_first.sort_by_cached_key(|&start| Reverse(embedding.face(start).count()));
            Self { graph: graph(), previous: embedding.previous(), embedding, face_of, largest_first }
        }))
    }

    /// From a corner of the largest face, and so many times from somewhere on that face and from any other.
    fn sweeps(&self, tries: usize) -> Option<Vec<(HalfEdge, Sweep)>> {
        let outer: Vec<HalfEdge> = self.embedding.face(*self.largest_first.first()?).collect();
        let corner = *outer
            .iter()
            .min_by_key(|&&half| self.graph.leaving(self.graph.head(half)).take(CORNER_DEGREE).count())?;
        let mut sweeps = vec![(corner, Sweep::FromVertex), (corner, Sweep::ByFaces)];
        let mut random = Random::new(0);
        for _ in 0..tries {
            sweeps.push((outer[random.below(outer.len() as u32) as usize], Sweep::FromFace));
            sweeps.push((HalfEdge::new(random.below(self.embedding.next.count())), Sweep::FromFace));
        }
        Some(sweeps)
    }

    /// It begins at the head of `start`, in the face of that; and in any other component in its largest face.
    fn order(&self, (start, sweep): (HalfEdge, Sweep)) -> Vec<Vertex> {
        let Self { graph, embedding, previous, face_of, largest_first } = self;
        let mut is_walked = Array::filled(largest_first.len() as u32, sweep != Sweep::ByFaces);
        let mut is_seen: Array<VertexId, bool> = Array::filled(graph.vertex_count(), false);
        let mut is_new = |half: &HalfEdge| !std::mem::replace(&mut is_seen[graph.head(*half)], true);
        // For each vertex in order, the half-edge that leads to it along the face from which it was first seen.
        let mut arrivals: Vec<HalfEdge> = Vec::with_capacity(graph.vertex_count() as usize);
        let mut done = 0;
        for &start in [start].iter().chain(largest_first) {
            is_walked[face_of[start]] = true;
            let length = if sweep == Sweep::FromFace { usize::MAX } else { 1 };
            arrivals.extend(embedding.face(start).take(length).filter(&mut is_new));
            while let Some(back) = arrivals.get(done).map(|arrival| arrival.twin()) {
                done += 1;
                for half in std::iter::successors(Some(back), |&half| {
                    Some(previous[half]).filter(|&next| next != back)
                }) {
                    let length =
                        if std::mem::replace(&mut is_walked[face_of[half]], true) { 1 } else { usize::MAX };
                    arrivals.extend(embedding.face(half).take(length).filter(&mut is_new));
                }
            }
        }
        let isolated = graph.vertices().filter(|&v| !is_seen[v]);
        arrivals.iter().map(|&arrival| graph.head(arrival)).chain(isolated).map(VertexId::get).collect()
    }
}
