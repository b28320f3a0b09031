//! Collecting a graph from a format that declares its vertices apart from its edges, before or after them.

use crate::error::Result;
use crate::formats::tokens::Tokens;
use crate::interner::Interner;
use crate::limits;
use crate::network::Body;
use crate::text::quoted;
use crate::texts::Texts;

pub(super) struct Declared<'a> {
    pub(super) body: &'a mut Body,
    pub(super) ids: Interner,
    /// The first id that was declared twice, and its line.
    repeated: Option<(u32, u64)>,
    /// The ids of nodes that are groups, with their groups. Such a node is a vertex only if it has an edge.
    group_ids: Interner,
    groups: Vec<usize>,
    ends: Tokens,
    lines: Vec<u32>,
}

/// The edges, with their ends as places in `names`.
pub(super) struct Ends {
    pub(super) names: Texts,
    edges: Vec<[u32; 2]>,
    lines: Vec<u32>,
}

impl Ends {
    /// The line of the first edge that has this end.
    pub(super) fn line(&self, end: usize) -> u64 {
        self.edges
            .iter()
            .position(|ends| ends.contains(&(end as u32)))
            .map_or(0, |edge| self.lines[edge].into())
    }
}

impl<'a> Declared<'a> {
    pub(super) fn new(text: &str, body: &'a mut Body) -> Self {
        Self {
            body,
            ids: Interner::default(),
            repeated: None,
            group_ids: Interner::default(),
            groups: Vec::new(),
            ends: Tokens::new(text.len(), 0),
            lines: Vec::new(),
        }
    }

    pub(super) fn vertex(&mut self, id: &str, line: u64) -> Result<u32> {
        let count = self.ids.texts().len();
        let vertex = limits::intern_vertex(&mut self.ids, id).map_err(|error| error.at_line(line))?;
        if (vertex as usize) < count {
            self.repeated.get_or_insert((vertex, line));
        }
        Ok(vertex)
    }

    /// Declares a node that is a group, and returns the group.
    pub(super) fn group(&mut self, id: &str, label: &str, parent: Option<usize>, line: u64) -> Result<usize> {
        let group = self.body.groups.add(id, parent, line)?;
        self.body.groups.list[group].alias = label.trim().to_owned();
        if self.group_ids.intern(id) as usize == self.groups.len() {
            self.groups.push(group);
        }
        Ok(group)
    }

    pub(super) fn group_of(&self, id: &str) -> Option<usize> {
        self.group_ids.find(id).map(|index| self.groups[index as usize])
    }

    /// The number that the next edge will get.
    pub(super) fn next_edge(&self) -> u32 {
        self.lines.len() as u32
    }

    pub(super) fn edge(&mut self, ends: [&str; 2], line: u64) -> Result<()> {
        self.lines.push(line.try_into().unwrap_or(0));
        self.ends.add_edge(ends).map_err(|error| error.at_line(line))
    }

    /// The edges, and for each name among their ends, the vertex of that name if there is one.
    pub(super) fn take_ends(&mut self) -> Result<(Ends, Vec<Option<u32>>)> {
        self.ends.flush()?;
        let (names, edges) = std::mem::replace(&mut self.ends, Tokens::new(0, 0)).finish()?;
        let mut vertices = self.ids.find_all(names.iter());
        for (name, vertex) in names.iter().zip(&mut vertices).filter(|(_, vertex)| vertex.is_none()) {
            if let Some(group) = self.group_of(name) {
                let new = *vertex.insert(self.vertex(name, 0)?);
                self.body.groups.place(new, group);
                self.body.groups.stand_ins.push((new, group));
                self.body.vertex_attributes.set("label", new, &self.body.groups.list[group].alias, 0)?;
            }
        }
        Ok((Ends { names, edges, lines: std::mem::take(&mut self.lines) }, vertices))
    }

    /// Ends that no node declares become vertices, with a note.
    pub(super) fn finish_adding_ends(mut self) -> Result<Texts> {
        let (ends, vertices) = self.take_ends()?;
        if let Some(end) = vertices.iter().position(Option::is_none) {
            let name = quoted(ends.names.get(end as u32));
            let line = ends.line(end);
            self.body.notes.push(format!(
                "ends that no node declares were added as vertices, first {name} on line {line}"
            ));
        }
        self.finish(ends, vertices)
    }

    /// Ends without a vertex become new vertices.
    pub(super) fn finish(mut self, ends: Ends, vertices: Vec<Option<u32>>) -> Result<Texts> {
        if let Some((vertex, line)) = self.repeated {
            let id = quoted(self.ids.texts().get(vertex));
            self.body.notes.push(format!("nodes with one id were merged, first {id} on line {line}"));
        }
        let named = ends.names.iter().zip(vertices);
        let vertices: Vec<u32> = named
            .map(|(name, vertex)| vertex.map_or_else(|| self.vertex(name, 0), Ok))
            .collect::<Result<_>>()?;
        self.body.edges = ends.edges;
        self.body.edges.as_flattened_mut().iter_mut().for_each(|end| *end = vertices[*end as usize]);
        self.body.groups.prefer_aliases();
        Ok(self.ids.into_texts())
    }
}

/// Refuses the first end that is no vertex.
pub(super) fn require_all(ends: &Ends, vertices: &[Option<u32>]) -> Result<()> {
    let Some(end) = vertices.iter().position(Option::is_none) else { return Ok(()) };
    let cause = format!("an edge ends at {}, but no node has that id", quoted(ends.names.get(end as u32)));
    Err(crate::Error::new(cause).at_line(ends.line(end)).help("add the node, or correct the edge"))
}
