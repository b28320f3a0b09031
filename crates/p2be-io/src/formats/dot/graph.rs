//! What the statements of DOT mean: scopes with their defaults, and the edges of a chain.

use std::collections::HashMap;
use std::ops::Range;

use super::clusters::Clusters;
use super::labels;
use crate::error::Result;
use crate::interner::Interner;
use crate::limits;
use crate::network::Body;
use crate::network::attribute::{Attributes, MISSING};
use crate::texts::Texts;

/// Whose attributes a statement sets.
pub(super) const NODES: usize = 0;
pub(super) const EDGES: usize = 1;

/// An attribute by its place, and a value by its code.
pub(super) type Setting = (usize, u32);

/// One side of an edge operator.
#[derive(Clone, Copy)]
pub(super) enum Operand {
    /// A range of [`Graph::listed`].
    Nodes(usize, usize),
    Subgraph(usize),
}

#[derive(Default)]
struct Subgraph {
    /// The vertices named in it, distinct and in order. They are gathered only once an edge needs them, since
    /// deep nesting would repeat each many times.
    members: Vec<u32>,
    /// The stretches of all mentions that it has had since.
    ungathered: Vec<Range<usize>>,
    /// The defaults that it set itself, which still hold when it is opened again.
    defaults: [Vec<Setting>; 2],
}

/// A subgraph that is open.
#[derive(Clone, Default)]
struct Scope {
    subgraph: usize,
    /// How many mentions there were when it was opened.
    first_mention: usize,
    defaults: [Vec<Setting>; 2],
}

/// What the first words of a graph say.
pub(super) struct Header {
    pub(super) name: String,
    pub(super) is_strict: bool,
    pub(super) is_directed: bool,
}

pub(super) struct Graph<'a> {
    body: &'a mut Body,
    header: Header,
    ids: Interner,
    subgraphs: Vec<Subgraph>,
    /// The subgraphs by their parent and name.
    named: HashMap<(usize, String), usize>,
    clusters: Clusters,
    scope: Scope,
    outer_scopes: Vec<Scope>,
    /// The vertices of the unfinished statements.
    pub(super) listed: Vec<u32>,
    /// The edges that a later statement can name again, by their ends and the code of their `key`. In a strict
    /// graph, the ends alone name an edge.
    keyed: HashMap<([u32; 2], u32), u32>,
    /// How many edges the statements make. Past `most_edges`, they are only counted.
    pub(super) edge_count: u64,
    most_edges: u64,
}

fn set(settings: &mut Vec<Setting>, new: &[Setting]) {
    for &(attribute, code) in new {
        settings.retain(|&(other, _)| other != attribute);
        settings.push((attribute, code));
    }
}

fn apply(attributes: &mut Attributes, item: u32, settings: &[Setting]) {
    settings.iter().for_each(|&(attribute, code)| attributes.list[attribute].set_code(item, code));
}

impl<'a> Graph<'a> {
    pub(super) fn new(body: &'a mut Body, header: Header, most_edges: u64) -> Self {
        Self {
            body,
            header,
            ids: Interner::default(),
            subgraphs: vec![Subgraph::default()],
            named: HashMap::new(),
            clusters: Clusters::new(),
            scope: Scope::default(),
            outer_scopes: Vec::new(),
            listed: Vec::new(),
            keyed: HashMap::new(),
            edge_count: 0,
            most_edges,
        }
    }

    pub(super) fn finish(self) -> Result<Texts> {
        self.clusters.into_groups(&self.ids, self.body)?;
        self.body.hints.is_directed = self.header.is_directed;
        labels::settle(self.body, self.ids.texts(), &self.header.name);
        Ok(self.ids.into_texts())
    }

    pub(super) fn setting(&mut self, whose: usize, name: &str, value: &str, line: u64) -> Result<Setting> {
        let attributes =
            if whose == NODES { &mut self.body.vertex_attributes } else { &mut self.body.edge_attributes };
        let index = attributes.index(name)?;
        Ok((index, attributes.list[index].code(value, line)))
    }

    pub(super) fn edge_label(&mut self, label: &str) -> String {
        labels::shown(label, labels::Owner::default(), &mut self.body.hints)
    }

    pub(super) fn set_defaults(&mut self, whose: usize, settings: &[Setting]) {
        set(&mut self.scope.defaults[whose], settings);
        set(&mut self.subgraphs[self.scope.subgraph].defaults[whose], settings);
    }

    /// Sets an attribute of the open subgraph.
    pub(super) fn describe(&mut self, name: &str, value: &str) {
        match (self.scope.subgraph, name) {
            (0, "rankdir") => self.body.hints.set_direction(value),
            (0, "bgcolor") => value.clone_into(&mut self.body.hints.background),
            _ => {}
        }
        self.clusters.describe(self.scope.subgraph, name, value);
    }

    pub(super) fn open(&mut self, name: &str, line: u64) -> Result<()> {
        limits::nesting(self.outer_scopes.len() + 1)?;
        let fresh = self.subgraphs.len();
        let index = if name.is_empty() {
            fresh
        } else {
            *self.named.entry((self.scope.subgraph, name.to_owned())).or_insert(fresh)
        };
        if index == fresh {
            self.subgraphs.push(Subgraph::default());
            self.clusters.add_subgraph(name, self.scope.subgraph, line);
        }
        let subgraph = &self.subgraphs[index];
        let mut defaults = self.scope.defaults.clone();
        defaults.iter_mut().zip(&subgraph.defaults).for_each(|(defaults, own)| set(defaults, own));
        let scope = Scope { subgraph: index, first_mention: self.clusters.mentions().len(), defaults };
        self.outer_scopes.push(std::mem::replace(&mut self.scope, scope));
        Ok(())
    }

    /// Closes the open subgraph and returns it, or none if that was the graph itself.
    pub(super) fn close(&mut self) -> Option<Operand> {
        let inner = std::mem::replace(&mut self.scope, self.outer_scopes.pop()?);
        self.subgraphs[inner.subgraph].ungathered.push(inner.first_mention..self.clusters.mentions().len());
        Some(Operand::Subgraph(inner.subgraph))
    }

    /// Adds a vertex to [`Self::listed`]. Defaults apply only to a new one.
    #[inline]
    pub(super) fn mention(&mut self, id: &str) -> Result<()> {
        let count = self.ids.texts().len();
        let vertex = limits::intern_vertex(&mut self.ids, id)?;
        if vertex as usize == count {
            apply(&mut self.body.vertex_attributes, vertex, &self.scope.defaults[NODES]);
        }
        if self.scope.subgraph > 0 {
            self.clusters.mention(vertex, self.scope.subgraph);
        }
        self.listed.push(vertex);
        Ok(())
    }

    pub(super) fn set_on_nodes(&mut self, operand: Operand, settings: &[Setting]) {
        if let Operand::Nodes(start, end) = operand {
            self.listed[start..end]
                .iter()
                .for_each(|&vertex| apply(&mut self.body.vertex_attributes, vertex, settings));
        }
    }

    /// Joins each vertex of one operand to each of the next.
    pub(super) fn connect(&mut self, chain: &[Operand], settings: &[Setting]) -> Result<()> {
        for operand in chain {
            if let Operand::Subgraph(index) = *operand
                && let Subgraph { members, ungathered, .. } = &mut self.subgraphs[index]
                && !ungathered.is_empty()
            {
                for stretch in ungathered.drain(..) {
                    members.extend(self.clusters.mentions()[stretch].iter().map(|&(vertex, _)| vertex));
                }
                members.sort();
                members.dedup();
            }
        }
        let is_key = |&&(attribute, _): &&Setting| self.body.edge_attributes.list[attribute].name == "key";
        let own_key = settings.iter().rfind(is_key).map(|&(_, code)| code).filter(|&code| code != MISSING);
        let edge_key = if self.header.is_strict { Some(MISSING) } else { own_key };
        for pair in chain.windows(2) {
            let [tails, heads] = [pair[0], pair[1]].map(|operand| match operand {
                Operand::Nodes(start, end) => &self.listed[start..end],
                Operand::Subgraph(index) => &self.subgraphs[index].members[..],
            });
            self.edge_count += tails.len() as u64 * heads.len() as u64;
            limits::edges(self.edge_count)?;
            if self.edge_count > self.most_edges || heads.is_empty() {
                continue;
            }
            for [u, v] in tails.iter().flat_map(|&u| heads.iter().map(move |&v| [u, v])) {
                let new = self.body.edges.len() as u32;
                let ends = if self.header.is_directed { [u, v] } else { [u.min(v), u.max(v)] };
                let edge = edge_key.map_or(new, |code| *self.keyed.entry((ends, code)).or_insert(new));
                if edge == new {
                    self.body.edges.push([u, v]);
                    apply(&mut self.body.edge_attributes, edge, &self.scope.defaults[EDGES]);
                }
                apply(&mut self.body.edge_attributes, edge, settings);
            }
        }
        Ok(())
    }
}
