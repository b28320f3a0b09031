//! Telling a header, and any title above it, from the rows of data.

use std::borrow::Cow;

use crate::formats::delimited::Options;
use crate::formats::delimited::delimiter::{DELIMITERS, Sample};
use crate::formats::delimited::rows::{Row, Rows, split};
use crate::value::{key, number};

/// Usual headers of the two ends, as [`word`] spells them. The clearest come first.
const END_WORDS: [(&[&str], &[&str]); 5] = [
    (
        &["source", "sourceid", "sourcenode", "sourcename", "src"],
        &["target", "targetid", "targetnode", "targetname", "tgt", "trg", "dst", "dest", "destination"],
    ),
    (
        &["from", "fromid", "fromnode", "fromnodeid", "origin"],
        &["to", "toid", "tonode", "tonodeid", "destination"],
    ),
    (&["node1", "nodea", "vertex1", "id1"], &["node2", "nodeb", "vertex2", "id2"]),
    (&["u", "v1", "tail", "start"], &["v", "v2", "head", "end"]),
    (&["sender", "ego", "parent"], &["receiver", "recipient", "alter", "child"]),
];

/// Usual headers of other columns.
const COLUMN_WORDS: [&str; 21] = [
    "page",
    "color",
    "colour",
    "type",
    "kind",
    "class",
    "layer",
    "sign",
    "weight",
    "label",
    "relation",
    "relationship",
    "interaction",
    "category",
    "group",
    "cluster",
    "value",
    "side",
    "edgetype",
    "community",
    "sharedname",
];

/// Usual headers of the first column of a vertex table.
pub(super) const ID_WORDS: [&str; 6] = ["id", "nodeid", "node", "vertex", "name", "label"];

/// How many lines of title are looked past.
const TITLE_LINES: usize = 12;

pub(super) struct Header {
    pub(super) cells: Vec<String>,
    pub(super) line: u64,
    /// Whether it was recognised by its words, or asked for, rather than inferred from the rows.
    pub(super) certain: bool,
    /// The first row of the sample that is data.
    pub(super) first_row: usize,
}

/// A header cell in lower case, without spaces and punctuation.
pub(super) fn word(cell: &str) -> String {
    cell.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The columns whose headers name the two ends.
pub(super) fn end_columns(cells: &[impl AsRef<str>]) -> Option<[usize; 2]> {
    let words: Vec<String> = cells.iter().map(|cell| word(cell.as_ref())).collect();
    let find = |names: &[&str]| names.iter().find_map(|name| words.iter().position(|word| word == name));
    let mut named = END_WORDS.iter().map(|(first, second)| Some([find(first)?, find(second)?]));
    // Such as "gene1" and "gene2", or "Person A" and "Person B".
    let is_twin = |[a, b]: [usize; 2]| {
        let stems = |(x, y)| Some((words[a].strip_suffix(x)?, words[b].strip_suffix(y)?, x));
        [('1', '2'), ('a', 'b')].into_iter().filter_map(stems).any(|(x, y, mark)| {
            x == y && x.len() > usize::from(mark == 'a') && x.ends_with(char::is_alphabetic)
        })
    };
    let twins = || [[0, 1], [1, 2], [0, 2]].into_iter().find(|&pair| pair[1] < words.len() && is_twin(pair));
    // Further right, "from" and "to" or "start" and "end" may be dates.
    let clearest = named.next().flatten();
    let other = named.flatten().next();
    clearest
        .or(other.filter(|ends| ends.contains(&0)))
        .or_else(twins)
        .or(other.filter(|ends| words[ends[0]] != "start"))
}

/// Finds the header of a table whose first `keys` columns, by default, hold vertex names.
pub(super) fn find(text: &str, sample: &Sample, options: &Options, keys: usize) -> Option<Header> {
    if options.header == Some(false) {
        return None;
    }
    let mut candidate = None;
    let mut seen_full_row = false;
    for (index, row) in sample.rows.iter().enumerate().take(TITLE_LINES) {
        let below = &sample.rows[index + 1..];
        let cells = cells_of(text, row, sample.width);
        let header = |certain| {
            let cells = cells.iter().map(|cell| cell.trim().to_owned()).collect();
            Header { cells, line: row.line, certain, first_row: index + 1 }
        };
        let full = cells.len() >= 2
            && (row.width == sample.width || (0..=1).contains(&sample.width.wrapping_sub(cells.len())));
        if full && has_header_words(&cells, below, options, keys) {
            return Some(header(true));
        }
        if cells.len() >= sample.width.max(2) || full && row.width == sample.width && cells.len() > keys {
            if std::mem::replace(&mut seen_full_row, true) {
                break;
            }
            if options.header.is_some() || is_unlike(&cells, below, keys) {
                candidate = Some(header(options.header.is_some()));
            }
            // A title can have as many words as the table has columns: unless this is data, look on.
            if cells.iter().any(|cell| number(cell).is_some() || recurs(cell, below)) {
                break;
            }
        }
    }
    candidate.or_else(|| in_comment(text, sample))
}

/// The fields of a row; or, if it is separated differently from the table, its fields as it is separated.
fn cells_of<'a>(text: &'a str, row: &Row<'a>, width: usize) -> Vec<Cow<'a, str>> {
    if row.width == width && row.fields.len() > 1 {
        return row.fields.clone();
    }
    let line = text[row.offset..].split(['\n', '\r']).next().unwrap_or_default();
    let mut splits = DELIMITERS.into_iter().map(|delimiter| (delimiter, split(line, delimiter)));
    // Any title splits at its blanks, so those count only around the usual words.
    let fits = |(delimiter, cells): &(u8, Vec<_>)| {
        cells.len() == width && (*delimiter != b' ' || end_columns(cells).is_some())
    };
    splits.find(fits).map_or_else(|| row.fields.clone(), |(_, cells)| cells)
}

fn column<'a>(rows: &'a [Row], index: usize) -> impl Iterator<Item = &'a str> + Clone {
    rows.iter()
        .filter(|row| row.fields.len() > 1)
        .filter_map(move |row| row.fields.get(index))
        .map(|field| &**field)
}

fn recurs(cell: &str, below: &[Row]) -> bool {
    let repeats_header =
        |row: &&Row| end_columns(&row.fields).is_some() && row.fields.iter().any(|field| field == cell);
    !cell.is_empty()
        && below
            .iter()
            .filter(|row| !repeats_header(row))
            .any(|row| row.fields.iter().any(|field| field == cell))
}

/// Whether the cells are words that headers use, and are not used as data.
fn has_header_words(cells: &[Cow<str>], below: &[Row], options: &Options, keys: usize) -> bool {
    let mut asked = options.expected.iter().chain(options.ends.iter().flatten());
    if asked.any(|name| {
        number(name).is_none() && cells.iter().any(|cell| key(cell) == key(name) && !recurs(cell, below))
    }) {
        return true;
    }
    // pandas numbers the columns that have no names, and leaves the cell above its index empty.
    if cells[0].is_empty() && cells[1..].iter().zip(0..).all(|(cell, number)| *cell == number.to_string()) {
        return true;
    }
    let is_column_word = |cell: &str| COLUMN_WORDS.contains(&&*word(cell)) && !recurs(cell, below);
    if keys == 1 {
        return cells
            .iter()
            .any(|cell| ID_WORDS.contains(&&*word(cell)) && !recurs(cell, below) || is_column_word(cell));
    }
    let Some(ends) = end_columns(cells) else {
        return cells.iter().skip(keys).any(|cell| is_column_word(cell))
            && cells.iter().all(|cell| number(cell).is_none())
            && !cells[..keys].iter().all(|cell| recurs(cell, below));
    };
    // A vertex may be called "source" too, and an edge may lead from "u" to "v".
    let mut others = (0..cells.len()).filter(|index| !ends.contains(index)).map(|index| &cells[index]);
    let unused = !ends.iter().any(|&end| recurs(&cells[end], below));
    // Data often has names such as "gene1" and "gene2", but then in other rows too.
    let [stem, other_stem] =
        ends.map(|end| word(&cells[end])).map(|mut word| word.pop().map(|_| word).unwrap_or_default());
    let has_stem = |&end: &usize| column(below, end).any(|name| word(name).starts_with(&stem));
    let is_series = stem == other_stem && (below.is_empty() || ends.iter().any(has_stem));
    let plain = cells[ends[0]].len() > 2 && word(&cells[ends[0]]) != "start" && !is_series;
    others.clone().any(|cell| is_column_word(cell))
        || unused && plain && others.all(|cell| number(cell).is_none() && !recurs(cell, below))
}

/// Whether no cell occurs below, and some cell is of another kind than the column under it.
fn is_unlike(cells: &[Cow<str>], below: &[Row], keys: usize) -> bool {
    if cells.iter().any(|cell| number(cell).is_some() || cell.starts_with('{') || recurs(cell, below)) {
        return false;
    }
    cells.iter().enumerate().any(|(index, cell)| {
        let values = column(below, index);
        let mut distinct: Vec<String> = values.clone().map(key).collect();
        let count = distinct.len();
        distinct.sort_unstable();
        distinct.dedup();
        let numeric = count > 0 && values.into_iter().all(|value| number(value).is_some());
        let classes = index >= keys && distinct.len() >= 2 && distinct.len() <= 2.max(count / 2);
        !cell.is_empty()
            && (numeric && (index >= keys || count >= 3) || classes)
            && !distinct.contains(&key(cell))
    })
}

/// The line of the first row, if it was not taken for a header and yet might be one.
pub(super) fn doubt(sample: &Sample) -> Option<u64> {
    let (first, below) =
        sample.rows.split_first().filter(|(first, below)| first.fields.len() > 1 && below.len() > 1)?;
    let is_counting = first.fields.iter().zip(0..).all(|(cell, number)| *cell == number.to_string());
    let is_apart = first.fields.iter().all(|cell| number(cell).is_none() && !recurs(cell, below));
    (is_apart || is_counting && first.fields.len() > 2).then_some(first.line)
}

/// A header in the comment line just above the data, as SNAP and numpy write it.
fn in_comment(text: &str, sample: &Sample) -> Option<Header> {
    let mut rows = Rows::new(text, 0, 1, sample.delimiter);
    rows.next(&mut Row::default()).ok()?;
    let (comment, line) = rows.comment?;
    let mut splits = DELIMITERS.into_iter().map(|delimiter| split(comment, delimiter));
    // Prose such as "from a to b" must not reorder the columns.
    let fits = |cells: &Vec<_>| {
        cells.len() == sample.width && end_columns(cells).is_some_and(|[a, b]| a.abs_diff(b) == 1)
    };
    let cells = splits.find(fits)?.into_iter().map(Cow::into_owned).collect();
    Some(Header { cells, line, certain: true, first_row: 0 })
}
