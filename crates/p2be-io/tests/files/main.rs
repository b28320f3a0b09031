//! Files as people save them, through the public interface.

mod classes;
mod damage;
mod formats;
mod tables;

use p2be_io::{Book, Classes, Reader};

fn book_with(reader: Reader, classes: Classes, text: impl AsRef<[u8]>) -> Result<Book, String> {
    reader
        .read(text.as_ref())
        .and_then(|network| network.into_book(&classes))
        .map_err(|error| error.to_string())
}

/// The edges as `u-v:page` and the isolated vertices, sorted.
fn sketch(book: &Book) -> String {
    let name = |v| book.names().id(v);
    let edges = || book.instance().edges();
    let lone = (0..book.names().count() as u32).filter(|&v| edges().all(|edge| edge.0 != v && edge.1 != v));
    let spelled = edges().map(|(u, v, page)| {
        format!("{}-{}:{}", name(u).min(name(v)), name(u).max(name(v)), page.index() + 1)
    });
    let mut parts: Vec<_> = spelled.chain(lone.map(|v| name(v).to_owned())).collect();
    parts.sort();
    parts.join(" ")
}

#[track_caller]
fn reads(text: impl AsRef<[u8]>, expected: &str) {
    let found = book_with(Reader::new(), Classes::new(), &text).map(|book| sketch(&book));
    assert_eq!(found.as_deref(), Ok(expected), "{}", String::from_utf8_lossy(text.as_ref()));
}

#[track_caller]
fn refuses(text: impl AsRef<[u8]>, parts: &[&str]) {
    let message = book_with(Reader::new(), Classes::new(), text).map(|book| sketch(&book)).unwrap_err();
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
}
