//! The public face of a scene.

use std::path::Path;

use p2be::cluster::{Cluster, Point};
use p2be::linear::Outcome;
use p2be::nested::End;
use p2be::{Edge, Vertex};
use p2be_io::problems::{Best, Drawing, Grouping, Linear, Nested, Obstruction, Problem};
use p2be_io::{Book, Clustered, printable, write_whole};

use crate::scene::{Medium, Scene};
use crate::views::boxes::Boxes;
use crate::views::clusters::{self, Remainder};
use crate::views::{Subject, add_title, books, layouts};
use crate::writers::{dot, html, pdf, png, svg, tikz};
use crate::{Error, View};

/// For an obstruction of up to so many edges, so many are tried as the one that is left out.
const SMALL_OBSTRUCTION: usize = 40;
const CANDIDATES: usize = 16;

pub(crate) const NO_DIAGRAM: Error =
    Error::View("only a diagram can be written as .gv; this picture can be .svg, .pdf, .png, .tex or .html");

/// A kind of picture file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ImageFormat {
    /// `.svg`
    Svg,
    /// `.png`
    Png,
    /// `.tex`
    Tikz,
    /// `.html`
    Html,
    /// `.gv`, for a diagram
    Dot,
    /// `.pdf`
    Pdf,
}

impl ImageFormat {
    /// The format that a file's extension names.
    ///
    /// # Errors
    ///
    /// If it names none.
    pub fn of_path(path: impl AsRef<Path>) -> Result<Self, Error> {
        match path
            .as_ref()
            .extension()
            .map(|extension| extension.to_ascii_lowercase())
            .as_ref()
            .and_then(|e| e.to_str())
        {
            Some("svg") => Ok(Self::Svg),
            Some("pdf") => Ok(Self::Pdf),
            Some("png") => Ok(Self::Png),
            Some("tex") => Ok(Self::Tikz),
            Some("html" | "htm") => Ok(Self::Html),
            Some("gv" | "dot") => Ok(Self::Dot),
            _ => Err(Error::UnknownFormat),
        }
    }
}

/// A finished picture.
///
/// Up to 600 vertices have labels. Beyond that the picture keeps its size, and shows the shape of the whole.
#[derive(Clone, Debug)]
pub struct Picture {
    subject: Subject,
    /// The answer and its reason, for a web page.
    summary: Vec<String>,
    is_obstruction_alone: bool,
    title: Option<String>,
    has_legend: bool,
}

fn mismatch(fault: impl ToString) -> Error {
    Error::Mismatch(fault.to_string())
}

impl Picture {
    fn of(subject: Subject) -> Self {
        Self { subject, summary: Vec::new(), is_obstruction_alone: false, title: None, has_legend: true }
    }

    fn of_obstruction_alone(subject: Subject) -> Self {
        Self { is_obstruction_alone: true, ..Self::of(subject) }
    }

    pub(crate) fn summarized(self, summary: Vec<String>) -> Self {
        Self { summary, ..self }
    }

    pub(crate) fn with_legend(self, has_legend: bool) -> Self {
        Self { has_legend, ..self }
    }

    /// Without marks and highlights.
    pub(crate) fn plain(mut self) -> Self {
        if let Subject::Order(diagram, _) = &mut self.subject {
            diagram.make_plain();
        }
        Self { is_obstruction_alone: false, ..self }
    }

    /// The same with a title above it, or without one.
    #[must_use]
    pub fn titled<'a>(self, title: impl Into<Option<&'a str>>) -> Self {
        Self { title: title.into().map(str::to_owned), ..self }
    }

    fn scene(&self, medium: Medium) -> Scene {
        let mut scene = self.subject.scene(medium, self.has_legend);
        if let Some(title) = self.title.as_deref().filter(|_| medium != Medium::Screen) {
            add_title(&mut scene, title);
        }
        scene
    }

    /// The same in another view, if one is given and this is a picture of an order.
    pub(crate) fn viewed(mut self, view: Option<View>) -> Self {
        if let (Subject::Order(_, own), Some(view)) = (&mut self.subject, view) {
            *own = view;
        }
        self
    }

    /// The arc diagram of `order`, with any crossings marked and the edges of `obstruction` highlighted.
    ///
    /// Without groups, each stretch of the order that no edge leaves is turned so that its arcs are short, which changes no
    /// crossing. If there are many isolated vertices, they are listed below.
    ///
    /// # Errors
    ///
    /// If `order` does not list each vertex once.
    pub fn of_order(book: &Book, order: &[Vertex], obstruction: &[Edge]) -> Result<Self, Error> {
        Self::of_book(book, order, obstruction, &[])
    }

    /// The same for an obstruction that needs the `blamed` groups.
    pub(crate) fn of_book(
        book: &Book,
        order: &[Vertex],
        obstruction: &[Edge],
        blamed: &[u32],
    ) -> Result<Self, Error> {
        let crossings = p2be::count_crossings(book.instance(), order).map_err(mismatch)?;
        Ok(Self::of(Subject::Order(books::whole(book, order, crossings, obstruction, blamed), View::Arcs)))
    }

    /// The arc diagram of an obstruction alone, in an order with few crossings.
    ///
    /// # Errors
    ///
    /// If an edge ends at no vertex of `book`.
    pub fn of_obstruction(book: &Book, obstruction: &[Edge]) -> Result<Self, Error> {
        let all = book.grouping().map(|own| own.groups().all()).unwrap_or_default();
        Self::of_grouped_obstruction(book, obstruction, &all)
    }

    /// The same with just the groups that are `needed`.
    pub(crate) fn of_grouped_obstruction(
        book: &Book,
        obstruction: &[Edge],
        needed: &[u32],
    ) -> Result<Self, Error> {
        let alone = p2be::Instance::new(book.instance().vertex_count(), obstruction.iter().copied());
        let alone = alone.map_err(mismatch)?;
        let edges: Vec<Edge> = alone.edges().collect();
        let grouping =
            book.grouping().map(|own| Grouping::new(own.groups().only(needed), own.names().clone()));
        let grouping = grouping.transpose().map_err(mismatch)?;
        let best = Best::of_obstruction(&alone, grouping.as_ref().map(|own| own.groups().clone()))?;
        Ok(Self::of_obstruction_alone(Subject::Order(
            books::alone(book, &edges, grouping, &best),
            View::Arcs,
        )))
    }

    /// An outcome's layout or best arrangement in the view that reads best, or else its obstruction alone.
    pub(crate) fn of_outcome(
        linear: &Linear,
        outcome: &Outcome,
        view: Option<View>,
        is_plain: bool,
    ) -> Result<Option<Self>, Error> {
        let obstruction = outcome.obstruction.as_ref().filter(|_| !outcome.is_unexplained);
        if obstruction
            .into_iter()
            .flat_map(|found| &found.edges)
            .any(|&edge| edge >= linear.instance().edges().len())
        {
            return Err(mismatch("the obstruction has an edge that the graph lacks"));
        }
        let best = outcome.best.as_ref().map(|best| &best.arrangement);
        let Some(arrangement) = outcome.arrangement.as_ref().or(best) else {
            if is_plain || outcome.is_unexplained && outcome.obstruction.is_some() {
                return Ok(Some(Self::of(Subject::Order(layouts::without_pages(linear), View::Arcs))));
            }
            return Ok(obstruction.map(|found| {
                Self::of_obstruction_alone(Subject::Order(
                    layouts::alone(linear, found, linear.summarize(outcome).join(" ")),
                    View::Arcs,
                ))
            }));
        };
        let conflicts = p2be::linear::count_conflicts(linear.instance(), arrangement).map_err(mismatch)?;
        let diagram = layouts::whole(linear, arrangement, conflicts, obstruction, view);
        let view = layouts::best_view(&diagram);
        Ok(Some(Self::of(Subject::Order(diagram, view))))
    }

    /// A [layout](p2be::cluster::Layout), with both regions shaded.
    ///
    /// # Errors
    ///
    /// If it is not a clustered drawing of `graph`.
    pub fn of_layout<'a>(
        graph: &Clustered,
        positions: &[Point],
        edges: impl IntoIterator<Item = (Vertex, Vertex, &'a [Point])>,
    ) -> Result<Self, Error> {
        let edges: Vec<_> = edges.into_iter().collect();
        p2be::cluster::check_layout(graph.instance(), positions, edges.iter().copied()).map_err(mismatch)?;
        Ok(Self::of(Subject::Clusters(clusters::whole(graph, positions, &edges))))
    }

    /// A minimal obstruction to c-planarity: all its edges but one without crossings, and the last marked.
    ///
    /// # Errors
    ///
    /// If the edges are not a minimal obstruction on the vertices of `graph`.
    pub fn of_cluster_obstruction(
        graph: &Clustered,
        obstruction: &[(Vertex, Vertex)],
    ) -> Result<Self, Error> {
        let not_minimal = || mismatch("the edges are no minimal obstruction of this graph");
        let mut vertices: Vec<Vertex> = obstruction.iter().flat_map(|&(u, v)| [u, v]).collect();
        vertices.sort_unstable();
        vertices.dedup();
        let cluster_of = |&v: &Vertex| graph.instance().clusters().get(v as usize).copied();
        let sides: Vec<Cluster> =
            vertices.iter().map(cluster_of).collect::<Option<_>>().ok_or_else(not_minimal)?;
        let local = |v| vertices.partition_point(|&other| other < v) as Vertex;
        let edges: Vec<_> = obstruction.iter().map(|&(u, v)| (local(u), local(v))).collect();
        let mut remainders = Vec::new();
        for &left_out in edges.iter().take(if edges.len() <= SMALL_OBSTRUCTION { CANDIDATES } else { 1 }) {
            let layout = Drawing::of_obstruction(&sides, &edges, left_out)?.ok_or_else(not_minimal)?;
            remainders.push(Remainder { layout, left_out });
        }
        let map = clusters::obstruction(graph, &vertices, &remainders).ok_or_else(not_minimal)?;
        Ok(Self::of_obstruction_alone(Subject::Clusters(map)))
    }

    pub(crate) fn of_diagram(
        graph: &Nested,
        diagram: &p2be::diagram::Diagram,
        obstruction: Option<&Obstruction<(End, End)>>,
    ) -> Result<Self, Error> {
        let boxes = Boxes::of(graph, diagram, obstruction);
        Ok(Self::of(Subject::Boxes(boxes.ok_or_else(|| mismatch("the diagram is not one of this graph"))?)))
    }

    /// An SVG document, in which labels are text.
    pub fn svg(&self) -> String {
        svg::write(&self.scene(Medium::Image))
    }

    /// A LaTeX document with one `tikzpicture`, for pdfLaTeX, XeLaTeX or LuaLaTeX.
    pub fn tikz(&self) -> String {
        tikz::write(&self.scene(Medium::Tex), self.subject.names())
    }

    /// A web page on which to explore the picture. It needs no other file and no network.
    pub fn html(&self) -> String {
        let heading: Vec<String> = self.title.iter().chain(&self.summary).cloned().collect();
        html::write(&self.scene(Medium::Screen), self.subject.names(), &heading, self.is_obstruction_alone)
    }

    /// DOT with positions, which `neato -n2` draws as it is.
    ///
    /// # Errors
    ///
    /// If this is not a diagram.
    pub fn dot(&self) -> Result<String, Error> {
        match &self.subject {
            Subject::Boxes(boxes) => Ok(dot::write(boxes, self.title.as_deref())),
            _ => Err(NO_DIAGRAM),
        }
    }

    /// A PNG file, of at most 8,000 pixels a side and 24 million in all. It needs no font to be installed.
    ///
    /// # Errors
    ///
    /// Only [`Error::Internal`].
    pub fn png(&self) -> Result<Vec<u8>, Error> {
        png::write(&self.scene(Medium::Image))
    }

    /// A PDF file of one page, in which labels are text, and their fonts are embedded.
    ///
    /// # Errors
    ///
    /// Only [`Error::Internal`].
    pub fn pdf(&self) -> Result<Vec<u8>, Error> {
        pdf::write(&self.scene(Medium::Image))
    }

    /// Writes a file, whole or not at all, in the format that its extension names.
    ///
    /// # Errors
    ///
    /// If the extension names no format, or the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let bytes = match ImageFormat::of_path(path)? {
            ImageFormat::Svg => self.svg().into_bytes(),
            ImageFormat::Pdf => self.pdf()?,
            ImageFormat::Png => self.png()?,
            ImageFormat::Tikz => self.tikz().into_bytes(),
            ImageFormat::Html => self.html().into_bytes(),
            ImageFormat::Dot => self.dot()?.into_bytes(),
        };
        write_whole(path, |out| out.write_all(&bytes))
            .map_err(|source| Error::Write { path: printable(&path.to_string_lossy()), source })
    }
}
