//! Feeds bytes to the reader that the variable `FORMAT` names: a file format, `sheet`, `lines` or `detect`.
#![no_main]

use std::io::{Cursor, Write};
use std::sync::LazyLock;

use p2be_io::batch::{LineFormat, LineParser};
use p2be_io::{Classes, Others, Reader};

static FORMAT: LazyLock<String> = LazyLock::new(|| std::env::var("FORMAT").unwrap_or_default());

/// A workbook whose parts are the pieces between zero bytes. Changes to an archive would only break its checksums.
fn workbook(bytes: &[u8]) -> Vec<u8> {
    let names = [
        "_rels/.rels",
        "xl/workbook.xml",
        "xl/_rels/workbook.xml.rels",
        "xl/sharedStrings.xml",
        "xl/styles.xml",
        "xl/worksheets/sheet1.xml",
    ];
    let stored = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, part) in names.into_iter().zip(bytes.split(|&byte| byte == 0)) {
        archive.start_file(name, stored).expect("the names differ");
        archive.write_all(part).expect("memory takes any bytes");
    }
    archive.finish().expect("memory takes any bytes").into_inner()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // A few bytes may rightly ask for millions of vertices, which would use up the time.
    let has_millions =
        bytes.split(|byte| !byte.is_ascii_digit()).any(|digits| (6..=9).contains(&digits.len()));
    if has_millions || bytes.windows(2).any(|pair| pair == b"~~") {
        return;
    }
    if *FORMAT == "sheet" {
        return drop(Reader::new().read(&workbook(bytes)[..]));
    }
    if *FORMAT == "lines" {
        return [None, Some(LineFormat::Vcolg)]
            .into_iter()
            .for_each(|format| drop(LineParser::new(format).parse(bytes)));
    }
    let Ok(mut network) = Reader::new().format(FORMAT.parse().ok()).read(bytes) else { return };
    drop(network.clone().into_book(&Classes::new()));
    drop(network.clone().into_clustered(&Classes::new().others(Others::Drop)));
    drop(network.clone().into_clustering(&Classes::new()));
    if *FORMAT == "table" {
        drop(Reader::new().add_vertex_table(&mut network, &bytes[bytes.len() / 2..], "nodes"));
    }
    network.summary().expect("a network that was read is within the limits");
});
