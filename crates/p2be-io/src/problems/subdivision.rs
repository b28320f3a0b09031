//! Which graph some edges are, once the vertices of degree 2 are smoothed away.

use p2be::Vertex;

use super::words::some_vertices;
use crate::Names;

/// With its branch vertices.
pub(super) enum Subdivision {
    K4(Vec<Vertex>),
    K5(Vec<Vertex>),
    K23([Vertex; 2]),
    K33([Vec<Vertex>; 2]),
}

impl Subdivision {
    /// None if they are none of these.
    pub(super) fn of(edges: &[[Vertex; 2]]) -> Option<Self> {
        let mut ends: Vec<Vertex> = edges.iter().flatten().copied().collect();
        ends.sort_unstable();
        let stars = ends.chunk_by(|a, b| a == b).filter(|star| star.len() != 2);
        let branches: Vec<Vertex> = stars.map(|star| star[0]).collect();
        let walk = p2be::walk_paths(edges);
        let paths = walk.chunk_by(|a, b| a.1[1] == b.1[0] && branches.binary_search(&b.1[0]).is_err());
        let paths: Vec<[Vertex; 2]> = paths.map(|path| [path[0].1[0], path[path.len() - 1].1[1]]).collect();
        let are_joined = |u: Vertex, v: Vertex| paths.contains(&[u, v]) || paths.contains(&[v, u]);
        let joins_all = |these: &[Vertex], those: &[Vertex]| {
            these.iter().all(|&u| those.iter().all(|&v| u == v || are_joined(u, v)))
        };
        match (branches.len(), paths.len()) {
            (2, 3) if paths.iter().all(|[u, v]| u != v) => Some(Self::K23([branches[0], branches[1]])),
            (4, 6) if joins_all(&branches, &branches) => Some(Self::K4(branches)),
            (5, 10) if joins_all(&branches, &branches) => Some(Self::K5(branches)),
            (6, 9) => {
                let (others, own): (Vec<_>, Vec<_>) =
                    branches.iter().partition(|&&v| are_joined(branches[0], v));
                (own.len() == 3 && joins_all(&own, &others)).then_some(Self::K33([own, others]))
            }
            _ => None,
        }
    }

    /// `these edges join … as in K5`.
    pub(super) fn worded(&self, names: &Names) -> String {
        let listed = |vertices: &[Vertex]| some_vertices(names, vertices);
        let (joined, graph) = match self {
            Self::K4(all) => (format!("each two of {} by separate paths", listed(all)), "K4"),
            Self::K5(all) => (format!("each two of {} by separate paths", listed(all)), "K5"),
            Self::K23([u, v]) => {
                (format!("{} and {} by three separate paths", names.shown(*u), names.shown(*v)), "K2,3")
            }
            Self::K33([own, others]) => {
                (format!("each of {} to each of {} by separate paths", listed(own), listed(others)), "K3,3")
            }
        };
        format!("these edges join {joined}, as in {graph}")
    }
}

pub(super) fn not_planar(names: &Names, edges: &[[Vertex; 2]]) -> String {
    let how = Subdivision::of(edges)
        .map_or("these edges hold a K5 or a K3,3".to_owned(), |found| found.worded(names));
    format!("the graph is not planar: {how}")
}
