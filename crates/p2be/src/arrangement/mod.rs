//! An order with pages: what the search for crossings and the linear layouts both work on.

mod conflicts;
mod dense;
mod incidence;
mod pages;
mod span;
mod turning;

pub(crate) use conflicts::{conflicts, conflicts_of_each};
pub(crate) use dense::{Cores, DenseSubgraphs};
pub(crate) use incidence::{Incidence, Link};
pub use pages::Pages;
pub(crate) use pages::{Kind, ONE_QUEUE, ONE_STACK, TWO_STACKS};
pub(crate) use span::Span;
pub(crate) use turning::turn;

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
    /// On as many stacks as it uses.
    pub(crate) fn on_stacks(order: Vec<Vertex>, page_of: Vec<u32>) -> Self {
        Self {
            pages: Pages { stacks: page_of.iter().max().map_or(0, |last| last + 1), queues: 0 },
            order,
            page_of,
        }
    }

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

/// An arrangement that breaks no rule, with its conflicts.
#[derive(Clone)]
pub(crate) struct Scored {
    pub(crate) arrangement: Arrangement,
    pub(crate) conflicts: u64,
}
