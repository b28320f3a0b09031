//! The fewest conflicts.

pub(super) mod driver;
pub(super) mod planar_start;
