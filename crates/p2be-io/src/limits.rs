//! The limits on input, each with the error that names it.

use crate::error::{Error, Result};
use crate::interner::Interner;

pub(crate) const NAME_BYTES: usize = 64 << 10;
pub(crate) const NESTING: usize = 1000;
pub(crate) const ATTRIBUTES: usize = 4096;
pub(crate) const FILE_BYTES: u64 = 16 << 30;

/// Past its first [`GZIP_FREE_BYTES`], a gzip file may expand by at most this factor. One that is made to
/// exhaust memory expands about 1,000 times.
pub(crate) const GZIP_FACTOR: u64 = 200;
pub(crate) const GZIP_FREE_BYTES: u64 = 256 << 20;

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
