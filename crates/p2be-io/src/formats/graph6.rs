//! nauty's graph6, digraph6 and sparse6, after McKay's description of them.
//!
//! A line is one graph without attributes, or two on the same vertices: page 1 and page 2. Each byte holds
//! six bits, plus 63.

use crate::Format;
use crate::advice::Advice;
use crate::error::{Error, Result};
use crate::limits;
use crate::message::message;
use crate::network::Body;
use crate::text::quoted;
use crate::texts::Texts;

const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];

/// One graph, with its size field read and checked.
pub(crate) struct Encoded<'a> {
    /// `:` for sparse6, `&` for digraph6, or none.
    mark: Option<u8>,
    pub(crate) vertex_count: usize,
    data: &'a [u8],
}

/// The graphs on a line.
pub(crate) fn words(line: &[u8]) -> impl Iterator<Item = &[u8]> {
    let words = line.split(u8::is_ascii_whitespace);
    words
        .map(|word| HEADERS.iter().find_map(|header| word.strip_prefix(header.as_bytes())).unwrap_or(word))
        .filter(|word| !word.is_empty())
}

/// Whether a word has only the characters of graph6 or sparse6.
pub(super) fn is_coded(word: &[u8]) -> bool {
    word.strip_prefix(b":").unwrap_or(word).iter().all(|byte| (63..=126).contains(byte))
}

/// Whether a line is incremental sparse6: the edges in which a graph differs from the one before.
fn is_incremental(line: &[u8]) -> bool {
    line.trim_ascii().strip_prefix(b";").is_some_and(is_coded)
}

fn incremental() -> Error {
    Error::new("this is incremental sparse6, which p2be does not read").help("pipe it through copyg -s")
}

/// The format of `text`, if its first line is one of these, or is too odd to be anything else.
pub(super) fn format_of(text: &str) -> Option<Format> {
    let first_line = text.lines().next()?;
    let line = first_line.as_bytes();
    let first = words(text.as_bytes()).next().unwrap_or_default();
    let is_valid = |line: &str| {
        words(line.as_bytes()).count() <= 2 && words(line.as_bytes()).all(|word| Encoded::new(word).is_ok())
    };
    let is_odd = |word: &[u8]| {
        word[0] == b'~'
            || word[0] == b':' && word.len() > 2
            || word.iter().any(|byte| b"?@~".contains(byte)) && word.len() > 2
    };
    let plausible = HEADERS.iter().any(|header| line.starts_with(header.as_bytes()))
        || is_valid(first_line)
            && text.lines().take(20).all(|line| is_valid(line) || is_incremental(line.as_bytes()))
        || words(text.as_bytes()).nth(1).is_none() && is_coded(first) && is_odd(first);
    let is_sparse = first.starts_with(b":") || line.starts_with(HEADERS[1].as_bytes());
    plausible.then_some(if is_sparse { Format::Sparse6 } else { Format::Graph6 })
}

pub(super) fn read(text: &str, body: &mut Body) -> Result<Texts> {
    let mut lines = text.lines().zip(1..).filter(|(line, _)| words(line.as_bytes()).next().is_some());
    let (line, number) = lines.next().ok_or_else(|| Error::new("the file ends before its graph"))?;
    if let Some((next, second)) = lines.next() {
        if is_incremental(next.as_bytes()) {
            return Err(incremental().at_line(second));
        }
        let help =
            message![Advice::Batch, " reads one instance a line; two graphs on one line are its two pages"];
        return Err(Error::second_graph().at_line(second).more_help(help));
    }
    let graphs = pages(line.as_bytes()).map_err(|error| error.at_line(number))?;
    for (graph, page) in graphs.iter().zip(["1", "2"]) {
        let start = body.edges.len() as u32;
        graph.decode(|u, v| body.edges.push([u, v])).map_err(|error| error.at_line(number))?;
        if graphs.len() == 2 {
            (start..body.edges.len() as u32)
                .try_for_each(|edge| body.edge_attributes.set("page", edge, page, number))?;
        }
    }
    Ok(Texts::numerals(0, graphs[0].vertex_count as u32))
}

/// The one or two graphs on a line that is not blank.
pub(crate) fn pages(line: &[u8]) -> Result<Vec<Encoded<'_>>> {
    if is_incremental(line) {
        return Err(incremental());
    }
    let graphs: Vec<Encoded> = words(line).take(3).map(Encoded::new).collect::<Result<_>>()?;
    match &graphs[..] {
        [_, _, _, ..] => Err(Error::new("the line holds more than two graphs, and there are two pages")),
        [a, b] if a.vertex_count != b.vertex_count => Err(Error::new(format!(
            "page 1 has {} vertices, but page 2 has {}",
            a.vertex_count, b.vertex_count
        ))),
        _ => Ok(graphs),
    }
}

impl<'a> Encoded<'a> {
    fn new(word: &'a [u8]) -> Result<Self> {
        let mark = word.first().copied().filter(|byte| b":&".contains(byte));
        let bytes = &word[usize::from(mark.is_some())..];
        if let Some(&bad) = bytes.iter().find(|byte| !(63..=126).contains(*byte)) {
            let bad = quoted(&char::from(bad).to_string());
            return Err(Error::new(format!("{bad} cannot stand in graph6 or sparse6")));
        }
        let (skipped, digits) = match bytes {
            [126, 126, ..] => (2, 6),
            [126, ..] => (1, 3),
            _ => (0, 1),
        };
        let (size, data) = bytes[skipped..]
            .split_at_checked(digits)
            .ok_or_else(|| Error::new("the graph is cut short in its size"))?;
        let n = size.iter().fold(0, |n, byte| n << 6 | u64::from(byte - 63));
        limits::vertices(n)?;
        let needed = if mark.is_some() { n * n } else { n * n.saturating_sub(1) / 2 }.div_ceil(6);
        if mark != Some(b':') && data.len() as u64 != needed {
            let fault = if (data.len() as u64) < needed { "cut short" } else { "too long" };
            return Err(Error::new(format!(
                "the graph is {fault}: {n} vertices need {needed} bytes of edges, not {}",
                data.len()
            )));
        }
        Ok(Self { mark, vertex_count: n as usize, data })
    }

    /// Passes each edge to `add`.
    pub(crate) fn decode(&self, mut add: impl FnMut(u32, u32)) -> Result<()> {
        let n = self.vertex_count as u64;
        if self.mark == Some(b':') {
            return self.decode_sparse(add);
        }
        limits::edges(self.data.iter().map(|byte| u64::from((byte - 63).count_ones())).sum())?;
        // The matrix is stored row by row; for an undirected graph, only the part below the diagonal.
        let mut row = 0;
        let mut row_start = 0;
        let row_length = |row| if self.mark.is_some() { n } else { row };
        for (index, byte) in (0..).zip(self.data).filter(|(_, byte)| **byte != 63) {
            for place in (0..6).filter(|bit| (byte - 63) >> (5 - bit) & 1 == 1).map(|bit| 6 * index + bit) {
                while row < n && place >= row_start + row_length(row) {
                    (row, row_start) = (row + 1, row_start + row_length(row));
                }
                if row < n {
                    let column = (place - row_start) as u32;
                    if self.mark.is_some() { add(row as u32, column) } else { add(column, row as u32) }
                }
            }
        }
        Ok(())
    }

    /// Each item is a bit that advances the current vertex, and a number: a later vertex to go to, or else a
    /// neighbour. Padding makes an item that is incomplete or out of range.
    fn decode_sparse(&self, mut add: impl FnMut(u32, u32)) -> Result<()> {
        let n = self.vertex_count as u64;
        let width = u64::BITS - n.saturating_sub(1).leading_zeros();
        let mut bits = 0_u64;
        let mut held = 0;
        let mut v = 0;
        let mut count = 0;
        for (index, byte) in self.data.iter().enumerate() {
            (bits, held) = (bits << 6 | u64::from(byte - 63), held + 6);
            while held > width {
                held -= width + 1;
                let x = bits >> held & !(u64::MAX << width);
                v += bits >> (held + width) & 1;
                if x.max(v) >= n {
                    let is_padding = self.data[index + 1..].iter().all(|&spare| spare == b'~');
                    return if is_padding {
                        Ok(())
                    } else {
                        Err(Error::new(format!("an edge lies beyond the {n} vertices")))
                    };
                }
                if x > v {
                    v = x;
                } else {
                    count += 1;
                    limits::edges(count)?;
                    add(x as u32, v as u32);
                }
            }
        }
        // Padding is all 1s, but for its first bit if it is shorter than a byte.
        let padding = !(u64::MAX << held.saturating_sub(1));
        if held >= 6 && bits >> (held - 1) & 1 == 0 || bits & padding != padding {
            Err(Error::new("the graph is cut short inside an edge"))
        } else {
            Ok(())
        }
    }
}
