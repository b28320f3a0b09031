//! An edge table below a line with the numbers of vertices and edges.

use super::edges;
use crate::error::{Error, Result};
use crate::formats::delimited::{Options, split_list};
use crate::formats::lines::{lines, whole};
use crate::formats::numbered::miscounted;
use crate::formats::source::Source;
use crate::limits;
use crate::network::Body;
use crate::texts::Texts;

/// Numbered vertices begin at 1, unless there is a 0. Vertices with other names must each have an edge or a line.
pub(crate) fn read(source: &Source, body: &mut Body) -> Result<Texts> {
    let first = lines(source.text, "#%").next().ok_or_else(|| Error::cut_short("its comments"))?;
    let at_first = |error: Error| error.at_line(first.number);
    let [vertices, edges] = &split_list(first.text)[..] else {
        return Err(at_first(Error::new("the first line must hold the numbers of vertices and edges")));
    };
    let vertex_count = whole(vertices).map_err(at_first)?;
    let edge_count = whole(edges).map_err(at_first)?;
    limits::size(vertex_count, edge_count).map_err(at_first)?;

    // Empty lines take the place of all up to the sizes, so that the others keep their numbers.
    let text = "\n".repeat(first.number as usize - 1) + &source.text[first.end..];
    let options = Options { header: source.options.header.or(Some(false)), ..source.options.clone() };
    let rest = Source { text: &text, options: &options, ..*source };
    let names = edges::read(&rest, body)?;
    if body.edges.len() as u64 != edge_count {
        return Err(miscounted("edges", edge_count, body.edges.len() as u64, first.number));
    }
    let numbers: Option<Vec<u64>> = names.iter().map(|name| name.parse().ok()).collect();
    let base = u64::from(!numbers.iter().flatten().any(|&number| number == 0));
    match numbers.filter(|numbers| numbers.iter().all(|number| number - base < vertex_count)) {
        Some(numbers) => {
            body.renumber_ends(|end| (numbers[end as usize] - base) as u32);
            Ok(Texts::numerals(base as u32, vertex_count as u32))
        }
        None if names.len() as u64 == vertex_count => Ok(names),
        None => Err(at_first(Error::new(format!(
            "this line announces {vertex_count} vertices, but the edges name {}, not all by a number in that range",
            names.len()
        )))),
    }
}
