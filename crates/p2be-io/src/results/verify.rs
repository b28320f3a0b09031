//! Checking a saved result against its input.

use p2be::{Edge, OrderError, Vertex};

use super::saved::{Claims, Content, Name, listed_names};
use crate::error::{Result, quoted};
use crate::interner::Interner;
use crate::{Book, Names, Saved};

/// Whether a saved result is right, and in a sentence, why.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict(Finding<String>);

/// What was found to hold, or the sentence that says what is wrong.
pub(super) type Finding<T> = std::result::Result<T, String>;

impl Verdict {
    /// Whether the result is right.
    pub fn is_valid(&self) -> bool {
        self.0.is_ok()
    }

    /// What was confirmed, or the first fault.
    pub fn reason(&self) -> &str {
        self.0.as_ref().unwrap_or_else(|fault| fault)
    }

    /// Writes `{"valid": …, "reason": …}` on one line.
    ///
    /// # Errors
    ///
    /// Those of the writer.
    pub fn write_json(&self, out: impl std::io::Write) -> std::io::Result<()> {
        super::json::Json::new(out).document(|json| {
            json.key("valid")?.plain(self.is_valid())?;
            json.key("reason")?.string(self.reason())
        })
    }
}

/// Turns saved names into vertices.
pub(super) struct Lookup<'a> {
    names: &'a Names,
    index: Interner,
}

impl<'a> Lookup<'a> {
    pub(super) fn new(names: &'a Names) -> Self {
        Self { names, index: names.index() }
    }

    pub(super) fn vertex(&self, name: &str) -> Finding<Vertex> {
        self.index.find(name).ok_or_else(|| format!("{} is not a vertex of the input", quoted(name)))
    }

    pub(super) fn vertices(&self, names: &[Name]) -> Finding<Vec<Vertex>> {
        names.iter().map(|name| self.vertex(&name.0)).collect()
    }

    pub(super) fn name(&self, v: Vertex) -> String {
        quoted(self.names.id(v))
    }

    pub(super) fn pair(&self, u: Vertex, v: Vertex) -> String {
        format!("{} – {}", self.name(u), self.name(v))
    }

    pub(super) fn check_count(&self, claims: &Claims) -> Finding<()> {
        match claims.vertices.filter(|&count| count != self.names.count()) {
            Some(count) => {
                Err(format!("the result is for {count} vertices, but the input has {}", self.names.count()))
            }
            None => Ok(()),
        }
    }
}

impl Book {
    /// Checks every claim of a saved result.
    ///
    /// # Errors
    ///
    /// If the result cannot be judged. A wrong result is no error.
    pub fn verify(&self, saved: &Saved) -> Result<Verdict> {
        let lookup = Lookup::new(self.names());
        Ok(Verdict(match &saved.0 {
            Content::List(text) => self.check_order(&lookup, &listed_names(text, &lookup.index)),
            Content::Json(claims) if claims.embeddable == Some(false) => {
                return Err(crate::Error::new("this result has no order to check"));
            }
            Content::Json(claims) => lookup.check_count(claims).and_then(|()| {
                self.check_order(
                    &lookup,
                    claims.order.as_ref().ok_or("the result says yes, but has no order")?,
                )
            }),
        }))
    }

    fn check_order(&self, lookup: &Lookup, order: &[Name]) -> Finding<String> {
        p2be::check_order(self.instance(), &lookup.vertices(order)?)
            .map_err(|fault| self.order_fault(lookup, fault))?;
        Ok("in this order, no two edges of one page cross".to_owned())
    }

    fn order_fault(&self, lookup: &Lookup, fault: OrderError) -> String {
        match fault {
            OrderError::Repeated(v) => format!("the order lists {} twice", lookup.name(v)),
            OrderError::Missing(v) => format!("the order lacks {}", lookup.name(v)),
            OrderError::Crossing(edge, (u, v, _)) => {
                format!("{} crosses {}", self.edge(lookup, edge), lookup.pair(u, v))
            }
            other => other.to_string(),
        }
    }

    fn edge(&self, lookup: &Lookup, (u, v, page): Edge) -> String {
        format!("the edge {} of page {}", lookup.pair(u, v), page.index() + 1)
    }
}
