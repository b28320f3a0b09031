//! Some edges of an instance as an instance of their own, and the way back.

use super::freedom::Independent;
use crate::Vertex;
use crate::arrangement::ONE_STACK;
use crate::graph::{Blocks, Graph, Idx, MergedOrder, UnionFind, VertexId};
use crate::linear::{Arrangement, Constraint, Edge, Instance, Obstruction, Pages};

/// It has a layout just when those edges have one on all vertices of the whole.
pub(in crate::linear) struct Part {
    pub(in crate::linear) instance: Instance,
    /// What the whole calls each vertex and each edge, in increasing order.
    pub(in crate::linear) vertices: Vec<Vertex>,
    pub(in crate::linear) edges: Vec<usize>,
    /// A vertex without edges that no constraint names, beside which those that were left out can go.
    spare: Option<Vertex>,
}

impl Part {
    /// The edges that constraints name are added. Without those or a spine, it takes O(k log k) for k edges.
    pub(in crate::linear) fn of(whole: &Instance, edges: impl IntoIterator<Item = usize>) -> Self {
        let mut edges: Vec<usize> = edges.into_iter().chain(whole.named_edges()).collect();
        edges.sort_unstable();
        edges.dedup();
        let constraints = &whole.rules.constraints;
        let mut vertices: Vec<Vertex> = edges.iter().flat_map(|&edge| whole.edges[edge].ends).collect();
        vertices.extend(constraints.iter().flat_map(Constraint::vertices));
        vertices.sort_unstable();
        vertices.dedup();
        let spares = spares(whole, &vertices);
        vertices.extend(&spares);
        vertices.sort_unstable();

        // If no vertex before the last is left out, each keeps its number.
        let is_prefix = vertices.last().is_none_or(|&last| last as usize + 1 == vertices.len());
        let local =
            |v: Vertex| if is_prefix { v } else { vertices.partition_point(|&other| other < v) as Vertex };
        let local_edge = |edge: &usize| edges.partition_point(|other| other < edge);
        let renamed = |constraint: &Constraint<usize>| {
            constraint.renamed(local, constraint.edges().iter().map(local_edge).collect())
        };
        let spine = whole.rules.spine.as_ref().map(|spine| {
            spine.iter().filter_map(|v| vertices.binary_search(v).ok()).map(|v| v as Vertex).collect()
        });
        let groups = whole.rules.groups.as_ref().map(|groups| groups.on(&vertices));
        let own = |&edge: &usize| Edge { ends: whole.edges[edge].ends.map(local), ..whole.edges[edge] };
        let instance = Instance {
            vertex_count: vertices.len(),
            edges: edges.iter().map(own).collect(),
            rules: whole.rules.with(spine, constraints.iter().map(renamed).collect(), groups),
        };
        Self { instance, vertices, edges, spare: spares.first().copied() }
    }

    /// An obstruction of the part, as one of the whole.
    pub(in crate::linear) fn lift(&self, mut obstruction: Obstruction) -> Obstruction {
        for edge in &mut obstruction.edges {
            *edge = self.edges[*edge];
        }
        obstruction
    }

    /// The pages of the part's edges among those of the whole. The others get the first.
    pub(in crate::linear) fn lift_pages(&self, whole: &Instance, own: &[u32]) -> Vec<u32> {
        let mut page_of = vec![0; whole.edges.len()];
        self.edges.iter().zip(own).for_each(|(&edge, &page)| page_of[edge] = page);
        page_of
    }

    /// An order of the part, with the other vertices of the whole where they break no constraint and split no group.
    pub(in crate::linear) fn lift_order(&self, whole: &Instance, order: &[Vertex]) -> Vec<Vertex> {
        if let Some(spine) = &whole.rules.spine {
            return spine.clone();
        }
        let mut order: Vec<Vertex> = order.iter().map(|&v| self.vertices[v as usize]).collect();
        let gap = order.iter().position(|&v| Some(v) == self.spare).unwrap_or(order.len());
        let others = (0..whole.vertex_count as Vertex).filter(|v| self.vertices.binary_search(v).is_err());
        order.splice(gap..gap, others);
        whole.hierarchy().map(|groups| groups.gathered(&order)).unwrap_or(order)
    }
}

/// Constraints on the order can tell whether there are other vertices. A negated one may need one of them, as
/// a gap or as the first. On a given spine, or with groups, any of them may be that one.
fn spares(whole: &Instance, kept: &[Vertex]) -> Vec<Vertex> {
    let count = match whole.rules.constraints.iter().filter(|constraint| constraint.is_on_order()).count() {
        _ if whole.rules.spine.is_some() && whole.has_groups() => usize::MAX,
        0 => return Vec::new(),
        _ if whole.rules.spine.is_some() || whole.has_groups() => usize::MAX,
        _ => 1 + whole.rules.constraints.iter().filter(|constraint| constraint.is_negated).count(),
    };
    (0..whole.vertex_count as Vertex).filter(|v| kept.binary_search(v).is_err()).take(count).collect()
}

/// The independent parts of an instance. Each shares at most one vertex with those before it.
pub(in crate::linear) fn split(whole: &Instance) -> Vec<Part> {
    let ends = whole.edges.iter().map(|edge| edge.ends);
    match whole.independent() {
        Independent::Nothing => vec![Part::of(whole, 0..whole.edges.len())],
        Independent::Blocks => {
            let blocks = Blocks::of(&Graph::from_pairs(whole.vertex_count as u32, ends));
            blocks
                .top_down()
                .map(|halves| Part::of(whole, halves.iter().map(|half| half.edge().index())))
                .collect()
        }
        Independent::Components => {
            let mut sets = UnionFind::<VertexId>::default();
            sets.reset(whole.vertex_count as u32);
            for [u, v] in ends.clone() {
                sets.union(VertexId::new(u), VertexId::new(v));
            }
            let mut edges: Vec<(u32, usize)> =
                ends.map(|[u, _]| sets.find(VertexId::new(u)).get()).zip(0..).collect();
            edges.sort_unstable();
            edges
                .chunk_by(|a, b| a.0 == b.0)
                .map(|run| Part::of(whole, run.iter().map(|entry| entry.1)))
                .collect()
        }
    }
}

/// A layout on stacks from one of each block. The instance must be a part of its own, and have no rule but the pages.
pub(in crate::linear) fn by_blocks(
    instance: &Instance,
    of_block: impl Fn(&Instance) -> Option<Arrangement>,
) -> Option<Arrangement> {
    let of_block = |block: &Instance| match block.vertex_count {
        2 => Some(Arrangement { pages: ONE_STACK, order: vec![0, 1], page_of: vec![0] }),
        _ => of_block(block),
    };
    if instance.independent() == Independent::Blocks {
        return of_block(instance);
    }
    let on_stacks = instance.clone().on(ONE_STACK);
    let blocks = split(&on_stacks);
    let layouts: Vec<Arrangement> =
        blocks.iter().map(|block| of_block(&block.instance)).collect::<Option<_>>()?;
    let pages =
        layouts.iter().map(|layout| layout.pages).max_by_key(|pages| pages.stacks).unwrap_or(ONE_STACK);
    Some(merge(&on_stacks, &blocks, layouts, pages))
}

/// Joins an arrangement of each part from [`split`]. That adds no conflict.
pub(in crate::linear) fn merge(
    whole: &Instance,
    parts: &[Part],
    arrangements: Vec<Arrangement>,
    pages: Pages,
) -> Arrangement {
    let mut page_of = vec![0; whole.edges.len()];
    let mut orders = Vec::new();
    for (part, arrangement) in parts.iter().zip(arrangements) {
        let arrangement = arrangement.on(pages);
        for (&edge, page) in part.edges.iter().zip(arrangement.page_of) {
            page_of[edge] = page;
        }
        orders.push(arrangement.order);
    }
    let order = match whole.independent() {
        Independent::Nothing => parts[0].lift_order(whole, &orders[0]),
        _ => chained(whole.vertex_count, parts, orders),
    };
    Arrangement { pages, order, page_of }
}

/// Puts each order right after the vertex that it shares with earlier ones, if there is one. A later one goes nearer,
/// so for short arcs they come by how much hangs on them, which also keeps each after the one that it hangs on.
fn chained(vertex_count: usize, parts: &[Part], orders: Vec<Vec<Vertex>>) -> Vec<Vertex> {
    let mut ordered: Vec<_> =
        weights(vertex_count, parts).into_iter().zip(parts.iter().zip(orders)).collect();
    ordered.sort_by_key(|&(weight, _)| std::cmp::Reverse(weight));
    let mut merged = MergedOrder::new(vertex_count as u32);
    for (_, (part, order)) in ordered {
        let in_whole = |v: Vertex| VertexId::new(part.vertices[v as usize]);
        merged.insert(&order, order.iter().position(|&v| merged.has(in_whole(v))).unwrap_or(0), in_whole);
    }
    merged.finish()
}

/// For each part, how many vertices it adds to the earlier ones, together with all parts that hang on those.
fn weights(vertex_count: usize, parts: &[Part]) -> Vec<usize> {
    let mut first_part = vec![usize::MAX; vertex_count];
    for (index, part) in parts.iter().enumerate().rev() {
        part.vertices.iter().for_each(|&v| first_part[v as usize] = index);
    }
    let mut weights = vec![0; parts.len()];
    for (index, part) in parts.iter().enumerate().rev() {
        weights[index] += part.vertices.len();
        if let Some(parent) =
            part.vertices.iter().map(|&v| first_part[v as usize]).find(|&first| first < index)
        {
            weights[index] -= 1;
            weights[parent] += weights[index];
        }
    }
    weights
}
