use super::*;

const EDGES: &str = "from,to\na,b\nb,c\nc,a\nx,a\nx,b\nx,c\ny,a\ny,b\n";
const NODES: &str = "Id,Label,Side\na,Ann,left\nb,Bo,left\nc,Cy,left\nx,Xi,right\ny,Yo,right\nz,Zed,right\n";

fn with_tables(edges: &str, nodes: &str) -> Folder {
    Folder::with(&[("edges.csv", edges), ("nodes.csv", nodes)])
}

#[test]
fn yes_has_an_embedding_and_a_layout_that_verify_checks() {
    let folder = with_tables(EDGES, NODES);
    let run = folder.run("cluster edges.csv --nodes nodes.csv --json --layout", "");
    let result = run.json();
    assert_eq!(
        (run.code, &result["vertices"], &result["clusters"]),
        (0, &json!(6), &json!(["left", "right"]))
    );
    assert_eq!((result["boundary"].as_array().unwrap().len(), &result["rotation"]["z"]), (5, &json!([])));
    let verify = |result: &Value| folder.run("verify edges.csv - --nodes nodes.csv", result.to_string()).code;
    assert_eq!(verify(&result), 0);
    let changes: [Change; 4] = [
        &|result| result["rotation"]["c"].as_array_mut().unwrap().swap(0, 1),
        &|result| drop(result["boundary"].as_array_mut().unwrap().pop()),
        &|result| result["layout"]["vertices"]["z"] = json!([0, 500]),
        &|result| result["c_planar"] = json!(false),
    ];
    for change in changes {
        let mut changed = result.clone();
        change(&mut changed);
        assert_eq!(verify(&changed), 1);
    }
}

#[test]
fn no_has_an_obstruction_in_the_users_edges() {
    let folder = with_tables(&format!("{EDGES}y,c\nz,a\n"), NODES);
    let run = folder.run("cluster edges.csv --nodes nodes.csv --json", "");
    let mut result = run.json();
    assert_eq!((run.code, &result["obstruction"]["kind"]), (1, &json!("separation")));
    assert_eq!(folder.run("verify edges.csv - --nodes nodes.csv", &run.out).code, 0);
    assert_eq!(result["obstruction"]["edges"].as_array_mut().unwrap().drain(..1).count(), 1);
    assert_eq!(folder.run("verify edges.csv - --nodes nodes.csv", result.to_string()).code, 1);
    assert!(folder.run("cluster edges.csv --nodes nodes.csv", "").out.contains("cluster \"left\""));
}

#[test]
fn vertices_in_neither_cluster_are_named() {
    let folder = with_tables(EDGES, "a 1\nb 1\nx 2\n");
    folder.run("cluster edges.csv --nodes nodes.csv", "").fails_with(&["\"c\", \"y\"", "--others"]);
    assert_eq!(
        folder.run("cluster edges.csv --nodes nodes.csv --others drop --json", "").json()["vertices"],
        3
    );
    assert_eq!(folder.run("cluster edges.csv --nodes nodes.csv --others 2", "").code, 0);
    let run = |nodes| with_tables(EDGES, nodes).run("cluster edges.csv --nodes nodes.csv", "");
    run("a x\nb x\n").fails_with(&["neither", "--others"]);
    run("a 1\nb 2\nc 3\nx 1\ny 1\n").fails_with(&["nodes.csv: line 3", "third"]);
    run("a 1\nb 2\na 2\n").fails_with(&["line 3", "line 1"]);
    assert_eq!(run("a odd\nb p\nc p\nx q\ny q\n").code, 2);
    assert_eq!(run("person,team\na,p\nb,p\nc,p\nx,q\ny,q\n").code, 0);
    let numbered = with_tables("1,2\n2,3\n", "\"\",person,team\n1,3,x\n2,2,x\n3,1,y\n");
    assert_eq!(
        numbered.run("cluster edges.csv --nodes nodes.csv --json", "").json()["boundary"],
        json!([["1", "2"]])
    );
    assert_eq!(run("side;name\np;a\np;b\np;c\nq;x\nq;y\n").code, 0);
}

#[test]
fn bipartite_takes_the_columns() {
    let result = p2be("cluster - --bipartite --json", "source,target\nann,1\nann,2\nbo,1\n").json();
    assert_eq!(result["clusters"], json!(["source", "target"]));
    assert!(result["boundary"].as_array().unwrap().contains(&json!(["bo", "1"])));
    p2be("cluster - --bipartite", "1 2\n2 3\n").fails_with(&["\"2\" stands in both columns"]);
    p2be("cluster -", "1 2\n2 3\n").fails_with(&["--nodes", "--bipartite"]);
}

#[test]
fn vcolg_lines_are_cluster_instances() {
    let lines = "3 1 0 1 1  0 1\n5 9 0 0 0 1 1  0 1 0 2 1 2 0 3 1 3 2 3 0 4 1 4 2 4\n";
    assert_eq!(p2be("batch --format vcolg --count", lines).out, "{\"total\":2,\"yes\":1}\n");
    assert_eq!(p2be("batch --format vcolg", "2 1 1 0  0 1").json()["boundary"], json!([["1", "0"]]));
    let tree = &p2be("batch --format vcolg", "3 1 7 0 7  0 1").json()["tree"];
    assert_eq!((&tree[1]["name"], &tree[1]["vertices"]), (&json!("7"), &json!(["0", "2"])));
    p2be("batch", lines).fails_with(&["--format vcolg"]);
}

#[test]
fn verify_rejects_a_mirrored_layout_a_forged_kind_and_other_names() {
    let verify = |folder: &Folder, result: &Value| {
        folder.run("verify edges.csv - --nodes nodes.csv", result.to_string())
    };
    let yes = with_tables(EDGES, NODES);
    let result = yes.run("cluster edges.csv --nodes nodes.csv --json --layout", "").json();
    assert_eq!(result["problem"], "cluster");
    let mirror = |point: &mut Value| point[0] = json!(-point[0].as_i64().unwrap());
    let mut mirrored = result.clone();
    mirrored["layout"]["vertices"].as_object_mut().unwrap().values_mut().for_each(mirror);
    for edge in mirrored["layout"]["edges"].as_array_mut().unwrap() {
        edge["points"].as_array_mut().unwrap().iter_mut().for_each(mirror);
    }
    let run = verify(&yes, &mirrored);
    assert!(run.code == 1 && run.out.contains("rotation"), "{run:?}");
    for rotation in mirrored["rotation"].as_object_mut().unwrap().values_mut() {
        rotation.as_array_mut().unwrap().reverse();
    }
    assert_eq!(verify(&yes, &mirrored).code, 0);
    mirrored["clusters"] = json!(["right", "left"]);
    assert_eq!(verify(&yes, &mirrored).code, 1);

    let no = with_tables(&format!("{EDGES}y,c\n"), NODES);
    let mut result = no.run("cluster edges.csv --nodes nodes.csv --json", "").json();
    result["obstruction"]["kind"] = json!("nonplanar");
    let run = verify(&no, &result);
    assert!(run.code == 1 && run.out.contains("\"separation\""), "{run:?}");
}
