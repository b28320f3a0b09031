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
mod rows;
mod vertices;

pub(crate) use edges::read_edges;
pub(crate) use vertices::read_vertices;

/// What the user said about a table. The rest is detected.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub(crate) delimiter: Option<char>,
    pub(crate) header: Option<bool>,
    pub(crate) ends: Option<[String; 2]>,
    /// A header that will be asked for.
    pub(crate) expected: Option<String>,
}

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
