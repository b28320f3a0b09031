//! A part without what can never cause a crossing, and would only keep vertices from moving.
//!
//! That is each cluster with a single vertex, and then each tree that hangs from the rest and crosses no border.

use std::collections::HashMap;

use crate::diagram::map::{Dart, Line, Map, Node};
use crate::diagram::parts::Part;
use crate::graph::{Array, EdgeId, Idx, VertexId};
use crate::nested::{ClusteredGraph, End, ROOT, Region};
use crate::random::Random;

pub(in crate::diagram) struct Core {
    /// That of the part, but with each vertex moved out of the clusters that hold it alone.
    pub(in crate::diagram) graph: ClusteredGraph,
    pub(in crate::diagram) edges: Vec<EdgeId>,
    /// The leaves in the order in which they were cut off, each with its edge.
    pruned: Vec<(VertexId, EdgeId)>,
}

impl Core {
    /// The part has an edge, and so will the core.
    pub(in crate::diagram) fn of(part: &Part) -> Self {
        let mut graph = part.graph.clone();
        let populations = graph.populations();
        for home in graph.homes.iter_mut() {
            while populations[*home] == 1 {
                *home = graph.tree.parent(*home);
            }
        }
        let plain = graph.plain();
        let mut degrees: Array<VertexId, usize> =
            plain.vertices().map(|v| plain.leaving(v).count()).collect();
        let mut is_pruned = Array::filled(plain.edge_count(), false);
        let mut pruned = Vec::new();
        let mut leaves: std::collections::VecDeque<VertexId> =
            plain.vertices().filter(|&v| degrees[v] == 1).collect();
        while let Some(leaf) = leaves.pop_front() {
            let half = plain.leaving(leaf).find(|half| !is_pruned[half.edge()]);
            let Some(half) = half.filter(|half| graph.is_local(half.edge())) else { continue };
            let parent = plain.head(half);
            if degrees[parent] == 1 {
                continue;
            }
            is_pruned[half.edge()] = true;
            pruned.push((leaf, half.edge()));
            degrees[parent] -= 1;
            if degrees[parent] == 1 {
                leaves.push_back(parent);
            }
        }
        Self { graph, edges: plain.edges().filter(|&edge| !is_pruned[edge]).collect(), pruned }
    }

    /// Makes a drawing of the core one of the part. `outer` is a dart of the outer face, and the like is returned.
    /// `senses` say which way each edge points.
    pub(in crate::diagram) fn restore(
        &self,
        map: &mut Map,
        part: &Part,
        mut outer: Dart,
        senses: &Array<EdgeId, i32>,
        random: &mut Random,
    ) -> Dart {
        let mut trees = Trees::new(map, outer, &self.graph, senses);
        for &(leaf, edge) in self.pruned.iter().rev() {
            trees.attach(map, leaf, edge, random);
        }
        for (vertex, &home) in part.graph.homes.entries() {
            let tree = &part.graph.tree;
            let lifted =
                std::iter::successors(Some(home), |&region| (region != ROOT).then(|| tree.parent(region)));
            let own: Vec<Region> = lifted.take_while(|&region| region != self.graph.homes[vertex]).collect();
            for &cluster in own.iter().rev() {
                map.enclose(vertex.into(), cluster, tree.parent(cluster));
                // A dart at the vertex has become the short stretch inside the new border.
                if map.tail(outer) == vertex.into() {
                    outer = map.course(outer).nth(1).unwrap_or(outer);
                } else if map.head(outer) == vertex.into() {
                    outer = map.course(outer.twin()).nth(1).map_or(outer, Dart::twin);
                }
            }
        }
        remove_stubs(map, part, outer)
    }
}

/// Cuts each edge to a cluster off at the border. Returns a dart of the outer face.
fn remove_stubs(map: &mut Map, part: &Part, mut outer: Dart) -> Dart {
    for (leaf, _) in part.ends.entries().filter(|(_, end)| matches!(end, End::Cluster(_))) {
        let Some(first) = map.first(leaf.into()) else { continue };
        let mut stub = Vec::new();
        for dart in map.course(first) {
            stub.push(dart);
            if !map.is_crossing(map.head(dart)) {
                break;
            }
        }
        // A dart that touches no node of the stub outlives it.
        let nodes: Vec<Node> = stub.iter().map(|&dart| map.tail(dart)).collect();
        let is_safe = |&dart: &Dart| !nodes.contains(&map.tail(dart)) && !nodes.contains(&map.head(dart));
        if !is_safe(&outer) {
            outer = map.face(outer).find(is_safe).unwrap_or(outer);
        }
        map.remove(&stub);
    }
    outer
}

/// Hangs trees where there is room: in the outer face, or else in a long one; and beside edges of the same sense.
struct Trees<'a> {
    graph: &'a ClusteredGraph,
    senses: &'a Array<EdgeId, i32>,
    /// How good the face of each dart is.
    room: Array<Dart, u32>,
    /// For a vertex and a sense, the dart of its last tree.
    last: HashMap<(u32, i32), Dart>,
}

impl<'a> Trees<'a> {
    fn new(map: &Map, outer: Dart, graph: &'a ClusteredGraph, senses: &'a Array<EdgeId, i32>) -> Self {
        let mut room = Array::filled(map.dart_capacity(), 0);
        for start in std::iter::once(outer).chain(map.darts()) {
            if room[start] == 0 {
                let length = if start == outer { u32::MAX } else { map.face(start).count() as u32 };
                map.face(start).for_each(|dart| room[dart] = length);
            }
        }
        Self { graph, senses, room, last: HashMap::new() }
    }

    /// 1 if an edge points away from `vertex`, −1 if it points there, and else 0.
    fn sense_at(&self, vertex: VertexId, line: Line) -> i32 {
        let Line::Edge(edge) = line else { return 0 };
        if self.graph.edges[edge][0] == vertex { self.senses[edge] } else { -self.senses[edge] }
    }

    fn attach(&mut self, map: &mut Map, leaf: VertexId, edge: EdgeId, random: &mut Random) {
        let [u, v] = self.graph.edges[edge];
        let parent = if u == leaf { v } else { u };
        let sense = self.sense_at(parent, Line::Edge(edge));
        let mut merit = |corner: Dart| {
            let senses = [corner, map.previous(corner)].map(|dart| self.sense_at(parent, map.line(dart)));
            (self.room[corner], senses.contains(&sense) || senses[0] != senses[1], random.below(u32::MAX))
        };
        let beside_last = self.last.get(&(parent.get(), sense)).map(|&dart| map.next(dart));
        let corner = beside_last.or_else(|| map.around(parent.into()).max_by_key(|&corner| merit(corner)));
        let dart = map.add_arc(Line::Edge(edge), [self.graph.homes[leaf]; 2]);
        map.attach(dart, parent.into(), corner);
        map.attach(dart.twin(), leaf.into(), None);
        let room = corner.map_or(0, |corner| self.room[corner]);
        self.room.resize(map.dart_capacity() as usize, 0);
        [self.room[dart], self.room[dart.twin()]] = [room; 2];
        self.last.insert((parent.get(), sense), dart);
    }
}
