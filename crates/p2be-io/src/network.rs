//! What every reader fills: a graph with attributes, before any classes are chosen.

use p2be::Vertex;

use crate::Format;
use crate::attribute::Attributes;
use crate::error::Result;
use crate::limits;
use crate::names::{Interner, Names};

/// A graph as a file gave it: named vertices, undirected edges, and attributes of both.
#[derive(Clone, Debug)]
pub struct Network {
    pub(crate) format: Format,
    pub(crate) names: Names,
    pub(crate) body: Body,
    /// How many threads may build an instance from it.
    pub(crate) threads: usize,
}

/// All of a network but its names.
#[derive(Clone, Debug, Default)]
pub(crate) struct Body {
    pub(crate) edges: Vec<[Vertex; 2]>,
    pub(crate) edge_attributes: Attributes,
    /// The first row of a table that has its two ends and nothing more, where other rows go on.
    pub(crate) short_row: Option<u64>,
    /// What the reader assumed or passed over.
    pub(crate) notes: Vec<String>,
}

/// A network in the making.
pub(crate) struct Builder {
    pub(crate) ids: Interner,
    pub(crate) body: Body,
}

impl Builder {
    /// A builder for a text of this length.
    pub(crate) fn new(text_bytes: usize) -> Self {
        // No file names more than one vertex in every eight bytes, once it has a million of them.
        Self { ids: Interner::for_numerals(text_bytes / 8 + 64), body: Body::default() }
    }

    /// The vertex of this name, which is added if it is new.
    #[inline]
    pub(crate) fn vertex(&mut self, id: &str) -> Result<Vertex> {
        limits::name(id)?;
        let vertex = self.ids.intern(id);
        limits::vertices(u64::from(vertex) + 1)?;
        Ok(vertex)
    }

    /// Adds an edge and returns its number.
    #[inline]
    pub(crate) fn edge(&mut self, u: Vertex, v: Vertex) -> Result<u32> {
        let edge = self.body.edges.len();
        limits::edges(edge as u64 + 1)?;
        self.body.edges.push([u, v]);
        Ok(edge as u32)
    }

    pub(crate) fn finish(self, format: Format, threads: usize) -> Network {
        Network { format, names: Names { ids: self.ids.into_texts(), ..Names::default() }, body: self.body, threads }
    }
}
