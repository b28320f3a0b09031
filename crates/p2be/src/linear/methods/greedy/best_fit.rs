//! Filling pages of one kind from left to right. Each edge takes the page that it fits most tightly, which for
//! plain queues gives the fewest.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use crate::arrangement::{Kind, Span};
use crate::linear::EachPage;
use crate::linear::problem::violations::Shapes;
use crate::linear::tuning::SHAPE_TRIES;

struct BestFit {
    kind: Kind,
    /// For each page, the right ends that bound its next edge. The last one counts.
    rights: Vec<Vec<u32>>,
    /// The pages by their [`Self::room`].
    by_room: BTreeSet<(u32, usize)>,
    /// For stacks: the right end and the page of each edge that the sweep is under.
    closing: BinaryHeap<Reverse<(u32, usize)>>,
}

impl BestFit {
    /// A stack takes an edge that ends no later than its innermost, and a queue one that ends no sooner than its
    /// last. So an edge fits if the page's room is at least that of its own right end.
    fn room(&self, right: Option<u32>) -> u32 {
        right.map_or(u32::MAX, |right| if self.kind == Kind::Stack { right } else { u32::MAX - 1 - right })
    }

    fn change(&mut self, page: usize, change: impl FnOnce(&mut Vec<u32>)) {
        self.by_room.remove(&(self.room(self.rights[page].last().copied()), page));
        change(&mut self.rights[page]);
        self.by_room.insert((self.room(self.rights[page].last().copied()), page));
    }

    fn advance_to(&mut self, place: u32) {
        while let Some(&Reverse((right, page))) = self.closing.peek()
            && right <= place
        {
            self.closing.pop();
            self.change(page, |rights| rights.truncate(rights.len() - 1));
        }
    }

    fn put(&mut self, page: usize, span: Span) {
        self.change(page, |rights| rights.push(span.right));
        if self.kind == Kind::Stack {
            self.closing.push(Reverse((span.right, page)));
        }
    }
}

/// Gives each edge that finds room one of the `free` pages.
pub(super) fn fill(
    kind: Kind,
    mut edges: Vec<(Span, usize)>,
    mut free: impl Iterator<Item = u32>,
    shape: Option<EachPage>,
) -> Vec<(usize, u32)> {
    let mut pages =
        BestFit { kind, rights: Vec::new(), by_room: BTreeSet::new(), closing: BinaryHeap::new() };
    edges.sort_unstable_by_key(|&(span, edge)| (span.left, Reverse(pages.room(Some(span.right))), edge));
    let mut shapes = shape.map(|shape| Shapes::new(shape, edges.len()));
    let mut names = Vec::new();
    let mut placed = Vec::new();
    for (span, edge) in edges {
        pages.advance_to(span.left);
        let ends = [span.left, span.right];
        let roomy = pages.by_room.range((pages.room(Some(span.right)), 0)..).map(|&(_, page)| page);
        let admits = |&page: &usize| shapes.as_mut().is_none_or(|shapes| shapes.admits(page as u32, ends));
        let page = match roomy.take(SHAPE_TRIES).find(admits) {
            Some(page) => page,
            None => {
                let Some(name) = free.next() else { continue };
                names.push(name);
                pages.rights.push(Vec::new());
                names.len() - 1
            }
        };
        pages.put(page, span);
        if let Some(shapes) = &mut shapes {
            shapes.add(page as u32, ends);
        }
        placed.push((edge, names[page]));
    }
    placed
}
