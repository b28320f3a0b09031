//! Each method against trying all orders and all pages.

mod checkers;
mod four_stacks;
mod methods;
mod planar;
mod slow;
mod two_stacks;
mod whole;
