//! The first rows of a text, on which all guesses about it rest.

use super::rows::{DELIMITERS, Row, Rows};
use crate::error::Result;

/// How many rows with a delimiter are taken, and how many in all: a file may begin with many lone names.
const TELLING_ROWS: usize = 400;
const MOST_ROWS: usize = 10_000;

/// Of very long rows, only so many are taken.
const MOST_BYTES: usize = 256 << 10;
const FEWEST_ROWS: usize = 16;

/// The first rows, as one delimiter splits them.
pub(crate) struct Sample<'a> {
    /// All rows, from the first on.
    pub(crate) source: Rows<'a>,
    pub(crate) rows: Vec<Row<'a>>,
    /// How many rows have two or more fields, and the most common width among those.
    pub(crate) split: usize,
    pub(crate) width: usize,
}

impl<'a> Sample<'a> {
    pub(crate) fn take(source: Rows<'a>) -> Self {
        let mut sample = Self { source: source.clone(), rows: Vec::new(), split: 0, width: 1 };
        let mut unread = source;
        let mut row = Row::default();
        let mut telling = 0;
        while telling < TELLING_ROWS
            && sample.rows.len() < MOST_ROWS
            && unread.next(&mut row).unwrap_or(false)
        {
            let is_split = row.fields.len() > 1;
            sample.split += usize::from(is_split);
            telling += usize::from(is_split || row.fields[0].bytes().any(|byte| DELIMITERS.contains(&byte)));
            sample.rows.push(row.clone());
            if sample.rows.len() >= FEWEST_ROWS && row.offset - sample.rows[0].offset > MOST_BYTES {
                break;
            }
        }
        sample.width = sample.commonest_width();
        sample
    }

    /// A tie goes to a table with a class column over one without, and then to the later rows.
    fn commonest_width(&self) -> usize {
        let mut widths: Vec<usize> = self.split_rows().map(|row| row.width).collect();
        let last = widths.last().copied();
        widths.sort_unstable();
        let runs = widths.chunk_by(|a, b| a == b);
        runs.max_by_key(|run| (run.len(), run[0].min(3), Some(run[0]) == last)).map_or(1, |run| run[0])
    }

    pub(crate) fn delimiter(&self) -> u8 {
        self.source.delimiter()
    }

    pub(crate) fn split_rows(&self) -> impl Iterator<Item = &Row<'a>> + Clone {
        self.rows.iter().filter(|row| row.fields.len() > 1)
    }

    /// The split rows below the first, which may be a header; or the only one.
    pub(crate) fn data_rows(&self) -> impl Iterator<Item = &Row<'a>> + Clone {
        self.split_rows().skip(usize::from(self.split > 1))
    }

    /// How many rows have the common width.
    pub(crate) fn even_rows(&self) -> usize {
        self.split_rows().filter(|row| row.width == self.width).count()
    }

    /// All rows after the first `count`.
    pub(crate) fn rows_after(&self, count: usize) -> Result<Rows<'a>> {
        let mut rows = self.source.clone();
        for _ in 0..count {
            rows.next(&mut Row::default())?;
        }
        Ok(rows)
    }
}

/// The fields in one column of the rows that are split.
pub(crate) fn column<'a>(rows: &'a [Row], index: usize) -> impl Iterator<Item = &'a str> + Clone {
    rows.iter().filter(move |row| row.fields.len() > index.max(1)).map(move |row| row.field(index))
}
