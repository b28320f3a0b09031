//! The question: a graph whose edges are assigned to two pages.

use std::sync::OnceLock;

use crate::graph::{Adjacency, Graph, SmallGraph};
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
    #[inline]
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
    vertex_count: u32,
    pages: Pages,
    /// Whether neighbours are known to have numbers that are near each other.
    pub(crate) is_local: bool,
    dropped_loops: usize,
    dropped_repeats: usize,
}

#[derive(Clone, Debug)]
enum Pages {
    Lists([Adjacency; 2]),
    /// A census refuses most of its instances on bit masks, so the lists wait until they are needed.
    Small([SmallGraph; 2], OnceLock<Box<[Adjacency; 2]>>),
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
        if vertex_count > SmallGraph::MOST_VERTICES {
            return Pairs::collect(edges)?.into_instance(vertex_count, ThreadLimit(threads));
        }
        let mut pages = [SmallGraph::default(); 2];
        let given = Given::scan(edges.into_iter(), |(u, v, page)| {
            if (u.max(v) as usize) < vertex_count {
                pages[page.index()].add_edge(u, v);
            }
        })?;
        given.check(vertex_count)?;
        Ok(given.instance(vertex_count, Pages::Small(pages, OnceLock::new())))
    }

    /// The instance with these edges, on all vertices up to the largest end. O(n + m).
    ///
    /// # Errors
    ///
    /// If a limit is exceeded.
    pub fn from_edges(edges: impl IntoIterator<Item = Edge>) -> Result<Self, Error> {
        let pairs = Pairs::collect(edges)?;
        let vertex_count = pairs.given.largest_end.map_or(0, |v| (v as usize).saturating_add(1));
        pairs.into_instance(vertex_count, ThreadLimit(1))
    }

    pub(super) fn from_lists(lists: [Adjacency; 2]) -> Self {
        Self {
            vertex_count: lists[0].count(),
            pages: Pages::Lists(lists),
            is_local: true,
            dropped_loops: 0,
            dropped_repeats: 0,
        }
    }

    /// How many vertices there are, isolated ones included.
    pub fn vertex_count(&self) -> usize {
        self.vertex_count as usize
    }

    /// How many edges there are. A pair on both pages counts twice.
    pub fn edge_count(&self) -> usize {
        self.pages.edge_count()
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

    #[inline]
    pub(crate) fn page(&self, page: Page) -> &Adjacency {
        let lists = match &self.pages {
            Pages::Lists(lists) => lists,
            Pages::Small(pages, lists) => {
                lists.get_or_init(|| Box::new(pages.each_ref().map(|page| page.adjacency(self.vertex_count))))
            }
        };
        &lists[page.index()]
    }

    /// The pages as bit masks, if the instance was made with a count of vertices that allows it.
    pub(crate) fn small_pages(&self) -> Option<&[SmallGraph; 2]> {
        match &self.pages {
            Pages::Lists(_) => None,
            Pages::Small(pages, _) => Some(pages),
        }
    }
}

impl Pages {
    #[inline]
    fn edge_count(&self) -> usize {
        let count = match self {
            Self::Lists([red, blue]) => red.edge_count() + blue.edge_count(),
            Self::Small([red, blue], _) => red.edge_count() + blue.edge_count(),
        };
        count as usize
    }
}

/// What the given edges were like.
struct Given {
    count: usize,
    loops: usize,
    largest_end: Option<Vertex>,
}

impl Given {
    /// Passes each edge that is no loop to `add`.
    #[inline]
    fn scan(edges: impl Iterator<Item = Edge>, mut add: impl FnMut(Edge)) -> Result<Self, Error> {
        if edges.size_hint().0 > MAX_EDGES {
            return Err(Error::TooManyEdges);
        }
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
                add((u, v, page));
            }
        }
        Ok(Self { count, loops, largest_end: (count > 0).then_some(largest_end) })
    }

    #[inline]
    fn check(&self, vertex_count: usize) -> Result<(), Error> {
        match self.largest_end {
            _ if vertex_count > MAX_VERTICES => Err(Error::TooManyVertices),
            Some(vertex) if vertex as usize >= vertex_count => {
                Err(Error::UnknownVertex { vertex, vertex_count })
            }
            _ => Ok(()),
        }
    }

    #[inline]
    fn instance(&self, vertex_count: usize, pages: Pages) -> Instance {
        let dropped_repeats = self.count - self.loops - pages.edge_count();
        Instance {
            vertex_count: vertex_count as u32,
            pages,
            is_local: false,
            dropped_loops: self.loops,
            dropped_repeats,
        }
    }
}

/// The given edges by page, without loops.
struct Pairs {
    pages: [Vec<[Vertex; 2]>; 2],
    given: Given,
}

impl Pairs {
    fn collect(edges: impl IntoIterator<Item = Edge>) -> Result<Self, Error> {
        let edges = edges.into_iter();
        let (at_least, at_most) = edges.size_hint();
        let room = [at_most, Some(at_least)].into_iter().flatten().find(|&count| count <= MAX_EDGES);
        let mut pages = [(); 2].map(|()| Vec::with_capacity(room.unwrap_or(0)));
        let given = Given::scan(edges, |(u, v, page)| pages[page.index()].push([u, v]))?;
        Ok(Self { pages, given })
    }

    fn into_instance(self, vertex_count: usize, threads: ThreadLimit) -> Result<Instance, Error> {
        self.given.check(vertex_count)?;
        let threads = threads.for_size(self.given.count);
        let lists = join(threads, self.pages, |pairs| Adjacency::of(vertex_count as u32, &pairs));
        Ok(self.given.instance(vertex_count, Pages::Lists(lists)))
    }
}
