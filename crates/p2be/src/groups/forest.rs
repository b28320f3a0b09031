//! The groups as they are given.

use std::sync::Arc;

use crate::{Error, MAX_VERTICES, Vertex};

/// Nested groups of vertices, each of which must take consecutive places on the spine. A group may be empty.
///
/// ```
/// use p2be::{Groups, Instance, Page::Red, Solver};
///
/// // On one page, a square cannot have opposite corners side by side.
/// let square = Instance::from_edges([(0, 1, Red), (1, 2, Red), (2, 3, Red), (3, 0, Red)])?;
/// let groups = Groups::new([None], [Some(0), None, Some(0), None])?;
/// let outcome = Solver::new().solve_grouped(&square, &groups)?;
/// assert_eq!(outcome.obstruction().map(|found| found.groups()), Some(&[0][..]));
/// # Ok::<(), p2be::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Groups {
    parents: Arc<[Option<u32>]>,
    homes: Vec<Option<u32>>,
}

impl Groups {
    /// There is a group for each item of `parents` and a vertex for each item of `homes`, both numbered from 0. An
    /// item is the innermost group around it, if there is one. A parent comes before its children.
    ///
    /// # Errors
    ///
    /// If a group is unknown or comes too late, or the groups and the vertices together exceed [`MAX_VERTICES`].
    pub fn new(
        parents: impl IntoIterator<Item = Option<u32>>,
        homes: impl IntoIterator<Item = Option<u32>>,
    ) -> Result<Self, Error> {
        let parents: Arc<[_]> = parents.into_iter().take(MAX_VERTICES + 1).collect();
        let homes: Vec<_> = homes.into_iter().take(MAX_VERTICES + 1).collect();
        if parents.len() + homes.len() > MAX_VERTICES {
            return Err(Error::TooManyVertices);
        }
        let too_late =
            (0..).zip(parents.iter()).find_map(|(own, parent)| parent.filter(|&parent| parent >= own));
        let unknown = homes.iter().flatten().copied().find(|&home| home as usize >= parents.len());
        match too_late.or(unknown) {
            Some(group) => Err(Error::UnknownGroup { group }),
            None => Ok(Self { parents, homes }),
        }
    }

    /// The innermost group around each group.
    pub fn parents(&self) -> &[Option<u32>] {
        &self.parents
    }

    /// The number of each group, for the crates beside this one.
    #[doc(hidden)]
    pub fn all(&self) -> Vec<u32> {
        (0..self.parents.len() as u32).collect()
    }

    /// The innermost group around each vertex.
    pub fn homes(&self) -> &[Option<u32>] {
        &self.homes
    }

    /// The same with just the `kept` groups, as an obstruction means them. The others keep their numbers, and are empty.
    #[must_use]
    pub fn only(&self, kept: &[u32]) -> Self {
        let mut innermost = vec![None; self.parents.len()];
        for &group in kept.iter().filter(|&&group| (group as usize) < self.parents.len()) {
            innermost[group as usize] = Some(group);
        }
        for (group, parent) in self.parents.iter().enumerate() {
            innermost[group] = innermost[group].or(parent.and_then(|parent| innermost[parent as usize]));
        }
        let kept_around = |around: &Option<u32>| around.and_then(|group| innermost[group as usize]);
        Self {
            parents: self.parents.iter().map(kept_around).collect(),
            homes: self.homes.iter().map(kept_around).collect(),
        }
    }

    /// The same groups on these vertices, which are numbered anew.
    pub(crate) fn on(&self, vertices: &[Vertex]) -> Self {
        let homes = vertices.iter().map(|&vertex| self.homes[vertex as usize]).collect();
        Self { parents: Arc::clone(&self.parents), homes }
    }

    pub(crate) fn require_vertices(&self, vertex_count: usize) -> Result<(), Error> {
        match self.homes.len() {
            homes if homes == vertex_count => Ok(()),
            homes => Err(Error::OtherVertices { homes, vertex_count }),
        }
    }
}
