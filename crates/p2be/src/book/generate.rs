//! The generator of the paper's section 6.
//!
//! The vertices lie on a circular spine, and each page starts as one face. Each step adds one edge, chosen
//! uniformly among all pairs of vertices and pages where it would cross nothing and repeat no pair. An edge
//! is either a *side*, between neighbours on the spine, or a *diagonal* that splits a face.

use std::collections::HashSet;

use crate::random::Random;
use crate::{Edge, Error, MAX_VERTICES, Page, Vertex};

/// Makes random instances that have an order, by the process of the paper.
///
/// Each step adds a uniformly chosen edge that fits. That is not uniform over all such instances. A seed
/// gives the same edges on every platform.
///
/// ```
/// use p2be::{Generator, Instance, check_order};
///
/// let edges = Generator::new().seed(7).shuffle(false).edges(100, 250)?;
/// let spine: Vec<u32> = (0..100).collect();
/// assert_eq!(check_order(&Instance::new(100, edges)?, &spine), Ok(()));
/// # Ok::<(), p2be::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Generator {
    seed: u64,
    shuffle: bool,
}

impl Default for Generator {
    fn default() -> Self {
        Self { seed: 0, shuffle: true }
    }
}

impl Generator {
    /// A generator with seed 0 that shuffles.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the seed.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Whether to rename the vertices and reorder the edges at random. If not, `0, 1, 2, …` is a
    /// crossing-free order and the edges are sorted.
    #[must_use]
    pub fn shuffle(self, shuffle: bool) -> Self {
        Self { shuffle, ..self }
    }

    /// Generates `edge_count` edges, between different pairs of the vertices `0..vertex_count`. Expected
    /// time O(n log n).
    ///
    /// # Errors
    ///
    /// If there are to be more than 3n − 6 edges, or more than [`MAX_VERTICES`] vertices.
    pub fn edges(&self, vertex_count: usize, edge_count: usize) -> Result<Vec<Edge>, Error> {
        if vertex_count > MAX_VERTICES {
            return Err(Error::TooManyVertices);
        }
        let most = if vertex_count < 3 { vertex_count.saturating_sub(1) } else { 3 * vertex_count - 6 };
        if edge_count > most {
            return Err(Error::TooDense { vertex_count, most });
        }
        let mut random = Random::new(self.seed);
        let mut book = Book::new(vertex_count as u32);
        let mut edges = Vec::with_capacity(edge_count);
        while edges.len() < edge_count {
            edges.extend(book.try_edge(&mut random));
        }
        if self.shuffle {
            let mut names: Vec<Vertex> = (0..vertex_count as u32).collect();
            random.shuffle(&mut names);
            random.shuffle(&mut edges);
            for (u, v, _) in &mut edges {
                let ends = [*u, *v].map(|end| names[end as usize]);
                let first = random.below(2) as usize;
                (*u, *v) = (ends[first], ends[1 - first]);
            }
        } else {
            edges.sort_unstable();
        }
        Ok(edges)
    }
}

struct Book {
    n: u32,
    /// The free sides, each by its first end.
    sides: Vec<Vertex>,
    /// The faces, each with its vertices in increasing order. Those without a diagonal are not kept.
    faces: Vec<(Page, Vec<Vertex>)>,
    vacant: Vec<usize>,
    diagonals: Weights,
    taken: HashSet<(Vertex, Vertex)>,
}

impl Book {
    fn new(n: u32) -> Self {
        let mut book = Self {
            n,
            sides: (0..if n < 3 { n.saturating_sub(1) } else { n }).collect(),
            faces: Vec::new(),
            vacant: Vec::new(),
            // A page has at most n / 2 faces of four or more vertices.
            diagonals: Weights::new(n as usize + 2),
            taken: HashSet::new(),
        };
        for page in Page::BOTH {
            book.add_face(page, (0..n).collect());
        }
        book
    }

    fn add_face(&mut self, page: Page, vertices: Vec<Vertex>) {
        if vertices.len() > 3 {
            let slot = self.vacant.pop().unwrap_or(self.faces.len());
            if slot == self.faces.len() {
                self.faces.push((page, Vec::new()));
            }
            self.diagonals.add(slot, diagonal_count(&vertices));
            self.faces[slot] = (page, vertices);
        }
    }

    /// Draws a side or a diagonal, and adds it unless the other page has that pair. The other page is
    /// outerplanar, so it has at most half of the diagonals of a face, and most draws succeed.
    fn try_edge(&mut self, random: &mut Random) -> Option<Edge> {
        let side_weight = 2 * self.sides.len() as u64;
        let draw = random.below_u64(side_weight + self.diagonals.total);
        if draw < side_weight {
            let u = self.sides.swap_remove((draw / 2) as usize);
            let v = (u + 1) % self.n;
            return Some((u.min(v), u.max(v), Page::BOTH[(draw % 2) as usize]));
        }
        let slot = self.diagonals.find(draw - side_weight);
        let size = self.faces[slot].1.len() as u32;
        let from = random.below(size);
        let to = (from + 2 + random.below(size - 3)) % size;
        let (low, high) = (from.min(to) as usize, from.max(to) as usize);
        let (page, face) = &mut self.faces[slot];
        let page = *page;
        let pair = (face[low], face[high]);
        if !self.taken.insert(pair) {
            return None;
        }
        // Copying the face is linear in its size, but a random diagonal splits it evenly on average.
        let face = std::mem::take(face);
        self.diagonals.add(slot, diagonal_count(&face).wrapping_neg());
        self.vacant.push(slot);
        self.add_face(page, face[low..=high].to_vec());
        self.add_face(page, [&face[..=low], &face[high..]].concat());
        Some((pair.0, pair.1, page))
    }
}

fn diagonal_count(face: &[Vertex]) -> u64 {
    let size = face.len() as u64;
    size * (size - 3) / 2
}

/// A Fenwick tree, to draw a slot in proportion to its weight.
struct Weights {
    sums: Vec<u64>,
    total: u64,
}

impl Weights {
    fn new(slots: usize) -> Self {
        Self { sums: vec![0; slots.next_power_of_two()], total: 0 }
    }

    /// Adds modulo 2^64, so that a negated weight is taken away.
    fn add(&mut self, slot: usize, weight: u64) {
        self.total = self.total.wrapping_add(weight);
        let mut index = slot + 1;
        while index < self.sums.len() {
            self.sums[index] = self.sums[index].wrapping_add(weight);
            index += index & index.wrapping_neg();
        }
    }

    /// The slot in which the running total passes `rest`.
    fn find(&self, mut rest: u64) -> usize {
        let mut slot = 0;
        let mut step = self.sums.len() / 2;
        while step > 0 {
            if self.sums[slot + step] <= rest {
                slot += step;
                rest -= self.sums[slot];
            }
            step /= 2;
        }
        slot
    }
}
