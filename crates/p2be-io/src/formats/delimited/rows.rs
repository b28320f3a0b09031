//! Splitting a table into rows and fields.
//!
//! A field may stand in double quotes, and then holds anything, with `""` or `\"` for a quote. Blanks
//! around a field, empty fields at the end of a row, empty rows, comment lines and Markdown's
//! code fences are dropped.

use std::borrow::Cow;

use super::dictionary;
use crate::error::{Error, Result};
use crate::formats::lines::is_invisible;

/// As a delimiter: any run of spaces and tabs.
pub(crate) const BLANKS: u8 = b' ';

/// The delimiters that are detected, in order of preference.
pub(crate) const DELIMITERS: [u8; 5] = [b'\t', b';', b',', b'|', BLANKS];

/// For each ASCII delimiter, the bytes of a plain field.
static PLAIN: [[bool; 256]; 128] = {
    let mut plain = [[false; 256]; 128];
    let mut index = 0;
    while index < 128 * 128 {
        let delimiter = index / 128;
        let byte = (index % 128) as u8;
        plain[delimiter][byte as usize] = byte.is_ascii_graphic()
            && byte != delimiter as u8
            && !matches!(byte, b'"' | b'#' | b'%' | b'`' | b'{');
        index += 1;
    }
    plain
};

#[derive(Clone, Debug, Default)]
pub(crate) struct Row<'a> {
    pub(crate) fields: Vec<Cow<'a, str>>,
    /// How many fields there were, with the empty ones at the end.
    pub(crate) width: usize,
    /// Whether the last field was quoted.
    pub(crate) quoted: bool,
    pub(crate) line: u64,
    /// Where the row begins in the text.
    pub(crate) offset: usize,
}

impl Row<'_> {
    /// Empty if the row ends before it.
    #[inline]
    pub(crate) fn field(&self, column: usize) -> &str {
        self.fields.get(column).map_or("", |field| field)
    }
}

/// A comment line, without its mark.
#[derive(Clone, Copy)]
pub(crate) struct Comment<'a> {
    pub(crate) text: &'a str,
    pub(crate) line: u64,
}

#[derive(Clone)]
pub(crate) struct Rows<'a> {
    text: &'a str,
    at: usize,
    line: u64,
    delimiter: u8,
    /// The bytes that end an unquoted field.
    stops: [bool; 256],
    /// The bytes that mean nothing special anywhere in a field.
    plain: &'static [bool; 256],
    has_comments: bool,
    /// The comments that have been passed, until they are taken.
    pub(crate) passed: Vec<Comment<'a>>,
}

impl<'a> Rows<'a> {
    pub(crate) fn new(text: &'a str, delimiter: u8) -> Self {
        let mut stops = [false; 256];
        for stop in [b'\n', b'\r', delimiter, if delimiter == BLANKS { b'\t' } else { delimiter }] {
            stops[usize::from(stop)] = true;
        }
        Self {
            text,
            at: 0,
            line: 1,
            delimiter,
            stops,
            plain: &PLAIN[usize::from(delimiter & 127)],
            has_comments: true,
            passed: Vec::new(),
        }
    }

    /// The rows from `offset` on, which is on line number `line`.
    pub(crate) fn from(&self, offset: usize, line: u64) -> Self {
        Self { at: offset, line, passed: Vec::new(), ..*self }
    }

    pub(crate) fn comments(self, has_comments: bool) -> Self {
        Self { has_comments, ..self }
    }

    pub(crate) fn delimiter(&self) -> u8 {
        self.delimiter
    }

    /// The line on which a row begins, as it stands in the text.
    pub(crate) fn line_of(&self, row: &Row) -> &'a str {
        self.text[row.offset..].split(['\n', '\r']).next().unwrap_or_default()
    }

    /// Cuts the remaining rows, at line breaks, into a first piece and up to `count - 1` more. If a cut falls
    /// into a quoted field, reading the piece before it fails, since its last quote is never closed.
    pub(crate) fn cut(&self, count: usize) -> (Self, Vec<Self>) {
        let bytes = self.text.as_bytes();
        let mut pieces = vec![self.clone()];
        for left in (2..=count).rev() {
            let Some(last) = pieces.last_mut() else { break };
            let middle = last.at + (bytes.len() - last.at) / left;
            let Some(rest) = memchr::memchr(b'\n', &bytes[middle..]) else { break };
            let at = middle + rest + 1;
            let line = last.line + line_breaks(&bytes[last.at..at]);
            last.text = &self.text[..at];
            pieces.push(self.from(at, line));
        }
        (pieces.remove(0), pieces)
    }

    /// About how many rows remain.
    pub(crate) fn estimate(&self) -> usize {
        let rest = &self.text.as_bytes()[self.at..];
        memchr::memchr_iter(b'\n', rest).count().min(rest.len() / 4) + 1
    }

    /// Reads the next row into `row`, or returns false at the end.
    #[inline]
    pub(crate) fn next(&mut self, row: &mut Row<'a>) -> Result<bool> {
        while self.at < self.text.len() {
            row.fields.clear();
            row.line = self.line;
            row.offset = self.at;
            if self.read_plain(row) {
                return Ok(true);
            }
            self.skip_blanks();
            if self.text[self.at..].starts_with("```") {
                self.rest_of_line();
            } else if self.has_comments && matches!(self.peek(), b'#' | b'%') {
                let text = &self.rest_of_line()[1..];
                self.passed.push(Comment { text, line: self.line });
            } else {
                self.read_fields(row)?;
            }
            self.end_line();
            row.width = row.fields.len();
            while row.fields.pop_if(|field| field.is_empty()).is_some() {}
            if !row.fields.is_empty() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Reads a row of plain or simply quoted fields with one delimiter between them, without the checks that
    /// escapes and blanks need. Returns false, having read nothing, for any other row.
    #[inline]
    fn read_plain(&mut self, row: &mut Row<'a>) -> bool {
        let mut rest = &self.text[self.at..];
        loop {
            row.quoted = rest.starts_with('"');
            let parted = if row.quoted { simply_quoted(rest) } else { self.plain_field(rest) };
            let Some((field, after)) = parted else { break };
            row.fields.push(field.into());
            let line_break = match *after.as_bytes() {
                [b'\n', ..] => 1,
                [b'\r', b'\n', ..] => 2,
                [byte, ..] if byte == self.delimiter => {
                    rest = &after[1..];
                    continue;
                }
                _ => break,
            };
            self.at = self.text.len() - after.len() + line_break;
            self.line += 1;
            row.width = row.fields.len();
            return true;
        }
        row.fields.clear();
        false
    }

    /// The plain field with which `text` begins, and what follows it.
    #[inline]
    fn plain_field(&self, text: &'a str) -> Option<(&'a str, &'a str)> {
        let length = text.bytes().position(|byte| !self.plain[usize::from(byte)])?;
        (length > 0).then(|| text.split_at(length))
    }

    /// The next byte. The text is taken to end with a line break.
    #[inline]
    fn peek(&self) -> u8 {
        self.text.as_bytes().get(self.at).copied().unwrap_or(b'\n')
    }

    #[inline]
    fn at_line_end(&self) -> bool {
        matches!(self.peek(), b'\n' | b'\r')
    }

    #[inline]
    fn skip_blanks(&mut self) {
        while self.peek() == b' ' || self.peek() == b'\t' && self.delimiter != b'\t' {
            self.at += 1;
        }
    }

    fn rest_of_line(&mut self) -> &'a str {
        let rest = &self.text[self.at..];
        let length = memchr::memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    #[inline]
    fn end_line(&mut self) {
        self.at += if self.text.as_bytes()[self.at..].starts_with(b"\r\n") { 2 } else { 1 };
        self.at = self.at.min(self.text.len());
        self.line += 1;
    }

    #[inline]
    fn read_fields(&mut self, row: &mut Row<'a>) -> Result<()> {
        loop {
            let first = self.peek();
            row.quoted = first == b'"';
            let field = match first {
                b'"' => self.quoted_field()?,
                // networkx ends each line of an edge list with a Python dictionary.
                b'{' if row.fields.len() == 2 && dictionary::begins(&self.text[self.at..]) => {
                    self.rest_of_line().trim_end().into()
                }
                _ => self.bare_field().into(),
            };
            if self.has_comments && self.delimiter == BLANKS && !row.quoted && matches!(&*field, "#" | "%") {
                self.rest_of_line();
                return Ok(());
            }
            if self.delimiter != BLANKS || row.quoted || !field.is_empty() {
                row.fields.push(field);
            }
            if self.at_line_end() {
                return Ok(());
            }
            self.at += usize::from(self.delimiter != BLANKS);
            self.skip_blanks();
        }
    }

    #[inline]
    fn bare_field(&mut self) -> &'a str {
        let rest = &self.text[self.at..];
        let length = rest.bytes().position(|byte| self.stops[usize::from(byte)]).unwrap_or(rest.len());
        self.at += length;
        let field = &rest[..length];
        match field.as_bytes() {
            [b'!'..=b'~', .., b'!'..=b'~'] | [b'!'..=b'~'] => field,
            _ => field.trim_matches(is_invisible),
        }
    }

    fn quoted_field(&mut self) -> Result<Cow<'a, str>> {
        let bytes = self.text.as_bytes();
        let first_line = self.line;
        let help = "put a field in quotes as a whole, and double each quote inside it";
        let mut field = Cow::Borrowed("");
        self.at += 1;
        loop {
            let Some(length) = memchr::memchr(b'"', &bytes[self.at..]) else {
                return Err(Error::new("a quote is never closed").at_line(first_line).help(help));
            };
            let piece = &self.text[self.at..self.at + length];
            self.line += line_breaks(piece.as_bytes());
            self.at += length + 1;
            let after_quote = self.at;
            self.skip_blanks();
            if self.stops[usize::from(self.peek())] || self.delimiter == BLANKS && self.at > after_quote {
                field += piece;
                return Ok(field);
            }
            self.at = after_quote;
            let doubled = self.peek() == b'"';
            let after_pair = bytes.get(self.at + 1).is_none_or(|&byte| self.stops[usize::from(byte)]);
            match piece.strip_suffix('\\') {
                Some(piece) if !doubled || after_pair => field += piece,
                _ if doubled => {
                    field += piece;
                    self.at += 1;
                }
                _ => return Err(Error::new("text follows a closing quote").at_line(first_line).help(help)),
            }
            field += "\"";
        }
    }
}

/// What stands between the quote with which `text` begins and the next, if that is something and on one line;
/// and what follows.
#[inline]
fn simply_quoted(text: &str) -> Option<(&str, &str)> {
    let inside = &text[1..];
    let (field, after) = inside.split_at(memchr::memchr3(b'"', b'\n', b'\r', inside.as_bytes())?);
    Some((field, after.strip_prefix('"').filter(|_| !field.is_empty())?))
}

/// How many of `\n`, `\r\n` and `\r` there are.
fn line_breaks(bytes: &[u8]) -> u64 {
    let lone_returns =
        memchr::memchr_iter(b'\r', bytes).filter(|&index| bytes.get(index + 1) != Some(&b'\n'));
    (memchr::memchr_iter(b'\n', bytes).count() + lone_returns.count()) as u64
}

/// The fields of one line, or none if its quotes are amiss.
pub(crate) fn split(line: &str, delimiter: u8) -> Vec<Cow<'_, str>> {
    let mut row = Row::default();
    match Rows::new(line, delimiter).comments(false).next(&mut row) {
        Ok(true) => row.fields,
        _ => Vec::new(),
    }
}
