//! Confirming a "no", and telling its kind from the definitions.

use super::{Instance, Solver};
use crate::Vertex;
use crate::book::{self, Engine};
use crate::check::{ObstructionError, Shape, SimpleGraph, all_present, is_planar};

/// Checks that `edges` belong to `instance` and alone are not c-planar. They need not be minimal.
///
/// # Errors
///
/// The first fault found.
pub fn check_obstruction(instance: &Instance, edges: &[(Vertex, Vertex)]) -> Result<(), ObstructionError> {
    obstruction_kind(instance, edges).map(drop)
}

/// Like [`check_obstruction`], and gives the [kind](super::Reason::kind) whose definition the edges meet.
/// They meet none if they are not planar, but are more than a subdivided K5 or K3,3. O(n + m log m).
///
/// Planarity is settled by the checkers alone. A `separation` is confirmed by the solver's own reduction,
/// with [`Engine::Spqr`], since the default engine is the one that finds obstructions.
///
/// # Errors
///
/// The first fault found.
pub fn obstruction_kind(
    instance: &Instance,
    edges: &[(Vertex, Vertex)],
) -> Result<Option<&'static str>, ObstructionError> {
    all_present(edges.iter().map(|&(u, v)| (u.min(v), u.max(v))), instance.edges())?;
    let graph = SimpleGraph::of(edges.iter().copied());
    if Shape::of(&graph) == Some(Shape::Kuratowski) {
        return Ok(Some("nonplanar"));
    }
    if !is_planar(&graph) {
        return Ok(None);
    }
    let mut engine = book::Solver::without_reasons(Engine::Spqr);
    let alone = instance.induced_by(edges.to_vec());
    match alone.and_then(|alone| Solver::default().solve(&alone, &mut engine)) {
        Ok(outcome) if !outcome.is_c_planar() => Ok(Some("separation")),
        _ => Err(ObstructionError::Drawable),
    }
}
