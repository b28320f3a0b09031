//! A small streaming writer for JSON. An order of millions of names never becomes a tree of values.

use std::io::{Result, Write};

use crate::interner::GROUP;
use crate::texts::Texts;

/// A list of names, made ready to be written many times.
#[derive(Clone, Copy)]
pub(crate) struct JsonNames<'a> {
    texts: &'a Texts,
    /// Whether none needs an escape.
    are_plain: bool,
}

impl<'a> JsonNames<'a> {
    pub(crate) fn of(texts: &'a Texts) -> Self {
        Self { texts, are_plain: matches!(texts, Texts::Numerals(..)) || is_plain(texts.concatenated()) }
    }

    /// Starts on some names that will soon be written, so that their cache misses overlap.
    pub(crate) fn warm(self, indices: &[u32]) {
        self.texts.warm(indices);
    }
}

/// Looks at all bytes without a branch, which lets the compiler take many at once.
#[inline]
fn is_plain(text: &str) -> bool {
    text.bytes().fold(true, |is_plain, byte| {
        is_plain & matches!(byte, b' '..=b'~') & (byte != b'"') & (byte != b'\\')
    })
}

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
        if is_plain(text) {
            return self.plain_string(text);
        }
        self.separate()?;
        self.out.write_all(b"\"")?;
        for c in text.chars() {
            match c {
                '"' | '\\' => write!(self.out, "\\{c}")?,
                _ if crate::text::steers(c) => write!(self.out, "\\u{:04x}", u32::from(c))?,
                _ => self.out.write_all(c.encode_utf8(&mut [0; 4]).as_bytes())?,
            }
        }
        self.out.write_all(b"\"")
    }

    #[inline]
    fn plain_string(&mut self, text: &str) -> Result<()> {
        self.separate()?;
        self.out.write_all(b"\"")?;
        self.out.write_all(text.as_bytes())?;
        self.out.write_all(b"\"")
    }

    #[inline]
    pub(crate) fn name(&mut self, names: JsonNames, index: u32) -> Result<()> {
        match names.texts {
            Texts::Numerals(values, _) => self.plain_string(itoa::Buffer::new().format(values.start + index)),
            texts if names.are_plain => self.plain_string(texts.get(index)),
            texts => self.string(texts.get(index)),
        }
    }

    /// A list of names.
    pub(crate) fn names(&mut self, names: JsonNames, indices: &[u32]) -> Result<()> {
        self.list(|json| {
            for group in indices.chunks(GROUP) {
                names.warm(group);
                group.iter().try_for_each(|&index| json.name(names, index))?;
            }
            Ok(())
        })
    }

    pub(crate) fn key(&mut self, key: &str) -> Result<&mut Self> {
        self.string(key)?;
        self.colon()
    }

    /// Makes the last string a key.
    pub(crate) fn colon(&mut self) -> Result<&mut Self> {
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
