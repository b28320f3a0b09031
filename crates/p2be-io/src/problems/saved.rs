//! A saved result, as far as it can be read without its instance. Fields that are not known are passed over.

use std::io::Read;

use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};

use super::Kind;
use super::verdict::{Finding, Rejection};
use super::words::VERDICTS;
use crate::advice::Advice;
use crate::decode;
use crate::error::{Error, Result};
use crate::message::message;
use crate::text::printable;

/// A JSON result, or a plain list of vertex names, that is to be verified.
#[derive(Debug)]
pub struct Saved {
    kind: Kind,
    index: Option<u64>,
    pub(super) content: Content,
}

#[derive(Debug)]
pub(super) enum Content {
    /// The text of a JSON object.
    Object(String),
    /// A JSON list of names.
    Order(Vec<Name>),
    /// Names in plain text.
    List(String),
}

/// The fields that tell the problem. Results of format 1, and the lines of a stream, have no `problem`.
#[derive(Deserialize)]
struct Head {
    problem: Option<serde_json::Value>,
    index: Option<serde_json::Value>,
    c_planar: Option<bool>,
    embeddable: Option<bool>,
    order: Option<IgnoredAny>,
    #[serde(default, deserialize_with = "is_present")]
    queues: bool,
    #[serde(default, deserialize_with = "is_present")]
    stacks: bool,
}

/// Even as `null`.
fn is_present<'de, D: serde::Deserializer<'de>>(field: D) -> std::result::Result<bool, D::Error> {
    IgnoredAny::deserialize(field).map(|_| true)
}

impl Head {
    fn kind(&self) -> Option<Kind> {
        let named = self.problem.as_ref().and_then(|name| Kind::named(name.as_str()?));
        let is_book = self.embeddable.is_some() || self.order.is_some();
        let is_linear = self.stacks || self.queues;
        let named = named.or(is_linear.then_some(Kind::Linear));
        named.or(self.c_planar.map(|_| Kind::Cluster)).or(is_book.then_some(Kind::Book))
    }
}

/// A name. Other programs may have written it as a number.
#[derive(Debug, Deserialize)]
#[serde(try_from = "serde_json::Value")]
pub(super) struct Name(pub(super) String);

impl TryFrom<serde_json::Value> for Name {
    type Error = &'static str;

    fn try_from(value: serde_json::Value) -> std::result::Result<Self, Self::Error> {
        match value {
            serde_json::Value::String(name) => Ok(Self(name)),
            serde_json::Value::Number(name) => Ok(Self(name.to_string())),
            _ => Err("a name must be a string"),
        }
    }
}

fn malformed(error: serde_json::Error) -> Error {
    Error::new(format!("this is not a JSON result: {}", printable(&error.to_string())))
}

impl Saved {
    /// Reads a result to its end. A list has one name a line, or names between blanks or commas.
    ///
    /// # Errors
    ///
    /// If it cannot be read, or is JSON that is malformed or holds no result.
    pub fn read(input: impl Read) -> Result<Self> {
        let text = decode::whole_text(input)?;
        let content = match text.trim_start().as_bytes().first() {
            // A name may begin with a brace, but hardly with a quote after that.
            Some(b'{')
                if text.trim_start()[1..]
                    .trim_start()
                    .bytes()
                    .next()
                    .is_none_or(|next| b"\"'}".contains(&next)) =>
            {
                let head: Head = serde_json::from_str(&text).map_err(|error| {
                    let is_stream = text.lines().take(2).filter(|line| line.starts_with('{')).count() > 1;
                    let help = "if this is a result for each instance of a stream, the command verifies that with --batch";
                    if is_stream { malformed(error).help(help) } else { malformed(error) }
                })?;
                let empty =
                    || Error::new("this JSON holds no result").help(message!["save one with ", Advice::Json]);
                let index = head.index.as_ref().and_then(serde_json::Value::as_u64);
                return Ok(Self {
                    kind: head.kind().ok_or_else(empty)?,
                    index,
                    content: Content::Object(text),
                });
            }
            Some(b'[') => match serde_json::from_str(&text) {
                Ok(order) => Content::Order(order),
                Err(error) if error.is_eof() => return Err(malformed(error)),
                // A name may begin with a bracket.
                Err(_) => Content::List(text),
            },
            _ if VERDICTS.iter().any(|start| text.starts_with(start)) => {
                let help = message!["save the result with ", Advice::Json];
                return Err(Error::new("this is p2be's output for people").help(help));
            }
            _ => Content::List(text),
        };
        Ok(Self { kind: Kind::Book, index: None, content })
    }

    /// The problem that it is about.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The place of its instance in a stream, from 1, if it says.
    pub fn index(&self) -> Option<u64> {
        self.index
    }

    /// Whether it is about clusters, rather than about a book.
    pub fn is_clustered(&self) -> bool {
        self.kind == Kind::Cluster
    }

    /// The fields of a result of this problem.
    pub(super) fn claims<T: DeserializeOwned>(&self, kind: Kind) -> Finding<T> {
        match &self.content {
            Content::Object(text) if self.kind == kind => {
                serde_json::from_str(text).map_err(|error| Rejection::Malformed(malformed(error)))
            }
            _ => Err(format!("this is not a result of {}", kind.name()).into()),
        }
    }
}
