//! Synchronized planarity, after Bläsius, Fink and Rutter. It knows no clusters.
//!
//! The question is whether a graph has a planar embedding that meets two kinds of constraint. The *Q-vertices* of
//! a *cell* all take their reference rotations, or all the reverse. A *pipe* pairs the edges of two *P-vertices*,
//! whose rotations must then be the reverse of each other.
//!
//! The *forest* of a vertex is the mirror image of its embedding trees, one for each of its blocks. With the vertex
//! at its leaves, it is a small planar graph that allows the vertex just the rotations that the whole graph did.
//! Each component is [dissolved](decompose) into such graphs once, and so is the result of each [join](join). So an
//! operation on a pipe of degree d takes O(d), and no SPQR tree is built twice.
//!
//! A pipe waits until both of its ends have their forests. Once no forest is trivial, each P-node has a smaller
//! degree than the owner of its forest, so a pipe of the greatest degree never waits. A join makes new pipes whose
//! sum of d − 3 is less than that of the old one. So a pipe of degree d costs O(d²) at worst, with all that follow it.

mod cells;
mod component;
mod decompose;
mod forests;
mod history;
mod instance;
mod join;
mod release;
mod rotations;
mod simplify;
mod small;
mod solver;
#[cfg(test)]
mod tests;

pub(crate) use instance::{Dart, Instance, Node};
pub(crate) use rotations::Rotations;
pub(crate) use solver::{Failure, Solver};
