//! The words of a line, of which those in double quotes may hold blanks.

pub(super) struct Words<'a>(pub(super) &'a str);

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        let rest = self.0.trim_start();
        let (word, after) = match rest.strip_prefix('"') {
            Some(inside) => {
                // Pajek has no escapes, but writers leave quotes inside a label. The last one has a blank after it.
                let is_last = |&at: &usize| inside[at + 1..].chars().next().is_none_or(char::is_whitespace);
                let end = inside.match_indices('"').map(|(at, _)| at).find(is_last);
                end.map_or((inside, ""), |end| (&inside[..end], &inside[end + 1..]))
            }
            None if rest.is_empty() => return None,
            None => rest.split_once(char::is_whitespace).unwrap_or((rest, "")),
        };
        self.0 = after;
        Some(word)
    }
}
