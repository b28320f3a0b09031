//! METIS: a line `n m`, perhaps with a code for the weights, and then in line i the neighbours of vertex i.
//!
//! An empty line is a vertex without edges. PACE writes directed graphs so too, with m the number of arcs.

use std::collections::HashMap;

use super::lines::{Line, lines, next_whole, whole};
use super::numbered::{Numbered, miscounted};
use crate::error::{Error, Result};
use crate::limits;
use crate::network::{Body, WEIGHT};
use crate::texts::Texts;

/// So many edges that stand at both of their ends show the format: without reading on, and in a file that is not whole.
const AMPLE_MUTUAL_EDGES: usize = 16;
const FEWEST_MUTUAL_EDGES: usize = 3;

struct Head {
    vertices: Numbered,
    edge_count: u64,
    /// Whether its code for the weights is given as 0, as PACE has it for arcs.
    may_have_arcs: bool,
    has_size: bool,
    vertex_weights: usize,
    has_edge_weights: bool,
}

/// One line, after its vertex's size and weights.
struct List<'a> {
    weight: Option<&'a str>,
    /// Each with the weight of its edge.
    neighbours: Vec<(u32, Option<&'a str>)>,
}

impl Head {
    fn of(line: Line) -> Result<Self> {
        let mut words = line.words();
        let vertices = Numbered::new(1, next_whole(&mut words)?)?;
        let edge_count = next_whole(&mut words)?;
        limits::edges(edge_count)?;
        let code = words.next().map(whole).transpose()?;
        let weight_count = words.next().map_or(Ok(1), whole)?;
        let flags = [100, 10, 1].map(|digit| code.unwrap_or(0) / digit % 10);
        if code > Some(111) || flags.iter().any(|&flag| flag > 1) || words.next().is_some() {
            return Err(Error::new(
                "expected n and m, and at most a code such as 011 and a number of weights",
            ));
        }
        Ok(Self {
            vertices,
            edge_count,
            may_have_arcs: code == Some(0),
            has_size: flags[0] == 1,
            vertex_weights: if flags[1] == 1 { weight_count as usize } else { 0 },
            has_edge_weights: flags[2] == 1,
        })
    }

    fn list<'a>(&self, vertex: u64, line: Line<'a>) -> Result<List<'a>> {
        if vertex >= self.vertices.count.into() {
            return Err(Error::new(format!(
                "there are more lines than the {} vertices",
                self.vertices.count
            )));
        }
        let mut words = line.words().skip(self.has_size.into());
        let weights: Vec<&str> = words.by_ref().take(self.vertex_weights).collect();
        let mut neighbours = Vec::new();
        while let Some(word) = words.next() {
            let lacking = || Error::new("the last neighbour lacks the weight of its edge");
            let weight = self.has_edge_weights.then(|| words.next().ok_or_else(lacking)).transpose()?;
            neighbours.push((self.vertices.vertex(word)?, weight));
        }
        Ok(List { weight: weights.first().copied(), neighbours })
    }
}

/// The lines below the `head` that are not empty, each with its vertex from 0.
fn lists<'a>(text: &'a str, head: Line) -> impl Iterator<Item = (u64, Line<'a>)> + use<'a> {
    let mut passed = head.number + 1;
    let head = head.number;
    lines(text, "").skip_while(move |line| line.number <= head).filter_map(move |line| {
        let is_comment = line.begins("%");
        passed += u64::from(is_comment);
        (!is_comment).then(|| (line.number - passed, line))
    })
}

/// Whether each line names just the earlier vertices that name it; or, for arcs, the counts are right.
pub(super) fn is_likely(text: &str) -> bool {
    let Some((first, Ok(head))) = lines(text, "%").next().map(|line| (line, Head::of(line))) else {
        return false;
    };
    let mut named_by: HashMap<u64, Vec<u32>> = HashMap::new();
    let (mut entries, mut mutual_edges, mut is_symmetric) = (0, 0, true);
    let (mut is_like_a_table, mut line_count) = (true, 0);
    for (vertex, line) in lists(text, first) {
        is_like_a_table &= line.words().count() == first.words().count();
        line_count = vertex + 1;
        let Ok(list) = head.list(vertex, line) else { return false };
        let mut earlier = Vec::new();
        for &(neighbour, _) in &list.neighbours {
            match u64::from(neighbour) {
                later if later > vertex => named_by.entry(later).or_default().push(vertex as u32),
                _ => earlier.push(neighbour),
            }
        }
        earlier.sort_unstable();
        is_symmetric &= named_by.remove(&vertex).unwrap_or_default() == earlier;
        entries += list.neighbours.len() as u64;
        mutual_edges += earlier.len();
        if is_symmetric && mutual_edges >= AMPLE_MUTUAL_EDGES {
            return true;
        }
        if !is_symmetric && (!head.may_have_arcs || entries > head.edge_count) {
            return false;
        }
    }
    let is_whole = named_by.is_empty() && entries == 2 * head.edge_count;
    if is_like_a_table {
        return is_symmetric && is_whole && entries > 0 && line_count == u64::from(head.vertices.count);
    }
    let are_arcs = head.may_have_arcs && entries == head.edge_count && has_all_lines(text, first, &head);
    are_arcs || is_symmetric && (mutual_edges >= FEWEST_MUTUAL_EDGES || is_whole && entries > 0)
}

/// Lines that are empty count too.
fn has_all_lines(text: &str, first: Line, head: &Head) -> bool {
    let below = text[first.end..].lines().skip(1).filter(|line| !line.starts_with('%'));
    head.edge_count > 0 && below.count() >= head.vertices.count as usize
}

pub(super) fn read(text: &str, body: &mut Body) -> Result<Texts> {
    let first = lines(text, "%").next().ok_or_else(|| Error::cut_short("its comments"))?;
    let head = first.read(Head::of)?;
    for (vertex, line) in lists(text, first) {
        let list = line.read(|line| head.list(vertex, line))?;
        if let Some(weight) = list.weight {
            body.vertex_attributes.set(WEIGHT, vertex as u32, weight, line.number)?;
        }
        for (neighbour, weight) in list.neighbours {
            let edge = body.add_edge([vertex as u32, neighbour])?;
            weight.map_or(Ok(()), |weight| body.edge_attributes.set(WEIGHT, edge, weight, line.number))?;
        }
    }
    let entries = body.edges.len() as u64;
    let are_arcs = entries == head.edge_count && has_all_lines(text, first, &head);
    if entries != 2 * head.edge_count && !are_arcs {
        return Err(miscounted("ends of edges", 2 * head.edge_count, entries, first.number));
    }
    body.fold_if_symmetric();
    if !body.is_folded && !are_arcs && entries > 0 {
        body.notes.push("some edge stands at only one of its ends, or has two weights");
    }
    Ok(head.vertices.names())
}
