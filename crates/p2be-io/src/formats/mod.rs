//! One reader for each format. All of them fill a [`Body`] and return the vertices' [`Names`].

mod declared;
pub(crate) mod delimited;
mod detect;
mod dot;
mod entities;
mod gml;
pub(crate) mod graph6;
mod graphml;
mod json;
mod scanner;
pub(crate) mod table;
mod tokens;

pub(crate) use detect::detect;

use crate::error::Result;
use crate::network::Body;
use crate::{Format, Names};

pub(crate) fn read(
    format: Format,
    text: &str,
    options: &delimited::Options,
    threads: usize,
    body: &mut Body,
) -> Result<Names> {
    let ids = match format {
        Format::Table => table::read_edges(text, options, threads, body),
        Format::Dot => dot::read(text, body),
        Format::GraphMl => graphml::read(text, body),
        Format::Gml => gml::read(text, body),
        Format::Json => json::read(text, body),
        Format::Graph6 | Format::Sparse6 => graph6::read(text, body),
    }?;
    let mut names = Names { ids, ..Names::default() };
    names.adopt_labels(&body.vertex_attributes);
    Ok(names)
}
