//! Finding what stands between the fields.

use super::rows::{BLANKS, Row, Rows};
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::message::message;
use crate::value::number;

/// The delimiters that are detected, in order of preference: names often hold the later ones.
pub(crate) const DELIMITERS: [u8; 5] = [b'\t', b';', b',', b'|', BLANKS];

/// How many rows the guesses about a table rest on.
const SAMPLE: usize = 400;

/// The first rows, as one delimiter splits them.
pub(crate) struct Sample<'a> {
    pub(crate) delimiter: u8,
    pub(crate) rows: Vec<Row<'a>>,
    /// How many rows have two or more fields, and the most common width among those.
    split: usize,
    pub(crate) width: usize,
}

impl<'a> Sample<'a> {
    pub(crate) fn take(text: &'a str, (offset, line): (usize, u64), delimiter: u8) -> Self {
        let mut source = Rows::new(text, offset, line, delimiter);
        let mut rows = Vec::new();
        let mut row = Row::default();
        let mut split = 0;
        let mut telling = 0;
        // Lone names say nothing about the delimiter, and a file may begin with many.
        while telling < SAMPLE && rows.len() < 25 * SAMPLE && source.next(&mut row).unwrap_or(false) {
            split += usize::from(row.fields.len() > 1);
            telling += usize::from(
                row.fields.len() > 1 || row.fields[0].bytes().any(|byte| DELIMITERS.contains(&byte)),
            );
            rows.push(row.clone());
        }
        let mut widths: Vec<usize> =
            rows.iter().filter(|row| row.fields.len() > 1).map(|row| row.width).collect();
        let last = widths.last().copied();
        widths.sort_unstable();
        let common =
            widths.chunk_by(|a, b| a == b).max_by_key(|run| (run.len(), run[0].min(3), Some(run[0]) == last));
        Self { delimiter, split, width: common.map_or(1, |run| run[0]), rows }
    }

    fn split_rows(&self) -> impl Iterator<Item = &Row<'a>> + Clone {
        self.rows.iter().filter(|row| row.fields.len() > 1)
    }

    /// The fields below the first row, which may be a header; or those of the only row.
    fn data(&self) -> impl Iterator<Item = &str> + Clone {
        self.split_rows()
            .skip(usize::from(self.split > 1))
            .flat_map(|row| row.fields.iter().map(|field| &**field))
    }

    fn even_rows(&self) -> usize {
        self.split_rows().filter(|row| row.width == self.width).count()
    }
}

/// An Excel hint such as `sep=;` on the first line, and the start of the rest.
pub(crate) fn hint(text: &str) -> (Option<u8>, (usize, u64)) {
    let line = text.split(['\n', '\r']).next().unwrap_or_default();
    match line.trim_matches(['"', ' ']).as_bytes() {
        [s, e, p, b'=', delimiter, padding @ ..]
            if [*s, *e, *p].eq_ignore_ascii_case(b"sep")
                && delimiter.is_ascii()
                && padding.iter().all(|byte| b"\",;\t".contains(byte)) =>
        {
            (Some(*delimiter), (line.len(), 1))
        }
        _ => (None, (0, 1)),
    }
}

/// Picks the first delimiter that splits most rows, unless it is plainly part of the fields.
pub(crate) fn detect(text: &str, start: (usize, u64)) -> Result<Sample<'_>> {
    let [tab, semicolon, comma, bar, blanks] =
        DELIMITERS.map(|delimiter| Sample::take(text, start, delimiter));
    let most =
        [&tab, &semicolon, &comma, &bar, &blanks].map(|sample| sample.split).into_iter().max().unwrap_or(0);
    // A header that is separated differently, or a title, must not outvote the only row below it.
    let last_line = |sample: &Sample| sample.split_rows().last().map(|row| row.line);
    let splits_most = |sample: &Sample| {
        let final_row = sample.rows.last().map(|row| row.line);
        let outvoted_by_lone_names = sample.width > 2
            && [&tab, &semicolon, &comma, &bar].iter().all(|other| other.split <= sample.split)
            && (blanks.width <= 2 || blanks.even_rows() <= sample.even_rows());
        2 * sample.split > most
            || outvoted_by_lone_names
            || sample.split > 0 && most <= 4 && last_line(sample) == final_row
    };
    let pads = |sample: &Sample| sample.split_rows().all(|row| row.fields[0].ends_with([',', ';']));

    if splits_most(&tab) && !pads(&tab) {
        let uneven = blanks.even_rows() > tab.even_rows() && blanks.even_rows() == blanks.split;
        let numbers = blanks.width > tab.width && blanks.data().all(|field| number(field).is_some());
        return Ok(if uneven && blanks.width <= tab.width.max(3) || numbers { blanks } else { tab });
    }
    let decimal = |field: &str| !field.contains(',') || number(field).is_some();
    if splits_most(&semicolon) {
        let commas_split =
            comma.even_rows() >= semicolon.even_rows() && comma.width > 2 && semicolon.width == 2;
        if commas_split && !semicolon.data().all(decimal) {
            let cause = "the rows can be split at commas or at semicolons";
            let line = semicolon.split_rows().next().map_or(0, |row| row.line);
            return Err(Error::new(cause).at_line(line).help(message![
                "say which with ",
                Setting::Delimiter.to(","),
                " or ",
                Setting::Delimiter.to(";")
            ]));
        }
        return Ok(semicolon);
    }
    let ends_lack = |delimiter: char| {
        let mut rows = blanks.split_rows().skip(usize::from(blanks.split > 1));
        rows.all(|row| row.fields.len() > 2 && !row.fields[..2].iter().any(|end| end.contains(delimiter)))
    };
    let commas_in_values = blanks.split >= comma.split
        && ends_lack(',')
        && blanks.data().all(|field| decimal(field) || field.starts_with('{'));
    if splits_most(&comma) && !commas_in_values {
        return Ok(comma);
    }
    Ok(if splits_most(&bar) && bar.even_rows() > blanks.even_rows() { bar } else { blanks })
}
