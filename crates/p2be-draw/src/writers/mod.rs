//! From a scene to a file.

pub(crate) mod dot;
pub(crate) mod html;
mod latex;
pub(crate) mod pdf;
pub(crate) mod png;
pub(crate) mod svg;
pub(crate) mod tikz;
mod typeset;
