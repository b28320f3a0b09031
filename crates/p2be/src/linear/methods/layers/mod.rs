//! Orders, chiefly for queues, layer by layer. Edges between two layers share a queue as long as they do not cross, so each layer is
//! ordered as its parents are. Trees and grids then take one queue.

mod plane;
mod unicyclic;

use std::cmp::Reverse;

pub(in crate::linear) use plane::{outerplanar, planar};
pub(in crate::linear) use unicyclic::unicyclic;

use super::greedy;
use crate::Vertex;
use crate::arrangement::{Incidence, Kind};
use crate::linear::problem::violations::is_layout;
use crate::linear::tuning::{LAYERS_GAIN, LEAST_HUB_DEGREE, MOST_HUBS};
use crate::linear::{Arrangement, Condition, Instance};

const UNSEEN: u32 = u32::MAX;
/// The place of a vertex that takes no part.
const ASIDE: u32 = u32::MAX - 1;

/// From a vertex at one end of the graph, such as the corner of a grid.
pub(in crate::linear) fn from_periphery(instance: &Instance) -> Option<Vec<Vertex>> {
    Some(from_peripheries(&instance.incidence(), &[]))
}

/// The same with every other layer reversed, so that edges which shared a queue nest. Two stacks are left to the exact methods.
///
/// Its edges are long, which makes it a poor start for the annealer. So it must fit the `most` stacks if those are given, and else do
/// far better than that.
pub(in crate::linear) fn on_stacks(instance: &Instance, most: usize) -> Option<Arrangement> {
    let most = if instance.rules.stacks.given().is_some() { most } else { most / LAYERS_GAIN };
    let layout = (most > 2).then(|| greedy::along(instance, to_and_fro(instance), Kind::Stack))?;
    (layout.pages.stacks as usize <= most && is_layout(instance, &layout)).then_some(layout)
}

fn to_and_fro(instance: &Instance) -> Vec<Vertex> {
    let incidence = instance.incidence();
    let mut order = from_peripheries(&incidence, &[]);
    let mut depth = vec![UNSEEN; order.len()];
    for &v in &order {
        let parent = incidence.at(v).iter().map(|link| depth[link.neighbour as usize]).min();
        depth[v as usize] = parent.filter(|&depth| depth != UNSEEN).map_or(0, |depth| depth + 1);
    }
    let layers = order.chunk_by_mut(|&u, &v| depth[u as usize] == depth[v as usize]);
    layers.step_by(2).for_each(<[Vertex]>::reverse);
    order
}

/// From a vertex of the highest degree, which mostly lies in the middle.
pub(in crate::linear) fn from_centre(instance: &Instance) -> Option<Vec<Vertex>> {
    let incidence = instance.incidence();
    let root = incidence.vertices().max_by_key(|&v| incidence.degree(v))?;
    Some(layered(&incidence, [root], &[]))
}

/// From the vertex that must be the first or the last; or else from the sources or the sinks, whichever are fewer.
pub(in crate::linear) fn from_rules(instance: &Instance) -> Option<Vec<Vertex>> {
    let wanted = instance.rules.constraints.iter().filter(|constraint| !constraint.is_negated);
    let mut roots: Vec<Vertex> = wanted
        .filter_map(|constraint| match constraint.condition {
            Condition::First(v) | Condition::Last(v) => Some(v),
            _ => None,
        })
        .collect();
    if instance.rules.is_directed {
        let never_at = |end: usize| {
            let mut is_at = vec![false; instance.vertex_count];
            instance.edges.iter().for_each(|edge| is_at[edge.ends[end] as usize] = true);
            (0..instance.vertex_count as Vertex).filter(|&v| !is_at[v as usize]).collect::<Vec<_>>()
        };
        roots.extend(std::cmp::min_by_key(never_at(1), never_at(0), Vec::len));
    }
    (!roots.is_empty()).then(|| layered(&instance.incidence(), roots, &[]))
}

/// A hub brings all vertices close together, and so spoils the layers. Set aside, it takes a queue, which one at the start of the
/// spine shares with one at its end.
pub(in crate::linear) fn without_hubs(instance: &Instance) -> Option<Vec<Vertex>> {
    let incidence = instance.incidence();
    let mut hubs: Vec<Vertex> =
        incidence.vertices().filter(|&v| incidence.degree(v) >= LEAST_HUB_DEGREE).collect();
    hubs.sort_by_key(|&v| Reverse(incidence.degree(v)));
    // They end where the degree falls the most.
    let degree = |rank: usize| hubs.get(rank).map_or(LEAST_HUB_DEGREE - 1, |&v| incidence.degree(v)) as f64;
    let fall = |count: &usize| degree(count - 1) / degree(*count);
    let count = (1..=hubs.len().min(MOST_HUBS)).max_by(|a, b| fall(a).total_cmp(&fall(b)))?;
    hubs.truncate(count);
    let (first, last) = hubs.split_at(count.div_ceil(2));
    Some([first, &from_peripheries(&incidence, &hubs), last].concat())
}

/// A search ends at the periphery of a component. Each search begins where the last one ended.
fn from_peripheries(incidence: &Incidence, aside: &[Vertex]) -> Vec<Vertex> {
    let mut order = Vec::new();
    for _ in 0..3 {
        order = layered(incidence, order.into_iter().rev(), aside);
    }
    order
}

/// All vertices but those set `aside`. A component begins at the first of the `roots` that it has, and each layer is
/// sorted by the first parent and then by the last, as in Cuthill and McKee's order.
fn layered(incidence: &Incidence, roots: impl IntoIterator<Item = Vertex>, aside: &[Vertex]) -> Vec<Vertex> {
    let mut place = vec![UNSEEN; incidence.vertices().len()];
    aside.iter().for_each(|&v| place[v as usize] = ASIDE);
    let mut parents = vec![[UNSEEN; 2]; place.len()];
    let mut order = Vec::with_capacity(place.len());
    for root in roots.into_iter().chain(incidence.vertices()) {
        let mut layer = Vec::from_iter((place[root as usize] == UNSEEN).then_some(root));
        while !layer.is_empty() {
            let start = order.len();
            for v in layer.drain(..) {
                place[v as usize] = order.len() as u32;
                order.push(v);
            }
            for &parent in &order[start..] {
                let children = incidence.at(parent).iter().map(|link| link.neighbour);
                for child in children.filter(|&child| place[child as usize] == UNSEEN) {
                    let [first, last] = &mut parents[child as usize];
                    *last = place[parent as usize];
                    if *first == UNSEEN {
                        *first = *last;
                        layer.push(child);
                    }
                }
            }
            layer.sort_by_key(|&v| (parents[v as usize], incidence.degree(v)));
        }
    }
    order
}
