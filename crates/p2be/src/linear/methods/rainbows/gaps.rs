//! The largest rainbow through an edge, wherever its ends are put. Gap g of the spine lies before place g.

use std::ops::Range;

/// An end of an edge, by the gaps on its two sides.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct End {
    before: u32,
    after: u32,
}

impl End {
    pub(super) fn at_place(place: u32) -> Self {
        Self { before: place, after: place + 1 }
    }

    pub(super) fn in_gap(gap: u32) -> Self {
        Self { before: gap, after: gap }
    }
}

/// For each gap, the state of a patience sort from either side: a row with an entry for each size of a rainbow.
pub(super) struct Gaps {
    /// Larger rainbows are not told apart.
    width: usize,
    /// Of the rainbows that begin before the gap, the farthest right end of an innermost edge; or 0.
    outer: Vec<u32>,
    /// Of those that begin after it, the nearest right end of an outermost edge; or `u32::MAX`.
    inner: Vec<u32>,
}

impl Gaps {
    pub(super) fn new(vertex_count: usize, width: usize) -> Self {
        let entries = (vertex_count + 1) * width;
        Self { width, outer: vec![0; entries], inner: vec![0; entries] }
    }

    /// Makes the rows right for edges within a `stretch` of places. No edge is longer than the `longest`, and
    /// `right_ends` gives those of the edges that begin at a place.
    pub(super) fn fill<I: Iterator<Item = u32>>(
        &mut self,
        stretch: Range<u32>,
        longest: u32,
        right_ends: impl Fn(u32) -> I,
    ) {
        let width = self.width;
        let row = |gap: u32| gap as usize * width..(gap as usize + 1) * width;
        let both_sides = |place: u32| row(place).start..row(place + 1).end;

        let first = stretch.start.saturating_sub(longest);
        self.outer[row(first)].fill(0);
        for place in first..stretch.end {
            let (before, after) = self.outer[both_sides(place)].split_at_mut(width);
            after.copy_from_slice(before);
            for right in right_ends(place) {
                if let Some(farthest) = after.get_mut(count(before, |end| end > right)) {
                    *farthest = right.max(*farthest);
                }
            }
        }

        self.inner[row(stretch.end)].fill(u32::MAX);
        for place in stretch.rev() {
            let (before, after) = self.inner[both_sides(place)].split_at_mut(width);
            before.copy_from_slice(after);
            for right in right_ends(place) {
                if let Some(nearest) = before.get_mut(count(after, |end| end < right)) {
                    *nearest = right.min(*nearest);
                }
            }
        }
    }

    /// How many edges the largest rainbow through this one has. Its ends must be in the stretch.
    #[inline]
    pub(super) fn rainbow(&self, one: End, other: End) -> usize {
        let (left, right) = (one.min(other), one.max(other));
        let outer = &self.outer[left.before as usize * self.width..][..self.width];
        let inner = &self.inner[left.after as usize * self.width..][..self.width];
        count(outer, |end| end >= right.after) + 1 + count(inner, |end| end < right.before)
    }
}

/// A row is sorted, but so short that a count without branches beats a binary search.
#[inline]
fn count(row: &[u32], holds: impl Fn(u32) -> bool) -> usize {
    row.iter().map(|&end| u32::from(holds(end))).sum::<u32>() as usize
}

#[test]
fn rainbows_are_those_of_the_definition() {
    /// The longest chain from `edge` on, in which each `is_next` to the one before.
    fn chain(edge: [u32; 2], edges: &[[u32; 2]], is_next: fn([u32; 2], [u32; 2]) -> bool) -> usize {
        let next = edges.iter().filter(|&&other| is_next(edge, other));
        next.map(|&other| 1 + chain(other, edges, is_next)).max().unwrap_or(0)
    }
    let rng = &mut fastrand::Rng::with_seed(1);
    let mut gaps = Gaps::new(30, 6);
    for _ in 0..200 {
        let longest = rng.u32(1..12);
        let mut edge = |left: u32| [left, (left + rng.u32(1..=longest)).min(29)];
        let edges: Vec<[u32; 2]> = (0..58).map(|index| edge(index / 2)).collect();
        let stretch = rng.u32(0..15)..rng.u32(16..=30);
        let right_ends = |place: u32| edges.iter().filter(move |edge| edge[0] == place).map(|edge| edge[1]);
        gaps.fill(stretch.clone(), longest, right_ends);

        // Along the spine, gaps are even and places odd.
        let end = |at: u32| if at % 2 == 1 { End::at_place(at / 2) } else { End::in_gap(at / 2) };
        let edges: Vec<[u32; 2]> = edges.iter().map(|edge| edge.map(|place| 2 * place + 1)).collect();
        for _ in 0..20 {
            let left = rng.u32(2 * stretch.start..2 * stretch.end);
            let right = rng.u32(left + 1..=(2 * stretch.end).min(left + 24));
            let outside = chain([left, right], &edges, |own, next| next[0] < own[0] && own[1] < next[1]);
            let inside = chain([left, right], &edges, |own, next| own[0] < next[0] && next[1] < own[1]);
            assert_eq!(gaps.rainbow(end(right), end(left)), outside.min(6) + 1 + inside.min(6));
        }
    }
}
