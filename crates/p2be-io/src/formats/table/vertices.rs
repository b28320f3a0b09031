//! The rows of a vertex table: a name, and any number of attributes.

use super::header;
use super::layout::Layout;
use crate::error::{Error, Result};
use crate::formats::delimited::Options;
use crate::formats::delimited::rows::{Row, Rows};
use crate::interner::Interner;
use crate::limits;
use crate::message::Notes;
use crate::network::attribute::Attributes;
use crate::text::quoted;
use crate::value::key;

/// Adds the table's new names to `ids`. Returns its attributes, and whether it lacks some of the old names.
pub(crate) fn read_vertices(
    text: &str,
    options: &Options,
    ids: &mut Interner,
    notes: &mut Notes,
) -> Result<(Attributes, bool)> {
    let mut layout = Layout::of(text, options, 1, notes)?;
    // The edges tell what the table alone cannot: a first row that names one of their ends is data.
    if layout.guessed_header.is_some() && ids.find(&layout.header[0]).is_some() {
        layout = Layout::of(text, &Options { header: Some(false), ..options.clone() }, 1, notes)?;
    }
    if let Some(line) = layout.guessed_header {
        notes.push(format!("line {line} was taken for a header"));
    }
    let mut rows = layout.rows.clone();
    let mut row = Row::default();
    let mut sample = Vec::new();
    while sample.len() < 1000 && rows.next(&mut row)? {
        sample.push(row.clone());
    }
    let column = name_column(
        &layout,
        &sample,
        ids,
        options.expected.as_ref().and_then(|name| layout.column(name).ok()),
    );
    if column > 0 {
        notes.push(format!("the names are in column {}", column + 1));
    }
    let mut attributes = Attributes::default();
    let others: Vec<usize> = (0..layout.width).filter(|&other| other != column).collect();
    for &other in &others {
        attributes.add_column(layout.header.get(other).map(String::as_str), other + 1)?;
    }
    // The offset and the line of each vertex's first row.
    let mut first_row = vec![None; ids.texts().len()];
    let mut add = |row: &Row| {
        if row.fields.len() > layout.width {
            return Err(layout.too_wide(row));
        }
        let name = field(row, column);
        if name.is_empty() {
            return Err(Error::new(format!("this row has no name in column {}", column + 1)));
        }
        let vertex = layout.check_lone_name(row).and_then(|()| limits::intern_vertex(ids, name))?;
        first_row.resize(ids.texts().len(), None);
        let (offset, line) = *first_row[vertex as usize].get_or_insert((row.offset, row.line));
        if offset != row.offset {
            let mut earlier = Row::default();
            Rows::new(text, offset, line, layout.delimiter).next(&mut earlier)?;
            if others.iter().any(|&other| key(field(&earlier, other)) != key(field(row, other))) {
                return Err(Error::new(format!(
                    "{} has other values here than on line {line}",
                    quoted(name)
                ))
                .help("list each vertex once"));
            }
        }
        attributes
            .list
            .iter_mut()
            .zip(&others)
            .for_each(|(attribute, &other)| attribute.set(vertex, field(row, other), row.line));
        Ok(())
    };
    rows = layout.rows.clone();
    while rows.next(&mut row)? {
        if !layout.is_header(&row) {
            add(&row).map_err(|error| error.at_line(row.line))?;
        }
    }
    Ok((attributes, first_row.contains(&None)))
}

fn field<'a>(row: &'a Row, column: usize) -> &'a str {
    row.fields.get(column).map_or("", |field| field)
}

/// The column that holds the most ends of edges; of those, one with a usual header, or else the first.
fn name_column(layout: &Layout, table: &[Row], ids: &Interner, asked: Option<usize>) -> usize {
    let score = |column: usize| {
        let mut known: Vec<u32> = table.iter().filter_map(|row| ids.find(field(row, column))).collect();
        known.sort_unstable();
        known.dedup();
        let word = layout.header.get(column).map(|cell| header::word(cell));
        let usual = header::ID_WORDS.iter().rev().position(|&usual| Some(usual) == word.as_deref());
        // A numbering of the rows may match numbered vertices just as well as their names do.
        let has_header = word.is_none_or(|word| !word.is_empty());
        let is_likely = !known.is_empty() && (usual.is_some() || column == 0 && has_header);
        (Some(column) != asked, is_likely, known.len(), usual, has_header, std::cmp::Reverse(column))
    };
    (0..layout.width).max_by_key(|&column| score(column)).unwrap_or(0)
}
