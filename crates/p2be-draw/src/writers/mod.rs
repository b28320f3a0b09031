//! From a scene to a file.

mod latex;
pub(crate) mod png;
pub(crate) mod svg;
pub(crate) mod tikz;
