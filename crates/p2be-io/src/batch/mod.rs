//! Streams with one instance a line.

mod nauty;

use std::io::Read;
use std::sync::Arc;

use p2be::Instance;

use crate::error::{Error, Result};
use crate::{Book, Clustered, Names};

/// How a line spells an instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LineFormat {
    /// The `-T` output of nauty's `multig`. The multiplicity of an edge is its page, and 3 means both.
    Multig,
    /// The `-T` output of nauty's `vcolg`. Colour 0 is cluster 1, and colour 1 is cluster 2.
    Vcolg,
}

impl std::str::FromStr for LineFormat {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match name {
            "multig" => Ok(Self::Multig),
            "vcolg" => Ok(Self::Vcolg),
            _ => Err(Error::new("the only format of lines is multig")),
        }
    }
}

/// The instance on one line.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Entry {
    /// An instance of book embedding.
    Book(Book),
    /// An instance of two-cluster planarity.
    Clustered(Clustered),
}

/// Parses lines one after another, and keeps its buffers.
#[derive(Debug, Default)]
pub struct LineParser {
    format: Option<LineFormat>,
    numbers: Vec<u32>,
    edges: Vec<p2be::Edge>,
    /// The names `0` to `n - 1` of the last line. The next one most likely has the same.
    numerals: Arc<Names>,
}

impl LineParser {
    /// A parser for this format. Without one, the first character of each line decides.
    pub fn new(format: Option<LineFormat>) -> Self {
        Self { format, ..Self::default() }
    }

    /// The instance on a line, or none if the line is blank or a comment.
    ///
    /// # Errors
    ///
    /// If the line is malformed or exceeds a limit.
    pub fn parse(&mut self, line: &[u8]) -> Result<Option<Entry>> {
        let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).trim_ascii();
        if matches!(line, [] | [b'#' | b'%', ..]) {
            return Ok(None);
        }
        match self.format.unwrap_or(LineFormat::Multig) {
            LineFormat::Multig => self.multig(line).map(Some),
            LineFormat::Vcolg => self.vcolg(line).map(Some),
        }
    }

    fn numerals(&mut self, count: usize) -> Arc<Names> {
        if self.numerals.count() != count {
            self.numerals = Arc::new(Names::numerals(count));
        }
        Arc::clone(&self.numerals)
    }

    fn numbered_book(&mut self, vertex_count: usize) -> Result<Entry> {
        let instance = Instance::new(vertex_count, self.edges.iter().copied())?;
        let (names, pages) = (self.numerals(vertex_count), ["1", "2"].map(Into::into));
        Ok(Entry::Book(Book { instance, names, pages, notes: Vec::new() }))
    }
}

/// `input`, decompressed if it is gzip.
///
/// # Errors
///
/// If its first bytes cannot be read.
pub fn decompressed<'a>(input: impl Read + 'a) -> Result<impl Read + 'a> {
    crate::decode::inflate(input)
}
