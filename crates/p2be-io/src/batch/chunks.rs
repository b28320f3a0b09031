//! Cutting a stream into chunks of whole records: lines, or graphs in planar_code.

use super::LineFormat;
use crate::error::{Error, Result};
use crate::formats::graph6;
use crate::formats::planar_code::{self, ByteOrder, Fault};

const LONGEST_RECORD: usize = 1 << 30;

/// Some whole records of a stream.
#[derive(Debug, Default)]
pub struct Chunk {
    bytes: Vec<u8>,
    /// That of planar_code. Lines have none.
    order: Option<ByteOrder>,
}

/// A line without its end, or a graph in planar_code.
#[derive(Clone, Copy, Debug)]
pub struct Record<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) order: Option<ByteOrder>,
}

impl Record<'_> {
    /// What a stream of such records begins with.
    pub fn header(&self) -> &'static [u8] {
        self.order.map_or(b"", ByteOrder::header)
    }

    /// The line, without the blanks around it. A graph in planar_code has none.
    pub fn line(&self) -> Option<&[u8]> {
        self.order.is_none().then(|| trimmed(self.bytes))
    }

    /// Whether it is neither blank, nor a comment, nor only a header.
    pub fn is_instance(&self) -> bool {
        match self.line() {
            Some(line) if is_skipped(line) => false,
            Some(line @ [b'>', ..]) => graph6::words(line).next().is_some(),
            _ => true,
        }
    }

    /// Appends the record as it was in its stream.
    pub fn echo(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(self.bytes);
        out.extend(self.order.is_none().then_some(b'\n'));
    }
}

/// Without a byte order mark, and the blanks around it.
#[inline]
pub(super) fn trimmed(line: &[u8]) -> &[u8] {
    line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).trim_ascii()
}

/// Whether a trimmed line is blank or a comment.
#[inline]
pub(super) fn is_skipped(line: &[u8]) -> bool {
    matches!(line, [] | [b'#' | b'%', ..])
}

/// The length of the header or the graph at the start. Anything that is neither takes all the rest.
fn code_length(bytes: &[u8], order: ByteOrder) -> Option<usize> {
    if planar_code::begins(bytes) {
        return planar_code::header(bytes).ok().map(|(_, rest)| bytes.len() - rest.len());
    }
    match planar_code::decode(bytes, order, &mut Vec::new()) {
        Ok(graph) => Some(graph.length),
        Err(Fault::Invalid(_)) if !planar_code::could_begin(bytes) => Some(bytes.len()),
        Err(_) => None,
    }
}

impl Chunk {
    /// Its records. The headers of planar_code are left out, wherever they stand.
    pub fn records(&self) -> impl Iterator<Item = Record<'_>> {
        let mut rest = &self.bytes[..];
        let all = std::iter::from_fn(move || {
            let end = match self.order {
                _ if rest.is_empty() => return None,
                Some(order) => code_length(rest, order),
                None => memchr::memchr(b'\n', rest),
            };
            let bytes = &rest[..end.unwrap_or(rest.len())];
            rest = rest.get(bytes.len() + usize::from(self.order.is_none())..).unwrap_or_default();
            Some(Record { bytes, order: self.order })
        });
        let is_header = |bytes| planar_code::header(bytes).is_ok_and(|(_, rest)| rest.is_empty());
        all.filter(move |record| record.order.is_none() || !is_header(record.bytes))
    }
}

/// Takes a stream piece by piece, and gives chunks.
#[derive(Debug)]
pub struct Chunker {
    format: Option<LineFormat>,
    size: usize,
    pending: Vec<u8>,
    /// Whether the start has shown what the stream is.
    is_known: bool,
    /// That of planar_code. Lines have none.
    order: Option<ByteOrder>,
}

impl Chunker {
    /// A chunk ends with the first record that takes it to `size` bytes, or with the last one that has arrived.
    pub fn new(format: Option<LineFormat>, size: usize) -> Self {
        Self { format, size, pending: Vec::new(), is_known: false, order: None }
    }

    /// Takes the next piece, and gives the chunks that are whole.
    ///
    /// # Errors
    ///
    /// If a record exceeds the limit of 1 GiB.
    pub fn push(&mut self, piece: &[u8]) -> Result<Vec<Chunk>> {
        self.pending.extend_from_slice(piece);
        if self.pending.len() > LONGEST_RECORD + piece.len() {
            return Err(Error::new("a line is longer than the limit of 1 GiB"));
        }
        if !self.is_known && !planar_code::could_begin(&self.pending) {
            self.is_known = true;
            self.order = self.byte_order();
        }
        let mut chunks = Vec::new();
        let order = self.order;
        if !self.is_known || order.is_none() && !piece.contains(&b'\n') {
            return Ok(chunks);
        }
        let mut rest = &self.pending[..];
        while let end @ 1.. = self.chunk_length(rest, order) {
            chunks.push(Chunk { bytes: rest[..end].to_vec(), order });
            rest = &rest[end..];
        }
        self.pending = rest.to_vec();
        Ok(chunks)
    }

    /// What is left at the end of the stream.
    pub fn finish(self) -> Chunk {
        let order = if self.is_known { self.order } else { self.byte_order() };
        Chunk { order, bytes: self.pending }
    }

    fn byte_order(&self) -> Option<ByteOrder> {
        let is_code =
            self.format.map_or(planar_code::begins(&self.pending), |format| format == LineFormat::PlanarCode);
        is_code.then(|| planar_code::header(&self.pending).map_or(ByteOrder::Unmarked, |(order, _)| order))
    }

    fn chunk_length(&self, bytes: &[u8], order: Option<ByteOrder>) -> usize {
        let Some(order) = order else {
            let from = self.size.min(bytes.len());
            let end = memchr::memchr(b'\n', &bytes[from..]).map(|end| from + end);
            return end.or_else(|| memchr::memrchr(b'\n', bytes)).map_or(0, |end| end + 1);
        };
        let mut end = 0;
        while end < self.size
            && let Some(length) = code_length(&bytes[end..], order)
        {
            end += length;
        }
        end
    }
}
