//! What the user said about the classes.

use super::Subject;
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::message::message;
use crate::network::Body;
use crate::value::key;

/// How to divide the edges into pages, or the vertices into clusters. Whatever is not set is worked out
/// from the file, and refused if the file leaves it open.
#[derive(Clone, Debug, Default)]
pub struct Classes {
    pub(crate) by: Option<String>,
    /// The attributes for the levels of clusters below the first.
    pub(crate) further_by: Vec<String>,
    pub(crate) separator: Option<String>,
    pub(crate) values: Vec<String>,
    pub(crate) others: Option<Others>,
    pub(crate) by_sign: bool,
    pub(crate) bipartite: bool,
    /// Whether an item without a value belongs to neither class, even if there is only one other value.
    pub(crate) missing_is_stray: bool,
}

/// What to do with items that belong to neither class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Others {
    /// Put them in class 1.
    First,
    /// Put them in class 2.
    Second,
    /// Leave them out.
    Drop,
    /// For clusters: leave them outside all.
    Outside,
}

impl Others {
    pub(super) fn class(self) -> Option<usize> {
        match self {
            Self::First => Some(0),
            Self::Second => Some(1),
            Self::Drop | Self::Outside => None,
        }
    }
}

impl std::str::FromStr for Others {
    type Err = Error;

    /// Reads `1`, `2`, `drop` or `outside`.
    fn from_str(name: &str) -> Result<Self> {
        match name {
            "1" => Ok(Self::First),
            "2" => Ok(Self::Second),
            "drop" => Ok(Self::Drop),
            "outside" => Ok(Self::Outside),
            _ => Err(Error::new("others must be 1, 2 or drop, or for clusters outside")),
        }
    }
}

impl Classes {
    /// Leaves everything to the file.
    pub fn new() -> Self {
        Self::default()
    }

    /// Names the attribute, or the column of a table by its header or its number from 1.
    #[must_use]
    pub fn by<'a>(mut self, attribute: impl Into<Option<&'a str>>) -> Self {
        self.by = attribute.into().map(str::to_owned);
        self
    }

    /// For any clusters: names the attribute of the next level, inside those named so far.
    #[must_use]
    pub fn then_by(mut self, attribute: &str) -> Self {
        match self.by {
            None => self.by = Some(attribute.to_owned()),
            Some(_) => self.further_by.push(attribute.to_owned()),
        }
        self
    }

    /// For any clusters: values are paths with this between their parts. Without an attribute, the name of a vertex
    /// is its path, less the last part.
    #[must_use]
    pub fn separator<'a>(mut self, separator: impl Into<Option<&'a str>>) -> Self {
        self.separator = separator.into().map(str::to_owned);
        self
    }

    /// Says which value is class 1, and optionally which is class 2. For any clusters: which ones count.
    #[must_use]
    pub fn values(mut self, values: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.values = values.into_iter().map(Into::into).collect();
        self
    }

    /// Says what to do with any further value, which is otherwise an error.
    #[must_use]
    pub fn others(mut self, others: impl Into<Option<Others>>) -> Self {
        self.others = others.into();
        self
    }

    /// Whether to put negative numbers in class 2 and the rest in class 1.
    #[must_use]
    pub fn by_sign(mut self, by_sign: bool) -> Self {
        self.by_sign = by_sign;
        self
    }

    /// For clusters: whether the first end of each edge is in cluster 1 and the second in cluster 2.
    #[must_use]
    pub fn bipartite(mut self, bipartite: bool) -> Self {
        self.bipartite = bipartite;
        self
    }

    /// Whether they ask for more than two classes can be.
    pub(crate) fn needs_tree(&self) -> bool {
        let has_levels = !self.further_by.is_empty() || self.separator.is_some();
        has_levels || self.values.len() > 2 || self.others == Some(Others::Outside)
    }

    /// Whether they leave the clusters to the groups of the file, if it has any.
    pub(crate) fn asks_for_groups(&self, body: &Body) -> bool {
        let has_attribute = |name| body.vertex_attributes.list.iter().any(|attribute| attribute.name == name);
        match self.by.as_deref() {
            None => body.vertex_table.is_none() && !self.by_sign,
            Some(name) => name == "cluster" && !has_attribute(name),
        }
    }

    /// Refuses what no two classes could satisfy.
    pub(super) fn check(&self, subject: &Subject) -> Result<()> {
        if self.others == Some(Others::Outside) {
            let cause = format!(" does not go with just two {}s", subject.class);
            return Err(Error::new(message![Setting::Others.to("outside"), cause]));
        }
        if !self.further_by.is_empty() || self.separator.is_some() {
            return Err(Error::new(format!("levels and paths do not go with just two {}s", subject.class)));
        }
        let fault = match &self.values[..] {
            [_, ..] if self.by_sign => message![" and ", Setting::BySign.on(), " exclude each other"],
            [_, _, _, ..] => " takes at most two values".into(),
            [first, second] if key(first) == key(second) => " names one value twice".into(),
            _ => return Ok(()),
        };
        Err(Error::new(message![subject.values, fault]))
    }
}
