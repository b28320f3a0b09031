//! The names of vertices.

use std::sync::Arc;

use crate::error::{Error, Result};
use crate::interner::Interner;
use crate::network::attribute::Attributes;
use crate::text::printable;
use crate::texts::Texts;

/// The names of the vertices, and the labels that a file gives them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Names {
    pub(crate) ids: Texts,
    /// Those of the first vertices. An empty label is none.
    pub(crate) labels: Texts,
}

impl Names {
    /// The names of the vertices 0, 1, 2 and so on. For JSON to tell the vertices apart, they must differ.
    pub fn new(ids: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { ids: ids.into_iter().collect(), labels: Texts::default() }
    }

    /// Sets the labels of the vertices 0, 1, 2 and so on.
    #[must_use]
    pub fn with_labels(self, labels: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { labels: labels.into_iter().collect(), ..self }
    }

    pub(crate) fn for_vertices(self, count: usize) -> Result<Arc<Self>> {
        if self.count() == count {
            Ok(Arc::new(self))
        } else {
            Err(Error::new(format!("there are {} names for {count} vertices", self.count())))
        }
    }

    /// The names `0` to `count - 1`.
    pub(crate) fn numerals(count: usize) -> Self {
        Self { ids: Texts::numerals(0, count as u32), labels: Texts::default() }
    }

    /// How many vertices there are.
    pub fn count(&self) -> usize {
        self.ids.len()
    }

    /// The name that tells `vertex` apart from the others, and stands for it in JSON.
    ///
    /// # Panics
    ///
    /// If there is no such vertex.
    #[inline]
    pub fn id(&self, vertex: p2be::Vertex) -> &str {
        self.ids.get(vertex)
    }

    /// What to show for `vertex`: its label, or else its name.
    ///
    /// # Panics
    ///
    /// If there is no such vertex.
    pub fn label(&self, vertex: p2be::Vertex) -> &str {
        let label = if (vertex as usize) < self.labels.len() { self.labels.get(vertex) } else { "" };
        if label.is_empty() { self.id(vertex) } else { label }
    }

    /// What to call `vertex` in a sentence, safe for a terminal: its name, after its label if it has one.
    ///
    /// # Panics
    ///
    /// If there is no such vertex.
    pub fn shown(&self, vertex: p2be::Vertex) -> String {
        match (self.label(vertex), self.id(vertex)) {
            (_, "") => "\"\"".to_owned(),
            (label, id) if label == id => printable(id),
            (label, id) => printable(&format!("{} [{id}]", label.replace('\n', " "))),
        }
    }

    pub(crate) fn retained(&self, keep: impl Fn(u32) -> bool) -> Self {
        let retained =
            |texts: &Texts| (0..).zip(texts.iter()).filter(|&(v, _)| keep(v)).map(|(_, text)| text).collect();
        Self { ids: retained(&self.ids), labels: retained(&self.labels) }
    }

    pub(crate) fn adopt_labels(&mut self, attributes: &Attributes) {
        if let Some(labels) = attributes.labels(self.count()) {
            self.labels = labels;
        }
    }

    /// Finds vertices by label, if there are labels and they tell the vertices apart.
    pub(crate) fn label_index(&self) -> Option<Interner> {
        let labels = (0..self.count() as u32).map(|vertex| self.label(vertex));
        (self.labels.len() > 0).then(|| Interner::of_distinct(labels)).flatten()
    }

    /// Finds vertices by name.
    pub(crate) fn index(&self) -> Interner {
        let mut index = Interner::with_capacity(self.count());
        index.intern_all(self.ids.iter(), drop);
        index
    }
}
