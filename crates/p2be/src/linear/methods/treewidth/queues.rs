//! An order with at most 2^k − 1 queues for width k (Wiechert).
//!
//! In a chordal graph, each component of a breadth-first layer has a smaller width, and its parents are a clique. So the components
//! are ordered in the same way, each by itself, and follow one another as the last parents of each do.

use super::elimination::Elimination;
use crate::Vertex;
use crate::arrangement::Incidence;
use crate::linear::Instance;
use crate::linear::tuning::MOST_WIDTH;

pub(in crate::linear) fn order(instance: &Instance) -> Option<Vec<Vertex>> {
    let elimination = Elimination::of(instance, MOST_WIDTH)?;
    let edges: Vec<[Vertex; 2]> =
        elimination.order.iter().flat_map(|&v| elimination.bag(v).iter().map(move |&w| [v, w])).collect();
    let mut layout = Layout {
        chordal: Incidence::new(instance.vertex_count, edges.into_iter()),
        mark: vec![0; instance.vertex_count],
        marks: 0,
        order: Vec::with_capacity(instance.vertex_count),
    };
    for &root in &elimination.order {
        if layout.mark[root as usize] == 0 {
            layout.add(root);
        }
    }
    Some(layout.order)
}

struct Layout {
    chordal: Incidence,
    /// Vertices with the same mark are laid out together. No mark is used twice.
    mark: Vec<u64>,
    marks: u64,
    order: Vec<Vertex>,
}

impl Layout {
    /// Gives each layer of the component of `root` the next mark, and returns the first.
    fn mark_layers(&mut self, root: Vertex) -> u64 {
        let own = self.mark[root as usize];
        let mut layer = vec![root];
        self.marks += 1;
        self.mark[root as usize] = self.marks;
        let first = self.marks;
        while !layer.is_empty() {
            self.marks += 1;
            let mut next = Vec::new();
            for w in layer.iter().flat_map(|&v| self.chordal.at(v)).map(|link| link.neighbour) {
                if self.mark[w as usize] == own {
                    self.mark[w as usize] = self.marks;
                    next.push(w);
                }
            }
            layer = next;
        }
        first
    }

    /// Adds the component of `root` among the vertices of its mark. Each level of calls has a smaller width.
    fn add(&mut self, root: Vertex) {
        let mut layer_mark = self.mark_layers(root);
        let last_mark = self.marks;
        let mut layer = self.order.len()..self.order.len() + 1;
        self.order.push(root);
        while layer_mark + 1 < last_mark {
            layer_mark += 1;
            for child in self.components_below(&layer, layer_mark) {
                self.add(child);
            }
            layer = layer.end..self.order.len();
        }
    }

    /// A vertex of each component of the layer with this mark, in the order of their last parents.
    fn components_below(&mut self, parents: &std::ops::Range<usize>, mark: u64) -> Vec<Vertex> {
        let mut roots = Vec::new();
        for &parent in self.order[parents.clone()].iter().rev() {
            for root in self.chordal.at(parent).iter().map(|link| link.neighbour) {
                if self.mark[root as usize] != mark {
                    continue;
                }
                roots.push(root);
                self.marks += 1;
                let mut waiting = vec![root];
                while let Some(v) = waiting.pop() {
                    if self.mark[v as usize] == mark {
                        self.mark[v as usize] = self.marks;
                        waiting.extend(self.chordal.at(v).iter().map(|link| link.neighbour));
                    }
                }
            }
        }
        roots.reverse();
        roots
    }
}
