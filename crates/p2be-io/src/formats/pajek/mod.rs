//! Pajek's networks and projects. A line that begins with `*` opens a section.
//!
//! The vertices are named by their labels if those tell them apart, and otherwise by their numbers.

mod parameters;
mod words;

use std::collections::HashMap;

use super::entities;
use super::lines::{Line, is_whole, lines, next_whole, whole};
use super::numbered::{Numbered, miscounted};
use crate::error::{Error, Result};
use crate::interner::Interner;
use crate::limits;
use crate::network::{Body, WEIGHT};
use crate::text::quoted;
use crate::texts::Texts;
use crate::value::number;
use parameters::{is_missing, is_value, parameters};
use words::Words;

/// What a file may begin with. In a project, anything may stand before the network.
const OPENINGS: [&str; 8] = [
    "*vertices",
    "*network",
    "*description",
    "*partition",
    "*vector",
    "*permutation",
    "*cluster",
    "*hierarchy",
];

pub(super) fn begins(text: &str) -> bool {
    let mut lines = statements(text);
    let is_opening = |line: Line, openings: &[&str]| openings.iter().any(|opening| line.begins(opening));
    lines.next().is_some_and(|first| {
        is_opening(first, &OPENINGS[..2])
            || is_opening(first, &OPENINGS) && lines.any(|line| line.begins("*vertices"))
    })
}

/// The lines without comments, which may also stand between `/*` and `*/`.
fn statements(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let mut is_open = false;
    lines(text, "").filter(move |line| {
        let is_comment = is_open || line.begins("/*");
        is_open = is_comment && !line.text.contains("*/");
        !is_comment && !line.text.starts_with(['%', '#'])
    })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Vertices,
    /// An edge or an arc a line.
    Pairs,
    /// A vertex and its neighbours.
    Lists,
    Matrix,
    /// A partition or a vector: a value for each vertex, which goes to the attribute at this place.
    Values(usize),
    Ignored,
}

struct Parser<'a> {
    body: &'a mut Body,
    vertices: Numbered,
    /// How many vertices are of the first mode, if there are two.
    first_mode: Option<u32>,
    section: Section,
    /// The line that opened the section, and how many entries of a matrix or values it has had.
    opened: u64,
    count: u64,
    /// The relation of the section, and the names of the relations by number.
    relation: Option<u64>,
    relations: HashMap<u64, &'a str>,
    /// Whether some edge came from anything but a matrix.
    has_pairs: bool,
}

/// The first line of each network: its title, or else its vertices. A partition or a vector has such a line of its own.
pub(super) fn heads(text: &str) -> impl Iterator<Item = Line<'_>> {
    let mut is_announced = false;
    lines(text, "%").filter(|line| line.begins("*")).filter(move |line| {
        let is_head = line.begins("*network") || line.begins("*vertices") && !is_announced;
        is_announced =
            ["*network", "*partition", "*vector", "*permutation"].iter().any(|title| line.begins(title));
        is_head
    })
}

pub(super) fn read(text: &str, body: &mut Body) -> Result<Texts> {
    // What stands before the network is read after it.
    let all = statements(text);
    let begins_with_vertices = all.clone().next().is_some_and(|line| line.begins("*vertices"));
    let start =
        if begins_with_vertices { None } else { all.clone().position(|line| line.begins("*network")) };
    let start = start.unwrap_or(0);
    let is_in_head =
        |line: &Line| line.begins("*network") || line.begins("*description") || !line.begins("*");
    let mut lines = all.clone().skip(start).skip_while(is_in_head).chain(all.take(start));
    let first = lines.next().ok_or_else(|| Error::cut_short("its head"))?;
    let mut parser = first.read(|line| Parser::new(line, body))?;
    for line in lines {
        line.read(|line| if line.begins("*") { parser.open(line) } else { parser.item(line) })?;
    }
    parser.close()?;
    parser.finish()
}

impl<'a> Parser<'a> {
    fn new(line: Line, body: &'a mut Body) -> Result<Self> {
        if !line.begins("*vertices") {
            return Err(Error::new("expected *Vertices and their number"));
        }
        let mut sizes = line.words().skip(1);
        let vertices = Numbered::new(1, next_whole(&mut sizes)?)?;
        let first_mode = sizes.next().filter(|word| is_whole(word)).map(whole).transpose()?;
        if first_mode.is_some_and(|count| count > vertices.count.into()) {
            return Err(Error::new("the first mode has more vertices than the network"));
        }
        Ok(Self {
            body,
            vertices,
            first_mode: first_mode.map(|count| count as u32).filter(|&count| count > 0),
            section: Section::Vertices,
            opened: line.number,
            count: 0,
            relation: None,
            relations: HashMap::new(),
            has_pairs: false,
        })
    }

    fn open(&mut self, line: Line<'a>) -> Result<()> {
        let keyword = line.text[1..].split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
        let rest = line.text[1 + keyword.len()..].trim();
        let keyword = keyword.to_lowercase();
        let has_own_size = matches!(self.section, Section::Values(_) | Section::Ignored) && self.count == 0;
        if keyword == "vertices" && has_own_size {
            return Ok(());
        }
        self.close()?;
        self.section = match &*keyword {
            "edges" | "arcs" => Section::Pairs,
            "edgeslist" | "arcslist" => Section::Lists,
            "matrix" => Section::Matrix,
            "partition" | "vector" => {
                let name = if rest.is_empty() { &keyword } else { rest.trim_matches('"') };
                Section::Values(self.body.vertex_attributes.index(name)?)
            }
            "permutation" | "cluster" | "hierarchy" | "description" => Section::Ignored,
            "network" | "vertices" => return Err(Error::second_graph()),
            _ => {
                return Err(Error::new(format!(
                    "p2be does not read the section {}",
                    quoted(line.first_word())
                )));
            }
        };
        self.opened = line.number;
        self.count = 0;
        self.relation = None;
        // `*Arcs :2 "avoids"`
        if let Some(mut words) = rest.strip_prefix(':').map(Words) {
            let number = next_whole(&mut words)?;
            self.relation = Some(number);
            self.relations.extend(words.next().map(|name| (number, name)));
        }
        Ok(())
    }

    /// The rows and the columns of a matrix.
    fn matrix_size(&self) -> [u64; 2] {
        let all = self.vertices.count;
        self.first_mode.map_or([all; 2], |first| [first, all - first]).map(u64::from)
    }

    fn close(&self) -> Result<()> {
        let [rows, columns] = self.matrix_size();
        if self.section == Section::Matrix && self.count != rows * columns {
            return Err(miscounted("entries", rows * columns, self.count, self.opened));
        }
        Ok(())
    }

    fn item(&mut self, line: Line) -> Result<()> {
        let mut words = Words(line.text);
        match self.section {
            Section::Vertices => {
                let vertex = self.vertices.vertex(words.next().unwrap_or_default())?;
                let label = entities::resolve(words.next().unwrap_or_default()).replace("\\\"", "\"");
                limits::name(&label)?;
                self.body.vertex_attributes.set("label", vertex, &label, line.number)?;
                parameters(words, &mut self.body.vertex_attributes, vertex, line.number)
            }
            Section::Pairs | Section::Lists => self.links(line),
            Section::Matrix => words.try_for_each(|entry| self.entry(entry, line.number)),
            Section::Values(attribute) => {
                if self.count < self.vertices.count.into() {
                    self.body.vertex_attributes.list[attribute].set(
                        self.count as u32,
                        line.text,
                        line.number,
                    );
                }
                self.count += 1;
                Ok(())
            }
            Section::Ignored => Ok(()),
        }
    }

    fn links(&mut self, line: Line) -> Result<()> {
        // `2: 5 7` is a link of relation 2.
        let own_relation = line.text.split_once(':').filter(|(relation, _)| is_whole(relation.trim_end()));
        let relation =
            own_relation.map(|(relation, _)| whole(relation.trim_end())).transpose()?.or(self.relation);
        let mut words = Words(own_relation.map_or(line.text, |(_, rest)| rest)).peekable();
        self.has_pairs = true;
        if self.section == Section::Lists {
            let source = self.vertices.vertex(words.next().unwrap_or_default())?;
            for target in words {
                // Pajek takes no notice of a minus sign here.
                let edge =
                    self.body.add_edge([source, self.vertices.vertex(target.trim_start_matches('-'))?])?;
                self.relate(edge, relation, line.number)?;
            }
            return Ok(());
        }
        let edge = self.body.add_edge(self.vertices.ends(&mut words)?)?;
        if let Some(weight) = words.next_if(|word| is_value(word)) {
            let weight = if is_missing(weight) { "" } else { weight };
            self.body.edge_attributes.set(WEIGHT, edge, weight, line.number)?;
        }
        self.relate(edge, relation, line.number)?;
        parameters(words, &mut self.body.edge_attributes, edge, line.number)
    }

    fn entry(&mut self, entry: &str, line: u64) -> Result<()> {
        let [rows, columns] = self.matrix_size();
        if number(entry).is_none() {
            return Err(Error::new(format!("the entry {} is not a number", quoted(entry))));
        }
        if self.count < rows * columns {
            let ends =
                [(self.count / columns) as u32, self.first_mode.unwrap_or(0) + (self.count % columns) as u32];
            if let Some(edge) = self.body.add_entry(ends, entry, line)? {
                self.relate(edge, self.relation, line)?;
            }
        }
        self.count += 1;
        Ok(())
    }

    fn relate(&mut self, edge: u32, relation: Option<u64>, line: u64) -> Result<()> {
        let Some(number) = relation else { return Ok(()) };
        let mut numeral = itoa::Buffer::new();
        let name = self.relations.get(&number).copied().unwrap_or_else(|| numeral.format(number));
        self.body.edge_attributes.set("relation", edge, name, line)
    }

    fn finish(self) -> Result<Texts> {
        self.body.weigh_the_rest();
        if !self.has_pairs {
            self.body.fold_if_symmetric();
        }
        if let Some(first) = self.first_mode {
            self.body.set_modes(first, self.vertices.count - first)?;
        }
        let labels = self.body.vertex_attributes.distinct_values("label", self.vertices.count as usize);
        Ok(labels.map_or_else(|| self.vertices.names(), Interner::into_texts))
    }
}
