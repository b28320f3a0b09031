//! Each method against trying all orders and all pages.

mod checkers;
mod four_stacks;
mod methods;
mod planar;
mod proofs;
mod reductions;
mod slow;
mod structures;
mod two_stacks;
mod whole;
