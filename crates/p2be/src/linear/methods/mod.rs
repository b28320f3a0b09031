//! The methods. Each takes an instance and its pages, and finds a layout, an obstruction or nothing. None knows of the
//! bounds or of threads: [`search`](super::search) runs them, and hands one's draft to the next.
//!
//! | Method | Finds | Takes |
//! |---|---|---|
//! | [`hamiltonian`], [`greedy`], [`four_stacks`], [`zigzag`] | a first layout, or a draft | one pass |
//! | [`layers`], [`treewidth`], [`reflected_path`], [`oriented_tree`] | an order that follows the graph's structure, or a layout | a few passes |
//! | [`exact`] | either answer in the easy cases, and bounds by counting | a few passes |
//! | [`two_stacks`] | either answer on two stacks | turns, as a [`Method`] |
//! | [`rainbows`] | layouts on queues, from a good order | turns |
//! | [`anneal`] | layouts | turns |
//! | [`sat`] | either answer, first in [`balls`] | turns |

pub(super) mod anneal;
pub(super) mod balls;
pub(super) mod exact;
pub(super) mod four_stacks;
pub(super) mod greedy;
pub(super) mod hamiltonian;
pub(super) mod layers;
mod method;
pub(super) mod oriented_tree;
pub(super) mod rainbows;
pub(super) mod reflected_path;
pub(super) mod sat;
mod spine;
pub(super) mod treewidth;
pub(super) mod two_stacks;
pub(super) mod zigzag;

pub(super) use method::{Method, Question, Step};
