//! GML as a stream of items: a key with a value, a key that opens a list, or the end of a list.

use std::borrow::Cow;

use crate::error::Result;
use crate::formats::entities;
use crate::formats::scanner::Scanner;
use crate::limits;

pub(super) enum Item<'a> {
    Value(&'a str, Cow<'a, str>),
    Open(&'a str),
    /// The end of a list, or at depth 0, of the file.
    Close,
}

pub(super) struct Lexer<'a> {
    pub(super) scanner: Scanner<'a>,
    depth: usize,
    /// Whether a backslash protects a quote. The specification has no such rule, but OGDF and others do.
    escapes: bool,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str, escapes: bool) -> Self {
        Self { scanner: Scanner::new(text), depth: 0, escapes }
    }

    #[inline]
    pub(super) fn next(&mut self) -> Result<Item<'a>> {
        self.skip_comments();
        match self.scanner.peek() {
            None if self.depth == 0 => return Ok(Item::Close),
            None => return Err(self.scanner.cut_short("a list")),
            Some(b']') if self.depth > 0 => {
                self.scanner.take(1);
                self.depth -= 1;
                return Ok(Item::Close);
            }
            Some(byte) if byte.is_ascii_alphabetic() || byte == b'_' || !byte.is_ascii() => {}
            Some(_) => return Err(self.scanner.expected("a key")),
        }
        let key = self.word();
        self.skip_comments();
        match self.scanner.peek() {
            Some(b'[') => {
                self.scanner.take(1);
                self.depth += 1;
                limits::nesting(self.depth).map_err(|error| error.at_line(self.scanner.line))?;
                Ok(Item::Open(key))
            }
            Some(b'"') => {
                let text = entities::resolve(self.scanner.string(self.escapes)?);
                let escaped = self.escapes && text.contains('\\');
                Ok(Item::Value(
                    key,
                    if escaped { text.replace("\\\"", "\"").replace("\\\\", "\\").into() } else { text },
                ))
            }
            Some(b']') | None => Err(self.scanner.expected("a value")),
            Some(_) => Ok(Item::Value(key, self.word().into())),
        }
    }

    /// Passes over the rest of the list that was last opened.
    pub(super) fn skip_list(&mut self) -> Result<()> {
        let depth = self.depth;
        while self.depth >= depth {
            self.next()?;
        }
        Ok(())
    }

    #[inline]
    fn word(&mut self) -> &'a str {
        self.scanner.take_while(|byte| !byte.is_ascii_whitespace() && !matches!(byte, b'[' | b']' | b'"'))
    }

    #[inline]
    fn skip_comments(&mut self) {
        self.scanner.skip_space();
        while self.scanner.peek() == Some(b'#') {
            self.scanner.skip_line();
            self.scanner.skip_space();
        }
    }
}
