//! Text in rows and fields, as tables, matrices and lists have it.
//!
//! The splitting is written here because the `csv` crate knows neither runs of blanks nor two kinds of
//! comment.

mod delimiter;
pub(super) mod dictionary;
mod options;
mod rows;
mod sample;
mod skipped;

pub(crate) use delimiter::{first_rows, split_list};
pub(crate) use options::Options;
pub(crate) use rows::{BLANKS, DELIMITERS, Row, Rows, split};
pub(crate) use sample::{Sample, column};
pub(crate) use skipped::Skipped;
