//! Telling the format of a text. The first rule that holds decides, and `docs/formats.md` lists them in order.
//!
//! Almost any text can be split into rows. So a table comes last, and the start of a file of another kind must
//! never fall through to it: a file that is cut short would pass for a small graph.

mod foreign;
mod marked;
mod shaped;

use super::delimited::{Options, first_rows};
use super::sif;
use crate::Format;
use crate::error::Result;
use crate::message::Notes;

/// What is known about a file beside its text.
#[derive(Clone, Copy)]
pub(crate) struct Clues<'a> {
    /// What its name suggests.
    pub(crate) extension: Option<Format>,
    pub(crate) options: &'a Options,
}

pub(crate) fn detect(text: &str, clues: Clues, notes: &mut Notes) -> Result<Format> {
    if clues.options.ends.is_some() {
        return Ok(Format::Table);
    }
    if clues.options.delimiter.is_none() {
        if let Some(format) = marked::format(text, clues.extension) {
            return Ok(format);
        }
        foreign::refuse(text)?;
    }
    if let Some(format) = by_extension(text, clues)? {
        return Ok(format);
    }
    shaped::format(&first_rows(text, clues.options)?, clues.options, notes)
}

/// A sheet of a workbook is rows of cells, whatever they hold.
pub(crate) fn detect_sheet(text: &str, options: &Options, notes: &mut Notes) -> Result<Format> {
    if options.ends.is_some() {
        Ok(Format::Table)
    } else {
        shaped::format(&first_rows(text, options)?, options, notes)
    }
}

/// SIF and networkx's adjacency lists may look just like a table. Other extensions count only if the text is
/// a single word.
fn by_extension(text: &str, Clues { extension, options }: Clues) -> Result<Option<Format>> {
    Ok(match extension {
        Some(Format::Sif)
            if options.header == Some(true) || sif::has_header(&sif::sample(text, options)?) =>
        {
            Some(Format::Table)
        }
        Some(Format::Sif | Format::Adjacency) => extension,
        _ => extension.filter(|_| !text.trim().contains(char::is_whitespace)),
    })
}
