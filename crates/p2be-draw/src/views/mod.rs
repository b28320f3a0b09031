//! From a result to a scene. A view only draws: all that it shows has been solved before.

pub(crate) mod arcs;
pub(crate) mod clusters;
mod labels;
mod legend;
mod spine;
