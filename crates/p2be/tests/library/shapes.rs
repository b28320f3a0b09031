//! Deep and high-degree graphs, on a small stack.

use p2be::Page::{Blue, Red};
use p2be::{Edge, Instance, Page};

use crate::families::solvers;

const N: u32 = 1_000_000;

fn alternating(i: u32) -> Page {
    Page::BOTH[i as usize % 2]
}

fn solves(edges: impl Iterator<Item = Edge>) {
    let instance = Instance::from_edges(edges).unwrap();
    let small_stack = std::thread::Builder::new().stack_size(2 << 20);
    let solve =
        move || assert!(solvers().iter_mut().all(|solver| solver.solve(&instance).unwrap().is_embeddable()));
    small_stack.spawn(solve).unwrap().join().unwrap();
}

#[test]
fn path() {
    solves((1..N).map(|v| (v - 1, v, alternating(v / 3))));
}

#[test]
fn cycle() {
    solves((0..N).map(|v| (v, (v + 1) % N, Red)));
    solves((0..N).map(|v| (v, (v + 1) % N, alternating(v))));
}

#[test]
fn star() {
    solves((1..N).map(|v| (0, v, alternating(v))));
}

#[test]
fn k2n() {
    solves((2..N).flat_map(|v| [(0, v, Red), (1, v, Blue)]));
}

#[test]
fn fan() {
    solves((1..N).map(|v| (0, v, Red)).chain((2..N).map(|v| (v - 1, v, alternating(v / 2)))));
}

/// Its SPQR tree is a path of a million nodes.
#[test]
fn ladder() {
    solves((2..N).map(|v| (v - 2, v, Red)).chain((0..N / 2).map(|i| (2 * i, 2 * i + 1, Blue))));
}

/// The spine snakes through the rows, and the edges between two rows share a page.
#[test]
fn grid() {
    let side = N.isqrt();
    let rows = (0..N).filter(move |v| v % side > 0).map(|v| (v - 1, v, alternating(v)));
    solves(rows.chain((side..N).map(move |v| (v - side, v, alternating(v / side)))));
}

#[test]
fn chain_of_triangles() {
    solves((0..N / 2).flat_map(|i| {
        let v = 2 * i;
        [(v, v + 1, alternating(i)), (v + 1, v + 2, alternating(i)), (v, v + 2, alternating(i / 2))]
    }));
}
