//! Reading a saved result. Fields that are not known here are passed over.

use std::collections::BTreeMap;
use std::io::Read;

use p2be::cluster::Point;
use serde::Deserialize;

use crate::advice::Advice;
use crate::decode::read_text;
use crate::error::{Error, Result};
use crate::formats::table::split_list;
use crate::interner::Interner;
use crate::message::{Notes, message};

/// A JSON result, or a plain list of vertex names, that is to be verified.
#[derive(Debug)]
pub struct Saved(pub(super) Content);

#[derive(Debug)]
pub(super) enum Content {
    Json(Box<Claims>),
    List(String),
}

#[derive(Debug, Default, Deserialize)]
pub(super) struct Claims {
    pub(super) embeddable: Option<bool>,
    pub(super) vertices: Option<usize>,
    pub(super) order: Option<Vec<Name>>,
    pub(super) obstruction: Option<SavedObstruction>,
    pub(super) best: Option<SavedBest>,
    pub(super) c_planar: Option<bool>,
    pub(super) rotation: Option<BTreeMap<String, Vec<Name>>>,
    pub(super) boundary: Option<Vec<SavedEdge>>,
    pub(super) layout: Option<SavedLayout>,
}

#[derive(Debug, Deserialize)]
pub(super) struct SavedLayout {
    pub(super) vertices: BTreeMap<String, Point>,
    pub(super) edges: Vec<SavedLine>,
}

#[derive(Debug, Deserialize)]
pub(super) struct SavedLine {
    pub(super) ends: (Name, Name),
    pub(super) points: Vec<Point>,
}

#[derive(Debug, Deserialize)]
pub(super) struct SavedObstruction {
    pub(super) edges: Vec<SavedEdge>,
}

/// Two ends, and in a book a page.
#[derive(Debug, Deserialize)]
pub(super) struct SavedEdge(pub(super) Name, pub(super) Name, #[serde(default)] pub(super) Option<i64>);

#[derive(Debug, Deserialize)]
pub(super) struct SavedBest {
    pub(super) order: Vec<Name>,
    pub(super) crossings: u64,
    #[serde(default)]
    pub(super) lower_bound: u64,
}

/// A vertex name. Other programs may have written it as a number.
#[derive(Debug, Deserialize)]
#[serde(try_from = "serde_json::Value")]
pub(super) struct Name(pub(super) String);

impl TryFrom<serde_json::Value> for Name {
    type Error = &'static str;

    fn try_from(value: serde_json::Value) -> std::result::Result<Self, Self::Error> {
        match value {
            serde_json::Value::String(name) => Ok(Self(name)),
            serde_json::Value::Number(name) => Ok(Self(name.to_string())),
            _ => Err("a vertex name must be a string"),
        }
    }
}

impl Saved {
    /// Reads a result to its end. A list has one name a line, or names between blanks or commas.
    ///
    /// # Errors
    ///
    /// If it cannot be read, or is JSON that is malformed or holds no result.
    pub fn read(input: impl Read) -> Result<Self> {
        let text = read_text(input, 0, None, &mut Notes::default())?;
        let malformed = |error: serde_json::Error| Error::new(format!("this is not a JSON result: {error}"));
        let claims = match text.trim_start().as_bytes().first() {
            Some(b'{') => serde_json::from_str(&text).map_err(malformed)?,
            Some(b'[') => match serde_json::from_str(&text) {
                Ok(order) => Claims { order: Some(order), ..Claims::default() },
                Err(error) if error.is_eof() => return Err(malformed(error)),
                // A name may begin with a bracket.
                Err(_) => return Ok(Self(Content::List(text))),
            },
            _ if ["Yes: there is", "Yes: it can", "No: in every", "No: it cannot"]
                .iter()
                .any(|start| text.starts_with(start)) =>
            {
                return Err(Error::new("this is p2be's output for people")
                    .help(message!["save the result with ", Advice::Json]));
            }
            _ => return Ok(Self(Content::List(text))),
        };
        if claims.embeddable.is_none() && claims.order.is_none() && claims.c_planar.is_none() {
            return Err(
                Error::new("this JSON holds no result").help(message!["save one with ", Advice::Json])
            );
        }
        Ok(Self(Content::Json(Box::new(claims))))
    }

    /// Whether it is about clusters, rather than about a book.
    pub fn is_clustered(&self) -> bool {
        matches!(&self.0, Content::Json(claims) if claims.c_planar.is_some())
    }
}

/// The names in a plain list. A line that is a vertex's name stands for that vertex, whatever it holds.
pub(super) fn listed_names(text: &str, index: &Interner) -> Vec<Name> {
    let mut names = Vec::new();
    for line in text.split(['\n', '\r']).filter(|line| !line.is_empty()) {
        match [line, line.trim()].into_iter().find(|name| index.find(name).is_some()) {
            Some(name) => names.push(Name(name.to_owned())),
            None => names.extend(split_list(line).into_iter().map(|name| Name(name.into_owned()))),
        }
    }
    names
}
