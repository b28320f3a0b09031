//! The fewest edges that meet every obstruction, by branch and bound. The obstructions are found as they are needed.
//!
//! A node of the search has some edges removed, and some that must stay. It packs obstructions that share no free edge.
//! If those are more than the removals that are left, the node is given up. Otherwise one edge of the first must go.

use std::cmp::Reverse;
use std::ops::Range;

use crate::arrangement::Incidence;
use crate::budget::Budget;
use crate::halving::minimal_sublist;
use crate::{Error, Vertex};

/// With more edges, the work of a few obstructions is better spent on the crossings themselves.
const MOST_EDGES: usize = 5_000;

/// The work of an edge of a known obstruction, at each node.
const SCAN_WORK: usize = 2;

/// Tells whether some edges alone must have a crossing, and records its work. It may miss some that do.
type Test<'a> = dyn FnMut(&[usize], &mut Budget) -> Result<bool, Error> + 'a;

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Free,
    Removed,
    Kept,
}

struct Search<'a> {
    is_obstructed: &'a mut Test<'a>,
    /// The edges of the densest parts come first, since obstructions are small there.
    edges: Vec<usize>,
    states: Vec<State>,
    known: Vec<Vec<usize>>,
}

/// Obstructions that have no removed edge, and share no free one.
struct Packing {
    count: u64,
    /// The free edges of the first, of which those in the most obstructions come first.
    first: Vec<usize>,
}

/// The edges of which one must go, and how many of them have been tried.
struct Branching {
    edges: Vec<usize>,
    tried: usize,
}

/// A lower bound on the crossings, which are known to lie between the ends of `open`. It rises while the work lasts.
pub(crate) fn by_hitting_set(
    vertex_count: usize,
    pairs: &[[Vertex; 2]],
    open: Range<u64>,
    mut is_obstructed: impl FnMut(&[usize], &mut Budget) -> Result<bool, Error>,
    budget: &mut Budget,
) -> Result<u64, Error> {
    let mut bound = open.start;
    // The search could not get so deep.
    let is_out_of_reach = 6 * bound > pairs.len() as u64;
    if open.is_empty() || is_out_of_reach || pairs.len() > MOST_EDGES {
        return Ok(bound);
    }
    let rank = crate::graph::places(&Incidence::new(vertex_count, pairs.iter().copied()).dense_first());
    let mut edges: Vec<usize> = (0..pairs.len()).collect();
    edges.sort_by_key(|&edge| pairs[edge].map(|end| rank[end as usize]).into_iter().max());
    let states = vec![State::Free; pairs.len()];
    let mut search = Search { is_obstructed: &mut is_obstructed, edges, states, known: Vec::new() };
    bound = bound.max(search.pack(open.end - 1, budget)?.count);
    while bound < open.end && search.needs_more_than(bound, budget)? {
        bound += 1;
    }
    Ok(bound)
}

impl Search<'_> {
    /// False if so many removals meet all obstructions, or the work ends.
    fn needs_more_than(&mut self, removals: u64, budget: &mut Budget) -> Result<bool, Error> {
        let mut path: Vec<Branching> = Vec::new();
        loop {
            let left = removals - path.len() as u64;
            let packing = self.pack(left, budget)?;
            if packing.count == 0 || !budget.goes_on() {
                return Ok(false);
            }
            if packing.count <= left {
                path.push(Branching { edges: packing.first, tried: 0 });
            }
            loop {
                let Some(Branching { edges, tried }) = path.last_mut() else { return Ok(true) };
                if let Some(&next) = edges.get(*tried) {
                    edges[..*tried].iter().for_each(|&edge| self.states[edge] = State::Kept);
                    self.states[next] = State::Removed;
                    *tried += 1;
                    break;
                }
                edges.iter().for_each(|&edge| self.states[edge] = State::Free);
                path.pop();
            }
        }
    }

    fn free_edges(&self, obstruction: &[usize]) -> Vec<usize> {
        obstruction.iter().copied().filter(|&edge| self.states[edge] == State::Free).collect()
    }

    /// Takes known obstructions, those with few free edges first; and then new ones until there are more than `most`.
    fn pack(&mut self, most: u64, budget: &mut Budget) -> Result<Packing, Error> {
        budget.spend(SCAN_WORK * (self.edges.len() + self.known.iter().map(Vec::len).sum::<usize>()));
        let is_unmet = |own: &&Vec<usize>| own.iter().all(|&edge| self.states[edge] != State::Removed);
        let mut unmet: Vec<Vec<usize>> =
            self.known.iter().filter(is_unmet).map(|own| self.free_edges(own)).collect();
        unmet.sort_by_key(Vec::len);
        let mut uses = vec![0; self.edges.len()];
        unmet.iter().flatten().for_each(|&edge| uses[edge] += 1);

        let mut unmet = unmet.into_iter();
        let mut is_packed = vec![false; self.edges.len()];
        let mut packing = Packing { count: 0, first: Vec::new() };
        while packing.count <= most {
            let free = match unmet.find(|free| free.iter().all(|&edge| !is_packed[edge])) {
                Some(free) => free,
                None => match self.new_obstruction(&is_packed, budget)? {
                    Some(free) => free,
                    None => break,
                },
            };
            free.iter().for_each(|&edge| is_packed[edge] = true);
            // Nothing can meet an obstruction without a free edge.
            packing.count = if free.is_empty() { most + 1 } else { packing.count + 1 };
            if packing.first.is_empty() || free.len() < packing.first.len() {
                packing.first = free;
            }
        }
        packing.first.sort_by_key(|&edge| Reverse(uses[edge]));
        Ok(packing)
    }

    /// The free edges of a minimal one. The free edges are left out first.
    fn new_obstruction(
        &mut self,
        is_packed: &[bool],
        budget: &mut Budget,
    ) -> Result<Option<Vec<usize>>, Error> {
        let is_left = |&edge: &usize| self.states[edge] != State::Removed && !is_packed[edge];
        let mut edges: Vec<usize> = self.edges.iter().copied().filter(is_left).collect();
        edges.sort_by_key(|&edge| self.states[edge] == State::Free);
        if !budget.goes_on() || !(self.is_obstructed)(&edges, budget)? {
            return Ok(None);
        }
        let edges = minimal_sublist(edges, |rest| {
            budget.goes_on().then(|| (self.is_obstructed)(rest, budget)).transpose()
        })?;
        let free = self.free_edges(&edges);
        self.known.push(edges);
        Ok(Some(free))
    }
}
