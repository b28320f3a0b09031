//! One reader for each format. All of them fill a [`Body`], and return the names of the vertices.

mod adjacency;
mod contest;
mod declared;
pub(crate) mod delimited;
mod detect;
mod dimacs;
mod dot;
mod entities;
mod gexf;
mod gml;
pub(crate) mod graph6;
mod graphml;
mod hierarchy;
mod json;
mod lines;
mod lookalikes;
mod matrix;
mod mermaid;
mod metis;
mod mtx;
mod numbered;
mod pairs;
mod pajek;
pub(crate) mod planar_code;
mod scanner;
pub(crate) mod several;
mod sif;
mod source;
pub(crate) mod table;
mod tokens;
pub(crate) mod workbook;
mod xml;

pub(crate) use detect::{Clues, detect, detect_sheet};
pub(crate) use source::Source;

use crate::Format;
use crate::error::{Error, Result};
use crate::network::Body;
use crate::texts::Texts;
use table::konect;

/// Reads a format that is text.
pub(crate) fn read(format: Format, source: &Source, body: &mut Body) -> Result<Texts> {
    let text = source.text;
    let names = match format {
        Format::Table if konect::is_two_sided(text) => {
            konect::part_sides(table::edges::read(source, body)?, body)
        }
        Format::Table => table::edges::read(source, body),
        Format::Counted => table::counted::read(source, body),
        Format::Matrix => matrix::read(source, body),
        Format::Adjacency => adjacency::read(source, body),
        Format::Sif => sif::read(source, body),
        Format::Dot => dot::read(text, body),
        Format::GraphMl => graphml::read(text, body),
        Format::Gexf => gexf::read(text, body),
        Format::Gml => gml::read(text, body),
        Format::Json => json::read(text, body),
        Format::Elk => json::elk::read(text, body),
        Format::Mermaid => mermaid::read(text, body),
        Format::Pajek => pajek::read(text, body),
        Format::MatrixMarket => mtx::read(text, body),
        Format::Dimacs => dimacs::read(text, body),
        Format::Metis => metis::read(text, body),
        Format::Pairs => pairs::read(text, body),
        Format::Contest => contest::read(text, body),
        Format::Graph6 | Format::Sparse6 => graph6::read(text, body),
        Format::PlanarCode | Format::Xlsx => Err(Error::new(format!("this is not {}", format.name()))),
    }?;
    lookalikes::note(&names).into_iter().for_each(|note| body.notes.push(note));
    Ok(names)
}
