//! Formats that only the shape of their rows gives away.

use crate::Format;
use crate::advice::{Advice, Setting};
use crate::error::{Error, Result};
use crate::formats::delimited::{Options, Row, Sample};
use crate::formats::matrix::{Likeness, likeness};
use crate::formats::sif;
use crate::message::{Notes, message};

pub(super) fn format(sample: &Sample, options: &Options, notes: &mut Notes) -> Result<Format> {
    match likeness(sample, options.header) {
        Likeness::Matrix => return Ok(Format::Matrix),
        Likeness::Either => notes.push(message![
            "each row was read as an edge; if this square of numbers is an adjacency matrix, use ",
            Setting::Format.to("matrix")
        ]),
        Likeness::Table => {}
    }
    if options.header.is_none() && options.expected.is_none() && sif::is_likely(sample) {
        return Ok(Format::Sif);
    }
    if !sample.rows.is_empty()
        && sample.rows.iter().all(is_nauty_line)
        && sample.rows.iter().any(|row| row.fields.len() > 6)
    {
        let help = message![
            Advice::Batch,
            " reads one instance a line; ",
            Setting::Format.to("table"),
            " reads it as a table anyway"
        ];
        return Err(Error::new("this looks like the output of multig or vcolg").help(help));
    }
    Ok(Format::Table)
}

/// `n m`, perhaps a colour for each vertex, and two or three numbers for each edge.
fn is_nauty_line(row: &Row) -> bool {
    let numbers: Option<Vec<u64>> =
        row.fields.iter().map(|field| field.parse::<u32>().ok().map(u64::from)).collect();
    let Some([n, m, rest @ ..]) = numbers.as_deref() else { return false };
    [3 * m, n + 2 * m, n + 3 * m].contains(&(rest.len() as u64))
        && rest.iter().all(|number| number < n || *number <= 3)
}
