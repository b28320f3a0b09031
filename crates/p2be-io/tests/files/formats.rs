//! GML, JSON, and the formats that are refused.

use super::*;

#[test]
fn gml_oddities() {
    let nodes = "node [ id 1 label \"same\" ] node [ id 2 label \"same\" ] node[id 3]";
    let edges =
        "edge [ source 1 target 2 w 1 w 2 ] edge [ source 2 target 1 w 2 ] edge [ target 3 source 2 w 1.0 ]";
    reads(format!("graph [ {edges} {nodes} ]"), "1-2:2 2-3:1");
    let preamble =
        "# note\nCreator \"me\" Version 2\ngraph\n[\n comment \"two\n# lines ]\" top \"a\" top \"b\"\n";
    reads(format!("{preamble} {nodes} {edges} ]"), "1-2:2 2-3:1");
    let fill = |end, color| {
        format!("edge [ source 1 target {end} graphics [ fill \"{color}\" Line [ point [ x {end} ] ] ] ]")
    };
    reads(format!("graph [ {nodes} {} {} ]", fill(2, "#000000"), fill(3, "#FF0000")), "1-2:1 1-3:2");
    assert_eq!(
        labels(
            "graph [ node [ id 1 label \"&auml;&#38;C:\\\" ] node [ id 2 LabelGraphics [ text \"t\" ] ] ]"
        ),
        ["ä&C:\\", "t"]
    );
    assert_eq!(labels("graph [ node [ id 1 label \"5\\\" disk\" ] ]"), ["5\" disk"]);
    refuses("graph [\nnode [ id 1 ]\nedge [ source 1 target 9 ] ]", &["line 3", "\"9\""]);
    refuses("graph [\nedge [ source 1 ] ]", &["line 2", "no target"]);
}

#[test]
fn gml_clusters() {
    let nodes = "graph [ node [ id 0 ] node [ id 1 ] ]";
    let ogdf = format!(
        "{nodes} rootcluster [ cluster [ id 7 graphics [ x 1 ] vertex \"1\" ] cluster [ id 8 vertex \"v0\" ] ]"
    );
    assert_eq!(clusters(Classes::new(), &ogdf).unwrap(), "8/7 0:1 1:2");
    let yed = "graph [ node [ id 0 gid 2 ] node [ id 1 gid 3 ] node [ id 2 label \"L\" isGroup 1 ] node [ id 3 label \"R\" isGroup 1 ] ]";
    assert_eq!(clusters(Classes::new(), yed).unwrap(), "L/R 0:1 1:2");
}

#[test]
fn json_shapes() {
    for text in [
        r#"{"graph": {"nodes": [1]}, "links": [{"source": "a", "target": "b", "k": "x"}, {"source": "b", "target": "c", "k": null}],
            "nodes": [{"id": "a", "w": NaN}, {"id": "b", "w": -Infinity}, {"id": "\u0063"}]}"#,
        r#"{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "edges": [{"source": 0, "target": 1, "k": 1}, {"source": 1, "target": 2, "k": 2}]}"#,
        r#"{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "edges": [["a", "b", 1], ["b", "c", 2]]}"#,
        r#"{"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "links": [{"source": 0, "target": 1, "k": 1, "key": 0}, {"source": 1, "target": 2, "k": 2, "key": 0}]}"#,
        r#"{"elements": {"edges": [{"data": {"id": "e", "source": "a", "target": "b", "k": 1}}, {"data": {"id": "f", "source": "b", "target": "c", "k": 2}}]}}"#,
        r#"{"graph": {"nodes": {"a": {}, "b": {}, "c": {}}, "edges": [{"from": "a", "to": "b", "k": 1}, {"source": {"id": "b"}, "target": "c", "k": 2}]}}"#,
        r#"[["a", "b", {"color": "red"}], ["b", "c", {"color": "blue"}]]"#,
    ] {
        reads(text, "a-b:1 b-c:2");
    }
    has_edges(
        r#"{"nodes": [{"id": 2}, {"id": 0}, {"id": [1, "a b"]}], "links": [{"source": 0, "target": [1,"a b"]}]}"#,
        "0-[1,\"a b\"] 2",
    );
    refuses(
        "{\"nodes\": [{\"id\": 1}, {\"id\": 2}],\n\"links\": [{\"source\": 0, \"target\": 1}]}",
        &["line 2", "\"0\""],
    );
    refuses(r#"{"nodes": [], "adjacency": []}"#, &["no \"links\""]);
    refuses("{\"edges\": []}\n{\"edges\": []}", &["line 2", "batch"]);
}

#[test]
fn foreign_formats_do_not_pass_for_tables() {
    for (text, name) in [
        ("# made by hand\nLEDA.GRAPH\nstring\nint\n-1\n2\n|{a}|\n|{b}|\n1\n1 2 0 |{4}|\n", "LEDA"),
        ("x Xena\ny Yann Z\nz\n#\nx y knows\ny z\n", "TGF"),
        ("# a\nb\nc\n# b\nc\n", "LGL"),
        ("# a\nb 2\nc 1\n# b\nc 3\n", "LGL"),
        ("dl n=3\nformat=edgelist1\ndata:\n1 2\n", "UCINET DL"),
        ("DL\nN = 2\nDATA:\n0 1\n1 0\n", "UCINET DL"),
        ("nodedef>name VARCHAR\na\nb\nedgedef>node1,node2\na,b\n", "GDF"),
        ("c two clauses\np cnf 2 2\n1 -2 0\n2 1 0\n", "DIMACS formula"),
        ("GGGAAACCC\n(((...))) (-1.20)\n", "RNA"),
        ("Filename: x\n1 G 5\n2 A 0\n3 A 0\n4 A 0\n5 C 1\n", "RNA"),
        ("5 dG = -1 x\n1 G 0 2 5 1\n2 A 1 3 0 2\n3 A 2 4 0 3\n4 A 3 5 0 4\n5 C 4 0 1 5\n", "RNA"),
        (":DgH\n;oN\n", "incremental sparse6"),
        ("4 bcd,adc,abd,acb\n", "plantri"),
        ("\nGraph 1, order 2.\n  0 : 1;\n  1 : 0;\n", "showg"),
        ("[nodes]\na\nb\n[edges]\na b\n", "sections"),
        ("(1, 2)\n(2, 3)\n", "printed list"),
        ("edges = [('a', 'b'), ('b', 'c')]\n", "printed list"),
        ("{0: [1, 2], 1: [2]}\n", "printed list"),
        ("3 2  0 1 1 1 2 2\n", "multig"),
    ] {
        refuses(text, &[name]);
    }
    reads("a b 1\nb c 1\nc a 1\n#\na c 2\n", "a-b:1 a-c:1 a-c:2 b-c:1");
    reads("1 A 1\n2 C 2\n3 A 1\n4 C 2\n", "1-A:1 2-C:2 3-A:1 4-C:2");
    reads("(S)-a,b,1\n[x],b,2\n", "(S)-a-b:1 [x]-b:2");
    reads("dl x 1\np q 2\n", "dl-x:1 p-q:2");
    reads("graph tree 1\n<a> {b} 2\n", "<a>-{b}:2 graph-tree:1");
    reads("<http://a> <http://b> x\n", "<http://a>-<http://b>:1");
}

#[test]
fn gml_nodes_need_no_id() {
    has_edges(
        "graph [ node [ label \"1\" ] node [ id 1 ] node [ label \"x\" ]\nnode [ ] ]",
        "1 1 (1) line 2 x",
    );
}

#[test]
fn json_numbers_are_one_id_however_they_are_spelled() {
    has_edges(
        r#"{"links": [[1.0, 2], [2e0, 3]], "nodes": [{"id": 1.0}, {"id": 2.0}, {"id": "3"}]}"#,
        "1.0-2e0 2e0-3",
    );
    has_edges(r#"{"nodes": [{"id": 1}, {"id": 2.0}], "links": [[1.0, 2]]}"#, "1-2.0");
}

#[test]
fn cytoscape_has_one_list_and_parents() {
    let node = |id, parent| format!(r#"{{"data": {{"id": "{id}", "parent": "{parent}", "size": "{id}"}}}}"#);
    let nodes = [node("a", "L"), node("L", ""), node("R", ""), node("b", "R")].join(",");
    let with = |ends: [&str; 2]| {
        format!(r#"[{{"data": {{"source": "{}", "target": "{}"}}}}, {nodes}]"#, ends[0], ends[1])
    };
    for text in [with(["a", "b"]), format!(r#"{{"elements": {}}}"#, with(["a", "b"]))] {
        assert_eq!(clusters(Classes::new(), &text).unwrap(), "L/R a:1 b:2");
        assert_eq!(clusters(Classes::new().by("size"), &text).unwrap(), "a/b a:1 b:2");
    }
    assert_eq!(clusters(Classes::new(), &with(["a", "R"])).unwrap(), "L/R a:1 R:2 b:2");
    has_edges(&with(["a", "L"]), "L-a R b");
}

#[test]
fn a_vertex_table_may_name_vertices_by_label() {
    let gml = "graph [ node [ id 0 label \"b\" ] node [ id 1 label \"a\" ] edge [ source 0 target 1 ] ]";
    let mut network = Reader::new().read(gml.as_bytes()).unwrap();
    Reader::new().add_vertex_table(&mut network, "a,0\nb,1\nc,1\n".as_bytes(), "nodes").unwrap();
    let graph = network.into_clustered(&Classes::new()).unwrap();
    let found: Vec<_> =
        (0..3).map(|v| (graph.names().id(v), graph.instance().clusters()[v as usize].index())).collect();
    assert_eq!(found, [("0", 1), ("1", 0), ("c", 1)]);
}
