//! The way in: bytes to text, text to format, format to reader.

use std::io::Read;
use std::num::NonZero;
use std::path::Path;

use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::formats::delimited::Options;
use crate::formats::{self, Clues, Source, planar_code, several, table, workbook};
use crate::message::{Message, Notes, message};
use crate::network::{Body, Network, VertexTable};
use crate::text::printable;
use crate::texts::Texts;
use crate::{Format, Names, decode};

/// Reads graph files. Whatever is not set here is detected from the content.
///
/// ```
/// use p2be_io::{Classes, Reader};
///
/// let network = Reader::new().read("from,to,bond\nC,O,double\nC,H,single\n".as_bytes())?;
/// let book = network.into_book(&Classes::new())?;
/// assert_eq!(book.pages(), ["double", "single"]);
/// assert_eq!(book.names().id(2), "H");
/// # Ok::<(), p2be_io::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Reader {
    format: Option<Format>,
    encoding: Option<String>,
    sheet: Option<String>,
    graph: Option<usize>,
    table: Options,
    threads: usize,
}

impl Reader {
    /// A reader that detects everything.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the format.
    #[must_use]
    pub fn format(mut self, format: impl Into<Option<Format>>) -> Self {
        self.format = format.into();
        self
    }

    /// Sets the encoding of files without a byte-order mark, by a name such as `windows-1250`.
    #[must_use]
    pub fn encoding<'a>(mut self, encoding: impl Into<Option<&'a str>>) -> Self {
        self.encoding = encoding.into().map(str::to_owned);
        self
    }

    /// Sets the ASCII character between the fields of a table. A space stands for any run of blanks.
    #[must_use]
    pub fn delimiter(mut self, delimiter: impl Into<Option<char>>) -> Self {
        self.table.delimiter = delimiter.into();
        self
    }

    /// Sets whether the first row of a table is a header.
    #[must_use]
    pub fn header(mut self, header: impl Into<Option<bool>>) -> Self {
        self.table.header = header.into();
        self
    }

    /// Sets the columns of a table that hold the ends of each edge, by header or by number from 1.
    #[must_use]
    pub fn ends<'a>(mut self, ends: impl Into<Option<[&'a str; 2]>>) -> Self {
        self.table.ends = ends.into().map(|ends| ends.map(str::to_owned));
        self
    }

    /// Sets whether rows that begin with `#` or `%` are comments, as they are by default.
    #[must_use]
    pub fn comments(mut self, comments: bool) -> Self {
        self.table.no_comments = !comments;
        self
    }

    /// Sets the sheet of a workbook, by name or by number from 1.
    #[must_use]
    pub fn sheet<'a>(mut self, sheet: impl Into<Option<&'a str>>) -> Self {
        self.sheet = sheet.into().map(str::to_owned);
        self
    }

    /// Sets which graph is read, from 1. Without this, a file that has several is an error.
    #[must_use]
    pub fn graph(mut self, number: impl Into<Option<NonZero<usize>>>) -> Self {
        self.graph = number.into().map(NonZero::get);
        self
    }

    /// Names a column that will be asked for. A first row that holds this name is then a header.
    #[must_use]
    pub fn expect_column<'a>(mut self, name: impl Into<Option<&'a str>>) -> Self {
        self.table.expected = name.into().map(str::to_owned);
        self
    }

    /// Allows up to this many threads for a large file, and for building its instance. The default is 1.
    #[must_use]
    pub fn threads(mut self, threads: usize) -> Self {
        self.threads = threads;
        self
    }

    /// Reads a file.
    ///
    /// # Errors
    ///
    /// If it cannot be read, is malformed or ambiguous, or exceeds a limit.
    pub fn read_path(&self, path: impl AsRef<Path>) -> Result<Network> {
        let path = path.as_ref();
        let read = || {
            let file = std::fs::File::open(path)?;
            self.read_sized(&file, file.metadata()?.len(), Format::of_path(path))
        };
        read().map_err(|error: Error| error.in_file(&path.to_string_lossy()))
    }

    /// Reads a stream to its end.
    ///
    /// # Errors
    ///
    /// As for [`Reader::read_path`].
    pub fn read(&self, input: impl Read) -> Result<Network> {
        self.read_sized(input, 0, None)
    }

    /// Reads a table with a row for each vertex: its name, and attributes that replace those of `network`.
    /// Names that `network` lacks become isolated vertices. `file` is what messages call the table.
    ///
    /// # Errors
    ///
    /// As for [`Reader::read_path`], and if two rows for one vertex differ.
    pub fn add_vertex_table(&self, network: &mut Network, input: impl Read, file: &str) -> Result<()> {
        let mut notes = Notes::default();
        let mut names = network.names.clone();
        let read = self.read_vertex_table(input, &mut names, &mut notes);
        let table = read.map_err(|error| error.in_file(file))?;
        network.names = names;
        network.names.adopt_labels(&table.attributes);
        network.body.vertex_attributes = table.attributes;
        network.body.vertex_table = Some(VertexTable { file: file.to_owned(), lacking: table.lacking });
        for note in notes.messages() {
            network.body.notes.push(message![format!("{}: ", printable(file)), note.clone()]);
        }
        Ok(())
    }

    /// The two columns that hold the ends of the edges, in a table that a program holds; and a note, unless
    /// those are the first two. `rows` are its first few hundred.
    ///
    /// # Errors
    ///
    /// If there are no such columns.
    #[doc(hidden)]
    pub fn find_ends(
        &self,
        header: &[String],
        rows: &[Vec<String>],
    ) -> Result<([usize; 2], Option<Message>)> {
        let mut notes = Notes::default();
        let ends = table::ends::in_frame(header, rows, &self.table, &mut notes)?;
        Ok((ends, notes.messages().first().cloned()))
    }

    fn read_vertex_table(
        &self,
        input: impl Read,
        names: &mut Names,
        notes: &mut Notes,
    ) -> Result<table::vertices::VertexRows> {
        // The delimiter, the header and the sheet were given for the edges, and the two files need not be alike.
        let mut options = Options { delimiter: None, header: None, ends: None, ..self.table.clone() };
        let bytes = decode::read_bytes(input, 0, workbook::begins)?;
        let text = if workbook::begins(&bytes) {
            options.delimiter = Some(workbook::DELIMITER);
            let sheet = workbook::sheet(&bytes, None, &workbook::VERTEX_SHEETS, notes)?;
            sheet.check_formulas(|_| false, notes)?;
            sheet.text
        } else {
            decode::text(bytes, self.encoding.as_deref(), notes)?
        };
        table::vertices::read(&text, &options, names, notes)
    }

    fn read_sized(&self, input: impl Read, size: u64, extension: Option<Format>) -> Result<Network> {
        let is_planar_code = |bytes: &[u8]| {
            self.format.map_or(planar_code::begins(bytes), |format| format == Format::PlanarCode)
        };
        let bytes =
            decode::read_bytes(input, size, |start| workbook::begins(start) || is_planar_code(start))?;
        let mut body = Body::default();
        let (format, ids) = if workbook::begins(&bytes) {
            (Format::Xlsx, self.read_workbook(&bytes, &mut body)?)
        } else if is_planar_code(&bytes) {
            (Format::PlanarCode, planar_code::read(&bytes, self.graph, &mut body)?)
        } else {
            self.read_text(bytes, extension, &mut body)?
        };
        if self.sheet.is_some() && format != Format::Xlsx {
            return Err(Error::new(message![Setting::Sheet, " is for a workbook, and this is none"]));
        }
        let mut names = Names { ids, ..Names::default() };
        names.adopt_labels(&body.vertex_attributes);
        Ok(Network { format, names, body, threads: self.threads })
    }

    fn read_workbook(&self, bytes: &[u8], body: &mut Body) -> Result<Texts> {
        if let Some(number @ 2..) = self.graph {
            return Err(
                Error::no_such_graph(number, 1).help(message![Setting::Sheet, " takes another sheet"])
            );
        }
        let sheet = workbook::sheet(bytes, self.sheet.as_deref(), &workbook::EDGE_SHEETS, &mut body.notes)?;
        let names = self.read_sheet(&sheet.text, body);
        // Unless it was read as a table, any cell may be an edge or the cause of an error.
        let ends = body.end_columns.filter(|_| names.is_ok());
        sheet.check_formulas(|column| ends.is_none_or(|ends| ends.contains(&column)), &mut body.notes)?;
        names
    }

    fn read_sheet(&self, text: &str, body: &mut Body) -> Result<Texts> {
        self.refuse_empty(text)?;
        let options = Options { delimiter: Some(workbook::DELIMITER), ..self.table.clone() };
        let given = self.format.filter(|&format| format != Format::Xlsx);
        let format = given.map_or_else(|| formats::detect_sheet(text, &options, &mut body.notes), Ok)?;
        let source =
            Source { text, options: &options, threads: self.threads, is_format_given: given.is_some() };
        formats::read(format, &source, body)
    }

    fn read_text(
        &self,
        bytes: Vec<u8>,
        extension: Option<Format>,
        body: &mut Body,
    ) -> Result<(Format, Texts)> {
        let text = decode::text(bytes, self.encoding.as_deref(), &mut body.notes)?;
        self.refuse_empty(&text)?;
        let (format, text) = self.one_graph(text, extension, &mut body.notes)?;
        let mut options = self.table.clone();
        // Even a table that is called SIF has the kind of an edge between its ends.
        if extension == Some(Format::Sif) && format == Format::Table {
            options.ends.get_or_insert_with(|| ["1", "3"].map(str::to_owned));
        }
        let is_format_given = self.format.is_some() || options.ends.is_some();
        let source = Source { text: &text, options: &options, threads: self.threads, is_format_given };
        Ok((format, formats::read(format, &source, body)?))
    }

    /// The format and the text of the graph that is to be read.
    fn one_graph(
        &self,
        text: String,
        extension: Option<Format>,
        notes: &mut Notes,
    ) -> Result<(Format, String)> {
        if let Some(number) = self.graph.filter(|_| self.format.is_none())
            && let Some(json) = several::nauty_line(&text, number)?
        {
            return Ok((Format::Json, json));
        }
        let clues = Clues { extension, options: &self.table };
        let format = self.format.map_or_else(|| formats::detect(&text, clues, notes), Ok)?;
        match self.graph {
            Some(number) => Ok((format, several::pick(format, &text, number)?)),
            None => Ok((format, text)),
        }
    }

    fn refuse_empty(&self, text: &str) -> Result<()> {
        if !text.trim().is_empty() || self.format == Some(Format::Table) {
            return Ok(());
        }
        let help = message!["if that stands for a graph without vertices, use ", Setting::Format.to("table")];
        Err(Error::new("it is empty").help(help))
    }
}
