//! Texts that are numbered in the order in which they first appear.

use std::hash::BuildHasher;

use hashbrown::HashTable;

/// A list of texts in one allocation.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Texts {
    joined: String,
    ends: Vec<usize>,
}

impl Texts {
    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline]
    pub(crate) fn push(&mut self, text: &str) -> u32 {
        self.joined.push_str(text);
        self.ends.push(self.joined.len());
        self.ends.len() as u32 - 1
    }

    #[inline]
    pub(crate) fn get(&self, index: u32) -> &str {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before as usize]);
        &self.joined[start..self.ends[index as usize]]
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.len() as u32).map(|index| self.get(index))
    }
}

/// Gives each distinct text a number.
#[derive(Clone, Debug, Default)]
pub(crate) struct Interner {
    texts: Texts,
    /// Most large graphs name their vertices by small numbers. Those index this table, which holds their
    /// own number plus one, and skip both hashing and comparing.
    by_numeral: Vec<u32>,
    /// The hash is stored, so that growing the table and most mismatches touch no text.
    by_hash: HashTable<(u32, u32)>,
    hasher: foldhash::fast::RandomState,
}

impl Interner {
    /// An interner that is quickest for numerals below `bound`.
    pub(crate) fn for_numerals(bound: usize) -> Self {
        Self { by_numeral: vec![0; bound], ..Self::default() }
    }

    pub(crate) fn texts(&self) -> &Texts {
        &self.texts
    }

    pub(crate) fn into_texts(self) -> Texts {
        self.texts
    }

    #[inline]
    pub(crate) fn intern(&mut self, text: &str) -> u32 {
        if let Some(slot) = numeral(text).and_then(|value| self.by_numeral.get_mut(value)) {
            if *slot == 0 {
                *slot = self.texts.push(text) + 1;
            }
            return *slot - 1;
        }
        let hash = self.hasher.hash_one(text) as u32;
        self.find_hashed(text, hash).unwrap_or_else(|| {
            let index = self.texts.push(text);
            self.by_hash.insert_unique(spread(hash), (hash, index), |&(hash, _)| spread(hash));
            index
        })
    }

    pub(crate) fn find(&self, text: &str) -> Option<u32> {
        match numeral(text).and_then(|value| self.by_numeral.get(value)) {
            Some(slot) => slot.checked_sub(1),
            None => self.find_hashed(text, self.hasher.hash_one(text) as u32),
        }
    }

    #[inline]
    fn find_hashed(&self, text: &str, hash: u32) -> Option<u32> {
        let same = |&(other, index): &(u32, u32)| other == hash && self.texts.get(index) == text;
        self.by_hash.find(spread(hash), same).map(|&(_, index)| index)
    }
}

/// The table reads both ends of a 64-bit hash.
fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

/// The value of a numeral in its one shortest spelling, so that `007` stays apart from `7`.
#[inline]
fn numeral(text: &str) -> Option<usize> {
    match text.as_bytes() {
        [] | [b'0', _, ..] => None,
        digits if digits.len() > 9 => None,
        digits => digits.iter().try_fold(0, |value, digit| {
            digit.is_ascii_digit().then(|| value * 10 + usize::from(digit.wrapping_sub(b'0')))
        }),
    }
}

/// The names of the vertices, and the labels that a file gives them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Names {
    pub(crate) ids: Texts,
    /// Empty, or one for each vertex. An empty label is none.
    pub(crate) labels: Texts,
}

impl Names {
    /// The names `0` to `count - 1`.
    pub(crate) fn numerals(count: usize) -> Self {
        let (mut ids, mut numeral) = (Texts::default(), itoa::Buffer::new());
        for vertex in 0..count {
            ids.push(numeral.format(vertex));
        }
        Self { ids, labels: Texts::default() }
    }

    /// How many vertices there are.
    pub fn count(&self) -> usize {
        self.ids.len()
    }

    /// The name that tells `vertex` apart from the others, and stands for it in JSON.
    ///
    /// # Panics
    ///
    /// If there is no such vertex.
    #[inline]
    pub fn id(&self, vertex: p2be::Vertex) -> &str {
        self.ids.get(vertex)
    }

    /// What to show for `vertex`: its label, or else its name.
    ///
    /// # Panics
    ///
    /// If there is no such vertex.
    pub fn label(&self, vertex: p2be::Vertex) -> &str {
        let label = if self.labels.len() == 0 { "" } else { self.labels.get(vertex) };
        if label.is_empty() { self.id(vertex) } else { label }
    }

    /// Finds vertices by name.
    pub(crate) fn index(&self) -> Interner {
        let mut index = Interner::for_numerals(self.count() + 1);
        for id in self.ids.iter() {
            index.intern(id);
        }
        index
    }
}
