//! The vertices of a format that gives their count, and then calls them by number.

use super::lines::whole;
use crate::error::{Error, Result};
use crate::limits;
use crate::text::quoted;
use crate::texts::Texts;

#[derive(Clone, Copy)]
pub(super) struct Numbered {
    /// What the file calls the first.
    first: u32,
    pub(super) count: u32,
}

impl Numbered {
    pub(super) fn new(first: u32, count: u64) -> Result<Self> {
        limits::vertices(count)?;
        Ok(Self { first, count: count as u32 })
    }

    /// The vertex that the file calls `word`.
    #[inline]
    pub(super) fn vertex(self, word: &str) -> Result<u32> {
        match whole(word)?.checked_sub(self.first.into()) {
            Some(vertex) if vertex < self.count.into() => Ok(vertex as u32),
            _ => Err(Error::new(format!(
                "there is no vertex {}: the file has {}, numbered from {}",
                quoted(word),
                self.count,
                self.first
            ))),
        }
    }

    /// The vertices that the next two words name.
    #[inline]
    pub(super) fn ends<'a>(self, words: &mut impl Iterator<Item = &'a str>) -> Result<[u32; 2]> {
        let source = self.vertex(words.next().unwrap_or_default())?;
        let target = self.vertex(words.next().unwrap_or_default())?;
        Ok([source, target])
    }

    pub(super) fn names(self) -> Texts {
        Texts::numerals(self.first, self.count)
    }
}

/// The error for a file that has fewer or more of something than it says on `line`.
pub(super) fn miscounted(things: &str, announced: u64, found: u64, line: u64) -> Error {
    let error =
        Error::new(format!("this line announces {announced} {things}, but {found} follow")).at_line(line);
    if found < announced {
        error.help("the file seems to be cut short; copy or export it again")
    } else {
        error
    }
}
