//! What the statements of a flowchart mean.
//!
//! A subgraph is a node too, so a link can end at it. As in Mermaid, a node belongs to the first subgraph to *end*
//! among those that name it. That is the innermost, or of two that are apart, the first.

use std::collections::{HashMap, HashSet};

use super::css;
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
    /// The declarations of each class, and of single nodes and links. Those of all links have no number.
    classes: HashMap<String, String>,
    node_styles: Vec<(u32, String)>,
    link_styles: Vec<(Option<u32>, String)>,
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
            classes: HashMap::new(),
            node_styles: Vec::new(),
            link_styles: Vec::new(),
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
    fn vertex(&mut self, id: &str) -> Result<u32> {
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

    pub(super) fn define_class(&mut self, class: &str, declarations: &str) {
        self.classes.entry(class.to_owned()).or_default().extend([",", declarations]);
    }

    /// As in Mermaid, this adds the node if it is new.
    pub(super) fn style_node(&mut self, id: &str, declarations: &str) -> Result<()> {
        let vertex = self.vertex(id)?;
        self.node_styles.push((vertex, declarations.to_owned()));
        Ok(())
    }

    pub(super) fn style_link(&mut self, number: &str, declarations: &str) {
        if number == "default" || number.parse::<usize>().is_ok_and(|number| number < self.body.edges.len()) {
            self.link_styles.push((number.parse().ok(), declarations.to_owned()));
        }
    }

    /// The style of a node goes over that of its class.
    fn apply_styles(&mut self) -> Result<()> {
        let count = self.ids.texts().len();
        let attributes = &mut self.body.vertex_attributes;
        let column = attributes.list.iter().find(|attribute| attribute.name == "class");
        let codes = column.map(|column| column.codes(count).into_owned());
        let class = |vertex: u32| {
            column.zip(codes.as_ref()).map_or("", |(column, codes)| column.text(codes[vertex as usize]))
        };
        let by_class =
            |vertex| Some((vertex, self.classes.get(class(vertex)).or(self.classes.get("default"))?));
        let styles: Vec<(u32, &String)> = (0..count as u32).filter_map(by_class).collect();
        for (vertex, declarations) in
            styles.into_iter().chain(self.node_styles.iter().map(|(vertex, own)| (*vertex, own)))
        {
            css::attributes(declarations)
                .try_for_each(|(name, value)| attributes.set(name, vertex, value, 0))?;
        }
        self.link_styles.sort_by_key(|(edge, _)| edge.is_some());
        for (edge, declarations) in &self.link_styles {
            for (name, value) in css::attributes(declarations).filter(|&(name, _)| name != "fill") {
                let mut edges = edge.map_or(0..self.body.edges.len() as u32, |edge| edge..edge + 1);
                edges.try_for_each(|edge| self.body.edge_attributes.set(name, edge, value, 0))?;
            }
        }
        Ok(())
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

    pub(super) fn finish(mut self) -> Result<Texts> {
        if let Some(subgraph) = self.open.last() {
            return Err(Error::cut_short("this subgraph").at_line(subgraph.line));
        }
        self.apply_styles()?;
        self.body.groups.standing = Standing::AnyOnly;
        self.parents.into_groups_with_overlaps(self.ids.into_texts(), &self.refused, self.body)
    }
}
