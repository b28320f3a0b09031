//! Choosing the two classes: the pages of the edges, or the clusters of the vertices.
//!
//! Every format comes through here. First an attribute is [chosen](choose), then its values are
//! [assigned](assign) to the classes.

mod assign;
mod choose;
mod values;

pub(crate) use assign::Assignment;
pub(crate) use choose::choose;
pub(crate) use values::{Tally, key, number};

/// How to divide the edges into pages, or the vertices into clusters. Whatever is not set is worked out
/// from the file, and refused if the file leaves it open.
#[derive(Clone, Debug, Default)]
pub struct Classes {
    by: Option<String>,
    values: Vec<String>,
    others: Option<Others>,
    by_sign: bool,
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
}

impl std::str::FromStr for Others {
    type Err = crate::Error;

    /// Reads `1`, `2` or `drop`.
    fn from_str(name: &str) -> Result<Self, Self::Err> {
        match name {
            "1" => Ok(Self::First),
            "2" => Ok(Self::Second),
            "drop" => Ok(Self::Drop),
            _ => Err(crate::Error::new("--others takes 1, 2 or drop")),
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

    /// Says which value is class 1, and optionally which is class 2.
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

    pub(crate) fn has_others(&self) -> bool {
        self.others.is_some()
    }
}

/// The words with which messages speak of what is being divided.
pub(crate) struct Subject {
    /// `edge` and `edges`.
    item: &'static str,
    items: &'static str,
    /// `page`, from which the options `--page-by` and `--pages` are named.
    class: &'static str,
    /// Attributes that are taken without asking.
    usual: &'static [&'static str],
}

pub(crate) const PAGES: Subject =
    Subject { item: "edge", items: "edges", class: "page", usual: &["page", "color", "colour"] };
