//! An order with pages: what the search for crossings and the linear layouts both work on.

mod incidence;
mod pages;

pub(crate) use incidence::{Incidence, Link};
pub(crate) use pages::Kind;
pub use pages::Pages;

use crate::Vertex;

/// An order of the vertices, and a page for each edge.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Arrangement {
    /// The pages that there are. Some may be empty.
    pub pages: Pages,
    /// All vertices, from left to right.
    pub order: Vec<Vertex>,
    /// For each of the instance's edges, its page from 0.
    pub page_of: Vec<u32>,
}

impl Arrangement {
    /// The pages up to the last stack and the last queue that have an edge.
    pub(crate) fn used_pages(&self) -> Pages {
        let mut used = Pages::default();
        for &page in &self.page_of {
            let (kind, index) = self.pages.locate(page);
            used.include(kind, index);
        }
        used
    }

    /// The same on other pages. Edges whose page is not among them are dealt out, so there must be some page.
    pub(crate) fn on(mut self, pages: Pages) -> Self {
        for (edge, page) in self.page_of.iter_mut().enumerate() {
            let (kind, index) = self.pages.locate(*page);
            *page = if index < pages.count(kind) {
                pages.number(kind, index)
            } else {
                edge as u32 % pages.total()
            };
        }
        Self { pages, ..self }
    }
}

/// An arrangement that breaks no rule, but may have conflicts.
#[derive(Clone)]
pub(crate) struct Sketch {
    pub(crate) arrangement: Arrangement,
    pub(crate) conflicts: u64,
}

/// The places of the ends of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Span {
    pub(crate) left: u32,
    pub(crate) right: u32,
}

impl Span {
    #[inline]
    pub(crate) fn between(a: u32, b: u32) -> Self {
        Self { left: a.min(b), right: a.max(b) }
    }

    #[inline]
    pub(crate) fn of([u, v]: [Vertex; 2], place: &[u32]) -> Self {
        Self::between(place[u as usize], place[v as usize])
    }

    #[inline]
    pub(crate) fn crosses(self, other: Self) -> bool {
        let leads = |a: Self, b: Self| (a.left < b.left) & (b.left < a.right) & (a.right < b.right);
        leads(self, other) | leads(other, self)
    }

    #[inline]
    pub(crate) fn nests(self, other: Self) -> bool {
        let holds = |a: Self, b: Self| (a.left < b.left) & (b.right < a.right);
        holds(self, other) | holds(other, self)
    }
}
