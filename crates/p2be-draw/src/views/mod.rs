//! From a result to a scene. A view only draws: all that it shows has been solved before.

mod arcs;
pub(crate) mod books;
pub(crate) mod clusters;
mod labels;
pub(crate) mod layouts;
mod legend;
mod spine;
