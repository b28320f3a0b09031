//! Unpacking gzip, within the limit on how far it may expand.

use std::io::{BufRead, BufReader, Cursor, Read};

use flate2::bufread::GzDecoder;

use crate::error::Result;
use crate::limits;

const MAGIC: [u8; 2] = [0x1f, 0x8b];

/// The first two bytes of `input`, and all of it again.
pub(super) fn peek<'a>(mut input: impl Read + 'a) -> std::io::Result<(Vec<u8>, impl Read + 'a)> {
    let mut start = Vec::new();
    input.by_ref().take(2).read_to_end(&mut start)?;
    Ok((start.clone(), Cursor::new(start).chain(input)))
}

/// `input`, decompressed if it is gzip.
pub(crate) fn inflate<'a>(input: impl Read + 'a) -> Result<Box<dyn Read + 'a>> {
    let (start, input) = peek(input)?;
    if start != MAGIC {
        return Ok(Box::new(input));
    }
    let member = GzDecoder::new(Counted { input: BufReader::new(input), count: 0 });
    Ok(Box::new(Inflater { member: Some(member), count: 0 }))
}

struct Counted<R> {
    input: R,
    count: u64,
}

impl<R: BufRead> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        self.input.read(buffer).inspect(|&amount| self.count += amount as u64)
    }
}

impl<R: BufRead> BufRead for Counted<R> {
    fn fill_buf(&mut self) -> std::io::Result<&[u8]> {
        self.input.fill_buf()
    }

    fn consume(&mut self, amount: usize) {
        self.count += amount as u64;
        self.input.consume(amount);
    }
}

/// A file may have several members, and zeros after any of them, with which tapes and disks pad a block.
struct Inflater<R> {
    /// None once the file has ended.
    member: Option<GzDecoder<Counted<R>>>,
    count: u64,
}

impl<R: BufRead> Read for Inflater<R> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let damaged =
            |error| std::io::Error::other(format!("the gzip data is cut short or damaged ({error})"));
        while let Some(member) = self.member.as_mut().filter(|_| !buffer.is_empty()) {
            let amount = member.read(buffer).map_err(damaged)?;
            if amount > 0 {
                self.count += amount as u64;
                limits::unpacked("gzip data", self.count, member.get_ref().count)
                    .map_err(std::io::Error::other)?;
                return Ok(amount);
            }
            let has_more = skip_zeros(&mut member.get_mut().input)?;
            self.member =
                self.member.take().filter(|_| has_more).map(|ended| GzDecoder::new(ended.into_inner()));
        }
        Ok(0)
    }
}

/// Returns whether anything follows them.
fn skip_zeros(input: &mut impl BufRead) -> std::io::Result<bool> {
    loop {
        let bytes = input.fill_buf()?;
        match bytes.iter().take_while(|&&byte| byte == 0).count() {
            0 => return Ok(!bytes.is_empty()),
            zeros => input.consume(zeros),
        }
    }
}
