//! Vertices are eliminated one by one, always one of the least degree, and the neighbours that each has left are made a clique,
//! its *bag*. That is a tree decomposition, whose *width* is the size of the largest bag. It is the least for series-parallel
//! graphs and for k-trees. The graph with those further edges is chordal.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use crate::Vertex;
use crate::linear::Instance;
use crate::linear::problem::instance::sorted;

pub(in crate::linear) struct Elimination {
    /// The last to be eliminated comes first, so each comes after all of its bag.
    pub(in crate::linear) order: Vec<Vertex>,
    bags: Vec<Vec<Vertex>>,
    pub(super) width: usize,
}

impl Elimination {
    /// Of all vertices, unless the width would be more than the `most`.
    pub(super) fn of(instance: &Instance, most: usize) -> Option<Self> {
        let found = (instance.edges.len() <= most * instance.vertex_count)
            .then(|| Self::of_degrees(instance, 0..=most))?;
        (found.order.len() == instance.vertex_count).then_some(found)
    }

    /// It goes on while some vertex has one of these degrees. O(m + n d²) for degrees up to d.
    pub(in crate::linear) fn of_degrees(instance: &Instance, degrees: RangeInclusive<usize>) -> Self {
        let n = instance.vertex_count;
        let mut graph = Filled {
            edges: HashSet::with_capacity(instance.edges.len()),
            neighbours: vec![Vec::new(); n],
            degree: vec![0; n],
        };
        instance.edges.iter().for_each(|edge| graph.join(edge.ends));
        // The vertices of each of those degrees. An entry may be outdated.
        let mut by_degree = vec![Vec::new(); degrees.end() + 1];
        let mut changed: Vec<Vertex> = (0..n as Vertex).collect();
        let mut is_gone = vec![false; n];
        let mut found = Self { order: Vec::new(), bags: vec![Vec::new(); n], width: 0 };
        loop {
            for v in changed.drain(..).filter(|&v| degrees.contains(&graph.degree[v as usize])) {
                by_degree[graph.degree[v as usize]].push(v);
            }
            let Some((degree, v)) =
                (0..).zip(&mut by_degree).find_map(|(degree, own)| Some((degree, own.pop()?)))
            else {
                break;
            };
            if graph.degree[v as usize] != degree || std::mem::replace(&mut is_gone[v as usize], true) {
                continue;
            }
            let mut bag = std::mem::take(&mut graph.neighbours[v as usize]);
            bag.retain(|&w| !is_gone[w as usize]);
            for (place, &w) in bag.iter().enumerate() {
                graph.degree[w as usize] -= 1;
                bag[..place].iter().for_each(|&other| graph.join([other, w]));
            }
            changed.extend(&bag);
            found.width = found.width.max(degree);
            found.bags[v as usize] = bag;
            found.order.push(v);
        }
        found.order.reverse();
        found
    }

    /// It is empty for a vertex that was not eliminated.
    pub(in crate::linear) fn bag(&self, v: Vertex) -> &[Vertex] {
        &self.bags[v as usize]
    }
}

/// The graph with the edges that have been added so far.
struct Filled {
    edges: HashSet<[Vertex; 2]>,
    neighbours: Vec<Vec<Vertex>>,
    /// Without the neighbours that are gone.
    degree: Vec<usize>,
}

impl Filled {
    fn join(&mut self, [u, v]: [Vertex; 2]) {
        if self.edges.insert(sorted([u, v])) {
            for (end, other) in [(u, v), (v, u)] {
                self.neighbours[end as usize].push(other);
                self.degree[end as usize] += 1;
            }
        }
    }
}
