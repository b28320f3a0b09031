//! Writing down what one node of an SPQR tree says about the rotations at its vertices.

use super::cells::{Contradiction, Flip};
use super::instance::{Constraint, Dart, Instance, Node, is_ascending};
use super::small::SMALL_DEGREE;

/// A vertex of a skeleton.
#[derive(Clone, Copy)]
pub(super) struct SkeletonVertex<'a> {
    pub(super) owner: Node,
    /// For each edge at it, the owner's dart that the edge stands for. Where that is several, it is filled in later.
    pub(super) twins: &'a [Dart],
}

impl Instance {
    /// A Q-vertex gets its rotation from its cell, and fewer than three edges have just one.
    pub(super) fn needs_forest(&self, node: Node) -> bool {
        self.degree(node) >= SMALL_DEGREE && !matches!(self.constraint(node), Constraint::Cell(_))
    }

    /// Edges that may come in any order. Returns the new P-node, if the owner needs one.
    pub(super) fn add_unordered(&mut self, SkeletonVertex { owner, twins }: SkeletonVertex) -> Option<Node> {
        self.needs_forest(owner).then(|| self.add_to_forest(owner, twins))
    }

    /// Edges that come in the given order unless `flip` holds. That is a new Q-node, which is returned; or at a
    /// Q-vertex, an equation.
    pub(super) fn add_ordered(
        &mut self,
        vertex: SkeletonVertex,
        flip: Flip,
    ) -> Result<Option<Node>, Contradiction> {
        if let (Constraint::Cell(own), &[a, b, c]) = (self.constraint(vertex.owner), vertex.twins) {
            self.cells.equate(flip, if is_ascending([a, b, c]) { own } else { !own })?;
            return Ok(None);
        }
        let node = self.add_to_forest(vertex.owner, vertex.twins);
        self.constrain(node, Constraint::Cell(!flip));
        Ok(Some(node))
    }

    /// Parallel edges, listed in the same order at both poles. Their P-nodes get a pipe, or if that would be
    /// small, a cell.
    pub(super) fn add_bond(
        &mut self,
        [first, second]: [SkeletonVertex; 2],
    ) -> Result<[Option<Node>; 2], Contradiction> {
        if first.twins.len() == SMALL_DEGREE as usize {
            let flip = self.cells.add();
            return Ok([self.add_ordered(first, flip)?, self.add_ordered(second, !flip)?]);
        }
        let nodes = [self.add_unordered(first), self.add_unordered(second)];
        if let [Some(u), Some(v)] = nodes
            && self.degree(u) > SMALL_DEGREE
        {
            self.add_pipe(u, v);
        }
        Ok(nodes)
    }
}
