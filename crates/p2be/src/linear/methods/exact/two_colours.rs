//! One or two stacks on a given spine, in O(m log m).
//!
//! Edges that cross go on different pages, so a search through the crossings colours them. It takes each edge
//! once, out of two trees, and never lists the crossings. If two edges of one colour then cross, their paths
//! from the search prove the "no".

use std::cmp::Reverse;
use std::collections::VecDeque;

use super::spine::spans;
use crate::arrangement::Span;
use crate::linear::problem::outcome::Finding;
use crate::linear::{Arrangement, Instance, Obstruction, Pages, Reason};

pub(super) fn decide(instance: &Instance, pages: Pages) -> Option<Finding> {
    if pages.queues > 0 || !(1..=2).contains(&pages.stacks) {
        return None;
    }
    let spans = spans(instance)?;
    let (page_of, parent) = if pages.stacks == 2 {
        colour(instance, &spans)
    } else {
        (vec![0; spans.len()], vec![None; spans.len()])
    };
    let Some(pair) = (0..2).find_map(|page| crossing(&spans, &page_of, page)) else {
        return Some(Finding::Yes(Arrangement { pages, order: instance.rules.spine.clone()?, page_of }));
    };
    let [mut first, mut second] =
        pair.map(|edge| std::iter::successors(Some(edge), |&edge| parent[edge]).collect::<Vec<_>>());
    while first.len().min(second.len()) > 1 && first[first.len() - 2] == second[second.len() - 2] {
        first.pop();
        second.pop();
    }
    let reason = if pages.stacks == 2 { Reason::Parity } else { Reason::Twist };
    Some(Finding::No(Obstruction::new(reason, first.into_iter().chain(second))))
}

/// The page of each edge, and the edge that forced it there.
fn colour(instance: &Instance, spans: &[Span]) -> (Vec<u32>, Vec<Option<usize>>) {
    let mirror = |span: &Span| Span { left: u32::MAX - span.right, right: u32::MAX - span.left };
    let mirrored: Vec<Span> = spans.iter().map(mirror).collect();
    let mut sides = [Reach::of(spans), Reach::of(&mirrored)];
    let mut page_of: Vec<Option<u32>> = instance.edges.iter().map(|edge| edge.pin).collect();
    let mut parent = vec![None; spans.len()];
    let mut waiting: VecDeque<usize> = (0..spans.len()).filter(|&edge| page_of[edge].is_some()).collect();
    let mut roots = 0..spans.len();
    while let Some(edge) = waiting.pop_front().or_else(|| roots.find(|&root| page_of[root].is_none())) {
        let page = *page_of[edge].get_or_insert(0);
        for side in &mut sides {
            while let Some(other) = side.take_crossing(edge) {
                if page_of[other].is_none() {
                    page_of[other] = Some(page ^ 1);
                    parent[other] = Some(edge);
                    waiting.push_back(other);
                }
            }
        }
    }
    (page_of.into_iter().flatten().collect(), parent)
}

/// The edges by their left ends, under a tree that knows which reaches farthest to the right.
struct Reach<'a> {
    spans: &'a [Span],
    edges: Vec<usize>,
    /// A right end, 0 once it is taken, and the place in `edges`. The leaves are the second half.
    tree: Vec<(u32, u32)>,
}

impl<'a> Reach<'a> {
    fn of(spans: &'a [Span]) -> Self {
        let mut edges: Vec<usize> = (0..spans.len()).collect();
        edges.sort_unstable_by_key(|&edge| spans[edge]);
        let mut tree = vec![(0, 0); edges.len()];
        tree.extend(edges.iter().map(|&edge| spans[edge].right).zip(0..));
        for node in (1..edges.len()).rev() {
            tree[node] = tree[2 * node].max(tree[2 * node + 1]);
        }
        Self { spans, edges, tree }
    }

    /// Takes out an edge that begins under this one and ends beyond it.
    fn take_crossing(&mut self, edge: usize) -> Option<usize> {
        let span = self.spans[edge];
        let leaf_from =
            |left| self.edges.len() + self.edges.partition_point(|&other| self.spans[other].left < left);
        let mut range = leaf_from(span.left + 1)..leaf_from(span.right);
        let mut farthest = (0, 0);
        while !range.is_empty() {
            farthest = farthest.max(self.tree[range.start]).max(self.tree[range.end - 1]);
            range = range.start.div_ceil(2)..range.end / 2;
        }
        let place = (farthest.0 > span.right).then_some(farthest.1 as usize)?;
        let mut node = self.edges.len() + place;
        self.tree[node].0 = 0;
        while node > 1 {
            node /= 2;
            self.tree[node] = self.tree[2 * node].max(self.tree[2 * node + 1]);
        }
        Some(self.edges[place])
    }
}

/// Two edges of the page that cross.
fn crossing(spans: &[Span], page_of: &[u32], page: u32) -> Option<[usize; 2]> {
    let mut edges: Vec<usize> = (0..spans.len()).filter(|&edge| page_of[edge] == page).collect();
    edges.sort_unstable_by_key(|&edge| (spans[edge].left, Reverse(spans[edge].right)));
    let mut open: Vec<usize> = Vec::new();
    for edge in edges {
        while open.pop_if(|outer| spans[*outer].right <= spans[edge].left).is_some() {}
        match open.last() {
            Some(&outer) if spans[outer].crosses(spans[edge]) => return Some([outer, edge]),
            _ => open.push(edge),
        }
    }
    None
}
