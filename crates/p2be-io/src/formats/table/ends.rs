//! Which two columns hold the ends of the edges.

use super::header::{self, word};
use super::layout::Layout;
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::formats::delimited::Options;
use crate::message::{Notes, message};
use crate::text::quoted;

/// Headers of a first column that numbers the rows. The short ones count only beside three more columns.
const ROW_NUMBERS: [&[&str]; 2] = [&["", "index", "edgeid", "unnamed0"], &["id", "x", "no", "nr", "row"]];

/// Headers of columns that hold no vertices.
const CLASSES: [&str; 11] = [
    "page",
    "color",
    "colour",
    "type",
    "kind",
    "interaction",
    "relation",
    "relationship",
    "sign",
    "weight",
    "layer",
];

/// The columns that were asked for, or that the header names; or else the first two that can be ends. Any
/// choice but the first two columns is added to `notes`.
pub(super) fn end_columns(layout: &Layout, options: &Options, notes: &mut Notes) -> Result<[usize; 2]> {
    if let Some([first, second]) = &options.ends {
        let ends = [layout.column(first)?, layout.column(second)?];
        return if ends[0] == ends[1] {
            Err(Error::new(message![Setting::Ends, " names one column twice"]))
        } else {
            Ok(ends)
        };
    }
    let words: Vec<String> = layout.header.iter().map(|cell| word(cell)).collect();
    let named = header::end_columns(&layout.header);
    if named.is_none() && words.iter().any(|word| word == "sharedname") {
        let help = message![
            "export the network from Cytoscape as GraphML, GML or SIF, or name the columns with ",
            Setting::Ends
        ];
        return Err(Error::new("this table has no columns for the ends of its edges").help(help));
    }
    let asked = options.expected.as_ref().and_then(|name| layout.column(name).ok());
    let can_be_end = |&column: &usize| {
        let is_among = |list: &[&str]| words.get(column).is_some_and(|word| list.contains(&&**word));
        let numbers_rows = column == 0
            && (is_among(ROW_NUMBERS[0]) || layout.width > 3 && is_among(ROW_NUMBERS[1]) && words[1] != "y");
        Some(column) != asked && !numbers_rows && !is_among(&CLASSES)
    };
    let mut free = (0..layout.width).filter(can_be_end);
    let ends = named.or_else(|| Some([free.next()?, free.next()?])).unwrap_or([0, 1]);
    if ends[0].max(ends[1]) > 1 {
        let [first, second] =
            ends.map(|end| layout.header.get(end).map_or_else(|| (end + 1).to_string(), |cell| quoted(cell)));
        notes.push(message![
            format!("the ends are in the columns {first} and {second}; "),
            Setting::Ends,
            " overrides that"
        ]);
    }
    Ok(ends)
}
