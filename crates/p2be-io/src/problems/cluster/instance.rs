//! An instance of two-cluster planarity, with the user's names.

use std::borrow::Cow;
use std::sync::Arc;

use p2be::cluster::{Cluster, Instance};

use crate::advice::Setting;
use crate::classes::{Assignment, CLUSTERS, Tally, choose};
use crate::error::{Error, Result};
use crate::message::{Notes, message};
use crate::network::Body;
use crate::network::attribute::Attribute;
use crate::problems::words::Class;
use crate::text::quoted;
use crate::{Classes, Names, Network};

/// A [`p2be::cluster::Instance`] with the names of its vertices and clusters.
#[derive(Clone, Debug)]
pub struct Clustered {
    pub(crate) instance: Instance,
    pub(crate) names: Arc<Names>,
    pub(crate) clusters: [Cow<'static, str>; 2],
    pub(crate) notes: Notes,
}

impl Clustered {
    /// Gives names to the vertices and the clusters of an instance.
    ///
    /// # Errors
    ///
    /// If there is not one name for each vertex.
    pub fn new(instance: Instance, names: Names, clusters: [&str; 2]) -> Result<Self> {
        let names = names.for_vertices(instance.vertex_count())?;
        let clusters = clusters.map(|name| name.to_owned().into());
        Ok(Self { instance, names, clusters, notes: Notes::default() })
    }

    /// The instance to solve.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// The names of its vertices.
    pub fn names(&self) -> &Names {
        &self.names
    }

    /// The names of cluster 1 and cluster 2. That of a cluster for which the file has no value may be empty.
    pub fn clusters(&self) -> [&str; 2] {
        self.clusters.each_ref().map(|name| &**name)
    }

    /// What was assumed, chosen or dropped on the way from the file, to be shown to the user.
    pub fn notes(&self) -> &[String] {
        self.notes.texts()
    }

    pub(super) fn cluster(&self, index: usize) -> Class<'_> {
        Class { noun: "cluster", index, name: &self.clusters[index] }
    }
}

impl Network {
    /// Assigns the vertices to two clusters.
    ///
    /// # Errors
    ///
    /// If the attribute to use is unknown or ambiguous, clusters are nested, or some vertex is in neither.
    pub fn into_clustered(self, classes: &Classes) -> Result<Clustered> {
        let doubts = self.body.notes.clone();
        self.divide_vertices(classes).map_err(|error| error.with_doubts(&doubts))
    }

    fn divide_vertices(self, classes: &Classes) -> Result<Clustered> {
        let Self { mut names, mut body, .. } = self;
        let count = names.count();
        let mut classes = classes.clone();
        let mut notes = std::mem::take(&mut body.notes);
        let has_attribute =
            |name: &str| body.vertex_attributes.list.iter().any(|attribute| attribute.name == name);
        let asks_for_groups = match classes.by.as_deref() {
            None => body.vertex_table.is_none() && !classes.by_sign,
            Some(name) => name == "cluster" && !has_attribute(name),
        };
        let own = if classes.bipartite {
            Some(sides(&body, &names, &mut classes)?)
        } else if asks_for_groups && !body.groups.is_empty() {
            classes.values =
                classes.values.iter().map(|asked| body.groups.resolve(asked).to_owned()).collect();
            body.groups.check_flat(&classes.values)?;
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

        let sides = assignment.classes();
        let mut kept = 0..;
        let numbers: Vec<Option<u32>> = sides.iter().map(|side| side.and_then(|_| kept.next())).collect();
        if numbers.contains(&None) {
            names = names.retained(|v| numbers[v as usize].is_some());
        }
        let edges = body.edges.iter().filter_map(|&[u, v]| numbers[u as usize].zip(numbers[v as usize]));
        let instance =
            Instance::new(sides.into_iter().flatten().map(|side| Cluster::BOTH[usize::from(side)]), edges)?;
        notes.dropped(instance.dropped_loops(), instance.dropped_repeats());
        Ok(Clustered { instance, names: Arc::new(names), clusters: assignment.names.map(Cow::Owned), notes })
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
