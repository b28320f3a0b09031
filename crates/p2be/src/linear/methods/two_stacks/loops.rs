//! The cycles of a permutation in which two items can swap their successors, in amortized time O(log n).
//!
//! Each cycle is cut open somewhere, and kept as a splay tree. A swap cuts one cycle in two, or joins two.

use crate::graph::{Array, Embedding, HalfEdge, Idx};

const LEFT: usize = 0;
const RIGHT: usize = 1;

#[derive(Clone, Copy, Default)]
struct Node {
    parent: HalfEdge,
    children: [HalfEdge; 2],
}

pub(super) struct Loops {
    nodes: Array<HalfEdge, Node>,
}

impl Loops {
    /// The cycles are the rotations.
    pub(super) fn of(embedding: &Embedding) -> Self {
        let mut loops = Self { nodes: Array::filled(embedding.next.count(), Node::default()) };
        for first in embedding.next.indices() {
            if loops.nodes[first].parent == HalfEdge::NONE {
                for half in embedding.around(first).filter(|&half| embedding.next[half] != first) {
                    loops.attach(half, RIGHT, embedding.next[half]);
                }
            }
        }
        loops
    }

    pub(super) fn swap_successors(&mut self, a: HalfEdge, b: HalfEdge) {
        self.end_at(a);
        if self.splay(b) == a {
            self.detach(b, RIGHT);
        } else {
            self.end_at(b);
            self.attach(a, RIGHT, b);
        }
    }

    /// For each of these distinct items, the place among them of the first that is on its cycle.
    pub(super) fn classes(&mut self, items: &[HalfEdge]) -> Vec<usize> {
        // Each cycle that has been met has its latest item for a root.
        let mut roots = std::collections::BTreeMap::new();
        let mut classes = Vec::new();
        for (place, &item) in items.iter().enumerate() {
            let class = roots.remove(&self.splay(item)).unwrap_or(place);
            roots.insert(item, class);
            classes.push(class);
        }
        classes
    }

    /// Makes `item` the root and the last of its tree, by moving what follows it to the front.
    fn end_at(&mut self, item: HalfEdge) {
        self.splay(item);
        let mut last = self.detach(item, RIGHT);
        if last == HalfEdge::NONE {
            return;
        }
        while let Some(later) = self.nodes[last].children[RIGHT].some() {
            last = later;
        }
        self.splay(last);
        let before = self.detach(item, LEFT);
        self.attach(last, RIGHT, before);
        self.attach(item, LEFT, last);
    }

    /// Makes `item` the root of its tree, and returns the former root.
    #[inline]
    fn splay(&mut self, item: HalfEdge) -> HalfEdge {
        let mut root = item;
        while let Some(parent) = self.nodes[item].parent.some() {
            root = self.nodes[parent].parent.some().unwrap_or(parent);
            if root != parent {
                self.rotate(if self.side(item) == self.side(parent) { parent } else { item });
            }
            self.rotate(item);
        }
        root
    }

    #[inline]
    fn side(&self, item: HalfEdge) -> usize {
        usize::from(self.nodes[self.nodes[item].parent].children[RIGHT] == item)
    }

    #[inline]
    fn rotate(&mut self, item: HalfEdge) {
        let parent = self.nodes[item].parent;
        let side = self.side(item);
        match self.nodes[parent].parent.some() {
            Some(above) => self.attach(above, self.side(parent), item),
            None => self.nodes[item].parent = HalfEdge::NONE,
        }
        self.attach(parent, side, self.nodes[item].children[1 - side]);
        self.attach(item, 1 - side, parent);
    }

    #[inline]
    fn attach(&mut self, parent: HalfEdge, side: usize, child: HalfEdge) {
        self.nodes[parent].children[side] = child;
        if child != HalfEdge::NONE {
            self.nodes[child].parent = parent;
        }
    }

    #[inline]
    fn detach(&mut self, parent: HalfEdge, side: usize) -> HalfEdge {
        let child = std::mem::take(&mut self.nodes[parent].children[side]);
        if child != HalfEdge::NONE {
            self.nodes[child].parent = HalfEdge::NONE;
        }
        child
    }
}
