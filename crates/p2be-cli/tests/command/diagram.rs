use super::nested::{SHOP, WINDING};
use super::*;

const STYLED: &str = include_str!("stored/styled.gv");

/// What a command draws of a graph.
fn drawn(command: &str, graph: &str, file: &str) -> String {
    let folder = Folder::with(&[]);
    let run = folder.run(&format!("{command} - --draw {file}"), graph);
    assert!(run.code < 2, "{run:?}");
    String::from_utf8_lossy(&std::fs::read(folder.0.path().join(file)).unwrap()).into_owned()
}

fn complete(n: u32) -> String {
    (0..n).flat_map(|v| (0..v).map(move |u| format!("{u} {v}\n"))).collect()
}

#[test]
fn has_each_visible_edge_and_verifies() {
    let result = p2be("diagram - --json", STYLED).json();
    let ends: Vec<_> =
        result["diagram"]["edges"].as_array().unwrap().iter().map(|edge| &edge["ends"]).collect();
    assert_eq!(json!(ends), json!([["x", "y"], ["y", "x"], ["y", "y"], ["x", "z"]]));
    assert_eq!((&result["problem"], &result["c_planar"]), (&json!("diagram"), &json!(true)));
    rejects_each(
        STYLED,
        &result,
        &[
            &|result| result["c_planar"] = json!(false),
            &|result| result["diagram"]["lower_bound"] = json!(1),
            &|result| drop(list(&mut result["diagram"]["edges"]).pop()),
            &|result| list(&mut result["diagram"]["edges"][3]["points"]).reverse(),
            &|result| result["diagram"]["clusters"][0] = json!([-99, -99, 9999, 9999]),
            &|result| result["diagram"]["vertices"]["z"] = result["diagram"]["vertices"]["y"].clone(),
            &|result| result["diagram"]["titles"][0] = result["diagram"]["vertices"]["y"].clone(),
        ],
    );
}

#[test]
fn a_needless_crossing_is_invalid() {
    let result = json!({"problem": "diagram", "c_planar": false, "diagram": {
        "vertices": {"a": [0, 20, 10, 10], "b": [40, 20, 10, 10], "c": [20, 0, 10, 10], "d": [20, 40, 10, 10]},
        "edges": [{"ends": ["a", "b"], "points": [[10, 25], [40, 25]]}, {"ends": ["c", "d"], "points": [[25, 10], [25, 40]]}],
        "crossings": 1}});
    let run = verify("graph { a -- b; c -- d }", &result.to_string());
    assert!(run.code == 1 && run.out.contains("is c-planar"), "{run:?}");
}

#[test]
fn guesses_no_clusters_and_repeats_on_any_threads() {
    let graph = "graph { a [side=l] b [side=r] c [side=l] {a b c} -- {x y z} }";
    let run = p2be("diagram - --json --threads 1", graph);
    assert_eq!(
        (run.code, &run.json()["tree"], &run.json()["diagram"]["crossings"]),
        (0, &json!([]), &json!(1))
    );
    assert_eq!(p2be("diagram - --json --threads 3", graph).out, run.out);
}

#[test]
fn the_time_limit_ends_an_endless_search() {
    let run = p2be("diagram - --json --effort 1000000000000 --time-limit 0.05", complete(9));
    assert_eq!(verify(&complete(9), &run.out).code, 0, "{run:?}");
}

#[test]
fn refuses_what_is_too_dense_and_what_is_no_diagram() {
    p2be("diagram -", complete(80)).fails_with(&["50,000 crossings", "p2be embed"]);
    p2be("solve - --draw out.gv", SQUARE).fails_with(&["only a diagram"]);
}

#[test]
fn keeps_the_styles_of_dot_and_mermaid() {
    let in_dot = r##"digraph { rankdir=LR; a [label="one\n<two>", shape=ellipse, style=filled, fillcolor="#102030"]
        b [shape=cylinder]; ghost [style=invis]; a -> b [label=asks, color=red, style=dashed] }"##;
    let in_mermaid = "flowchart LR\na((\"one<br>#lt;two#gt;\")) -. asks .-> b[(b)]\nstyle a fill:#102030\nlinkStyle 0 stroke:red";
    for graph in [in_dot, in_mermaid] {
        let svg = drawn("diagram", graph, "out.svg");
        for part in
            [">one<", ">&lt;two&gt;<", ">asks<", "#102030", "#ff0000", "dasharray", "<ellipse", "<polygon"]
        {
            assert!(svg.contains(part), "{part} {svg}");
        }
        assert!(!svg.contains("ghost"));
        let boxes = &p2be("diagram - --json", graph).json()["diagram"]["vertices"];
        assert!(
            boxes["a"][0].as_i64().unwrap() + boxes["a"][2].as_i64().unwrap()
                < boxes["b"][0].as_i64().unwrap()
        );
    }
}

#[test]
fn every_writer_takes_it() {
    for (file, part) in
        [("a.png", "PNG"), ("a.tex", "{storage}"), ("a.html", "class=\"box\""), ("a.gv", "pos=")]
    {
        assert!(drawn("diagram", SHOP, file).contains(part), "{file}");
    }
}

#[test]
fn cluster_gives_it_with_the_obstruction_highlighted() {
    assert_eq!(drawn("cluster", SHOP, "a.svg"), drawn("diagram", SHOP, "a.svg"));
    // Nine edges and three clusters.
    assert_eq!(drawn("cluster", WINDING, "a.svg").matches("#ffe27a").count(), 12);
    let result = p2be("cluster - --layout --json", WINDING).json();
    rejects_each(WINDING, &result, &[&|result| result["diagram"]["crossings"] = json!(0)]);
}

#[test]
fn shows_the_lines_that_the_file_means() {
    let cases: [(&str, &[&str]); 6] = [
        (r#"digraph { "x\ny" -> "u\lv" }"#, &["x", "y", "u", "v"]),
        (r#"digraph { a [label="x\ny"]; b [label="x y"] }"#, &["x", "y", "x y"]),
        (
            r#"digraph { a -> b [xlabel="\T to \H"]; b [label="&alpha;&rarr;&Omega;"] }"#,
            &["a to b", "a", "α→Ω"],
        ),
        (
            "graph { subgraph clustering {a} subgraph cluster_s3 {b} subgraph cluster7 {c} }",
            &["clustering", "s3", "a", "b", "c"],
        ),
        ("flowchart TB\nsubgraph S3\na\nend\nsubgraph 2024\nb\nend", &["S3", "2024", "a", "b"]),
        ("digraph { a -> b [label=x, color=transparent]; a -> b [label=y, penwidth=0] }", &["a", "b"]),
    ];
    for (graph, lines) in cases {
        let svg = drawn("diagram", graph, "out.svg");
        let shown = svg.lines().filter_map(|line| line.strip_suffix("</text>")?.rsplit('>').next());
        assert_eq!(shown.collect::<Vec<_>>(), lines, "{graph}");
    }
}

#[test]
fn light_text_keeps_its_dark_ground() {
    let on_black = drawn("diagram", "digraph { bgcolor=black; a [fontcolor=white] }", "out.svg");
    assert_eq!(on_black.matches("fill=\"#000000\"").count(), 2, "{on_black}");
    let unknown_fill =
        drawn("diagram", "graph { a [style=filled, fillcolor=\"/blues9/9\", fontcolor=white] }", "out.svg");
    assert!(unknown_fill.contains("fill=\"#222222\""), "{unknown_fill}");
}

#[test]
fn an_edge_may_have_its_own_direction() {
    let gexf = r#"<gexf><graph defaultedgetype="directed"><edges><edge source="a" target="b"/>
        <edge source="b" target="c" type="undirected"/><edge source="c" target="d" type="mutual"/>
        <edge source="d" target="e" type="mutual"/></edges></graph></gexf>"#;
    let graphml = r#"<graphml><graph edgedefault="directed"><edge source="a" target="b"/>
        <edge source="b" target="c" directed="false"/></graph></graphml>"#;
    assert_eq!(
        [gexf, graphml].map(|graph| drawn("diagram", graph, "out.svg").matches("<polygon").count()),
        [5, 1]
    );
}
