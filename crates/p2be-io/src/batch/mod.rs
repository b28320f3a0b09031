//! Streams with one instance a line.

mod nauty;

use std::io::Read;
use std::sync::Arc;

use p2be::{Instance, Page};

use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::formats::graph6;
use crate::message::{Notes, message};
use crate::{Book, Classes, Clustered, Format, Names, Reader, decode};

/// How a line spells an instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LineFormat {
    /// The `-T` output of nauty's `multig`. The multiplicity of an edge is its page, and 3 means both.
    Multig,
    /// The `-T` output of nauty's `vcolg`. Colour 0 is cluster 1, and colour 1 is cluster 2.
    Vcolg,
    /// Two graphs in graph6 or sparse6, one for each page.
    Graph6,
    /// A graph in node-link JSON.
    JsonLines,
}

impl std::str::FromStr for LineFormat {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match name {
            "multig" => Ok(Self::Multig),
            "vcolg" => Ok(Self::Vcolg),
            "graph6" | "sparse6" => Ok(Self::Graph6),
            "jsonl" => Ok(Self::JsonLines),
            _ => Err(Error::new("the formats of lines are multig, vcolg, graph6 and jsonl")),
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
    /// For JSON: how to choose the classes, and whether they are clusters.
    classes: Classes,
    clustered: bool,
    numbers: Vec<u32>,
    edges: Vec<p2be::Edge>,
    /// The names `0` to `n - 1` of the last line. The next one most likely has the same.
    numerals: Arc<Names>,
}

impl LineParser {
    /// A parser for this format. Without one, the first character of each line decides, and a digit
    /// means [`LineFormat::Multig`].
    pub fn new(format: Option<LineFormat>) -> Self {
        Self { format, ..Self::default() }
    }

    /// Sets how the edges of a JSON line are divided into pages.
    #[must_use]
    pub fn pages(self, classes: Classes) -> Self {
        Self { classes, clustered: false, ..self }
    }

    /// Makes each JSON line an instance with clusters, and sets how its vertices are divided.
    #[must_use]
    pub fn clusters(self, classes: Classes) -> Self {
        Self { classes, clustered: true, ..self }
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
        let detected = match line[0] {
            b'0'..=b'9' => LineFormat::Multig,
            b'{' | b'[' if line.iter().any(|byte| b"\",".contains(byte)) => LineFormat::JsonLines,
            _ => LineFormat::Graph6,
        };
        match self.format.unwrap_or(detected) {
            LineFormat::Multig => self.multig(line).map(Some),
            LineFormat::Vcolg => self.vcolg(line).map(Some),
            LineFormat::Graph6 => self.graph6(line).map_err(|error| {
                error.or_help(message![
                    "the line was read as graph6; ",
                    Setting::LineFormat,
                    " says otherwise"
                ])
            }),
            LineFormat::JsonLines => self.json(line).map(Some),
        }
    }

    fn graph6(&mut self, line: &[u8]) -> Result<Option<Entry>> {
        let graphs = graph6::pages(line)?;
        if graphs.len() == 1 {
            let help = "give two graphs a line, one for each page; to try all pages of a graph, pipe it through multig -m2 -T";
            return Err(Error::new("the line holds only one graph").help(help));
        }
        self.edges.clear();
        for (graph, page) in graphs.iter().zip(Page::BOTH) {
            graph.decode(|u, v| self.edges.push((u, v, page)))?;
        }
        graphs.first().map(|graph| self.numbered_book(graph.vertex_count)).transpose()
    }

    fn json(&self, line: &[u8]) -> Result<Entry> {
        let network = Reader::new().format(Format::Json).read(line)?;
        if self.clustered {
            network.into_clustered(&self.classes).map(Entry::Clustered)
        } else {
            network.into_book(&self.classes).map(Entry::Book)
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
        let names = self.numerals(vertex_count);
        let pages = ["1", "2"].map(Into::into);
        Ok(Entry::Book(Book { instance, names, pages, notes: Notes::default() }))
    }
}

/// `input`, decompressed if it is gzip, and in UTF-8 if it is marked as UTF-16.
///
/// # Errors
///
/// If its first bytes cannot be read.
pub fn decompressed<'a>(input: impl Read + 'a) -> Result<impl Read + 'a> {
    decode::as_utf8(decode::inflate(input)?)
}
