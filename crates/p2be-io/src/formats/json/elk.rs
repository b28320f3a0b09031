//! The JSON of the Eclipse Layout Kernel: nodes with `children`, `ports` and `edges`, inside a node that is the graph.
//!
//! A node with children is a group. An edge to a port ends at the port's node.

use std::borrow::Cow;

use super::lexer::Lexer;
use crate::error::{Error, Result};
use crate::formats::hierarchy::Parents;
use crate::interner::Interner;
use crate::limits;
use crate::network::Body;
use crate::network::groups::Standing;
use crate::text::quoted;
use crate::texts::Texts;

/// Whether a JSON object has `children`, and nothing that node-link JSON keeps its nodes in.
pub(in crate::formats) fn is_its_graph(text: &str) -> bool {
    let mut lexer = Lexer::new(text);
    let mut has_children = false;
    if !text.contains("\"children\"") || lexer.enter(b'{').is_err() {
        return false;
    }
    while let Ok(Some(key)) = lexer.key() {
        if matches!(&*key, "nodes" | "vertices" | "elements" | "links") {
            return false;
        }
        has_children |= key == "children" && lexer.peek() == Some(b'[');
        if lexer.value().is_err() {
            break;
        }
    }
    has_children
}

pub(in crate::formats) fn read(text: &str, body: &mut Body) -> Result<Texts> {
    let mut parser = Parser {
        lexer: Lexer::new(text),
        nodes: Vec::new(),
        ports: Vec::new(),
        edges: Vec::new(),
        direction: "RIGHT".into(),
    };
    parser.graph()?;
    if parser.lexer.peek().is_some() {
        return Err(parser.lexer.scanner.expected("the end of the file"));
    }
    parser.finish(body)
}

/// A node, a port or an edge.
#[derive(Default)]
struct Element<'a> {
    id: Cow<'a, str>,
    label: String,
    line: u64,
    /// The place of the node that holds it.
    owner: usize,
    /// Of an edge: its sources and its targets.
    ends: [Vec<Cow<'a, str>>; 2],
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    /// The graph itself comes first.
    nodes: Vec<Element<'a>>,
    ports: Vec<Element<'a>>,
    edges: Vec<Element<'a>>,
    direction: Cow<'a, str>,
}

impl<'a> Parser<'a> {
    fn graph(&mut self) -> Result<()> {
        self.open_node(0)?;
        let mut node = 0;
        loop {
            // The node among whose children the next item is.
            let parent = match self.lexer.key()? {
                None if node == 0 => return Ok(()),
                None => self.nodes[node].owner,
                Some(key) if key == "children" && self.lexer.peek() == Some(b'[') => {
                    self.lexer.enter(b'[')?;
                    node
                }
                Some(key) => {
                    self.node_field(node, &key)?;
                    continue;
                }
            };
            node = if self.lexer.has_item()? { self.open_node(parent)? } else { parent };
        }
    }

    fn open_node(&mut self, owner: usize) -> Result<usize> {
        self.lexer.enter(b'{')?;
        self.nodes.push(Element { owner, line: self.lexer.scanner.line, ..Element::default() });
        Ok(self.nodes.len() - 1)
    }

    fn node_field(&mut self, node: usize, key: &str) -> Result<()> {
        if node == 0 && matches!(key, "layoutOptions" | "properties") && self.lexer.peek() == Some(b'{') {
            self.lexer.enter(b'{')?;
            while let Some(option) = self.lexer.key()? {
                let value = self.lexer.value()?.text;
                if option.rsplit('.').next() == Some("direction") {
                    self.direction = value;
                }
            }
            return Ok(());
        }
        if matches!(key, "ports" | "edges") && self.lexer.peek() == Some(b'[') {
            self.lexer.enter(b'[')?;
            while self.lexer.has_item()? {
                let element = flat_element(&mut self.lexer, node)?;
                if key == "ports" { &mut self.ports } else { &mut self.edges }.push(element);
            }
            return Ok(());
        }
        field(&mut self.lexer, key, &mut self.nodes[node])
    }

    fn finish(self, body: &mut Body) -> Result<Texts> {
        let mut ids = Interner::default();
        let mut parents = Parents::default();
        for (vertex, Element { id, label, line, owner, .. }) in (0..).zip(&self.nodes[1..]) {
            if id.is_empty() {
                return Err(Error::new("this node has no id").at_line(*line).help(
                    "JSON with \"children\" is read as ELK's; else p2be reads node-link JSON, with \"nodes\" and \"links\"",
                ));
            }
            if limits::intern_vertex(&mut ids, id).map_err(|error| error.at_line(*line))? != vertex {
                return Err(Error::new(format!("two nodes have the id {}", quoted(id))).at_line(*line));
            }
            body.vertex_attributes.set("label", vertex, label, *line)?;
            if *owner > 0 {
                parents.set(vertex, *owner as u32 - 1, self.nodes[*owner].line);
            }
        }
        self.add_edges(&mut ids, body)?;
        let names = parents.into_groups(ids.into_texts(), body)?;
        body.groups.prefer_aliases();
        body.hints.is_directed = true;
        body.hints.set_direction(&self.direction);
        body.groups.standing = Standing::AnyOnly;
        Ok(names)
    }

    fn add_edges(&self, ids: &mut Interner, body: &mut Body) -> Result<()> {
        let mut port_ids = Interner::default();
        // The node of each port, unless several have one of that id.
        let mut owners = Vec::new();
        for port in &self.ports {
            // A port of the graph itself has no node, and becomes a vertex.
            let owner = port.owner.checked_sub(1).map(|node| Ok(node as u32));
            let owner = owner.unwrap_or_else(|| limits::intern_vertex(ids, &port.id))?;
            match owners.get_mut(port_ids.intern(&port.id) as usize) {
                Some(earlier) => *earlier = Option::filter(*earlier, |&earlier| earlier == owner),
                None => owners.push(Some(owner)),
            }
        }
        // All at once, so that their cache misses overlap.
        let mut nodes =
            ids.find_all(self.edges.iter().flat_map(|edge| &edge.ends).flatten().map(|id| &**id)).into_iter();
        for Element { ends, label, line, .. } in &self.edges {
            let mut vertex = |id: &Cow<str>| {
                let found = nodes.next().flatten().or_else(|| owners[port_ids.find(id)? as usize]);
                let unknown =
                    || format!("an edge ends at {}, but no node has that id, nor just one port", quoted(id));
                found.ok_or_else(|| Error::new(unknown()).at_line(*line))
            };
            let [sources, targets] =
                ends.each_ref().map(|ids| ids.iter().map(&mut vertex).collect::<Result<Vec<_>>>());
            let edges = body.add_all_edges(&sources?, &targets?).map_err(|error| error.at_line(*line))?;
            if edges.is_empty() {
                return Err(Error::new("this edge lacks its sources or its targets").at_line(*line));
            }
            for edge in edges {
                body.edge_attributes.set("label", edge, label, *line)?;
            }
        }
        if let Some(edge) = self.edges.iter().find(|edge| edge.ends.iter().any(|ends| ends.len() > 1)) {
            let line = edge.line;
            body.notes.push(format!("hyperedges join each source to each target, first on line {line}"));
        }
        Ok(())
    }
}

/// A port or an edge.
fn flat_element<'a>(lexer: &mut Lexer<'a>, owner: usize) -> Result<Element<'a>> {
    lexer.enter(b'{')?;
    let mut element = Element { owner, line: lexer.scanner.line, ..Element::default() };
    while let Some(key) = lexer.key()? {
        field(lexer, &key, &mut element)?;
    }
    Ok(element)
}

fn field<'a>(lexer: &mut Lexer<'a>, key: &str, element: &mut Element<'a>) -> Result<()> {
    let end = usize::from(key.starts_with("target"));
    match (key, lexer.peek() == Some(b'[')) {
        ("id", false) => element.id = lexer.value()?.text,
        ("source" | "target", false) => element.ends[end] = vec![lexer.value()?.text],
        ("sources" | "targets", true) => {
            lexer.enter(b'[')?;
            // Nearly all have one.
            element.ends[end] = Vec::with_capacity(1);
            while lexer.has_item()? {
                element.ends[end].push(lexer.value()?.text);
            }
        }
        ("labels", true) => element.label = labels(lexer)?,
        _ => drop(lexer.value()?),
    }
    Ok(())
}

/// The texts of a list of labels, one a line.
fn labels(lexer: &mut Lexer) -> Result<String> {
    let mut texts = Vec::new();
    lexer.enter(b'[')?;
    while lexer.has_item()? {
        lexer.enter(b'{')?;
        while let Some(key) = lexer.key()? {
            let value = lexer.value()?;
            if key == "text" && !value.text.is_empty() {
                texts.push(value.text);
            }
        }
    }
    Ok(texts.join("\n"))
}
