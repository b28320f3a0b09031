//! Seeded instances, and the answer by trying all orders.

pub(crate) use fastrand::Rng;
use p2be::{Edge, Generator, Instance, Page};

pub(crate) fn page(rng: &mut Rng) -> Page {
    Page::BOTH[rng.usize(..2)]
}

pub(crate) fn instance(edges: &[Edge]) -> Instance {
    Instance::from_edges(edges.iter().copied()).unwrap()
}

/// Any edges at all: loops, repeats and pairs on both pages included.
pub(crate) fn arbitrary(rng: &mut Rng, n: u32) -> Vec<Edge> {
    (0..rng.u32(n..=3 * n)).map(|_| (rng.u32(..n), rng.u32(..n), page(rng))).collect()
}

/// A "yes" with a few edges moved to the other page.
pub(crate) fn near_miss(rng: &mut Rng, n: u32) -> Vec<Edge> {
    let m = rng.u32(3 * n / 2..=3 * n - 6) as usize;
    let mut edges = Generator::new().seed(rng.u64(..)).edges(n as usize, m).unwrap();
    for _ in 0..rng.u32(1..=3) {
        let edge = &mut edges[rng.usize(..m)];
        edge.2 = edge.2.other();
    }
    edges
}

/// Every way to give each pair of `n` vertices one of `choices` sets of pages: none, red, blue, both.
pub(crate) fn all_instances(n: u32, choices: u32) -> impl Iterator<Item = Vec<Edge>> {
    let pairs: Vec<_> = (0..n).flat_map(|v| (0..v).map(move |u| (u, v))).collect();
    (0..choices.pow(pairs.len() as u32)).map(move |mut code| {
        let mut edges = Vec::new();
        for &(u, v) in &pairs {
            let pages = Page::BOTH.into_iter().filter(|page| (code % choices) >> page.index() & 1 == 1);
            edges.extend(pages.map(|page| (u, v, page)));
            code /= choices;
        }
        edges
    })
}

pub(crate) fn cross(place: &[usize], (a, b, page): Edge, (c, d, other): Edge) -> bool {
    let [a, b, c, d] = [a, b, c, d].map(|v| place[v as usize]);
    let (a, b, c, d) = (a.min(b), a.max(b), c.min(d), c.max(d));
    page == other && (a < c && c < b && b < d || c < a && a < d && d < b)
}

pub(crate) fn crossings(edges: &[Edge], order: &[u32]) -> usize {
    let mut place = vec![0; order.len()];
    order.iter().enumerate().for_each(|(index, &v)| place[v as usize] = index);
    (0..edges.len()).map(|i| edges[..i].iter().filter(|&&other| cross(&place, edges[i], other)).count()).sum()
}

/// Whether `test` holds for some order. Turning the spine changes nothing, so vertex 0 stays first.
pub(crate) fn any_order(n: u32, mut test: impl FnMut(&[usize]) -> bool) -> bool {
    let mut place: Vec<usize> = (0..n as usize).collect();
    loop {
        if test(&place) {
            return true;
        }
        let Some(i) = (2..place.len()).rfind(|&i| place[i - 1] < place[i]) else { return false };
        let j = place.iter().rposition(|&other| other > place[i - 1]).unwrap();
        place.swap(i - 1, j);
        place[i..].reverse();
    }
}

pub(crate) fn has_order(n: u32, edges: &[Edge]) -> bool {
    any_order(n, |place| {
        (0..edges.len()).all(|i| edges[..i].iter().all(|&other| !cross(place, edges[i], other)))
    })
}
