//! Whether rotations and a boundary are a clustered embedding.
//!
//! The dividing curve is added to the graph as a cycle with a new vertex on each edge that it crosses. At
//! each of those the rotation is: cluster 1, onwards, cluster 2, back. If the result is planar, which
//! Euler's formula tells, then all of cluster 1 that touches the curve is on one side of it.

use std::collections::VecDeque;

use crate::Vertex;
use crate::cluster::instance::{Cluster, Instance};
use crate::parallel::{ThreadLimit, both};

/// Why rotations and a boundary are not a clustered embedding.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EmbeddingError {
    /// The rotation at this vertex does not list each of its neighbours once.
    #[error("the rotation at vertex {0} does not list each neighbour once")]
    Rotation(Vertex),
    /// The boundary does not list each edge between the clusters once, with its end in cluster 1 first.
    #[error(
        "the boundary does not list each edge between the clusters once, with its end in cluster 1 first"
    )]
    Boundary,
    /// The edges and the dividing curve cannot be drawn in these orders without crossing.
    #[error("these rotations and this boundary cannot be drawn without crossings")]
    NotPlanar,
}

/// Checks that the graph can be drawn with these rotations, and a dividing curve that meets the edges of
/// `boundary` in that order, in either direction. O(n + m).
///
/// # Errors
///
/// The first fault found.
pub fn check_embedding<'a>(
    instance: &Instance,
    rotation: impl Fn(Vertex) -> &'a [Vertex],
    boundary: &[(Vertex, Vertex)],
) -> Result<(), EmbeddingError> {
    check_embedding_on(ThreadLimit(1), instance, rotation, boundary)
}

/// The same, on up to two threads.
pub(crate) fn check_embedding_on<'a>(
    threads: ThreadLimit,
    instance: &Instance,
    rotation: impl Fn(Vertex) -> &'a [Vertex],
    boundary: &[(Vertex, Vertex)],
) -> Result<(), EmbeddingError> {
    let with_faces = |darts: Darts| (darts.faces(), darts);
    let (traced, counts) =
        both(threads, || darts(instance, rotation, boundary).map(with_faces), || Counts::of(instance));
    let (faces, mut darts) = traced?;
    if boundary.len() != counts.edges_between {
        return Err(EmbeddingError::Boundary);
    }
    // Euler's formula: vertices - edges + faces is 2 for each component.
    let planar_faces = 2 * counts.components + darts.next.len() / 2 - counts.vertices - boundary.len();
    if faces == planar_faces {
        return Ok(());
    }
    for rotation in darts.next[2 * instance.edge_count()..].as_chunks_mut::<4>().0 {
        rotation.rotate_left(2);
    }
    if darts.faces() == planar_faces { Ok(()) } else { Err(EmbeddingError::NotPlanar) }
}

/// A dart is a place in a rotation. Those of the graph come first, and then four for each crossing of the curve.
struct Darts {
    /// Around the same vertex.
    next: Vec<u32>,
    /// At the other end of the same edge.
    twin: Vec<u32>,
}

fn darts<'a>(
    instance: &Instance,
    rotation: impl Fn(Vertex) -> &'a [Vertex],
    boundary: &[(Vertex, Vertex)],
) -> Result<Darts, EmbeddingError> {
    // The darts of vertex v are first[v]..first[v + 1].
    let (mut first, mut heads) = (vec![0], Vec::new());
    let mut expected_by = vec![u32::MAX; instance.vertex_count()];
    for v in 0..instance.vertex_count() as Vertex {
        instance.neighbours(v).iter().for_each(|&w| expected_by[w as usize] = v);
        let mut is_expected = |&w: &Vertex| {
            expected_by.get_mut(w as usize).is_some_and(|by| std::mem::replace(by, u32::MAX) == v)
        };
        if rotation(v).len() != instance.neighbours(v).len() || !rotation(v).iter().all(&mut is_expected) {
            return Err(EmbeddingError::Rotation(v));
        }
        heads.extend(rotation(v));
        first.push(heads.len() as u32);
    }
    let (mut twin, crossed) = pair_darts(instance, &first, &heads, boundary)?;

    let mut next: Vec<u32> = (1..=heads.len() as u32).collect();
    first
        .windows(2)
        .filter(|darts| darts[0] < darts[1])
        .for_each(|darts| next[darts[1] as usize - 1] = darts[0]);
    let (base, k) = (heads.len() as u32, crossed.len() as u32);
    for (index, &from_first) in (0..).zip(&crossed) {
        let (own, from_second) = (base + 4 * index, twin[from_first as usize]);
        twin.extend([
            from_first,
            base + 4 * ((index + 1) % k) + 3,
            from_second,
            base + 4 * ((index + k - 1) % k) + 1,
        ]);
        (twin[from_first as usize], twin[from_second as usize]) = (own, own + 2);
        next.extend([own + 1, own + 2, own + 3, own]);
    }
    Ok(Darts { next, twin })
}

/// The dart that runs against each one, and the dart of each edge of the boundary.
fn pair_darts(
    instance: &Instance,
    first: &[u32],
    heads: &[Vertex],
    boundary: &[(Vertex, Vertex)],
) -> Result<(Vec<u32>, Vec<u32>), EmbeddingError> {
    let n = instance.vertex_count();
    let leaves_first = |&(u, v): &(Vertex, Vertex)| {
        [u, v].map(|end| instance.clusters().get(end as usize).copied()) == Cluster::BOTH.map(Some)
    };
    if !boundary.iter().all(leaves_first) {
        return Err(EmbeddingError::Boundary);
    }
    // Each vertex gets the list of the darts that arrive there, and of the boundary's edges that leave there.
    let (mut arriving, mut free) = (vec![[0; 2]; heads.len()], first.to_vec());
    for (tail, darts) in (0..).zip(first.windows(2)) {
        for dart in darts[0]..darts[1] {
            let slot = &mut free[heads[dart as usize] as usize];
            arriving[*slot as usize] = [tail, dart];
            *slot += 1;
        }
    }
    let mut last_listed = vec![None; n];
    let earlier: Vec<Option<u32>> =
        (0..).zip(boundary).map(|(index, &(u, _))| last_listed[u as usize].replace(index)).collect();

    let (mut twin, mut crossed, mut dart_to) =
        (vec![0; heads.len()], vec![0; boundary.len()], vec![u32::MAX; n]);
    for (darts, last) in first.windows(2).map(|darts| darts[0]..darts[1]).zip(last_listed) {
        darts.clone().for_each(|dart| dart_to[heads[dart as usize] as usize] = dart);
        for &[tail, dart] in &arriving[darts.start as usize..darts.end as usize] {
            twin[dart as usize] = dart_to[tail as usize];
        }
        for index in std::iter::successors(last, |&index| earlier[index as usize]) {
            crossed[index as usize] =
                std::mem::replace(&mut dart_to[boundary[index as usize].1 as usize], u32::MAX);
            if !darts.contains(&crossed[index as usize]) {
                return Err(EmbeddingError::Boundary);
            }
        }
    }
    Ok((twin, crossed))
}

impl Darts {
    /// Counts the faces without walking around them, which would wait for the memory at each step. The darts are
    /// taken out of their faces one by one, and the last of each face is its own successor.
    fn faces(&self) -> usize {
        let mut after: Vec<u32> = self.twin.iter().map(|&other| self.next[other as usize]).collect();
        let mut before = vec![0; after.len()];
        for (dart, &successor) in (0..).zip(&after) {
            before[successor as usize] = dart;
        }
        let mut count = 0;
        for dart in 0..after.len() {
            let predecessor = before[dart];
            let successor = after[dart];
            after[predecessor as usize] = successor;
            before[successor as usize] = predecessor;
            count += usize::from(successor as usize == dart);
        }
        count
    }
}

/// What the graph alone tells. Isolated vertices do not count.
#[derive(Default)]
struct Counts {
    vertices: usize,
    edges_between: usize,
    /// Those with an edge between the clusters count as one, since the curve joins them.
    components: usize,
}

impl Counts {
    fn of(instance: &Instance) -> Self {
        let mut counts = Self::default();
        let mut is_seen = vec![false; instance.vertex_count()];
        let mut queue = VecDeque::new();
        for start in 0..instance.vertex_count() as Vertex {
            if std::mem::replace(&mut is_seen[start as usize], true) || instance.neighbours(start).is_empty()
            {
                continue;
            }
            let earlier = counts.edges_between;
            queue.push_back(start);
            while let Some(v) = queue.pop_front() {
                counts.vertices += 1;
                for &w in instance.neighbours(v) {
                    counts.edges_between += usize::from(instance.cluster(v) < instance.cluster(w));
                    if !std::mem::replace(&mut is_seen[w as usize], true) {
                        queue.push_back(w);
                    }
                }
            }
            counts.components += usize::from(earlier == 0 || earlier == counts.edges_between);
        }
        counts
    }
}
