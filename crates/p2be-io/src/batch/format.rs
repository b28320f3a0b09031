//! The formats of streams.

use crate::error::{Error, Result};

/// How a line spells an instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LineFormat {
    /// The `-T` output of nauty's `multig`. The multiplicity of an edge is its page, and 3 means both.
    Multig,
    /// The `-T` output of nauty's `vcolg`. Colour 0 is cluster 1, and colour 1 is cluster 2.
    Vcolg,
    /// Two graphs in graph6 or sparse6, one for each page; or one, if the pages are open.
    Graph6,
    /// A graph in node-link JSON.
    JsonLines,
    /// No line, but a graph in plantri's binary code. It needs open pages.
    PlanarCode,
}

impl std::str::FromStr for LineFormat {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match name {
            "multig" => Ok(Self::Multig),
            "vcolg" => Ok(Self::Vcolg),
            "graph6" | "sparse6" => Ok(Self::Graph6),
            "jsonl" => Ok(Self::JsonLines),
            "planar_code" => Ok(Self::PlanarCode),
            _ => Err(Error::new(
                "the formats of lines are multig, vcolg, graph6 and jsonl, beside planar_code",
            )),
        }
    }
}
