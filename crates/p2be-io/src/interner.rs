//! Texts that are numbered in the order in which they first appear.
//!
//! With millions of names, each lookup misses the cache. So a slot of the table holds a short name itself,
//! which makes that one miss, and lookups can be made in groups, so that their misses overlap.

use std::hash::BuildHasher;
use std::hint::black_box;

/// How many lookups overlap.
pub(crate) const GROUP: usize = 64;

/// A list of texts in one allocation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Texts {
    joined: String,
    bounds: Vec<usize>,
}

impl Default for Texts {
    fn default() -> Self {
        Self { joined: String::new(), bounds: vec![0] }
    }
}

impl<T: AsRef<str>> FromIterator<T> for Texts {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut texts = Self::default();
        items.into_iter().for_each(|item| texts.push(item.as_ref()));
        texts
    }
}

impl Texts {
    pub(crate) fn with_capacity(count: usize, bytes: usize) -> Self {
        let mut texts = Self { joined: String::with_capacity(bytes), ..Self::default() };
        texts.bounds.reserve_exact(count);
        texts
    }

    /// The numerals from `first` on.
    pub(crate) fn numerals(first: u32, count: u32) -> Self {
        let mut texts = Self::default();
        (first..first + count).for_each(|value| texts.push_numeral(value));
        texts
    }

    pub(crate) fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    pub(crate) fn bytes(&self) -> usize {
        self.joined.len()
    }

    pub(crate) fn clear(&mut self) {
        self.joined.clear();
        self.bounds.truncate(1);
    }

    #[inline]
    pub(crate) fn push(&mut self, text: &str) {
        self.joined.push_str(text);
        self.bounds.push(self.joined.len());
    }

    pub(crate) fn push_numeral(&mut self, value: u32) {
        self.push(itoa::Buffer::new().format(value));
    }

    #[inline]
    pub(crate) fn get(&self, index: u32) -> &str {
        &self.joined[self.bounds[index as usize]..self.bounds[index as usize + 1]]
    }

    /// Loads some texts into the cache, all at once.
    pub(crate) fn warm(&self, indices: impl Iterator<Item = u32> + Clone) {
        let start = |index: u32| self.bounds.get(index as usize).copied().unwrap_or(0);
        black_box(indices.clone().fold(0, |sum, index| sum ^ start(index)));
        black_box(indices.fold(0, |sum, index| sum ^ self.joined.as_bytes().get(start(index)).unwrap_or(&0)));
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.len() as u32).map(|index| self.get(index))
    }
}

/// A text of up to eight bytes, or the hash of a longer one; and the text's length.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Key([u32; 3]);

#[derive(Clone, Copy, Debug)]
struct Slot {
    key: Key,
    index: u32,
}

const VACANT: u32 = u32::MAX;

/// Gives each distinct text a number. The table is probed linearly, and at most three quarters full.
#[derive(Clone, Debug, Default)]
pub(crate) struct Interner {
    texts: Texts,
    slots: Vec<Slot>,
    hasher: foldhash::quality::RandomState,
}

impl Interner {
    pub(crate) fn with_capacity(count: usize) -> Self {
        let mut interner = Self::default();
        interner.grow((count + GROUP) / 3 * 4 + 4);
        interner
    }

    /// Numbers the texts, unless one is empty or two are equal.
    pub(crate) fn of_distinct<'a>(texts: impl ExactSizeIterator<Item = &'a str>) -> Option<Self> {
        let count = texts.len();
        let mut interner = Self::with_capacity(count);
        interner.intern_all(texts, drop);
        (interner.texts.len() == count && interner.find("").is_none()).then_some(interner)
    }

    pub(crate) fn texts(&self) -> &Texts {
        &self.texts
    }

    pub(crate) fn into_texts(self) -> Texts {
        self.texts
    }

    #[inline]
    pub(crate) fn intern(&mut self, text: &str) -> u32 {
        self.make_room(1);
        let key = self.key(text);
        self.insert(text, key, self.home(key))
    }

    /// Interns the texts one after another, and passes each number to `take`.
    pub(crate) fn intern_all<'a>(
        &mut self,
        texts: impl IntoIterator<Item = &'a str>,
        mut take: impl FnMut(u32),
    ) {
        let mut texts = texts.into_iter().peekable();
        let mut group = [("", Key::default(), 0); GROUP];
        while texts.peek().is_some() {
            self.make_room(GROUP);
            let mut size = 0;
            for (entry, text) in group.iter_mut().zip(&mut texts) {
                let key = self.key(text);
                *entry = (text, key, self.home(key));
                size += 1;
            }
            let group = &group[..size];
            black_box(group.iter().fold(0, |sum, &(_, _, home)| sum ^ self.slots[home].index));
            self.texts
                .warm(group.iter().filter(|entry| entry.0.len() > 8).map(|entry| self.slots[entry.2].index));
            group.iter().for_each(|&(text, key, home)| take(self.insert(text, key, home)));
        }
    }

    pub(crate) fn find(&self, text: &str) -> Option<u32> {
        let key = self.key(text);
        let slot = (!self.slots.is_empty()).then(|| self.probe(text, key, self.home(key)))?;
        Some(self.slots[slot].index).filter(|&index| index != VACANT)
    }

    /// Like [`Self::find`] for each text, with the cache misses of a group overlapping.
    pub(crate) fn find_all<'a>(&self, texts: impl Iterator<Item = &'a str>) -> Vec<Option<u32>> {
        let texts: Vec<&str> = texts.collect();
        let warm = |group: &&[&str]| {
            let homes: Vec<usize> = group
                .iter()
                .filter(|_| !self.slots.is_empty())
                .map(|text| self.home(self.key(text)))
                .collect();
            black_box(homes.iter().fold(0, |sum, &home| sum ^ self.slots[home].index));
        };
        texts.chunks(GROUP).inspect(warm).flatten().map(|text| self.find(text)).collect()
    }

    #[inline]
    fn key(&self, text: &str) -> Key {
        let word = match text.as_bytes() {
            short if short.len() <= 8 => short.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)),
            long => self.hasher.hash_one(long),
        };
        Key([word as u32, (word >> 32) as u32, text.len().min(u32::MAX as usize) as u32])
    }

    #[inline]
    fn home(&self, Key([low, high, _]): Key) -> usize {
        self.hasher.hash_one(u64::from(high) << 32 | u64::from(low)) as usize & (self.slots.len() - 1)
    }

    /// The slot that holds `text`, or the vacant one where it belongs.
    #[inline]
    fn probe(&self, text: &str, key: Key, mut at: usize) -> usize {
        loop {
            let slot = self.slots[at];
            if slot.index == VACANT
                || slot.key == key && (text.len() <= 8 || self.texts.get(slot.index) == text)
            {
                return at;
            }
            at = (at + 1) & (self.slots.len() - 1);
        }
    }

    #[inline]
    fn insert(&mut self, text: &str, key: Key, home: usize) -> u32 {
        let at = self.probe(text, key, home);
        if self.slots[at].index == VACANT {
            self.slots[at] = Slot { key, index: self.texts.len() as u32 };
            self.texts.push(text);
        }
        self.slots[at].index
    }

    #[inline]
    fn make_room(&mut self, more: usize) {
        if 4 * (self.texts.len() + more) > 3 * self.slots.len() {
            self.grow(2 * (self.texts.len() + more));
        }
    }

    #[cold]
    fn grow(&mut self, size: usize) {
        let size = size.next_power_of_two().max(8);
        let old = std::mem::replace(&mut self.slots, vec![Slot { key: Key::default(), index: VACANT }; size]);
        for slot in old.into_iter().filter(|slot| slot.index != VACANT) {
            let mut at = self.home(slot.key);
            while self.slots[at].index != VACANT {
                at = (at + 1) & (size - 1);
            }
            self.slots[at] = slot;
        }
    }
}
