//! Putting vertices of degree 2 or 3 on stacks, in the reverse of the order of their elimination.
//!
//! A *slot* is room on the spine for all that hangs on a clique of two or three vertices. Each of those reaches it on a page of its own.

use std::collections::HashMap;

use crate::Vertex;
use crate::graph::{Idx, VertexId};
use crate::linear::methods::spine::Spine;

#[derive(Clone)]
pub(in crate::linear) struct Slot {
    /// Each vertex of the clique, with its page.
    pub(in crate::linear) clique: Vec<(Vertex, u32)>,
    /// The slot lies right beside this vertex, which for a triangle is one of its corners.
    pub(in crate::linear) near: Vertex,
    pub(in crate::linear) is_rightwards: bool,
}

impl Slot {
    /// The slot beside `new`, which takes the place of `old` and its page.
    fn replaced(&self, old: Vertex, new: Vertex, is_rightwards: bool) -> Self {
        let clique =
            self.clique.iter().map(|&(own, page)| (if own == old { new } else { own }, page)).collect();
        Self { clique, near: new, is_rightwards }
    }

    /// Those of the cliques that `v` makes, once it is here. Two of them lie on its two sides. A third stays beside `near`, whose
    /// page then passes to `v`; `near` takes that of the vertex which has no edge into this third slot.
    fn split(&self, v: Vertex) -> Vec<Self> {
        let (away, towards) = (self.is_rightwards, !self.is_rightwards);
        let mut corners: Vec<Vertex> = self.clique.iter().map(|corner| corner.0).collect();
        corners.sort_by_key(|&corner| corner != self.near);
        let inner = self.replaced(corners[0], v, towards);
        let third = corners.get(2).map(|&far| inner.replaced(far, self.near, away));
        [inner, self.replaced(corners[1], v, away)].into_iter().chain(third).collect()
    }
}

fn key(clique: impl Iterator<Item = Vertex>) -> [Vertex; 3] {
    let mut key = [Vertex::MAX; 3];
    key.iter_mut().zip(clique).for_each(|(place, v)| *place = v);
    key.sort_unstable();
    key
}

pub(in crate::linear) struct Slots {
    spine: Spine,
    free: HashMap<[Vertex; 3], Vec<Slot>>,
    /// For each vertex that was put in a slot, the clique of that.
    cliques: Vec<Vec<(Vertex, u32)>>,
}

impl Slots {
    /// Nothing can go before the first vertex of the `order`.
    pub(in crate::linear) fn along(order: &[Vertex], vertex_count: usize) -> Self {
        let first = VertexId::new(order[0]);
        let mut spine = Spine::new(vertex_count as u32, first);
        spine.extend(first, true, order[1..].iter().map(|&v| VertexId::new(v)));
        Self { spine, free: HashMap::new(), cliques: vec![Vec::new(); vertex_count] }
    }

    pub(in crate::linear) fn open(&mut self, slot: Slot) {
        self.free.entry(key(slot.clique.iter().map(|corner| corner.0))).or_default().push(slot);
    }

    /// None if the bag has no slot. A triangle has room for one vertex, and an edge for any number.
    pub(in crate::linear) fn insert(&mut self, v: Vertex, bag: &[Vertex]) -> Option<()> {
        let free = self.free.get_mut(&key(bag.iter().copied()))?;
        let slot = if bag.len() == 2 { free.last()?.clone() } else { free.pop()? };
        self.spine.extend(VertexId::new(slot.near), slot.is_rightwards, [VertexId::new(v)]);
        slot.split(v).into_iter().for_each(|own| self.open(own));
        self.cliques[v as usize] = slot.clique;
        Some(())
    }

    /// That of an edge, if one of its ends was put in a slot of the other.
    pub(in crate::linear) fn page(&self, [u, v]: [Vertex; 2]) -> Option<u32> {
        let from =
            |own: Vertex, other: Vertex| self.cliques[own as usize].iter().find(|corner| corner.0 == other);
        from(u, v).or_else(|| from(v, u)).map(|corner| corner.1)
    }

    pub(in crate::linear) fn order(&self) -> Vec<Vertex> {
        self.spine.order()
    }
}
