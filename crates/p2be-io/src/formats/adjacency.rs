//! Adjacency lists, in which each line is a vertex and its neighbours.
//!
//! House of Graphs and nauty write `1: 3 4`. Boyer's suite has `N=4` first, and ends each list with the number
//! below the first vertex. networkx and Gephi write `1 3 4` and `a;c;d`. networkx's multiline form has a vertex
//! with its degree, and then a line for each edge. An edge that is listed from both ends is one edge.

use super::delimited::{Row, Skipped, dictionary, first_rows};
use super::lines::{Line, is_whole, lines, next_whole, whole};
use super::numbered::{Numbered, miscounted};
use super::source::Source;
use super::tokens::Tokens;
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::interner::Interner;
use crate::message::message;
use crate::network::Body;
use crate::texts::Texts;

/// How many lines decide whether the lists have colons.
const SAMPLE: usize = 400;

/// Whether the text is marked as a list: by Boyer's first line, by networkx's time stamp or dictionaries, or by
/// its colons.
pub(super) fn begins(text: &str) -> bool {
    let is_headed = |line| {
        split_head(line).is_some_and(|(_, rest)| rest.is_empty() || rest.starts_with(char::is_whitespace))
    };
    has_stamp(text)
        || is_multiline(text)
        || boyer_size(text).is_some()
        || has_colons(text) && lines(text, "#%").take(SAMPLE).all(is_headed)
}

/// Whether some vertex with its degree is followed by an edge with its dictionary. If all vertices have degree
/// 0, only the time stamp tells that from a star.
fn is_multiline(text: &str) -> bool {
    let second_word = |line: Line<'_>| line.words().nth(1).unwrap_or_default().to_owned();
    let mut seconds = lines(text, "#").map(second_word).skip_while(|degree| degree == "0");
    match seconds.next() {
        Some(degree) => is_whole(&degree) && seconds.next().is_some_and(|word| dictionary::begins(&word)),
        None => has_stamp(text),
    }
}

/// networkx's second comment.
fn has_stamp(text: &str) -> bool {
    lines(text, "").nth(1).is_some_and(|line| line.begins("# GMT "))
}

fn boyer_size(text: &str) -> Option<&str> {
    lines(text, "").next()?.text.strip_prefix("N=").map(str::trim).filter(|count| is_whole(count))
}

/// The vertex before the colon of a line, and what follows that.
fn split_head<'a>(line: Line<'a>) -> Option<(&'a str, &'a str)> {
    let (head, rest) = line.text.split_once(':')?;
    let is_name =
        !head.is_empty() && !head.trim_end().contains(|c: char| c.is_whitespace() || ",;|\"{".contains(c));
    is_name.then_some((head.trim_end(), rest))
}

fn has_colons(text: &str) -> bool {
    let mut lines = lines(text, "#%").take(SAMPLE).peekable();
    let is_headed =
        |line| split_head(line).is_some_and(|(_, rest)| !rest.contains(':') && !rest.starts_with('/'));
    lines.peek().is_some() && lines.all(is_headed)
}

pub(super) fn read(source: &Source, body: &mut Body) -> Result<Texts> {
    let names = if boyer_size(source.text).is_some() {
        read_boyer(source.text, body)?
    } else if is_multiline(source.text) {
        read_multiline(source.text, body)?
    } else if has_colons(source.text) && source.options.delimiter.is_none() {
        read_with_colons(source.text, body)?
    } else {
        read_rows(source, body)?
    };
    body.fold_if_symmetric();
    Ok(names)
}

fn read_boyer(text: &str, body: &mut Body) -> Result<Texts> {
    let count = whole(boyer_size(text).unwrap_or_default())?;
    let lists = lines(text, "").skip(1);
    let is_from_zero = lists.clone().next().and_then(split_head).is_some_and(|(head, _)| head == "0");
    let vertices = Numbered::new(u32::from(!is_from_zero), count).map_err(|error| error.at_line(1))?;
    let end_mark = if is_from_zero { "-1" } else { "0" };
    let mut found = 0;
    // The suite may add a drawing after the lists.
    for line in lists.take_while(|line| !line.begins("<")) {
        found += 1;
        line.read(|line| {
            let (head, rest) = split_head(line).ok_or_else(no_colon)?;
            let vertex = vertices.vertex(head)?;
            let neighbours = rest
                .strip_suffix(end_mark)
                .filter(|rest| rest.is_empty() || rest.ends_with(char::is_whitespace));
            let neighbours =
                neighbours.ok_or_else(|| Error::new(format!("this list does not end with {end_mark}")))?;
            neighbours
                .split_whitespace()
                .try_for_each(|word| body.add_edge([vertex, vertices.vertex(word)?]).map(drop))
        })?;
    }
    if found == count { Ok(vertices.names()) } else { Err(miscounted("lists", count, found, 1)) }
}

/// The first line of each graph: Boyer's, or with colons that of the file's first vertex.
pub(super) fn first_lists(text: &str) -> impl Iterator<Item = Line<'_>> {
    let head = |line| split_head(line).map(|(head, _)| head);
    let first = lines(text, "#%").next().and_then(head);
    lines(text, "#%")
        .filter(move |&line| if first.is_some() { head(line) == first } else { line.begins("N=") })
}

fn no_colon() -> Error {
    Error::new("expected a vertex and a colon, as on the other lines")
}

fn read_with_colons(text: &str, body: &mut Body) -> Result<Texts> {
    let mut tokens = Tokens::new(text.len(), 0);
    let mut heads = Interner::default();
    for line in lines(text, "#%") {
        line.read(|line| {
            let (head, rest) = split_head(line).ok_or_else(no_colon)?;
            // House of Graphs puts the graphs of a search one after another, each from the same first vertex.
            if heads.intern(head) == 0 && heads.texts().len() > 1 {
                return Err(Error::second_graph()
                    .more_help(message!["if it is an edge table, use ", Setting::Format.to("table")]));
            }
            tokens.add_vertex(head)?;
            let words = rest.split(|c: char| c.is_whitespace() || ",;[]{}".contains(c));
            words.filter(|word| !word.is_empty()).try_for_each(|word| tokens.add_edge([head, word]))
        })?;
    }
    tokens.finish_into(body)
}

fn read_rows(source: &Source, body: &mut Body) -> Result<Texts> {
    let sample = first_rows(source.text, source.options)?;
    let mut rows = sample.rows_after(usize::from(source.options.header == Some(true)))?;
    let mut tokens = Tokens::new(source.text.len(), 0);
    let mut row = Row::default();
    let mut skipped = Skipped::default();
    let is_stamped = has_stamp(source.text);
    while rows.next_counting(&mut row, &mut skipped, |fields| fields.len() > 1 && !is_stamped)? {
        let mut names = row.fields.iter().filter(|field| !field.is_empty());
        let head = names.next().map_or("", |head| head);
        let added =
            tokens.add_vertex(head).and_then(|()| names.try_for_each(|name| tokens.add_edge([head, name])));
        added.map_err(|error| error.at_line(row.line))?;
    }
    skipped.report(&mut body.notes);
    tokens.finish_into(body)
}

fn read_multiline(text: &str, body: &mut Body) -> Result<Texts> {
    let mut tokens = Tokens::new(text.len(), 0);
    let mut lines = lines(text, "#");
    while let Some(head) = lines.next() {
        let vertex = head.first_word();
        let degree =
            head.read(|line| tokens.add_vertex(vertex).and(next_whole(&mut line.words().skip(1))))?;
        for found in 0..degree {
            lines.next().ok_or_else(|| miscounted("edges", degree, found, head.number))?.read(|line| {
                let edge = tokens.edge_count() as u32;
                let (neighbour, entries) =
                    line.text.split_once(char::is_whitespace).unwrap_or((line.text, "{}"));
                tokens.add_edge([vertex, neighbour])?;
                dictionary::store(entries.trim_start(), &mut body.edge_attributes, edge, line.number)
            })?;
        }
    }
    tokens.finish_into(body)
}
