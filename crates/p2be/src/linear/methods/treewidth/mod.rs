//! Layouts for graphs of small treewidth, from an [elimination] of their vertices.

mod elimination;
mod queues;
mod slots;
mod stacks;

pub(in crate::linear) use elimination::Elimination;
pub(in crate::linear) use queues::order as order_for_queues;
pub(in crate::linear) use slots::{Slot, Slots};
pub(in crate::linear) use stacks::layout as layout_on_stacks;
