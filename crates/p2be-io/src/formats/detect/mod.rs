//! Telling the format from the content. Whatever is nothing else is a table.
//!
//! A table accepts almost any text, so the start of a file of another kind must never fall through to it:
//! a truncated file would pass for a small graph.

use super::{dot, gml, graph6};
use crate::Format;
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::message::message;

/// Formats that would pass for a table, by how they begin.
const FOREIGN: [(&str, &str); 6] = [
    ("%%matrixmarket", "Matrix Market"),
    ("*vertices", "Pajek"),
    ("*network", "Pajek"),
    ("nodedef>", "GDF"),
    ("(tlp ", "Tulip"),
    ("p edge ", "DIMACS"),
];

const OPENINGS: [(&str, Format); 7] = [
    ("graph", Format::Dot),
    ("digraph", Format::Dot),
    ("strict", Format::Dot),
    ("Creator", Format::Gml),
    (">>graph6<<", Format::Graph6),
    (">>digraph6<<", Format::Graph6),
    (">>sparse6<<", Format::Sparse6),
];

/// `extension` is what the file's name suggests. It counts only if the text is a single word.
pub(crate) fn detect(text: &str, extension: Option<Format>) -> Result<Format> {
    let start = text.trim_start();
    let begins = |with: &str| start.get(..with.len()).is_some_and(|start| start.eq_ignore_ascii_case(with));
    let is_dimacs = begins("c")
        && start
            .lines()
            .take(200)
            .find(|line| !line.starts_with('c'))
            .is_some_and(|line| line.starts_with("p edge "));
    if let Some((_, name)) =
        FOREIGN.iter().find(|(opening, name)| begins(opening) || is_dimacs && *name == "DIMACS")
    {
        let help = message![
            "save the graph as an edge table, GraphML, GML or DOT; ",
            Setting::Format.to("table"),
            " reads it as a table anyway"
        ];
        return Err(Error::new(format!("this looks like {name}, which p2be does not read")).help(help));
    }
    let second = start.get(1..).unwrap_or_default().trim_start().bytes().next();
    let tag =
        start.get(1..).unwrap_or_default().split([' ', '\t', '\r', '\n', '>']).next().unwrap_or_default();
    let is_root = |tag: &str| {
        ["graphml", "gexf", "html", "svg", "graph"]
            .iter()
            .any(|root| root.starts_with(tag) && tag.len() + 1 == start.len() || tag == *root)
    };
    let is_word = !start.trim_end().contains(char::is_whitespace);
    let is_cut_short = |opening: &str| start.len() > 1 && opening.starts_with(start);
    Ok(match start.bytes().next() {
        Some(b'<')
            if matches!(second, Some(b'?' | b'!') | None) || is_root(tag) || tag.ends_with(":graphml") =>
        {
            Format::GraphMl
        }
        Some(b'{')
            if matches!(second, Some(b'"' | b'}' | b'\'') | None) && graph6::format_of(start).is_none() =>
        {
            Format::Json
        }
        Some(b'[')
            if matches!(second, Some(b'{' | b'[' | b']') | None) && graph6::format_of(start).is_none() =>
        {
            Format::Json
        }
        _ if dot::begins(start) => Format::Dot,
        _ if gml::begins(start) => Format::Gml,
        _ => graph6::format_of(start)
            .filter(|_| extension != Some(Format::Table))
            .or(OPENINGS.iter().find(|(opening, _)| is_cut_short(opening)).map(|&(_, format)| format))
            .or(extension.filter(|_| is_word))
            .unwrap_or(Format::Table),
    })
}
