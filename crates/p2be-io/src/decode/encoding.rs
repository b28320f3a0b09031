//! From a stream of bytes to text: gzip, byte-order marks and legacy encodings.

use std::io::{BufRead, BufReader, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use flate2::bufread::MultiGzDecoder;

use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::limits;
use crate::message::{Notes, message};
use crate::text::quoted;

const GZIP_MAGIC: [u8; 2] = [0x1f, 0x8b];
const CHUNK: u64 = 1 << 20;

/// `input`, decompressed if it is gzip.
pub(crate) fn inflate<'a>(mut input: impl Read + 'a) -> Result<Box<dyn Read + 'a>> {
    let mut magic = Vec::new();
    input.by_ref().take(2).read_to_end(&mut magic)?;
    let is_gzip = magic == GZIP_MAGIC;
    let input = std::io::Cursor::new(magic).chain(input);
    if !is_gzip {
        return Ok(Box::new(input));
    }
    Ok(Box::new(Inflater {
        decoder: MultiGzDecoder::new(Counted { input: BufReader::new(input), count: 0 }),
        count: 0,
    }))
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

struct Inflater<R> {
    decoder: MultiGzDecoder<Counted<R>>,
    count: u64,
}

impl<R: BufRead> Read for Inflater<R> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let damaged =
            |error| std::io::Error::other(format!("the gzip data is cut short or damaged ({error})"));
        let amount = self.decoder.read(buffer).map_err(damaged)?;
        self.count += amount as u64;
        if self.count > limits::GZIP_FREE_BYTES.max(limits::GZIP_FACTOR * self.decoder.get_ref().count) {
            return Err(std::io::Error::other(format!(
                "the gzip data expands past the limit of 256 MiB and {} times its size; if it is genuine, unpack it first",
                limits::GZIP_FACTOR
            )));
        }
        Ok(amount)
    }
}

/// Reads all of `input` as text. A guessed encoding is added to `notes`.
pub(crate) fn read_text(
    input: impl Read,
    size_hint: u64,
    label: Option<&str>,
    notes: &mut Notes,
) -> Result<String> {
    let mut input = inflate(input)?;
    let mut bytes = Vec::new();
    input.by_ref().take(CHUNK).read_to_end(&mut bytes)?;
    refuse_binary(&bytes)?;
    if size_hint <= limits::FILE_BYTES {
        bytes.reserve_exact((size_hint as usize + 1).saturating_sub(bytes.len()));
        input.take(limits::FILE_BYTES + 1 - bytes.len() as u64).read_to_end(&mut bytes)?;
    }
    if size_hint.max(bytes.len() as u64) > limits::FILE_BYTES {
        return Err(Error::new("the input is larger than the limit of 16 GiB"));
    }
    let mut text = decode(bytes, label, notes)?;
    // Joined files leave several marks, and DOS leaves an end-of-file character.
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    text.truncate(text.trim_end_matches('\u{1a}').len());
    match memchr::memchr(0, text.as_bytes()) {
        Some(offset) => Err(not_text().at_line(line_at(text.as_bytes(), offset))),
        None => Ok(text),
    }
}

/// The line, from 1, on which the byte at `offset` stands.
pub(crate) fn line_at(text: &[u8], offset: usize) -> u64 {
    1 + memchr::memchr_iter(b'\n', &text[..offset.min(text.len())]).count() as u64
}

fn not_text() -> Error {
    Error::new("this is binary data, not text").help("p2be reads text files, plain or gzipped")
}

fn refuse_binary(start: &[u8]) -> Result<()> {
    let packed = |name: &str| {
        Err(Error::new(format!("this is {name} data")).help("unpack it first; p2be only unpacks gzip"))
    };
    match start {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            Err(Error::new("this is a spreadsheet or a zip archive")
                .help("save the sheet as CSV, or unpack the archive"))
        }
        [0xfd, b'7', b'z', b'X', b'Z', ..] => packed("xz"),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => packed("zstd"),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => packed("bzip2"),
        _ if memchr::memmem::find(start, &[0; 8]).is_some() => Err(not_text()),
        _ => Ok(()),
    }
}

fn decode(bytes: Vec<u8>, label: Option<&str>, notes: &mut Notes) -> Result<String> {
    match bytes.split_first_chunk() {
        Some(([0xff, 0xfe, 0, 0], rest)) => return utf32(rest, u32::from_le_bytes),
        Some(([0, 0, 0xfe, 0xff], rest)) => return utf32(rest, u32::from_be_bytes),
        _ => {}
    }
    let named = label.map(|label| {
        let unknown = || Error::new(format!("{} is not a known encoding", quoted(label)));
        Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
            unknown().help(message![
                "give ",
                Setting::Encoding,
                " a name such as utf-8, windows-1252 or shift_jis"
            ])
        })
    });
    let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    let known = marked.or(named.transpose()?).or_else(|| unmarked_utf16(&bytes));
    let bytes = match known {
        Some(encoding) if encoding != UTF_8 => return transcode(&bytes, encoding),
        _ => match String::from_utf8(bytes) {
            Ok(text) => return Ok(text),
            Err(error) => error.into_bytes(),
        },
    };
    let encoding = known.or_else(|| declared(&bytes)).map_or_else(|| guess(&bytes, notes), Ok)?;
    transcode(&bytes, encoding)
}

fn transcode(bytes: &[u8], encoding: &'static Encoding) -> Result<String> {
    let (text, malformed) = encoding.decode_without_bom_handling(bytes);
    if !malformed {
        return Ok(text.into_owned());
    }
    let line = line_at(text.as_bytes(), text.find('\u{fffd}').unwrap_or(0));
    let cause = format!("the text is cut short or is not valid {}", encoding.name());
    Err(Error::new(cause)
        .at_line(line)
        .help(message!["save the file again as UTF-8, or name its encoding with ", Setting::Encoding]))
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String> {
    let (units, rest) = bytes.as_chunks();
    let text: Option<String> = units.iter().map(|&bytes| char::from_u32(unit(bytes))).collect();
    text.filter(|_| rest.is_empty()).ok_or_else(|| Error::new("the text is cut short or is not valid UTF-32"))
}

/// Separators and line ends are ASCII, so UTF-16 has many zero bytes, nearly all on one side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes[..bytes.len().min(1024)].as_chunks::<2>().0;
    let [first, second] = [0, 1].map(|side| units.iter().filter(|unit| unit[side] == 0).count());
    let lopsided = 4 * first.max(second) > units.len() && 4 * first.min(second) < first.max(second);
    lopsided.then_some(if first > second { UTF_16BE } else { UTF_16LE })
}

/// The encoding in the XML declaration of a file that is not UTF-8. Editors leave a stale one behind.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let value = &declaration[memchr::memmem::find(declaration, b"encoding")?..];
    let label = value.split(|byte| b"\"'".contains(byte)).nth(1)?;
    Encoding::for_label_no_replacement(label)
        .filter(|&encoding| encoding.is_ascii_compatible() && encoding != UTF_8)
}

/// A few accents are too little for statistics and nearly always Windows-1252. Whole words beyond ASCII
/// are left to the detector.
fn guess(bytes: &[u8], notes: &mut Notes) -> Result<&'static Encoding> {
    let beyond_ascii = bytes.utf8_chunks().map(|chunk| {
        (chunk.valid().chars().filter(|c| !c.is_ascii()).count(), usize::from(!chunk.invalid().is_empty()))
    });
    let (valid, invalid) = beyond_ascii.fold((0, 0), |sum, counts| (sum.0 + counts.0, sum.1 + counts.1));
    if valid >= invalid {
        // Damaged UTF-8, or two encodings in one file. Any other reading would garble the sound part.
        return transcode(bytes, UTF_8).map(|_| UTF_8);
    }
    let words = bytes.split(u8::is_ascii).filter(|run| run.len() >= 4).count();
    let encoding = if words == 0 {
        WINDOWS_1252
    } else {
        let mut detector = chardetng::EncodingDetector::new(chardetng::Iso2022JpDetection::Deny);
        detector.feed(&bytes[..bytes.len().min(CHUNK as usize)], bytes.len() <= CHUNK as usize);
        detector.guess(None, chardetng::Utf8Detection::Deny)
    };
    let guess = format!("the file is not UTF-8 and was read as {}; ", encoding.name());
    notes.push(message![guess, Setting::Encoding, " overrides that"]);
    Ok(encoding)
}
