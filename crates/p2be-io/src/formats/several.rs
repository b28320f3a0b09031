//! One graph of a file that has several. Its reader gets a text with just that one, on the lines where it stood.

use super::lines::{Line, lines, pieces};
use super::{adjacency, dot, gml, graph6, json, mermaid, pairs, pajek, xml};
use crate::Format;
use crate::error::{Error, Result};

/// How many lines must look like nauty's.
const SAMPLE: usize = 20;

/// The graph with this number from 1.
pub(crate) fn pick(format: Format, text: &str, number: usize) -> Result<String> {
    let graphs: Vec<&str> = match format {
        Format::Graph6 | Format::Sparse6 => {
            let graphs =
                lines(text, "#%").filter(|line| graph6::words(line.text.as_bytes()).next().is_some());
            return Ok(in_place(text, nth(graphs, number)?.text));
        }
        Format::GraphMl | Format::Gexf => match xml::documents(text) {
            documents if documents.len() > 1 => documents,
            _ => return only(text, &xml::graphs(text), number),
        },
        Format::Dot => dot::graphs(text),
        Format::Gml => gml::graphs(text),
        Format::Json | Format::Elk => json::documents(text),
        Format::Mermaid => mermaid::flowcharts(text),
        Format::Pairs => cut_before(text, pairs::heads(text)),
        Format::Adjacency => cut_before(text, adjacency::first_lists(text)),
        Format::Pajek => cut_before(text, pajek::heads(text)),
        Format::Dimacs => cut_before(text, lines(text, "").filter(|line| line.first_word() == "p")),
        _ => Vec::new(),
    };
    if graphs.len() < 2 {
        return nth([text].into_iter(), number).map(str::to_owned);
    }
    Ok(in_place(text, nth(graphs.into_iter(), number)?))
}

/// Where a `part` of the text begins.
fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

fn line_breaks(text: &str) -> String {
    "\n".repeat(text.matches('\n').count())
}

fn in_place(text: &str, part: &str) -> String {
    line_breaks(&text[..offset(text, part)]) + part
}

fn nth<T>(graphs: impl Iterator<Item = T>, number: usize) -> Result<T> {
    let mut count = 0;
    graphs.inspect(|_| count += 1).nth(number - 1).ok_or_else(|| Error::no_such_graph(number, count))
}

/// The text from each of these lines to the next.
fn cut_before<'a>(text: &'a str, starts: impl Iterator<Item = Line<'a>>) -> Vec<&'a str> {
    pieces(text, starts.map(|line| offset(text, line.text)))
}

/// The text without the other graphs, since what stands around them belongs to all.
fn only(text: &str, graphs: &[&str], number: usize) -> Result<String> {
    nth(0..graphs.len().max(1), number)?;
    let mut kept = String::new();
    let mut done = 0;
    for (_, other) in (1..).zip(graphs).filter(|&(own, _)| own != number) {
        kept += &text[done..offset(text, other)];
        kept += &line_breaks(other);
        done = offset(text, other) + other.len();
    }
    Ok(kept + &text[done..])
}

/// A line of `multig -T`, `vcolg -T` or `directg -T` as node-link JSON, if the text is a stream of those.
pub(crate) fn nauty_line(text: &str, number: usize) -> Result<Option<String>> {
    let numbers = |line: Line| line.words().map(|word| word.parse().ok()).collect::<Option<Vec<usize>>>();
    let Some(sample) = lines(text, "#%").take(SAMPLE).map(numbers).collect::<Option<Vec<_>>>() else {
        return Ok(None);
    };
    let is_long = sample.iter().any(|line| line.len() > 3);
    let Some(shape) =
        Shape::ALL.into_iter().find(|shape| is_long && sample.iter().all(|line| shape.fits(line)))
    else {
        return Ok(None);
    };
    let line = nth(lines(text, "#%"), number)?;
    let unlike = || Error::new("this line is unlike the first ones").at_line(line.number);
    let own = numbers(line).filter(|own| shape.fits(own)).ok_or_else(unlike)?;
    crate::limits::vertices(own[0] as u64)?;
    Ok(Some(line_breaks(&text[..line.end]) + &shape.json(&own)))
}

/// What follows n and m on a line.
#[derive(Clone, Copy)]
struct Shape {
    /// A number for each vertex.
    has_colors: bool,
    /// The numbers of an edge: its ends, and perhaps its multiplicity.
    width: usize,
}

impl Shape {
    const ALL: [Self; 3] = [
        Self { has_colors: false, width: 3 },
        Self { has_colors: true, width: 2 },
        Self { has_colors: false, width: 2 },
    ];

    fn fits(self, line: &[usize]) -> bool {
        let &[n, m, ref rest @ ..] = line else { return false };
        let is_edge = |edge: &[usize]| {
            edge[0] < n && edge[1] < n && edge.get(2).is_none_or(|page| (1..=3).contains(page))
        };
        let edges = rest.get(if self.has_colors { n } else { 0 }..);
        edges.is_some_and(|edges| {
            Some(edges.len()) == m.checked_mul(self.width) && edges.chunks(self.width).all(is_edge)
        })
    }

    /// A multiplicity is a page, or with 3 both; and a colour is a cluster.
    fn json(self, line: &[usize]) -> String {
        let (colors, edges) = line[2..].split_at(if self.has_colors { line[0] } else { 0 });
        let node = |vertex: usize| match colors.get(vertex) {
            Some(color) => format!("{{\"id\":{vertex},\"cluster\":{color}}}"),
            None => vertex.to_string(),
        };
        let link = |edge: &[usize]| match *edge {
            [u, v, 3] => format!("[{u},{v},1],[{u},{v},2]"),
            _ => format!("{edge:?}"),
        };
        let nodes: Vec<String> = (0..line[0]).map(node).collect();
        let links: Vec<String> = edges.chunks(self.width).map(link).collect();
        format!("{{\"nodes\":[{}],\"links\":[{}]}}", nodes.join(","), links.join(","))
    }
}
