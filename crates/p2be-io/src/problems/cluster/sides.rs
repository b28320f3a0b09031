//! Dividing the vertices of a network into two clusters.

use std::borrow::Cow;
use std::sync::Arc;

use p2be::cluster::{Cluster, Instance};

use super::instance::{Clustered, Entries};
use crate::advice::Setting;
use crate::classes::{Assignment, CLUSTERS, Tally, choose};
use crate::error::{Error, Result};
use crate::message::{Notes, message};
use crate::network::Body;
use crate::network::attribute::Attribute;
use crate::network::groups::{Groups, Standing};
use crate::text::quoted;
use crate::{Classes, Names, Network};

pub(in crate::problems) struct Sides {
    /// That of each vertex, 0 or 1, or none if it is dropped.
    of_vertex: Vec<Option<u8>>,
    names: [String; 2],
    /// Whether they are just the file's own clusters.
    are_own: bool,
    notes: Notes,
}

impl Network {
    /// Assigns the vertices to two clusters.
    ///
    /// # Errors
    ///
    /// If the attribute to use is unknown or ambiguous, clusters are nested, or some vertex is in neither.
    /// [`Network::into_clustering`] takes any clusters.
    pub fn into_clustered(self, classes: &Classes) -> Result<Clustered> {
        let doubts = self.body.notes.clone();
        let divided = self.two_sides(classes).and_then(|sides| sides.into_clustered(self));
        divided.map_err(|error| error.with_doubts(&doubts))
    }

    pub(in crate::problems) fn two_sides(&self, classes: &Classes) -> Result<Sides> {
        let Self { names, body, .. } = self;
        let count = names.count();
        let mut classes = classes.clone();
        let mut notes = body.notes.clone();
        let has_groups = !body.groups.is_empty() && body.groups.standing != Standing::AfterAttributes;
        let takes_groups = !classes.bipartite && has_groups && classes.asks_for_groups(body);
        let are_own = takes_groups && classes.values.is_empty() && classes.others.is_none();
        if let Some(fault) = body.groups.fault.as_ref().filter(|_| classes.asks_for_groups(body)) {
            notes.push(fault.message());
        }
        let own = if classes.bipartite {
            Some(sides(body, names, &mut classes)?)
        } else if takes_groups {
            classes.values =
                classes.values.iter().map(|asked| body.groups.resolve(asked).to_owned()).collect();
            body.groups.check_flat(&classes.values)?;
            body.groups.note_overlaps(names, &mut notes);
            Some(body.groups.attribute(&classes.values))
        } else {
            None
        };
        classes.missing_is_stray =
            own.is_some() || body.vertex_table.as_ref().is_some_and(|table| !table.lacking.is_empty());
        let tally = match &own {
            Some(attribute) => Ok(Some(Tally::of(attribute, count)).filter(|_| count > 0)),
            None => choose(&body.vertex_attributes.list, count, &classes, &CLUSTERS),
        };
        let describe = |v: usize| quoted(names.id(v as u32));
        let assignment =
            tally.and_then(|tally| Assignment::new(tally, count, &classes, &CLUSTERS, describe, &mut notes));
        let assignment = assignment.map_err(|error| match (&body.vertex_table, &own) {
            (Some(table), None) => error.in_file(&table.file),
            _ => error,
        })?;
        Ok(Sides { of_vertex: assignment.classes(), names: assignment.names, are_own, notes })
    }
}

impl Sides {
    pub(in crate::problems) fn into_clustered(self, network: Network) -> Result<Clustered> {
        let Network { mut names, body, .. } = network;
        let entries = self.are_own.then(|| self.with_empty_groups(&body.groups)).flatten();
        let Self { of_vertex, names: clusters, mut notes, .. } = self;
        let mut kept = 0..;
        let numbers: Vec<Option<u32>> = of_vertex.iter().map(|side| side.and_then(|_| kept.next())).collect();
        if numbers.contains(&None) {
            names = names.retained(|v| numbers[v as usize].is_some());
        }
        let edges = body.edges.iter().filter_map(|&[u, v]| numbers[u as usize].zip(numbers[v as usize]));
        let instance = Instance::new(
            of_vertex.into_iter().flatten().map(|side| Cluster::BOTH[usize::from(side)]),
            edges,
        )?;
        notes.dropped(instance.dropped_loops(), instance.dropped_repeats());
        Ok(Clustered { instance, names: Arc::new(names), clusters: clusters.map(Cow::Owned), entries, notes })
    }

    /// All groups of the file, if some are empty.
    fn with_empty_groups(&self, groups: &Groups) -> Option<Box<Entries>> {
        let mut entries = Entries::default();
        for (side, &group) in self.of_vertex.iter().zip(&groups.of_vertex) {
            entries.of_side[usize::from((*side)?)] = group;
        }
        for (index, group) in (0..).zip(&groups.list) {
            let side = entries.of_side.iter().position(|&entry| entry == Some(index));
            entries.names.ids.push(side.map_or(&group.name, |side| &self.names[side]));
            entries.parents.push(group.parent.map(|parent| parent as u32));
        }
        (entries.parents.len() > entries.of_side.iter().flatten().count()).then(|| Box::new(entries))
    }
}

/// Which end of its edges each vertex is, as an attribute.
fn sides(body: &Body, names: &Names, classes: &mut Classes) -> Result<Attribute> {
    if classes.by.is_some() || classes.by_sign {
        return Err(Error::new(message![
            Setting::Bipartite.on(),
            " excludes ",
            Setting::ClusterBy,
            " and ",
            Setting::BySign.on()
        ]));
    }
    let headers =
        body.end_headers.clone().unwrap_or_else(|| ["first column", "second column"].map(str::to_owned));
    let mut side_of = vec![None; names.count()];
    for (side, &v) in body.edges.iter().flat_map(|ends| ends.iter().enumerate()) {
        if *side_of[v as usize].get_or_insert(side) != side {
            let help = message![
                "with ",
                Setting::Bipartite.on(),
                " the two columns need different names; give each column's a prefix of its own"
            ];
            return Err(Error::new(format!("{} stands in both columns", quoted(names.id(v)))).help(help));
        }
    }
    let mut attribute = Attribute::new("column");
    (0..).zip(side_of).for_each(|(v, side)| attribute.set(v, side.map_or("", |side| &headers[side]), 0));
    if classes.values.is_empty() && !body.edges.is_empty() {
        classes.values = headers.into();
    }
    Ok(attribute)
}
