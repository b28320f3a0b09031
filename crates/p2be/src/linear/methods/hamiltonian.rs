//! A shortcut for small graphs. Nearly all planar ones in a census have a Hamiltonian cycle, which a short search
//! on bit masks finds. The chords of that cycle are then 2-coloured by their crossings.

use crate::Vertex;
use crate::arrangement::{Span, TWO_STACKS};
use crate::graph::{members, places};
use crate::linear::tuning::HAMILTONIAN_STEPS;
use crate::linear::{Arrangement, Instance};

type Set = u64;

/// A layout on two stacks, if one comes easily and there is no rule but the pages.
pub(in crate::linear) fn layout(instance: &Instance) -> Option<Arrangement> {
    let n = instance.vertex_count;
    if !(3..=Set::BITS as usize).contains(&n)
        || instance.edges.len() > 3 * n - 6
        || !instance.has_only_pages()
    {
        return None;
    }
    let mut neighbours = [0; Set::BITS as usize];
    for [u, v] in instance.edges.iter().map(|edge| edge.ends) {
        neighbours[u as usize] |= 1 << v;
        neighbours[v as usize] |= 1 << u;
    }
    let order = cycle(&neighbours[..n])?;
    let place = places(&order);
    let spans: Vec<Span> = instance.edges.iter().map(|edge| Span::of(edge.ends, &place)).collect();
    Some(Arrangement { pages: TWO_STACKS, order, page_of: two_colours(&spans)? })
}

/// Always goes on to the neighbour with the fewest ways left.
fn cycle(neighbours: &[Set]) -> Option<Vec<Vertex>> {
    let all = Set::MAX >> (Set::BITS as usize - neighbours.len());
    let ways = |v: usize, among: Set| (neighbours[v] & among).count_ones();
    let start = members(all).min_by_key(|&v| ways(v, all))?;
    let mut path: Vec<usize> = Vec::with_capacity(neighbours.len());
    path.push(start);
    let mut free = all ^ 1 << start;
    // For each place on the path, the vertices that may yet follow it.
    let mut untried = [0; Set::BITS as usize];
    untried[0] = neighbours[start];
    for _ in 0..HAMILTONIAN_STEPS * neighbours.len() {
        let last = path.len().checked_sub(1)?;
        let Some(next) = members(untried[last]).min_by_key(|&v| ways(v, free)) else {
            free |= 1 << path.pop()?;
            continue;
        };
        untried[last] ^= 1 << next;
        let rest = free ^ 1 << next;
        let open = rest | 1 << next | 1 << start;
        let strands_one = members(neighbours[path[last]] & rest).any(|v| ways(v, open) < 2);
        if strands_one || ways(start, if rest == 0 { free } else { rest }) == 0 {
            continue;
        }
        path.push(next);
        if rest == 0 {
            return Some(path.into_iter().map(|v| v as Vertex).collect());
        }
        free = rest;
        untried[last + 1] = neighbours[next] & free;
    }
    None
}

/// There are none if the graph is not planar.
fn two_colours(spans: &[Span]) -> Option<Vec<u32>> {
    let mut page_of = vec![0; spans.len()];
    // Those before `coloured` have a page, and those before `done` have passed on the other.
    let mut chords: Vec<usize> =
        (0..spans.len()).filter(|&edge| spans[edge].right > spans[edge].left + 1).collect();
    let mut coloured = 0;
    for done in 0..chords.len() {
        coloured = coloured.max(done + 1);
        let chord = chords[done];
        for later in done + 1..chords.len() {
            if !spans[chord].crosses(spans[chords[later]]) {
                continue;
            }
            if later >= coloured {
                page_of[chords[later]] = 1 - page_of[chord];
                chords.swap(later, coloured);
                coloured += 1;
            } else if page_of[chords[later]] == page_of[chord] {
                return None;
            }
        }
    }
    Some(page_of)
}
