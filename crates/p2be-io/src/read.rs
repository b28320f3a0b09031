//! The way in: bytes to text, text to format, format to reader.

use std::io::Read;
use std::path::Path;

use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::formats::{self, delimited, table};
use crate::message::{Notes, message};
use crate::network::{Body, Network, VertexTable};
use crate::{Format, decode};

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
    table: delimited::Options,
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
            // Cytoscape's SIF has the kind of an edge between its ends.
            let is_sif =
                self.table.ends.is_none() && path.extension().is_some_and(|extension| extension == "sif");
            let reader = if is_sif { self.clone().ends(["1", "3"]) } else { self.clone() };
            reader.read_sized(
                &file,
                file.metadata()?.len(),
                path.extension().and_then(|extension| extension.to_str()?.parse().ok()),
            )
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
        let mut ids = network.names.index();
        let mut notes = Notes::default();
        // The delimiter and the header were given for the edges, and the two files need not be alike.
        let options = delimited::Options { expected: self.table.expected.clone(), ..Default::default() };
        let (attributes, lacks_vertices) = decode::read_text(input, 0, self.encoding.as_deref(), &mut notes)
            .and_then(|text| table::read_vertices(&text, &options, &mut ids, &mut notes))
            .map_err(|error| error.in_file(file))?;
        network.names.ids = ids.into_texts();
        network.names.adopt_labels(&attributes);
        network.body.vertex_attributes = attributes;
        network.body.vertex_table = Some(VertexTable { file: file.to_owned(), lacks_vertices });
        for note in notes.messages() {
            network.body.notes.push(message![format!("{}: ", crate::printable(file)), note.clone()]);
        }
        Ok(())
    }

    fn read_sized(&self, input: impl Read, size: u64, extension: Option<Format>) -> Result<Network> {
        let mut body = Body::default();
        let text = decode::read_text(input, size, self.encoding.as_deref(), &mut body.notes)?;
        if text.trim().is_empty() && self.format != Some(Format::Table) {
            return Err(Error::new("it is empty").help(message![
                "if that stands for a graph without vertices, use ",
                Setting::Format.to("table")
            ]));
        }
        let table_options = self.table.delimiter.is_some() || self.table.ends.is_some();
        let format = self
            .format
            .or(table_options.then_some(Format::Table))
            .map_or_else(|| formats::detect(&text, extension), Ok)?;
        let names = formats::read(format, &text, &self.table, self.threads, &mut body)?;
        Ok(Network { format, names, body, threads: self.threads })
    }
}
