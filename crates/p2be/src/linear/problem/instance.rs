//! A graph with the rules for its layout.

use std::collections::HashSet;

use crate::arrangement::Incidence;
use crate::crossings::{Chord, Grouping, Problem};
use crate::groups::Hierarchy;
use crate::linear::{Condition, Constraint, Count, Pages, Rules};
use crate::{Error, MAX_EDGES, MAX_VERTICES, Vertex};

/// The most pages of one kind that can be given.
const MAX_PAGES: u32 = 1_000_000_000;

/// The most pages that pins and constraints can tell apart.
pub const MAX_NAMED_PAGES: u32 = 1 << 16;

/// An edge, which may be pinned to a page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Edge {
    /// Its ends. If edges are directed, it leads from the first to the second.
    pub ends: [Vertex; 2],
    /// The page that it must be on, from 0.
    pub pin: Option<u32>,
}

impl From<[Vertex; 2]> for Edge {
    fn from(ends: [Vertex; 2]) -> Self {
        Self { ends, pin: None }
    }
}

/// Why edges and rules make no instance.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InstanceError {
    /// The graph is too large, or something names a vertex that it lacks.
    #[error(transparent)]
    Graph(#[from] Error),
    /// The spine or a constraint on the order lists this vertex twice.
    #[error("vertex {0} is listed twice")]
    Repeated(Vertex),
    /// The spine lacks this vertex.
    #[error("the spine lacks vertex {0}")]
    Missing(Vertex),
    /// A constraint names these two vertices as an edge.
    #[error("there is no edge between {} and {}", .0[0], .0[1])]
    NoSuchEdge([Vertex; 2]),
    /// A constraint wants the edge between these two vertices on a different page from itself.
    #[error("the edge between {} and {} is listed twice", .0[0], .0[1])]
    RepeatedEdge([Vertex; 2]),
    /// A pin or a constraint names this page, which is beyond the given ones or [`MAX_NAMED_PAGES`].
    #[error("there is no page {0}, counting from 0")]
    NoSuchPage(u32),
    /// Never returned: named pages go with any stacks and queues.
    #[error("beside queues, a page's number has no meaning until the number of stacks is given")]
    ShiftingPages,
    /// More than a billion pages of one kind are given.
    #[error("there are more than the limit of {MAX_PAGES} pages")]
    TooManyPages,
}

/// A graph on the vertices `0..n`, and the rules for its layout.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub(in crate::linear) vertex_count: usize,
    pub(in crate::linear) edges: Vec<Edge>,
    pub(in crate::linear) rules: Rules<usize>,
}

impl Instance {
    /// Loops and repeats are dropped, and so is an open edge beside a pinned one with the same ends. The other
    /// edges keep their order. O((n + m) log m).
    ///
    /// # Errors
    ///
    /// If a limit is exceeded, or the rules do not fit the graph.
    pub fn new(
        vertex_count: usize,
        edges: impl IntoIterator<Item = impl Into<Edge>>,
        rules: &Rules,
    ) -> Result<Self, InstanceError> {
        let edges: Vec<Edge> = edges.into_iter().map(Into::into).take(MAX_EDGES + 1).collect();
        check_graph(vertex_count, &edges, rules)?;
        check_lists(vertex_count, rules)?;
        let edges = distinct(edges, rules.is_directed);
        let constraints = resolved(&edges, &rules.constraints)?;
        let instance = Self {
            vertex_count,
            edges,
            rules: rules.with(rules.spine.clone(), constraints, rules.groups.clone()),
        };
        instance.check_pages()?;
        Ok(instance)
    }

    /// How many vertices there are.
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// The edges. Results and constraints name an edge by its place here.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// What is asked of a layout.
    pub fn rules(&self) -> &Rules<usize> {
        &self.rules
    }

    /// The same with just the `kept` groups, as an [obstruction](crate::linear::Obstruction::groups) means them.
    #[must_use]
    pub fn with_only_groups(&self, kept: &[u32]) -> Self {
        let mut instance = self.clone();
        instance.rules.groups = self.rules.groups.as_ref().map(|groups| groups.only(kept));
        instance
    }

    /// Its vertices and edges, by which the work of a pass is reckoned.
    pub(in crate::linear) fn size(&self) -> usize {
        self.vertex_count + self.edges.len()
    }

    pub(in crate::linear) fn incidence(&self) -> Incidence {
        Incidence::new(self.vertex_count, self.edges.iter().map(|edge| edge.ends))
    }

    /// Its groups, if any of them asks for something.
    pub(in crate::linear) fn hierarchy(&self) -> Option<Hierarchy> {
        self.rules.groups.as_ref().map(Hierarchy::of).filter(Hierarchy::has_groups)
    }

    /// The graph with its pins and groups, for the search for few conflicts.
    pub(in crate::linear) fn problem(&self, pages: Pages) -> Problem {
        let chords = self.edges.iter().map(|&Edge { ends, pin }| Chord { ends, pin, weight: 1 });
        // On a given spine, no group may move.
        let groups = self.hierarchy().filter(|_| self.rules.spine.is_none()).and_then(Grouping::of);
        Problem { vertex_count: self.vertex_count, pages, chords: chords.collect(), groups }
    }

    /// How many pages it takes to have each that a pin or a constraint names.
    pub(in crate::linear) fn named_pages(&self) -> u32 {
        self.page_names().max().map_or(0, |last| last.saturating_add(1))
    }

    pub(in crate::linear) fn page_names(&self) -> impl Iterator<Item = u32> {
        let in_constraints = self.rules.constraints.iter().flat_map(|constraint| constraint.pages());
        self.edges.iter().filter_map(|edge| edge.pin).chain(in_constraints.copied())
    }

    /// The edges that constraints name, in increasing order.
    pub(in crate::linear) fn named_edges(&self) -> Vec<usize> {
        let mut edges: Vec<usize> =
            self.rules.constraints.iter().flat_map(Constraint::edges).copied().collect();
        edges.sort_unstable();
        edges.dedup();
        edges
    }

    /// The edges that are pinned or that constraints name, in increasing order.
    pub(in crate::linear) fn bound_edges(&self) -> Vec<usize> {
        let named = self.named_edges();
        let is_bound = |edge: &usize| self.edges[*edge].pin.is_some() || named.binary_search(edge).is_ok();
        (0..self.edges.len()).filter(is_bound).collect()
    }

    /// Whether the number of stacks decides which kind of page a pin or a constraint names.
    pub(in crate::linear) fn has_shifting_pages(&self) -> bool {
        let rules = &self.rules;
        rules.stacks == Count::Fewest
            && rules.queues != Count::Given(0)
            && self.named_pages() > rules.least_stacks
    }

    /// The same on fewer pages, if more of one kind are given than any layout can use: the named ones, and one for each edge.
    pub(in crate::linear) fn without_spare_pages(&self) -> Option<Self> {
        let given = self.rules.given_pages()?;
        let useful = self.named_pages() + self.edges.len().max(1) as u32;
        let pages = Pages { stacks: given.stacks.min(useful), queues: given.queues.min(useful) };
        (pages != given).then(|| self.clone().on(pages))
    }

    /// The given pages; and of a kind that is open, the named pages and `spare` more.
    pub(in crate::linear) fn pages_with_spare(&self, spare: usize) -> Pages {
        let named = self.named_pages();
        let stacks = self.rules.stacks.given().unwrap_or(named.max(self.rules.least_stacks) + spare as u32);
        let queues = self.rules.queues.given().unwrap_or(named.saturating_sub(stacks) + spare as u32);
        Pages { stacks, queues }
    }

    /// The same instance on these pages.
    pub(in crate::linear) fn on(mut self, pages: Pages) -> Self {
        self.rules.stacks = Count::Given(pages.stacks);
        self.rules.queues = Count::Given(pages.queues);
        self
    }

    fn check_pages(&self) -> Result<(), InstanceError> {
        let least = self.rules.least_pages();
        if least.stacks.max(least.queues) > MAX_PAGES {
            return Err(InstanceError::TooManyPages);
        }
        let most = self.rules.given_pages().map_or(u32::MAX, Pages::total).min(MAX_NAMED_PAGES);
        match self.named_pages() {
            named if named > most => Err(InstanceError::NoSuchPage(self.page_names().max().unwrap_or(0))),
            _ => Ok(()),
        }
    }
}

fn check_graph(vertex_count: usize, edges: &[Edge], rules: &Rules) -> Result<(), Error> {
    if vertex_count > MAX_VERTICES {
        return Err(Error::TooManyVertices);
    }
    if edges.len() > MAX_EDGES {
        return Err(Error::TooManyEdges);
    }
    rules.groups.iter().try_for_each(|groups| groups.require_vertices(vertex_count))?;
    let ends = edges.iter().flat_map(|edge| &edge.ends);
    let named = rules.constraints.iter().flat_map(Constraint::vertices);
    match ends.chain(named).chain(rules.spine.iter().flatten()).find(|&&v| v as usize >= vertex_count) {
        Some(&vertex) => Err(Error::UnknownVertex { vertex, vertex_count }),
        None => Ok(()),
    }
}

fn check_lists(vertex_count: usize, rules: &Rules) -> Result<(), InstanceError> {
    for list in rules.constraints.iter().map(Constraint::vertices).chain(rules.spine.as_deref()) {
        let mut seen = HashSet::new();
        if let Some(&vertex) = list.iter().find(|&&v| !seen.insert(v)) {
            return Err(InstanceError::Repeated(vertex));
        }
    }
    if let Some(spine) = rules.spine.as_ref().filter(|spine| spine.len() < vertex_count) {
        let listed: HashSet<&Vertex> = spine.iter().collect();
        return Err(InstanceError::Missing((0..).find(|v| !listed.contains(v)).unwrap_or(0)));
    }
    Ok(())
}

pub(in crate::linear) fn sorted([u, v]: [Vertex; 2]) -> [Vertex; 2] {
    [u.min(v), u.max(v)]
}

fn distinct(edges: Vec<Edge>, is_directed: bool) -> Vec<Edge> {
    let pair = |edge: &Edge| if is_directed { edge.ends } else { sorted(edge.ends) };
    let mut keys: Vec<_> =
        edges.iter().enumerate().map(|(place, edge)| (pair(edge), edge.pin, place)).collect();
    keys.sort_unstable();
    keys.dedup_by_key(|&mut (ends, pin, _)| (ends, pin));
    let mut is_kept = vec![false; edges.len()];
    for copies in keys.chunk_by(|a, b| a.0 == b.0) {
        for &([u, v], pin, place) in copies {
            is_kept[place] = u != v && (pin.is_some() || copies.len() == 1);
        }
    }
    edges.into_iter().zip(is_kept).filter_map(|(edge, is_kept)| is_kept.then_some(edge)).collect()
}

/// Finds edges by their ends.
pub(in crate::linear) struct EdgeIndex(Vec<([Vertex; 2], usize)>);

impl EdgeIndex {
    pub(in crate::linear) fn of(edges: &[Edge]) -> Self {
        let mut entries: Vec<_> = edges.iter().map(|edge| sorted(edge.ends)).zip(0..).collect();
        entries.sort_unstable();
        Self(entries)
    }

    /// The places of all edges between two vertices, in either direction.
    pub(in crate::linear) fn between(&self, ends: [Vertex; 2]) -> impl Iterator<Item = usize> {
        let pair = sorted(ends);
        let from = self.0.partition_point(|entry| entry.0 < pair);
        self.0[from..].iter().take_while(move |entry| entry.0 == pair).map(|entry| entry.1)
    }
}

fn resolved(edges: &[Edge], constraints: &[Constraint]) -> Result<Vec<Constraint<usize>>, InstanceError> {
    let names_edges = constraints.iter().any(|constraint| !constraint.is_on_order());
    let index = EdgeIndex::of(if names_edges { edges } else { &[] });
    let mut resolved = Vec::new();
    for constraint in constraints {
        let mut places = Vec::new();
        let mut seen = HashSet::new();
        for &ends in constraint.edges() {
            if !seen.insert(sorted(ends)) && matches!(constraint.condition, Condition::DifferentPages(_)) {
                return Err(InstanceError::RepeatedEdge(ends));
            }
            index.between(ends).next().ok_or(InstanceError::NoSuchEdge(ends))?;
            places.extend(index.between(ends));
        }
        places.sort_unstable();
        places.dedup();
        let mut constraint = constraint.renamed(|v| v, places);
        if let Condition::On(_, pages) = &mut constraint.condition {
            pages.sort_unstable();
            pages.dedup();
        }
        resolved.push(constraint);
    }
    Ok(resolved)
}
