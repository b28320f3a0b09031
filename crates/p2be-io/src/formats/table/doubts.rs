//! Notes on a table that could also be something else. Each names the other reading, and the way to it.

use foldhash::HashSet;

use super::header;
use super::layout::Layout;
use super::words::named_ends;
use crate::advice::Setting;
use crate::formats::delimited::{Options, Row, Sample, column};
use crate::formats::graph6;
use crate::message::{Message, Notes, message};
use crate::value::number;

/// A table that has been read.
pub(super) struct Table<'a> {
    pub(super) sample: &'a Sample<'a>,
    pub(super) layout: &'a Layout<'a>,
    pub(super) options: &'a Options,
    pub(super) edge_count: usize,
    /// The first line that has a name alone.
    pub(super) lone_name: Option<u64>,
}

/// Doubts about the rows; and then those about the format, which the user may have settled.
const ABOUT_ROWS: [fn(&Table) -> Option<Message>; 2] = [first_row, lone_name];
const ABOUT_FORMAT: [fn(&Table) -> Option<Message>; 5] =
    [size_line, flawed_matrix, neighbours, kind_between_ends, no_edges];

pub(super) fn note(table: &Table, is_format_given: bool, notes: &mut Notes) {
    let about_format = if is_format_given { &[][..] } else { &ABOUT_FORMAT };
    for note in ABOUT_ROWS.iter().chain(about_format).filter_map(|doubt| doubt(table)) {
        notes.push(note);
    }
}

fn first_row(table: &Table) -> Option<Message> {
    if let Some(line) = table.layout.inferred_header {
        return Some(message![
            format!("line {line} was taken for a header; "),
            Setting::Header.off(),
            " reads it as data"
        ]);
    }
    let line = header::doubt(table.sample, table.options).filter(|_| table.layout.header.is_empty())?;
    Some(message![format!("line {line} was read as data; if it is a header, use "), Setting::Header.on()])
}

fn lone_name(table: &Table) -> Option<Message> {
    let line = table.lone_name.filter(|_| table.edge_count > 0)?;
    Some(format!("a name alone on its line, first on line {line}, is a vertex and adds no edge").into())
}

/// `6 5`, and then five edges.
fn size_line(table: &Table) -> Option<Message> {
    let first =
        table.layout.sample.first().filter(|row| row.fields.len() == 2 && table.layout.header.is_empty())?;
    let [vertices, edges] = [0, 1].map(|index| first.field(index).parse::<usize>().ok());
    let fits = vertices? > 0 && edges? + 1 == table.edge_count;
    let note =
        format!("line {} was read as an edge; if it counts the vertices and the edges, use ", first.line);
    fits.then(|| message![note, Setting::Format.to("counted")])
}

/// Nearly a square of numbers with many zeros: a matrix with a stray word, or with a column of remarks.
fn flawed_matrix(table: &Table) -> Option<Message> {
    let Layout { sample: rows, width, .. } = *table.layout;
    let cells = || rows.iter().flat_map(|row| &row.fields).map(|cell| number(cell));
    let is_flawed = width != table.edge_count || cells().any(|value| value.is_none());
    let is_nearly_square = width > 4 && width.abs_diff(table.edge_count) <= 2;
    let has_named_ends = table.sample.rows.iter().take(2).any(|row| named_ends(&row.fields).is_some());
    if !is_nearly_square || has_named_ends || !is_flawed {
        return None;
    }
    let numbers = cells().flatten().count();
    let zeros = cells().filter(|&value| value == Some(0.0)).count();
    let note = "each row was read as an edge; if this is an adjacency matrix, remove what is no name or entry, and use ";
    (2 * numbers > cells().count() && 4 * zeros > numbers)
        .then(|| message![note, Setting::Format.to("matrix")])
}

/// `a b c d` over `b c`: each vertex heads one row, and the rows are uneven or go on with names.
fn neighbours(table: &Table) -> Option<Message> {
    let rows = table.layout.sample;
    let mut heads = HashSet::default();
    let are_heads_distinct = rows.iter().all(|row| heads.insert(row.field(0)));
    let has_repeat = |row: &Row| row.fields.iter().collect::<HashSet<_>>().len() < row.fields.len();
    let has_dictionary = column(rows, 2).any(|field| field.starts_with('{'));
    let has_header = !table.layout.header.is_empty() && table.layout.inferred_header.is_none();
    if table.layout.width < 3
        || has_header
        || !are_heads_distinct
        || has_dictionary
        || rows.iter().any(has_repeat)
    {
        return None;
    }
    let seconds: HashSet<&str> = column(rows, 1).collect();
    let further = rows.iter().flat_map(|row| row.fields.iter().skip(2));
    let names =
        further.clone().filter(|field| heads.contains(&***field) || seconds.contains(&***field)).count();
    let are_uneven = rows.iter().any(|row| (2..table.layout.width).contains(&row.fields.len()));
    let could_be = are_uneven || 2 * names >= further.count().max(1);
    let note = "each row was read as one edge; if it lists a vertex and its neighbours, use ";
    could_be.then(|| message![note, Setting::Format.to("adjacency")])
}

/// `a binds b`: the middle column has values that stand nowhere else, and the last is more like the first. It
/// has some of its names, or has numbers as that does, or has more different words than the middle.
fn kind_between_ends(table: &Table) -> Option<Message> {
    let values = |index| column(table.layout.sample, index).collect::<HashSet<_>>();
    let middle = values(1);
    if [0, 2].into_iter().any(|end| column(table.layout.sample, end).any(|value| middle.contains(value))) {
        return None;
    }
    let [first, last] = [0, 2].map(values);
    let has_numbers = |values: &HashSet<&str>| values.iter().any(|value| number(value).is_some());
    let is_like_first = !last.is_disjoint(&first)
        || has_numbers(&first) && has_numbers(&last) && !has_numbers(&middle)
        || middle.len() < last.len() && !has_numbers(&last);
    let could_be =
        table.layout.header.is_empty() && middle.len() < first.union(&last).count() && is_like_first;
    let note = "if the second column is the kind of each edge, and the ends are beside it, use ";
    could_be.then(|| message![note, Setting::Format.to("sif")])
}

/// `D?`, which is a name, or graph6 that is cut short.
fn no_edges(table: &Table) -> Option<Message> {
    let rows = table.layout.sample;
    if table.edge_count > 0 || rows.is_empty() {
        return None;
    }
    let note = "there are no edges, since each line was read as the name of a vertex; ";
    // Letters alone are far more likely a name.
    let is_coded = |word: &str| graph6::is_coded(word.as_bytes());
    let has_marks = rows.iter().any(|row| row.field(0).contains(|c: char| !c.is_alphabetic() && c != '_'));
    Some(if has_marks && rows.iter().all(|row| is_coded(row.field(0))) {
        message![note, "if this is graph6 or sparse6, it is cut short or damaged"]
    } else {
        message![note, Setting::Delimiter, " says what stands between the ends"]
    })
}
