//! Texts that are numbered in the order in which they first appear.
//!
//! With millions of names, each lookup misses the cache. So a slot of the table holds a short name itself,
//! which makes that one miss, and lookups can be made in groups, so that their misses overlap.

use std::hash::BuildHasher;
use std::hint::black_box;

use crate::texts::Texts;

/// How many lookups overlap.
pub(crate) const GROUP: usize = 64;

/// Up to this length, a text is its own key.
const SHORT: usize = 8;

/// A short text, or the hash of a longer one; and the text's length.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Key([u32; 3]);

#[derive(Clone, Copy, Debug)]
struct Slot {
    key: Key,
    index: u32,
}

const VACANT: u32 = u32::MAX;

/// A lookup under way, and the slot to which it has come.
#[derive(Clone, Copy, Default)]
struct Probe<'a> {
    text: &'a str,
    key: Key,
    at: usize,
}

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
        self.insert(&self.probe(text))
    }

    /// Interns the texts one after another, and passes each number to `take`.
    pub(crate) fn intern_all<'a>(
        &mut self,
        texts: impl IntoIterator<Item = &'a str>,
        mut take: impl FnMut(u32),
    ) {
        let mut texts = texts.into_iter().peekable();
        let mut group = [Probe::default(); GROUP];
        while texts.peek().is_some() {
            self.make_room(GROUP);
            for probe in self.begin(&mut texts, &mut group) {
                take(self.insert(probe));
            }
        }
    }

    pub(crate) fn find(&self, text: &str) -> Option<u32> {
        if self.slots.is_empty() { None } else { self.found(&self.probe(text)) }
    }

    /// Like [`Self::find`] for each text, with the cache misses of a group overlapping.
    pub(crate) fn find_all<'a>(&self, texts: impl Iterator<Item = &'a str>) -> Vec<Option<u32>> {
        if self.slots.is_empty() {
            return texts.map(|_| None).collect();
        }
        let mut found = Vec::with_capacity(texts.size_hint().0);
        let mut texts = texts.peekable();
        let mut group = [Probe::default(); GROUP];
        while texts.peek().is_some() {
            found.extend(self.begin(&mut texts, &mut group).iter().map(|probe| self.found(probe)));
        }
        found
    }

    /// Begins the lookups of the next group of texts, and loads all that they will need into the cache.
    #[inline]
    fn begin<'a, 'g>(
        &self,
        texts: &mut impl Iterator<Item = &'a str>,
        group: &'g mut [Probe<'a>; GROUP],
    ) -> &'g [Probe<'a>] {
        let mut size = 0;
        for (probe, text) in group.iter_mut().zip(texts) {
            *probe = self.probe(text);
            size += 1;
        }
        let group = &mut group[..size];
        // The second slot is where a text most often goes if its own is taken.
        let last = self.slots.len() - 1;
        black_box(group.iter().fold(0, |sum, probe| {
            sum ^ self.slots[probe.at].index ^ self.slots[(probe.at + 1) & last].index
        }));
        let mut to_compare = [VACANT; GROUP];
        for (probe, index) in group.iter_mut().zip(&mut to_compare) {
            probe.at = self.next_match(probe.key, probe.at);
            if probe.text.len() > SHORT {
                *index = self.slots[probe.at].index;
            }
        }
        self.texts.warm(&to_compare[..size]);
        group
    }

    #[inline]
    fn probe<'a>(&self, text: &'a str) -> Probe<'a> {
        let key = self.key(text);
        Probe { text, key, at: self.home(key) }
    }

    #[inline]
    fn found(&self, probe: &Probe) -> Option<u32> {
        Some(self.slots[self.slot_of(probe)].index).filter(|&index| index != VACANT)
    }

    #[inline]
    fn key(&self, text: &str) -> Key {
        let word = match text.as_bytes() {
            long if long.len() > SHORT => self.hasher.hash_one(long),
            short => packed(short),
        };
        Key([word as u32, (word >> 32) as u32, text.len().min(u32::MAX as usize) as u32])
    }

    #[inline]
    fn home(&self, Key([low, high, _]): Key) -> usize {
        self.hasher.hash_one(u64::from(high) << 32 | u64::from(low)) as usize & (self.slots.len() - 1)
    }

    /// The first slot from `at` on that has this key or is vacant.
    #[inline]
    fn next_match(&self, key: Key, mut at: usize) -> usize {
        while (self.slots[at].index != VACANT) & (self.slots[at].key != key) {
            at = (at + 1) & (self.slots.len() - 1);
        }
        at
    }

    /// The slot that holds the text, or the vacant one where it belongs.
    #[inline]
    fn slot_of(&self, &Probe { text, key, mut at }: &Probe) -> usize {
        loop {
            at = self.next_match(key, at);
            let index = self.slots[at].index;
            if text.len() <= SHORT || index == VACANT || self.texts.get(index) == text {
                return at;
            }
            at = (at + 1) & (self.slots.len() - 1);
        }
    }

    #[inline]
    fn insert(&mut self, probe: &Probe) -> u32 {
        let at = self.slot_of(probe);
        if self.slots[at].index == VACANT {
            self.slots[at] = Slot { key: probe.key, index: self.texts.len() as u32 };
            self.texts.push(probe.text);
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

/// A word that tells a short text from all others of its length.
#[inline]
fn packed(short: &[u8]) -> u64 {
    match (short.first_chunk(), short.last_chunk()) {
        (Some(&first), Some(&last)) => {
            u64::from(u32::from_ne_bytes(first)) << 32 | u64::from(u32::from_ne_bytes(last))
        }
        _ => short.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)),
    }
}
