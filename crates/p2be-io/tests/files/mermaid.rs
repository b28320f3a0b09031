//! Mermaid's flowcharts.

use super::*;

#[track_caller]
fn has_links(text: &str, expected: &str) {
    let network = Reader::new().read(text.as_bytes()).unwrap();
    assert_eq!(sketch(&on_one_page(network)).replace(":1", ""), expected, "{text}");
}

fn chart(statements: &str) -> String {
    format!("flowchart TD\n{statements}\n")
}

#[test]
fn every_kind_of_link_is_an_edge() {
    let links = [
        "-->",
        "---",
        "---->",
        "--x",
        "--o",
        " o--o ",
        "<-->",
        "==>",
        "===",
        "-.->",
        "-.-",
        "-...->",
        "~~~",
        "-->|a b|",
        "-- a-b -->",
        "--text-->",
        "== a ==>",
        "-. a.b .->",
        "-. \"a .-> b\" .->",
        "-- \"-->\" ---",
        " e1@--> ",
        " -->\n ",
        "\n --> ",
        " --> |\"a|b\"| ",
    ];
    for link in links {
        has_links(&chart(&format!("A{link}B")), "A-B");
    }
    has_links(&chart("a & b --> c & d --> e"), "a-c a-d b-c b-d c-e d-e");
    has_links("graph TD\naccTitles\u{a0}-->b\u{a0}\n", "accTitles-b");
    has_links("graph LR;a-->b;b-->c", "a-b b-c");
}

#[test]
fn ids_end_where_links_and_shapes_begin() {
    has_links(
        &chart("my-node-->a.b\n/ --- é_1:::big\nendpoint --> styles\ndirection --> x1"),
        "/-é_1 a.b-my-node direction-x1 endpoint-styles",
    );
}

#[test]
fn shapes_hold_labels() {
    let shapes =
        "a[A] --> b(B) --> c([C]) --> d[[D]] --> e[(E)] --> f((F)) --> g>G] --> h{H} --> i{{I}} --> j[/J/]
        k[\\K/] --> l(((L))) --> m@{ shape: cyl, label: \"M\" } --> n[\"N\"]";
    assert_eq!(labels(&chart(shapes)).concat(), "ABCDEFGHIJKLMN");
    let texts = "a[\"x] --> y\"]; b[one<br/>two]; c[\"#quot;#9829;&amp;\"]; d[\"`**bold**`\"]; e[fa:fa-car Car]; f[/api]; g[1 < 2]";
    assert_eq!(labels(&chart(texts)), ["x] --> y", "one\ntwo", "\"♥&", "bold", "Car", "/api", "1 < 2"]);
}

#[test]
fn other_statements_add_no_vertex() {
    let text = "---\ntitle: a --> z\n---\n%%{init: {\n'x': 1}}%%\n%% z\nflowchart LR %% z\naccTitle: z\naccDescr {\nz\n}
        a e1@--> b\ne1@{ animate: true }\nclassDef big fill:#f9f;\nclass a,z big\nstyle a fill:#f9f\nlinkStyle 0 stroke:red
        click a \"https://z;z\"\n%% a --> z\r\n";
    has_links(text, "a-b");
}

#[test]
fn a_node_belongs_to_the_first_subgraph_that_ends() {
    has_tree(
        &chart(
            "z --> x\nsubgraph a [Title]\ndirection LR\nx --> y\nsubgraph b\ny\nend\nend\nsubgraph c\nx --> w\nend",
        ),
        "(z) a(x) a/b(y) c(w); x-w x-y z-x",
    );
    has_tree(&chart("subgraph inner\nx\nend\nsubgraph outer\ninner\nend"), "() outer() outer/inner(x);");
    has_tree(&chart("subgraph a\nx --> a\nend\nsubgraph a\ny\nend\nsubgraph e\nend"), "() a(x y) e(); x-<a>");
    has_tree(
        &chart("subgraph My title\nx\nend\nsubgraph \"My title\"\ny\nend"),
        "() My title(x) My title (2)(y);",
    );
}

#[test]
fn markdown_may_hold_one_flowchart() {
    let block = |text| format!("```mermaid\n{text}\n```\n");
    let page = format!(
        "# Title\n\nText, with a comma.\n```sh\na --> z\n```\n{}{}",
        block("pie\n\"a\": 1"),
        block("graph\na --> b")
    );
    has_links(&page, "a-b");
    refuses(format!("{page}{}", block("graph TD\nc")), &["line 16", "more than one graph"]);
    refuses(format!("# Title\n{}", block("graph TD\na -->")), &["line 5"]);
    refuses("# Title\n```mermaid\ngraph TD\na --> b\n", &["cut short"]);
}

#[test]
fn other_diagrams_are_refused_by_name() {
    for (kind, rest) in [
        ("sequenceDiagram", "A->>B: hi"),
        ("stateDiagram-v2", "a --> b"),
        ("gantt", "  title x"),
        ("sankey-beta", "a,b,1"),
    ] {
        refuses(format!("%% comment\n{kind}\n{rest}\n"), &["Mermaid", kind, "line 2"]);
    }
    has_links("pie cake\ncake tea\n", "cake-pie cake-tea");
    for dot in ["graph LR\n{ a -- b }", "graph\nG{a--b}", "graph\nG\n{\na -- b\n}"] {
        has_links(dot, "a-b");
    }
    has_links("classDiagram,x\n", "classDiagram-x");
}

#[test]
fn faults_name_their_line() {
    for (statements, parts) in [
        ("a\nend", ["line 3", "closes no subgraph"]),
        ("subgraph s\na", ["line 2", "cut short"]),
        ("a[text", ["line 2", "not closed"]),
        ("a -- text", ["line 2", "-->"]),
        ("a\ntwo words --> b", ["line 3", "\"words\""]),
        ("subgraph a\nb\nend\nsubgraph b\na\nend", ["cycle", "own ancestor"]),
    ] {
        refuses(chart(statements), &parts);
    }
}
