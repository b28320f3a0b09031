//! A stream of lines in UTF-16, as PowerShell redirects them.

use std::io::{Cursor, Read};

use encoding_rs::{Decoder, Encoding};

use super::gzip::peek;
use crate::error::Result;

const CHUNK: usize = 1 << 16;

/// `input`, in UTF-8 if it has the byte-order mark of UTF-16.
pub(crate) fn as_utf8<'a>(input: impl Read + 'a) -> Result<Box<dyn Read + 'a>> {
    let (start, input) = peek(input)?;
    Ok(match Encoding::for_bom(&start) {
        Some((encoding, _)) => {
            Box::new(Transcoder { input, decoder: Some(encoding.new_decoder()), ready: Cursor::default() })
        }
        None => Box::new(input),
    })
}

struct Transcoder<R> {
    input: R,
    /// None once the input has ended.
    decoder: Option<Decoder>,
    ready: Cursor<Vec<u8>>,
}

impl<R: Read> Read for Transcoder<R> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        loop {
            let amount = self.ready.read(buffer)?;
            let Some(decoder) = self.decoder.as_mut().filter(|_| amount == 0 && !buffer.is_empty()) else {
                return Ok(amount);
            };
            let mut units = vec![0; CHUNK];
            let count = self.input.read(&mut units)?;
            let mut text = String::with_capacity(decoder.max_utf8_buffer_length(count).unwrap_or(0));
            let (_, _, is_malformed) = decoder.decode_to_string(&units[..count], &mut text, count == 0);
            if is_malformed {
                return Err(std::io::Error::other("the text is cut short or is not valid UTF-16"));
            }
            self.ready = Cursor::new(text.into_bytes());
            if count == 0 {
                self.decoder = None;
            }
        }
    }
}
