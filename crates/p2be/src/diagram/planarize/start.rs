//! The map of a c-planar subgraph, with each border as a cycle, and with ties between what is not connected.

use super::Core;
use crate::diagram::map::{Dart, Line, Map, Node};
use crate::graph::{Array, EdgeId, Idx, UnionFind};
use crate::nested::{ClusteredGraph, Region, Skeletons};
use crate::{Error, syncplan};

/// None if the edges are not c-planar. Clusters without a vertex get no border.
pub(super) fn draw(core: &Core, edges: &[EdgeId]) -> Result<Option<Map>, Error> {
    let whole = &core.graph;
    let graph =
        ClusteredGraph { edges: edges.iter().map(|&edge| whole.edges[edge]).collect(), ..whole.clone() };
    let mut skeletons = Skeletons::of(&graph);
    let mut solver = syncplan::Solver::default();
    let dart_count = skeletons.instance.dart_count();
    if skeletons.reduce(&graph, &mut solver)?.is_some() {
        return Ok(None);
    }
    let rotations = solver.undo(&mut skeletons.instance);

    let mut map = Map::default();
    for _ in 0..graph.homes.count() {
        map.add_permanent_node();
    }
    // Each piece of an edge in a skeleton is an arc.
    let mut darts = Array::filled(dart_count, Dart::NONE);
    for node in skeletons.nodes() {
        let region = skeletons.region(node);
        for piece in skeletons.instance.darts(node).filter(|&piece| piece < skeletons.instance.twin(piece)) {
            let edge = edges[skeletons.half_edge[piece].edge().index()];
            darts[piece] = map.add_arc(Line::Edge(edge), [region; 2]);
            darts[skeletons.instance.twin(piece)] = darts[piece].twin();
        }
    }
    let rotation = |node| skeletons.instance.darts(node).take(1).flat_map(|first| rotations.around(first));
    for (vertex, &node) in skeletons.node_of.entries() {
        for piece in rotation(node) {
            map.attach(darts[piece], vertex.into(), None);
        }
    }
    let populations = graph.populations();
    let mut borders = Vec::new();
    for cluster in graph.tree.clusters().filter(|&cluster| populations[cluster] > 0) {
        let mut crossings = Vec::new();
        for outer in rotation(skeletons.inside[cluster]) {
            let node = map.add_node();
            let inwards = darts[skeletons.inner_dart(cluster, outer)];
            map.attach(darts[outer], node, None);
            map.attach(inwards, node, None);
            crossings.push(inwards);
        }
        borders.push(map.add_border(cluster, graph.tree.parent(cluster), &crossings));
    }
    add_ties(&mut map, core, &borders);
    Ok(Some(map))
}

/// Where a tie can end.
#[derive(Clone, Copy)]
enum Foot {
    Vertex(Node),
    /// On the left of this dart of a border.
    Beside(Dart),
}

/// Ties all that lies in a region to its border, or in the root to the first thing there. `borders` has a clockwise dart
/// of each.
fn add_ties(map: &mut Map, Core { graph, edges, .. }: &Core, borders: &[Dart]) {
    let mut components = UnionFind::<Node>::default();
    components.reset(map.node_capacity());
    for dart in map.arcs() {
        components.union(map.tail(dart), map.head(dart));
    }
    let mut hosts: Array<Region, Option<(Node, Foot)>> = Array::filled(graph.tree.count(), None);
    let mut things = Vec::new();
    for &border in borders {
        hosts[map.region(border.twin())] = Some((map.tail(border), Foot::Beside(border.twin())));
        things.push((map.region(border), map.tail(border), Foot::Beside(border)));
    }
    let mut has_edge = Array::filled(graph.homes.count(), false);
    for vertex in edges.iter().flat_map(|&edge| graph.edges[edge]) {
        has_edge[vertex] = true;
    }
    for (vertex, &home) in graph.homes.entries().filter(|&(vertex, _)| has_edge[vertex]) {
        things.push((home, vertex.into(), Foot::Vertex(vertex.into())));
    }
    for (region, node, foot) in things {
        let (host, host_foot) = *hosts[region].get_or_insert((node, foot));
        if components.union(node, host) {
            let tie = map.add_arc(Line::Tie, [region; 2]);
            fasten(map, tie, foot);
            fasten(map, tie.twin(), host_foot);
        }
    }
}

fn fasten(map: &mut Map, tie: Dart, foot: Foot) {
    match foot {
        Foot::Vertex(node) => map.attach(tie, node, None),
        Foot::Beside(dart) => {
            let corner = map.split(dart);
            map.attach(tie, map.tail(corner), Some(corner));
        }
    }
}

/// Hangs a vertex without an arc into the face of `dart`.
pub(super) fn tie_into(map: &mut Map, vertex: Node, dart: Dart) {
    let tie = map.add_arc(Line::Tie, [map.region(dart); 2]);
    fasten(map, tie, Foot::Vertex(vertex));
    fasten(map, tie.twin(), Foot::Beside(dart));
}

pub(super) fn remove_ties(map: &mut Map) {
    let ties: Vec<Dart> = map.arcs().filter(|&dart| map.line(dart) == Line::Tie).collect();
    map.remove(&ties);
}
