//! GraphML. A node that holds a graph is a group; of yEd's graphics, labels and a few styles are kept.

mod keys;

use quick_xml::events::BytesStart;

use super::declared::Declared;
use super::xml::{self, Handler, attributes, each_attribute};
use crate::error::{Error, Result};
use crate::network::Body;
use crate::text::quoted;
use crate::texts::Texts;
use keys::{Key, Keys, Owner};

/// yEd's elements and their XML attributes that are kept, and under which names.
const STYLES: [(&str, &str, &str); 5] = [
    ("LineStyle", "color", "graphics.color"),
    ("LineStyle", "type", "graphics.type"),
    ("LineStyle", "width", "graphics.width"),
    ("Fill", "color", "graphics.fill"),
    ("Shape", "type", "graphics.shape"),
];

/// An element that is open.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Open {
    Root,
    /// A key, by its place.
    Key(usize),
    Default(usize),
    /// A graph, with the group that it is.
    Graph(Option<usize>),
    /// A node that is not yet declared, since it may turn out to be a group; and one that has.
    Node,
    Group(usize),
    Edge(u32),
    /// A value, by its key; and whatever is nested in one.
    Data(usize),
    InData,
    Label,
    Ignored,
}

#[derive(Default)]
struct Pending {
    id: String,
    line: u64,
    /// The names and values of its attributes in turn.
    values: Texts,
    has_label: bool,
}

struct Parser<'a> {
    graph: Declared<'a>,
    keys: Keys,
    open: Vec<Open>,
    /// The node or edge whose values are being read.
    owner: Option<Open>,
    node: Pending,
    key_domain: String,
    text: String,
    line: u64,
    graphs: usize,
}

pub(super) fn read(text: &str, body: &mut Body) -> Result<Texts> {
    let mut parser = Parser {
        graph: Declared::new(text, body),
        keys: Keys::default(),
        open: Vec::new(),
        owner: None,
        node: Pending::default(),
        key_domain: String::new(),
        text: String::new(),
        line: 1,
        graphs: 0,
    };
    let note = xml::walk(text, &mut parser)?;
    if parser.graphs == 0 {
        return Err(Error::new("the file holds no <graph>"));
    }
    note.into_iter().for_each(|note| parser.graph.body.notes.push(note));
    parser.graph.finish_adding_ends()
}

impl Handler for Parser<'_> {
    fn text(&mut self) -> Option<&mut String> {
        matches!(self.open.last(), Some(Open::Data(_) | Open::Default(_) | Open::Label))
            .then_some(&mut self.text)
    }

    fn start(&mut self, element: &BytesStart, line: u64) -> Result<()> {
        self.line = line;
        let name = element.local_name();
        let opened = match (self.open.last().copied(), name.as_ref()) {
            (None, "graphml") => Open::Root,
            (None | Some(Open::Root), "graph") => {
                self.graphs += 1;
                if self.graphs > 1 {
                    return Err(Error::second_graph());
                }
                self.graph.body.hints.is_directed = attributes(element, ["edgedefault"])?[0] == "directed";
                Open::Graph(None)
            }
            (None, other) => {
                let cause = format!("this XML is not GraphML or GEXF: it begins with {}", quoted(other));
                return Err(Error::new(cause).help("export the graph as GraphML, GML or an edge table"));
            }
            (Some(Open::Root | Open::Graph(_)), "key") => {
                let [id, domain, name, kind] = attributes(element, ["id", "for", "attr.name", "attr.type"])?;
                let key = Key {
                    name: if name.is_empty() { id.clone() } else { name },
                    is_boolean: kind == "boolean",
                };
                self.key_domain = domain;
                Open::Key(self.keys.declare(&id, &self.key_domain, &key))
            }
            (Some(Open::Key(key)), "default") => Open::Default(key),
            (Some(Open::Graph(_)), "node") => self.start_node(element)?,
            (Some(Open::Graph(_)), "edge") => self.start_edge(element)?,
            (Some(Open::Graph(_)), "hyperedge") => {
                return Err(Error::new("the graph has a hyperedge").help("p2be needs edges with two ends"));
            }
            (Some(Open::Node), "graph") => Open::Graph(Some(self.make_group()?)),
            (Some(Open::Group(group)), "graph") => Open::Graph(Some(group)),
            (Some(Open::Edge(_)), "graph") => Open::Graph(self.enclosing_group()),
            (Some(owner @ (Open::Node | Open::Edge(_))), "data") => {
                let mut key = None;
                each_attribute(element, |name, id| {
                    key = key.or_else(|| (name == "key").then(|| self.keys.index(id)));
                    Ok(())
                })?;
                self.owner = Some(owner);
                key.map_or(Open::Ignored, Open::Data)
            }
            (Some(Open::Data(_) | Open::InData), "NodeLabel" | "EdgeLabel") => Open::Label,
            (Some(Open::Data(_) | Open::InData), name) => {
                for (_, attribute, kept_as) in STYLES.into_iter().filter(|style| style.0 == name) {
                    self.set(kept_as, &attributes(element, [attribute])?[0])?;
                }
                Open::InData
            }
            _ => Open::Ignored,
        };
        if opened != Open::Ignored {
            self.text.clear();
        }
        self.open.push(opened);
        Ok(())
    }

    fn end(&mut self, line: u64) -> Result<()> {
        self.line = line;
        let mut text = std::mem::take(&mut self.text);
        match self.open.pop() {
            Some(Open::Default(key)) => {
                self.keys.set_default(key, &self.key_domain, &text, self.line, self.graph.body)?
            }
            Some(Open::Data(key)) if !text.trim().is_empty() => {
                if let Some(Open::Edge(edge)) = self.owner {
                    let key = self.keys.get(key, Owner::Edge);
                    self.graph.body.edge_attributes.set(&key.name, edge, key.spell(&text), self.line)?;
                } else {
                    let key = self.keys.get(key, Owner::Node);
                    self.node.add(&key.name, key.spell(&text));
                }
            }
            Some(Open::Label)
                if !text.trim().is_empty() && (self.owner != Some(Open::Node) || !self.node.has_label) =>
            {
                self.set("label", &text)?
            }
            Some(Open::Node) => self.declare_node()?,
            Some(Open::Ignored) => {
                self.text = text;
                return Ok(());
            }
            _ => {}
        }
        text.clear();
        self.text = text;
        Ok(())
    }
}

impl Parser<'_> {
    fn set(&mut self, name: &str, value: &str) -> Result<()> {
        if let Some(Open::Edge(edge)) = self.owner {
            return self.graph.body.edge_attributes.set(name, edge, value, self.line);
        }
        self.node.add(name, value);
        Ok(())
    }

    fn start_node(&mut self, element: &BytesStart) -> Result<Open> {
        self.node.id.clear();
        self.node.values.clear();
        (self.node.line, self.node.has_label) = (self.line, false);
        each_attribute(element, |name, value| {
            match name {
                "id" => self.node.id.push_str(value),
                _ if is_custom(name) => self.node.add(name, value),
                _ => {}
            }
            Ok(())
        })?;
        if self.node.id.is_empty() { Err(Error::new("this node has no id")) } else { Ok(Open::Node) }
    }

    fn start_edge(&mut self, element: &BytesStart) -> Result<Open> {
        let edge = self.graph.next_edge();
        let mut source = std::mem::take(&mut self.node.id);
        let mut target = std::mem::take(&mut self.text);
        source.clear();
        target.clear();
        each_attribute(element, |name, value| {
            match name {
                "source" => source.push_str(value),
                "target" => target.push_str(value),
                "directed" => {
                    self.graph.body.hints.heads.insert(edge, [false, matches!(value, "true" | "1")]);
                }
                _ if is_custom(name) => self.graph.body.edge_attributes.set(name, edge, value, self.line)?,
                _ => {}
            }
            Ok(())
        })?;
        if source.is_empty() || target.is_empty() {
            return Err(Error::new("this edge lacks its source or its target"));
        }
        self.graph.edge([&source, &target], self.line)?;
        (self.node.id, self.text) = (source, target);
        Ok(Open::Edge(edge))
    }

    fn enclosing_group(&self) -> Option<usize> {
        self.open
            .iter()
            .rev()
            .find_map(|open| if let Open::Graph(group) = open { Some(*group) } else { None })?
    }

    fn make_group(&mut self) -> Result<usize> {
        let label = self
            .node
            .pairs()
            .find(|(name, _)| name.eq_ignore_ascii_case("label"))
            .map_or("", |(_, label)| label);
        let group = self.graph.group(&self.node.id, label, self.enclosing_group(), self.node.line)?;
        let pairs = self.node.pairs().map(|(name, value)| (name.to_owned(), value.to_owned()));
        self.graph.body.groups.list[group].attributes.extend(pairs);
        self.open.pop();
        self.open.push(Open::Group(group));
        Ok(group)
    }

    fn declare_node(&mut self) -> Result<()> {
        let vertex = self.graph.vertex(&self.node.id, self.node.line)?;
        self.enclosing_group().into_iter().for_each(|group| self.graph.body.groups.place(vertex, group));
        self.node.pairs().try_for_each(|(name, value)| {
            self.graph.body.vertex_attributes.set(name, vertex, value, self.node.line)
        })
    }
}

/// Whether an XML attribute of a node or an edge is the user's own.
fn is_custom(name: &str) -> bool {
    !matches!(name, "id" | "directed" | "sourceport" | "targetport" | "xmlns") && !name.contains(['.', ':'])
}

impl Pending {
    fn add(&mut self, name: &str, value: &str) {
        self.has_label |= name == "label";
        self.values.push(name);
        self.values.push(value);
    }

    fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.values.iter().step_by(2).zip(self.values.iter().skip(1).step_by(2))
    }
}
