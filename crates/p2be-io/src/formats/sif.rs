//! Cytoscape's SIF: each line is a source, the kind of its edges, and one or more targets; or a name alone.

use foldhash::HashSet;

use super::delimited::{BLANKS, Options, Row, Sample, Skipped, column, first_rows};
use super::source::Source;
use super::table::words::{is_column_word, named_ends};
use super::tokens::Tokens;
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::message::message;
use crate::network::Body;
use crate::texts::Texts;

/// The kinds that Cytoscape's manual lists, and its default.
const KINDS: [&str; 12] = [
    "pp",
    "pd",
    "pr",
    "rc",
    "cr",
    "gl",
    "pm",
    "mp",
    "interacts",
    "interactsWith",
    "interacts with",
    "interacts-with",
];

/// If the file has a tab between two names, tabs separate, and names may hold spaces. Otherwise blanks do,
/// unless a spreadsheet has put its own delimiter in their place.
pub(super) fn sample<'a>(text: &'a str, options: &Options) -> Result<Sample<'a>> {
    let split_at =
        |delimiter: u8| first_rows(text, &Options { delimiter: Some(delimiter.into()), ..options.clone() });
    let has_full_rows =
        |sample: &Sample| sample.split > 0 && sample.split_rows().all(|row| row.fields.len() > 2);
    if options.delimiter.is_some() {
        return first_rows(text, options);
    }
    let tabs = split_at(b'\t')?;
    if has_full_rows(&tabs) {
        return Ok(tabs);
    }
    first_rows(text, options).ok().filter(has_full_rows).map_or_else(|| split_at(BLANKS), Ok)
}

/// Whether the first row is a header, which SIF cannot have: `source,interaction,target`.
pub(super) fn has_header(sample: &Sample) -> bool {
    let [first, below @ ..] = &sample.rows[..] else { return false };
    let kind = first.field(1);
    let names_kinds = is_column_word(kind) || kind.eq_ignore_ascii_case("interaction_type");
    let names_ends =
        named_ends(&first.fields).is_some() && !first.field(0).ends_with(|c: char| c.is_ascii_digit());
    (names_kinds || names_ends && !KINDS.contains(&kind)) && !column(below, 1).any(|other| other == kind)
}

/// Whether the second field of each row is a kind: it is never a name, and is one of Cytoscape's own, or else
/// recurs in rows of differing widths whose further fields are sources too.
pub(super) fn is_likely(sample: &Sample) -> bool {
    let kinds: HashSet<&str> = column(&sample.rows, 1).collect();
    let sources: HashSet<&str> = sample.rows.iter().map(|row| row.field(0)).collect();
    let mut targets = sample.rows.iter().flat_map(|row| row.fields.iter().skip(2)).map(|field| &**field);
    let has_shape = sample.split > 0
        && sample.split_rows().all(|row| row.fields.len() > 2)
        && kinds.is_disjoint(&sources)
        && !targets.clone().any(|target| kinds.contains(target));
    let is_ragged = sample.even_rows() < sample.split;
    let are_known = kinds.iter().all(|kind| KINDS.contains(kind));
    has_shape
        && (are_known
            || is_ragged && kinds.len() < sample.split && targets.any(|name| sources.contains(name)))
}

pub(super) fn read(source: &Source, body: &mut Body) -> Result<Texts> {
    let mut rows = sample(source.text, source.options)?.source;
    let mut tokens = Tokens::new(source.text.len(), rows.estimate());
    let attribute = body.edge_attributes.add_column(Some("interaction"), 2)?;
    let kinds = &mut body.edge_attributes.list[attribute];
    let mut row = Row::default();
    let mut skipped = Skipped::default();
    let mut unsplit = None;
    while rows.next_counting(&mut row, &mut skipped, |fields| fields.len() > 2)? {
        let added = match &row.fields[..] {
            [name] => {
                unsplit = unsplit.or((name.split_whitespace().count() > 2).then_some(row.line));
                tokens.add_vertex(name)
            }
            [from, kind, targets @ ..] if !from.is_empty() && !targets.is_empty() => {
                targets.iter().filter(|target| !target.is_empty()).try_for_each(|target| {
                    kinds.set(tokens.edge_count() as u32, kind, row.line);
                    tokens.add_edge([from, target])
                })
            }
            _ => Err(Error::new("a line of SIF is a name alone, or a source, a kind and targets")
                .help(message!["if each row is the two ends of an edge, use ", Setting::Ends.to("1,2")])),
        };
        added.map_err(|error| error.at_line(row.line))?;
    }
    if let Some(line) = unsplit {
        body.notes.push(format!(
            "line {line} was read as one name, since its blanks are not those of the other lines"
        ));
    }
    skipped.report(&mut body.notes);
    tokens.finish_into(body)
}
