//! One queue for a connected graph with one cycle (Heath and Rosenberg).
//!
//! The cycle goes down the layers and up again, and the trees hang on its outer sides. An odd cycle is closed by an edge within
//! the first layer, where no other edge can nest it.

use crate::Vertex;
use crate::arrangement::Incidence;
use crate::linear::Instance;

/// None for any other graph.
pub(in crate::linear) fn unicyclic(instance: &Instance) -> Option<Vec<Vertex>> {
    let incidence = (instance.edges.len() == instance.vertex_count).then(|| instance.incidence())?;
    let mut order = cycle(&incidence)?;
    let even_length = order.len() - order.len() % 2;
    // The layer of each vertex, and the place on the cycle at which its tree hangs.
    let mut position = vec![None; instance.vertex_count];
    for (place, &v) in order.iter().enumerate() {
        position[v as usize] = Some((place.min(even_length - place), place));
    }
    for next in 0..instance.vertex_count {
        let parent = *order.get(next)?;
        let (layer, place) = position[parent as usize]?;
        for link in incidence.at(parent) {
            if position[link.neighbour as usize].is_none() {
                position[link.neighbour as usize] = Some((layer + 1, place));
                order.push(link.neighbour);
            }
        }
    }
    order.sort_by_key(|&v| position[v as usize]);
    Some(order)
}

/// A cycle of what is left when leaves are removed for as long as there are any. None if that is more than cycles.
fn cycle(incidence: &Incidence) -> Option<Vec<Vertex>> {
    let mut degree: Vec<usize> = incidence.vertices().map(|v| incidence.degree(v)).collect();
    let mut leaves: Vec<Vertex> = incidence.vertices().filter(|&v| degree[v as usize] == 1).collect();
    while let Some(leaf) = leaves.pop() {
        for link in incidence.at(leaf) {
            degree[link.neighbour as usize] -= 1;
            if degree[link.neighbour as usize] == 1 {
                leaves.push(link.neighbour);
            }
        }
    }
    let mut is_left: Vec<bool> = degree.iter().map(|&degree| degree >= 2).collect();
    let mut next = incidence.vertices().find(|&v| is_left[v as usize]);
    let mut cycle = Vec::new();
    while let Some(v) = next {
        is_left[v as usize] = false;
        cycle.push(v);
        next = incidence.at(v).iter().map(|link| link.neighbour).find(|&w| is_left[w as usize]);
    }
    degree.iter().all(|&degree| degree <= 2).then_some(cycle)
}
