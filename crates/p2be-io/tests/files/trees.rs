//! Any clusters, from each format that has them and from attributes.

use p2be_io::problems::Clustering;

use super::*;

fn notes(graph: &Nested) -> String {
    graph.note_messages().iter().map(|note| format!("{note}\n")).collect()
}

#[test]
fn dot_keeps_empty_clusters_and_namesakes() {
    has_tree(
        "graph { u subgraph cluster_a { x subgraph cluster_s { y } } subgraph cluster_b { subgraph cluster_s {} } }",
        "(u) cluster_a(x) cluster_a/cluster_s(y) cluster_b() cluster_b/cluster_s();",
    );
}

#[test]
fn a_vertex_in_two_clusters_stays_in_the_first() {
    let text = "graph { subgraph cluster_a { x subgraph cluster_in { x } x } subgraph cluster_b { x -- y } }";
    let graph = nested(Classes::new(), text).unwrap();
    assert_eq!(outline(&graph), "() cluster_a() cluster_a/cluster_in(x) cluster_b(y); x-y");
    assert!(
        notes(&graph).contains("\"x\" is named in \"cluster_in\" and in \"cluster_b\""),
        "{}",
        notes(&graph)
    );
}

#[test]
fn dot_edges_end_at_clusters() {
    let with =
        |rest| format!("digraph {{ subgraph cluster_a {{ x subgraph cluster_b {{ y }} }} z; {rest} }}");
    let tree = "(z) cluster_a(x) cluster_a/cluster_b(y);";
    for (rest, edges) in [
        ("z -> cluster_a", " z-<cluster_a>"),
        ("cluster_b -> cluster_a", " <cluster_a>-<cluster_a/cluster_b>"),
        ("z -> y [lhead=cluster_a]", " y-z"),
        ("z -> y [lhead=cluster_a] compound=true", " z-<cluster_a>"),
        ("graph [compound=true] y -> x [ltail=cluster_b]", " x-<cluster_a/cluster_b>"),
        ("compound=true x -> y [lhead=cluster_a]", " x-y"),
        ("compound=true y -> z [lhead=cluster_b]", " y-z"),
    ] {
        has_tree(&with(rest), &format!("{tree}{edges}"));
    }
}

#[test]
fn each_format_gives_the_same_tree() {
    let expected = "(z) g(x) g/h(y); x-<g/h> y-z";
    for text in [
        "<graphml><graph><node id='g'><graph><node id='x'/><node id='h'><graph><node id='y'/></graph></node></graph>\
         </node><node id='z'/><edge source='x' target='h'/><edge source='y' target='z'/></graph></graphml>",
        "<gexf><graph><nodes><node id='h' pid='g'/><node id='g'><nodes><node id='x'/></nodes></node>\
         <node id='y' pid='h'/><node id='z'/></nodes>\
         <edges><edge source='x' target='h'/><edge source='y' target='z'/></edges></graph></gexf>",
        "graph [ node [ id \"h\" isGroup 1 gid \"g\" ] node [ id \"g\" isGroup 1 gid \"\" ] node [ id \"x\" gid \"g\" ] \
         node [ id \"y\" gid \"h\" ] node [ id \"z\" gid \"\" ] \
         edge [ source \"x\" target \"h\" ] edge [ source \"y\" target \"z\" ] ]",
        r#"{"elements": [{"data": {"id": "g"}}, {"data": {"id": "x", "parent": "g"}}, {"data": {"id": "h", "parent": "g"}},
            {"data": {"id": "y", "parent": "h"}}, {"data": {"id": "z"}},
            {"data": {"source": "x", "target": "h"}}, {"data": {"source": "y", "target": "z"}}]}"#,
        r#"{"edges": [{"sources": ["x"], "targets": ["port"]}], "id": "root", "children": [{"children": [{"id": "x"},
            {"id": "h", "ports": [{"id": "port"}], "children": [{"id": "y", "children": []}]}], "id": "g"},
            {"id": "z", "edges": [{"source": "y", "target": "z"}]}]}"#,
        "flowchart LR\nsubgraph g\nx --> h\nsubgraph h\ny\nend\nend\ny --> z",
    ] {
        has_tree(text, expected);
    }
}

#[test]
fn ogdf_names_members_in_three_ways() {
    for member in ["vertex \"v2\"", "vertex \"2\"", "node 2"] {
        let clusters = format!("rootcluster [ vertex \"1\" cluster [ id 1 cluster [ id 2 {member} ] ] ]");
        has_tree(&format!("graph [ node [ id 1 ] node [ id 2 ] ] {clusters}"), "(1) 1() 1/2(2);");
    }
}

fn cytoscape(nodes: &[(&str, &str)], edges: &[(&str, &str)]) -> String {
    let nodes =
        nodes.iter().map(|(id, parent)| format!(r#"{{"data": {{"id": "{id}", "parent": "{parent}"}}}}"#));
    let edges = edges.iter().map(|(u, v)| format!(r#"{{"data": {{"source": "{u}", "target": "{v}"}}}}"#));
    format!("[{}]", nodes.chain(edges).collect::<Vec<_>>().join(",\n"))
}

#[test]
fn a_child_may_have_an_edge_to_its_parent() {
    let nodes = [("g", ""), ("x", "g"), ("y", "g")];
    has_tree(&cytoscape(&nodes, &[("x", "g")]), "() g(x y); x-<g>");
    has_edges(&cytoscape(&nodes, &[("x", "g")]), "g-x y");
    has_no_tree(&cytoscape(&nodes, &[("x", "g"), ("g", "y")]), &["no clusters"]);
}

#[test]
fn cycles_and_unknown_parents_are_named() {
    has_no_tree(&cytoscape(&[("x", "a"), ("a", "b"), ("b", "a")], &[]), &["cycle", "\"a\" is its own"]);
    has_no_tree(&cytoscape(&[("g", ""), ("x", "g"), ("y", "ghost")], &[]), &["line 3", "\"ghost\" of \"y\""]);
    has_no_tree("<gexf><graph><nodes><node id='a' pid='a'/></nodes></graph></gexf>", &["\"a\" is its own"]);
    has_no_tree(
        "graph [ node [ id 1 isGroup 1 gid 2 ]\nnode [ id 2 isGroup 1 gid 1 ] ]",
        &["line 1", "cycle"],
    );
    has_no_tree("graph [ node [ id 1 isGroup 1 gid 7 ] ]", &["\"7\", but no group"]);
    has_no_tree("graph [ node [ id 1 isGroup 1 ]\nnode [ id 2 gid 7 ] ]", &["line 2", "\"7\", but no group"]);
    has_no_tree(
        r#"{"children": [{"id": "a"}], "edges": [{"sources": ["a"], "targets": ["b"]}]}"#,
        &["\"b\""],
    );
    has_no_tree(r#"{"children": [{"id": "a"}, {"id": "a"}]}"#, &["two nodes"]);
}

#[test]
fn parents_may_be_nested_deeply_but_borders_are_limited() {
    let ids: Vec<String> = (0..=20_000).map(|level| format!("g{level}")).collect();
    let outside: Vec<String> = (0..3_000).map(|v| v.to_string()).collect();
    let mut nodes: Vec<_> = ids.windows(2).map(|pair| (&*pair[1], &*pair[0])).chain([("g0", "")]).collect();
    nodes.extend(outside.iter().map(|v| (&**v, "")));
    let edges: Vec<_> = outside.iter().map(|v| (&**v, "g20000")).collect();
    assert_eq!(nested(Classes::new(), &cytoscape(&nodes, &edges[..3])).unwrap().clusters().count(), 20_000);
    has_no_tree(&cytoscape(&nodes, &edges), &["60,000,000 times", "limit of 50,000,000", "\"g19999\""]);
}

const PLACES: &str =
    "graph { a [land=EU, town=Rome]; b [land=eu]; c [town=Rome]; d [land=US, town=Rome]; e; a -- e }";

#[test]
fn attributes_nest() {
    let tree = |classes: Classes| nested(classes, PLACES).map(|graph| outline(&graph));
    let levels = || Classes::new().then_by("land").then_by("town");
    assert_eq!(tree(levels()).unwrap(), "(e) EU(b) US() EU/Rome(a) Rome(c) US/Rome(d); a-e");
    assert_eq!(tree(levels().values(["US"]).others(Others::Outside)).unwrap(), "(a b c e) US(d); a-e");
    assert_eq!(tree(levels().values(["US", "EU"]).others(Others::Drop)).unwrap(), "() EU(a b) US(d);");
    assert_eq!(
        tree(levels().values(["US", "EU"]).others(Others::First)).unwrap(),
        "() EU(a b) US(c d e); a-e"
    );
    assert!(tree(levels().values(["US", "EU"])).unwrap_err().contains("\"c\", \"e\""));
    assert!(tree(levels().values(["Mars"])).unwrap_err().contains("\"Mars\""));
    assert!(tree(levels().then_by("street")).unwrap_err().contains("no attribute \"street\""));
}

#[test]
fn paths_nest() {
    let tree = |classes: Classes, text| outline(&nested(classes.separator("/"), text).unwrap());
    let imports = "src/io/dot src/lib\n/src//io/gml main\n";
    assert_eq!(
        tree(Classes::new(), imports),
        "(main) src(src/lib) src/io(src/io/dot /src//io/gml); /src//io/gml-main src/io/dot-src/lib"
    );
    assert!(
        tree(Classes::new().values(["src/io"]).others(Others::Outside), imports)
            .starts_with("(src/lib main) io(")
    );
    assert_eq!(
        tree(Classes::new().by("in"), "graph { a [in=\"x/y\"] b [in=x] c [in=X] }"),
        "() x(b) x/y(a) X(c);"
    );
}

#[test]
fn doubtful_clusters_get_a_note() {
    let sections =
        nested(Classes::new(), "graph { a [cluster=1.1] b [cluster=1.10] c [cluster=2] }").unwrap();
    assert!(notes(&sections).contains("\"1.1\" and \"1.10\" are one number"));
    assert!(notes(&nested(Classes::new().separator("/"), "a b").unwrap()).contains("no name is a path"));
    let ports = r#"{"children": [{"id": "a", "ports": [{"id": "p"}]}, {"id": "b", "ports": [{"id": "p"}]}],
        "edges": [{"sources": ["p"], "targets": ["b"]}]}"#;
    has_no_tree(ports, &["just one port"]);
}

#[test]
fn two_clusters_stay_two() {
    let is_two = |classes: Classes, text: &str| {
        let clustering = Reader::new().read(text.as_bytes()).unwrap().into_clustering(&classes);
        clustering
            .map(|clustering| matches!(clustering, Clustering::Two(_)))
            .map_err(|error| error.to_string())
    };
    let flat = "graph { subgraph cluster_a { x } subgraph cluster_b { y } }";
    assert_eq!(is_two(Classes::new(), flat), Ok(true));
    assert_eq!(is_two(Classes::new().others(Others::Outside), flat), Ok(false));
    assert_eq!(is_two(Classes::new(), "graph { subgraph cluster_a { x } y }"), Ok(false));
    assert_eq!(is_two(Classes::new(), "graph { a [cluster=1] b }"), Ok(true));
    assert_eq!(is_two(Classes::new(), "graph { a [cluster=1] b [cluster=2] c }"), Ok(false));
    let teams = "graph { a [team=1] b [team=2] c [team=3] }";
    assert!(is_two(Classes::new(), teams).unwrap_err().contains("make each value a cluster"));
    assert_eq!(is_two(Classes::new().by("team"), teams), Ok(false));
    assert!(
        book_with(Reader::new(), Classes::new().others(Others::Outside), "a b 1")
            .unwrap_err()
            .contains("pages")
    );
}
