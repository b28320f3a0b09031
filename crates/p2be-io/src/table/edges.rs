//! The rows of an edge table.

use super::layout::Layout;
use super::rows::{BLANKS, Row, split};
use super::{Options, dictionary, header};
use crate::error::{Error, Result, quoted};
use crate::network::Builder;

pub(crate) fn read_edges(text: &str, options: &Options, builder: &mut Builder) -> Result<()> {
    let layout = Layout::of(text, options, 2, &mut builder.body.notes)?;
    let ends = end_columns(&layout, options)?;
    let mut columns = Vec::new();
    for column in (0..layout.width).filter(|column| !ends.contains(column)) {
        let header = layout.header.get(column).map(String::as_str);
        columns.push((column, builder.body.edge_attributes.add_column(header, column + 1)?));
    }
    builder.body.edges.reserve(memchr::memchr_iter(b'\n', text.as_bytes()).count().min(text.len() / 4) + 1);
    let mut rows = layout.rows.clone();
    let mut table = EdgeTable { layout, ends, columns, builder };
    let (mut row, mut commented_out) = (Row::default(), None);
    loop {
        let more = rows.next(&mut row)?;
        if let Some((comment, line)) = rows.comment.take() {
            commented_out = commented_out.or(table.looks_like_row(comment).then_some(line));
        }
        if !more {
            break;
        }
        table.add(&row).map_err(|error| error.at_line(row.line))?;
    }
    if let Some(line) = commented_out {
        builder.body.notes.push(format!("line {line} was skipped as a comment; quote a name that begins with # or %"));
    }
    Ok(())
}

fn end_columns(layout: &Layout, options: &Options) -> Result<[usize; 2]> {
    if let Some([first, second]) = &options.ends {
        let ends = [layout.column(first)?, layout.column(second)?];
        return if ends[0] == ends[1] { Err(Error::new("--ends names one column twice")) } else { Ok(ends) };
    }
    // pandas and R put the number of each row first.
    let numbered = layout.width > 2 && layout.header.first().is_some_and(|cell| matches!(&*header::word(cell), "" | "index" | "edgeid" | "unnamed0"));
    Ok(header::end_columns(&layout.header).unwrap_or(if numbered { [1, 2] } else { [0, 1] }))
}

struct EdgeTable<'a> {
    layout: Layout<'a>,
    ends: [usize; 2],
    /// Each other column, with the place of its attribute.
    columns: Vec<(usize, usize)>,
    builder: &'a mut Builder,
}

impl EdgeTable<'_> {
    #[inline]
    fn add(&mut self, row: &Row) -> Result<()> {
        let field = |column: usize| row.fields.get(column).map_or("", |field| &**field);
        let [from, to] = self.ends.map(field);
        if row.fields.len() > self.layout.width {
            return Err(self.layout.too_wide(row));
        }
        if from.is_empty() || to.is_empty() {
            return self.add_lone_name(row);
        }
        if self.layout.is_header(row) {
            return Ok(());
        }
        let (u, v) = (self.builder.vertex(from)?, self.builder.vertex(to)?);
        let edge = self.builder.edge(u, v)?;
        if row.width == 2 && self.layout.width > 2 {
            self.builder.body.short_row.get_or_insert(row.line);
        }
        let attributes = &mut self.builder.body.edge_attributes;
        for &(column, index) in &self.columns {
            let value = field(column);
            if value.starts_with('{') && self.layout.delimiter == BLANKS && !row.quoted {
                let malformed = || Error::new(format!("{} is not a complete dictionary", quoted(value)));
                for [name, value] in dictionary::entries(value).ok_or_else(malformed)? {
                    attributes.set(name, edge, value, row.line)?;
                }
            } else {
                attributes.list[index].set(edge, value, row.line);
            }
        }
        Ok(())
    }

    /// A name alone is an isolated vertex.
    fn add_lone_name(&mut self, row: &Row) -> Result<()> {
        let mut filled = row.fields.iter().enumerate().filter(|(_, field)| !field.is_empty());
        match (filled.next(), filled.next()) {
            (Some((column, name)), None) if row.width == 1 || self.ends.contains(&column) => {
                self.layout.check_lone_name(row, |last| self.is_in_last_column(last))?;
                self.builder.vertex(name).map(drop)
            }
            _ => {
                let [first, second] = self.ends.map(|end| end + 1);
                let cause = format!("this edge lacks an end: columns {first} and {second} must both hold a name");
                Err(Error::new(cause).help("fill in the name, or say with --ends which columns hold the ends"))
            }
        }
    }

    fn is_in_last_column(&self, field: &str) -> bool {
        match self.columns.last() {
            Some(&(_, index)) => self.builder.body.edge_attributes.list[index].has(field),
            None => self.builder.ids.find(field).is_some(),
        }
    }

    fn looks_like_row(&self, comment: &str) -> bool {
        !comment.starts_with(char::is_whitespace) && {
            let fields = split(comment, self.layout.delimiter);
            fields.len() == self.layout.width && self.is_in_last_column(&fields[fields.len() - 1])
        }
    }
}
