//! Planarity by Boyer and Myrvold's edge addition, for multigraphs, in O(n + m).
//!
//! When a depth-first search leaves a vertex `v`, the *current* one, the back edges that come up to `v` are added
//! to the embedding of its descendants. That embedding is a set of *bicomps* (blocks so far), each with a
//! *root*: a copy of the parent of its topmost vertex.
//!
//! A vertex is *pertinent* if it, or a bicomp that hangs from it, still lacks an edge to `v`, and
//! *externally active* if it lacks an edge to an ancestor of `v`. The invariant is that every externally
//! active vertex stays on the outer face of its bicomp.
//!
//! The embedding follows close behind the search, on a second thread if there is one. Each vertex counts
//! its ways up, so its children need no sorting by lowpoint.

mod kuratowski;
mod nodes;
mod rings;
mod search;
#[cfg(test)]
mod tests;
mod walk;

use super::{Embedding, Graph};
use crate::parallel::{ThreadLimit, pipe};
use search::Search;
use walk::Bicomps;
pub(crate) use walk::NotPlanar;

#[derive(Default)]
pub(crate) struct Planarity {
    search: Search,
    bicomps: Bicomps,
}

impl Planarity {
    /// Finds a planar embedding of `graph`.
    pub(crate) fn embed(&mut self, graph: &Graph, embedding: &mut Embedding) -> Result<(), NotPlanar> {
        self.embed_on(ThreadLimit(1), graph, embedding)
    }

    /// The same, and with the same result, on up to two threads.
    pub(crate) fn embed_on(
        &mut self,
        threads: ThreadLimit,
        graph: &Graph,
        embedding: &mut Embedding,
    ) -> Result<(), NotPlanar> {
        self.test_on(threads, graph)?;
        self.bicomps.orient(graph, &self.search.tree);
        self.bicomps.finish(graph, embedding);
        self.release();
        Ok(())
    }

    /// Decides whether `graph` is planar.
    pub(crate) fn test(&mut self, graph: &Graph) -> Result<(), NotPlanar> {
        self.test_on(ThreadLimit(1), graph)
    }

    fn test_on(&mut self, threads: ThreadLimit, graph: &Graph) -> Result<(), NotPlanar> {
        self.bicomps.reset(graph);
        pipe(
            threads,
            |listener| self.search.run(graph, threads, listener),
            |events| self.bicomps.follow(events),
        )
    }

    pub(crate) fn release(&mut self) {
        self.search.release();
        self.bicomps.release();
    }
}
