//! Conditions on the order and on the pages.

use crate::Vertex;

/// Something that a layout must do, or must not do.
///
/// An edge is given by its ends, in either order, and stands for every edge between them. An
/// [`Instance`](crate::linear::Instance) holds its constraints with the places of those edges instead.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Constraint<E = [Vertex; 2]> {
    /// What is asked.
    pub condition: Condition<E>,
    /// Whether it must fail rather than hold.
    pub is_negated: bool,
}

/// Something that may hold in a layout.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Condition<E = [Vertex; 2]> {
    /// The vertices come in this order, not necessarily side by side.
    Order(Vec<Vertex>),
    /// The vertices take consecutive places, in any order.
    Together(Vec<Vertex>),
    /// The vertex is the first on the spine.
    First(Vertex),
    /// The vertex is the last on the spine.
    Last(Vertex),
    /// Each of the edges is on one of the pages, which count from 0.
    On(Vec<E>, Vec<u32>),
    /// The edges are all on one page.
    SamePage(Vec<E>),
    /// No two of the edges are on one page.
    DifferentPages(Vec<E>),
}

impl<E> From<Condition<E>> for Constraint<E> {
    fn from(condition: Condition<E>) -> Self {
        Self { condition, is_negated: false }
    }
}

impl<E> Constraint<E> {
    /// Whether it is about the order rather than about the pages.
    pub(in crate::linear) fn is_on_order(&self) -> bool {
        use Condition::{First, Last, Order, Together};
        matches!(self.condition, Order(_) | Together(_) | First(_) | Last(_))
    }

    pub(in crate::linear) fn vertices(&self) -> &[Vertex] {
        match &self.condition {
            Condition::Order(vertices) | Condition::Together(vertices) => vertices,
            Condition::First(vertex) | Condition::Last(vertex) => std::slice::from_ref(vertex),
            _ => &[],
        }
    }

    pub(in crate::linear) fn edges(&self) -> &[E] {
        match &self.condition {
            Condition::On(edges, _) | Condition::SamePage(edges) | Condition::DifferentPages(edges) => edges,
            _ => &[],
        }
    }

    pub(in crate::linear) fn pages(&self) -> &[u32] {
        match &self.condition {
            Condition::On(_, pages) => pages,
            _ => &[],
        }
    }

    /// The same constraint, with other names for its vertices and with `edges` in place of its own.
    pub(in crate::linear) fn renamed<F>(
        &self,
        vertex: impl Fn(Vertex) -> Vertex,
        edges: Vec<F>,
    ) -> Constraint<F> {
        let vertices = || self.vertices().iter().map(|&v| vertex(v)).collect();
        let condition = match &self.condition {
            Condition::Order(_) => Condition::Order(vertices()),
            Condition::Together(_) => Condition::Together(vertices()),
            Condition::First(v) => Condition::First(vertex(*v)),
            Condition::Last(v) => Condition::Last(vertex(*v)),
            Condition::On(_, pages) => Condition::On(edges, pages.clone()),
            Condition::SamePage(_) => Condition::SamePage(edges),
            Condition::DifferentPages(_) => Condition::DifferentPages(edges),
        };
        Constraint { condition, is_negated: self.is_negated }
    }
}
