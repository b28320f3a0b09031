//! The books of the Graph Drawing contest: the numbers of vertices and pages, the spine, and then a line
//! `u v [page]` for each edge. Vertices and pages are numbered from 0.

use super::lines::{Line, Lines, is_whole, lines, whole};
use super::numbered::{Numbered, miscounted};
use crate::error::{Error, Result};
use crate::network::Body;
use crate::texts::Texts;

/// Whether lone numbers are followed by an edge with its page in brackets; or are two sizes and a whole spine.
pub(super) fn begins(text: &str) -> bool {
    let mut lines = lines(text, "#");
    if lines.clone().take(2).filter(|line| is_whole(line.text)).count() < 2 {
        return false;
    }
    let first_edge = lines.clone().find(|line| !is_whole(line.text));
    let has_page = first_edge.is_some_and(|line| is_whole(line.first_word()) && line.text.ends_with(']'));
    let has_spine = head(&mut lines).is_ok_and(|head| head.page_count > 0 && head.spine.len() > 1);
    has_page || has_spine && lines.next().is_none_or(|line| line.words().count() == 2)
}

struct Head {
    vertices: Numbered,
    page_count: u64,
    spine: Vec<u32>,
}

fn head(lines: &mut Lines) -> Result<Head> {
    let first = lines.next().ok_or_else(|| Error::cut_short("its comments"))?;
    let vertices = first.read(|line| Numbered::new(0, whole(line.text)?))?;
    let page_count =
        lines.next().ok_or_else(|| Error::cut_short("its sizes"))?.read(|line| whole(line.text))?;
    let mut spine = Vec::new();
    for line in lines.take(vertices.count as usize) {
        spine.push(line.read(|line| vertices.vertex(line.text))?);
    }
    if spine.len() < vertices.count as usize {
        return Err(miscounted("vertices", vertices.count.into(), spine.len() as u64, first.number));
    }
    let mut sorted = spine.clone();
    sorted.sort_unstable();
    if let Some(pair) = sorted.windows(2).find(|pair| pair[0] == pair[1]) {
        return Err(Error::new(format!("the spine lists vertex {} twice", pair[0])).at_line(first.number));
    }
    Ok(Head { vertices, page_count, spine })
}

/// The vertices come in the order of the spine.
pub(super) fn read(text: &str, body: &mut Body) -> Result<Texts> {
    let mut lines = lines(text, "#");
    let head = head(&mut lines)?;
    for line in lines {
        line.read(|line| edge(line, &head, body))?;
    }
    let mut names = Texts::default();
    let mut places = vec![0; head.spine.len()];
    for (place, &vertex) in (0..).zip(&head.spine) {
        names.push_numeral(vertex);
        places[vertex as usize] = place;
    }
    body.renumber_ends(|end| places[end as usize]);
    Ok(names)
}

fn edge(line: Line, head: &Head, body: &mut Body) -> Result<()> {
    let (ends, page) = line.text.split_once('[').map_or((line.text, None), |(ends, page)| (ends, Some(page)));
    let mut words = ends.split_whitespace();
    let edge = body.add_edge(head.vertices.ends(&mut words)?)?;
    let malformed = || Error::new("an edge is two vertices and a page in brackets, as in \"3 4 [0]\"");
    if words.next().is_some() {
        return Err(malformed());
    }
    let Some(page) = page else { return Ok(()) };
    let page = page.strip_suffix(']').ok_or_else(malformed)?.trim();
    if whole(page)? >= head.page_count {
        return Err(Error::new(format!(
            "there is no page {page}: the file has {}, numbered from 0",
            head.page_count
        )));
    }
    body.edge_attributes.set("page", edge, page, line.number)
}
