//! Ids that are JSON numbers. `3` and `3.0` are one id, which keeps the spelling of its node.

use std::collections::HashMap;

use super::lexer::Value;
use crate::interner::Interner;
use crate::texts::Texts;
use crate::value::key;

#[derive(Default)]
pub(super) struct Spellings {
    /// By the plain spelling of a number, the one that it was first given, if that differs.
    unusual: HashMap<String, String>,
}

impl Spellings {
    /// Gives a number its plain spelling. With `is_kept`, the old one comes back in the end.
    #[inline]
    pub(super) fn make_plain(&mut self, id: &mut Value, is_kept: bool) {
        if !id.is_number || !id.text.contains(['.', 'e', 'E']) {
            return;
        }
        let plain = key(&id.text);
        if is_kept && plain != id.text {
            self.unusual.entry(plain.clone()).or_insert_with(|| id.text.to_string());
        }
        id.text = plain.into();
    }

    /// Stays with the plain spellings if the others would make two names alike.
    pub(super) fn restore(&self, names: Texts) -> Texts {
        if self.unusual.is_empty() {
            return names;
        }
        let restored = Interner::of_distinct(
            names.iter().map(|name| self.unusual.get(name).map_or(name, String::as_str)),
        );
        restored.map_or(names, Interner::into_texts)
    }
}
