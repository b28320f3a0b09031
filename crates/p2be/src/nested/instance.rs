//! The question: a graph with a tree of clusters.

use super::End;
use super::graph::ClusteredGraph;
use super::tree::{Ancestry, ROOT, Region, Tree};
use crate::graph::{Adjacency, Array, EdgeId, Idx, Lists, VertexId};
use crate::limits::MAX_BORDER_CROSSINGS;
use crate::{Error, MAX_EDGES, MAX_VERTICES, Vertex};

/// A graph with a tree of clusters. A cluster may be empty or disconnected, and an edge may end at one.
///
/// Loops and repeated edges cannot change the answer and are dropped.
#[derive(Clone, Debug)]
pub struct Instance {
    parents: Vec<Option<u32>>,
    homes: Vec<Option<u32>>,
    /// Its first vertices are those of the instance, and the others are the leaves that stand for `borders`.
    graph: ClusteredGraph,
    borders: Vec<u32>,
    border_crossings: u64,
    dropped_loops: usize,
    dropped_repeats: usize,
}

impl Instance {
    /// The instance that has a cluster for each item of `parents` and a vertex for each item of `homes`, both
    /// numbered from 0. An item is the innermost cluster around it, if there is one. O(n + m log n).
    ///
    /// # Errors
    ///
    /// If a vertex or a cluster is unknown, the parents form a cycle, or a limit is exceeded. Clusters count
    /// towards [`MAX_VERTICES`].
    pub fn new<E: Into<End>>(
        parents: impl IntoIterator<Item = Option<u32>>,
        homes: impl IntoIterator<Item = Option<u32>>,
        edges: impl IntoIterator<Item = (E, E)>,
    ) -> Result<Self, Error> {
        let parents: Vec<_> = parents.into_iter().take(MAX_VERTICES + 1).collect();
        let homes: Vec<_> = homes.into_iter().take(MAX_VERTICES + 1).collect();
        if parents.len() + homes.len() > MAX_VERTICES {
            return Err(Error::TooManyVertices);
        }
        let numbering = Numbering { vertex_count: homes.len() as u32, cluster_count: parents.len() as u32 };
        for &cluster in parents.iter().chain(&homes).flatten() {
            numbering.number(End::Cluster(cluster))?;
        }
        let (tree, region_of) = Tree::of(&parents)?;
        let (pairs, dropped_loops) = numbering.pairs(edges)?;
        let simple = Adjacency::of(numbering.vertex_count + numbering.cluster_count, &pairs);
        let dropped_repeats = pairs.len() - simple.edge_count() as usize;
        drop(pairs);

        let regions = homes.iter().map(|home| home.map_or(ROOT, |cluster| region_of[cluster]));
        let (graph, borders) = with_leaves(tree, regions.collect(), &region_of, &simple);
        let border_crossings = count_border_crossings(&graph)?;
        Ok(Self { parents, homes, graph, borders, border_crossings, dropped_loops, dropped_repeats })
    }

    /// How many vertices there are.
    pub fn vertex_count(&self) -> usize {
        self.homes.len()
    }

    /// How many edges there are.
    pub fn edge_count(&self) -> usize {
        self.graph.edges.len()
    }

    /// The innermost cluster around each cluster.
    pub fn parents(&self) -> &[Option<u32>] {
        &self.parents
    }

    /// The innermost cluster around each vertex.
    pub fn homes(&self) -> &[Option<u32>] {
        &self.homes
    }

    /// Each edge once, with its smaller end first.
    pub fn edges(&self) -> impl Iterator<Item = (End, End)> + Clone {
        self.graph.edges.indices().map(|edge| self.ends(edge).into())
    }

    /// How many of the given edges were loops, at a vertex or at a cluster.
    pub fn dropped_loops(&self) -> usize {
        self.dropped_loops
    }

    /// How many of the given edges repeated an earlier one.
    pub fn dropped_repeats(&self) -> usize {
        self.dropped_repeats
    }

    pub(super) fn border_crossings(&self) -> u64 {
        self.border_crossings
    }

    pub(crate) fn graph(&self) -> &ClusteredGraph {
        &self.graph
    }

    pub(crate) fn ends(&self, edge: EdgeId) -> [End; 2] {
        self.graph.edges[edge].map(|vertex| self.end(vertex))
    }

    /// What a vertex of [`Self::graph`] stands for.
    pub(crate) fn end(&self, vertex: VertexId) -> End {
        match vertex.index().checked_sub(self.homes.len()) {
            Some(leaf) => End::Cluster(self.borders[leaf]),
            None => End::Vertex(vertex.get()),
        }
    }
}

/// Numbers the vertices and then the clusters.
#[derive(Clone, Copy)]
struct Numbering {
    vertex_count: u32,
    cluster_count: u32,
}

impl Numbering {
    fn number(self, end: End) -> Result<u32, Error> {
        let Self { vertex_count, cluster_count } = self;
        match end {
            End::Vertex(vertex) if vertex < vertex_count => Ok(vertex),
            End::Cluster(cluster) if cluster < cluster_count => Ok(vertex_count + cluster),
            End::Vertex(vertex) => Err(Error::UnknownVertex { vertex, vertex_count: vertex_count as usize }),
            End::Cluster(cluster) => {
                Err(Error::UnknownCluster { cluster, cluster_count: cluster_count as usize })
            }
        }
    }

    /// The edges that are no loops, and how many are.
    fn pairs<E: Into<End>>(
        self,
        edges: impl IntoIterator<Item = (E, E)>,
    ) -> Result<(Vec<[Vertex; 2]>, usize), Error> {
        let mut pairs = Vec::new();
        let mut loops = 0;
        for (first, second) in edges {
            let pair = [self.number(first.into())?, self.number(second.into())?];
            if pair[0] == pair[1] {
                loops += 1;
            } else {
                pairs.push(pair);
            }
            if pairs.len() + loops > MAX_EDGES {
                return Err(Error::TooManyEdges);
            }
        }
        Ok((pairs, loops))
    }
}

/// Gives each end at a cluster a leaf, and returns the cluster of each leaf. The edges are sorted by the home of
/// their first end, so that later passes over them stay in the cache.
fn with_leaves(
    tree: Tree,
    mut homes: Array<VertexId, Region>,
    region_of: &Array<u32, Region>,
    simple: &Adjacency,
) -> (ClusteredGraph, Vec<u32>) {
    let vertex_count = homes.count();
    let regions: Array<u32, Region> = homes.iter().chain(region_of.iter()).copied().collect();
    let mut by_region = Lists::<Region, u32>::default();
    by_region.group(tree.count(), regions.entries().map(|(number, &region)| (region, number)));

    let ancestry = Ancestry::of(&tree);
    let mut borders = Vec::new();
    let mut vertex_for = |end: u32, other: u32| {
        let Some(cluster) = end.checked_sub(vertex_count) else { return VertexId::new(end) };
        let comes_from_inside = ancestry.holds(regions[end], regions[other]);
        borders.push(cluster);
        homes.add(if comes_from_inside { tree.parent(regions[end]) } else { regions[end] })
    };
    let mut edges = Array::default();
    edges.restart(simple.edge_count());
    for &first in by_region.items().iter() {
        for &second in simple[first].iter().filter(|&&second| first < second) {
            edges.push([vertex_for(first, second), vertex_for(second, first)]);
        }
    }
    (ClusteredGraph { tree, homes, edges }, borders)
}

fn count_border_crossings(graph: &ClusteredGraph) -> Result<u64, Error> {
    let sizes = graph.border_sizes();
    let total = sizes.iter().copied().map(u64::from).sum();
    let busiest = graph.tree.clusters().max_by_key(|&region| sizes[region]);
    match busiest.and_then(|region| graph.tree.cluster(region)) {
        Some(cluster) if total > MAX_BORDER_CROSSINGS => {
            Err(Error::TooManyBorderCrossings { total, cluster })
        }
        _ => Ok(total),
    }
}
