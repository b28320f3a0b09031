//! An instance of two-cluster planarity, with the user's names.

use std::borrow::Cow;
use std::sync::Arc;

use p2be::cluster::Instance;

use crate::Names;
use crate::error::Result;
use crate::message::Notes;
use crate::problems::Nested;
use crate::problems::words::Class;

/// A [`p2be::cluster::Instance`] with the names of its vertices and clusters.
#[derive(Clone, Debug)]
pub struct Clustered {
    pub(crate) instance: Instance,
    pub(crate) names: Arc<Names>,
    pub(crate) clusters: [Cow<'static, str>; 2],
    /// The file's own tree, if that has empty clusters too.
    pub(crate) entries: Option<Box<Entries>>,
    pub(crate) notes: Notes,
}

/// The entries of a result's tree, without their vertices. All but those of the two clusters are empty.
#[derive(Clone, Debug, Default)]
pub(crate) struct Entries {
    pub(super) names: Names,
    pub(super) parents: Vec<Option<u32>>,
    /// The entry of each of the two clusters, if it has one.
    pub(super) of_side: [Option<u32>; 2],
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
        Ok(Self { instance, names, clusters, entries: None, notes: Notes::default() })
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

    /// The same as an instance with any clusters.
    #[doc(hidden)]
    pub fn as_nested(&self) -> Result<Nested> {
        let homes = self.instance.clusters().iter().map(|cluster| Some(cluster.index() as u32));
        let instance = p2be::nested::Instance::new([None; 2], homes, self.instance.edges())?;
        Nested::new(instance, Names::clone(&self.names), Names::new(self.clusters()))
    }

    pub(super) fn cluster(&self, index: usize) -> Class<'_> {
        Class { noun: "cluster", index, name: &self.clusters[index] }
    }
}
