//! Node-link JSON: an object with `nodes`, and with `links` or `edges`.
//!
//! The object may be wrapped in `graph` or `elements`, and the keys of an item in `data` or `attributes`. An
//! edge may also be a list of its two ends and its page. Cytoscape.js may have its nodes and edges in one list,
//! and a node there may have a `parent`.

pub(super) mod elk;
mod lexer;
mod numbers;

use std::borrow::Cow;

use super::declared::{Declared, Ends, require_all};
use super::hierarchy::Hierarchy;
use crate::advice::{Advice, Setting};
use crate::error::{Error, Result};
use crate::interner::Interner;
use crate::message::message;
use crate::network::Body;
use crate::texts::Texts;
use lexer::{Lexer, Value};
use numbers::Spellings;

const SOURCES: [&str; 2] = ["source", "from"];
const TARGETS: [&str; 2] = ["target", "to"];

/// Whether it begins with `{"` or `[{` or the like.
pub(super) fn begins(text: &str) -> bool {
    let mut lexer = Lexer::new(text);
    let Some(bracket @ (b'{' | b'[')) = lexer.peek() else { return false };
    lexer.scanner.take(1);
    let seconds: &[u8] = if bracket == b'{' { b"\"}'" } else { b"{[]" };
    lexer.peek().is_none_or(|second| seconds.contains(&second))
}

/// The text of each value at the top. Where that is malformed, the last has all the rest.
pub(super) fn documents(text: &str) -> Vec<&str> {
    let mut lexer = Lexer::new(text);
    let mut starts = Vec::new();
    while lexer.peek().is_some() {
        starts.push(text.len() - lexer.scanner.rest().len());
        if lexer.value().is_err() {
            break;
        }
    }
    super::lines::pieces(text, starts)
}

pub(super) fn read(text: &str, body: &mut Body) -> Result<Texts> {
    let mut parser = Parser {
        lexer: Lexer::new(text),
        graph: Declared::new(text, body),
        fields: Vec::new(),
        nodes: Vec::new(),
        ids: None,
        numeric_ids: false,
        numeric_ends: true,
        has_edges: false,
        spellings: Spellings::default(),
        hierarchy: Hierarchy::default(),
        is_wrapped: false,
    };
    if parser.lexer.peek() == Some(b'[') { parser.edges() } else { parser.top() }?;
    if parser.lexer.peek().is_some() {
        return Err(parser.lexer.scanner.expected("the end of the file").help(message![
            Advice::Batch,
            " reads one graph a line, and ",
            Setting::Graph.to("1"),
            " takes the first"
        ]));
    }
    if !parser.has_edges {
        return Err(Error::new("this JSON has no \"links\" or \"edges\"")
            .help("p2be reads node-link JSON, as networkx's node_link_data makes it"));
    }
    let hierarchy = std::mem::take(&mut parser.hierarchy);
    let names = parser.finish()?;
    hierarchy.into_groups_if_nested(names, body)
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    graph: Declared<'a>,
    /// The keys of the current item.
    fields: Vec<(Cow<'a, str>, Value<'a>, u64)>,
    /// The vertex at each position of `nodes`.
    nodes: Vec<u32>,
    /// Whether the nodes have ids, once there is a node. If not, they are named by their positions.
    ids: Option<bool>,
    /// Whether some id is a JSON number, and whether all ends are.
    numeric_ids: bool,
    numeric_ends: bool,
    has_edges: bool,
    spellings: Spellings,
    hierarchy: Hierarchy,
    /// Whether the current item has its keys in `data` or the like.
    is_wrapped: bool,
}

impl<'a> Parser<'a> {
    fn top(&mut self) -> Result<()> {
        self.lexer.enter(b'{')?;
        // Each name of a wrapper is looked into once, since that costs a pass over the text.
        let mut is_wrapped = false;
        let mut wrappers = vec!["graph", "elements"];
        loop {
            let Some(key) = self.lexer.key()? else {
                if std::mem::take(&mut is_wrapped) { continue } else { return Ok(()) }
            };
            match (&*key, self.lexer.peek()) {
                (key, Some(b'{'))
                    if wrappers.extract_if(.., |name| *name == key).count() > 0
                        && !is_wrapped
                        && self.wraps_graph() =>
                {
                    self.lexer.enter(b'{')?;
                    is_wrapped = true;
                }
                ("nodes" | "vertices", Some(bracket @ (b'[' | b'{'))) => self.nodes(bracket)?,
                ("links" | "edges" | "elements", Some(b'[')) if key != "elements" || self.wraps_graph() => {
                    self.edges()?
                }
                ("directed", _) => self.graph.body.hints.is_directed = self.lexer.value()?.text == "true",
                _ => drop(self.lexer.value()?),
            }
        }
    }

    /// networkx keeps attributes of the graph under `graph`, and those may have any names.
    fn wraps_graph(&self) -> bool {
        let mut ahead = Lexer::new(self.lexer.scanner.rest());
        let is_last = ahead.value().is_ok()
            && !["\"links\"", "\"edges\""].iter().any(|key| ahead.scanner.rest().contains(key));
        is_last && !self.has_edges
    }

    /// Adds the keys of an object to `fields`.
    fn read_fields(&mut self) -> Result<()> {
        self.lexer.enter(b'{')?;
        self.is_wrapped = false;
        let mut is_wrapped = false;
        loop {
            let Some(key) = self.lexer.key()? else {
                if std::mem::take(&mut is_wrapped) { continue } else { return Ok(()) }
            };
            let is_object = self.lexer.peek() == Some(b'{');
            if is_object && !is_wrapped && matches!(&*key, "data" | "attributes" | "metadata") {
                self.lexer.enter(b'{')?;
                is_wrapped = true;
                self.is_wrapped = true;
            } else {
                let is_end = is_object && (key == SOURCES[0] || key == TARGETS[0]);
                let value = if is_end { self.embedded_node()? } else { self.lexer.value()? };
                self.fields.push((key, value, self.lexer.scanner.line));
            }
        }
    }

    /// After a simulation, D3 has put the nodes themselves in place of the ends.
    fn embedded_node(&mut self) -> Result<Value<'a>> {
        self.lexer.enter(b'{')?;
        let mut found = [None, None, None];
        while let Some(key) = self.lexer.key()? {
            let value = self.lexer.value()?;
            if let Some(rank) = ["id", "index", "name"].iter().position(|name| *name == key) {
                found[rank] = Some(value);
            }
        }
        found
            .into_iter()
            .flatten()
            .next()
            .ok_or_else(|| self.lexer.scanner.error("the end of this edge has no id"))
    }

    fn take(&mut self, keys: &[&str]) -> Option<Value<'a>> {
        let place = keys.iter().find_map(|key| self.fields.iter().position(|field| field.0 == *key))?;
        Some(self.fields.remove(place).1).filter(|value| !value.text.is_empty())
    }

    fn nodes(&mut self, bracket: u8) -> Result<()> {
        self.lexer.enter(bracket)?;
        loop {
            self.fields.clear();
            let mut id = match bracket {
                b'{' => match self.lexer.key()? {
                    Some(text) => Some(Value { text, is_number: false }),
                    None => return Ok(()),
                },
                _ if self.lexer.has_item()? => None,
                _ => return Ok(()),
            };
            let is_object = self.lexer.peek() == Some(b'{');
            let line = self.lexer.scanner.line;
            if is_object {
                self.read_fields()?;
                id = id.or(self.take(&["id", "key"]));
            } else {
                id = id.or(Some(self.lexer.value()?));
            }
            self.node(id, line)?;
        }
    }

    /// Adds the node whose other keys are in `fields`.
    fn node(&mut self, mut id: Option<Value<'a>>, line: u64) -> Result<()> {
        if *self.ids.get_or_insert(id.is_some()) != id.is_some() {
            return Err(Error::new("some nodes have an id and some do not")
                .at_line(line)
                .help("give each node an id"));
        }
        if let Some(id) = &mut id {
            self.numeric_ids |= id.is_number;
            self.spellings.make_plain(id, true);
        }
        let name = id.map_or_else(|| self.nodes.len().to_string().into(), |id| id.text);
        let vertex = self.graph.vertex(&name, line)?;
        self.nodes.push(vertex);
        for (key, value, line) in &self.fields {
            self.graph.body.vertex_attributes.set(key, vertex, &value.text, *line)?;
            if self.is_wrapped && key == "parent" {
                self.hierarchy.add(vertex, &value.text, *line);
            }
        }
        Ok(())
    }

    fn edges(&mut self) -> Result<()> {
        self.has_edges = true;
        self.lexer.enter(b'[')?;
        while self.lexer.has_item()? {
            self.fields.clear();
            let is_list = self.lexer.peek() == Some(b'[');
            let line = self.lexer.scanner.line;
            if is_list { self.read_listed_fields() } else { self.read_fields() }?;
            match (self.take(&SOURCES), self.take(&TARGETS)) {
                (Some(source), Some(target)) => self.edge([source, target], line)?,
                (None, None) if !is_list && self.is_wrapped => {
                    let id = self.take(&["id"]);
                    self.node(id, line)?;
                }
                _ => {
                    return Err(Error::new("this edge lacks its \"source\" or its \"target\"")
                        .at_line(line)
                        .help("p2be reads node-link JSON; from Graphviz, take the DOT file"));
                }
            }
        }
        Ok(())
    }

    /// Adds the edge whose other keys are in `fields`.
    fn edge(&mut self, mut ends: [Value<'a>; 2], line: u64) -> Result<()> {
        for end in &mut ends {
            self.numeric_ends &= end.is_number;
            self.spellings.make_plain(end, self.ids.is_none());
        }
        let edge = self.graph.next_edge();
        self.graph.edge([&ends[0].text, &ends[1].text], line)?;
        let attributes = &mut self.graph.body.edge_attributes;
        self.fields.iter().try_for_each(|(key, value, line)| attributes.set(key, edge, &value.text, *line))
    }

    /// Reads `[source, target]`, which may go on with a page or with an object of attributes.
    fn read_listed_fields(&mut self) -> Result<()> {
        self.lexer.enter(b'[')?;
        let mut keys = [SOURCES[0], TARGETS[0], "page"].into_iter();
        while self.lexer.has_item()? {
            match keys
                .next()
                .ok_or_else(|| self.lexer.scanner.error("an edge has more than two ends and a page"))?
            {
                "page" if self.lexer.peek() == Some(b'{') => self.read_fields()?,
                key => self.fields.push((key.into(), self.lexer.value()?, self.lexer.scanner.line)),
            }
        }
        Ok(())
    }

    /// The values of `name` or `label`, if they tell all nodes apart.
    fn distinct_names(&self) -> Option<Interner> {
        let attributes = &self.graph.body.vertex_attributes;
        let name = ["name", "label"]
            .into_iter()
            .find(|name| attributes.list.iter().any(|other| other.name == *name))?;
        attributes.distinct_values(name, self.nodes.len())
    }

    fn by_position(&self, ends: &Ends) -> Vec<Option<u32>> {
        ends.names.iter().map(|name| self.nodes.get(name.parse::<usize>().ok()?).copied()).collect()
    }

    /// Ends are ids. Numbers are positions if there are no ids, or if the ids are text and do not match.
    fn finish(mut self) -> Result<Texts> {
        let (ends, mut vertices) = self.graph.take_ends()?;
        let names = self.distinct_names().filter(|_| self.ids == Some(false));
        match &names {
            Some(names) if !self.numeric_ends => vertices = names.find_all(ends.names.iter()),
            None if self.ids == Some(true)
                && self.numeric_ends
                && !self.numeric_ids
                && vertices.contains(&None) =>
            {
                vertices = self.by_position(&ends);
            }
            _ => {}
        }
        if self.ids.is_some() {
            require_all(&ends, &vertices)?;
        }
        let ids = self.graph.finish(ends, vertices)?;
        Ok(names.map_or_else(|| self.spellings.restore(ids), Interner::into_texts))
    }
}
