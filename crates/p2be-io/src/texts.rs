//! Lists of texts, such as the names of a million vertices.

use std::hint::black_box;
use std::ops::Range;
use std::sync::OnceLock;

/// A list of texts in one allocation.
///
/// Most large graphs number their vertices from 0 or 1. Such names are not spelled out until a `&str` is asked
/// for, which solving and writing an order as JSON never do.
#[derive(Clone, Debug)]
pub(crate) enum Texts {
    Spelled(Joined),
    Numerals(Range<u32>, OnceLock<Joined>),
}

/// Text `i` is `text[bounds[i]..bounds[i + 1]]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Joined {
    text: String,
    bounds: Vec<usize>,
}

impl Joined {
    fn with_capacity(count: usize, bytes: usize) -> Self {
        let mut bounds = Vec::with_capacity(count + 1);
        bounds.push(0);
        Self { text: String::with_capacity(bytes), bounds }
    }

    fn numerals(values: Range<u32>) -> Self {
        let mut digits = itoa::Buffer::new();
        let mut joined = Self::with_capacity(values.len(), values.len() * digits.format(values.end).len());
        for value in values {
            joined.push(digits.format(value));
        }
        joined
    }

    #[inline]
    fn push(&mut self, text: &str) {
        self.text.push_str(text);
        self.bounds.push(self.text.len());
    }
}

impl Default for Texts {
    fn default() -> Self {
        Self::with_capacity(0, 0)
    }
}

impl PartialEq for Texts {
    fn eq(&self, other: &Self) -> bool {
        self.joined() == other.joined()
    }
}

impl Eq for Texts {}

impl<T: AsRef<str>> FromIterator<T> for Texts {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut texts = Self::default();
        items.into_iter().for_each(|item| texts.push(item.as_ref()));
        texts
    }
}

impl Texts {
    pub(crate) fn with_capacity(count: usize, bytes: usize) -> Self {
        Self::Spelled(Joined::with_capacity(count, bytes))
    }

    /// The numerals from `first` on.
    pub(crate) fn numerals(first: u32, count: u32) -> Self {
        Self::Numerals(first..first + count, OnceLock::new())
    }

    #[inline]
    fn joined(&self) -> &Joined {
        match self {
            Self::Spelled(joined) => joined,
            Self::Numerals(values, joined) => joined.get_or_init(|| Joined::numerals(values.clone())),
        }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Spelled(joined) => joined.bounds.len() - 1,
            Self::Numerals(values, _) => values.len(),
        }
    }

    /// All of them, with nothing between.
    pub(crate) fn concatenated(&self) -> &str {
        &self.joined().text
    }

    pub(crate) fn clear(&mut self) {
        match self {
            Self::Spelled(joined) => {
                joined.text.clear();
                joined.bounds.truncate(1);
            }
            Self::Numerals(..) => *self = Self::default(),
        }
    }

    #[inline]
    pub(crate) fn push(&mut self, text: &str) {
        match self {
            Self::Spelled(joined) => joined.push(text),
            Self::Numerals(values, _) => {
                let mut joined = Joined::numerals(values.clone());
                joined.push(text);
                *self = Self::Spelled(joined);
            }
        }
    }

    pub(crate) fn push_numeral(&mut self, value: u32) {
        self.push(itoa::Buffer::new().format(value));
    }

    #[inline]
    pub(crate) fn get(&self, index: u32) -> &str {
        let Joined { text, bounds } = self.joined();
        &text[bounds[index as usize]..bounds[index as usize + 1]]
    }

    /// Loads some texts into the cache, all at once. An index that is too large does no harm.
    pub(crate) fn warm(&self, indices: &[u32]) {
        let Self::Spelled(Joined { text, bounds }) = self else { return };
        let Some(last_byte) = text.len().checked_sub(1) else { return };
        let span = |&index: &u32| {
            let index = (index as usize).min(bounds.len() - 2);
            [bounds[index], bounds[index + 1]]
        };
        let byte = |at: usize| text.as_bytes()[at.min(last_byte)];
        black_box(indices.iter().map(span).fold(0, |sum, [start, end]| sum ^ start ^ end));
        black_box(indices.iter().map(span).fold(0, |sum, [start, end]| sum ^ byte(start) ^ byte(end)));
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.len() as u32).map(|index| self.get(index))
    }
}
