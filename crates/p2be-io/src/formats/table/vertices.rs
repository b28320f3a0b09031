//! The rows of a vertex table: a name, and any number of attributes.

use std::borrow::Cow;
use std::cmp::Reverse;

use super::header::Role;
use super::layout::Layout;
use super::words::{IDS, word};
use crate::error::{Error, Result};
use crate::formats::delimited::{Options, Row, Rows, Skipped, first_rows};
use crate::interner::{GROUP, Interner};
use crate::message::Notes;
use crate::network::attribute::Attributes;
use crate::text::quoted;
use crate::value::key;
use crate::{Names, limits};

/// The attributes of a vertex table, and the vertices of the graph that it lacks.
pub(crate) struct VertexRows {
    pub(crate) attributes: Attributes,
    pub(crate) lacking: Vec<u32>,
}

/// Adds the table's new names to `names`.
pub(crate) fn read(
    text: &str,
    options: &Options,
    names: &mut Names,
    notes: &mut Notes,
) -> Result<VertexRows> {
    let sample = first_rows(text, options)?;
    let mut layout = Layout::of(&sample, options, Role::Vertices, notes)?;
    let asked = options.expected.as_ref().and_then(|name| layout.column(name).ok());
    let mut known = Known::choose(names, &layout, asked, notes);
    // The edges tell what the table alone cannot: a first row that names one of their ends is data.
    if layout.inferred_header.is_some() && known.index.find(&layout.header[known.column]).is_some() {
        layout =
            Layout::of(&sample, &Options { header: Some(false), ..options.clone() }, Role::Vertices, notes)?;
    }
    if let Some(line) = layout.inferred_header {
        notes.push(format!("line {line} was taken for a header"));
    }
    if known.column > 0 {
        notes.push(format!("the names are in column {}", known.column + 1));
    }
    let table = read_rows(&layout, &mut known, notes)?;
    let ids = if known.is_by_label { names.index() } else { Interner::default() };
    for name in known.index.texts().iter().skip(names.count()) {
        if ids.find(name).is_some() {
            let cause =
                format!("the table names vertices by label, but {} is only the id of one", quoted(name));
            return Err(Error::new(cause));
        }
        names.ids.push(name);
    }
    Ok(table)
}

/// How the table names the vertices.
struct Known {
    index: Interner,
    is_by_label: bool,
    column: usize,
}

impl Known {
    /// By id, unless the labels tell the vertices apart and match more rows, as they do for networkx's GML.
    fn choose(names: &Names, layout: &Layout, asked: Option<usize>, notes: &mut Notes) -> Self {
        let ids = names.index();
        let (column, by_id) = name_column(layout, &ids, asked);
        if let Some(labels) = names.label_index() {
            let (label_column, by_label) = name_column(layout, &labels, asked);
            if by_label > by_id {
                notes.push("the vertices are matched by their labels");
                return Self { index: labels, is_by_label: true, column: label_column };
            }
            let differs = |row: &Row| labels.find(row.field(column)) != ids.find(row.field(column));
            if by_label == by_id && label_column == column && layout.sample.iter().any(differs) {
                notes.push("the vertices are matched by their ids, though their labels would match too");
            }
        }
        Self { index: ids, is_by_label: false, column }
    }
}

/// How well a column serves for the names. One that is likely by its header or its place comes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    is_likely: bool,
    known_names: usize,
}

/// The column that serves best.
fn name_column(layout: &Layout, index: &Interner, asked: Option<usize>) -> (usize, Fit) {
    let matches = |column: usize| {
        let mut known: Vec<u32> =
            layout.sample.iter().filter_map(|row| index.find(row.field(column))).collect();
        known.sort_unstable();
        known.dedup();
        known.len()
    };
    let score = |&column: &usize| {
        let word = layout.header.get(column).map(|cell| word(cell));
        let usual = IDS.iter().rev().position(|&usual| Some(usual) == word.as_deref());
        // A numbering of the rows may match numbered vertices just as well as their names do.
        let has_header = word.is_none_or(|word| !word.is_empty());
        let count = matches(column);
        let is_likely = count > 0 && (usual.is_some() || column == 0 && has_header);
        (Some(column) != asked, Fit { is_likely, known_names: count }, usual, has_header, Reverse(column))
    };
    let column = (0..layout.width).max_by_key(score).unwrap_or(0);
    (column, score(&column).1)
}

fn read_rows(layout: &Layout, known: &mut Known, notes: &mut Notes) -> Result<VertexRows> {
    let mut attributes = Attributes::default();
    let others: Vec<usize> = (0..layout.width).filter(|&other| other != known.column).collect();
    for &other in &others {
        attributes.add_column(layout.header.get(other).map(String::as_str), other + 1)?;
    }
    // The offset and the line of each vertex's first row.
    let mut first_row = vec![None; known.index.texts().len()];
    let mut rows = layout.rows.clone();
    let mut skipped = Skipped::default();
    // The names of a group of rows are looked up together, so that their cache misses overlap.
    let mut group = vec![Row::default(); GROUP];
    let mut vertices = Vec::with_capacity(GROUP);
    while !group.is_empty() {
        // A fault in a row waits for those in the rows before it.
        let filled = fill(&mut group, layout, known.column, &mut rows, &mut skipped);
        vertices.clear();
        known
            .index
            .intern_all(group.iter().map(|row| row.field(known.column)), |vertex| vertices.push(vertex));
        first_row.resize(known.index.texts().len(), None);
        for (row, &vertex) in group.iter().zip(&vertices) {
            limits::vertices(u64::from(vertex) + 1).map_err(|error| error.at_line(row.line))?;
            let (offset, line) = *first_row[vertex as usize].get_or_insert((row.offset, row.line));
            if offset != row.offset {
                check_repeat(row, rows.from(offset, line), known.column, &others)?;
            }
            for (attribute, &other) in attributes.list.iter_mut().zip(&others) {
                attribute.set(vertex, row.field(other), row.line);
            }
        }
        filled?;
    }
    skipped.report(notes);
    let lacking = (0..).zip(first_row).filter(|(_, row)| row.is_none()).map(|(vertex, _)| vertex).collect();
    Ok(VertexRows { attributes, lacking })
}

/// Reads the next rows of data into `group`, which is shortened if they end or one has a fault.
fn fill<'a>(
    group: &mut Vec<Row<'a>>,
    layout: &Layout,
    name_column: usize,
    rows: &mut Rows<'a>,
    skipped: &mut Skipped,
) -> Result<()> {
    let fits = |fields: &[Cow<str>]| fields.len() == layout.width && fields != layout.header;
    let mut read = |row: &mut Row<'a>| {
        while rows.next_counting(row, skipped, fits)? {
            if !layout.is_header(row) {
                check_row(layout, row, name_column).map_err(|error| error.at_line(row.line))?;
                return Ok(true);
            }
        }
        Ok(false)
    };
    for index in 0..group.len() {
        let has_row = read(&mut group[index]);
        if !matches!(has_row, Ok(true)) {
            group.truncate(index);
            return has_row.map(drop);
        }
    }
    Ok(())
}

/// A second row for a vertex must have the values of the first, with which `earlier` begins.
fn check_repeat(row: &Row, mut earlier: Rows, name_column: usize, others: &[usize]) -> Result<()> {
    let mut first = Row::default();
    earlier.next(&mut first)?;
    if others.iter().all(|&other| key(first.field(other)) == key(row.field(other))) {
        return Ok(());
    }
    let cause =
        format!("{} has other values here than on line {}", quoted(row.field(name_column)), first.line);
    Err(Error::new(cause).at_line(row.line).help("list each vertex once"))
}

fn check_row(layout: &Layout, row: &Row, name_column: usize) -> Result<()> {
    if row.fields.len() > layout.width {
        return Err(layout.too_wide(row));
    }
    let name = row.field(name_column);
    if name.is_empty() {
        return Err(Error::new(format!("this row has no name in column {}", name_column + 1)));
    }
    layout.check_lone_name(row)?;
    limits::name(name)
}
