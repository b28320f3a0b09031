//! Seeded instances, and the answer by trying all orders.

pub(crate) use fastrand::Rng;
use p2be::{Edge, Engine, Generator, Instance, Page, Solver};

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

/// With stats, even the smallest "no" goes through the gadget.
pub(crate) fn solvers() -> [Solver; 2] {
    [Engine::Reduction, Engine::Spqr]
        .map(|engine| Solver::new().engine(engine).explain(false).record_stats(true))
}

/// Grows a graph from one edge by gluing `parts` onto its edges: each has its poles at 0 and 1. A step that
/// would end the "yes" is mostly undone, so that large instances stay near the border between the answers.
fn glued(rng: &mut Rng, n: u32, parts: &[&[(u32, u32)]]) -> Vec<Edge> {
    let (mut edges, mut count, mut solver) = (vec![(0, 1, page(rng))], 2, Solver::new().explain(false));
    let mut steps_per_check = 1;
    for _ in 0..4 * n {
        let (before, count_before) = (edges.clone(), count);
        for _ in 0..steps_per_check {
            let part = parts[rng.usize(..parts.len())];
            let inner = part.iter().map(|&(u, v)| u.max(v)).max().unwrap() - 1;
            if count + inner > n {
                return edges;
            }
            let index = rng.usize(..edges.len());
            let (u, v, usual) =
                if inner > 0 && rng.u32(..3) > 0 { edges.swap_remove(index) } else { edges[index] };
            let name = |end| [u, v].get(end as usize).copied().unwrap_or(count + end - 2);
            let (usual, loyal) = (if rng.bool() { usual } else { page(rng) }, rng.u32(..3));
            edges.extend(
                part.iter()
                    .map(|&(a, b)| (name(a), name(b), if rng.u32(..3) < loyal { usual } else { page(rng) })),
            );
            count += inner;
        }
        if solver.solve(&instance(&edges)).unwrap().is_embeddable() {
            steps_per_check += 1;
        } else if rng.u32(..n) < 3 && count >= 9 {
            return edges;
        } else {
            (edges, count, steps_per_check) = (before, count_before, 1);
        }
    }
    edges
}

pub(crate) fn series_parallel(rng: &mut Rng, n: u32) -> Vec<Edge> {
    glued(
        rng,
        n,
        &[&[(0, 1)], &[(0, 2), (2, 1)], &[(0, 2), (2, 1), (0, 3), (3, 1)], &[(0, 2), (0, 2), (2, 1), (2, 1)]],
    )
}

/// K4s, wheels and prisms, glued along edges, with paths and parallel edges between them.
pub(crate) fn glued_rigid(rng: &mut Rng, n: u32) -> Vec<Edge> {
    let k4 = [(0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];
    let wheel = [(1, 2), (2, 3), (3, 0), (4, 0), (4, 1), (4, 2), (4, 3)];
    let prism = [(0, 2), (1, 2), (3, 4), (4, 5), (5, 3), (0, 3), (1, 4), (2, 5)];
    glued(rng, n, &[&k4, &k4, &wheel, &prism, &[(0, 1)], &[(0, 2), (2, 1)]])
}

pub(crate) type Family = fn(&mut Rng, u32) -> Vec<Edge>;

pub(crate) const FAMILIES: [(&str, Family); 3] =
    [("near misses", near_miss), ("series-parallel", series_parallel), ("glued rigid", glued_rigid)];

/// A member of 9 to 200 vertices. Small ones are more frequent.
pub(crate) fn member(rng: &mut Rng, family: Family) -> Instance {
    loop {
        let most = [16, 24, 40, 200][rng.usize(..4)];
        let n = rng.u32(9..=most);
        let member = instance(&family(rng, n));
        if member.vertex_count() >= 9 {
            return member;
        }
    }
}
