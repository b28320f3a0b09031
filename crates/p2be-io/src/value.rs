//! When two spellings are the same value.

use unicode_normalization::UnicodeNormalization;

/// How a missing value is shown, and how an option can name it.
pub(crate) const NO_VALUE: &str = "(none)";

/// As East Asian keyboards type them.
const WIDE_DIGITS: [char; 10] = ['０', '１', '２', '３', '４', '５', '６', '７', '８', '９'];

/// The number that `text` spells, with a decimal point or comma and any kind of minus sign.
pub(crate) fn number(text: &str) -> Option<f64> {
    if let Ok(whole) = text.parse::<u32>() {
        return Some(whole.into());
    }
    let text = text.trim();
    if text.starts_with(WIDE_DIGITS) {
        return text.nfkc().collect::<String>().parse().ok();
    }
    if !text.bytes().any(|byte| byte.is_ascii_digit()) {
        return None;
    }
    text.parse().ok().or_else(|| {
        let accounting = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let plain = accounting.unwrap_or(text).replace(['\u{2212}', '\u{2013}'], "-").replacen(',', ".", 1);
        plain.parse::<f64>().ok().map(|value| if accounting.is_some() { -value } else { value })
    })
}

/// A spelling that is equal for values that differ only in case, outer spaces, how accents are composed
/// or how a number is written.
pub(crate) fn key(text: &str) -> String {
    // Past 2^53, different whole numbers would round to one.
    match number(text).filter(|value| value.abs() < 9e15) {
        Some(value) => (value + 0.0).to_string(),
        None if text.trim() == NO_VALUE => String::new(),
        None => folded(text.trim()),
    }
}

/// In lower case, and with its accents composed.
pub(crate) fn folded(text: &str) -> String {
    if text.is_ascii() { text.to_ascii_lowercase() } else { text.to_lowercase().nfc().collect() }
}
