//! Branch and bound over all orders of a small graph on two given pages.
//!
//! Vertices are placed from left to right. When an edge closes, it crosses each edge of its page that began under it
//! and is still open, wherever that will end. And whichever of two unplaced vertices comes first, some of their open
//! edges cross. So a prefix has a bound that only grows, and a search that fails below some number has proved it.

use crate::budget::Budget;
use crate::graph::members;
use crate::{Edge, Vertex};

/// The most vertices.
pub(super) const MOST: usize = 16;

/// The work of trying a vertex after a prefix.
const NODE_WORK: usize = 250;

type Set = u32;

#[derive(Clone, Copy)]
struct Prefix {
    /// Those of the edges that have closed.
    crossings: u32,
    unplaced: Set,
    untried: Set,
    /// `ahead[v][w]`: the crossings between the open edges of two unplaced vertices, if `v` comes before `w`.
    ahead: [[u16; MOST]; MOST],
    /// For each page, how many open edges each unplaced vertex has.
    open: [[u16; MOST]; 2],
}

pub(super) struct Proof {
    /// No order has fewer crossings.
    pub(super) bound: u64,
    /// One that has just so many, if the search came upon it.
    pub(super) order: Option<Vec<Vertex>>,
}

enum Found {
    /// An order with fewer crossings than the limit, and those.
    Order(Vec<Vertex>, u64),
    /// There is none.
    Nothing,
    OutOfWork,
}

pub(super) struct Exact {
    /// For each vertex, its neighbours on each page.
    neighbours: Vec<[Set; 2]>,
    /// The vertices of the highest degree. Turning and mirroring change nothing, so the first of them comes first
    /// on the spine, and the second before the third.
    leaders: [usize; 3],
}

impl Exact {
    /// There must be from 3 to [`MOST`] vertices.
    pub(super) fn new(vertex_count: usize, edges: &[Edge]) -> Self {
        let mut neighbours = vec![[0_u32; 2]; vertex_count];
        for &(u, v, page) in edges {
            neighbours[u as usize][page.index()] |= 1 << v;
            neighbours[v as usize][page.index()] |= 1 << u;
        }
        let mut vertices: Vec<usize> = (0..vertex_count).collect();
        vertices.sort_by_key(|&v| {
            std::cmp::Reverse(neighbours[v][0].count_ones() + neighbours[v][1].count_ones())
        });
        Self { neighbours, leaders: [vertices[0], vertices[1], vertices[2]] }
    }

    /// Raises a `bound` by asking for ever more, up to a number that is `known` to be reached.
    pub(super) fn prove(&self, mut bound: u64, known: u64, budget: &mut Budget) -> Proof {
        while bound < known {
            let limit = known.min(bound + 1 + bound / 8);
            match self.below(limit, bound, budget) {
                Found::Nothing => bound = limit,
                Found::Order(order, fewest) => return Proof { bound: fewest, order: Some(order) },
                Found::OutOfWork => break,
            }
        }
        Proof { bound, order: None }
    }

    /// The best order with fewer than `limit` crossings. It stops at one with `enough`.
    fn below(&self, mut limit: u64, enough: u64, budget: &mut Budget) -> Found {
        let [first, second, third] = self.leaders;
        let all = (1 << self.neighbours.len()) - 1;
        let empty = Prefix {
            crossings: 0,
            unplaced: all,
            untried: 1 << first,
            ahead: [[0; MOST]; MOST],
            open: [[0; MOST]; 2],
        };
        let mut prefixes = vec![empty];
        let mut order: Vec<Vertex> = Vec::new();
        let mut found = Found::Nothing;
        while let Some(prefix) = prefixes.last_mut().filter(|_| limit > enough) {
            let Some(v) = members(prefix.untried).next() else {
                prefixes.pop();
                order.pop();
                continue;
            };
            if !budget.spend(NODE_WORK) {
                return Found::OutOfWork;
            }
            prefix.untried ^= 1 << v;
            let Some(mut longer) = self.extended(prefix, v, limit) else { continue };
            longer.untried = longer.unplaced & !((longer.unplaced >> second & 1) << third);
            order.push(v as Vertex);
            if longer.unplaced == 0 {
                limit = longer.crossings.into();
                found = Found::Order(order.clone(), limit);
            }
            prefixes.push(longer);
        }
        found
    }

    /// None if its bound is not below the limit.
    fn extended(&self, prefix: &Prefix, v: usize, limit: u64) -> Option<Prefix> {
        let unplaced = prefix.unplaced ^ 1 << v;
        let closed = members(unplaced).map(|w| u32::from(prefix.ahead[v][w])).sum::<u32>();
        let mut longer = Prefix { crossings: prefix.crossings + closed, unplaced, ..*prefix };
        // A new edge from v to w crosses each older one that ends before w.
        for (page, open) in longer.open.iter_mut().enumerate() {
            let fresh = self.neighbours[v][page] & unplaced;
            for w in members(fresh) {
                for (ahead, &older) in longer.ahead.iter_mut().zip(&prefix.open[page]) {
                    ahead[w] += older;
                }
                open[w] += 1;
            }
        }
        let mut bound = longer.crossings;
        for w in members(unplaced) {
            let earlier = members(unplaced & ((1 << w) - 1));
            bound += earlier.map(|x| u32::from(longer.ahead[w][x].min(longer.ahead[x][w]))).sum::<u32>();
        }
        (u64::from(bound) < limit).then_some(longer)
    }
}
