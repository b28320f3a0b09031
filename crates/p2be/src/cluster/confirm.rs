//! Confirming a "no".

use super::{Instance, Solver};
use crate::book::confirm::all_present;
use crate::book::{self, Engine};
use crate::{ObstructionError, Vertex};

/// Checks that `edges` belong to `instance` and alone are not c-planar. They need not be minimal.
///
/// It asks [`Engine::Spqr`], since the default engine is the one that finds obstructions.
///
/// # Errors
///
/// The first fault found.
pub fn check_obstruction(instance: &Instance, edges: &[(Vertex, Vertex)]) -> Result<(), ObstructionError> {
    all_present(edges.iter().map(|&(u, v)| (u.min(v), u.max(v))), instance.edges())?;
    let mut solver = book::Solver::without_reasons(Engine::Spqr);
    let outcome =
        instance.induced_by(edges.to_vec()).and_then(|alone| Solver::default().solve(&alone, &mut solver));
    if outcome.is_ok_and(|outcome| !outcome.is_c_planar()) { Ok(()) } else { Err(ObstructionError::Drawable) }
}
