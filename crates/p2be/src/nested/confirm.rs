//! Confirming a "no", and telling its kind from the definitions.

use super::check::{Nesting, has_nonplanar_skeleton};
use super::{End, Instance, Solver};
use crate::check::{ObstructionError, Shape, SimpleGraph, all_present, is_planar};
use crate::{Error, Stats};

/// Checks that `edges` belong to `instance`, and are not c-planar with just `clusters`. They need not be minimal.
///
/// # Errors
///
/// The first fault found.
pub fn check_obstruction(
    instance: &Instance,
    edges: &[(End, End)],
    clusters: &[u32],
) -> Result<(), ObstructionError> {
    obstruction_kind(instance, edges, clusters).map(drop)
}

/// Like [`check_obstruction`], and gives the [kind](super::Reason::kind) whose definition the edges meet. They meet
/// none if they are not planar, but are more than a subdivided K5 or K3,3.
///
/// The checkers alone confirm [`Reason::NotPlanar`](super::Reason::NotPlanar) and
/// [`Reason::Shrunk`](super::Reason::Shrunk). Any other "no" is decided again by the solver.
///
/// # Errors
///
/// The first fault found.
pub fn obstruction_kind(
    instance: &Instance,
    edges: &[(End, End)],
    clusters: &[u32],
) -> Result<Option<&'static str>, ObstructionError> {
    all_present(edges.iter().map(|&(u, v)| (u.min(v), u.max(v))), instance.edges())?;
    if let Some(&unknown) = clusters.iter().find(|&&cluster| cluster as usize >= instance.parents().len()) {
        return Err(ObstructionError::ForeignCluster(unknown));
    }
    let between_vertices = |&edge: &(End, End)| match edge {
        (End::Vertex(u), End::Vertex(v)) => Some((u, v)),
        _ => None,
    };
    let graph = SimpleGraph::of(edges.iter().filter_map(between_vertices));
    if Shape::of(&graph) == Some(Shape::Kuratowski)
        && edges.iter().all(|edge| between_vertices(edge).is_some())
    {
        return Ok(Some("nonplanar"));
    }
    if !is_planar(&graph) {
        return Ok(None);
    }
    let is_no = |alone: Instance| {
        let by_solver = || Solver::default().solve(&alone, false, &mut Stats::default());
        Ok(has_nonplanar_skeleton(&alone) || !by_solver()?.is_c_planar())
    };
    match alone(instance, edges, clusters).and_then(is_no) {
        Ok(true) => Ok(Some("separation")),
        Ok(false) => Err(ObstructionError::Drawable),
        Err(_) => Err(ObstructionError::TooLarge),
    }
}

/// The instance of just these edges and clusters. The others are left empty, and each end at a cluster is a vertex.
fn alone(instance: &Instance, edges: &[(End, End)], clusters: &[u32]) -> Result<Instance, Error> {
    let nesting = Nesting::of(instance.parents(), instance.homes());
    let around = nesting.innermost_among(clusters);
    let kept = |region: Option<u32>| region.and_then(|cluster| around[cluster as usize]);
    let mut homes: Vec<Option<u32>> = instance.homes().iter().map(|&home| kept(home)).collect();
    let mut vertex_for = |end: End, other: End| match end {
        End::Vertex(vertex) => vertex,
        End::Cluster(_) => {
            homes.push(kept(nesting.home(end, other)));
            homes.len() as u32 - 1
        }
    };
    let edges: Vec<_> = edges.iter().map(|&(u, v)| (vertex_for(u, v), vertex_for(v, u))).collect();
    Instance::new(instance.parents().iter().map(|&parent| kept(parent)), homes, edges)
}
