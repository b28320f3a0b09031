//! Each method against trying all orders and all pages.

mod checkers;
mod methods;
mod slow;
mod whole;
