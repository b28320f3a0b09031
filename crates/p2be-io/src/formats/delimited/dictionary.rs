//! The Python dictionaries that end the lines of a networkx edge list, such as `{'color': 'red'}`.

pub(crate) fn begins(text: &str) -> bool {
    matches!(text.as_bytes(), [b'{', b'\'' | b'"' | b'}', ..])
}

/// The keys and values of a dictionary, or nothing if `text` is not one. Nested values stay as written.
pub(crate) fn entries(text: &str) -> Option<Vec<[&str; 2]>> {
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

fn unquoted(text: &str) -> &str {
    let text = text.trim();
    ['\'', '"'].into_iter().find_map(|quote| text.strip_prefix(quote)?.strip_suffix(quote)).unwrap_or(text)
}
