//! Links, such as `-->`, `-.-`, `<==>`, `-- text -->` and `-->|text|`.

use super::text::{shown, take_until};
use crate::error::Result;
use crate::formats::scanner::Scanner;

pub(super) struct Link<'a> {
    /// The name that later statements may use.
    pub(super) id: Option<&'a str>,
    /// `solid`, `thick`, `dotted` or `invisible`.
    pub(super) line: &'static str,
    /// Whether it has a head at its first end, and at its second.
    pub(super) heads: [bool; 2],
    pub(super) label: String,
}

/// The length of a line that ends a link, with its head; and its kind.
fn closing_line(text: &str) -> Option<(usize, &'static str)> {
    let run = |text: &str, mark: char| text.len() - text.trim_start_matches(mark).len();
    let head = |length: usize| usize::from(text[length..].starts_with(['>', 'x', 'o']));
    for (mark, line) in [('-', "solid"), ('=', "thick")] {
        let length = run(text, mark);
        if length >= 2 && length + head(length) >= 3 {
            return Some((length + head(length), line));
        }
    }
    if run(text, '~') >= 3 {
        return Some((run(text, '~'), "invisible"));
    }
    let start = usize::from(text.starts_with('-'));
    let end = start + run(&text[start..], '.');
    (end > start && text[end..].starts_with('-')).then(|| (end + 1 + head(end + 1), "dotted"))
}

/// Takes a link, if one comes next. It may begin on a later line.
pub(super) fn take<'a>(original: &mut Scanner<'a>) -> Result<Option<Link<'a>>> {
    let mut scanner = original.clone();
    scanner.skip_space();
    let id = take_id(&mut scanner);
    let has_first_head = scanner.rest().starts_with(['<', 'x', 'o']);
    scanner.take(usize::from(has_first_head));
    let mut label = "";
    if closing_line(scanner.rest()).is_none() {
        let openings = [("--", "--"), ("==", "=="), ("-.", ".-")];
        let Some((_, closing)) =
            openings.into_iter().find(|(opening, _)| scanner.rest().starts_with(opening))
        else {
            return Ok(None);
        };
        scanner.take(2);
        let text = take_until(&mut scanner, |rest| rest.starts_with(closing) && closing_line(rest).is_some());
        label = text
            .ok_or_else(|| scanner.error("the text of this link is not followed by its end, such as -->"))?;
        label = if closing == ".-" { label.trim_end_matches('.').trim_end_matches('-') } else { label };
    }
    let Some((length, line)) = closing_line(scanner.rest()) else { return Ok(None) };
    let heads = [has_first_head, scanner.take(length).ends_with(['>', 'x', 'o'])];
    scanner.skip_space();
    if scanner.peek() == Some(b'|') {
        scanner.take(1);
        let text = take_until(&mut scanner, |rest| rest.starts_with('|'));
        label = text.ok_or_else(|| scanner.cut_short("the text of a link"))?;
        scanner.take(1);
        scanner.skip_space();
    }
    *original = scanner;
    Ok(Some(Link { id, line, heads, label: shown(label) }))
}

/// As in `a e1@--> b`.
fn take_id<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    let mut ahead = scanner.clone();
    let id =
        ahead.take_while(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte) || !byte.is_ascii());
    if id.is_empty() || !ahead.rest().starts_with('@') || ahead.rest().starts_with("@{") {
        return None;
    }
    ahead.take(1);
    *scanner = ahead;
    Some(id)
}
