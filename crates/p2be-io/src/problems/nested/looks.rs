//! All that a diagram shows of a graph with clusters.

use std::borrow::Cow;

use p2be::diagram::Direction;
use p2be::nested::End;
use serde::{Deserialize, Serialize};

use super::styles;
use crate::classes::{Fate, Selection};
use crate::look::Look;
use crate::network::Body;
use crate::network::attribute::{Attribute, Attributes};
use crate::network::groups::{Group, Groups};
use crate::{Format, Names};

pub(super) const DIRECTIONS: [Direction; 4] =
    [Direction::Down, Direction::Right, Direction::Up, Direction::Left];

/// A list is empty if the file has nothing to say about any of its items.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Looks {
    pub(super) vertices: Vec<Look>,
    pub(super) clusters: Vec<Look>,
    pub(super) edges: Vec<Look>,
    /// The edges that are drawn, repeats and loops too. The clusters are numbered after the vertices. Without it, they
    /// are those of the instance.
    pub(super) ends: Option<Vec<[u32; 2]>>,
    pub(super) is_directed: bool,
    /// A place in [`DIRECTIONS`].
    pub(super) direction: usize,
}

/// The attributes of some items, by name.
struct Table<'a>(Vec<(&'a Attribute, Cow<'a, [u32]>)>);

impl<'a> Table<'a> {
    fn of(attributes: &'a Attributes, count: usize) -> Self {
        let used = attributes.list.iter().filter(|attribute| attribute.code_count() > 0);
        Self(
            used.filter(|attribute| styles::is_read(&attribute.name))
                .map(|own| (own, own.codes(count)))
                .collect(),
        )
    }

    fn get(&self, item: usize, name: &str) -> &'a str {
        let column = self.0.iter().find(|(attribute, _)| attribute.name.eq_ignore_ascii_case(name));
        column.map_or("", |(attribute, codes)| attribute.text(codes[item]))
    }
}

/// A network with the clusters that were chosen.
#[derive(Clone, Copy)]
pub(super) struct Chosen<'a> {
    pub(super) format: Format,
    pub(super) names: &'a Names,
    pub(super) body: &'a Body,
    pub(super) groups: &'a Groups,
    pub(super) selection: &'a Selection,
}

impl Chosen<'_> {
    fn with_line_breaks(&self, text: &str) -> String {
        self.body.hints.line_breaks.get(text).map_or(text, String::as_str).to_owned()
    }

    fn vertices(&self) -> Vec<Look> {
        let table = Table::of(&self.body.vertex_attributes, self.names.count());
        let hints = &self.body.hints;
        if table.0.is_empty() && hints.blank.is_empty() {
            return Vec::new();
        }
        let kept =
            (0..self.names.count()).filter(|&vertex| matches!(self.selection.fates[vertex], Fate::Vertex(_)));
        let look = |vertex: usize| {
            let is_blank = hints.blank.binary_search(&(vertex as u32)).is_ok();
            // A network that a program has built has its labels only as an attribute.
            let label = match table.get(vertex, "label") {
                given if self.format == Format::Table && !given.is_empty() => given,
                _ => self.names.label(vertex as u32),
            };
            let text = if is_blank { String::new() } else { self.with_line_breaks(label) };
            Look { text, ..styles::of_box(&|name| table.get(vertex, name), self.format) }
        };
        kept.map(look).collect()
    }

    fn clusters(&self) -> Vec<Look> {
        let are_own = std::ptr::eq(self.groups, &self.body.groups) && self.format != Format::Table;
        let counted = self
            .groups
            .list
            .iter()
            .enumerate()
            .filter(|&(index, _)| self.selection.cluster_of[index].is_some());
        let look = |(index, group): (usize, &Group)| {
            let attribute = |name: &str| group.attribute(name).unwrap_or_default();
            let text = match self.groups.label(index) {
                "" if group.attribute("label").is_some() => "",
                "" if are_own => meaningful(&group.name),
                "" => &group.name,
                label => label,
            };
            Look { text: self.with_line_breaks(text), ..styles::of_box(&attribute, self.format) }
        };
        counted.map(look).collect()
    }
}

/// An id as a title, unless a program made it up.
fn meaningful(id: &str) -> &str {
    let name = id
        .get(..7)
        .filter(|start| start.eq_ignore_ascii_case("cluster"))
        .map_or(id, |start| &id[start.len()..]);
    let name = name.trim_start_matches(['_', '-', ' ']);
    let has_word =
        name.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() > 1 || word == name);
    if has_word && !name.contains("0x") { name } else { "" }
}

impl Looks {
    /// `edges` has the ends of each edge of the network, unless it is dropped.
    pub(super) fn of(chosen: Chosen, edges: impl Iterator<Item = Option<(End, End)>>) -> Self {
        let Chosen { body, selection, .. } = chosen;
        let vertex_count = selection.homes().count() as u32;
        let number = |end| match end {
            End::Vertex(vertex) => vertex,
            End::Cluster(cluster) => vertex_count + cluster,
        };
        let table = Table::of(&body.edge_attributes, body.edges.len());
        let mut looks = Vec::new();
        let mut ends = Vec::new();
        for (edge, (u, v)) in edges.enumerate().filter_map(|(edge, ends)| Some((edge, ends?))) {
            if !table.0.is_empty() {
                let look = styles::of_edge(&|name| table.get(edge, name), body.hints.is_directed);
                if look.is_hidden {
                    continue;
                }
                looks.push(Look { text: chosen.with_line_breaks(table.get(edge, "label")), ..look });
            }
            ends.push([number(u), number(v)]);
        }
        Self {
            vertices: chosen.vertices(),
            clusters: chosen.clusters(),
            edges: looks,
            ends: Some(ends),
            is_directed: body.hints.is_directed,
            direction: DIRECTIONS
                .iter()
                .position(|&direction| direction == body.hints.direction)
                .unwrap_or(0),
        }
    }
}
