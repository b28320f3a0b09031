//! The ways to draw an order with pages.

use std::str::FromStr;

use crate::Error;

/// A way to draw an order with pages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// `arcs`: one arc diagram, whose pages take turns above and below the spine.
    Arcs,
    /// `circle`: the vertices clockwise from the top, and all edges as chords. It cannot show queues.
    Circle,
    /// `pages`: a small panel for each page.
    Pages,
}

impl FromStr for View {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name {
            "arcs" => Ok(Self::Arcs),
            "circle" => Ok(Self::Circle),
            "pages" => Ok(Self::Pages),
            _ => Err(Error::View("the views are arcs, circle and pages")),
        }
    }
}
