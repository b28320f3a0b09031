//! Planarity by de Fraysseix and Rosenstiehl's left-right criterion, as Brandes describes it. The engines
//! use another method, so this one can check them.
//!
//! A depth-first search directs each edge: a tree edge down, and a *back edge* up. The *return edges* of an
//! edge are the back edges that lead from it, or from below it, to above its tail. A graph is planar exactly
//! when each back edge can be put left or right of the tree so that, of any two edges that leave one vertex,
//! the return edges of each that end below the other's highest one lie on opposite sides.

use super::SimpleGraph;

/// O(n + m log m).
pub(crate) fn is_planar(graph: &SimpleGraph) -> bool {
    let tree = Tree::of(graph);
    let mut sides = Sides { arcs: &tree.arcs, stack: Vec::new(), next: vec![None; tree.arcs.len()] };
    tree.roots.iter().all(|&root| sides.search(&tree, root).is_ok())
}

/// A directed edge. All else than `head` are depths in the tree.
#[derive(Clone, Copy)]
struct Arc {
    head: usize,
    is_back: bool,
    tail_depth: usize,
    /// The two least depths that its return edges reach, or that of its tail.
    low: [usize; 2],
}

impl Arc {
    fn reach(&mut self, depth: usize) {
        if depth < self.low[0] {
            self.low = [depth, self.low[0]];
        } else if depth > self.low[0] {
            self.low[1] = self.low[1].min(depth);
        }
    }

    /// Arcs that come earlier in this order must be drawn further out.
    fn nesting(&self) -> (usize, bool) {
        (self.low[0], self.low[1] < self.tail_depth)
    }
}

struct Tree {
    arcs: Vec<Arc>,
    /// The arcs that leave each vertex, by [`Arc::nesting`].
    leaving: Vec<Vec<usize>>,
    roots: Vec<usize>,
}

/// A vertex on the search path, with the tree arc to it and the number of its edges that have been taken.
#[derive(Clone, Copy)]
struct Visit {
    vertex: usize,
    arc: Option<usize>,
    taken: usize,
}

impl Tree {
    fn of(graph: &SimpleGraph) -> Self {
        let n = graph.vertex_count();
        let mut tree = Self { arcs: Vec::new(), leaving: vec![Vec::new(); n], roots: Vec::new() };
        let mut depths = vec![None; n];
        for root in 0..n {
            if depths[root].is_none() {
                tree.roots.push(root);
                tree.search(graph, root, &mut depths);
            }
        }
        for arcs in &mut tree.leaving {
            arcs.sort_by_key(|&arc| tree.arcs[arc].nesting());
        }
        tree
    }

    fn search(&mut self, graph: &SimpleGraph, root: usize, depths: &mut [Option<usize>]) {
        depths[root] = Some(0);
        let mut path = vec![Visit { vertex: root, arc: None, taken: 0 }];
        while let Some(visit) = path.pop() {
            let tail_depth = path.len();
            let Some(&head) = graph.neighbours(visit.vertex).get(visit.taken) else {
                self.finish(visit);
                continue;
            };
            path.push(Visit { taken: visit.taken + 1, ..visit });
            let arc = match depths[head] {
                None => {
                    depths[head] = Some(tail_depth + 1);
                    path.push(Visit { vertex: head, arc: Some(self.arcs.len()), taken: 0 });
                    Arc { head, is_back: false, tail_depth, low: [tail_depth; 2] }
                }
                Some(depth) if depth + 1 < tail_depth => {
                    Arc { head, is_back: true, tail_depth, low: [depth, tail_depth] }
                }
                Some(_) => continue,
            };
            self.leaving[visit.vertex].push(self.arcs.len());
            self.arcs.push(arc);
        }
    }

    /// The tree arc to a vertex reaches what the arcs from it do.
    fn finish(&mut self, visit: Visit) {
        let Some(down) = visit.arc else { return };
        for &arc in &self.leaving[visit.vertex] {
            for depth in self.arcs[arc].low {
                self.arcs[down].reach(depth);
            }
        }
    }
}

/// Back edges that must lie on one side, as a list from the deepest end to the highest.
#[derive(Clone, Copy)]
struct Interval {
    deepest: usize,
    highest: usize,
}

/// Two intervals that must lie on opposite sides. Either may be empty.
#[derive(Clone, Copy, Default)]
struct Pair {
    left: Option<Interval>,
    right: Option<Interval>,
}

impl Pair {
    fn swapped(self) -> Self {
        Self { left: self.right, right: self.left }
    }

    fn is_empty(self) -> bool {
        self.left.is_none() && self.right.is_none()
    }
}

/// Some back edge would have to lie on both sides.
struct Contradiction;

struct Sides<'a> {
    arcs: &'a [Arc],
    /// The constraints on the back edges that end above the current vertex.
    stack: Vec<Pair>,
    /// The next back edge of the same interval.
    next: Vec<Option<usize>>,
}

impl Sides<'_> {
    fn search(&mut self, tree: &Tree, root: usize) -> Result<(), Contradiction> {
        // Each visit, with the height of the stack when it began.
        let mut path = vec![(Visit { vertex: root, arc: None, taken: 0 }, 0)];
        while let Some((visit, own_bottom)) = path.pop() {
            let (finished, bottom) = match tree.leaving[visit.vertex].get(visit.taken) {
                Some(&arc) => {
                    path.push((Visit { taken: visit.taken + 1, ..visit }, own_bottom));
                    let bottom = self.stack.len();
                    if !self.arcs[arc].is_back {
                        path.push((Visit { vertex: self.arcs[arc].head, arc: Some(arc), taken: 0 }, bottom));
                        continue;
                    }
                    self.stack
                        .push(Pair { left: None, right: Some(Interval { deepest: arc, highest: arc }) });
                    (self.arcs[arc], bottom)
                }
                None => {
                    let Some(down) = visit.arc else { break };
                    self.drop_edges_to(self.arcs[down].tail_depth);
                    (self.arcs[down], own_bottom)
                }
            };
            if let Some(&(Visit { arc: Some(parent), taken: 2.., .. }, _)) = path.last()
                && finished.low[0] < finished.tail_depth
            {
                self.constrain(finished, self.arcs[parent], bottom)?;
            }
        }
        Ok(())
    }

    /// The return edges of `arc`, which are on the stack from `bottom` on, go to one side. Those of earlier
    /// arcs from its tail that end below its highest one go to the other.
    fn constrain(&mut self, arc: Arc, parent: Arc, bottom: usize) -> Result<(), Contradiction> {
        let mut merged = Pair::default();
        for pair in self.stack.split_off(bottom).into_iter().rev() {
            if pair.left.is_some() && pair.right.is_some() {
                return Err(Contradiction);
            }
            // Edges that reach as high as any of the parent's are in the way of nothing.
            let own = pair.left.or(pair.right).filter(|own| self.end(own.highest) > parent.low[0]);
            merged.right = self.joined(merged.right, own);
        }
        let arcs = self.arcs;
        let is_in_the_way =
            |side: Option<Interval>| side.is_some_and(|side| arcs[side.deepest].low[0] > arc.low[0]);
        while let Some(pair) = self.stack.pop_if(|pair| is_in_the_way(pair.left) || is_in_the_way(pair.right))
        {
            let pair = if is_in_the_way(pair.right) { pair.swapped() } else { pair };
            if is_in_the_way(pair.right) {
                return Err(Contradiction);
            }
            merged.left = self.joined(merged.left, pair.left);
            merged.right = self.joined(merged.right, pair.right);
        }
        if !merged.is_empty() {
            self.stack.push(merged);
        }
        Ok(())
    }

    /// The depth at which a back edge ends.
    fn end(&self, back_edge: usize) -> usize {
        self.arcs[back_edge].low[0]
    }

    fn joined(&mut self, deeper: Option<Interval>, higher: Option<Interval>) -> Option<Interval> {
        let (Some(first), Some(second)) = (deeper, higher) else { return deeper.or(higher) };
        self.next[first.highest] = Some(second.deepest);
        Some(Interval { deepest: first.deepest, highest: second.highest })
    }

    fn drop_edges_to(&mut self, depth: usize) {
        while let Some(pair) = self.stack.pop() {
            let rest = Pair { left: self.above(pair.left, depth), right: self.above(pair.right, depth) };
            if !rest.is_empty() {
                self.stack.push(rest);
                return;
            }
        }
    }

    /// The part of an interval that ends above `depth`.
    fn above(&self, interval: Option<Interval>, depth: usize) -> Option<Interval> {
        let mut rest = interval?;
        while self.end(rest.deepest) == depth {
            rest.deepest = self.next[rest.deepest]?;
        }
        Some(rest)
    }
}
