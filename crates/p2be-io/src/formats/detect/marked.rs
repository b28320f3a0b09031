//! Formats that their first words give away.

use crate::Format;
use crate::formats::{
    adjacency, contest, dimacs, dot, gml, graph6, json, mermaid, metis, mtx, pairs, pajek, xml,
};

type Rule = fn(&str) -> Option<Format>;

const RULES: [Rule; 11] = [
    markup,
    json,
    |text| pajek::begins(text).then_some(Format::Pajek),
    |text| dot::begins(text).then_some(Format::Dot),
    |text| gml::begins(text).then_some(Format::Gml),
    |text| mtx::begins(text).then_some(Format::MatrixMarket),
    |text| dimacs::begins(text).then_some(Format::Dimacs),
    |text| contest::begins(text).then_some(Format::Contest),
    |text| adjacency::begins(text).then_some(Format::Adjacency),
    |text| pairs::is_likely(text).then_some(Format::Pairs),
    |text| metis::is_likely(text).then_some(Format::Metis),
];

/// A file that is only the start of one of these is cut short.
const OPENINGS: [(&str, Format); 9] = [
    ("graph", Format::Dot),
    ("digraph", Format::Dot),
    ("strict", Format::Dot),
    ("Creator", Format::Gml),
    (">>graph6<<", Format::Graph6),
    (">>digraph6<<", Format::Graph6),
    (">>sparse6<<", Format::Sparse6),
    ("*Vertices", Format::Pajek),
    ("%%MatrixMarket", Format::MatrixMarket),
];

/// Unless its name says Markdown, only so much of a file is searched for a block of Mermaid.
const MARKDOWN_BYTES: usize = 64 << 10;

/// graph6 is made of ordinary characters, and so gives way to a name that says "table".
pub(super) fn format(text: &str, extension: Option<Format>) -> Option<Format> {
    let text = text.trim_start();
    let cut_short = || OPENINGS.iter().find(|(opening, _)| text.len() > 1 && opening.starts_with(text));
    if extension == Some(Format::Mermaid) && (mermaid::names_a_kind(text) || mermaid::is_in_markdown(text)) {
        return extension;
    }
    if extension != Some(Format::Table) && mermaid::begins(text) && !dot::has_header(text) {
        return Some(Format::Mermaid);
    }
    let start =
        (0..=MARKDOWN_BYTES.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default();
    RULES
        .iter()
        .find_map(|rule| rule(text))
        .or_else(|| mermaid::is_in_markdown(start).then_some(Format::Mermaid))
        .or_else(|| graph6::format_of(text).filter(|_| extension != Some(Format::Table)))
        .or_else(|| cut_short().map(|&(_, format)| format))
}

/// `<?xml`, or the tag of a known root. But `<http://a> <http://b>` is an edge.
fn markup(text: &str) -> Option<Format> {
    let rest = text.strip_prefix('<')?;
    let tag = rest.split([' ', '\t', '\r', '\n', '>']).next().unwrap_or_default();
    let is_root = |root: &&str| {
        tag == *root || tag.ends_with(&format!(":{root}")) || rest == tag && root.starts_with(tag)
    };
    let is_markup = rest.trim_start().starts_with(['?', '!'])
        || ["graphml", "gexf", "html", "svg", "graph"].iter().any(is_root);
    is_markup.then(|| {
        if xml::root(text).is_some_and(|root| root == "gexf") { Format::Gexf } else { Format::GraphMl }
    })
}

/// graph6 may begin with a brace or a bracket too.
fn json(text: &str) -> Option<Format> {
    let format = || if json::elk::is_its_graph(text) { Format::Elk } else { Format::Json };
    (json::begins(text) && graph6::format_of(text).is_none()).then(format)
}
