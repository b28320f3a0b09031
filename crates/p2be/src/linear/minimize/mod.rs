//! The fewest conflicts on the given pages. This makes a piece of each part, with a start and a lower bound, and hands
//! those to [`crossings`](crate::crossings).

mod driver;
mod planar_start;

pub(super) use driver::minimize;
