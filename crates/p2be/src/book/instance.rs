//! The question: a graph whose edges are assigned to two pages.

use crate::graph::{Adjacency, Graph};
use crate::parallel::{ThreadLimit, join};
use crate::{Error, MAX_EDGES, MAX_VERTICES, Vertex};

/// An undirected edge: its two ends and its page.
pub type Edge = (Vertex, Vertex, Page);

/// One of the two pages of the book.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Page {
    /// Page 1, above the spine.
    Red,
    /// Page 2, below the spine.
    Blue,
}

impl Page {
    /// Both pages, page 1 first.
    pub const BOTH: [Self; 2] = [Self::Red, Self::Blue];

    /// 0 for page 1 and 1 for page 2.
    pub fn index(self) -> usize {
        self as usize
    }

    /// The page that this one is not.
    pub fn other(self) -> Self {
        Self::BOTH[1 - self.index()]
    }
}

/// A graph whose edges are assigned to two pages.
///
/// Loops, and repeats of an edge on one page, cannot change the answer and are dropped. A pair of vertices
/// may be joined on both pages.
///
/// ```
/// use p2be::{Instance, Page::{Blue, Red}};
///
/// let instance = Instance::from_edges([(0, 1, Red), (1, 0, Red), (0, 1, Blue), (2, 2, Blue)])?;
/// assert_eq!((instance.vertex_count(), instance.edge_count()), (3, 2));
/// assert_eq!((instance.dropped_loops(), instance.dropped_repeats()), (1, 1));
/// # Ok::<(), p2be::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Instance {
    pages: [Adjacency; 2],
    dropped_loops: usize,
    dropped_repeats: usize,
}

impl Instance {
    /// The instance with these edges on the vertices `0..vertex_count`. O(n + m).
    ///
    /// # Errors
    ///
    /// If an edge ends outside that range, or a limit is exceeded.
    pub fn new(vertex_count: usize, edges: impl IntoIterator<Item = Edge>) -> Result<Self, Error> {
        Self::with_threads(vertex_count, edges, 1)
    }

    /// Like [`Instance::new`], but a large instance is built on up to `threads` threads.
    ///
    /// # Errors
    ///
    /// As for [`Instance::new`].
    pub fn with_threads(
        vertex_count: usize,
        edges: impl IntoIterator<Item = Edge>,
        threads: usize,
    ) -> Result<Self, Error> {
        Pairs::collect(edges)?.into_instance(vertex_count, ThreadLimit(threads))
    }

    /// The instance with these edges, on all vertices up to the largest end. O(n + m).
    ///
    /// # Errors
    ///
    /// If a limit is exceeded.
    pub fn from_edges(edges: impl IntoIterator<Item = Edge>) -> Result<Self, Error> {
        let pairs = Pairs::collect(edges)?;
        let vertex_count = pairs.largest_end.map_or(0, |v| (v as usize).saturating_add(1));
        pairs.into_instance(vertex_count, ThreadLimit(1))
    }

    /// How many vertices there are, isolated ones included.
    pub fn vertex_count(&self) -> usize {
        self.pages[0].count() as usize
    }

    /// How many edges there are. A pair on both pages counts twice.
    pub fn edge_count(&self) -> usize {
        self.pages.iter().map(|page| page.edge_count() as usize).sum()
    }

    /// Each edge once, with its smaller end first; page 1 comes before page 2.
    pub fn edges(&self) -> impl Iterator<Item = Edge> + Clone {
        Page::BOTH.into_iter().flat_map(|page| self.page(page).edges().map(move |[u, v]| (u, v, page)))
    }

    /// How many of the given edges were loops.
    pub fn dropped_loops(&self) -> usize {
        self.dropped_loops
    }

    /// How many of the given edges repeated an earlier one on the same page.
    pub fn dropped_repeats(&self) -> usize {
        self.dropped_repeats
    }

    /// The uncoloured multigraph, with its edges numbered as [`Instance::edges`] lists them.
    pub(crate) fn graph(&self) -> Graph {
        Graph::from_pairs(self.vertex_count() as u32, self.edges().map(|(u, v, _)| [u, v]))
    }

    pub(crate) fn page(&self, page: Page) -> &Adjacency {
        &self.pages[page.index()]
    }
}

/// The given edges by page, without loops.
struct Pairs {
    pages: [Vec<[Vertex; 2]>; 2],
    loops: usize,
    largest_end: Option<Vertex>,
}

impl Pairs {
    fn collect(edges: impl IntoIterator<Item = Edge>) -> Result<Self, Error> {
        let edges = edges.into_iter();
        let (at_least, at_most) = edges.size_hint();
        if at_least > MAX_EDGES {
            return Err(Error::TooManyEdges);
        }
        let room = at_most.filter(|&count| count <= MAX_EDGES).unwrap_or(at_least);
        let mut pages = [(); 2].map(|()| Vec::with_capacity(room));
        let mut count = 0;
        let mut loops = 0;
        let mut largest_end = 0;
        for (u, v, page) in edges {
            count += 1;
            if count > MAX_EDGES {
                return Err(Error::TooManyEdges);
            }
            largest_end = largest_end.max(u).max(v);
            if u == v {
                loops += 1;
            } else {
                pages[page.index()].push([u, v]);
            }
        }
        Ok(Self { pages, loops, largest_end: (count > 0).then_some(largest_end) })
    }

    fn into_instance(self, vertex_count: usize, threads: ThreadLimit) -> Result<Instance, Error> {
        if vertex_count > MAX_VERTICES {
            return Err(Error::TooManyVertices);
        }
        if let Some(vertex) = self.largest_end.filter(|&v| v as usize >= vertex_count) {
            return Err(Error::UnknownVertex { vertex, vertex_count });
        }
        let given = self.pages[0].len() + self.pages[1].len();
        let pages =
            join(threads.for_size(given), self.pages, |pairs| Adjacency::of(vertex_count as u32, &pairs));
        let mut instance = Instance { pages, dropped_loops: self.loops, dropped_repeats: 0 };
        instance.dropped_repeats = given - instance.edge_count();
        Ok(instance)
    }
}
