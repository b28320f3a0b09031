//! What checking any saved result needs.

use p2be::{ObstructionError, Vertex};

use super::saved::{Claims, Name, SavedEdge};
use crate::Names;
use crate::interner::Interner;
use crate::text::quoted;

/// Whether a saved result is right, and in a sentence, why.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict(pub(super) Finding<String>);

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
        crate::json::Json::new(out).document(|json| {
            json.key("valid")?.plain(self.is_valid())?;
            json.key("reason")?.string(self.reason())
        })
    }
}

/// Turns saved names into vertices.
pub(super) struct Lookup<'a> {
    names: &'a Names,
    pub(super) index: Interner,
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

    pub(super) fn obstruction_fault(&self, fault: &ObstructionError, edges: &[SavedEdge]) -> String {
        let &ObstructionError::Foreign(place) = fault else { return fault.to_string() };
        let SavedEdge(u, v, page) = &edges[place];
        let page = page.map(|page| format!(" on page {page}")).unwrap_or_default();
        format!("the obstruction's edge {} – {}{page} is not in the input", quoted(&u.0), quoted(&v.0))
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
