//! Seeded planar graphs.

use fastrand::Rng;

/// A triangulation on `0..n`. Each new vertex goes into a face, which soon leaves no Hamiltonian cycle, or with
/// probability `on_edges` onto an edge.
pub(super) fn triangulation(rng: &mut Rng, n: u32, on_edges: f64) -> Vec<[u32; 2]> {
    let mut faces = vec![[0, 1, 2], [2, 1, 0]];
    for v in 3..n {
        let mut face = faces.swap_remove(rng.usize(..faces.len()));
        face.rotate_left(rng.usize(..3));
        let [a, b, c] = face;
        faces.extend([[b, c, v], [c, a, v]]);
        if v == 3 || rng.f64() >= on_edges {
            faces.push([a, b, v]);
            continue;
        }
        let (across, side) = (0..faces.len())
            .flat_map(|face| (0..3).map(move |side| (face, side)))
            .find(|&(face, side)| [faces[face][side], faces[face][(side + 1) % 3]] == [b, a])
            .unwrap();
        let d = faces.swap_remove(across)[(side + 2) % 3];
        faces.extend([[a, d, v], [d, b, v]]);
    }
    faces.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]).filter(|[u, v]| u < v).collect()
}

/// A connected graph on `0..n`: rigid pieces and bundles of paths, glued along edges and now and then at a vertex.
pub(super) fn glued(rng: &mut Rng, n: u32) -> Vec<[u32; 2]> {
    let mut edges = vec![[0, 1]];
    let mut seam = [0, 1];
    let mut count = 2;
    let largest = rng.u32(3..=n);
    let on_edges = [0.0, 0.0, 0.2, 0.6][rng.usize(..4)];
    while count < n {
        if rng.u32(..3) > 0 {
            seam = edges[rng.usize(..edges.len())];
        }
        let is_at_vertex = rng.u32(..12) == 0;
        let shared = if is_at_vertex { 1 } else { 2 };
        let size = rng.u32(3..=largest).min(n - count + shared);
        let is_path = size < 4 || rng.u32(..4) == 0;
        let size = if is_path { size.min(rng.u32(3..=4)) } else { size };
        let mut piece = match is_path {
            true => (0..size).map(|v| [v, (v + 1) % size]).collect(),
            false => triangulation(rng, size, on_edges),
        };
        // The vertices of one of its edges take the first numbers.
        let own = piece[rng.usize(..piece.len())];
        let others: Vec<u32> = own.into_iter().chain((0..size).filter(|v| !own.contains(v))).collect();
        for end in piece.as_flattened_mut() {
            let place = others.iter().position(|v| v == end).unwrap() as u32;
            *end = if place < shared { seam[place as usize] } else { count + place - shared };
        }
        edges.extend(piece.into_iter().filter(|ends| ends.iter().any(|&end| end >= count)));
        count += size - shared;
        if !is_at_vertex && rng.u32(..4) == 0 {
            edges.retain(|&ends| ends != seam);
        }
    }
    edges
}
