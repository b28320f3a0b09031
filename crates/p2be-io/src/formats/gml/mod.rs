//! GML, after Himsolt's description, with OGDF's `rootcluster` and yEd's `isGroup` and `gid`.
//!
//! The keys of a list inside a node or an edge become attributes such as `graphics.fill`.

mod lexer;

use std::borrow::Cow;
use std::collections::HashMap;

use super::declared::{Declared, require_all};
use super::hierarchy::{inside_itself, outermost_first};
use crate::error::{Error, Result};
use crate::network::Body;
use crate::network::attribute::Attributes;
use crate::network::groups::Standing;
use crate::text::quoted;
use crate::texts::Texts;
use lexer::{Item, Lexer};

/// Whether `text` begins like GML: a few keys with values, and then `graph [`.
pub(super) fn begins(text: &str) -> bool {
    let mut lexer = Lexer::new(text, true);
    for _ in 0..20 {
        match lexer.next() {
            Ok(Item::Open(key)) => return key.eq_ignore_ascii_case("graph"),
            Ok(Item::Value(..)) => {}
            _ => break,
        }
    }
    text.strip_prefix("Creator ").is_some_and(|rest| rest.is_empty() || rest.starts_with('"'))
}

pub(super) fn read(text: &str, body: &mut Body) -> Result<Texts> {
    let untouched = body.clone();
    parse(text, body, false).or_else(|error| {
        *body = untouched;
        if text.contains("\\\"") { parse(text, body, true).map_err(|_| error) } else { Err(error) }
    })
}

/// The text of each graph. Where that is malformed, the last has all the rest.
pub(super) fn graphs(text: &str) -> Vec<&str> {
    let mut lexer = Lexer::new(text, text.contains("\\\""));
    let mut starts = Vec::new();
    loop {
        let start = text.len() - lexer.scanner.rest().len();
        match lexer.next() {
            Ok(Item::Value(..)) => {}
            Ok(Item::Open(key)) => {
                starts.extend(key.eq_ignore_ascii_case("graph").then_some(start));
                if lexer.skip_list().is_err() {
                    break;
                }
            }
            _ => break,
        }
    }
    super::lines::pieces(text, starts)
}

fn parse(text: &str, body: &mut Body, escapes: bool) -> Result<Texts> {
    let mut parser = Parser {
        lexer: Lexer::new(text, escapes),
        graph: Declared::new(text, body),
        fields: Vec::new(),
        group_nodes: Vec::new(),
        nameless: Vec::new(),
        members: Vec::new(),
    };
    let mut graphs = 0;
    loop {
        match parser.lexer.next()? {
            Item::Open(key) if key.eq_ignore_ascii_case("graph") => {
                graphs += 1;
                if graphs > 1 {
                    return Err(Error::second_graph().at_line(parser.lexer.scanner.line));
                }
                parser.graph()?;
            }
            Item::Open("rootcluster") => parser.clusters()?,
            Item::Open(_) => parser.lexer.skip_list()?,
            Item::Value(..) => {}
            Item::Close if graphs == 0 => return Err(parser.lexer.scanner.expected("graph [")),
            Item::Close => return parser.finish(),
        }
    }
}

/// A key of a node or an edge, with its value and its line.
type Field<'a> = (Cow<'a, str>, Cow<'a, str>, u64);

/// A node of yEd that is a group.
struct GroupNode<'a> {
    id: Cow<'a, str>,
    label: Cow<'a, str>,
    parent: Option<Cow<'a, str>>,
    fields: Vec<Field<'a>>,
    line: u64,
}

/// Where a vertex belongs: in one of OGDF's clusters, or in the group node with this id.
enum Home<'a> {
    Cluster(usize),
    Node(Cow<'a, str>),
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    graph: Declared<'a>,
    fields: Vec<Field<'a>>,
    group_nodes: Vec<GroupNode<'a>>,
    /// The nodes without an id, with their lines.
    nameless: Vec<(Vec<Field<'a>>, u64)>,
    members: Vec<(Cow<'a, str>, Home<'a>, u64)>,
}

impl<'a> Parser<'a> {
    fn graph(&mut self) -> Result<()> {
        loop {
            match self.lexer.next()? {
                Item::Open(key) if key.eq_ignore_ascii_case("node") => self.node()?,
                Item::Open(key) if key.eq_ignore_ascii_case("edge") => self.edge()?,
                Item::Open("rootcluster") => self.clusters()?,
                Item::Open(_) => self.lexer.skip_list()?,
                Item::Value("directed", flag) => self.graph.body.hints.is_directed = flag == "1",
                Item::Value(..) => {}
                Item::Close => return Ok(()),
            }
        }
    }

    /// Reads the open list into `fields`, and returns the line on which it began.
    fn read_fields(&mut self) -> Result<u64> {
        let line = self.lexer.scanner.line;
        let mut inside = None;
        self.fields.clear();
        loop {
            match (self.lexer.next()?, inside) {
                (Item::Value(key, value), None) => {
                    self.fields.push((key.into(), value, self.lexer.scanner.line))
                }
                (Item::Value(key, value), Some(list)) => {
                    self.fields.push((format!("{list}.{key}").into(), value, self.lexer.scanner.line))
                }
                (Item::Open(list), None) => inside = Some(list),
                (Item::Open(_), Some(_)) => self.lexer.skip_list()?,
                (Item::Close, Some(_)) => inside = None,
                (Item::Close, None) => return Ok(line),
            }
        }
    }

    fn find(&self, key: &str) -> Option<Cow<'a, str>> {
        self.fields.iter().find(|field| field.0 == key).map(|field| field.1.clone())
    }

    /// Removes a key that must have one value.
    fn take(&mut self, key: &str, owner: &str, line: u64) -> Result<Cow<'a, str>> {
        let mut values =
            self.fields.extract_if(.., |field| field.0.eq_ignore_ascii_case(key)).map(|field| field.1);
        let value =
            values.next().ok_or_else(|| Error::new(format!("this {owner} has no {key}")).at_line(line))?;
        if values.all(|other| other == value) {
            Ok(value)
        } else {
            Err(Error::new(format!("this {owner} has more than one {key}")).at_line(line))
        }
    }

    fn node(&mut self) -> Result<()> {
        let line = self.read_fields()?;
        if !self.fields.iter().any(|field| field.0.eq_ignore_ascii_case("id")) {
            self.nameless.push((std::mem::take(&mut self.fields), line));
            return Ok(());
        }
        let id = self.take("id", "node", line)?;
        let label = self.find("label");
        let parent = self.find("gid");
        let shown =
            label.clone().filter(|label| !label.is_empty()).or_else(|| self.find("LabelGraphics.text"));
        if self.find("isGroup").is_some_and(|flag| flag == "1") {
            let fields = std::mem::take(&mut self.fields);
            self.group_nodes.push(GroupNode { id, label: shown.unwrap_or_default(), parent, fields, line });
            return Ok(());
        }
        let vertex = self.graph.vertex(&id, line)?;
        let is_blank = shown.as_deref() == Some("");
        self.fields.extend(
            shown.filter(|shown| Some(shown) != label.as_ref()).map(|shown| ("label".into(), shown, line)),
        );
        if is_blank {
            self.graph.body.hints.blank.push(vertex);
        }
        self.members.extend(parent.map(|parent| (id, Home::Node(parent), line)));
        store(&self.fields, &mut self.graph.body.vertex_attributes, vertex)
    }

    fn edge(&mut self) -> Result<()> {
        let line = self.read_fields()?;
        let source = self.take("source", "edge", line)?;
        let target = self.take("target", "edge", line)?;
        let edge = self.graph.next_edge();
        self.graph.edge([&source, &target], line)?;
        store(&self.fields, &mut self.graph.body.edge_attributes, edge)
    }

    /// Reads an open `rootcluster`, which is no cluster itself.
    fn clusters(&mut self) -> Result<()> {
        let mut open: Vec<usize> = Vec::new();
        loop {
            let item = self.lexer.next()?;
            let line = self.lexer.scanner.line;
            let groups = &mut self.graph.body.groups;
            match (item, open.last().copied()) {
                (Item::Open("cluster"), parent) => {
                    open.push(groups.add(&(groups.list.len() + 1).to_string(), parent, line)?)
                }
                (Item::Open(_), _) => self.lexer.skip_list()?,
                (Item::Value("id", id), Some(group)) => groups.list[group].name = id.into_owned(),
                (Item::Value("label", label), Some(group)) => {
                    groups.list[group].alias = label.trim().to_owned()
                }
                (Item::Value("vertex" | "node", id), Some(group)) => {
                    self.members.push((id, Home::Cluster(group), line))
                }
                (Item::Value(..), _) => {}
                (Item::Close, Some(_)) => drop(open.pop()),
                (Item::Close, None) => return Ok(()),
            }
        }
    }

    /// Declares the group nodes, outermost first. They may stand in the file in any order.
    fn declare_groups(&mut self) -> Result<()> {
        let nodes = std::mem::take(&mut self.group_nodes);
        let mut place_of = HashMap::new();
        for (place, node) in (0_u32..).zip(&nodes) {
            place_of.entry(&*node.id).or_insert(place);
        }
        let mut parents = Vec::new();
        for node in &nodes {
            let gid = node.parent.as_deref();
            let parent = gid.and_then(|gid| place_of.get(gid).copied());
            match gid.filter(|_| parent.is_none()) {
                Some(gid) if means_outermost(gid) => self.graph.body.groups.standing = Standing::AnyOnly,
                Some(gid) => return Err(unknown_gid(&node.id, gid, node.line)),
                None => {}
            }
            parents.push(parent);
        }
        let on_cycle = |place: u32| inside_itself(&nodes[place as usize].id, nodes[place as usize].line);
        let mut group_of = vec![None; nodes.len()];
        for place in outermost_first(&parents, |_| true).map_err(on_cycle)? {
            let GroupNode { id, label, fields, line, .. } = &nodes[place as usize];
            let parent = parents[place as usize].and_then(|parent| group_of[parent as usize]);
            let group = self.graph.group(id, label, parent, *line)?;
            let pairs = fields.iter().map(|(key, value, _)| (key.to_string(), value.to_string()));
            self.graph.body.groups.list[group].attributes.extend(pairs);
            group_of[place as usize] = Some(group);
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Texts> {
        self.declare_groups()?;
        for (id, home, line) in &self.members {
            // Old versions of OGDF write a v before the id.
            let vertex = self.graph.ids.find(id).or_else(|| self.graph.ids.find(id.strip_prefix('v')?));
            let unknown = || {
                Error::new(format!("a cluster holds {}, but no node has that id", quoted(id))).at_line(*line)
            };
            let vertex = vertex.ok_or_else(unknown)?;
            match home {
                Home::Cluster(group) => self.graph.body.groups.place(vertex, *group),
                Home::Node(gid) => match self.graph.group_of(gid) {
                    Some(group) => self.graph.body.groups.place(vertex, group),
                    None if means_outermost(gid) || self.graph.body.groups.list.is_empty() => {}
                    None => {
                        self.graph.body.groups.fault.get_or_insert_with(|| unknown_gid(id, gid, *line));
                    }
                },
            }
        }
        let (ends, vertices) = self.graph.take_ends()?;
        require_all(&ends, &vertices)?;
        self.declare_nameless()?;
        self.graph.finish(ends, vertices)
    }

    /// No edge can reach a node without an id. It is named by its label, or else by its line, as that is free.
    fn declare_nameless(&mut self) -> Result<()> {
        for (index, (fields, line)) in std::mem::take(&mut self.nameless).into_iter().enumerate() {
            let label = fields.iter().find(|field| field.0 == "label" && !field.1.is_empty());
            let mut name = label.map_or_else(|| format!("line {line}"), |field| field.1.to_string());
            while self.graph.ids.find(&name).is_some() {
                name = format!("{name} ({})", index + 1);
            }
            let vertex = self.graph.vertex(&name, line)?;
            store(&fields, &mut self.graph.body.vertex_attributes, vertex)?;
        }
        Ok(())
    }
}

/// Whether a `gid` that names no group says that there is none.
fn means_outermost(gid: &str) -> bool {
    matches!(gid.trim(), "" | "-1")
}

fn unknown_gid(id: &str, gid: &str, line: u64) -> Error {
    Error::new(format!("the gid of {} is {}, but no group has that id", quoted(id), quoted(gid)))
        .at_line(line)
}

/// Of a repeated key, the last value counts.
fn store(fields: &[Field], attributes: &mut Attributes, item: u32) -> Result<()> {
    fields.iter().try_for_each(|(key, value, line)| attributes.set(key, item, value, *line))
}
