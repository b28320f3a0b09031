//! Cutting an instance into parts that can be drawn apart.
//!
//! A *part* is a connected piece of the edges and borders together. It lies in one region, which is the root of its own
//! tree. A lone vertex is a part, and so is a cluster whose border no edge meets.

use std::collections::HashMap;

use super::instance::Instance;
use crate::graph::{Array, EdgeId, Idx, Lists, UnionFind, VertexId};
use crate::nested::{ClusteredGraph, End, ROOT, Region, Tree};

pub(super) struct Part {
    /// The cluster that it lies in.
    pub(super) home: Option<u32>,
    pub(super) graph: ClusteredGraph,
    /// What each vertex stands for. One that stands for a cluster is a leaf just across its border.
    pub(super) ends: Array<VertexId, End>,
    /// The edges of the instance that each edge stands for.
    pub(super) bundles: Lists<EdgeId, u32>,
    pub(super) loops: Vec<u32>,
}

impl Part {
    /// The edges and how often they cross a border, as a measure of the work.
    pub(super) fn size(&self) -> u64 {
        let crossings: u64 = self.graph.border_sizes().iter().copied().map(u64::from).sum();
        1 + (self.bundles.items().len() + self.loops.len()) as u64 + crossings
    }

    /// 1 if more of the arrows of a bundle run with its edge than against it, −1 if fewer do, and else 0.
    pub(super) fn sense(&self, instance: &Instance, edge: EdgeId) -> i32 {
        let first = self.ends[self.graph.edges[edge][0]];
        let arrows = self.bundles[edge].iter().filter(|&&given| instance.is_arrow(given));
        arrows
            .map(|&given| if instance.edges()[given as usize].0 == first { 1 } else { -1 })
            .sum::<i32>()
            .signum()
    }
}

/// The parts, each before those that lie in its clusters.
pub(super) fn parts(instance: &Instance) -> Vec<Part> {
    let whole = instance.graph().graph();
    let vertex_count = whole.homes.count();
    let border = |region: Region| vertex_count + region.get();
    let mut pieces = UnionFind::<u32>::default();
    pieces.reset(vertex_count + whole.tree.count());
    for (edge, [u, v]) in whole.edges.entries() {
        pieces.union(u.get(), v.get());
        for (region, _) in whole.tree.borders(whole.homes_of(edge)) {
            pieces.union(u.get(), border(region));
        }
    }

    let mut builder =
        Builder { parts: Vec::new(), place: Array::filled(vertex_count + whole.tree.count(), None) };
    let mut part_of_cluster = vec![0; whole.tree.count() as usize];
    let mut local_region = Array::filled(whole.tree.count(), ROOT);
    let mut local_vertex = Array::filled(vertex_count, VertexId::NONE);
    // What a part calls a region that holds something of it.
    let seen_from =
        |piece: u32, region: Region, pieces: &mut UnionFind<u32>, local: &Array<Region, Region>| {
            if pieces.find(border(region)) == piece { local[region] } else { ROOT }
        };
    for region in whole.tree.clusters() {
        let (piece, parent) = (pieces.find(border(region)), whole.tree.parent(region));
        let cluster = whole.tree.cluster(region).unwrap_or_default();
        let place = builder.place_of(piece, whole.tree.cluster(parent));
        let parent = seen_from(piece, parent, &mut pieces, &local_region);
        local_region[region] = builder.parts[place].graph.tree.add(parent, cluster);
        part_of_cluster[cluster as usize] = place;
    }
    let mut part_of_vertex = Array::filled(vertex_count, 0);
    for (vertex, &home) in whole.homes.entries() {
        let piece = pieces.find(vertex.get());
        part_of_vertex[vertex] = builder.place_of(piece, whole.tree.cluster(home));
        let part = &mut builder.parts[part_of_vertex[vertex]];
        local_vertex[vertex] = part.graph.homes.add(seen_from(piece, home, &mut pieces, &local_region));
        part.ends.push(instance.graph().end(vertex));
    }

    let mut parts = builder.parts;
    let bundles = bundles(instance);
    for (edge, ends) in whole.edges.entries() {
        let part = &mut parts[part_of_vertex[ends[0]]];
        part.graph.edges.push(ends.map(|end| local_vertex[end]));
        part.bundles.add_copy(&bundles, bundles.range(edge));
    }
    for (given, &(end, _)) in (0..).zip(instance.edges()).filter(|(_, (u, v))| u == v) {
        let place = match end {
            End::Vertex(vertex) => part_of_vertex[VertexId::new(vertex)],
            End::Cluster(cluster) => part_of_cluster[cluster as usize],
        };
        parts[place].loops.push(given);
    }
    parts
}

struct Builder {
    parts: Vec<Part>,
    /// The place in `parts` of each piece.
    place: Array<u32, Option<usize>>,
}

impl Builder {
    /// The first cluster or vertex of a part lies directly in the part's `home`.
    fn place_of(&mut self, piece: u32, home: Option<u32>) -> usize {
        *self.place[piece].get_or_insert_with(|| {
            let graph =
                ClusteredGraph { tree: Tree::root(), homes: Array::default(), edges: Array::default() };
            self.parts.push(Part {
                home,
                graph,
                ends: Array::default(),
                bundles: Lists::default(),
                loops: Vec::new(),
            });
            self.parts.len() - 1
        })
    }
}

fn bundles(instance: &Instance) -> Lists<EdgeId, u32> {
    let count = instance.graph().edge_count() as u32;
    let simple: HashMap<(End, End), EdgeId> = instance.graph().edges().zip(EdgeId::all(count)).collect();
    let bundle_of = |(given, &(u, v)): (u32, &(End, End))| Some((*simple.get(&(u.min(v), u.max(v)))?, given));
    let members: Vec<(EdgeId, u32)> = (0..).zip(instance.edges()).filter_map(bundle_of).collect();
    let mut bundles = Lists::default();
    bundles.group(count, members.into_iter());
    bundles
}
