//! plantri's planar_code: for each graph its number of vertices, and then the neighbours of each vertex,
//! from 1, with a 0 after them. A number is one byte; after a leading 0 it is two, and after two more, four.

use crate::error::{Error, Result};
use crate::limits;
use crate::network::Body;
use crate::texts::Texts;

const OPENING: &[u8] = b">>planar_code";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ByteOrder {
    Big,
    Little,
    /// That of the machine that wrote the file, which only trying can tell.
    Unmarked,
}

impl ByteOrder {
    const ALL: [Self; 3] = [Self::Unmarked, Self::Big, Self::Little];

    pub(crate) fn header(self) -> &'static [u8] {
        match self {
            Self::Unmarked => b">>planar_code<<",
            Self::Big => b">>planar_code be<<",
            Self::Little => b">>planar_code le<<",
        }
    }
}

/// Whether the bytes are a header that is cut short.
pub(crate) fn could_begin(bytes: &[u8]) -> bool {
    ByteOrder::ALL.iter().any(|order| order.header().len() > bytes.len() && order.header().starts_with(bytes))
}

pub(crate) fn begins(bytes: &[u8]) -> bool {
    bytes.starts_with(OPENING)
}

/// The byte order, and what follows the header if there is one.
pub(crate) fn header(bytes: &[u8]) -> Result<(ByteOrder, &[u8])> {
    if !begins(bytes) {
        return Ok((ByteOrder::Unmarked, bytes));
    }
    let found =
        ByteOrder::ALL.into_iter().find_map(|order| Some((order, bytes.strip_prefix(order.header())?)));
    found.ok_or_else(|| Error::cut_short("its header"))
}

/// One graph.
pub(crate) struct Decoded {
    pub(crate) vertex_count: u32,
    /// How many bytes it took.
    pub(crate) length: usize,
}

pub(crate) enum Fault {
    CutShort,
    Invalid(Error),
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::CutShort => Self::cut_short("its graph"),
            Fault::Invalid(error) => error,
        }
    }
}

/// Decodes the graph at the start of `bytes`, and puts its edges in `edges`.
pub(crate) fn decode(
    bytes: &[u8],
    order: ByteOrder,
    edges: &mut Vec<[u32; 2]>,
) -> std::result::Result<Decoded, Fault> {
    if order == ByteOrder::Unmarked {
        return decode(bytes, ByteOrder::Big, edges).or_else(|big| {
            let little = decode(bytes, ByteOrder::Little, edges);
            little.map_err(|little| if matches!(little, Fault::CutShort) { little } else { big })
        });
    }
    let (start, width) = match bytes {
        [0, 0, 0, ..] => (3, 4),
        [0, ..] => (1, 2),
        _ => (0, 1),
    };
    let mut numbers = bytes[start..].chunks_exact(width).map(|digits| {
        let append = |number: u32, &digit: &u8| number << 8 | u32::from(digit);
        if order == ByteOrder::Big { digits.iter().fold(0, append) } else { digits.iter().rfold(0, append) }
    });
    let vertex_count = numbers.next().ok_or(Fault::CutShort)?;
    limits::vertices(vertex_count.into()).map_err(Fault::Invalid)?;
    edges.clear();
    // Each edge is listed at both ends, so this sum over the edges comes back to 0.
    let mut balance = 0_u64;
    for v in 0..vertex_count {
        while let Some(w) = numbers.next().ok_or(Fault::CutShort)?.checked_sub(1) {
            if w >= vertex_count {
                let cause = format!(
                    "vertex {} has the neighbour {}, but there are {vertex_count} vertices",
                    v + 1,
                    w + 1
                );
                return Err(Fault::Invalid(Error::new(cause)));
            }
            let pair = (u64::from(v.min(w)) + 1) * (u64::from(v.max(w)) + 1);
            if v < w {
                edges.push([v, w]);
                limits::edges(edges.len() as u64).map_err(Fault::Invalid)?;
                balance = balance.wrapping_add(pair);
            } else if w < v {
                balance = balance.wrapping_sub(pair);
            }
        }
    }
    if balance != 0 {
        return Err(Fault::Invalid(Error::new("some edge is listed at only one of its ends")));
    }
    Ok(Decoded { vertex_count, length: bytes.len() - (bytes.len() - start) % width - width * numbers.len() })
}

/// The graph with this `number` from 1, or else the only one.
pub(crate) fn read(bytes: &[u8], number: Option<usize>, body: &mut Body) -> Result<Texts> {
    let (mut order, mut rest) = header(bytes)?;
    let mut count = 0;
    loop {
        let graph = decode(rest, order, &mut body.edges).map_err(Error::from)?;
        rest = &rest[graph.length..];
        count += 1;
        match number {
            None if !rest.is_empty() => return Err(Error::second_graph()),
            Some(number) if count < number && rest.is_empty() => {
                return Err(Error::no_such_graph(number, count));
            }
            Some(number) if count < number => {}
            _ => return Ok(Texts::numerals(1, graph.vertex_count)),
        }
        if begins(rest) {
            (order, rest) = header(rest)?;
        }
    }
}
