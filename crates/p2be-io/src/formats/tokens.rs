//! Turning the names at the ends of edges into vertex numbers, without a cache miss for each.
//!
//! While rows are read, a name becomes a *token*. Most large graphs name their vertices by small numbers:
//! such a name is its own token, and a bit records that it was seen. Other names wait to be interned in
//! groups. In the end the numerals become the first vertices, in numeric order, and the other names follow
//! in order of appearance. Neither depends on how the file was cut into pieces.

use crate::error::Result;
use crate::interner::{GROUP, Interner};
use crate::limits;
use crate::network::{Body, LoneNames};
use crate::texts::Texts;

/// Marks the token of a name that is no small numeral. The other bits are its number in the interner.
const WORD: u32 = 1 << 31;

pub(crate) struct Tokens {
    edges: Vec<[u32; 2]>,
    /// A bit for each numeral, up to the largest so far. Those from `bound` on count as other names.
    numerals: Vec<u64>,
    bound: u32,
    words: Interner,
    waiting: Texts,
    /// For each waiting name that is the end of an edge, its place among all ends.
    places: Vec<Option<usize>>,
    lone: LoneNames,
}

impl Tokens {
    /// All pieces of a file must be given the same `file_bytes`.
    pub(crate) fn new(file_bytes: usize, expected_edges: usize) -> Self {
        Self {
            edges: Vec::with_capacity(expected_edges),
            numerals: Vec::new(),
            bound: (4 * file_bytes).clamp(1 << 12, 1 << 28) as u32,
            words: Interner::default(),
            waiting: Texts::default(),
            places: Vec::new(),
            lone: LoneNames::default(),
        }
    }

    pub(crate) fn edge_count(&self) -> usize {
        self.edges.len()
    }

    #[inline]
    pub(crate) fn add_edge(&mut self, [from, to]: [&str; 2]) -> Result<()> {
        let place = 2 * self.edges.len();
        let tokens = [self.token(from, Some(place))?, self.token(to, Some(place + 1))?];
        self.edges.push(tokens);
        self.flush_full_group()?;
        limits::edges(self.edges.len() as u64)
    }

    pub(crate) fn add_vertex(&mut self, name: &str) -> Result<()> {
        self.token(name, None)?;
        self.lone.names.push(name);
        self.lone.after.push(self.edges.len());
        self.flush_full_group()
    }

    /// The token of a numeral, or a stand-in until the name is interned.
    #[inline(always)]
    fn token(&mut self, name: &str, place: Option<usize>) -> Result<u32> {
        let Some(value) = numeral(name).filter(|&value| value < self.bound) else {
            return self.postpone(name, place);
        };
        let block = value as usize / 64;
        if block >= self.numerals.len() {
            self.numerals.resize(block + 1, 0);
        }
        self.numerals[block] |= 1 << (value % 64);
        Ok(value)
    }

    fn postpone(&mut self, name: &str, place: Option<usize>) -> Result<u32> {
        limits::name(name)?;
        self.waiting.push(name);
        self.places.push(place);
        Ok(WORD)
    }

    #[inline]
    fn flush_full_group(&mut self) -> Result<()> {
        if self.places.len() + 2 > GROUP { self.flush() } else { Ok(()) }
    }

    pub(crate) fn flush(&mut self) -> Result<()> {
        let mut places = self.places.drain(..);
        let ends = self.edges.as_flattened_mut();
        self.words.intern_all(self.waiting.iter(), |word| {
            places.next().flatten().into_iter().for_each(|place| ends[place] = WORD | word);
        });
        self.waiting.clear();
        limits::vertices(self.words.texts().len() as u64)
    }

    /// Adds the next piece. Both must have been flushed.
    pub(crate) fn append(&mut self, piece: Self) -> Result<()> {
        self.numerals.resize(self.numerals.len().max(piece.numerals.len()), 0);
        self.numerals.iter_mut().zip(piece.numerals).for_each(|(bits, more)| *bits |= more);
        piece.lone.names.iter().for_each(|name| self.lone.names.push(name));
        self.lone.after.extend(piece.lone.after.iter().map(|edges| self.edges.len() + edges));
        let words = piece.words.into_texts();
        let mut tokens = Vec::with_capacity(words.len());
        self.words.intern_all(words.iter(), |word| tokens.push(WORD | word));
        let own = |end: u32| if end < WORD { end } else { tokens[(end ^ WORD) as usize] };
        self.edges.extend(piece.edges.iter().map(|ends| ends.map(own)));
        limits::vertices(self.words.texts().len() as u64)?;
        limits::edges(self.edges.len() as u64)
    }

    /// Gives `body` the edges, and returns the names.
    pub(crate) fn finish_into(mut self, body: &mut Body) -> Result<Texts> {
        self.flush()?;
        body.lone_names = Some(std::mem::take(&mut self.lone));
        let (names, edges) = self.finish()?;
        body.edges = edges;
        Ok(names)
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
        let mut edges = self.edges;
        if let Some(first) = first_of_a_run(&self.numerals, count).filter(|_| words.len() == 0) {
            edges.as_flattened_mut().iter_mut().for_each(|end| *end -= first);
            return Ok((Texts::numerals(first, count), edges));
        }
        let vertex = |token: u32| {
            let block = token as usize / 64;
            match self.numerals.get(block) {
                Some(bits) => ranks[block] + (bits & !(u64::MAX << (token % 64))).count_ones(),
                None => count + (token ^ WORD),
            }
        };
        edges.as_flattened_mut().iter_mut().for_each(|end| *end = vertex(*end));
        if count == 0 {
            return Ok((words, edges));
        }
        let digits = count.ilog10() as usize + 1;
        let mut names = Texts::with_capacity(
            count as usize + words.len(),
            count as usize * digits + words.concatenated().len(),
        );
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

/// The least of `count` numerals, if there are some and they leave no gap. The last block is not empty.
fn first_of_a_run(numerals: &[u64], count: u32) -> Option<u32> {
    let first_block = numerals.iter().position(|&bits| bits != 0)?;
    let first = 64 * first_block as u32 + numerals[first_block].trailing_zeros();
    let end = 64 * numerals.len() as u32 - numerals.last()?.leading_zeros();
    (end - first == count).then_some(first)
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
