//! The methods.

pub(super) mod anneal;
pub(super) mod balls;
pub(super) mod exact;
pub(super) mod four_stacks;
pub(super) mod greedy;
pub(super) mod hamiltonian;
pub(super) mod sat;
pub(super) mod two_stacks;
