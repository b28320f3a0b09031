//! The JSON result of a run.

use std::io::{Result, Write};
use std::time::Duration;

use p2be::{BestOrder, Outcome, Stats, Vertex, cluster};

use crate::interner::GROUP;
use crate::json::Json;
use crate::{Book, Clustered, Names};

/// An answer together with the names that it is to be written in.
///
/// ```
/// use p2be_io::{Classes, Reader};
///
/// let book = Reader::new().read("a b red".as_bytes())?.into_book(&Classes::new())?;
/// let mut json = Vec::new();
/// book.report(&p2be::solve(book.instance())?).write_json(&mut json)?;
/// assert!(json.starts_with(br#"{"embeddable": true, "vertices": 2, "pages": ["red", "blue"], "order": ["#));
/// # Ok::<(), p2be_io::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Report<'a> {
    answer: Answer<'a>,
    best: Option<&'a BestOrder>,
    stats: Option<(&'a Stats, Duration)>,
}

#[derive(Clone, Copy, Debug)]
enum Answer<'a> {
    Book(&'a Book, &'a Outcome),
    Clusters(&'a Clustered, &'a cluster::Outcome),
}

impl Book {
    /// Prepares to write `outcome`, which must be that of this book's instance.
    pub fn report<'a>(&'a self, outcome: &'a Outcome) -> Report<'a> {
        Report { answer: Answer::Book(self, outcome), best: None, stats: None }
    }
}

impl Clustered {
    /// Prepares to write `outcome`, which must be that of this graph's instance.
    pub fn report<'a>(&'a self, outcome: &'a cluster::Outcome) -> Report<'a> {
        Report { answer: Answer::Clusters(self, outcome), best: None, stats: None }
    }
}

impl<'a> Report<'a> {
    /// Adds the result of a search for the fewest crossings.
    #[must_use]
    pub fn best(self, best: impl Into<Option<&'a BestOrder>>) -> Self {
        Self { best: best.into(), ..self }
    }

    /// Adds the solver's sizes and times, and the time that reading took.
    #[must_use]
    pub fn stats(self, stats: impl Into<Option<(&'a Stats, Duration)>>) -> Self {
        Self { stats: stats.into(), ..self }
    }

    /// Writes one line of JSON, in many small pieces: give it a buffered writer.
    ///
    /// # Errors
    ///
    /// Those of the writer.
    pub fn write_json(&self, out: impl Write) -> Result<()> {
        Json::new(out).document(|json| {
            match self.answer {
                Answer::Book(book, outcome) => write_book(json, book, outcome, self.best)?,
                Answer::Clusters(graph, outcome) => write_clusters(json, graph, outcome)?,
            }
            self.stats.map_or(Ok(()), |(stats, reading)| {
                json.key("stats")?.object(|json| write_stats(json, stats, reading))
            })
        })
    }
}

fn write_book(
    json: &mut Json<impl Write>,
    book: &Book,
    outcome: &Outcome,
    best: Option<&BestOrder>,
) -> Result<()> {
    let names = book.names();
    json.key("embeddable")?.plain(outcome.is_embeddable())?;
    json.key("vertices")?.plain(names.count())?;
    json.key("pages")?.array(book.pages(), Json::string)?;
    if let Some(order) = outcome.order() {
        write_vertices(json.key("order")?, names, order)?;
    }
    if let Some(obstruction) = outcome.obstruction() {
        json.key("obstruction")?.object(|json| {
            json.key("kind")?.string(obstruction.reason().kind())?;
            json.key("reason")?.string(&book.explain(obstruction))?;
            json.key("edges")?.array(obstruction.edges(), |json, &(u, v, page)| {
                json.tuple(|json| {
                    json.string(names.id(u))?;
                    json.string(names.id(v))?;
                    json.plain(page.index() + 1)
                })
            })
        })?;
    }
    if let Some(best) = best {
        json.key("best")?.object(|json| {
            write_vertices(json.key("order")?, names, best.order())?;
            json.key("crossings")?.plain(best.crossings())?;
            json.key("lower_bound")?.plain(best.lower_bound())
        })?;
    }
    Ok(())
}

fn write_clusters<W: Write>(json: &mut Json<W>, graph: &Clustered, outcome: &cluster::Outcome) -> Result<()> {
    let names = graph.names();
    let pair = |json: &mut Json<W>, &(u, v): &(Vertex, Vertex)| {
        json.array([u, v], |json, end| json.string(names.id(end)))
    };
    let point = |json: &mut Json<W>, point: &cluster::Point| json.array(point, Json::plain);
    json.key("c_planar")?.plain(outcome.is_c_planar())?;
    json.key("vertices")?.plain(names.count())?;
    json.key("clusters")?.array(graph.clusters(), Json::string)?;
    if let Some(obstruction) = outcome.obstruction() {
        json.key("obstruction")?.object(|json| {
            json.key("kind")?.string(obstruction.reason().kind())?;
            json.key("reason")?.string(&graph.explain(obstruction))?;
            json.key("edges")?.array(obstruction.edges(), pair)
        })?;
    }
    let Some(embedding) = outcome.embedding() else { return Ok(()) };
    let vertices = || (0..).zip(names.ids.iter());
    json.key("rotation")?.object(|json| {
        vertices().try_for_each(|(v, name)| {
            json.key(name)?.array(embedding.rotation(v), |json, &w| json.string(names.id(w)))
        })
    })?;
    json.key("boundary")?.array(embedding.boundary(), pair)?;
    let Some(layout) = embedding.layout() else { return Ok(()) };
    json.key("layout")?.object(|json| {
        json.key("vertices")?.object(|json| {
            vertices().try_for_each(|(v, name)| point(json.key(name)?, &layout.positions()[v as usize]))
        })?;
        json.key("edges")?.array(layout.edges(), |json, (u, v, points)| {
            json.object(|json| {
                pair(json.key("ends")?, &(u, v))?;
                json.key("points")?.array(points, point)
            })
        })
    })
}

fn write_vertices(json: &mut Json<impl Write>, names: &Names, vertices: &[Vertex]) -> Result<()> {
    let groups = vertices.chunks(GROUP).inspect(|group| names.ids.warm(group.iter().copied()));
    json.array(groups.flatten(), |json, &v| json.string(names.id(v)))
}

fn write_stats(json: &mut Json<impl Write>, stats: &Stats, reading: Duration) -> Result<()> {
    let counts: Vec<_> =
        stats.counts().map(|(name, count)| (name.split_once('.').unwrap_or((name, "")), count)).collect();
    for group in counts.chunk_by(|a, b| a.0.0 == b.0.0) {
        match group {
            [((name, ""), count)] => json.key(name)?.plain(count)?,
            _ => json.key(group[0].0.0)?.object(|json| {
                group.iter().try_for_each(|((_, part), count)| json.key(part)?.plain(count))
            })?,
        }
    }
    let mut times = [("read", reading)].into_iter().chain(stats.times());
    json.key("seconds")?
        .object(|json| times.try_for_each(|(name, time)| json.key(name)?.plain(time.as_secs_f64())))
}
