//! The tokens of DOT.

use std::borrow::Cow;

use crate::error::{Error, Result};
use crate::formats::scanner::Scanner;
use crate::text::quoted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyword {
    Strict,
    Graph,
    Digraph,
    Subgraph,
    Node,
    Edge,
}

const KEYWORDS: [(&str, Keyword); 6] = [
    ("strict", Keyword::Strict),
    ("graph", Keyword::Graph),
    ("digraph", Keyword::Digraph),
    ("subgraph", Keyword::Subgraph),
    ("node", Keyword::Node),
    ("edge", Keyword::Edge),
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Id(Cow<'a, str>),
    /// What stands between the outermost angle brackets.
    Html(&'a str),
    Keyword(Keyword),
    /// `--` or `->`.
    Arrow,
    Mark(u8),
    End,
}

/// Holds the next token.
pub(super) struct Lexer<'a> {
    pub(super) token: Token<'a>,
    /// Where that token begins, and where it ends.
    start: Scanner<'a>,
    scanner: Scanner<'a>,
}

fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_' || !byte.is_ascii()
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str) -> Result<Self> {
        let mut lexer = Self { token: Token::End, start: Scanner::new(text), scanner: Scanner::new(text) };
        lexer.advance()?;
        Ok(lexer)
    }

    pub(super) fn line(&self) -> u64 {
        self.start.line
    }

    /// The text from the token that it holds.
    pub(super) fn rest(&self) -> &'a str {
        self.start.rest()
    }

    /// Whether the text ends here, or in the middle of a keyword or a string.
    pub(super) fn is_near_end(&self) -> bool {
        let rest = self.start.rest();
        let is_keyword_start = KEYWORDS.iter().any(|(spelling, _)| spelling.starts_with(rest));
        is_keyword_start || rest.starts_with('"') && rest.matches('"').count() == 1
    }

    pub(super) fn expected(&self, wanted: &str) -> Error {
        self.start.expected(wanted)
    }

    /// Returns the token that was held, and reads the next.
    #[inline]
    pub(super) fn advance(&mut self) -> Result<Token<'a>> {
        self.skip_comments()?;
        self.start = self.scanner.clone();
        let token = match self.scanner.rest().as_bytes() {
            [] => Token::End,
            [b'-', b'-' | b'>', ..] => {
                self.scanner.take(2);
                Token::Arrow
            }
            [b'"', ..] => Token::Id(self.quoted()?),
            [b'<', ..] => self.html()?,
            [b'-' | b'.' | b'0'..=b'9', ..] => self.numeral()?,
            &[byte, ..] if is_letter(byte) => {
                let word = self.scanner.take_while(|byte| is_letter(byte) || byte.is_ascii_digit());
                let keyword = KEYWORDS.iter().find(|(spelling, _)| spelling.eq_ignore_ascii_case(word));
                keyword.map_or(Token::Id(word.into()), |&(_, keyword)| Token::Keyword(keyword))
            }
            &[byte, ..] => {
                self.scanner.take_lines(1);
                Token::Mark(byte)
            }
        };
        Ok(std::mem::replace(&mut self.token, token))
    }

    /// Passes the held token if it is this one.
    #[inline]
    pub(super) fn accept(&mut self, token: &Token) -> Result<bool> {
        if self.token == *token { self.advance().map(|_| true) } else { Ok(false) }
    }

    #[inline]
    pub(super) fn accept_mark(&mut self, mark: u8) -> Result<bool> {
        if matches!(self.token, Token::Mark(held) if held == mark) {
            self.advance().map(|_| true)
        } else {
            Ok(false)
        }
    }

    pub(super) fn at_id(&self) -> bool {
        matches!(self.token, Token::Id(_) | Token::Html(_))
    }

    #[inline]
    pub(super) fn id(&mut self, wanted: &str) -> Result<Cow<'a, str>> {
        if !self.at_id() {
            return Err(self.expected(wanted));
        }
        Ok(match self.advance()? {
            Token::Html(text) => text.into(),
            Token::Id(text) => text,
            _ => Cow::default(),
        })
    }

    #[inline]
    fn skip_comments(&mut self) -> Result<()> {
        loop {
            self.scanner.skip_space();
            match self.scanner.rest().as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] => self.scanner.skip_line(),
                [b'/', b'*', ..] => {
                    let length = self.scanner.rest()[2..]
                        .find("*/")
                        .ok_or_else(|| self.scanner.cut_short("a comment"))?;
                    self.scanner.take_lines(length + 4);
                }
                // A no-break space, from a web page or a word processor.
                [0xc2, 0xa0, ..] => drop(self.scanner.take(2)),
                _ => return Ok(()),
            }
        }
    }

    /// Quoted strings, joined by `+`. The only escapes are for a quote and for a line break.
    fn quoted(&mut self) -> Result<Cow<'a, str>> {
        let mut joined = Cow::Borrowed("");
        loop {
            let raw = self.scanner.string(true)?;
            if raw.contains('\\') {
                let unescape =
                    |piece: &str| piece.replace("\\\"", "\"").replace("\\\r\n", "").replace("\\\n", "");
                joined += Cow::Owned(raw.split("\\\\").map(unescape).collect::<Vec<_>>().join("\\\\"));
            } else {
                joined += raw;
            }
            self.skip_comments()?;
            if self.scanner.peek() != Some(b'+') {
                return Ok(joined);
            }
            self.scanner.take(1);
            self.skip_comments()?;
            if self.scanner.peek() != Some(b'"') {
                return Err(self.scanner.expected("a quoted string after +"));
            }
        }
    }

    fn html(&mut self) -> Result<Token<'a>> {
        let mut depth = 0_usize;
        let end = self.scanner.rest().bytes().position(|byte| {
            depth = depth + usize::from(byte == b'<') - usize::from(byte == b'>');
            depth == 0
        });
        let end = end.ok_or_else(|| self.scanner.cut_short("an HTML label"))?;
        Ok(Token::Html(&self.scanner.take_lines(end + 1)[1..end]))
    }

    /// Graphviz would split `2nd` into two names, with a warning. That is never what was meant.
    #[inline]
    fn numeral(&mut self) -> Result<Token<'a>> {
        let whole = self.scanner.rest();
        let sign = self.scanner.take(usize::from(whole.starts_with('-'))).len();
        let digits = self.scanner.take_while(|byte| is_letter(byte) || byte.is_ascii_digit() || byte == b'.');
        let word = &whole[..sign + digits.len()];
        match digits.bytes().filter(|byte| !byte.is_ascii_digit()).count() {
            0 if !digits.is_empty() => Ok(Token::Id(word.into())),
            1 if digits.len() > 1 && digits.contains('.') => Ok(Token::Id(word.into())),
            _ if self.scanner.rest().is_empty() => Err(self.scanner.cut_short("the graph")),
            _ => Err(self
                .scanner
                .error(format!("{} is neither a number nor a name", quoted(word)))
                .help("put it in double quotes")),
        }
    }
}
