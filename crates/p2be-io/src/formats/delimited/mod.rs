//! Text in rows and fields, as tables, matrices and lists have it.
//!
//! The splitting is written here because the `csv` crate knows neither runs of blanks nor two kinds of
//! comment.

pub(super) mod delimiter;
pub(super) mod dictionary;
mod options;
pub(super) mod rows;

pub(crate) use options::Options;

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
