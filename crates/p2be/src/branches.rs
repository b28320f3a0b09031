//! Branch vertices.

/// The vertices that are the end of three or more of these edges, in increasing order.
pub(crate) fn branch_vertices(edges: impl Iterator<Item = [u32; 2]>) -> Vec<u32> {
    let mut ends: Vec<u32> = edges.flatten().collect();
    ends.sort_unstable();
    ends.chunk_by(|a, b| a == b).filter(|run| run.len() > 2).map(|run| run[0]).collect()
}
