//! Tables: one edge a row, with its two ends and any number of attributes.
//!
//! The splitting is written here because the `csv` crate knows neither runs of blanks nor two kinds of
//! comment.

mod delimiter;
mod dictionary;
mod edges;
mod ends;
mod header;
mod layout;
mod options;
mod rows;
mod vertices;

pub(crate) use edges::read_edges;
pub(crate) use options::Options;
pub(crate) use vertices::read_vertices;

/// The names on one line of a list, between tabs, semicolons, commas or blanks.
pub(crate) fn split_list(line: &str) -> Vec<std::borrow::Cow<'_, str>> {
    let splits = delimiter::DELIMITERS.map(|delimiter| rows::split(line, delimiter));
    let last = splits.len() - 1;
    let mut splits = splits.into_iter().enumerate();
    splits
        .find(|(index, names)| names.len() > 1 || *index == last)
        .map(|(_, names)| names)
        .unwrap_or_default()
}
