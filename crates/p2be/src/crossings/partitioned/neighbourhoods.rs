//! Overlapping neighbourhoods that cover a graph.

use crate::Edge;
use crate::graph::{Array, Idx, Lists};

/// Breadth-first balls of a given number of vertices, each as the places of the edges within it. Every
/// vertex is in the inner half of some ball.
pub(super) struct Balls {
    /// At each vertex: the neighbours and edges; and just those that lead to a vertex of higher degree, so
    /// that listing the edges of a ball never scans all neighbours of a hub.
    all: Lists<u32, (u32, usize)>,
    upwards: Lists<u32, (u32, usize)>,
    size: usize,
    covered: Array<u32, bool>,
    /// The centre of the last ball that each vertex was in.
    ball_of: Array<u32, u32>,
    centres: std::ops::Range<u32>,
}

impl Balls {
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
            ball_of: Array::filled(n, u32::NONE),
            centres: 0..n,
        }
    }
}

impl Iterator for Balls {
    type Item = Vec<usize>;

    fn next(&mut self) -> Option<Vec<usize>> {
        let centre = self.centres.find(|&v| !self.covered[v])?;
        let (mut ball, mut done) = (vec![centre], 0);
        self.ball_of[centre] = centre;
        while let Some(&v) = ball.get(done).filter(|_| ball.len() < self.size) {
            // A hub would fill the ball with vertices that are far from each other without it.
            let is_hub = done > 0 && self.all[v].len() > self.size / 4;
            for &(w, _) in self.all[v].iter().take(if is_hub { 0 } else { self.size }) {
                if std::mem::replace(&mut self.ball_of[w], centre) != centre {
                    ball.push(w);
                }
            }
            done += 1;
        }
        ball[..ball.len().div_ceil(2)].iter().for_each(|&v| self.covered[v] = true);
        let edges = ball.iter().flat_map(|&v| &self.upwards[v]);
        Some(edges.filter(|&&(w, _)| self.ball_of[w] == centre).map(|&(_, edge)| edge).collect())
    }
}
