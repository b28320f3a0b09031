//! Truncated, mutated and oversized input.

use p2be_io::batch::{LineFormat, LineParser};
use p2be_io::{Format, Saved};

use super::tables::gzip;
use super::*;

const SAMPLES: [(Format, &str); 8] = [
    (
        Format::Dot,
        "strict digraph \"g\" { /* c */ edge [color=red]; subgraph cluster_a { a:p -> {b -1.5} [label=<<i>é</i>>] } \"x\" + \"y\" }",
    ),
    (
        Format::GraphMl,
        "<graphml><key id='k' for='edge'><default>1</default></key><graph><node id='g'><graph><node id='é'/></graph></node><edge source='é' target='g'><data key='k'><![CDATA[2]]>&amp;</data></edge></graph></graphml>",
    ),
    (
        Format::Gml,
        "Creator \"é\" graph [ node [ id 1 gid 2 ] node [ id 2 isGroup 1 ] edge [ source 1 target 2 graphics [ fill \"&#35;\" ] ] ]",
    ),
    (Format::Gml, "graph [ node [ id 1 label \"a\" ] node [ id 2 ] edge [ source 1 target 2 ] ]"),
    (
        Format::Json,
        r#"{"nodes": [{"id": "é\n"}, {"id": [1, {"a": null}]}], "links": [{"source": "é\n", "target": "é\n", "w": -1e3}]}"#,
    ),
    (Format::Graph6, ">>graph6<<IheA@GUAo"),
    (Format::Sparse6, ":I`ES@obGkqegW~"),
    (Format::Table, "sep=;\ntitle\nfrom;to;w\n# c\n\"a\"\"\";é;1,5\r\nb;é;-1\nz\n"),
];

/// A table cut at a line, or sparse6 cut at an edge, is a smaller graph that nothing can tell from a whole one.
#[test]
fn a_truncated_file_is_an_error() {
    for (_, text) in &SAMPLES[..6] {
        assert!(Reader::new().read(text.as_bytes()).is_ok(), "{text}");
        // "Cr" is a whole graph in graph6.
        for end in (2..text.len()).filter(|&end| text.get(..end) != Some("Cr")) {
            assert!(Reader::new().read(&text.as_bytes()[..end]).is_err(), "{:?}", text.get(..end));
        }
    }
    for (_, text) in SAMPLES {
        let packed = gzip(text.as_bytes());
        assert!(Reader::new().read(&packed[..]).is_ok());
        assert!((2..packed.len()).all(|end| Reader::new().read(&packed[..end]).is_err()));
    }
    refuses(":~?@?_", &["cut short"]);
}

#[test]
fn mutations_give_a_result_or_an_error() {
    let (mut rng, mut outcomes) = (fastrand::Rng::with_seed(1), [0; 2]);
    let others = [
        "3 2 0 1 3 1 2 2",
        "3 1 0 1 1 0 1",
        r#"{"embeddable": false, "obstruction": {"edges": [["a", "b", 1]]}}"#,
    ];
    let texts: Vec<&str> = SAMPLES.iter().map(|sample| sample.1).chain(others).collect();
    for _ in 0..30_000 {
        let which = rng.usize(..texts.len());
        let mut bytes = texts[which].as_bytes().to_vec();
        for _ in 0..rng.u32(1..4) {
            let (at, donor) = (rng.usize(..bytes.len()), texts[rng.usize(..texts.len())].as_bytes());
            let piece = &donor[rng.usize(..donor.len())..];
            let new = if rng.u32(..4) == 0 {
                vec![rng.u8(..)]
            } else {
                piece[..rng.usize(1..6).min(piece.len())].to_vec()
            };
            bytes.splice(at..bytes.len().min(at + rng.usize(..4)), new);
        }
        let format = SAMPLES.get(which).map(|sample| sample.0).filter(|_| rng.bool());
        let read = Reader::new().format(format).read(&bytes[..]);
        outcomes[usize::from(read.is_ok())] += 1;
        if let Ok(mut network) = read {
            let book = network.clone().into_book(&Classes::new());
            drop(book.and_then(|book| Ok(book.verify(&Saved::read(&bytes[..])?))));
            drop(network.clone().into_clustered(&Classes::new()));
            drop(Reader::new().add_vertex_table(&mut network, &bytes[..], "nodes"));
            assert!(network.summary().is_ok());
        }
        for format in [None, Some(LineFormat::Vcolg)] {
            drop(LineParser::new(format).parse(&bytes));
        }
    }
    assert!(outcomes.iter().all(|&count| count > 3000), "{outcomes:?}");
}

#[test]
fn the_limit_on_names() {
    let (longest, too_long) = ("x".repeat(64 << 10), "x".repeat((64 << 10) + 1));
    for template in [
        "a N 1",
        "graph { N }",
        "graph [ node [ id \"N\" ] ]",
        "<graphml><graph><node id='N'/></graph></graphml>",
        r#"[["a", "N", 1]]"#,
    ] {
        assert!(Reader::new().read(template.replace('N', &longest).as_bytes()).is_ok());
        refuses(template.replace('N', &too_long), &["limit of 64 KiB"]);
    }
}

#[test]
fn the_limit_on_nesting() {
    for [start, open, close, end] in [
        ["graph {", "{", "}", "}"],
        ["graph [", "a [", "]", "]"],
        ["<graphml><graph>", "<a>", "</a>", "</graph></graphml>"],
        [r#"{"edges": [], "a": "#, "[", "]", "}"],
    ] {
        let nested = |depth| [start, &open.repeat(depth), &close.repeat(depth), end].concat();
        reads(nested(998), "");
        refuses(nested(100_000), &["limit of 1,000 levels"]);
    }
}

#[test]
fn the_limits_on_what_a_short_file_can_claim() {
    refuses(":~~?G????", &["limit of 100000000 vertices"]);
    let set = |prefix: &str| (0..10_000).map(|i| format!("{prefix}{i} ")).collect::<String>();
    refuses(
        format!(
            "graph {{ {{{}}} -- {{{}}} -- {{{}}} -- {{{}}} -- {{{}}} }}",
            set("a"),
            set("b"),
            set("c"),
            set("d"),
            set("e")
        ),
        &["limit of 300000000 edges"],
    );
    refuses(gzip(&vec![b'\n'; 1 << 20]).repeat(300), &["limit of 256 MiB"]);
    refuses(
        format!("graph {{ a [{}] }}", (0..5000).map(|i| format!("k{i}=1 ")).collect::<String>()),
        &["limit of 4096 attributes"],
    );
    let within = book_with(
        Reader::new(),
        Classes::new(),
        format!("graph {{ {{{}}} -- {{a b c d e f g h}} [page=1] }}", set("v")),
    );
    assert_eq!(within.unwrap().instance().edge_count(), 80_000);
}

#[cfg(unix)]
#[test]
fn the_limit_on_file_size() {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    std::io::Write::write_all(&mut file, &b"a b 1\n".repeat(200_000)).unwrap();
    file.as_file().set_len(17 << 30).unwrap();
    assert!(Reader::new().read_path(file.path()).unwrap_err().to_string().contains("limit of 16 GiB"));
}
