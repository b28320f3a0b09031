//! The rows of an edge table. A large one is read in pieces, side by side.

use super::ends::end_columns;
use super::layout::Layout;
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::formats::delimited::Options;
use crate::formats::delimited::dictionary;
use crate::formats::delimited::rows::{BLANKS, Row, Rows, split};
use crate::formats::tokens::Tokens;
use crate::interner::Texts;
use crate::message::message;
use crate::network::Body;
use crate::network::attribute::Attributes;
use crate::text::quoted;
use crate::value::key;

/// The least that is worth a thread, and the most pieces that are worth joining again.
const PIECE_BYTES: usize = 256 << 10;
const MOST_PIECES: usize = 4;

/// Fills `body`, and returns the names of the vertices.
pub(crate) fn read_edges(text: &str, options: &Options, threads: usize, body: &mut Body) -> Result<Texts> {
    let layout = Layout::of(text, options, 2, &mut body.notes)?;
    let ends = end_columns(&layout, options, &mut body.notes)?;
    let headers = ends.map(|end| layout.header.get(end).cloned().unwrap_or_default());
    body.end_headers = Some(headers).filter(|[a, b]| key(a) != key(b) && !a.is_empty() && !b.is_empty());
    let columns = (0..layout.width).filter(|column| !ends.contains(column)).collect();
    let table = EdgeTable { layout, ends, columns, bytes: text.len() };
    let (first, others) = table.layout.rows.cut(threads.min(text.len() / PIECE_BYTES).min(MOST_PIECES));
    let whole = std::thread::scope(|scope| {
        let table = &table;
        let start = |rows| std::thread::Builder::new().spawn_scoped(scope, move || table.read(rows));
        let helpers: Vec<_> = others.iter().map(|rows| (start(rows), rows)).collect();
        helpers.into_iter().try_fold(table.read(&first)?, |whole, (helper, rows)| {
            let joined =
                helper.map(|helper| helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            whole.append(joined.unwrap_or_else(|_| table.read(rows))?)
        })
    })?;
    if let Some(line) = whole.commented_out {
        body.notes
            .push(format!("line {line} was skipped as a comment; quote a name that begins with # or %"));
    }
    if let (Some(line), 1..) = (whole.lone_name, whole.tokens.edge_count()) {
        body.notes
            .push(format!("a name alone on its line, first on line {line}, is a vertex and adds no edge"));
    }
    let names;
    (names, body.edges) = whole.tokens.finish()?;
    // Numerals come first and other names last. pandas writes whole numbers so in a column that has gaps.
    let is_whole = |name: &str| name.parse::<u32>().is_ok();
    let mut last_names = (0..names.len() as u32).rev().take(100).map(|v| names.get(v));
    if let Some(name) =
        last_names.find(|name| name.strip_suffix(".0").is_some_and(is_whole) && is_whole(names.get(0)))
    {
        body.notes.push(format!(
            "names are exact text, so {} is not the vertex {}",
            quoted(name),
            quoted(&name[..name.len() - 2])
        ));
    }
    (body.edge_attributes, body.short_row) = (whole.attributes, whole.short_row);
    Ok(names)
}

struct EdgeTable<'a> {
    layout: Layout<'a>,
    ends: [usize; 2],
    /// The other columns, in the order of their attributes.
    columns: Vec<usize>,
    bytes: usize,
}

/// What some consecutive rows hold.
struct Piece {
    tokens: Tokens,
    attributes: Attributes,
    /// The first line with one name, the first with two and nothing more, and the first comment that looks
    /// like a row.
    lone_name: Option<u64>,
    short_row: Option<u64>,
    commented_out: Option<u64>,
}

impl Piece {
    fn append(mut self, next: Self) -> Result<Self> {
        self.attributes.append(next.attributes, self.tokens.edge_count() as u32)?;
        self.tokens.append(next.tokens)?;
        self.lone_name = self.lone_name.or(next.lone_name);
        self.short_row = self.short_row.or(next.short_row);
        self.commented_out = self.commented_out.or(next.commented_out);
        Ok(self)
    }
}

impl EdgeTable<'_> {
    fn read(&self, rows: &Rows) -> Result<Piece> {
        let tokens = Tokens::new(self.bytes, rows.estimate());
        let mut piece = Piece {
            tokens,
            attributes: Attributes::default(),
            lone_name: None,
            short_row: None,
            commented_out: None,
        };
        for &column in &self.columns {
            piece.attributes.add_column(self.layout.header.get(column).map(String::as_str), column + 1)?;
        }
        let mut rows = rows.clone();
        let mut row = Row::default();
        loop {
            let more = rows.next(&mut row)?;
            if let Some((comment, line)) = rows.comment.take() {
                piece.commented_out = piece.commented_out.or(self.looks_like_row(comment).then_some(line));
            }
            if !more {
                return piece.tokens.flush().map(|()| piece);
            }
            self.add(&row, &mut piece).map_err(|error| error.at_line(row.line))?;
        }
    }

    #[inline]
    fn add(&self, row: &Row, piece: &mut Piece) -> Result<()> {
        let field = |column: usize| row.fields.get(column).map_or("", |field| &**field);
        let ends = self.ends.map(field);
        if row.fields.len() > self.layout.width {
            return Err(self.layout.too_wide(row));
        }
        if ends[0].is_empty() || ends[1].is_empty() {
            piece.lone_name.get_or_insert(row.line);
            return piece.tokens.add_vertex(self.lone_name(row)?);
        }
        if self.layout.is_header(row) {
            return Ok(());
        }
        let edge = piece.tokens.edge_count() as u32;
        piece.tokens.add_edge(ends)?;
        if row.width == 2 && self.layout.width > 2 {
            piece.short_row.get_or_insert(row.line);
        }
        for (index, &column) in self.columns.iter().enumerate() {
            let value = field(column);
            if dictionary::begins(value) && column == 2 && !row.quoted {
                let malformed = || Error::new(format!("{} is not a complete dictionary", quoted(value)));
                for [name, value] in dictionary::entries(value).ok_or_else(malformed)? {
                    piece.attributes.set(name, edge, value, row.line)?;
                }
            } else {
                piece.attributes.list[index].set(edge, value, row.line);
            }
        }
        Ok(())
    }

    /// A name alone is an isolated vertex.
    fn lone_name<'r>(&self, row: &'r Row) -> Result<&'r str> {
        let mut filled = row.fields.iter().enumerate().filter(|(_, field)| !field.is_empty());
        match (filled.next(), filled.next()) {
            (Some((column, name)), None) if row.width == 1 || self.ends.contains(&column) => {
                self.layout.check_lone_name(row).map(|()| &**name)
            }
            _ => {
                let [first, second] = self.ends.map(|end| end + 1);
                let cause =
                    format!("this edge lacks an end: columns {first} and {second} must both hold a name");
                Err(Error::new(cause)
                    .help(message!["fill in the name, or give the ends' columns with ", Setting::Ends]))
            }
        }
    }

    fn looks_like_row(&self, comment: &str) -> bool {
        let layout = &self.layout;
        let fields = split(comment, self.layout.delimiter);
        // Prose splits at blanks too, so there the fields must also look the part.
        let has_width = layout.delimiter != BLANKS && fields.len() == layout.width && fields != layout.header;
        !comment.starts_with(char::is_whitespace) && (has_width || layout.is_like_row(&fields))
    }
}
