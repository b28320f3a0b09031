//! The oddities of DOT, GraphML, GML, JSON and graph6.

use p2be_io::Others;

use super::*;

/// The clusters' names, and each vertex with its cluster.
fn clusters(classes: Classes, text: &str) -> Result<String, String> {
    let graph = Reader::new().read(text.as_bytes()).and_then(|network| network.into_clustered(&classes));
    let graph = graph.map_err(|error| error.to_string())?;
    let members = (0..)
        .zip(graph.instance().clusters())
        .map(|(v, cluster)| format!(" {}:{}", graph.names().id(v), cluster.index() + 1));
    Ok(graph.clusters().join("/") + &members.collect::<String>())
}

fn labels(text: &str) -> Vec<String> {
    let book = book_with(Reader::new(), Classes::new().others(Others::First), text).unwrap();
    (0..book.names().count() as u32).map(|v| book.names().label(v).to_owned()).collect()
}

#[track_caller]
fn has_edges(text: &str, expected: &str) {
    let book = book_with(Reader::new(), Classes::new().others(Others::First), text);
    assert_eq!(book.map(|book| sketch(&book).replace(":1", "")).as_deref(), Ok(expected), "{text}");
}

#[test]
fn dot_statements() {
    has_edges("digraph {\n graph [bb=\"0,0\"];\n a -> b }", "a-b");
    has_edges("graph { a -- b -- c; d }", "a-b b-c d");
    has_edges("graph { {a b} -- {c; d} -- e }", "a-c a-d b-c b-d c-e d-e");
    has_edges("graph { a -- subgraph s { b -- { c } } x, y -- z }", "a-b a-c b-c x-z y-z");
    has_edges("graph { subgraph s { a } subgraph s { b } -- c }", "a-c b-c");
    has_edges("digraph G { a:p:ne -> b:\"q r\"; c:n -> 007 -> 7 }", "007-7 007-c a-b");
    has_edges("graph { -1--.5 -- -2.; Größe -- 東京 }", "-1-.5 -2.-.5 Größe-東京");
    has_edges(
        "graph { \"a\" + /* gap */ \"b\" -- \"c\\\"\" -- \"lo\\\nng\" -- \"e\\\\\" }",
        "ab-c\" c\"-long e\\\\-long",
    );
    has_edges(
        "// one\n# two\nStrict DiGraph \"x y\" { NODE [shape=box] SubGraph { \"node\" -> b } rank = same; }",
        "b-node",
    );
}

#[test]
fn dot_defaults_are_scoped() {
    reads("graph { a--b; { edge [color=red] c--d; { e--f } } g--h }", "a-b:1 c-d:2 e-f:2 g-h:1");
    reads(
        "graph { edge [color=blue] a--b [color=Red][w=1] c--d; { edge [color=red] } e--f }",
        "a-b:1 c-d:2 e-f:2",
    );
    reads("graph { edge [page=1] subgraph s { edge [page=2] } a--b subgraph s { c--d } }", "a-b:1 c-d:2");
    let by_shape = clusters(Classes::new(), "graph { a [shape=dot]; node [shape=box]; a -- b }");
    assert_eq!(by_shape.unwrap(), "dot/box a:1 b:2");
}

#[test]
fn dot_strict_merges_edges() {
    reads("graph { a--b [page=1] b--a [page=2] }", "a-b:1 a-b:2");
    reads("strict graph { a--b [page=1] b--a [page=2] edge [page=1] a--b }", "a-b:2");
    reads("strict digraph { a->b [page=1] b->a [page=2] }", "a-b:1 a-b:2");
}

#[test]
fn dot_labels_are_only_shown() {
    let text = "graph { node [label=\"\\N\"] a [label=<<b>x &lt; y</b><br/>z>] b [label=\"one\\ntwo\"] c }";
    assert_eq!(labels(text), ["x < y z", "one two", "c"]);
}

#[test]
fn dot_clusters() {
    let text =
        "graph { a; subgraph cluster_l { label=West; a -- b } subgraph Cluster_r { { c } b -- d } a -- c }";
    assert_eq!(clusters(Classes::new(), text).unwrap(), "cluster_l/Cluster_r a:1 b:1 c:2 d:2");
    assert_eq!(
        clusters(Classes::new().values(["cluster_r", "west"]), text).unwrap(),
        "Cluster_r/cluster_l a:2 b:2 c:1 d:1"
    );
    let loose = "graph { subgraph s { a; cluster=true } a -- b }";
    assert!(clusters(Classes::new(), loose).unwrap_err().contains("neither cluster of \"cluster\": \"b\""));
    assert_eq!(clusters(Classes::new().others(Others::Second), loose).unwrap(), "s/others a:1 b:2");
    let nested = "graph { subgraph cluster_a { x subgraph cluster_b { y } } subgraph cluster_c { z } }";
    assert!(
        clusters(Classes::new(), nested).unwrap_err().contains("\"cluster_b\" lies inside \"cluster_a\"")
    );
    assert!(
        clusters(Classes::new().values(["cluster_a", "cluster_b"]), nested).unwrap_err().contains("nested")
    );
    assert_eq!(
        clusters(Classes::new().values(["cluster_a", "cluster_c"]), nested).unwrap(),
        "cluster_a/cluster_c x:1 y:1 z:2"
    );
    let three = "graph { subgraph cluster_a { x } subgraph cluster_b { y } subgraph cluster_c { z } }";
    assert!(clusters(Classes::new(), three).unwrap_err().contains("third"));
}

#[test]
fn dot_errors_have_a_line() {
    refuses("graph {\n a -- b\n c -- ;\n}", &["line 3", "expected a node"]);
    refuses("graph {\n 2nd -- b }", &["line 2", "\"2nd\"", "quotes"]);
    refuses("graph { a } graph { b }", &["more than one graph"]);
}

fn graphml(keys: &str, graph: &str) -> String {
    format!("<?xml version='1.0'?>\n<graphml>{keys}<graph edgedefault='directed'>{graph}</graph></graphml>")
}

#[test]
fn graphml_keys() {
    let nodes = "<node id='a'/><node id='b'/><node id='c'/>";
    let edges = |value| {
        format!(
            "<edge source='a' target='b'/><edge source='b' target='c'><data key='k'>{value}</data></edge>"
        )
    };
    let with_default = "<key id='k' for='edge' attr.name='color'><default>blue</default></key>";
    reads(graphml(with_default, &(edges(" <![CDATA[r]]>&#101;<!-- -->d ") + nodes)), "a-b:2 b-c:1");
    reads(graphml("<key id='k' for='all'/>", &(edges("x") + nodes + nodes)), "a-b:1 b-c:2");
    reads(graphml("", &edges("x")), "a-b:1 b-c:2");
    let boolean = "<key id='k' attr.type='boolean'><default>1</default></key>";
    reads(graphml(boolean, &(edges("True") + nodes)), "a-b:1 b-c:1");
    let shared_id = "<key id='k' for='edge' attr.name='tie'/><key id='k' for='node' attr.name='age'/>";
    assert!(book_with(Reader::new(), Classes::new().by("tie"), graphml(shared_id, &edges("x"))).is_ok());
    has_edges(
        "<g:graphml xmlns:g='urn:x'><g:graph><g:edge source='a&amp;b' target='c'/></g:graph></g:graphml>",
        "a&b-c",
    );
}

#[test]
fn graphml_groups_and_yed() {
    let label = |text| {
        format!(
            "<data key='g'><y:ShapeNode><y:NodeLabel>{text}<y:LabelModel/></y:NodeLabel><y:NodeLabel>other</y:NodeLabel></y:ShapeNode></data>"
        )
    };
    let group = |id, name, inner| {
        format!(
            "<node id='{id}'>{}<graph><node id='{inner}'>{}</node></graph></node>",
            label(name),
            label("in")
        )
    };
    let groups = group("n0", "North", "a") + &group("n1", "South", "b");
    assert_eq!(clusters(Classes::new(), &graphml("", &groups)).unwrap(), "North/South a:1 b:2");
    let with_edge = graphml("", &(groups + "<edge source='a' target='n1'/>"));
    assert_eq!(
        clusters(Classes::new().values(["n1", "n0"]), &with_edge).unwrap(),
        "South/North a:2 b:1 n1:1"
    );
    assert_eq!(labels(&with_edge), ["in", "in", "South"]);
    let edge = |end, color| {
        format!(
            "<edge source='a' target='{end}'><data key='g'><y:E><y:LineStyle color='{color}' type='line'/></y:E></data></edge>"
        )
    };
    reads(graphml("", &(edge("b", "#000000") + &edge("c", "#FF0000"))), "a-b:1 a-c:2");
}

#[test]
fn graphml_entities_are_not_expanded_and_other_xml_is_refused() {
    let doctype = "<!DOCTYPE graphml [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;'><!ENTITY c SYSTEM 'other.txt'>]>";
    let text = format!(
        "{doctype}<graphml><graph><node id='&b;'><data key='label'>&c;</data></node></graph></graphml>"
    );
    has_edges(&text, "&b;");
    assert_eq!(labels(&text), ["&c;"]);
    reads(
        b"<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='\xa3'/></graph></graphml>",
        "Ł",
    );
    reads(b"<?xml version='1.0' encoding='UTF-8'?><graphml><graph><node id='\xa3'/></graph></graphml>", "£");
    refuses("<?xml version='1.0'?>\n<gexf></gexf>", &["line 2", "not GraphML"]);
    refuses(graphml("", "<hyperedge/>"), &["hyperedge"]);
}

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
fn graph6_and_sparse6() {
    for text in ["DQc", ">>graph6<<DQc\r\n", "~??DQc\n", "~~?????DQc"] {
        has_edges(text, "0-2 0-4 1-3 3-4");
    }
    has_edges(">>sparse6<<:Fa@x^\n", "0-1 0-2 1-2 3 4 5-6");
    has_edges("&DI?AO?", "0-2 0-4 1-3 3-4");
    has_edges("@\n", "0");
    has_edges(":@\n", "0");
    // With 2, 4, 8 or 16 vertices, padding begins with a 0 where a 1 would add a loop at the last vertex.
    let padded = book_with(Reader::new(), Classes::new().others(Others::First), ":CoJ").unwrap();
    assert_eq!((&*sketch(&padded), padded.instance().dropped_loops()), ("0-2:1 1-2:1 3", 0));
    reads("Bo :Bp", "0-1:1 0-2:1 1-2:2");
    refuses("DQc\nDQc\n", &["line 2", "batch"]);
    refuses("Bo Cw", &["3 vertices", "4"]);
}

#[test]
fn foreign_formats_do_not_pass_for_tables() {
    refuses("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1\n", &["Matrix Market"]);
    refuses("*Vertices 2\n*Edges\n1 2 1\n", &["Pajek"]);
    refuses("c a graph\np edge 2 1\ne 1 2\n", &["DIMACS"]);
    reads("graph tree 1\n<a> {b} 2\n", "<a>-{b}:2 graph-tree:1");
    reads("<http://a> <http://b> x\n", "<http://a>-<http://b>:1");
}
