//! The limits on input, each with the error that names it.

use crate::error::{Error, Result};
use crate::interner::Interner;

pub(crate) const NAME_BYTES: usize = 64 << 10;
pub(crate) const NESTING: usize = 1000;
pub(crate) const ATTRIBUTES: usize = 4096;
pub(crate) const FILE_BYTES: u64 = 16 << 30;

/// Past its first [`FREE_BYTES`], a gzip file or a workbook may expand by at most this factor. One that is made
/// to exhaust memory expands about 1,000 times.
const EXPANSION: u64 = 200;
const FREE_BYTES: u64 = 256 << 20;

pub(crate) fn most_unpacked(packed: u64) -> u64 {
    FREE_BYTES.max(EXPANSION * packed)
}

pub(crate) fn unpacked(what: &str, unpacked: u64, packed: u64) -> Result<()> {
    if unpacked <= most_unpacked(packed) {
        return Ok(());
    }
    Err(Error::new(format!(
        "the {what} expands past the limit of 256 MiB and {EXPANSION} times its size; if it is genuine, give p2be its content as plain text"
    )))
}

/// For the numbers that a file announces.
pub(crate) fn size(vertex_count: u64, edge_count: u64) -> Result<()> {
    vertices(vertex_count).and(edges(edge_count))
}

pub(crate) fn vertices(count: u64) -> Result<()> {
    if count > p2be::MAX_VERTICES as u64 { Err(p2be::Error::TooManyVertices.into()) } else { Ok(()) }
}

pub(crate) fn edges(count: u64) -> Result<()> {
    if count > p2be::MAX_EDGES as u64 { Err(p2be::Error::TooManyEdges.into()) } else { Ok(()) }
}

pub(crate) fn name(text: &str) -> Result<()> {
    if text.len() > NAME_BYTES {
        Err(Error::new("a name is longer than the limit of 64 KiB"))
    } else {
        Ok(())
    }
}

pub(crate) fn nesting(depth: usize) -> Result<()> {
    if depth > NESTING {
        Err(Error::new("the file is nested deeper than the limit of 1,000 levels"))
    } else {
        Ok(())
    }
}

/// The vertex of this name, which is added if it is new.
#[inline]
pub(crate) fn intern_vertex(ids: &mut Interner, id: &str) -> Result<u32> {
    name(id)?;
    let vertex = ids.intern(id);
    vertices(u64::from(vertex) + 1).map(|()| vertex)
}
