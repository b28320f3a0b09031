//! The `-T` lines of nauty's programs: the numbers of vertices and edges, and then the edges.

use p2be::cluster::{Cluster, Instance};
use p2be::{Page, nested};

use super::{Entry, LineParser};
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::message::{Notes, message};
use crate::problems::Nested;
use crate::text::quoted;
use crate::{Clustered, Names, limits};

impl LineParser {
    pub(super) fn multig(&mut self, line: &[u8]) -> Result<Entry> {
        let help = || {
            let shape = "a multig line is \"n m\" and then \"u v multiplicity\" for each edge, as multig -T writes it";
            message![shape, "; for vcolg -T, use ", Setting::LineFormat.to("vcolg")]
        };
        let vertex_count = self.read_numbers(line, |_, m| 3 * m).map_err(|error| {
            if self.has_colors() {
                let cause = "this looks like the output of multig -V, which p2be does not read";
                Error::new(cause).help("run multig without -V, on graphs whose vertices have no colours")
            } else {
                error.help(help())
            }
        })?;
        self.edges.clear();
        for &[u, v, multiplicity] in self.numbers[2..].as_chunks().0 {
            match multiplicity {
                _ if u == v => self.edges.push((u, v, Page::Red)),
                1 | 2 => self.edges.push((u, v, Page::BOTH[multiplicity as usize - 1])),
                3 => self.edges.extend(Page::BOTH.map(|page| (u, v, page))),
                _ => {
                    let cause = format!("the edge {u} {v} has multiplicity {multiplicity}");
                    return Err(Error::new(cause)
                        .help("1 and 2 are the pages and 3 is both: run multig with -m2 or -m3"));
                }
            }
        }
        self.numbered_book(vertex_count)
    }

    pub(super) fn vcolg(&mut self, line: &[u8]) -> Result<Entry> {
        let help = "a vcolg line is \"n m\", a colour for each vertex and \"u v\" for each edge, as vcolg -T writes it";
        let vertex_count = self.read_numbers(line, |n, m| n + 2 * m).map_err(|error| error.help(help))?;
        let (colors, ends) = self.numbers[2..].split_at(vertex_count);
        let edges = ends.as_chunks().0.iter().map(|&[u, v]| (u, v));
        if colors.iter().any(|&color| color > 1) {
            let mut used = colors.to_vec();
            used.sort_unstable();
            used.dedup();
            let homes =
                colors.iter().map(|color| used.binary_search(color).ok().map(|cluster| cluster as u32));
            let instance = nested::Instance::new(vec![None; used.len()], homes, edges)?;
            let clusters = Names::new(used.iter().map(u32::to_string));
            let names = self.numerals(vertex_count);
            return Ok(Entry::Nested(Box::new(Nested {
                instance,
                names,
                clusters,
                looks: Default::default(),
                notes: Notes::default(),
            })));
        }
        let clusters = colors.iter().map(|&color| Cluster::BOTH[color as usize]);
        let instance = Instance::new(clusters, edges)?;
        let names = self.numerals(vertex_count);
        let clusters = ["0", "1"].map(Into::into);
        Ok(Entry::Clustered(Clustered { instance, names, clusters, entries: None, notes: Notes::default() }))
    }

    /// Whether the last line had a number for each vertex before its edges with their multiplicities.
    fn has_colors(&self) -> bool {
        matches!(self.numbers[..], [n, m, ref rest @ ..] if m > 0 && rest.len() as u64 == u64::from(n) + 3 * u64::from(m))
    }

    /// Reads a line that has `expected(n, m)` numbers after `n` and `m`, and returns `n`.
    fn read_numbers(&mut self, line: &[u8], expected: impl Fn(u64, u64) -> u64) -> Result<usize> {
        split_numbers(line, &mut self.numbers)?;
        let [n, m, rest @ ..] = &self.numbers[..] else {
            return Err(Error::new("the line has only one number"));
        };
        let n = u64::from(*n);
        let m = u64::from(*m);
        limits::size(n, m)?;
        if rest.len() as u64 != expected(n, m) {
            let expected = expected(n, m);
            let found = rest.len();
            return Err(Error::new(format!(
                "{n} vertices and {m} edges need {expected} more numbers, not {found}"
            )));
        }
        Ok(n as usize)
    }
}

/// The numbers between the blanks of a line. One that is too large for any limit becomes the largest.
fn split_numbers(mut line: &[u8], numbers: &mut Vec<u32>) -> Result<()> {
    numbers.clear();
    loop {
        // Nearly all numbers of a census have one digit.
        while let [a @ b'0'..=b'9', b' ', b @ b'0'..=b'9', b' ', c @ b'0'..=b'9', b' ', rest @ ..] = line {
            for digit in [a, b, c] {
                numbers.push(u32::from(digit - b'0'));
            }
            line = rest;
        }
        line = line.trim_ascii_start();
        if line.is_empty() {
            return Ok(());
        }
        let (word, rest) = line.split_at(line.iter().position(u8::is_ascii_whitespace).unwrap_or(line.len()));
        let digit = |value: u32, byte: &u8| {
            byte.is_ascii_digit().then(|| value.saturating_mul(10).saturating_add(u32::from(byte - b'0')))
        };
        let not_a_number =
            || Error::new(format!("{} is not a number", quoted(&String::from_utf8_lossy(word))));
        numbers.push(word.iter().try_fold(0, digit).ok_or_else(not_a_number)?);
        line = rest.trim_ascii_start();
    }
}
