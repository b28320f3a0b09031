//! What the user asks of a layout, in the user's own names.

use std::io::Read;

use p2be::linear::{Count, EachPage};

use super::Constraints;
use crate::decode;
use crate::error::{Error, Result};

/// The pages and the rules of a [`Linear`](super::Linear) problem. The default asks for the fewest stacks.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct LinearOptions {
    /// The stacks. If only the queues are set, there are none.
    pub stacks: Option<Count>,
    /// The queues. If they are not set, there are none.
    pub queues: Option<Count>,
    /// The attribute that pins edges to pages. An edge without a value stays open.
    pub page_by: Option<String>,
    /// Its value for each page. Without them, whole numbers from 1 are page numbers, and other values take the
    /// pages that are left, as they appear.
    pub pages: Vec<String>,
    /// The order, if it is given.
    pub spine: Option<Spine>,
    /// Whether each edge must point to the right.
    pub is_directed: bool,
    /// What the edges of each page must form.
    pub each_page: Option<EachPage>,
    /// Further conditions.
    pub constraints: Constraints,
}

/// A given order of the vertices.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Spine {
    /// That of the input.
    Input,
    /// These names.
    Names(Vec<String>),
    /// The names in this text: one a line, or between blanks or commas.
    Text(String),
}

impl Spine {
    /// Reads a list of names to its end.
    ///
    /// # Errors
    ///
    /// If it cannot be read as text.
    pub fn read(input: impl Read) -> Result<Self> {
        decode::whole_text(input).map(Self::Text)
    }
}

impl LinearOptions {
    /// The stacks and the queues, with the defaults filled in.
    pub fn counts(&self) -> [Count; 2] {
        let no_pages = Count::Given(0);
        let stacks = self.stacks.unwrap_or(if self.queues.is_some() { no_pages } else { Count::Fewest });
        [stacks, self.queues.unwrap_or(no_pages)]
    }

    /// Reads a whole number, or `fewest`.
    ///
    /// # Errors
    ///
    /// If it is neither.
    pub fn parse_count(text: &str) -> Result<Count> {
        match text.parse() {
            Ok(count) => Ok(Count::Given(count)),
            Err(_) if text == "fewest" => Ok(Count::Fewest),
            Err(_) => Err(Error::new("a number of pages is a whole number up to a billion, or fewest")),
        }
    }

    /// Reads `matching` or `forest`.
    ///
    /// # Errors
    ///
    /// If it is neither.
    pub fn parse_each_page(text: &str) -> Result<EachPage> {
        match text {
            "matching" => Ok(EachPage::Matching),
            "forest" => Ok(EachPage::Forest),
            _ => Err(Error::new("each page can be a matching or a forest")),
        }
    }
}
