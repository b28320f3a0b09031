//! Files that would pass for a plain table, and are none.

use p2be_io::Format;

use super::*;

fn notes(text: &str) -> String {
    Reader::new().read(text.as_bytes()).unwrap().notes().join("\n")
}

fn edges(text: &str) -> String {
    super::shapes::edges(Reader::new(), text)
}

#[test]
fn an_irregular_table_shows_its_first_edges() {
    for (text, flaw, first) in [
        ("a b x\nb c\nc d y\n", "differ in length", r#""a" – "b", "b" – "c", "c" – "d""#),
        ("1 2 3 4 5\n2 3 4 5 6\n", "columns of numbers", r#""1" – "2", "2" – "3""#),
        ("9\n1 2\n2 3\n", "first line", r#""1" – "2""#),
        ("3 ties\na b\nb c\nc d\n", "first line", r#""3" – "ties""#),
    ] {
        let notes = notes(text);
        assert!([flaw, first, "Reader::ends"].iter().all(|part| notes.contains(part)), "{text}: {notes}");
        let as_table = Reader::new().format(Format::Table).read(text.as_bytes()).unwrap();
        assert!(!as_table.notes().join("").contains("first edges"));
    }
    for plain in [
        "a b\nb c\nc a\n",
        "root 1\n1 2\n1 3\n",
        "a,b\nb,c,\nc,d\n",
        "1 2 0.5\n2 3 1\n3 4 2\n4 1 7\n",
        "a,b,red\nb,c,\nc,d,blue\n",
        "z\na b\nb c\nc a\n",
        "source,target,x,y\na,b,1,2\nb,c,3,4\n",
        "% sym positive\n1 2 1 99\n2 3 1 98\n",
        "a b {'w': 1, 'x': 2}\nb c {}\n",
    ] {
        assert!(!notes(plain).contains("first edges"), "{plain}");
    }
}

#[test]
fn a_second_header_means_sections() {
    let vertices: String = (0..500).map(|v| format!("n{v},Name {v}\n")).collect();
    for (text, line) in [
        ("id,label\na,Ann\nb,Bo\nsource,target\na,b\n".to_owned(), 4),
        (format!("id,label\n{vertices}Source,Target\nn1,n2\n"), 502),
        ("from to\na b\nb c\n\nid label\na Ann\n".to_owned(), 5),
        (format!("{vertices}\ngene,partner,score\nn1,n2,1\nn2,n3,2\n"), 502),
        ("NAME\tID\tX\nu\tn1\t1\nv\tn2\t2\n\n--EDGE\tSOURCE\tTARGET\tKIND\ne\tn1\tn2\tup\n".to_owned(), 5),
    ] {
        refuses(text, &[&format!("line {line}:"), "sections"]);
    }
    has_edges("source,target\na,b\n\nsource,target\nb,c\n", "a-b b-c");
    has_edges("a source\n\nsource target\ntarget b\n", "a-source b-target source-target");
    for text in
        ["a b\n\nstart end\nb c\n", "a b\nfrom to\nb c\n", "u,v,weight\na,b,1\n\nx,y,None\nc,d,3\nd,e,4\n"]
    {
        assert!(Reader::new().read(text.as_bytes()).is_ok(), "{text}");
    }
    has_edges("x y\ny z\n\ngene1 gene2\nz w\n", "gene1-gene2 w-z x-y y-z");
}

#[test]
fn the_ends_of_databases_and_of_triples() {
    for header in [
        "~relationship_id,~relationship_type,~start_node_id,~end_node_id",
        "id,:TYPE,:START_ID(Person),:END_ID(Firm)",
        "_id,_type,_start,_end",
        "n,label,src_id,dst_id",
        "graph,Predicate,Subject,Object",
    ] {
        assert_eq!(edges(&format!("{header}\n7,owns,a,b\n8,owns,b,c\n")), "a-b b-c", "{header}");
    }
    reads("subject\tpredicate\tobject\na\tup\tb\nb\tdown\tc\n", "a-b:1 b-c:2");
    reads("?s,?p,?o\na,up,b\nb,down,c\n", "a-b:1 b-c:2");
    reads("from,to,subject\na,b,hi\nb,c,re\n", "a-b:1 b-c:2");
}

#[test]
fn the_row_names_of_r() {
    reads("\"donor\" \"graft\" \"score\"\n\"1\" \"a\" \"b\" 1\n\"2\" \"b\" \"c\" 2\n", "a-b:1 b-c:2");
    reads("donor graft score\nx7 a b 1\nx3 b c 2\n", "a-b:1 b-c:2");
    for header in ["donor graft", "from to"] {
        assert_eq!(edges(&format!("{header}\n9 a b\n4 b c\n")), "a-b b-c");
    }
}

#[test]
fn a_dash_in_a_matrix_is_no_edge_unless_it_is_a_sign() {
    reads(",a,b,c\na,-,1,–\nb,1,-,2\nc,–,2,-\n", "a-b:1 b-c:2");
    reads("- 1 -\n1 - 2\n- 2 -\n", "0-1:1 1-2:2");
    reads(",a,b,c\na,0,+,0\nb,+,0,-\nc,0,-,0\n", "a-b:1 b-c:2");
    has_edges(",a,b,c\na,0,-,0\nb,-,0,0\nc,0,0,0\n", "a-b c");
}

#[test]
fn matrices_of_two_modes_with_a_word_in_the_corner() {
    assert_eq!(edges("bird,May,June\nwren,1,0\nteal,1,1\n"), "June-teal May-teal May-wren");
    let chords = "labels\tA\tB\tC\nx\t14\t0\t6\ny\t9\t22\t0\n";
    assert_eq!(edges(chords), "A-x A-y B-y C-x");
    assert!(notes(chords).contains("\"table\""));
    assert_eq!(edges("user,item_id,stars,day\nann,7,5,20\nbo,8,4,21\n"), "7-ann 8-bo");
    assert_eq!(edges("author,paper,year,cited\nAnn,1001,2019,120\nBo,1002,2020,340\n"), "1001-Ann 1002-Bo");
    assert_eq!(edges("labels A B C\nx 14 3 6\ny 9 22 10\n"), "A-x A-y B-x B-y C-x C-y");
    assert_eq!(edges("user,film,stars,time\nann,7,5,1700000\nbo,8,4,1700001\n"), "7-ann 8-bo");
}

#[test]
fn loci_and_other_codes_are_refused_by_name() {
    let loops = "chr2\t100\t150\tchr2\t800\t850\tx\t5\nchr2\t800\t850\tchr5\t200\t250\ty\t7\n";
    for text in
        [loops.to_owned(), format!("chrom1\tstart1\tend1\tchrom2\tstart2\tend2\tname\tscore\n{loops}")]
    {
        refuses(text, &["BEDPE"]);
    }
    refuses("1 10000 15000 1 80000 85000\n1 80000 85000 2 20000 25000\n", &["BEDPE"]);
    assert!(Reader::new().read(&b"1 2 3 1 5 6\n2 3 4 1 6 7\n"[..]).is_ok());
    refuses("4 ABC DEA FDB EFC 4 ADB BFC CEA DEF\n", &["plantri", "-T"]);
    refuses("p hs 3 1\n1 2 3\n", &["hypergraph"]);
    refuses("SECTION Graph\nNodes 2\nEdges 1\nE 1 2 1\nEND\n", &["STP"]);
}

#[test]
fn a_block_of_code_in_markdown_is_no_table() {
    refuses("The graph:\n\n```json\n{\"children\": []}\n```\n", &["Markdown", "backticks"]);
}
