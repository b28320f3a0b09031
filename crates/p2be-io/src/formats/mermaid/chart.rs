//! What the statements of a flowchart mean.
//!
//! A subgraph is a node too, so a link can end at it. As in Mermaid, a node belongs to the first subgraph to *end*
//! among those that name it. That is the innermost, or of two that are apart, the first.

use std::collections::HashSet;

use super::link::Link;
use super::node::Node;
use crate::error::{Error, Result};
use crate::formats::hierarchy::Parents;
use crate::interner::Interner;
use crate::limits;
use crate::network::Body;
use crate::network::groups::Standing;
use crate::texts::Texts;

struct Subgraph {
    node: u32,
    line: u64,
    /// Where those that it names begin in [`Chart::named`].
    first_named: usize,
}

pub(super) struct Chart<'a> {
    body: &'a mut Body,
    ids: Interner,
    link_ids: HashSet<String>,
    parents: Parents,
    /// Nodes, each with a subgraph that named it too late.
    refused: Vec<(u32, u32)>,
    open: Vec<Subgraph>,
    named: Vec<u32>,
    is_open: HashSet<u32>,
    /// The line of the current statement.
    pub(super) line: u64,
}

impl<'a> Chart<'a> {
    pub(super) fn new(body: &'a mut Body) -> Self {
        Self {
            body,
            ids: Interner::default(),
            link_ids: HashSet::new(),
            parents: Parents::default(),
            refused: Vec::new(),
            open: Vec::new(),
            named: Vec::new(),
            is_open: HashSet::new(),
            line: 1,
        }
    }

    pub(super) fn is_link(&self, id: &str) -> bool {
        self.link_ids.contains(id)
    }

    pub(super) fn has_node(&self, id: &str) -> bool {
        self.ids.find(id).is_some()
    }

    /// The vertex of this id, which is added if it is new. It goes into no subgraph.
    pub(super) fn vertex(&mut self, id: &str) -> Result<u32> {
        limits::intern_vertex(&mut self.ids, id)
    }

    pub(super) fn add_node(&mut self, node: &Node) -> Result<u32> {
        let vertex = self.vertex(node.id)?;
        for (name, value) in [("label", node.label.as_deref()), ("shape", node.shape), ("class", node.class)]
        {
            if let Some(value) = value {
                self.body.vertex_attributes.set(name, vertex, value, self.line)?;
            }
        }
        if !self.open.is_empty() && !self.is_open.contains(&vertex) {
            self.named.push(vertex);
        }
        Ok(vertex)
    }

    /// Gives a class to a node, if there is that node.
    pub(super) fn set_class(&mut self, id: &str, class: &str) -> Result<()> {
        let Some(vertex) = self.ids.find(id) else { return Ok(()) };
        self.body.vertex_attributes.set("class", vertex, class, self.line)
    }

    pub(super) fn add_links(&mut self, sources: &[u32], link: &Link, targets: &[u32]) -> Result<()> {
        self.link_ids.extend(link.id.map(str::to_owned));
        // A plain `-->` has no attribute.
        let line = if link.line == "solid" { "" } else { link.line };
        let arrows = match link.heads {
            [false, false] => "none",
            [false, true] => "",
            [true, false] => "back",
            [true, true] => "both",
        };
        for edge in self.body.add_all_edges(sources, targets)? {
            for (name, value) in [("line", line), ("arrows", arrows), ("label", &link.label)] {
                self.body.edge_attributes.set(name, edge, value, self.line)?;
            }
        }
        Ok(())
    }

    pub(super) fn open_subgraph(&mut self, id: &str, title: Option<String>) -> Result<()> {
        let node = self.add_node(&Node { id, label: title, ..Node::default() })?;
        self.parents.make_group(node, self.line);
        self.is_open.insert(node);
        self.open.push(Subgraph { node, line: self.line, first_named: self.named.len() });
        Ok(())
    }

    pub(super) fn close_subgraph(&mut self) -> Result<()> {
        let Subgraph { node, line, first_named } =
            self.open.pop().ok_or_else(|| Error::new("this end closes no subgraph"))?;
        self.is_open.remove(&node);
        for member in self.named.drain(first_named..) {
            match self.parents.get(member) {
                None => self.parents.set(member, node, line),
                Some(parent) if parent != node => self.refused.push((member, node)),
                Some(_) => {}
            }
        }
        Ok(())
    }

    pub(super) fn finish(self) -> Result<Texts> {
        if let Some(subgraph) = self.open.last() {
            return Err(Error::cut_short("this subgraph").at_line(subgraph.line));
        }
        self.body.groups.standing = Standing::AnyOnly;
        self.parents.into_groups_with_overlaps(self.ids.into_texts(), &self.refused, self.body)
    }
}
