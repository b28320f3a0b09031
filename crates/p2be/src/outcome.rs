//! The answer.

use crate::Vertex;

/// Whether an instance has a crossing-free order, with the evidence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub(crate) order: Option<Vec<Vertex>>,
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
}
