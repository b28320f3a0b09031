//! Formats that only the shape of their rows gives away.

use std::borrow::Cow;

use crate::Format;
use crate::advice::{Advice, Setting};
use crate::error::{Error, Result};
use crate::formats::delimited::{Options, Row, Sample};
use crate::formats::matrix::{Likeness, likeness};
use crate::formats::sif;
use crate::formats::table::words::named_ends;
use crate::message::{Notes, message};

pub(super) fn format(sample: &Sample, options: &Options, notes: &mut Notes) -> Result<Format> {
    if is_bedpe(sample) {
        let help = message![
            "join the three columns of each locus into one name, or take the chromosomes as ends with ",
            Setting::Ends.to("1,4")
        ];
        return Err(Error::new("this looks like BEDPE, in which a row joins two loci").help(help));
    }
    match likeness(sample, options.header) {
        Likeness::Matrix => return Ok(Format::Matrix),
        Likeness::TwoModes => {
            notes.push(message![
                "this was read as a matrix; if each row is an edge, use ",
                Setting::Format.to("table")
            ]);
            return Ok(Format::Matrix);
        }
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
            " reads one instance a line, and ",
            Setting::Graph.to("1"),
            " takes the first; ",
            Setting::Format.to("table"),
            " reads it as a table anyway"
        ];
        return Err(Error::new("this looks like the output of multig or vcolg").help(help));
    }
    Ok(Format::Table)
}

/// `chr1 100 200 chr2 500 600`, as Circos has its links too. Chromosomes that are only numbered take large positions.
fn is_bedpe(sample: &Sample) -> bool {
    let is_locus = |cells: &[Cow<str>]| match [&cells[1], &cells[2]].map(|cell| cell.parse::<i64>()) {
        [Ok(start), Ok(end)] => {
            start <= end && cells[0].parse().ok().is_none_or(|number: u64| number < 100 && end >= 1000)
        }
        _ => false,
    };
    let joins_loci = |row: &Row| row.fields.len() >= 6 && row.fields[..6].chunks(3).all(is_locus);
    let shares_names = |row: &Row| sample.rows.iter().any(|other| other.field(0) == row.field(3));
    let names_the_ends = sample.rows.first().is_some_and(|first| named_ends(&first.fields).is_some());
    !names_the_ends
        && sample.data_rows().all(joins_loci)
        && sample
            .rows
            .iter()
            .filter(|row| joins_loci(row))
            .any(|row| shares_names(row) || row.field(0).starts_with("chr"))
}

/// `n m`, perhaps a colour for each vertex, and two or three numbers for each edge.
fn is_nauty_line(row: &Row) -> bool {
    let numbers: Option<Vec<u64>> =
        row.fields.iter().map(|field| field.parse::<u32>().ok().map(u64::from)).collect();
    let Some([n, m, rest @ ..]) = numbers.as_deref() else { return false };
    [3 * m, n + 2 * m, n + 3 * m].contains(&(rest.len() as u64))
        && rest.iter().all(|number| number < n || *number <= 3)
}
