//! The layout of a table: its delimiter, its header, and where its data begins.

use super::header;
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::formats::delimited::Options;
use crate::formats::delimited::delimiter::{self, DELIMITERS, Sample};
use crate::formats::delimited::rows::{BLANKS, Row, Rows, split};
use crate::interner::Interner;
use crate::message::{Notes, message};
use crate::text::{quoted, some_of};
use crate::value::key;

pub(super) struct Layout<'a> {
    /// The rows of data.
    pub(super) rows: Rows<'a>,
    pub(super) delimiter: u8,
    /// Empty, or one cell for each column.
    pub(super) header: Vec<String>,
    pub(super) width: usize,
    /// The line of the header, if it was only inferred from the rows.
    pub(super) guessed_header: Option<u64>,
    /// The last fields of the first rows.
    last_fields: Interner,
}

impl<'a> Layout<'a> {
    /// Looks at the first rows of a table in which `keys` columns hold vertex names.
    pub(super) fn of(text: &'a str, options: &Options, keys: usize, notes: &mut Notes) -> Result<Self> {
        let (hint, start) = delimiter::hint(text);
        let given = options.delimiter.map(|delimiter| {
            let usable = delimiter.is_ascii() && !"\"\r\n".contains(delimiter);
            usable
                .then_some(delimiter as u8)
                .ok_or_else(|| Error::new("a delimiter is one ASCII character, and no quote"))
        });
        let sample = match given.transpose()?.or(hint) {
            Some(delimiter) => Sample::take(text, start, delimiter),
            None => delimiter::detect(text, start)?,
        };
        let mut rows = Rows::new(text, start.0, start.1, sample.delimiter);
        let mut last_fields = Interner::default();
        last_fields.intern_all(
            sample.rows.iter().filter_map(|row| row.fields[1..].last()).map(|last| &**last),
            drop,
        );
        let Some(header) = header::find(text, &sample, options, keys) else {
            if let Some(line) = header::doubt(&sample).filter(|_| options.header.is_none() && keys > 1) {
                notes.push(message![
                    format!("line {line} was read as data; if it is a header, use "),
                    Setting::Header.on()
                ]);
            }
            return Ok(Self {
                rows,
                delimiter: sample.delimiter,
                header: Vec::new(),
                width: sample.width.max(keys),
                guessed_header: None,
                last_fields,
            });
        };
        for _ in 0..header.first_row {
            rows.next(&mut Row::default())?;
        }
        if header.first_row > 1 {
            notes.push(format!("what stands above the header on line {} was taken for a title", header.line));
        }
        if !header.certain && keys > 1 {
            let guess = format!("line {} was taken for a header; ", header.line);
            notes.push(message![guess, Setting::Header.off(), " reads it as data"]);
        }
        let mut cells = header.cells;
        let data = &sample.rows[header.first_row..];
        // R writes a name before each row, and no header for that column. Two headers over three columns
        // more likely lack the third, unless the rows are plainly numbered.
        let numbered = |(row, number): (&Row, usize)| row.fields[0] == number.to_string();
        let has_row_names = !data.is_empty() && data.iter().all(|row| row.fields.len() == cells.len() + 1);
        if has_row_names && (cells.len() > keys || data.iter().zip(1..).all(numbered)) {
            let mut first_fields = Interner::default();
            first_fields.intern_all(data.iter().map(|row| &*row.fields[0]), drop);
            if first_fields.texts().len() == data.len() {
                cells.insert(0, String::new());
            }
        } else if sample.delimiter != BLANKS && data.iter().all(|row| row.width == sample.width) {
            cells.resize(cells.len().max(sample.width), String::new());
        }
        Ok(Self {
            rows,
            delimiter: sample.delimiter,
            width: cells.len(),
            header: cells,
            guessed_header: (!header.certain).then_some(header.line),
            last_fields,
        })
    }

    /// The column with this header, or with this number from 1.
    pub(super) fn column(&self, name: &str) -> Result<usize> {
        let by_number =
            || name.parse::<usize>().ok().filter(|number| (1..=self.width).contains(number)).map(|n| n - 1);
        self.header.iter().position(|cell| key(cell) == key(name)).or_else(by_number).ok_or_else(|| {
            let headers = some_of(self.header.iter().map(|cell| quoted(cell)));
            let or_headers = if headers.is_empty() { headers } else { format!(", or one of {headers}") };
            let help = format!("give a number from 1 to {}{or_headers}", self.width);
            Error::new(format!("there is no column {}", quoted(name))).help(help)
        })
    }

    /// Whether `row` is the header again, as happens when files are joined.
    #[inline]
    pub(super) fn is_header(&self, row: &Row) -> bool {
        !self.header.is_empty()
            && row.fields.len() > 1
            && row.fields.iter().zip(&self.header).all(|(a, b)| a == b)
    }

    pub(super) fn too_wide(&self, row: &Row) -> Error {
        let help = if self.delimiter == BLANKS {
            "put a name that has spaces in double quotes, or use "
        } else {
            "put a field that holds the delimiter in double quotes, or use "
        };
        Error::new(format!("this row has {} fields, but the table has {}", row.fields.len(), self.width))
            .help(message![help, Setting::Delimiter])
    }

    /// Whether there are as many fields as in a row, and the last is one that the first rows end with.
    pub(super) fn is_like_row(&self, fields: &[impl AsRef<str>]) -> bool {
        fields.len() == self.width && self.last_fields.find(fields[self.width - 1].as_ref()).is_some()
    }

    /// Refuses a lone name that is really a whole row with another delimiter. Names do hold spaces, so
    /// those count only if the result is much like a row.
    pub(super) fn check_lone_name(&self, row: &Row) -> Result<()> {
        let name = &row.fields[0];
        let is_row = |&delimiter: &u8| {
            name.as_bytes().contains(&delimiter) && {
                let fields = split(name, delimiter);
                if delimiter == BLANKS { self.is_like_row(&fields) } else { fields.len() == self.width }
            }
        };
        if row.quoted || row.width > 1 || self.width == 1 || !DELIMITERS.iter().any(is_row) {
            return Ok(());
        }
        let help = "use one delimiter throughout; if this is the name of a vertex, put it in double quotes";
        Err(Error::new(format!("{} is separated differently from the other rows", quoted(name))).help(help))
    }
}
