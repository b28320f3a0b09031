//! The Python dictionaries that end the lines of a networkx edge list, such as `{'color': 'red'}`.

use crate::error::{Error, Result};
use crate::network::attribute::Attributes;
use crate::text::quoted;

pub(crate) fn begins(text: &str) -> bool {
    matches!(text.as_bytes(), [b'{', b'\'' | b'"' | b'}', ..])
}

/// Gives an edge the entries of a dictionary as attributes.
pub(crate) fn store(text: &str, attributes: &mut Attributes, edge: u32, line: u64) -> Result<()> {
    let malformed = || Error::new(format!("{} is not a complete dictionary", quoted(text)));
    entries(text)
        .ok_or_else(malformed)?
        .into_iter()
        .try_for_each(|[name, value]| attributes.set(name, edge, value, line))
}

/// The keys and values of a dictionary, or nothing if `text` is not one. Nested values stay as written.
fn entries(text: &str) -> Option<Vec<[&str; 2]>> {
    let inside = text.strip_prefix('{')?.strip_suffix('}')?;
    let mut parts = Vec::new();
    let mut start = 0;
    let mut quote = None;
    let mut escaped = false;
    let mut depth = 0_usize;
    for (at, byte) in inside.bytes().enumerate() {
        match (quote, byte) {
            _ if std::mem::take(&mut escaped) => {}
            (Some(_), b'\\') => escaped = true,
            (Some(open), _) => quote = (open != byte).then_some(open),
            (None, b'\'' | b'"') => quote = Some(byte),
            (None, b'(' | b'[' | b'{') => depth += 1,
            (None, b')' | b']' | b'}') => depth = depth.checked_sub(1)?,
            (None, b':' | b',') if depth == 0 => {
                if (byte == b':') != parts.len().is_multiple_of(2) {
                    return None;
                }
                parts.push(unquoted(&inside[std::mem::replace(&mut start, at + 1)..at]));
            }
            _ => {}
        }
    }
    if !inside[start..].trim().is_empty() {
        parts.push(unquoted(&inside[start..]));
    }
    let (entries, rest) = parts.as_chunks();
    (quote.is_none() && depth == 0 && rest.is_empty()).then(|| entries.to_vec())
}

/// A value without its quotes, and without what numpy 2 writes around it: `np.float64(1.0)`, `np.True_`.
fn unquoted(text: &str) -> &str {
    let mut text = text.trim();
    if let Some(scalar) = text.strip_prefix("np.") {
        let inside = scalar.strip_suffix(')').and_then(|call| call.split_once('(')).map(|(_, inside)| inside);
        text = inside.or(scalar.strip_suffix('_')).unwrap_or(text);
    }
    ['\'', '"'].into_iter().find_map(|quote| text.strip_prefix(quote)?.strip_suffix(quote)).unwrap_or(text)
}
