//! The rows of a vertex table: a name, and any number of attributes.

use super::layout::Layout;
use super::rows::Row;
use super::{Options, header};
use crate::attribute::Attributes;
use crate::classes::key;
use crate::error::{Error, Result, quoted};
use crate::interner::Interner;
use crate::limits;

/// Adds the table's new names to `ids`. Returns its attributes, and whether it lacks some of the old names.
pub(crate) fn read_vertices(
    text: &str,
    options: &Options,
    ids: &mut Interner,
    notes: &mut Vec<String>,
) -> Result<(Attributes, bool)> {
    let mut layout = Layout::of(text, options, 1, notes)?;
    let (mut rows, mut row) = (layout.rows.clone(), Row::default());
    let mut table = Vec::new();
    while rows.next(&mut row)? {
        if row.fields.len() > layout.width {
            return Err(layout.too_wide(&row).at_line(row.line));
        }
        table.extend((!layout.is_header(&row)).then(|| row.clone()));
    }
    // The edges tell what the table alone cannot: a first row that names one of their ends is data.
    let mut first = Row::default();
    if options.header.is_none()
        && layout.guessed_header.is_some_and(|_| ids.find(&layout.header[0]).is_some())
    {
        first.fields = layout.header.drain(..).map(Into::into).collect();
        first.line = layout.guessed_header.unwrap_or(0);
        table.insert(0, first);
        notes.pop();
    }
    let column = name_column(
        &layout,
        &table,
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
    let mut row_of: Vec<Option<&Row>> = vec![None; ids.texts().len()];
    for row in &table {
        let name = field(row, column);
        let at_row = |error: Error| error.at_line(row.line);
        if name.is_empty() {
            return Err(at_row(Error::new(format!("this row has no name in column {}", column + 1))));
        }
        let vertex =
            layout.check_lone_name(row).and_then(|()| limits::intern_vertex(ids, name)).map_err(at_row)?;
        row_of.resize(ids.texts().len(), None);
        let earlier = *row_of[vertex as usize].get_or_insert(row);
        if earlier.line != row.line
            && others.iter().any(|&other| key(field(earlier, other)) != key(field(row, other)))
        {
            let cause = format!("{} has other values here than on line {}", quoted(name), earlier.line);
            return Err(at_row(Error::new(cause).help("list each vertex once")));
        }
        for (attribute, &other) in attributes.list.iter_mut().zip(&others) {
            attribute.set(vertex, field(row, other), row.line);
        }
    }
    Ok((attributes, row_of.iter().any(Option::is_none)))
}

fn field<'a>(row: &'a Row, column: usize) -> &'a str {
    row.fields.get(column).map_or("", |field| field)
}

/// The column that holds the most ends of edges; of those, one with a usual header, or else the first.
fn name_column(layout: &Layout, table: &[Row], ids: &Interner, asked: Option<usize>) -> usize {
    let score = |column: usize| {
        let mut known: Vec<u32> =
            table.iter().take(1000).filter_map(|row| ids.find(field(row, column))).collect();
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
