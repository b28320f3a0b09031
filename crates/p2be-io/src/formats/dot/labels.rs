//! The text that a label shows.
//!
//! A label is kept in Graphviz's escaped form until its owner is known, since a default such as `\N` reads
//! differently at each node, and the `shape` that makes it a record may come later.

use crate::formats::entities;
use crate::network::attribute::Attribute;
use crate::network::{Body, Hints};
use crate::texts::Texts;

/// What a label belongs to.
#[derive(Clone, Copy, Default)]
pub(super) struct Owner<'a> {
    /// What `\N` and `\G` stand for. Without a name they stay as they are.
    pub(super) node: Option<&'a str>,
    pub(super) graph: Option<&'a str>,
    pub(super) is_record: bool,
}

/// These tags only style their text. All others part words.
const INLINE_TAGS: [&str; 8] = ["b", "i", "u", "o", "s", "sub", "sup", "font"];

const BREAKING_TAGS: [&str; 4] = ["br", "br/", "tr", "hr/"];

/// The words between the tags, in the escaped form.
pub(super) fn of_html(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (tag, rest) = piece.split_once('>').unwrap_or(("", piece));
        let name = tag.trim_start_matches('/').split_whitespace().next().unwrap_or_default();
        if !INLINE_TAGS.iter().any(|inline| inline.eq_ignore_ascii_case(name)) {
            text.push(if BREAKING_TAGS.iter().any(|tag| tag.eq_ignore_ascii_case(name)) {
                '\0'
            } else {
                ' '
            });
        }
        text += rest;
    }
    let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ").replace('\\', "\\\\");
    text.split('\0').map(words).filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\\n")
}

/// What a label shows, on one line. If it has several, `hints` gets them.
pub(super) fn shown(label: &str, owner: Owner, hints: &mut Hints) -> String {
    let [flat, broken] = flat_and_broken(label, owner);
    if broken != flat {
        hints.line_breaks.insert(flat.trim().to_owned(), broken);
    }
    flat
}

fn flat_and_broken(label: &str, owner: Owner) -> [String; 2] {
    [joined(label, owner, ' ', " | "), joined(label, owner, '\n', "\n")]
}

/// A record shows the text of its fields, without their ports.
fn joined(label: &str, owner: Owner, line_break: char, between_fields: &str) -> String {
    let mut fields = vec![String::new()];
    let mut letters = label.chars();
    while let (Some(letter), Some(field)) = (letters.next(), fields.last_mut()) {
        match letter {
            '\\' => unescape(letters.next(), owner, line_break, field),
            '{' | '}' | '|' if owner.is_record => fields.push(String::new()),
            '<' if owner.is_record => drop(letters.find(|&letter| letter == '>')),
            _ => field.push(letter),
        }
    }
    let filled: Vec<&str> =
        fields.iter().map(|field| field.trim()).filter(|field| !field.is_empty()).collect();
    entities::resolve(&filled.join(between_fields)).into_owned()
}

/// Graphviz drops the backslash before other letters. Here it stays, since such labels are mostly paths or TeX.
fn unescape(letter: Option<char>, owner: Owner, line_break: char, text: &mut String) {
    match (letter, owner) {
        (Some('n' | 'l' | 'r'), _) => text.push(line_break),
        (Some('N'), Owner { node: Some(name), .. }) | (Some('G'), Owner { graph: Some(name), .. }) => {
            text.push_str(name)
        }
        (Some(mark @ ('{' | '}' | '|' | '<' | '>' | ' ')), Owner { is_record: true, .. }) => text.push(mark),
        (Some('\\') | None, _) => text.push('\\'),
        (Some(other), _) => text.extend(['\\', other]),
    }
}

/// Turns the label of each node into what it shows. Just `\N` is no label.
pub(super) fn settle(Body { vertex_attributes: attributes, hints, .. }: &mut Body, ids: &Texts, graph: &str) {
    let called = |name: &str| attributes.list.iter().position(|attribute| attribute.name == name);
    let Some(index) = called("label") else { return };
    let raw = &attributes.list[index];
    let shapes = called("shape").map(|index| &attributes.list[index]);
    let shapes = shapes.map(|shapes| (shapes, shapes.codes(ids.len())));
    let mut labels = Attribute::new("label");
    for (vertex, &code) in (0..).zip(raw.codes(ids.len()).iter()) {
        let shape = shapes.as_ref().map_or("", |(shapes, codes)| shapes.text(codes[vertex as usize]));
        let owner = Owner {
            node: Some(ids.get(vertex)),
            graph: Some(graph),
            is_record: matches!(shape, "record" | "Mrecord"),
        };
        match raw.text(code) {
            "\\N" => labels.set(vertex, "", 0),
            text if owner.is_record || text.contains(['\\', '&']) => {
                let [text, broken] = flat_and_broken(text, owner);
                hints.vertex_lines.extend((broken != text).then_some((vertex, broken)));
                hints.blank.extend(text.is_empty().then_some(vertex));
                labels.set(vertex, &text, raw.line(code));
            }
            text => labels.set(vertex, text, raw.line(code)),
        }
    }
    attributes.list[index] = labels;
}
