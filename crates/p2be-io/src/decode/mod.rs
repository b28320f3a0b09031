//! From a stream of bytes to text: gzip, byte-order marks and legacy encodings.

mod encoding;
mod gzip;
mod stream;

use std::io::Read;

pub(crate) use gzip::inflate;
pub(crate) use stream::as_utf8;

use crate::error::{Error, Result};
use crate::limits;
use crate::message::Notes;
use encoding::line_at;

/// So much is read before all the rest, to see whether it is worth reading.
const START_BYTES: u64 = 1 << 20;

/// All of `input`, unpacked. It must be text, unless its start `is_known` for a binary format.
pub(crate) fn read_bytes(
    input: impl Read,
    size_hint: u64,
    is_known: impl Fn(&[u8]) -> bool,
) -> Result<Vec<u8>> {
    let mut input = inflate(input)?;
    let mut bytes = Vec::new();
    input.by_ref().take(START_BYTES).read_to_end(&mut bytes)?;
    if !is_known(&bytes) {
        refuse_binary(&bytes)?;
    }
    if size_hint <= limits::FILE_BYTES {
        bytes.reserve_exact((size_hint as usize + 1).saturating_sub(bytes.len()));
        input.take(limits::FILE_BYTES + 1 - bytes.len() as u64).read_to_end(&mut bytes)?;
    }
    if size_hint.max(bytes.len() as u64) > limits::FILE_BYTES {
        return Err(Error::new("the input is larger than the limit of 16 GiB"));
    }
    Ok(bytes)
}

/// `label` names the encoding. One that is guessed is added to `notes`.
pub(crate) fn text(bytes: Vec<u8>, label: Option<&str>, notes: &mut Notes) -> Result<String> {
    let mut text = encoding::decode(bytes, label, notes)?;
    // Joined files leave several marks, and DOS leaves an end-of-file character.
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    text.truncate(text.trim_end_matches('\u{1a}').len());
    match memchr::memchr(0, text.as_bytes()) {
        Some(offset) => Err(not_text().at_line(line_at(text.as_bytes(), offset))),
        None => Ok(text),
    }
}

fn not_text() -> Error {
    Error::new("this is binary data, not text")
        .help("p2be reads text files, plain or gzipped, workbooks, and planar_code")
}

fn refuse_binary(start: &[u8]) -> Result<()> {
    let packed = |name: &str| {
        Err(Error::new(format!("this is {name} data")).help("unpack it first; p2be only unpacks gzip"))
    };
    match start {
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            Err(Error::new("this is an old .xls spreadsheet, or one with a password")
                .help("save the sheet as .xlsx or CSV"))
        }
        [0xfd, b'7', b'z', b'X', b'Z', ..] => packed("xz"),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => packed("zstd"),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => packed("bzip2"),
        _ if memchr::memmem::find(start, &[0; 8]).is_some() => Err(not_text()),
        _ => Ok(()),
    }
}

/// All of a stream that is text, in whatever encoding.
pub(crate) fn whole_text(input: impl Read) -> Result<String> {
    text(read_bytes(input, 0, |_| false)?, None, &mut crate::message::Notes::default())
}
