//! Which of the two problems about clusters a network is.

use super::{Clustered, Nested};
use crate::error::Result;
use crate::network::groups::Standing;
use crate::{Classes, Format, Network};

/// A graph with clusters.
#[derive(Clone, Debug)]
pub enum Clustering {
    /// Two clusters side by side hold all vertices. That is decided in linear time, and has a layout on a grid.
    Two(Clustered),
    /// Any other.
    Nested(Nested),
}

impl Network {
    /// What [`Network::into_clustered`] gives, if it gives anything; and else the whole tree of the clusters.
    ///
    /// # Errors
    ///
    /// If neither the file nor `classes` says what the clusters are, or a limit is exceeded.
    pub fn into_clustering(self, classes: &Classes) -> Result<Clustering> {
        let doubts = self.body.notes.clone();
        self.choose_clustering(classes).map_err(|error| error.with_doubts(&doubts))
    }

    fn choose_clustering(self, classes: &Classes) -> Result<Clustering> {
        let groups = &self.body.groups;
        let has_borders = groups.standing == Standing::AnyOnly && !groups.list.is_empty();
        let is_for_two = classes.bipartite || classes.by_sign;
        let mut refusal = None;
        if is_for_two || !(classes.needs_tree() || has_borders && classes.asks_for_groups(&self.body)) {
            match self.two_sides(classes) {
                Ok(sides) => return sides.into_clustered(self).map(Clustering::Two),
                Err(error) if is_for_two => return Err(error),
                Err(error) => refusal = Some(error),
            }
        }
        if matches!(self.format, Format::Mermaid | Format::Elk)
            && groups.list.is_empty()
            && classes.by.is_none()
        {
            refusal = None;
        }
        let nested = Nested::of(self, classes)?.map(Clustering::Nested);
        nested.ok_or_else(|| refusal.unwrap_or_else(Nested::lacks_clusters))
    }
}
