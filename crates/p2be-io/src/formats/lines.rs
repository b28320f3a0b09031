//! Text as lines of words, for the formats that have no delimiter to detect.

use crate::error::{Error, Result};
use crate::text::quoted;

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    /// Without the blanks around it. It is not empty.
    pub(super) text: &'a str,
    pub(super) number: u64,
    /// Where its line break stands in the whole text.
    pub(super) end: usize,
}

/// The lines that are neither blank nor begin with one of the characters of `comment_marks`.
pub(super) fn lines<'a>(text: &'a str, comment_marks: &'static str) -> Lines<'a> {
    Lines { text, at: 0, number: 0, comment_marks }
}

#[derive(Clone)]
pub(super) struct Lines<'a> {
    text: &'a str,
    at: usize,
    number: u64,
    comment_marks: &'static str,
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    #[inline]
    fn next(&mut self) -> Option<Line<'a>> {
        while self.at < self.text.len() {
            let rest = &self.text[self.at..];
            let length = memchr::memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len());
            let end = self.at + length;
            self.at = end + if rest[length..].starts_with("\r\n") { 2 } else { 1 };
            self.number += 1;
            let text = rest[..length].trim_matches(is_invisible);
            let is_comment = text.starts_with(|first| self.comment_marks.contains(first));
            // Markdown's code fences come along when a file is pasted.
            if !text.is_empty() && !is_comment && !text.starts_with("```") {
                return Some(Line { text, number: self.number, end });
            }
        }
        None
    }
}

/// The text from each of these offsets to the next, or to its end.
pub(super) fn pieces(text: &str, starts: impl IntoIterator<Item = usize>) -> Vec<&str> {
    let cuts: Vec<usize> = starts.into_iter().chain([text.len()]).collect();
    cuts.windows(2).map(|cut| &text[cut[0]..cut[1]]).collect()
}

/// Blanks, and the marks that editors and web pages leave behind.
pub(super) fn is_invisible(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
}

impl<'a> Line<'a> {
    pub(super) fn words(self) -> std::str::SplitWhitespace<'a> {
        self.text.split_whitespace()
    }

    pub(super) fn first_word(self) -> &'a str {
        self.words().next().unwrap_or_default()
    }

    /// Whether it begins with `opening`, in any case.
    pub(super) fn begins(self, opening: &str) -> bool {
        self.text.get(..opening.len()).is_some_and(|start| start.eq_ignore_ascii_case(opening))
    }

    /// Reads the line, and names it in any error.
    #[inline]
    pub(super) fn read<T>(self, read: impl FnOnce(Self) -> Result<T>) -> Result<T> {
        read(self).map_err(|error| error.at_line(self.number))
    }
}

pub(super) fn is_whole(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

/// A whole number. One that is too large for any limit becomes the largest.
#[inline]
pub(super) fn whole(word: &str) -> Result<u64> {
    match word.parse() {
        Ok(value) => Ok(value),
        Err(_) if is_whole(word) => Ok(u64::MAX),
        Err(_) if word.is_empty() => Err(Error::new("the line ends where a number should follow")),
        Err(_) => Err(Error::new(format!("expected a whole number, but found {}", quoted(word)))),
    }
}

/// The next word as a whole number.
#[inline]
pub(super) fn next_whole<'a>(words: &mut impl Iterator<Item = &'a str>) -> Result<u64> {
    whole(words.next().unwrap_or_default())
}
