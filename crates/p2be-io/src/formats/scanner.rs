//! A place in a text, with its line.

use crate::error::{Error, Result};
use crate::message::Message;
use crate::text::quoted;

#[derive(Clone)]
pub(super) struct Scanner<'a> {
    rest: &'a str,
    pub(super) line: u64,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self::at_line(text, 1)
    }

    /// For a part of a file.
    pub(super) fn at_line(text: &'a str, line: u64) -> Self {
        Self { rest: text, line }
    }

    #[inline]
    pub(super) fn rest(&self) -> &'a str {
        self.rest
    }

    #[inline]
    pub(super) fn peek(&self) -> Option<u8> {
        self.rest.as_bytes().first().copied()
    }

    /// Takes so many bytes, among which there is no line break.
    #[inline]
    pub(super) fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    pub(super) fn take_lines(&mut self, length: usize) -> &'a str {
        let taken = self.take(length);
        self.line += taken.bytes().filter(|&byte| byte == b'\n').count() as u64;
        taken
    }

    /// `test` must refuse line breaks, and treat all bytes beyond ASCII alike.
    #[inline]
    pub(super) fn take_while(&mut self, test: impl Fn(u8) -> bool) -> &'a str {
        self.take(self.rest.bytes().position(|byte| !test(byte)).unwrap_or(self.rest.len()))
    }

    pub(super) fn skip_line(&mut self) {
        self.take_while(|byte| byte != b'\n' && byte != b'\r');
    }

    #[inline]
    pub(super) fn skip_space(&mut self) {
        let mut length = 0;
        for byte in self.rest.bytes().take_while(u8::is_ascii_whitespace) {
            self.line += u64::from(byte == b'\n');
            length += 1;
        }
        self.take(length);
    }

    /// Takes a string that begins here with a double quote, and returns what is between the quotes. With
    /// `escapes`, a backslash protects the character after it.
    #[inline]
    pub(super) fn string(&mut self, escapes: bool) -> Result<&'a str> {
        let bytes = self.rest.as_bytes();
        let mut at = 1;
        let mut lines = 0;
        loop {
            match bytes.get(at) {
                None => return Err(self.cut_short("a string")),
                Some(b'"') => break,
                Some(b'\\') if escapes && bytes.get(at + 1) != Some(&b'\n') => at += 1,
                Some(&byte) => lines += u64::from(byte == b'\n'),
            }
            at += 1;
        }
        self.line += lines;
        Ok(&self.take(at + 1)[1..at])
    }

    pub(super) fn error(&self, cause: impl Into<Message>) -> Error {
        Error::new(cause).at_line(self.line)
    }

    pub(super) fn cut_short(&self, inside: &str) -> Error {
        Error::cut_short(inside).at_line(self.line)
    }

    /// The error for finding what stands here instead of `wanted`.
    pub(super) fn expected(&self, wanted: &str) -> Error {
        match self.rest.split_ascii_whitespace().next() {
            Some(found) => self.error(format!("expected {wanted}, but found {}", quoted(found))),
            None => self.cut_short(&format!("the graph, where {wanted} should follow")),
        }
    }
}
