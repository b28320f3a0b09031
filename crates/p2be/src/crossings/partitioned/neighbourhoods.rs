//! Overlapping neighbourhoods that cover a graph.

use crate::Edge;
use crate::graph::{Array, Idx, Lists};

/// Breadth-first neighbourhoods of a given number of vertices, each as the places of the edges within it. Every
/// vertex is in the inner half of some neighbourhood.
pub(super) struct Neighbourhoods {
    /// At each vertex: the neighbours and edges; and just those that lead to a vertex of higher degree, so
    /// that listing the edges of a neighbourhood never scans all neighbours of a hub.
    all: Lists<u32, (u32, usize)>,
    upwards: Lists<u32, (u32, usize)>,
    size: usize,
    covered: Array<u32, bool>,
    /// The centre of the last neighbourhood that each vertex was in.
    neighbourhood_of: Array<u32, u32>,
    centres: std::ops::Range<u32>,
}

impl Neighbourhoods {
    pub(super) fn new(vertex_count: usize, edges: &[Edge], size: usize) -> Self {
        let (n, mut all, mut upwards) = (vertex_count as u32, Lists::default(), Lists::default());
        let both_ways =
            edges.iter().enumerate().flat_map(|(edge, &(u, v, _))| [(u, (v, edge)), (v, (u, edge))]);
        all.group(n, both_ways.clone());
        upwards.group(n, both_ways.filter(|&(u, (v, _))| (all[u].len(), u) < (all[v].len(), v)));
        Self {
            all,
            upwards,
            size,
            covered: Array::filled(n, false),
            neighbourhood_of: Array::filled(n, u32::NONE),
            centres: 0..n,
        }
    }
}

impl Iterator for Neighbourhoods {
    type Item = Vec<usize>;

    fn next(&mut self) -> Option<Vec<usize>> {
        let centre = self.centres.find(|&v| !self.covered[v])?;
        let (mut neighbourhood, mut done) = (vec![centre], 0);
        self.neighbourhood_of[centre] = centre;
        while let Some(&v) = neighbourhood.get(done).filter(|_| neighbourhood.len() < self.size) {
            // A hub would fill the neighbourhood with vertices that are far from each other without it.
            let is_hub = done > 0 && self.all[v].len() > self.size / 4;
            for &(w, _) in self.all[v].iter().take(if is_hub { 0 } else { self.size }) {
                if std::mem::replace(&mut self.neighbourhood_of[w], centre) != centre {
                    neighbourhood.push(w);
                }
            }
            done += 1;
        }
        neighbourhood[..neighbourhood.len().div_ceil(2)].iter().for_each(|&v| self.covered[v] = true);
        let edges = neighbourhood.iter().flat_map(|&v| &self.upwards[v]);
        Some(edges.filter(|&&(w, _)| self.neighbourhood_of[w] == centre).map(|&(_, edge)| edge).collect())
    }
}
