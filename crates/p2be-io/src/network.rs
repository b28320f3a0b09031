//! What every reader fills: a graph with attributes, before any classes are chosen.

use p2be::Vertex;

use crate::Format;
use crate::attribute::Attributes;
use crate::groups::Groups;
use crate::names::Names;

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
    pub(crate) vertex_attributes: Attributes,
    pub(crate) groups: Groups,
    pub(crate) vertex_table: Option<VertexTable>,
    /// The headers of the two columns that hold the ends.
    pub(crate) end_headers: Option<[String; 2]>,
    /// The first row of a table that has its two ends and nothing more, where other rows go on.
    pub(crate) short_row: Option<u64>,
    /// What the reader assumed or passed over.
    pub(crate) notes: Vec<String>,
}

/// Where the attributes of the vertices came from, if not from the graph's own file.
#[derive(Clone, Debug)]
pub(crate) struct VertexTable {
    pub(crate) file: String,
    pub(crate) lacks_vertices: bool,
}
