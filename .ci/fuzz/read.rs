//! Feeds bytes to the reader that the variable `FORMAT` names: a file format, `lines` or `detect`.
#![no_main]

use std::sync::LazyLock;

use p2be_io::batch::{LineFormat, LineParser};
use p2be_io::{Classes, Others, Reader};

static FORMAT: LazyLock<String> = LazyLock::new(|| std::env::var("FORMAT").unwrap_or_default());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // A few bytes may rightly ask for millions of vertices, which would use up the time.
    let digits = bytes.split(|byte| !byte.is_ascii_digit()).map(<[u8]>::len).max();
    if bytes.windows(2).any(|pair| pair == b"~~") || *FORMAT == "lines" && matches!(digits, Some(6..=9)) {
        return;
    }
    if *FORMAT == "lines" {
        return [None, Some(LineFormat::Vcolg)]
            .into_iter()
            .for_each(|format| drop(LineParser::new(format).parse(bytes)));
    }
    let Ok(mut network) = Reader::new().format(FORMAT.parse().ok()).read(bytes) else { return };
    drop(network.clone().into_book(&Classes::new()));
    drop(network.clone().into_clustered(&Classes::new().others(Others::Drop)));
    if *FORMAT == "table" {
        drop(Reader::new().add_vertex_table(&mut network, &bytes[bytes.len() / 2..], "nodes"));
    }
    network.summary().expect("a network that was read is within the limits");
});
