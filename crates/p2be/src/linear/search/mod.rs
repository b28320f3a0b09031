//! The search.

pub(super) mod bounds;
pub(super) mod driver;
pub(super) mod tasks;
