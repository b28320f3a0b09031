//! A file's own clusters: DOT's `cluster` subgraphs, nested GraphML graphs, groups in GML, and the like.

use crate::Names;
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::interner::Interner;
use crate::limits;
use crate::message::{Notes, message};
use crate::network::attribute::Attribute;
use crate::text::{counted, quoted};
use crate::value::key;

#[derive(Clone, Debug)]
pub(crate) struct Group {
    /// What results call it, and another name by which an option may ask for it.
    pub(crate) name: String,
    pub(crate) alias: String,
    /// A parent comes before its children.
    pub(crate) parent: Option<usize>,
    depth: usize,
    pub(crate) line: u64,
    /// Names and values, for its picture.
    pub(crate) attributes: Vec<(String, String)>,
}

impl Group {
    /// The last value that it was given.
    pub(crate) fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().rfind(|(other, _)| other == name).map(|(_, value)| value.as_str())
    }
}

/// Which rules take the groups of a file for its clusters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Standing {
    /// Those for two clusters if they fit, under which a group with an edge is a vertex; else those for any.
    #[default]
    TwoFirst,
    /// Only those for any clusters.
    AnyOnly,
    /// Those for any clusters, unless an attribute gives two.
    AfterAttributes,
}

/// An end of an edge that lies on the border of a group around its vertex, as DOT's `lhead` says.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ClippedEnd {
    pub(crate) edge: u32,
    pub(crate) end: usize,
    pub(crate) group: usize,
}

/// A vertex that was also named in a group that is apart from its own.
#[derive(Clone, Copy, Debug)]
struct Overlap {
    vertex: u32,
    other: usize,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Groups {
    pub(crate) list: Vec<Group>,
    /// The innermost group of each of the first vertices.
    pub(crate) of_vertex: Vec<Option<u32>>,
    /// The vertices that only stand for a group, so that an edge can end there; each with its group.
    pub(crate) stand_ins: Vec<(u32, usize)>,
    pub(crate) clipped_ends: Vec<ClippedEnd>,
    pub(crate) standing: Standing,
    /// What is wrong with the groups, if the graph can be read without them.
    pub(crate) fault: Option<Error>,
    overlaps: Vec<Overlap>,
    are_named_by_label: bool,
}

impl Groups {
    pub(crate) fn add(&mut self, name: &str, parent: Option<usize>, line: u64) -> Result<usize> {
        limits::name(name)
            .and(limits::vertices(self.list.len() as u64))
            .map_err(|error| error.at_line(line))?;
        let depth = parent.map_or(0, |parent| self.list[parent].depth + 1);
        self.list.push(Group {
            name: name.to_owned(),
            alias: String::new(),
            parent,
            depth,
            line,
            attributes: Vec::new(),
        });
        Ok(self.list.len() - 1)
    }

    /// A group, and then those around it.
    pub(crate) fn ancestors(&self, group: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(group), |&group| self.list[group].parent)
    }

    /// Whether `inner` is `outer` or lies inside it.
    pub(crate) fn holds(&self, outer: usize, inner: usize) -> bool {
        let levels = self.list[inner].depth.checked_sub(self.list[outer].depth);
        levels.and_then(|levels| self.ancestors(inner).nth(levels)) == Some(outer)
    }

    pub(crate) fn home(&self, vertex: u32) -> Option<usize> {
        self.of_vertex.get(vertex as usize).copied().flatten().map(|group| group as usize)
    }

    /// Puts a vertex into a group. One that is in a group already moves only further in.
    pub(crate) fn place(&mut self, vertex: u32, group: usize) {
        if self.of_vertex.len() <= vertex as usize {
            self.of_vertex.resize(vertex as usize + 1, None);
        }
        match self.home(vertex) {
            Some(old) if self.holds(group, old) => {}
            Some(old) if !self.holds(old, group) => self.add_overlap(vertex, group),
            _ => self.of_vertex[vertex as usize] = Some(group as u32),
        }
    }

    /// Records that a vertex stays out of a group in which it was named.
    pub(crate) fn add_overlap(&mut self, vertex: u32, other: usize) {
        self.overlaps.push(Overlap { vertex, other });
    }

    /// Says which vertices were named in two groups that are apart.
    pub(crate) fn note_overlaps(&self, names: &Names, notes: &mut Notes) {
        let Some(&Overlap { vertex, other }) = self.overlaps.first() else { return };
        let mut vertices: Vec<u32> = self.overlaps.iter().map(|overlap| overlap.vertex).collect();
        vertices.sort_unstable();
        vertices.dedup();
        let [home, other] =
            [self.home(vertex).unwrap_or(other), other].map(|group| quoted(&self.list[group].name));
        let mut note =
            format!("{} is named in {home} and in {other}, and stays in the first", quoted(names.id(vertex)));
        if vertices.len() > 1 {
            note += &format!(
                "; so it is with {}",
                counted(vertices.len() as u64 - 1, "more vertex", "more vertices")
            );
        }
        notes.push(note);
    }

    /// The title that the file gives a group, or else nothing.
    pub(crate) fn label(&self, group: usize) -> &str {
        let Group { name, alias, .. } = &self.list[group];
        if self.are_named_by_label { name } else { alias }
    }

    /// Calls the groups by their aliases, which are labels, if that tells them all apart.
    pub(crate) fn prefer_aliases(&mut self) {
        let mut seen = Interner::default();
        if (0..)
            .zip(&self.list)
            .all(|(index, group)| !group.alias.is_empty() && seen.intern(&key(&group.alias)) == index)
        {
            self.list.iter_mut().for_each(|group| std::mem::swap(&mut group.name, &mut group.alias));
            self.are_named_by_label = true;
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.of_vertex.iter().all(Option::is_none)
    }

    /// The name of the group that an option asks for.
    pub(crate) fn resolve<'a>(&'a self, asked: &'a str) -> &'a str {
        let by =
            |field: fn(&Group) -> &String| self.list.iter().find(|group| key(field(group)) == key(asked));
        by(|group| &group.name).or_else(|| by(|group| &group.alias)).map_or(asked, |group| &group.name)
    }

    /// The groups as an attribute. A vertex counts for the `listed` group around it, or else for its own.
    pub(crate) fn attribute(&self, listed: &[String]) -> Attribute {
        let listed: Vec<String> = listed.iter().map(|name| key(name)).collect();
        let mut attribute = Attribute::new("cluster");
        let mut seen = Interner::default();
        // For each group, its code, and whether that is the code of a listed one.
        let mut codes: Vec<(u32, bool)> = Vec::new();
        for group in &self.list {
            // Values that differ only in case would count as one.
            let count = seen.texts().len();
            let mut name = group.name.clone();
            if (seen.intern(&key(&name)) as usize) < count {
                name = format!("{name} ({})", codes.len() + 1);
            }
            let outer = group.parent.map(|parent| codes[parent]).filter(|&(_, listed)| listed);
            codes.push(
                outer.unwrap_or_else(|| (attribute.code(&name, group.line), listed.contains(&key(&name)))),
            );
        }
        for (vertex, group) in (0..).zip(&self.of_vertex) {
            attribute.set_code(
                vertex,
                group.map_or(crate::network::attribute::MISSING, |group| codes[group as usize].0),
            );
        }
        attribute
    }

    /// Refuses a group inside another, unless `listed` names groups that are apart.
    pub(crate) fn check_flat(&self, listed: &[String]) -> Result<()> {
        let mut counts = vec![false; self.list.len()];
        if listed.is_empty() {
            self.of_vertex.iter().flatten().for_each(|&group| counts[group as usize] = true);
        } else {
            counts = self
                .list
                .iter()
                .map(|group| listed.iter().any(|name| key(name) == key(&group.name)))
                .collect();
        }
        for inner in (0..self.list.len()).filter(|&group| counts[group]) {
            if let Some(outer) =
                self.ancestors(inner).skip(1).find(|&outer| listed.is_empty() || counts[outer])
            {
                let [inner, outer] = [inner, outer].map(|group| &self.list[group]);
                let cause = format!(
                    "the clusters are nested: {} lies inside {}",
                    quoted(&inner.name),
                    quoted(&outer.name)
                );
                let help = message![
                    "p2be decides two clusters side by side; ",
                    Setting::Clusters,
                    " takes two with all that is inside them"
                ];
                return Err(Error::new(cause).at_line(inner.line).help(help));
            }
        }
        Ok(())
    }
}
