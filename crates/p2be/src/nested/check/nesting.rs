//! Which cluster holds which, and which borders an edge crosses. `None` is the whole plane.

use crate::nested::end::End;

pub(crate) struct Nesting<'a> {
    parents: &'a [Option<u32>],
    homes: &'a [Option<u32>],
    /// How many borders lie around the inside of each cluster.
    depth: Vec<u32>,
    /// When a walk around the tree enters each cluster, and when it leaves.
    span: Vec<[u32; 2]>,
}

impl<'a> Nesting<'a> {
    /// The parents form no cycle.
    pub(crate) fn of(parents: &'a [Option<u32>], homes: &'a [Option<u32>]) -> Self {
        let mut children = vec![Vec::new(); parents.len()];
        let mut outermost = Vec::new();
        for (cluster, parent) in parents.iter().enumerate() {
            parent.map_or(&mut outermost, |parent| &mut children[parent as usize]).push(cluster);
        }
        let mut nesting =
            Self { parents, homes, depth: vec![0; parents.len()], span: vec![[0; 2]; parents.len()] };
        let mut path = Vec::new();
        for time in 0..2 * parents.len() as u32 {
            if let Some(cluster) =
                path.last().map_or(&mut outermost, |&open: &usize| &mut children[open]).pop()
            {
                path.push(cluster);
                nesting.depth[cluster] = path.len() as u32;
                nesting.span[cluster][0] = time;
            } else if let Some(cluster) = path.pop() {
                nesting.span[cluster][1] = time;
            }
        }
        nesting
    }

    pub(super) fn depth(&self, region: Option<u32>) -> u32 {
        region.map_or(0, |cluster| self.depth[cluster as usize])
    }

    pub(super) fn parent(&self, cluster: u32) -> Option<u32> {
        self.parents[cluster as usize]
    }

    /// Whether `region` is `cluster` or lies inside it.
    pub(super) fn holds(&self, cluster: u32, region: Option<u32>) -> bool {
        let [enter, leave] = self.span[cluster as usize];
        region.is_some_and(|inner| (enter..leave).contains(&self.span[inner as usize][0]))
    }

    /// The innermost cluster around `end` of the edge to `other`. An end at a cluster lies just across the border.
    pub(crate) fn home(&self, end: End, other: End) -> Option<u32> {
        let region = |end| match end {
            End::Vertex(vertex) => self.homes[vertex as usize],
            End::Cluster(cluster) => Some(cluster),
        };
        match end {
            End::Cluster(cluster) if self.holds(cluster, region(other)) => self.parent(cluster),
            _ => region(end),
        }
    }

    /// For each cluster, the innermost of `chosen` that is it or holds it.
    pub(crate) fn innermost_among(&self, chosen: &[u32]) -> Vec<Option<u32>> {
        let mut innermost = vec![None; self.parents.len()];
        for &cluster in chosen {
            innermost[cluster as usize] = Some(cluster);
        }
        let mut outermost_first: Vec<usize> = (0..self.parents.len()).collect();
        outermost_first.sort_unstable_by_key(|&cluster| self.depth[cluster]);
        for cluster in outermost_first {
            if let (None, Some(parent)) = (innermost[cluster], self.parents[cluster]) {
                innermost[cluster] = innermost[parent as usize];
            }
        }
        innermost
    }

    /// The clusters that hold `inner` and not `outer`, from the inside out.
    pub(crate) fn left(&self, inner: Option<u32>, outer: Option<u32>) -> impl Iterator<Item = u32> {
        std::iter::successors(inner, |&cluster| self.parent(cluster))
            .take_while(move |&cluster| !self.holds(cluster, outer))
    }
}
