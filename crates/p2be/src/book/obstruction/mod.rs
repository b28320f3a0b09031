//! Obstructions: edges that alone have no order, and have one as soon as any of them is removed.
//!
//! The reduction yields a *core* of a few long paths in linear time. Taking its edges out one by one would
//! cost a solve for each. But all edges of a thread are needed or spare together, so the work is done on a
//! [kernel] in which each thread is short; and where a thread proves spare, the core of that failed
//! solve takes over, which drops all other slack that it can.

mod beads;
mod kernel;
mod reason;

pub use reason::Reason;

use crate::book::reduction::Reduction;
use crate::graph::threads::{branch_vertices, compact, threads};
use crate::graph::{Array, Graph, HalfEdge, Idx, VertexId};
use crate::parallel::ThreadLimit;
use crate::random::Random;
use crate::small_obstruction::{Subgraph, smaller};
use crate::{Edge, Error, Instance, Page, Stats, Vertex};
use kernel::Kernel;

/// Edges of an instance that alone have no crossing-free order, and have one once any of them is removed.
///
/// ```
/// use p2be::{Instance, Page::Red, Reason};
///
/// let k5 = (0..5).flat_map(|v| (0..v).map(move |u| (u, v, Red)));
/// let outcome = p2be::solve(&Instance::from_edges(k5)?)?;
/// let obstruction = outcome.obstruction().expect("K5 does not fit one page");
/// assert!(matches!(obstruction.reason(), Reason::K4(Red) | Reason::K23(Red)));
/// assert_eq!(obstruction.edges().len(), 6);
/// # Ok::<(), p2be::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obstruction {
    edges: Vec<Edge>,
    reason: Reason,
}

impl Obstruction {
    /// The edges. Those of a path through vertices of degree 2 are consecutive, and point along it.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// Why they have no order.
    pub fn reason(&self) -> &Reason {
        &self.reason
    }

    /// The groups that it needs, in increasing order. It has an order without any one of them.
    pub fn groups(&self) -> &[u32] {
        match &self.reason {
            Reason::Groups(groups) => groups,
            _ => &[],
        }
    }

    pub(super) fn with_groups(edges: Vec<Edge>, groups: Vec<u32>) -> Self {
        Self { edges, reason: Reason::Groups(groups) }
    }

    /// The vertices at which three or more of the edges meet, in increasing order.
    pub fn branch_vertices(&self) -> Vec<Vertex> {
        branch_vertices(self.edges.iter().map(|&(u, v, _)| [u, v]))
    }
}

/// Obstructions up to this size are easy to read as they are.
const SMALL: usize = 12;

/// Explains an instance, given a core of it.
pub(crate) fn explain(
    instance: &Instance,
    core: Vec<Edge>,
    engine: &mut Reduction,
) -> Result<Obstruction, Error> {
    let mut found = minimal(core, engine)?;
    if found.edges.len() > SMALL
        && let Some(core) = nearby_core(instance, &found, engine)?
    {
        found = std::cmp::min_by_key(found, minimal(core, engine)?, |found| found.edges.len());
    }
    Ok(found)
}

/// No obstruction has fewer edges than a K4 or a K2,3.
const FEWEST_EDGES: usize = 6;

/// An obstruction of the instance with no more edges than the one that was `found`.
pub(crate) fn small(
    instance: &Instance,
    found: Obstruction,
    engine: &mut Reduction,
) -> Result<Obstruction, Error> {
    let flat = |edges: &[([Vertex; 2], Page)]| {
        edges.iter().map(|&([u, v], page)| (u, v, page)).collect::<Vec<Edge>>()
    };
    let is_no = |part: &Subgraph<Page>| {
        Ok(engine
            .solve(
                &Instance::new(part.names.len(), flat(&part.edges))?,
                ThreadLimit(1),
                &mut Stats::default(),
            )
            .is_err())
    };
    let pairs: Vec<[Vertex; 2]> = found.edges.iter().map(|&(u, v, _)| [u, v]).collect();
    match smaller(instance.edges().map(|(u, v, page)| ([u, v], page)), &pairs, FEWEST_EDGES, is_no)? {
        Some(edges) => {
            let core = engine.find_core(&Instance::new(instance.vertex_count(), flat(&edges))?);
            minimal(core.ok_or_else(|| Error::internal("a small obstruction has an order"))?, engine)
        }
        None => Ok(found),
    }
}

fn minimal(mut core: Vec<Edge>, engine: &mut Reduction) -> Result<Obstruction, Error> {
    let names: Array<VertexId, Vertex> = compact(core.iter_mut().flat_map(|(u, v, _)| [u, v])).into();
    let mut kernel = Kernel::of(&core);
    let mut random = Random::new(0);
    'shrink: loop {
        // In random order, a large spare part is met soon, wherever it lies.
        let mut classes = beads::classes(&kernel);
        random.shuffle(&mut classes);
        for class in classes {
            if class.iter().any(|&thread| kernel.is_needed(thread)) {
                continue;
            }
            match engine.find_core(&kernel.without(class[0])?) {
                Some(smaller) => {
                    kernel = kernel.restricted(&smaller);
                    continue 'shrink;
                }
                None => class.into_iter().for_each(|thread| kernel.mark_needed(thread)),
            }
        }
        break;
    }
    let kept: Vec<Edge> = kernel.original_edges().map(|edge| core[edge]).collect();
    let graph = Graph::from_pairs(names.count(), kept.iter().map(|&(u, v, _)| [u, v]));
    let named =
        |&half: &HalfEdge| (names[graph.tail(half)], names[graph.head(half)], kept[half.edge().index()].2);
    let edges = threads(&graph).items().iter().map(named).collect();
    Ok(Obstruction { edges, reason: Reason::of(&kernel, &kept, &names)? })
}

/// A depth-first search makes long paths where short ones would do. So look again, in ever larger balls
/// around the branch vertices of an obstruction. The sizes double, and stop at half of the instance.
fn nearby_core(
    instance: &Instance,
    obstruction: &Obstruction,
    engine: &mut Reduction,
) -> Result<Option<Vec<Edge>>, Error> {
    let mut ball = obstruction.branch_vertices();
    let mut place = Array::filled(instance.vertex_count() as u32, None);
    for (index, &v) in (0..).zip(&ball) {
        place[v] = Some(index);
    }
    let mut edges = Vec::new();
    let mut next_try = SMALL;
    let mut done = 0;
    while let Some(&v) = ball.get(done as usize).filter(|_| next_try <= 256.max(instance.edge_count() / 2)) {
        for page in Page::BOTH {
            for &w in &instance.page(page)[v] {
                match place[w] {
                    None => {
                        place[w] = Some(ball.len() as u32);
                        ball.push(w);
                    }
                    Some(other) if other < done => edges.push((other, done, page)),
                    Some(_) => {}
                }
            }
        }
        done += 1;
        if edges.len() >= next_try {
            next_try = 2 * edges.len();
            if let Some(core) = engine.find_core(&Instance::new(done as usize, edges.iter().copied())?) {
                return Ok(Some(
                    core.into_iter().map(|(u, v, page)| (ball[u as usize], ball[v as usize], page)).collect(),
                ));
            }
        }
    }
    Ok(None)
}
