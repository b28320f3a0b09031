use super::*;

pub(super) const SHOP: &str = "digraph { compound=true
    subgraph cluster_backend { api subgraph cluster_storage { db cache } subgraph cluster_empty {} }
    user -> api -> {db cache}; backup -> db [lhead=cluster_storage] }";

/// A cycle that goes round three clusters three times, with an edge and a cluster to spare.
pub(super) const WINDING: &str =
    "graph { subgraph cluster_spare { z subgraph cluster_a { label=Ann; 0 3 6 } }
    subgraph cluster_b { 1 4 7 } subgraph cluster_c { 2 5 8 }
    0 -- 1 -- 2 -- 3 -- 4 -- 5 -- 6 -- 7 -- 8 -- 0 -- z }";

#[test]
fn yes_has_a_tree_with_boundaries() {
    let result = p2be("cluster - --json", SHOP).json();
    assert_eq!((&result["c_planar"], &result["vertices"]), (&json!(true), &json!(5)));
    assert_eq!(
        result["tree"][2],
        json!({"name": "cluster_empty", "parent": 0, "vertices": [], "boundary": []})
    );
    assert_eq!(result["rotation"]["backup"], json!([{"cluster": 1}]));
    assert!(result["tree"][0]["boundary"].as_array().unwrap().contains(&json!([{"cluster": 1}, "backup"])));
    rejects_each(
        SHOP,
        &result,
        &[
            &|result| list(&mut result["rotation"]["api"]).truncate(2),
            &|result| list(&mut result["tree"][0]["boundary"][0]).reverse(),
            &|result| list(&mut result["tree"]).truncate(2),
            &|result| result["tree"][1]["parent"] = Value::Null,
            &|result| result["tree"][1]["name"] = json!("other"),
            &|result| result["tree"][1]["vertices"] = json!(["db"]),
            &|result| result["rotation"]["backup"] = json!([{"cluster": 9}]),
            &|result| result["c_planar"] = json!(false),
        ],
    );
    let words = p2be("cluster -", SHOP).out;
    assert!(words.contains("    cluster_storage: 2 vertices, 3 edges on its border"), "{words}");
}

#[test]
fn no_names_the_clusters_that_it_needs() {
    let run = p2be("cluster - --json", WINDING);
    let result = run.json();
    let found = &result["obstruction"];
    assert_eq!(
        (run.code, &found["kind"], found["edges"].as_array().unwrap().len()),
        (1, &json!("separation"), 9)
    );
    assert!([json!([0, 2, 3]), json!([1, 2, 3])].contains(&found["clusters"]), "{found}");
    assert!(found["reason"].as_str().unwrap().contains("\"cluster_b\", \"cluster_c\""), "{found}");
    rejects_each(
        WINDING,
        &result,
        &[
            &|result| list(&mut result["obstruction"]["edges"]).truncate(8),
            &|result| list(&mut result["obstruction"]["clusters"]).truncate(2),
            &|result| list(&mut result["obstruction"]["clusters"]).push(json!(4)),
            &|result| result["obstruction"]["edges"][0] = json!(["0", "4"]),
            &|result| result["obstruction"]["kind"] = json!("nonplanar"),
            &|result| result["c_planar"] = json!(true),
        ],
    );
    assert_eq!(verify(WINDING, &p2be("cluster - --json --no-explain", WINDING).out).code, 0);
    assert!(p2be("cluster -", WINDING).out.contains("\"cluster_b\": "));
    assert_eq!(p2be("cluster - --clusters Ann,cluster_b --others outside", WINDING).code, 0);
}

#[test]
fn two_clusters_gain_a_tree_that_is_checked() {
    let prism = "graph { subgraph cluster_a { a -- b -- c -- a subgraph cluster_e {} } subgraph cluster_x { x -- y -- z -- x }
        a -- x; b -- y; c -- z }";
    let result = p2be("cluster - --json", prism).json();
    assert_eq!(result["clusters"], json!(["cluster_a", "cluster_x"]));
    assert_eq!(result["tree"][1], json!({"name": "cluster_e", "parent": 0, "vertices": [], "boundary": []}));
    rejects_each(
        prism,
        &result,
        &[
            &|result| list(&mut result["tree"][0]["boundary"]).reverse(),
            &|result| list(&mut result["tree"][2]["vertices"]).truncate(2),
            &|result| list(&mut result["tree"]).truncate(2),
        ],
    );
    // The checker for any clusters tells clockwise from its reverse.
    assert_eq!(
        Folder::with(&[("graph", prism)]).run("verify graph - --others outside", result.to_string()).code,
        0
    );
}

#[test]
fn tables_give_levels() {
    let nodes = "id,land,town\na,EU,Rome\nb,EU,\nc,,\n";
    let run = |edges, options| {
        Folder::with(&[("nodes", nodes)]).run(&format!("{options} --nodes nodes --json"), edges)
    };
    let tree = json!([{"name": "EU", "parent": null, "vertices": ["b"]}, {"name": "Rome", "parent": 0, "vertices": ["a"]}]);
    assert_eq!(run("a b\nb c\n", "info - --cluster-by land --cluster-by town").json()["tree"], tree);
    assert_eq!(
        run("a b\nb c\n", "cluster - --cluster-by land --cluster-by town").json()["tree"][1]["boundary"],
        json!([["a", "b"]])
    );
    run("a b\nb d\n", "cluster - --cluster-by land --cluster-by town").fails_with(&[
        "nodes: ",
        "\"d\"",
        "--others outside",
    ]);
    assert_eq!(run("a b\nb d\n", "cluster - --cluster-by land --others outside").json()["vertices"], 4);
}

#[test]
fn info_shows_the_tree() {
    let result = p2be("info - --json", SHOP).json();
    assert_eq!(
        result["tree"][1],
        json!({"name": "cluster_storage", "parent": 0, "vertices": ["db", "cache"]})
    );
    assert!(
        p2be("info -", SHOP).out.contains("  cluster_backend: 1 vertex\n    cluster_storage: 2 vertices\n")
    );
    assert_eq!(p2be("info - --json", K4).json()["tree"], json!([]));
}

#[test]
fn json_lines_take_paths() {
    let line = r#"{"nodes": [{"id": "a/b/x"}, {"id": "y"}], "links": [{"source": "a/b/x", "target": "y"}]}"#;
    assert_eq!(p2be("batch --cluster-separator /", line).json()["tree"][1]["name"], "b");
    p2be("batch --cluster-separator / --page-by p", line).fails_with(&["--page-by"]);
    p2be("batch --clusters a,b", line).fails_with(&["--cluster-by"]);
}
