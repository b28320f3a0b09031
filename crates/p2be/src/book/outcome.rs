//! The answer.

use crate::{Obstruction, Vertex};

/// Whether an instance has a crossing-free order, with the evidence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub(crate) order: Option<Vec<Vertex>>,
    pub(crate) obstruction: Option<Obstruction>,
}

impl Outcome {
    /// Whether there is an order in which no two edges of one page cross.
    pub fn is_embeddable(&self) -> bool {
        self.order.is_some()
    }

    /// On "yes", all vertices from left to right. The order has passed [`check_order`](crate::check_order).
    pub fn order(&self) -> Option<&[Vertex]> {
        self.order.as_deref()
    }

    /// On "no", the edges that show why, unless [`Solver::explain`](crate::Solver::explain) was turned off.
    pub fn obstruction(&self) -> Option<&Obstruction> {
        self.obstruction.as_ref()
    }
}
