//! From a minimal obstruction to a small one, for any problem in which a "no" stays one when edges are added.
//!
//! A solver's depth-first search makes long paths where short ones would do. So two kinds of *region* are searched in
//! turn: a dense subgraph that is grown from some vertex, and the best obstruction so far with its shortcuts. A region
//! that is a "no" loses vertices, and then edges, while it stays one. The work is bounded, and the same in every run.

use std::collections::{HashMap, HashSet, VecDeque};

use crate::arrangement::{DenseSubgraphs, Incidence};
use crate::graph::threads::{compact, threads};
use crate::graph::{Graph, Idx};
use crate::halving::minimal_sublist;
use crate::random::Random;
use crate::{Error, Vertex};

/// Of a larger graph, only so many edges around the obstruction are looked at.
const MOST_EDGES: usize = 20_000;
/// A graph of up to so many is easy to read whole, and is mostly one of millions in a census.
const FEW_EDGES: usize = 16;
/// How many edges may be tested or scanned: in all, and in a small graph for each pair of its edges.
const WORK: usize = 100_000;
const WORK_PER_PAIR: usize = 6;
/// What a test costs beside its edges.
const TEST_WORK: usize = 10;
/// A region is given up at so many vertices for each edge of the best obstruction.
const REGION_GROWTH: usize = 3;
/// Edges are left out one by one only among so few.
const MOST_SINGLE_EDGES: usize = 100;

/// Its ends, and what else the problem knows of it.
pub(crate) type Edge<T> = ([Vertex; 2], T);

/// Some edges on just their own ends, which are numbered anew.
pub(crate) struct Subgraph<T> {
    /// What the whole calls each vertex.
    pub(crate) names: Vec<Vertex>,
    pub(crate) edges: Vec<Edge<T>>,
}

impl<T: Copy> Subgraph<T> {
    fn of(mut edges: Vec<Edge<T>>) -> Self {
        Self { names: compact(edges.iter_mut().flat_map(|edge| &mut edge.0)), edges }
    }

    /// An edge as the whole has it.
    fn named(&self, edge: usize) -> Edge<T> {
        let (ends, rest) = self.edges[edge];
        (ends.map(|end| self.names[end as usize]), rest)
    }

    fn incidence(&self) -> Incidence {
        Incidence::new(self.names.len(), self.edges.iter().map(|edge| edge.0))
    }
}

/// Fewer edges than those `found` that are a "no" too, and need not be minimal. No "no" has fewer than the `least`.
pub(crate) fn smaller<T: Copy>(
    edges: impl Iterator<Item = Edge<T>>,
    found: &[[Vertex; 2]],
    least: usize,
    is_no: impl FnMut(&Subgraph<T>) -> Result<bool, Error>,
) -> Result<Option<Vec<Edge<T>>>, Error> {
    if found.len() <= least || found.len() > MOST_EDGES / 2 {
        return Ok(None);
    }
    let edges: Vec<Edge<T>> = edges.collect();
    if edges.len() <= FEW_EDGES.max(found.len()) {
        return Ok(None);
    }
    let graph = Subgraph::of(nearby(edges, found));
    let own = |vertex: Vertex| graph.names.partition_point(|&name| name < vertex) as Vertex;
    let mut search = Search {
        graph: &graph,
        incidence: graph.incidence(),
        is_no,
        best: found.iter().map(|ends| ends.map(own)).collect(),
        best_edges: None,
        work: WORK.min(WORK_PER_PAIR * graph.edges.len().pow(2)),
        random: Random::new(0),
    };
    let dense = DenseSubgraphs::of(graph.incidence());
    for &seed in &dense.vertices {
        let region = search.around_best();
        search.try_region(region)?;
        if search.work == 0 || search.best.len() <= least {
            break;
        }
        search.grow_region(&dense, seed)?;
    }
    let smaller = search.best_edges.filter(|edges| edges.len() < found.len());
    Ok(smaller.map(|edges| edges.into_iter().map(|edge| graph.named(edge)).collect()))
}

/// The edges among the ends of those `found` and the vertices nearest to them.
fn nearby<T: Copy>(edges: Vec<Edge<T>>, found: &[[Vertex; 2]]) -> Vec<Edge<T>> {
    if edges.len() <= MOST_EDGES {
        return edges;
    }
    let vertex_count = edges.iter().flat_map(|edge| edge.0).max().map_or(0, |last| last as usize + 1);
    let incidence = Incidence::new(vertex_count, edges.iter().map(|edge| edge.0));
    let mut waiting: VecDeque<Vertex> = found.iter().flatten().copied().collect();
    let mut ends_left = waiting.len();
    let mut is_taken = vec![false; vertex_count];
    let mut near = Vec::new();
    while let Some(vertex) = waiting.pop_front().filter(|_| ends_left > 0 || near.len() < MOST_EDGES) {
        ends_left = ends_left.saturating_sub(1);
        if std::mem::replace(&mut is_taken[vertex as usize], true) {
            continue;
        }
        for link in incidence.at(vertex) {
            match is_taken[link.neighbour as usize] {
                true => near.push(edges[link.edge()]),
                false => waiting.push_back(link.neighbour),
            }
        }
    }
    near
}

/// Sets of vertices that stay or go together, those that should rather stay first.
type Region = Vec<Vec<Vertex>>;

struct Search<'a, T, F> {
    graph: &'a Subgraph<T>,
    incidence: Incidence,
    is_no: F,
    /// The ends of the edges of the best obstruction, and their places unless it is the first.
    best: Vec<[Vertex; 2]>,
    best_edges: Option<Vec<usize>>,
    /// What is left.
    work: usize,
    random: Random,
}

impl<T: Copy, F: FnMut(&Subgraph<T>) -> Result<bool, Error>> Search<'_, T, F> {
    fn spend(&mut self, work: usize) {
        self.work = self.work.saturating_sub(work);
    }

    /// None once the work is spent.
    fn test(&mut self, edges: &[usize]) -> Result<Option<bool>, Error> {
        self.spend(TEST_WORK + edges.len());
        let subgraph = || Subgraph::of(edges.iter().map(|&edge| self.graph.named(edge)).collect());
        (self.work > 0).then(|| (self.is_no)(&subgraph())).transpose()
    }

    fn induced(&mut self, region: &[Vec<Vertex>]) -> Vec<usize> {
        let mut inside = HashSet::new();
        let mut edges = Vec::new();
        for &vertex in region.iter().flatten() {
            if inside.insert(vertex) {
                self.spend(self.incidence.degree(vertex) / 4);
                let links = self.incidence.at(vertex).iter();
                edges.extend(links.filter(|link| inside.contains(&link.neighbour)).map(|link| link.edge()));
            }
        }
        edges
    }

    /// Returns whether it is a "no". One that is as small as the best takes its place, which leads to other shortcuts.
    fn try_region(&mut self, region: Region) -> Result<bool, Error> {
        let mut test_region = |region: &[Vec<Vertex>]| {
            let edges = self.induced(region);
            self.test(&edges)
        };
        if test_region(&region)? != Some(true) {
            return Ok(false);
        }
        let region = minimal_sublist(region, test_region)?;
        let mut edges = self.induced(&region);
        if edges.len() <= MOST_SINGLE_EDGES {
            self.random.shuffle(&mut edges);
            edges = minimal_sublist(edges, |rest| self.test(rest))?;
        }
        if edges.len() <= self.best.len() {
            self.best = edges.iter().map(|&edge| self.graph.edges[edge].0).collect();
            self.best_edges = Some(edges);
        }
        Ok(true)
    }

    /// It is tried whenever it has doubled.
    fn grow_region(&mut self, dense: &DenseSubgraphs, seed: Vertex) -> Result<(), Error> {
        let most = (REGION_GROWTH * self.best.len()).next_power_of_two();
        let mut region = Region::new();
        for (vertex, _) in dense.grow(seed).take(most) {
            self.spend(self.incidence.degree(vertex));
            region.push(vec![vertex]);
            let is_due =
                region.len().is_power_of_two() && region.len() >= 4 || region.len() == self.graph.names.len();
            if self.work == 0 || is_due && self.try_region(region.clone())? {
                break;
            }
        }
        Ok(())
    }

    /// The best obstruction's branch vertices; a shortest way between the ends of each of its threads, and the vertices
    /// with two neighbours in it; and last, what is inside the threads.
    fn around_best(&mut self) -> Region {
        let mut pairs = self.best.clone();
        let vertices = compact(pairs.iter_mut().flatten());
        let graph = Graph::from_pairs(vertices.len() as u32, pairs.iter().copied());
        let [mut ends, mut shortcuts, mut insides] = [const { Region::new() }; 3];
        for thread in threads(&graph).iter() {
            let mut inside: Vec<Vertex> =
                thread.iter().map(|&half| vertices[graph.head(half).index()]).collect();
            let from = vertices[graph.tail(thread[0]).index()];
            let to = inside.pop().unwrap_or(from);
            ends.extend([vec![from], vec![to]]);
            if inside.len() > 1 {
                let own: HashSet<Vertex> = inside.iter().copied().collect();
                let is_free = |vertex| own.contains(&vertex) || vertices.binary_search(&vertex).is_err();
                shortcuts.extend(self.shortest_way([from, to], is_free));
            }
            insides.push(inside);
        }
        let mut neighbours: Vec<Vertex> = vertices
            .iter()
            .flat_map(|&vertex| self.incidence.at(vertex))
            .map(|link| link.neighbour)
            .collect();
        self.spend(neighbours.len());
        neighbours.sort_unstable();
        let shared = neighbours.chunk_by(|a, b| a == b).filter(|run| run.len() > 1).map(|run| run[0]);
        let mut shared: Region =
            shared.filter(|own| vertices.binary_search(own).is_err()).map(|own| vec![own]).collect();
        self.random.shuffle(&mut shared);
        shared.truncate(vertices.len().min(MOST_SINGLE_EDGES));
        ends.sort_unstable();
        ends.dedup();
        let mut short = [ends, shared].concat();
        self.random.shuffle(&mut short);
        insides.retain(|inside| !inside.is_empty());
        insides.sort_by_key(Vec::len);
        [short, shortcuts, insides].concat()
    }

    /// Its inner vertices, of which it has at least one.
    fn shortest_way(
        &mut self,
        [from, to]: [Vertex; 2],
        is_free: impl Fn(Vertex) -> bool,
    ) -> Option<Vec<Vertex>> {
        let mut previous = HashMap::from([(from, from)]);
        let mut waiting = VecDeque::from([from]);
        while let Some(vertex) = waiting.pop_front().filter(|_| self.work > 0) {
            self.spend(1 + self.incidence.degree(vertex) / 4);
            for next in self.incidence.at(vertex).iter().map(|link| link.neighbour) {
                if next == to && vertex != from {
                    let back = |own: &Vertex| Some(previous[own]).filter(|&earlier| earlier != from);
                    return Some(std::iter::successors(Some(vertex), back).collect());
                }
                if is_free(next) && !previous.contains_key(&next) {
                    previous.insert(next, vertex);
                    waiting.push_back(next);
                }
            }
        }
        None
    }
}
