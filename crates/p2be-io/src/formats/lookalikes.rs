//! Names that differ only in case, in outer spaces, in how their letters are coded, or by a final `.` or `.0`. They
//! stay different vertices.

use unicode_normalization::UnicodeNormalization;

use crate::interner::Interner;
use crate::text::quoted;
use crate::texts::Texts;
use crate::value::folded;

/// Among more names than this, only the last few are looked at, and only for a `.0`.
const MOST_NAMES: usize = 20_000;
const LAST_NAMES: usize = 100;

/// A note that shows one such pair.
pub(super) fn note(names: &Texts) -> Option<String> {
    if matches!(names, Texts::Numerals(..)) {
        return None;
    }
    let [one, other] = with_point_zero(names).or_else(|| folding_alike(names))?;
    let how = if folded(one) == folded(other) && one.to_lowercase() != other.to_lowercase() {
        ", whose accents are composed differently"
    } else {
        ""
    };
    Some(format!("names are exact text, so {} is not the vertex {}{how}", quoted(one), quoted(other)))
}

/// pandas writes whole numbers so in a column that has gaps. A table has its numerals first, and others last.
fn with_point_zero(names: &Texts) -> Option<[&str; 2]> {
    let is_whole = |name: &str| name.parse::<u32>().is_ok();
    let mut last_names = (0..names.len() as u32).rev().take(LAST_NAMES).map(|v| names.get(v));
    let name = last_names.find(|name| name.strip_suffix(".0").is_some_and(is_whole))?;
    is_whole(names.get(0)).then(|| [name, &name[..name.len() - 2]])
}

fn folding_alike(names: &Texts) -> Option<[&str; 2]> {
    let is_plain = |byte: u8| byte.is_ascii() && !byte.is_ascii_uppercase() && byte != b'.';
    let is_folded = |name: &str| name.bytes().all(is_plain) && name.trim_ascii() == name;
    if names.len() > MOST_NAMES || names.iter().all(is_folded) {
        return None;
    }
    let mut seen = Interner::with_capacity(names.len());
    for (vertex, name) in (0..).zip(names.iter()) {
        let first = seen.intern(&folded(&name.trim().trim_end_matches('.').nfkc().collect::<String>()));
        if first != vertex {
            return Some([name, names.get(first)]);
        }
    }
    None
}
