//! What nauty's `showg -e` and `directg -T` write: n and m, and then the ends of all edges, however the lines break.
//!
//! showg may put a title above, and `directg -G` has the size of a group after m. Vertices count from 0, or from 1 if
//! there is a vertex n.

use super::lines::{Line, is_whole, lines, whole};
use super::numbered::{Numbered, miscounted};
use crate::error::{Error, Result};
use crate::limits;
use crate::network::Body;
use crate::texts::Texts;

/// So many lines are looked at.
const SAMPLE: usize = 20;

/// `Graph 1, order 5.`
pub(super) fn is_title(line: &Line) -> bool {
    line.begins("graph ") && line.text.contains(", order ")
}

fn numbers(line: Line) -> Option<Vec<u64>> {
    line.words().map(|word| word.parse().ok()).collect()
}

pub(super) fn is_likely(text: &str) -> bool {
    let mut sample = lines(text, "#%").take(SAMPLE).peekable();
    let has_title = sample.next_if(is_title).is_some();
    let Some(first) = sample.peek().copied().and_then(numbers) else { return false };
    let [n, m] = first[..] else { return sample.all(is_whole_graph) };
    // showg has two spaces between edges, and one within each.
    let is_pair = |pair: &str| pair.split_once(' ').is_some_and(|(u, v)| is_whole(u) && is_whole(v));
    let second = sample.nth(1).filter(|line| line.words().count() > 2);
    let are_ends =
        |ends: Vec<u64>| ends.len() as u64 <= m.saturating_mul(2) && ends.iter().all(|&end| end <= n);
    has_title
        || second
            .is_some_and(|line| line.text.split("  ").all(is_pair) && numbers(line).is_some_and(are_ends))
}

/// With one edge, it would be as likely a row of a table.
fn is_whole_graph(line: Line) -> bool {
    let numbers = numbers(line);
    let Some([n, m, rest @ ..]) = numbers.as_deref() else { return false };
    *m > 1 && rest.len() as u64 / 2 == *m && rest[rest.len() % 2..].iter().all(|end| end < n)
}

/// The first line of each graph.
pub(super) fn heads(text: &str) -> impl Iterator<Item = Line<'_>> {
    let mut ends_left = 0_u64;
    let mut is_titled = false;
    lines(text, "#%").filter(move |line| {
        let count = line.words().count() as u64;
        if is_title(line) || ends_left > 0 {
            is_titled = is_title(line);
            ends_left = if is_titled { 0 } else { ends_left.saturating_sub(count) };
            return is_titled;
        }
        let m: u64 = line.words().nth(1).and_then(|m| m.parse().ok()).unwrap_or(0);
        ends_left = m.saturating_mul(2).saturating_sub(count.saturating_sub(2));
        !std::mem::take(&mut is_titled)
    })
}

pub(super) fn read(text: &str, body: &mut Body) -> Result<Texts> {
    let mut lines = lines(text, "#%").skip_while(is_title);
    let first = lines.next().ok_or_else(|| Error::cut_short("its head"))?;
    let mut words = first.words();
    let [n, m] = [(); 2].map(|()| first.read(|_| whole(words.next().unwrap_or_default())));
    let (n, m) = (n?, m?);
    first.read(|_| limits::size(n, m))?;
    let has_group_size = words.clone().count() as u64 == 2 * m + 1;
    let on_first = words.skip(has_group_size.into()).map(|word| (word, first.number));
    let mut ends = on_first.chain(lines.flat_map(|line| line.words().map(move |word| (word, line.number))));
    let counts_from_1 = ends.clone().take(2 * m as usize).any(|(word, _)| word.parse() == Ok(n));
    let vertices = Numbered::new(counts_from_1.into(), n)?;
    for found in 0..m {
        let Some(pair) = ends.next().zip(ends.next()) else {
            return Err(miscounted("edges", m, found, first.number));
        };
        let vertex = |(word, line)| vertices.vertex(word).map_err(|error| error.at_line(line));
        body.add_edge([vertex(pair.0)?, vertex(pair.1)?])?;
    }
    match ends.next() {
        Some((_, line)) => Err(Error::second_graph().at_line(line)),
        None => Ok(vertices.names()),
    }
}
