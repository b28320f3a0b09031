//! Section 4: the two passes that tell each skeleton what its edges stand for.
//!
//! An edge is an *r-edge* if what it stands for has a red path between its ends, and *r-joined* if that path
//! lies on a red cycle through the rest of the graph; likewise in blue. The edge for the parent is described
//! like any other, so that section 5 can treat it like any other.

use super::colors::{Colors, End};
use super::regions::Regions;
use crate::Page;
use crate::graph::triconnectivity::{SpqrTree, Target};
use crate::graph::{Array, EdgeId, HalfEdge, VertexId, halves};

pub(super) struct Facts {
    /// For each edge, after the first pass, the colours of its paths; after the second, those in which it is
    /// joined.
    paths: Array<EdgeId, Colors>,
    /// For each half-edge, the colours that its edge has at the tail.
    inside: Array<HalfEdge, Colors>,
    /// For each vertex and colour, how many edges of the skeleton have that colour there.
    counters: Array<VertexId, [u32; 2]>,
}

impl Facts {
    /// A Q-node has its own colour as its path and at both poles.
    pub(super) fn of_q_nodes(tree: &SpqrTree, colors: &Array<EdgeId, Page>) -> Self {
        let mut facts = Self {
            paths: Array::filled(tree.targets.count(), Colors::NONE),
            inside: Array::filled(2 * tree.targets.count(), Colors::NONE),
            counters: Array::filled(tree.skeletons.vertex_count(), [0; 2]),
        };
        for (edge, &target) in tree.targets.entries() {
            if let Target::Real(real) = target {
                let color = Colors::of(colors[real]);
                facts.describe(tree, edge, color, [color; 2]);
            }
        }
        facts
    }

    /// Describes each node to its parent: r-, b- and br-edges, and the colours at the poles.
    pub(super) fn bottom_up(&mut self, tree: &SpqrTree, regions: &mut Regions) {
        for node in tree.nodes.indices().rev() {
            let Some([up, twin]) = tree.parent_edges(node) else { continue };
            let paths = Colors::matching(|color| {
                regions.divide(tree, node, |edge| edge == up || self.paths[edge].has(color));
                regions.is_on_cycle(up)
            });
            self.describe(tree, twin, paths, halves(up).map(|half| self.outside(tree, half)));
        }
    }

    /// Describes the rest of the graph to each node: joined edges, and the colours outside each pole.
    pub(super) fn top_down(&mut self, tree: &SpqrTree, regions: &mut Regions) {
        for node in tree.nodes.indices() {
            if let Some([up, twin]) = tree.parent_edges(node) {
                self.describe(tree, up, self.paths[twin], halves(twin).map(|half| self.outside(tree, half)));
            }
            for color in Page::BOTH {
                regions.divide(tree, node, |edge| self.paths[edge].has(color));
                for edge in tree.edges(node) {
                    let paths = self.paths[edge];
                    if paths.has(color) && !regions.is_on_cycle(edge) {
                        self.paths[edge] = Colors::matching(|other| other != color && paths.has(other));
                    }
                }
            }
        }
    }

    fn describe(&mut self, tree: &SpqrTree, edge: EdgeId, paths: Colors, at_ends: [Colors; 2]) {
        self.paths[edge] = paths;
        for (half, colors) in halves(edge).into_iter().zip(at_ends) {
            self.inside[half] = colors;
            for color in colors.iter() {
                self.counters[tree.skeletons.tail(half)][color.index()] += 1;
            }
        }
    }

    pub(super) fn joined(&self, edge: EdgeId) -> Colors {
        self.paths[edge]
    }

    pub(super) fn inside(&self, half: HalfEdge) -> Colors {
        self.inside[half]
    }

    /// The colours that the other edges of the skeleton have at the tail of `half`.
    fn outside(&self, tree: &SpqrTree, half: HalfEdge) -> Colors {
        let counters = self.counters[tree.skeletons.tail(half)];
        Colors::matching(|color| counters[color.index()] > u32::from(self.inside[half].has(color)))
    }

    pub(super) fn end(&self, tree: &SpqrTree, half: HalfEdge) -> End {
        End::of(self.inside[half], self.outside(tree, half))
    }
}
