use std::io::Write;

use super::*;

const TRIANGLE: &str = "a-b:1 a-c:1 b-c:2";

pub(super) fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn delimiters_line_ends_and_stray_spaces() {
    for delimiter in [" ", "\t", ",", ";", "|", "   ", " , ", ",\t", "\t ", ";\u{a0}"] {
        for end in ["\n", "\r\n", "\r", " \n", "\n\n", "\r\r\n"] {
            for header in ["", "Source_Target_Type$", "who_whom_how$"] {
                reads(
                    format!("{header}a_b_x$b_c_y$c_a_x").replace('_', delimiter).replace('$', end),
                    TRIANGLE,
                );
            }
        }
    }
    reads("a\tb\t1\nb c 2\nc\t\ta 1\n", TRIANGLE);
    reads("1 2\t1\n2 3\t-1\n", "1-2:1 2-3:2");
}

#[test]
fn headers() {
    for text in [
        "Type,TARGET,source\nx,b,a\ny,c,b\nx,a,c",
        "to;weight;From\nb;1;a\nc;2;b\na;1;c",
        "Source\tTarget\tType\na b 1\nb c 2\nc a 1",
        "source,target,type\na;b;1\nb;c;2\nc;a;1",
        "source target type\na,b,1\nb,c,2\nc,a,1",
        "u v page\na b 1\nb c 2\nc a 1",
        "# source target page\na b 1\nb c 2\nc a 1",
        ",source,target,kind\n0,a,b,x\n1,b,c,y\n2,c,a,x",
        "\"from\" \"to\" \"kind\"\n\"1\" \"a\" \"b\" 1\n\"2\" \"b\" \"c\" 2\n\"3\" \"c\" \"a\" 1",
        "sep=;\nsource;target;type\na;b;1\nb;c;2\nc;a;1",
        "My network\n\nsource,target,type\na,b,1\nb,c,2\nc,a,1",
        "My network,,\n,,\ngene,partner,effect\na,b,1\n,,\nb,c,2\nc,a,1\n,,\n",
        "Export of Tuesday\nsource target type\na b 1\nb c 2\nc a 1",
        "source,target,type,,\na,b,1,,\nsource,target,type,,\nb,c,2,,\nc,a,1,,",
    ] {
        reads(text, TRIANGLE);
    }
}

#[test]
fn data_that_looks_like_a_header_is_data() {
    reads("a b red\nc d blue\nd e blue", "a-b:1 c-d:2 d-e:2");
    reads("source target 1\nsource x 2", "source-target:1 source-x:2");
    reads("u v red\nw x blue", "u-v:1 w-x:2");
    reads("start end red\nx y blue", "end-start:1 x-y:2");
}

#[test]
fn options_override_detection() {
    let with = |reader, text| sketch(&book_with(reader, Classes::new(), text).unwrap());
    assert_eq!(with(Reader::new().header(true), "p q x\na b x"), "a-b:1");
    assert_eq!(with(Reader::new().header(false), "from to x\na b y"), "a-b:2 from-to:1");
    assert_eq!(with(Reader::new().ends(["1", "3"]), "a pp b\nb pd c"), "a-b:1 b-c:2");
    assert_eq!(with(Reader::new().delimiter(' '), "a,1 b,1 x\n"), "a,1-b,1:1");
}

#[test]
fn names_are_exact_text() {
    reads("007 7 1\n7 7.0 2\nA a 1", "007-7:1 7-7.0:2 A-a:1");
    reads(
        "\"Smith, J\",\"say \"\"hi\"\"\",1\n\"two\nlines\", \" x \" ,2",
        " x -two\nlines:2 Smith, J-say \"hi\":1",
    );
    reads("\"New York\" Boston 1\n\"#1\" \"a \\\"b\\\"\" 2", "#1-a \"b\":2 Boston-New York:1");
    reads("Smith, J;Doe, A;x\nDoe, A;Roe, B;y", "Doe, A-Roe, B:2 Doe, A-Smith, J:1");
    reads("New York,Los Angeles,1\nSan Jose,,\nEl Paso\n", "El Paso Los Angeles-New York:1 San Jose");
    reads(
        "999999999 4294967296 1\nlonger_than_eight longer_than_nine 2",
        "4294967296-999999999:1 longer_than_eight-longer_than_nine:2",
    );
}

#[test]
fn comments_lone_names_and_emptiness() {
    reads("% sym\n# two\nz\na b 1 # why\n  # b c 1\nb c 2\nc a 1\n", "a-b:1 a-c:1 b-c:2 z");
    reads("a b #f00\nb c #00f\nc a #F00", TRIANGLE);
    reads("0\n1\n", "0 1");
    refuses("\n", &["empty"]);
    reads("# nothing", "");
    reads("```csv\na,b,1\n```", "a-b:1");
    reads("source,target,type\n", "");
    let book = book_with(Reader::new(), Classes::new(), "a,b,1\n#rust,b,1\n").unwrap();
    assert!(book.notes()[0].contains("line 2 was skipped as a comment"));
}

#[test]
fn decimal_commas_and_dictionaries() {
    reads("a;b;1,0\nb;c;-1,0\nc;a;1", TRIANGLE);
    reads("a b 0,5\nb c 1,5\nc a 0.50", TRIANGLE);
    reads(
        "a b {'w': 1, 'color': 'red'}\nb c {'w': (1, 2), 'color': \"blue\"}\nc a {'color': 'red'}",
        TRIANGLE,
    );
}

#[test]
fn encodings() {
    let (text, expected) = ("Zoë,Noël,x\r\nNoël,Çelik,y\r\n", "Noël-Zoë:1 Noël-Çelik:2");
    for marked in [text.to_owned(), format!("\u{feff}{text}")] {
        reads(&marked, expected);
        reads(gzip(marked.as_bytes()), expected);
        reads(marked.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(), expected);
        reads(marked.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>(), expected);
    }
    reads(text.chars().map(|c| c as u8).collect::<Vec<_>>(), expected);
    reads(b"\x80 \x93a\x94 1", "“a”-€:1");
    let polish = book_with(Reader::new().encoding("windows-1250"), Classes::new(), b"\xa3 a 1").unwrap();
    assert_eq!(sketch(&polish), "a-Ł:1");
}

#[test]
fn bad_lines_are_named() {
    refuses("a b 1\nNew York c 2\nc d 1\n", &["line 2", "4 fields", "quotes"]);
    refuses("a b 1\nb c\nc d 1\n", &["line 2", "no page"]);
    refuses("a,b,1\n,c,2\n", &["line 2", "lacks an end"]);
    refuses("a,b,1\nb,c,1\n\"c,d,2\n", &["line 3", "never closed"]);
    refuses("a,b,1\nb,c,1\nc,d,1\nd,e,1\ne;f;1\nf,g,1\n", &["line 5", "separated differently"]);
    refuses("a,b;c,d\ne,f;g,h\n", &["Reader::delimiter"]);
    refuses(b"a b 1\n\xc3\xa9 c 1\n\xc3\xa9 \xc3", &["line 3", "UTF-8"]);
    refuses(b"PK\x03\x04....", &["spreadsheet"]);
    refuses(b"a b 1\nc\0 d 1\n", &["line 2", "binary"]);
    refuses(&gzip(b"a b 1\nb c 2\n")[..20], &["cut short"]);
    refuses("a b 1\nb c 2\nc d \u{1b}[2J", &["line 3", "\\u{1b}[2J"]);
}

#[test]
fn a_table_read_in_pieces_equals_one_read_whole() {
    let row =
        |i: usize| format!("{} name-number-{} {}\r\n", i * 7919 % 50_000, i % 9973, ["x", "y"][i / 60_000]);
    let text: String = (0..100_000).map(row).collect();
    let read = |threads, text: &str| book_with(Reader::new().threads(threads), Classes::new(), text);
    let whole = read(1, &text).unwrap();
    for threads in [2, 3, 9] {
        let pieces = read(threads, &text).unwrap();
        assert!(pieces.names() == whole.names() && pieces.instance().edges().eq(whole.instance().edges()));
        assert!(read(threads, &format!("{text}a b z\n")).unwrap_err().contains("line 100001"));
    }
}

#[test]
fn the_ends_need_not_be_the_first_columns() {
    for text in [
        "id,atom1,atom2,bond\n1,a,b,s\n2,b,c,d\n3,c,a,s",
        "X,p,q,page\n1,a,b,1\n2,b,c,2\n3,c,a,1",
        "from,to,page\n2,a,b,1\n5,b,c,2\n7,c,a,1",
        "p1,p2,start,end,type\na,b,1,4,x\nb,c,2,5,y\nc,a,3,6,x",
        "gene1,interaction,gene2\na,pp,b\nb,pd,c\nc,pp,a",
        "page,p,q\n1,a,b\n2,b,c\n1,c,a",
        ",0,1,2\n0,a,b,red\n1,b,c,blue\n2,c,a,red",
        "a,b,{'w': 1, 'page': 1}\nb,c,{'w': 1, 'page': 2}\nc,a,{'w': 2, 'page': 1}",
    ] {
        reads(text, TRIANGLE);
    }
    reads("Person A,Person B,Tie\na,b,friend\nb,c,friend", "a-b:1 b-c:1");
    reads("gene1 gene2 up\ngene3 gene4 down", "gene1-gene2:1 gene3-gene4:2");
    reads(
        "SUID,interaction,name,shared name\n1,pp,A (x) (pp) B,\n2,pd,B (pd) C,\n3,pd,C (pd) D,",
        "A (x)-B:1 B-C:2 C-D:2",
    );
    refuses("SUID,interaction,name,shared name\n1,pp,A,A\n", &["Cytoscape"]);
    reads("a -> b x\nb -> c y\nc -> a x", TRIANGLE);
    reads("x a b\ny b c\nx c a", TRIANGLE);
    reads("who,how,whom\na,x,b\nb,y,c\nc,x,a\na,x,b\nb,y,c\nc,x,a", TRIANGLE);
}

#[test]
fn doubts_are_noted() {
    for (text, note) in [
        ("woman,event\nann,e1\nbob,e1\n", "if it is a header"),
        ("0,1,2\n10,11,1\n11,12,2\n", "if it is a header"),
        ("user,tag,page\n#a,b,1\n", "skipped as a comment"),
        ("1,2.0,1\n2,3.0,2\n", "exact text"),
        ("type,to,from\nx,a,b\n", "the ends are in"),
        ("Ash,Elm,1\nElm,ash,2\n", "\"ash\" is not the vertex \"Ash\""),
        ("Ash,\" Elm \",1\nElm,Oak,2\n", "\"Elm\" is not the vertex \" Elm \""),
        ("ash,elm,1\n\"elm \",oak,2\n", "\"elm \" is not the vertex \"elm\""),
        ("Zoe\u{308},a,1\nZoë,a,2\n", "composed differently"),
        ("#a b\n#a c\n# prose here\nb c\n", "2 rows were skipped"),
        ("#a,#b\n#b,#c\n", "2 rows were skipped"),
        ("D?\n", "graph6"),
    ] {
        let network = Reader::new().read(text.as_bytes()).unwrap();
        assert!(network.notes().iter().any(|found| found.contains(note)), "{text} {:?}", network.notes());
    }
}

#[test]
fn values_and_encodings_as_python_spells_them() {
    reads("a b {'w': np.float64(1.0)}\nb c {'w': np.int64(-1)}\nc a {'w': 1}", TRIANGLE);
    reads("a b {'k': np.str_('x')}\nb c {'k': np.True_}\nc a {'k': 'x'}", TRIANGLE);
    reads("a,b,lié\nb,c,libre\nc,a,lie\u{301}", TRIANGLE);
    for (name, bytes, expected) in [
        ("latin-1", &b"\xe9"[..], "é"),
        ("iso8859_2", b"\xa3", "Ł"),
        ("utf-8-sig", "é".as_bytes(), "é"),
        ("UTF_8", "é".as_bytes(), "é"),
        ("cp932", b"\x93\x8c", "東"),
        ("mac_roman", b"\x8e", "é"),
        ("mac_cyrillic", b"\x80", "А"),
        ("utf_16_be", b"\x67\x71", "東"),
    ] {
        assert_eq!(
            sketch(&book_with(Reader::new().encoding(name), Classes::new(), bytes).unwrap()),
            expected,
            "{name}"
        );
    }
}

#[test]
fn gzip_may_be_padded_with_zeros() {
    reads([gzip(b"a b 1\nb c 2\n"), vec![0; 3], gzip(b"c a 1\n"), vec![0; 20_000]].concat(), TRIANGLE);
}

#[test]
fn konect_numbers_each_side_from_one() {
    reads("% bip signed\n% 2 2 1\n1 1 1\n2 1 -1\n", "L1-R1:1 L2-R1:2");
    reads("% bip signed\n1 3 1\n2 3 -1\n", "1-3:1 2-3:2");
}

#[test]
fn a_cut_between_pieces_may_fall_into_a_quoted_field() {
    for inside in [" ", "\n", "\r", "\"\"\n1,2,x\n\"\""] {
        let row =
            |i: usize| format!("\"a{inside}{}\",\"b{inside}{}\",\"{}\"\n", i % 9973, i, ["x", "y"][i % 2]);
        let text = format!("from,to,page\n{}", (0..50_000).map(row).collect::<String>());
        let read = |threads, text: &str| book_with(Reader::new().threads(threads), Classes::new(), text);
        let whole = read(1, &text).unwrap();
        assert_eq!(whole.instance().edge_count(), 50_000);
        assert_eq!(whole.names().id(0), format!("a{}0", inside.replace("\"\"", "\"")));
        let lines = text.matches(['\n', '\r']).count();
        for threads in [1, 2, 3, 4] {
            let pieces = read(threads, &text).unwrap();
            assert!(
                pieces.names() == whole.names() && pieces.instance().edges().eq(whole.instance().edges())
            );
            let error = read(threads, &format!("{text}a,b,z\n")).unwrap_err();
            assert!(error.contains(&format!("line {}", lines + 1)), "{error}");
        }
    }
}

#[test]
fn numerals_keep_their_names_with_and_without_gaps() {
    for names in
        [["0", "1", "2"], ["63", "64", "65"], ["1", "2", "4"], ["0", "1", "x"], ["127", "128", "200"]]
    {
        let [a, b, c] = names;
        let book = book_with(Reader::new(), Classes::new(), format!("{c} {a} 1\n{b} {c} 2\n")).unwrap();
        assert_eq!(book.names(), &p2be_io::Names::new(names));
        assert!(book.instance().edges().eq([(0, 2, p2be::Page::Red), (1, 2, p2be::Page::Blue)]));
    }
}

#[test]
fn a_long_vertex_table_reports_its_first_fault() {
    let read = |end: &str| {
        let rows: String = (0..130).map(|v| format!("v{v},x\n")).collect();
        let mut network = Reader::new().read("v0,v1\n".as_bytes()).unwrap();
        let table = format!("id,team\n{rows}{end}");
        Reader::new()
            .add_vertex_table(&mut network, table.as_bytes(), "nodes")
            .map_err(|error| error.to_string())
    };
    assert_eq!(read("v1,x\n"), Ok(()));
    let error = read("v1,y\n,y\n").unwrap_err();
    assert!(error.contains("line 132") && error.contains("than on line 3"), "{error}");
    assert!(read("v1,x\n,y\n").unwrap_err().contains("line 133"));
}
