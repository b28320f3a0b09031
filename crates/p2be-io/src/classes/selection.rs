//! Which clusters of a tree count, and where the vertices go that lie in none of those.

use super::{Classes, Others};
use crate::Names;
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::message::{Notes, message};
use crate::network::groups::Groups;
use crate::text::{counted, quoted, some_of};
use crate::value::key;

/// What becomes of a vertex of the network.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fate {
    /// It is a vertex in this cluster, or outside all.
    Vertex(Option<u32>),
    /// It stands for this cluster.
    Border(u32),
    Dropped,
}

pub(crate) struct Selection {
    pub(crate) clusters: Names,
    pub(crate) parents: Vec<Option<u32>>,
    /// The cluster that each group is, if it counts.
    pub(crate) cluster_of: Vec<Option<u32>>,
    pub(crate) fates: Vec<Fate>,
}

impl Selection {
    /// Each group counts.
    pub(crate) fn of_all(groups: &Groups, vertex_count: usize) -> Self {
        Self::of(groups, &vec![true; groups.list.len()], vertex_count)
    }

    fn of(groups: &Groups, counts: &[bool], vertex_count: usize) -> Self {
        let mut selection = Self {
            clusters: Names::default(),
            parents: Vec::new(),
            cluster_of: Vec::new(),
            fates: Vec::new(),
        };
        // The innermost cluster that is each group, or lies around it.
        let mut innermost: Vec<Option<u32>> = Vec::new();
        for (index, group) in groups.list.iter().enumerate() {
            let around = group.parent.and_then(|parent| innermost[parent]);
            let own = counts[index].then(|| selection.add_cluster(&group.name, groups.label(index), around));
            selection.cluster_of.push(own);
            innermost.push(own.or(around));
        }
        let home = |vertex| groups.home(vertex).and_then(|group| innermost[group]);
        selection.fates = (0..vertex_count as u32).map(|vertex| Fate::Vertex(home(vertex))).collect();
        for &(vertex, group) in &groups.stand_ins {
            let fate = selection.cluster_of[group].map_or(Fate::Vertex(innermost[group]), Fate::Border);
            selection.fates[vertex as usize] = fate;
        }
        selection
    }

    /// The cluster of each vertex that remains one.
    pub(crate) fn homes(&self) -> impl Iterator<Item = Option<u32>> {
        self.fates.iter().filter_map(|fate| if let Fate::Vertex(home) = fate { Some(*home) } else { None })
    }

    fn add_cluster(&mut self, name: &str, label: &str, parent: Option<u32>) -> u32 {
        self.clusters.ids.push(name);
        self.clusters.labels.push(label);
        self.parents.push(parent);
        self.parents.len() as u32 - 1
    }

    /// The groups that `classes` lists, or else all.
    pub(crate) fn new(groups: &Groups, names: &Names, classes: &Classes, notes: &mut Notes) -> Result<Self> {
        let listed = listed_groups(groups, classes, notes)?;
        let mut counts = vec![classes.values.is_empty(); groups.list.len()];
        for &group in listed.iter().flatten() {
            counts[group] = true;
        }
        let mut selection = Self::of(groups, &counts, names.count());
        let is_stray = |&vertex: &usize| selection.fates[vertex] == Fate::Vertex(None);
        let strays: Vec<usize> = (0..names.count()).filter(is_stray).collect();
        if strays.is_empty() {
            return Ok(selection);
        }
        let fate = match classes.others {
            None if !classes.values.is_empty() => return Err(unlisted(&strays, names)),
            None | Some(Others::Outside) => Fate::Vertex(None),
            Some(Others::Drop) => {
                notes.push(format!("dropped {} of the vertices, which belong to no cluster", strays.len()));
                Fate::Dropped
            }
            Some(others) => {
                Fate::Vertex(Some(selection.numbered(usize::from(others == Others::Second), &listed)))
            }
        };
        for vertex in strays {
            selection.fates[vertex] = fate;
        }
        Ok(selection)
    }

    /// The cluster at this place among those listed, or else among the outermost. If there is none, it is added.
    fn numbered(&mut self, place: usize, listed: &[Vec<usize>]) -> u32 {
        let found = if listed.is_empty() {
            (0..self.parents.len() as u32)
                .filter(|&cluster| self.parents[cluster as usize].is_none())
                .nth(place)
        } else {
            // As with two classes, a single one that is listed is the other.
            let named = listed.get(place).filter(|_| listed.len() > 1);
            named.and_then(|groups| self.cluster_of[*groups.first()?])
        };
        found.unwrap_or_else(|| self.add_cluster("others", "", None))
    }
}

/// For each listed value, the groups that have it as their name; or else as their alias or their path.
fn listed_groups(groups: &Groups, classes: &Classes, notes: &mut Notes) -> Result<Vec<Vec<usize>>> {
    if classes.values.is_empty() {
        return Ok(Vec::new());
    }
    let keys: Vec<[String; 2]> =
        groups.list.iter().map(|group| [key(&group.name), key(&group.alias)]).collect();
    let matching = |test: &dyn Fn(usize) -> bool| -> Option<Vec<usize>> {
        Some((0..keys.len()).filter(|&group| test(group)).collect())
            .filter(|found: &Vec<usize>| !found.is_empty())
    };
    let has_path = |group: usize, path: &str, separator: &str| {
        let parts = path.rsplit(separator).map(str::trim).filter(|part| !part.is_empty());
        parts.eq(groups.ancestors(group).map(|outer| &*groups.list[outer].name))
    };
    let mut listed = Vec::new();
    for value in &classes.values {
        let asked = key(value);
        let found = matching(&|group| keys[group][0] == asked)
            .or_else(|| matching(&|group| !asked.is_empty() && keys[group][1] == asked))
            .or_else(|| {
                matching(&|group| classes.separator.as_ref().is_some_and(|mark| has_path(group, value, mark)))
            });
        if found.is_none() {
            notes.push(format!("no cluster is called {}", quoted(value)));
        }
        listed.push(found.unwrap_or_default());
    }
    if listed.iter().all(Vec::is_empty) {
        let [asked, present] = [
            some_of(classes.values.iter().map(|value| quoted(value))),
            some_of(groups.list.iter().map(|group| quoted(&group.name))),
        ];
        let cause = format!("no vertex has any of the values given for the clusters: {asked}");
        return Err(Error::new(cause).help(format!("the clusters are {present}")));
    }
    Ok(listed)
}

fn unlisted(strays: &[usize], names: &Names) -> Error {
    let these = counted(strays.len() as u64, "vertex belongs", "vertices belong");
    let some = some_of(strays.iter().map(|&vertex| quoted(names.id(vertex as u32))));
    let [outside, first, second, drop] = ["outside", "1", "2", "drop"].map(|place| Setting::Others.to(place));
    Error::new(format!("{these} to none of the clusters that are listed: {some}")).help(message![
        "say where they go with ",
        outside,
        ", ",
        first,
        ", ",
        second,
        " or ",
        drop
    ])
}
