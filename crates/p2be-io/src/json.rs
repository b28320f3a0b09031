//! A small streaming writer for JSON. An order of millions of names never becomes a tree of values.

use std::io::{Result, Write};

pub(crate) struct Json<W> {
    out: W,
    /// Whether the next value or key needs a comma before it.
    follows: bool,
}

impl<W: Write> Json<W> {
    pub(crate) fn new(out: W) -> Self {
        Self { out, follows: false }
    }

    #[inline]
    fn separate(&mut self) -> Result<()> {
        if std::mem::replace(&mut self.follows, true) { self.out.write_all(b", ") } else { Ok(()) }
    }

    /// A number or a boolean.
    pub(crate) fn plain(&mut self, value: impl std::fmt::Display) -> Result<()> {
        self.separate()?;
        write!(self.out, "{value}")
    }

    /// Characters that could steer a terminal are escaped too, though JSON allows them.
    #[inline]
    pub(crate) fn string(&mut self, text: &str) -> Result<()> {
        self.separate()?;
        self.out.write_all(b"\"")?;
        if text.bytes().all(|byte| matches!(byte, b' '..=b'~') && byte != b'"' && byte != b'\\') {
            self.out.write_all(text.as_bytes())?;
        } else {
            for c in text.chars() {
                match c {
                    '"' | '\\' => write!(self.out, "\\{c}")?,
                    _ if crate::text::steers(c) => write!(self.out, "\\u{:04x}", u32::from(c))?,
                    _ => self.out.write_all(c.encode_utf8(&mut [0; 4]).as_bytes())?,
                }
            }
        }
        self.out.write_all(b"\"")
    }

    pub(crate) fn key(&mut self, key: &str) -> Result<&mut Self> {
        self.string(key)?;
        self.out.write_all(b": ")?;
        self.follows = false;
        Ok(self)
    }

    fn between(&mut self, brackets: &[u8; 2], fill: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.separate()?;
        self.out.write_all(&brackets[..1])?;
        self.follows = false;
        fill(self)?;
        self.follows = true;
        self.out.write_all(&brackets[1..])
    }

    pub(crate) fn object(&mut self, fill: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.between(b"{}", fill)
    }

    pub(crate) fn list(&mut self, fill: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.between(b"[]", fill)
    }

    pub(crate) fn array<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        self.list(|json| items.into_iter().try_for_each(|item| write(json, item)))
    }

    /// An object on a line of its own.
    pub(crate) fn document(mut self, fill: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.object(fill)?;
        self.out.write_all(b"\n")
    }
}
