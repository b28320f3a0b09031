//! Whether rotations and boundaries are a clustered embedding.
//!
//! Cut the drawing along all borders, and shrink each side of each cut to a point. A point that stands for a cluster
//! has its boundary as its rotation, and the point that stands for its outside has the reverse. The pieces can be
//! drawn and glued together again exactly if all are plane, which Euler's formula tells.

use super::nesting::Nesting;
use crate::Vertex;
use crate::nested::embedding::Embedding;
use crate::nested::end::End;
use crate::nested::instance::Instance;

/// Why rotations and boundaries are not a clustered embedding.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EmbeddingError {
    /// The rotation at this vertex does not list each of its neighbours once.
    #[error("the rotation at vertex {0} does not list each neighbour once")]
    Rotation(Vertex),
    /// The boundary of this cluster does not list each edge across its border once, with its inner end first.
    #[error(
        "the boundary of cluster {0} does not list each edge across its border once, with its inner end first"
    )]
    Boundary(u32),
    /// The edges and the borders cannot be drawn in these orders without crossing.
    #[error("these rotations and boundaries cannot be drawn without crossings")]
    NotPlanar,
}

/// Checks that the graph can be drawn with these rotations, and with borders that meet the edges in these orders.
/// O(n + m log m), where m counts an edge once more for each border that it crosses.
///
/// # Errors
///
/// The first fault found.
pub fn check_embedding(instance: &Instance, embedding: &Embedding) -> Result<(), EmbeddingError> {
    let nesting = Nesting::of(instance.parents(), instance.homes());
    let pieces = Pieces::of(instance, &nesting);
    let mut map = Map { next: vec![UNSET; pieces.dart_count], vertex_count: 0 };
    let mut darts = Vec::new();
    for vertex in 0..instance.vertex_count() as Vertex {
        let tail = End::Vertex(vertex);
        darts.clear();
        darts.extend(embedding.rotation(vertex).iter().map_while(|&head| pieces.dart(tail, head, 0)));
        let is_whole =
            darts.len() == embedding.rotation(vertex).len() && darts.len() == pieces.at(tail).len();
        if !is_whole || !map.add_vertex(&darts) {
            return Err(EmbeddingError::Rotation(vertex));
        }
    }
    for (cluster, &size) in (0..).zip(&pieces.border_sizes) {
        let boundary = embedding.boundary(cluster);
        let crossings: Vec<[u32; 2]> =
            boundary.iter().map_while(|&edge| pieces.crossing(&nesting, cluster, edge)).collect();
        let inner: Vec<u32> = crossings.iter().rev().map(|darts| darts[0]).collect();
        let outer: Vec<u32> = crossings.iter().map(|darts| darts[1]).collect();
        let is_whole = crossings.len() == boundary.len() && crossings.len() == size;
        if !is_whole || !map.add_vertex(&inner) || !map.add_vertex(&outer) {
            return Err(EmbeddingError::Boundary(cluster));
        }
        for leaf in pieces.at(End::Cluster(cluster)) {
            map.add_vertex(&[leaf.dart]);
        }
    }
    if map.is_plane() { Ok(()) } else { Err(EmbeddingError::NotPlanar) }
}

/// The edges, cut at the borders. Each piece has two *darts*, an even one and the next, and the darts of an edge are
/// numbered along it. So its first end has an even dart, and its second end an odd one.
struct Pieces {
    vertex_count: usize,
    dart_count: usize,
    border_sizes: Vec<usize>,
    /// The edges at each vertex and then at each cluster, sorted by their other ends, and where each list begins.
    incident: Vec<Incident>,
    starts: Vec<u32>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Incident {
    head: u32,
    dart: u32,
}

impl Pieces {
    fn of(instance: &Instance, nesting: &Nesting) -> Self {
        let vertex_count = instance.vertex_count();
        let mut pieces = Self {
            vertex_count,
            dart_count: 0,
            border_sizes: vec![0; instance.parents().len()],
            incident: vec![Incident::default(); 2 * instance.edge_count()],
            starts: vec![0; vertex_count + instance.parents().len() + 1],
        };
        for end in instance.edges().flat_map(<[End; 2]>::from) {
            let list = pieces.list(end);
            pieces.starts[list] += 1;
        }
        for list in 1..pieces.starts.len() {
            pieces.starts[list] += pieces.starts[list - 1];
        }
        for (u, v) in instance.edges() {
            let [from, to] = [nesting.home(u, v), nesting.home(v, u)];
            pieces.add_end(u, v);
            for cluster in nesting.left(from, to).chain(nesting.left(to, from)) {
                pieces.border_sizes[cluster as usize] += 1;
                pieces.dart_count += 2;
            }
            pieces.add_end(v, u);
        }
        for list in pieces.starts.windows(2) {
            pieces.incident[list[0] as usize..list[1] as usize].sort_unstable();
        }
        pieces
    }

    /// Lists are filled from their ends, which leaves each start where it belongs.
    fn add_end(&mut self, tail: End, head: End) {
        let list = self.list(tail);
        self.starts[list] -= 1;
        let incident = Incident { head: self.list(head) as u32, dart: self.dart_count as u32 };
        self.incident[self.starts[list] as usize] = incident;
        self.dart_count += 1;
    }

    fn list(&self, end: End) -> usize {
        match end {
            End::Vertex(vertex) => vertex as usize,
            End::Cluster(cluster) => self.vertex_count + cluster as usize,
        }
    }

    fn exists(&self, end: End) -> bool {
        match end {
            End::Vertex(vertex) => (vertex as usize) < self.vertex_count,
            End::Cluster(cluster) => (cluster as usize) < self.border_sizes.len(),
        }
    }

    fn at(&self, end: End) -> &[Incident] {
        let list = self.list(end);
        &self.incident[self.starts[list] as usize..self.starts[list + 1] as usize]
    }

    /// The dart that lies so many steps from `tail` on the edge to `head`, if there is that edge.
    fn dart(&self, tail: End, head: End, steps: u32) -> Option<u32> {
        let edges = (self.exists(tail) && self.exists(head)).then(|| self.at(tail))?;
        let place = edges.binary_search_by_key(&self.list(head), |edge| edge.head as usize).ok()?;
        let dart = edges[place].dart;
        Some(if dart % 2 == 0 { dart + steps } else { dart - steps })
    }

    /// The darts just inside and just outside the border of `cluster`, if the edge leaves that.
    fn crossing(&self, nesting: &Nesting, cluster: u32, (inner, outer): (End, End)) -> Option<[u32; 2]> {
        self.dart(inner, outer, 0)?;
        let from = nesting.home(inner, outer);
        if !nesting.holds(cluster, from) || nesting.holds(cluster, nesting.home(outer, inner)) {
            return None;
        }
        let earlier_borders = nesting.depth(from) - nesting.depth(Some(cluster));
        Some([
            self.dart(inner, outer, 2 * earlier_borders + 1)?,
            self.dart(inner, outer, 2 * earlier_borders + 2)?,
        ])
    }
}

const UNSET: u32 = u32::MAX;

/// The dart that follows each around its vertex. The other dart of its piece is `dart ^ 1`.
struct Map {
    next: Vec<u32>,
    /// Those with a dart.
    vertex_count: usize,
}

impl Map {
    /// False if a dart has a vertex already.
    fn add_vertex(&mut self, darts: &[u32]) -> bool {
        self.vertex_count += usize::from(!darts.is_empty());
        let following = darts.iter().cycle().skip(1);
        darts
            .iter()
            .zip(following)
            .all(|(&dart, &next)| std::mem::replace(&mut self.next[dart as usize], next) == UNSET)
    }

    /// Euler's formula: vertices − edges + faces is 2 for each component.
    fn is_plane(&self) -> bool {
        let mut is_traced = vec![false; self.next.len()];
        let mut faces = 0;
        let mut components = 0;
        let mut adjacent = Vec::new();
        for first in 0..self.next.len() {
            if is_traced[first] {
                continue;
            }
            components += 1;
            adjacent.push(first as u32);
            while let Some(mut dart) = adjacent.pop() {
                faces += usize::from(!is_traced[dart as usize]);
                while !std::mem::replace(&mut is_traced[dart as usize], true) {
                    adjacent.push(dart ^ 1);
                    dart = self.next[dart as usize ^ 1];
                }
            }
        }
        self.vertex_count + faces == self.next.len() / 2 + 2 * components
    }
}
