//! A file's own clusters: DOT's `cluster` subgraphs, nested GraphML graphs, and groups in GML.

use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::interner::Interner;
use crate::limits;
use crate::message::message;
use crate::network::attribute::Attribute;
use crate::text::quoted;
use crate::value::key;

#[derive(Clone, Debug)]
pub(crate) struct Group {
    /// What results call it, and another name by which an option may ask for it.
    pub(crate) name: String,
    pub(crate) alias: String,
    /// A parent comes before its children.
    pub(crate) parent: Option<usize>,
    pub(crate) line: u64,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Groups {
    pub(crate) list: Vec<Group>,
    /// The innermost group of each of the first vertices.
    pub(crate) of_vertex: Vec<Option<u32>>,
}

impl Groups {
    pub(crate) fn add(&mut self, name: &str, parent: Option<usize>, line: u64) -> Result<usize> {
        let depth = 1 + parent.map_or(0, |parent| self.ancestors(parent).count());
        limits::name(name).and(limits::nesting(depth)).map_err(|error| error.at_line(line))?;
        self.list.push(Group { name: name.to_owned(), alias: String::new(), parent, line });
        Ok(self.list.len() - 1)
    }

    fn ancestors(&self, group: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(group), |&group| self.list[group].parent)
    }

    /// Puts a vertex into a group. One that is in a group already moves only further in.
    pub(crate) fn place(&mut self, vertex: u32, group: usize) {
        let vertex = vertex as usize;
        if self.of_vertex.len() <= vertex {
            self.of_vertex.resize(vertex + 1, None);
        }
        if self.of_vertex[vertex].is_none_or(|old| self.ancestors(group).any(|outer| outer == old as usize)) {
            self.of_vertex[vertex] = Some(group as u32);
        }
    }

    /// Calls the groups by their aliases, which are labels, if that tells them all apart.
    pub(crate) fn prefer_aliases(&mut self) {
        let mut seen = Interner::default();
        if (0..)
            .zip(&self.list)
            .all(|(index, group)| !group.alias.is_empty() && seen.intern(&key(&group.alias)) == index)
        {
            self.list.iter_mut().for_each(|group| std::mem::swap(&mut group.name, &mut group.alias));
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
