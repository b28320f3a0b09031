//! The topology: which edges cross, and in what order the edges meet each vertex and each border.
//!
//! After Gutwenger and Mutzel: a large c-planar [subgraph] is [drawn](start), each other edge is [routed](route) through
//! the fewest edges, and then edges and vertices are [moved](improve) while that gains. All this is done on the [core].

mod core;
mod flips;
mod improve;
mod route;
mod start;
mod subgraph;

pub(super) use self::core::Core;
use super::map::Map;
use crate::Error;
use crate::budget::Budget;
use crate::graph::EdgeId;
use crate::limits::MAX_DIAGRAM_CROSSINGS;
use crate::nested::Ancestry;
use crate::random::Random;
pub(super) use flips::lengthen_outer_face;
use route::Router;

/// The crossings of so many edges foretell those of the others.
const SAMPLE: usize = 32;

/// A drawing of the core without crossings, if there is one.
pub(super) fn embed(core: &Core, random: &mut Random) -> Result<Option<Map>, Error> {
    let mut edges = core.edges.clone();
    random.shuffle(&mut edges);
    start::draw(core, &edges)
}

/// A drawing of any core, with few crossings.
pub(super) fn planarize(
    core: &Core,
    is_first: bool,
    random: &mut Random,
    budget: &mut Budget,
) -> Result<Map, Error> {
    let [kept, mut others] = subgraph::split(core, is_first, random, budget)?;
    let mut map =
        start::draw(core, &kept)?.ok_or_else(|| Error::internal("a \"yes\" could not be repeated"))?;
    let ancestry = Ancestry::of(&core.graph.tree);
    let mut router = Router::new(&core.graph, &ancestry);
    random.shuffle(&mut others);
    insert_all(&mut map, &mut router, &others, random, budget)?;
    start::remove_ties(&mut map);
    improve::improve(&mut map, core, &mut router, random, budget);
    Ok(map)
}

/// Gives up as soon as the crossings are bound to pass the limit, since later edges have more.
fn insert_all(
    map: &mut Map,
    router: &mut Router,
    edges: &[EdgeId],
    random: &mut Random,
    budget: &mut Budget,
) -> Result<(), Error> {
    let mut total = 0;
    let mut left = edges.len() as u64;
    for sample in edges.chunks(SAMPLE) {
        let crossings: u64 = sample.iter().map(|&edge| router.insert(map, edge, random)).sum();
        total += crossings;
        left -= sample.len() as u64;
        if total + crossings * left / SAMPLE as u64 > MAX_DIAGRAM_CROSSINGS {
            return Err(Error::TooDenseToDraw);
        }
        budget.spend(router.take_work());
    }
    Ok(())
}
