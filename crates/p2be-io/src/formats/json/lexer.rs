//! JSON, pulled one value at a time.
//!
//! `serde_json` does not serve here: it refuses the `NaN` and `Infinity` that Python writes and the comments that ELK
//! allows, and cannot tell on which line a value stood.

use std::borrow::Cow;

use crate::error::Result;
use crate::formats::scanner::Scanner;
use crate::limits;

/// A value as text. A list or an object is its own JSON, without blanks; `null` is empty.
pub(super) struct Value<'a> {
    pub(super) text: Cow<'a, str>,
    pub(super) is_number: bool,
}

pub(super) struct Lexer<'a> {
    pub(super) scanner: Scanner<'a>,
    /// The closing bracket of each open list or object.
    open: Vec<u8>,
    /// Whether the innermost one has had no item yet.
    at_start: bool,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { scanner: Scanner::new(text), open: Vec::new(), at_start: false }
    }

    #[inline]
    pub(super) fn peek(&mut self) -> Option<u8> {
        self.scanner.skip_space();
        if self.scanner.peek() == Some(b'/') {
            self.skip_comments();
        }
        self.scanner.peek()
    }

    #[cold]
    fn skip_comments(&mut self) {
        loop {
            let rest = self.scanner.rest();
            if rest.starts_with("//") {
                self.scanner.skip_line();
            } else if let Some(inside) = rest.strip_prefix("/*") {
                self.scanner.take_lines(inside.find("*/").map_or(rest.len(), |length| length + 4));
            } else {
                return;
            }
            self.scanner.skip_space();
        }
    }

    #[inline]
    fn expect(&mut self, mark: u8, wanted: &str) -> Result<()> {
        if self.peek() != Some(mark) {
            return Err(self.scanner.expected(wanted));
        }
        self.scanner.take(1);
        Ok(())
    }

    /// Enters a list or an object, by its opening bracket.
    #[inline]
    pub(super) fn enter(&mut self, bracket: u8) -> Result<()> {
        self.expect(bracket, if bracket == b'[' { "a list" } else { "an object" })?;
        self.open.push(bracket + 2);
        self.at_start = true;
        limits::nesting(self.open.len()).map_err(|error| error.at_line(self.scanner.line))
    }

    /// Whether the innermost list or object has another item. If not, it is left.
    #[inline]
    pub(super) fn has_item(&mut self) -> Result<bool> {
        let is_first = std::mem::take(&mut self.at_start);
        let next = self.peek();
        if self.open.pop_if(|bracket| Some(*bracket) == next).is_some() {
            self.scanner.take(1);
            return Ok(false);
        }
        if !is_first {
            self.expect(b',', "a comma or a closing bracket")?;
        }
        Ok(true)
    }

    /// The next key of the innermost object. If there is none, the object is left.
    #[inline]
    pub(super) fn key(&mut self) -> Result<Option<Cow<'a, str>>> {
        if self.has_item()? { self.name().map(Some) } else { Ok(None) }
    }

    #[inline]
    fn name(&mut self) -> Result<Cow<'a, str>> {
        if self.peek() != Some(b'"') {
            return Err(self.scanner.expected("a key in double quotes"));
        }
        let key = self.string()?;
        self.expect(b':', "a colon").map(|()| key)
    }

    #[inline]
    fn string(&mut self) -> Result<Cow<'a, str>> {
        let whole = self.scanner.rest();
        let raw = self.scanner.string(true)?;
        if !raw.bytes().any(|byte| byte == b'\\') {
            return Ok(raw.into());
        }
        serde_json::from_str(&whole[..raw.len() + 2])
            .map(Cow::Owned)
            .map_err(|_| self.scanner.error("a string has a bad escape"))
    }

    #[inline]
    pub(super) fn value(&mut self) -> Result<Value<'a>> {
        if matches!(self.peek(), Some(b'[' | b'{')) { self.compound() } else { self.scalar() }
    }

    #[inline]
    fn scalar(&mut self) -> Result<Value<'a>> {
        if self.peek() == Some(b'"') {
            return Ok(Value { text: self.string()?, is_number: false });
        }
        let start = self.scanner.clone();
        match self
            .scanner
            .take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'-' | b'.'))
        {
            "null" | "NaN" => Ok(Value { text: Cow::default(), is_number: false }),
            word @ ("true" | "false") => Ok(Value { text: word.into(), is_number: false }),
            word if !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
                || word.parse::<f64>().is_ok() =>
            {
                Ok(Value { text: word.into(), is_number: true })
            }
            _ if self.scanner.rest().is_empty() => Err(self.scanner.expected("a value")),
            _ => Err(start.expected("a value")),
        }
    }

    fn compound(&mut self) -> Result<Value<'a>> {
        let whole = self.scanner.rest();
        let depth = self.open.len();
        loop {
            match self.peek() {
                Some(bracket @ (b'[' | b'{')) => self.enter(bracket)?,
                _ => drop(self.scalar()?),
            }
            while !self.has_item()? {
                if self.open.len() == depth {
                    return Ok(Value {
                        text: without_blanks(&whole[..whole.len() - self.scanner.rest().len()]).into(),
                        is_number: false,
                    });
                }
            }
            if self.open.last() == Some(&b'}') {
                self.name()?;
            }
        }
    }
}

fn without_blanks(json: &str) -> String {
    let mut in_string = false;
    let mut escaped = false;
    let keep = |&c: &char| {
        in_string ^= c == '"' && !escaped;
        escaped = c == '\\' && !escaped;
        in_string || !c.is_ascii_whitespace()
    };
    json.chars().filter(keep).collect()
}
