//! The JSON list of constraints.

use std::io::Read;

use p2be::Vertex;
use p2be::linear::{Condition, Constraint};
use serde_json::{Map, Value};

use crate::decode;
use crate::error::{Error, Result};
use crate::problems::lookup::Lookup;
use crate::problems::saved::Name;
use crate::problems::verdict::Finding;
use crate::text::{printable, quoted};
use crate::value::key;

const KEYS: [&str; 9] =
    ["order", "together", "first", "last", "edges", "on", "same_page", "different_pages", "not"];

/// Constraints that name vertices as the input does, such as `[{"first": "a"}, {"not": {"order": ["b", "c"]}}]`.
#[derive(Clone, Debug, Default)]
pub struct Constraints(Vec<Value>);

impl Constraints {
    /// Reads a JSON list to its end. Its items are looked at when they meet a graph.
    ///
    /// # Errors
    ///
    /// If it cannot be read, or is no JSON list.
    pub fn read(input: impl Read) -> Result<Self> {
        let text = decode::whole_text(input)?;
        serde_json::from_str(&text).map(Self).map_err(|error| {
            Error::new(format!("the constraints are not a JSON list: {}", printable(&error.to_string())))
                .help(r#"write them as in [{"first": "a"}, {"order": ["b", "c"]}]"#)
        })
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// `pages` are the names of the first pages.
    pub(super) fn resolved(&self, lookup: &Lookup, pages: &[String]) -> Result<Vec<Constraint>> {
        let resolver = Resolver { lookup, pages };
        let resolve = |(number, item): (usize, &Value)| {
            resolver
                .constraint(item)
                .map_err(|fault| Error::new(format!("constraint {number}: {}", Error::from(fault))))
        };
        (1..).zip(&self.0).map(resolve).collect()
    }
}

struct Resolver<'a> {
    lookup: &'a Lookup,
    pages: &'a [String],
}

fn shown(value: &Value) -> String {
    let text = printable(&value.to_string());
    text.char_indices().nth(60).map_or(text.clone(), |(end, _)| format!("{}…", &text[..end]))
}

fn list<T>(value: &Value, item: impl Fn(&Value) -> Finding<T>) -> Finding<Vec<T>> {
    value.as_array().ok_or_else(|| format!("{} is not a list", shown(value)))?.iter().map(item).collect()
}

fn fields(item: &Value) -> Finding<&Map<String, Value>> {
    let fields = item.as_object().ok_or_else(|| format!("{} is not an object", shown(item)))?;
    match fields.keys().find(|key| !KEYS.contains(&key.as_str())) {
        Some(key) => {
            Err(format!("the key {} is unknown; the keys are {}", quoted(key), KEYS.join(", ")).into())
        }
        None => Ok(fields),
    }
}

impl Resolver<'_> {
    fn constraint(&self, item: &Value) -> Finding<Constraint> {
        let mut fields = self::fields(item)?;
        let mut is_negated = false;
        while let Some(inner) = fields.get("not").filter(|_| fields.len() == 1) {
            fields = self::fields(inner)?;
            is_negated = !is_negated;
        }
        let vertices = |value| list(value, |name| self.vertex(name));
        let edges = |value| list(value, |ends| self.edge(ends));
        let mut entries: Vec<(&str, &Value)> =
            fields.iter().map(|(key, value)| (key.as_str(), value)).collect();
        entries.sort_by_key(|entry| entry.0);
        let condition = match entries[..] {
            [("order", value)] => Condition::Order(vertices(value)?),
            [("together", value)] => Condition::Together(vertices(value)?),
            [("first", value)] => Condition::First(self.vertex(value)?),
            [("last", value)] => Condition::Last(self.vertex(value)?),
            [("edges", value), ("on", pages)] => Condition::On(edges(value)?, self.pages(pages)?),
            [("same_page", value)] => Condition::SamePage(edges(value)?),
            [("different_pages", value)] => Condition::DifferentPages(edges(value)?),
            _ => {
                let keys: Vec<String> = entries.iter().map(|entry| quoted(entry.0)).collect();
                return Err(format!(
                    "it must have one key, or \"edges\" and \"on\", but has [{}]",
                    keys.join(", ")
                )
                .into());
            }
        };
        Ok(Constraint { condition, is_negated })
    }

    fn vertex(&self, name: &Value) -> Finding<Vertex> {
        let name = Name::try_from(name.clone())
            .map_err(|_| format!("{} is not the name of a vertex", shown(name)))?;
        self.lookup.vertex(&name.0)
    }

    fn edge(&self, ends: &Value) -> Finding<[Vertex; 2]> {
        match ends.as_array().map(Vec::as_slice) {
            Some([u, v]) => Ok([self.vertex(u)?, self.vertex(v)?]),
            _ => Err(format!("{} is not an edge, which is a list of its two ends", shown(ends)).into()),
        }
    }

    fn pages(&self, pages: &Value) -> Finding<Vec<u32>> {
        if pages.is_array() { list(pages, |page| self.page(page)) } else { Ok(vec![self.page(pages)?]) }
    }

    fn page(&self, page: &Value) -> Finding<u32> {
        let index = match page {
            Value::String(name) => {
                self.pages.iter().position(|own| key(own) == key(name)).map(|index| index as u64)
            }
            _ => page.as_u64().and_then(|number| number.checked_sub(1)),
        };
        let unknown = || format!("{} is no page; they are numbered from 1", shown(page)).into();
        index.and_then(|index| u32::try_from(index).ok()).ok_or_else(unknown)
    }
}
