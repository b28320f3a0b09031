//! The text that a label shows.

use crate::formats::entities;
use crate::formats::scanner::Scanner;

/// Tags that begin a new line. All others only style their text.
const BREAKING_TAGS: [&str; 6] = ["br", "div", "p", "hr", "li", "tr"];

/// Takes all up to the first place outside double quotes at which `is_end` holds, if there is one.
pub(super) fn take_until<'a>(scanner: &mut Scanner<'a>, is_end: impl Fn(&str) -> bool) -> Option<&'a str> {
    let rest = scanner.rest();
    let mut is_quoted = false;
    for (offset, letter) in rest.char_indices() {
        if !is_quoted && is_end(&rest[offset..]) {
            return Some(scanner.take_lines(offset));
        }
        is_quoted ^= letter == '"';
    }
    None
}

/// Without its quotes, markup and icons, and with its character references resolved. It may have several lines.
pub(super) fn shown(raw: &str) -> String {
    let text = raw.trim().trim_matches('"');
    let plain = match text.strip_prefix('`').and_then(|text| text.strip_suffix('`')) {
        Some(markdown) => without_tags(&markdown.replace('*', "")),
        None => without_tags(&text.replace("\\n", "\n")),
    };
    let is_icon = |word: &&str| word.starts_with("fa") && word.contains(":fa-");
    let words =
        |line: &str| line.split_whitespace().filter(|word| !is_icon(word)).collect::<Vec<_>>().join(" ");
    let lines: Vec<String> = plain.lines().map(words).filter(|line| !line.is_empty()).collect();
    entities::resolve(&with_html_references(&lines.join("\n"))).into_owned()
}

fn without_tags(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let name = piece.trim_start_matches('/').split([' ', '/', '>']).next().unwrap_or_default();
        match piece.split_once('>').filter(|_| name.starts_with(|letter: char| letter.is_ascii_alphabetic()))
        {
            Some((_, rest)) if BREAKING_TAGS.iter().any(|tag| tag.eq_ignore_ascii_case(name)) => {
                text.extend(["\n", rest]);
            }
            Some((_, rest)) => text += rest,
            None => text.extend(["<", piece]),
        }
    }
    text
}

/// Mermaid writes `#quot;` and `#35;` for `&quot;` and `&#35;`.
fn with_html_references(text: &str) -> String {
    let mut pieces = text.split('#');
    let mut html = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let name = piece.split_once(';').map_or("", |(name, _)| name);
        let is_number = name.parse::<u32>().is_ok();
        html += match entities::character(name) {
            _ if html.ends_with('&') => "#",
            _ if is_number => "&#",
            Some(_) => "&",
            None => "#",
        };
        html += piece;
    }
    html
}
