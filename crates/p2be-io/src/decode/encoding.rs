//! Which encoding a text has: by its mark, by the user's word, by its XML declaration, or by a guess.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::message::{Notes, message};
use crate::text::quoted;

/// How much text the detector sees.
const DETECTED_BYTES: usize = 1 << 20;

/// Python's and Windows's names, without their hyphens and underscores, that the web's standard lacks.
const ALIASES: [(&str, &str); 13] = [
    ("utf8sig", "utf-8"),
    ("u8", "utf-8"),
    ("cp65001", "utf-8"),
    ("utf16", "utf-16le"),
    ("utf16le", "utf-16le"),
    ("utf16be", "utf-16be"),
    ("latin", "latin1"),
    ("cp874", "windows-874"),
    ("cp932", "shift_jis"),
    ("cp936", "gbk"),
    ("cp949", "euc-kr"),
    ("cp950", "big5"),
    ("macroman", "macintosh"),
];

fn named(label: &str) -> Result<&'static Encoding> {
    let dashed = label.trim().to_lowercase().replace(['_', ' '], "-");
    let bare = dashed.replace('-', "");
    let alias = ALIASES.iter().find(|(name, _)| *name == bare).map(|&(_, standard)| standard);
    let spellings = [
        label,
        &dashed,
        &bare,
        &format!("x-{dashed}"),
        &dashed.replacen("iso", "iso-", 1),
        alias.unwrap_or_default(),
    ];
    spellings.iter().find_map(|spelling| Encoding::for_label_no_replacement(spelling.as_bytes())).ok_or_else(
        || {
            Error::new(format!("{} is not a known encoding", quoted(label))).help(message![
                "give ",
                Setting::Encoding,
                " a name such as utf-8, windows-1252 or shift_jis"
            ])
        },
    )
}

/// The line, from 1, on which the byte at `offset` stands.
pub(super) fn line_at(text: &[u8], offset: usize) -> u64 {
    1 + memchr::memchr_iter(b'\n', &text[..offset.min(text.len())]).count() as u64
}

pub(super) fn decode(bytes: Vec<u8>, label: Option<&str>, notes: &mut Notes) -> Result<String> {
    match bytes.split_first_chunk() {
        Some(([0xff, 0xfe, 0, 0], rest)) => return utf32(rest, u32::from_le_bytes),
        Some(([0, 0, 0xfe, 0xff], rest)) => return utf32(rest, u32::from_be_bytes),
        _ => {}
    }
    match label.map(|label| label.to_lowercase().replace(['_', '-'], "")).as_deref() {
        Some("utf32" | "utf32le") => return utf32(&bytes, u32::from_le_bytes),
        Some("utf32be") => return utf32(&bytes, u32::from_be_bytes),
        _ => {}
    }
    let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    let known = marked.or(label.map(named).transpose()?).or_else(|| unmarked_utf16(&bytes));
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
        detector.feed(&bytes[..bytes.len().min(DETECTED_BYTES)], bytes.len() <= DETECTED_BYTES);
        detector.guess(None, chardetng::Utf8Detection::Deny)
    };
    let guess = format!("the file is not UTF-8 and was read as {}; ", encoding.name());
    notes.push(message![guess, Setting::Encoding, " overrides that"]);
    Ok(encoding)
}
