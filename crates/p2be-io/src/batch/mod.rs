//! Streams with one instance a line.

mod chunks;
mod format;
mod nauty;

use std::io::Read;
use std::sync::Arc;

pub use chunks::{Chunk, Chunker, Record};
pub use format::LineFormat;
use p2be::{Instance, Page};

use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::formats::{graph6, planar_code};
use crate::message::{Message, message};
use crate::problems::{Clustering, Linear, LinearOptions, Nested, Problem};
use crate::texts::Texts;
use crate::{Book, Classes, Clustered, Format, Names, Network, Reader, decode};

/// The instance on one line.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Entry {
    /// An instance of book embedding.
    Book(Book),
    /// An instance of two-cluster planarity.
    Clustered(Clustered),
    /// A graph whose pages are open.
    Linear(Box<Linear>),
    /// An instance with any other clusters.
    Nested(Box<Nested>),
}

/// Parses lines one after another, and keeps its buffers.
#[derive(Debug, Default)]
pub struct LineParser {
    format: Option<LineFormat>,
    /// For JSON: how to choose the classes, and whether they are clusters.
    classes: Classes,
    clustered: bool,
    /// The rules for each graph, if the pages are open.
    open: Option<LinearOptions>,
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

    /// Makes each record one plain graph, to be laid out by these rules.
    #[must_use]
    pub fn open_pages(self, options: LinearOptions) -> Self {
        Self { open: Some(options), ..self }
    }

    /// The instance in a record of a [`Chunk`].
    ///
    /// # Errors
    ///
    /// As for [`LineParser::parse`].
    pub fn parse_record(&mut self, record: Record) -> Result<Option<Entry>> {
        let Some(order) = record.order else { return self.parse(record.bytes) };
        let options =
            self.open.as_ref().ok_or_else(|| Error::new("planar_code has no pages").help(lay_out()))?;
        let mut edges = Vec::new();
        let graph = planar_code::decode(record.bytes, order, &mut edges)?;
        let names = Names { ids: Texts::numerals(1, graph.vertex_count), ..Names::default() };
        linear(Network::new(names, edges.into_iter().map(|[u, v]| (u, v)))?, options)
    }

    /// The instance on a line, or none if the line is blank or a comment.
    ///
    /// # Errors
    ///
    /// If the line is malformed or exceeds a limit.
    pub fn parse(&mut self, line: &[u8]) -> Result<Option<Entry>> {
        let line = chunks::trimmed(line);
        if chunks::is_skipped(line) {
            return Ok(None);
        }
        let detected = match line[0] {
            b'0'..=b'9' => LineFormat::Multig,
            b'{' | b'[' if line.iter().any(|byte| b"\",".contains(byte)) => LineFormat::JsonLines,
            _ => LineFormat::Graph6,
        };
        let format = self.format.unwrap_or(detected);
        if let Some(options) = &self.open {
            return plain_graph(line, format)?.map_or(Ok(None), |network| linear(network, options));
        }
        match format {
            LineFormat::PlanarCode => Err(Error::new("planar_code has no lines")),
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
            let help = message![
                "give two graphs a line, one for each page, or pipe it through multig -m2 -T; or ",
                lay_out()
            ];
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
            network.into_clustering(&self.classes).map(|clustering| match clustering {
                Clustering::Two(graph) => Entry::Clustered(graph),
                Clustering::Nested(graph) => Entry::Nested(Box::new(graph)),
            })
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
        Ok(Entry::Book(Book::plain(instance, names, pages)))
    }
}

fn lay_out() -> Message {
    message!["let p2be choose the pages, with ", Setting::Stacks, " or ", Setting::Queues]
}

fn linear(network: Network, options: &LinearOptions) -> Result<Option<Entry>> {
    Ok(Some(Entry::Linear(Box::new(Linear::load(network, options)?))))
}

/// The one graph on a line, unless that is only a header.
fn plain_graph(line: &[u8], format: LineFormat) -> Result<Option<Network>> {
    let only_one = || Error::new("with open pages, a line is one graph in graph6, sparse6 or JSON");
    match format {
        LineFormat::JsonLines => Reader::new().format(Format::Json).read(line).map(Some),
        LineFormat::Graph6 => match &graph6::pages(line)?[..] {
            [] => Ok(None),
            [graph] => {
                let mut edges = Vec::new();
                graph.decode(|u, v| edges.push((u, v)))?;
                Network::new(Names::numerals(graph.vertex_count), edges).map(Some)
            }
            _ => Err(only_one()),
        },
        _ => Err(only_one()),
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
