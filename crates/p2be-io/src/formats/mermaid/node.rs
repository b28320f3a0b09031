//! A node as a statement names it, such as `a`, `a[(text)]:::store` or `a@{ shape: cyl, label: "text" }`.

use super::text::{shown, take_until};
use crate::error::Result;
use crate::formats::scanner::Scanner;

/// The brackets around a text, longer ones first, and the shape that they give.
const SHAPES: [(&str, &[&str], &str); 12] = [
    ("(((", &[")))"], "double-circle"),
    ("((", &["))"], "circle"),
    ("([", &["])"], "stadium"),
    ("(-", &["-)"], "ellipse"),
    ("(", &[")"], "rounded"),
    ("[[", &["]]"], "subroutine"),
    ("[(", &[")]"], "cylinder"),
    ("[/", &["/]", "\\]"], "parallelogram"),
    ("[\\", &["\\]", "/]"], "parallelogram"),
    ("{{", &["}}"], "hexagon"),
    ("{", &["}"], "diamond"),
    (">", &["]"], "flag"),
];
const RECTANGLE: (&str, &[&str], &str) = ("[", &["]"], "rectangle");

#[derive(Default)]
pub(super) struct Node<'a> {
    pub(super) id: &'a str,
    pub(super) label: Option<String>,
    pub(super) shape: Option<&'a str>,
    pub(super) class: Option<&'a str>,
}

/// Takes an id, which may be empty. It ends where a link, a shape or a class begins.
pub(super) fn take_id<'a>(scanner: &mut Scanner<'a>) -> &'a str {
    let rest = scanner.rest();
    let ends_it = |&(offset, letter): &(usize, char)| {
        letter.is_whitespace()
            || "[](){}<>|\";".contains(letter)
            || ["--", "-.", "->", "==", "~~~", ":::", "@{", "%%"]
                .iter()
                .any(|mark| rest[offset..].starts_with(mark))
    };
    scanner.take(rest.char_indices().find(ends_it).map_or(rest.len(), |(offset, _)| offset))
}

pub(super) fn skip_blanks(scanner: &mut Scanner) {
    scanner.take_while(|byte| byte == b' ' || byte == b'\t');
}

pub(super) fn take<'a>(scanner: &mut Scanner<'a>) -> Result<Node<'a>> {
    let mut node = Node { id: take_id(scanner), ..Node::default() };
    if node.id.is_empty() {
        return Err(scanner.expected("a node"));
    }
    take_shape(scanner, &mut node)?;
    if scanner.rest().starts_with(":::") {
        scanner.take(":::".len());
        node.class = Some(take_id(scanner));
    }
    if scanner.rest().starts_with("@{") {
        take_data(scanner, &mut node)?;
    }
    Ok(node)
}

/// Takes a text in brackets, if one comes next.
pub(super) fn take_shape<'a>(scanner: &mut Scanner<'a>, node: &mut Node<'a>) -> Result<()> {
    skip_blanks(scanner);
    let rest = scanner.rest();
    let mut fitting = SHAPES.iter().chain([&RECTANGLE]).filter(|shape| rest.starts_with(shape.0)).peekable();
    if fitting.peek().is_none() {
        return Ok(());
    }
    // `[/api]` is no parallelogram, but a rectangle.
    for &(opening, closings, shape) in fitting {
        let mut ahead = scanner.clone();
        ahead.take(opening.len());
        let closing = |rest: &str| closings.iter().find(|closing| rest.starts_with(**closing));
        let last_bracket = &closings[0][closings[0].len() - 1..];
        let text = take_until(&mut ahead, |rest| closing(rest).is_some() || rest.starts_with(last_bracket));
        if let (Some(text), Some(closing)) = (text, closing(ahead.rest())) {
            ahead.take(closing.len());
            *scanner = ahead;
            node.label = Some(shown(text));
            node.shape = Some(shape);
            return Ok(());
        }
    }
    Err(scanner.error("the bracket around this text is not closed"))
}

/// Takes `@{ key: value, … }`.
fn take_data<'a>(scanner: &mut Scanner<'a>, node: &mut Node<'a>) -> Result<()> {
    scanner.take("@{".len());
    loop {
        let entry = take_until(scanner, |rest| rest.starts_with([',', '\n', '}']));
        let entry = entry.ok_or_else(|| scanner.cut_short("the data of a node"))?;
        match entry.split_once(':').map(|(key, value)| (key.trim(), value.trim().trim_matches('\''))) {
            Some(("label", value)) => node.label = Some(shown(value)),
            Some(("shape", value)) => node.shape = Some(value.trim_matches('"')),
            _ => {}
        }
        if scanner.take_lines(1) == "}" {
            return Ok(());
        }
    }
}
