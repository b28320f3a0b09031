//! Turning the names at the ends of edges into vertex numbers, without a cache miss for each.
//!
//! While rows are read, a name becomes a *token*. Most large graphs name their vertices by small numbers:
//! such a name is its own token, and a bit records that it was seen. Other names wait to be interned in
//! groups. In the end the numerals become the first vertices, in numeric order, and the other names follow
//! in order of appearance. Neither depends on how the file was cut into pieces.

use crate::error::Result;
use crate::interner::{GROUP, Interner, Texts};
use crate::limits;

/// Marks the token of a name that is no small numeral. The other bits are its number in the interner.
const WORD: u32 = 1 << 31;

pub(crate) struct Tokens {
    ends: Vec<u32>,
    /// A bit for each numeral below the bound.
    numerals: Vec<u64>,
    words: Interner,
    waiting: Texts,
    /// Where in `ends` each waiting name belongs, if it is the end of an edge.
    places: Vec<Option<usize>>,
}

impl Tokens {
    /// All pieces of a file must be given the same `file_bytes`.
    pub(crate) fn new(file_bytes: usize, expected_edges: usize) -> Self {
        let bound = (4 * file_bytes).clamp(1 << 12, 1 << 28);
        let (ends, numerals) = (Vec::with_capacity(2 * expected_edges), vec![0; bound / 64]);
        Self { ends, numerals, words: Interner::default(), waiting: Texts::default(), places: Vec::new() }
    }

    pub(crate) fn edge_count(&self) -> usize {
        self.ends.len() / 2
    }

    #[inline]
    pub(crate) fn add_edge(&mut self, ends: [&str; 2]) -> Result<()> {
        for name in ends {
            self.ends.push(WORD);
            self.add(name, Some(self.ends.len() - 1))?;
        }
        limits::edges(self.edge_count() as u64)
    }

    #[inline]
    pub(crate) fn add(&mut self, name: &str, place: Option<usize>) -> Result<()> {
        if let Some(value) = numeral(name)
            && let Some(bits) = self.numerals.get_mut(value as usize / 64)
        {
            *bits |= 1 << (value % 64);
            place.into_iter().for_each(|place| self.ends[place] = value);
            return Ok(());
        }
        limits::name(name)?;
        self.waiting.push(name);
        self.places.push(place);
        if self.places.len() == GROUP { self.flush() } else { Ok(()) }
    }

    pub(crate) fn flush(&mut self) -> Result<()> {
        let mut places = self.places.drain(..);
        self.words.intern_all(self.waiting.iter(), |word| {
            places.next().flatten().into_iter().for_each(|place| self.ends[place] = WORD | word);
        });
        self.waiting.clear();
        limits::vertices(self.words.texts().len() as u64)
    }

    /// Adds the next piece. Both must have been flushed.
    pub(crate) fn append(&mut self, piece: Self) -> Result<()> {
        self.numerals.iter_mut().zip(piece.numerals).for_each(|(bits, more)| *bits |= more);
        let mut tokens = Vec::new();
        self.words.intern_all(piece.words.texts().iter(), |word| tokens.push(WORD | word));
        self.ends.extend(
            piece.ends.iter().map(|&end| if end < WORD { end } else { tokens[(end ^ WORD) as usize] }),
        );
        limits::vertices(self.words.texts().len() as u64)?;
        limits::edges(self.edge_count() as u64)
    }

    /// The names, and the ends of the edges as places among them.
    pub(crate) fn finish(self) -> Result<(Texts, Vec<[u32; 2]>)> {
        let words = self.words.into_texts();
        let mut count = 0;
        let ranks: Vec<u32> = (self.numerals.iter())
            .map(|bits| {
                count += bits.count_ones();
                count - bits.count_ones()
            })
            .collect();
        limits::vertices(u64::from(count) + words.len() as u64)?;
        let vertex = |token: u32| {
            let block = token as usize / 64;
            match self.numerals.get(block) {
                Some(bits) => ranks[block] + (bits & !(u64::MAX << (token % 64))).count_ones(),
                None => count + (token ^ WORD),
            }
        };
        let edges = self.ends.as_chunks().0.iter().map(|ends: &[u32; 2]| ends.map(vertex)).collect();
        if count == 0 {
            return Ok((words, edges));
        }
        let digits = count.ilog10() as usize + 1;
        let mut names =
            Texts::with_capacity(count as usize + words.len(), count as usize * digits + words.bytes());
        for (block, mut bits) in (0..).zip(self.numerals) {
            while bits != 0 {
                names.push_numeral(64 * block + bits.trailing_zeros());
                bits &= bits - 1;
            }
        }
        words.iter().for_each(|word| names.push(word));
        Ok((names, edges))
    }
}

/// The value of a numeral in its one shortest spelling, so that `007` stays apart from `7`.
#[inline]
fn numeral(text: &str) -> Option<u32> {
    match text.as_bytes() {
        [] | [b'0', _, ..] => None,
        digits if digits.len() > 9 => None,
        digits => digits.iter().try_fold(0, |value, digit| {
            digit.is_ascii_digit().then(|| value * 10 + u32::from(digit.wrapping_sub(b'0')))
        }),
    }
}
