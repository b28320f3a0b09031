//! How much a picture can hold, and which edges it then keeps.

use crate::scene::Medium;

/// Pictures of more vertices have no labels.
pub(super) const MOST_LABELS: usize = 600;

/// A web page has all vertices up to this many, and beyond that only the ends of its edges.
pub(super) const MOST_VERTICES_ON_SCREEN: usize = 2 * MOST_EDGES;
pub(super) const MOST_EDGES: usize = 20_000;

/// TeX Live has five million words of memory, of which TikZ leaves three. An edge takes 250, and a name up to 1,400.
const MOST_EDGES_IN_TEX: usize = 10_000;
pub(super) const MOST_VERTICES_IN_TEX: usize = 1200;

/// More would only blacken a picture that is squeezed.
const MOST_SQUEEZED: usize = 6000;

/// How much of each vertex a picture shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Detail {
    Labels,
    Places,
    /// It has a fixed size, in which neighbours may not be told apart.
    Squeezed,
}

/// The most plain edges, and the most highlighted ones, if there are so many of those.
fn room(medium: Medium, detail: Detail, highlighted: usize) -> [usize; 2] {
    let shared = |most: usize, weight: usize| {
        let kept = highlighted.min(most / 2 / weight);
        [most - weight * kept, kept]
    };
    match (medium, detail) {
        (Medium::Screen, _) | (Medium::Image, Detail::Places) => shared(MOST_EDGES, 1),
        (Medium::Image, Detail::Labels) => [usize::MAX; 2],
        (Medium::Image, Detail::Squeezed) => [MOST_SQUEEZED, usize::MAX],
        // A halo takes as much as an edge.
        (Medium::Tex, Detail::Squeezed) => [MOST_SQUEEZED, (MOST_EDGES_IN_TEX - MOST_SQUEEZED) / 2],
        (Medium::Tex, _) => shared(MOST_EDGES_IN_TEX, 2),
    }
}

/// Every so many of these vertices or edges are drawn, if none is highlighted.
pub(super) fn stride(count: usize, medium: Medium, detail: Detail) -> usize {
    count.div_ceil(room(medium, detail, 0)[0]).max(1)
}

/// Keeps edges evenly, in their order. Returns whether it left any out.
pub(super) fn thin<T>(
    edges: &mut Vec<T>,
    medium: Medium,
    detail: Detail,
    is_highlighted: impl Fn(&T) -> bool,
) -> bool {
    let all = edges.len();
    let highlighted = edges.iter().filter(|edge| is_highlighted(edge)).count();
    let counts = [all - highlighted, highlighted];
    let mut most = room(medium, detail, highlighted);
    // Highlighted edges may have the room that the others leave.
    let spare = most[0].saturating_sub(counts[0]);
    most[1] = most[1].saturating_add(if medium == Medium::Tex { spare / 2 } else { spare });
    let mut credit = [0; 2];
    edges.retain(|edge| {
        let kind = usize::from(is_highlighted(edge));
        credit[kind] += most[kind].min(counts[kind]);
        let is_kept = credit[kind] >= counts[kind];
        credit[kind] %= counts[kind];
        is_kept
    });
    edges.len() < all
}
