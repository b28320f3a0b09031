use std::process::{Command, Stdio};

use super::*;

#[test]
fn yes_has_an_order_that_verify_accepts() {
    let run = p2be("solve - --json", SQUARE);
    let result = run.json();
    assert_eq!((run.code, &result["embeddable"], &result["vertices"]), (0, &json!(true), &json!(4)));
    assert_eq!(result["pages"], json!(["red", "blue"]));
    assert!(run.err.contains("note: pages by"));
    assert_eq!(verify(SQUARE, &run.out).code, 0);
    assert_eq!(verify(SQUARE, &p2be("solve - --order", SQUARE).out).code, 0);
}

#[test]
fn exit_codes() {
    assert_eq!(p2be("solve -", K4).code, 1);
    assert_eq!(p2be("solve - --json", K4).json()["embeddable"], false);
    p2be("solve missing.csv", "").fails_with(&["missing.csv"]);
    p2be("solve -", "a b 1\nb c 2\nc d 3\n").fails_with(&["standard input: line 3", "help:"]);
    p2be("solve - --threads 0", "").fails_with(&["--threads"]);
    p2be("generate -n 5 -m 10", "").fails_with(&["at most 9"]);
    assert_eq!(p2be("solve - --pages -1,1 --json", "a b 1\nb c -1").json()["pages"], json!(["-1", "1"]));
}

#[test]
fn verify_says_what_is_wrong() {
    for list in ["a b c d", "a,b,c,d", "b\nc\nd\na\n", r#"["a", "b", "c", "d"]"#] {
        assert_eq!(verify(SQUARE, list).code, 0, "{list}");
    }
    for (list, fault) in
        [("a c b d", "crosses"), ("a b c", "lacks \"d\""), ("a b c c", "twice"), ("a b c e", "\"e\"")]
    {
        let run = verify(SQUARE, list);
        assert!(run.code == 1 && run.out.contains(fault), "{run:?}");
    }
    assert_eq!(verify(SQUARE, r#"{"embeddable": true}"#).code, 1);
    verify(SQUARE, r#"{"embeddable": tr"#).fails_with(&["not a JSON result"]);
}

#[test]
fn a_seed_names_an_instance_for_good() {
    assert_eq!(p2be("generate -n 7 -m 5 --seed 3", "").out, "2 6 1\n1 5 2\n1 4 2\n2 5 1\n5 3 1\n0\n");
    let plain = p2be("generate -n 50 -m 60 --no-shuffle", "").out;
    assert_eq!(verify(&plain, &(0..50).map(|v| format!("{v}\n")).collect::<String>()).code, 0);
}

#[test]
fn large_output_is_short_for_people_and_the_same_on_any_threads() {
    let folder = Folder::with(&[("large", &p2be("generate -n 40000 -m 100000", "").out)]);
    assert!(folder.run("solve large", "").out.lines().count() < 20);
    assert_eq!(
        folder.run("solve large --json --threads 1", "").out,
        folder.run("solve large --json --threads 3", "").out
    );
    let stats = &folder.run("solve large --json --stats", "").json()["stats"];
    assert!(stats["edges"] == 100_000 && stats["seconds"]["planarity"].is_f64());
}

#[test]
fn names_stay_text() {
    let graph = "\"\u{1b}[31m\\x\" \"q\"\"\u{202e}\" 1\n";
    assert!(!p2be("solve -", graph).out.contains(['\u{1b}', '\u{202e}']));
    let run = p2be("solve - --json", graph);
    assert!(!run.out.contains(['\u{1b}', '\u{202e}']));
    assert_eq!(run.json()["order"], json!(["\u{1b}[31m\\x", "q\"\u{202e}"]));
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_p2be"));
    command.args(["generate", "-n", "50000", "-m", "100000"]).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}

#[test]
fn info_lists_counts_and_values() {
    let graph = "graph { a -- b [w=1]; b -- a [w=1.0]; c -- c }";
    let info = p2be("info - --json", graph).json();
    assert_eq!([&info["format"], &info["vertices"], &info["pairs"]], [&json!("dot"), &json!(3), &json!(1)]);
    assert_eq!(
        info["edge_attributes"][0]["values"],
        json!([{"value": "1", "count": 2}, {"value": null, "count": 1}])
    );
    assert!(p2be("info -", graph).out.contains("\"w\", 2 values: \"1\" (2), (none) (1)"));
}

#[test]
fn draw_writes_a_picture_and_implies_the_search() {
    let folder = Folder::with(&[]);
    let read = |name: &str| std::fs::read(folder.0.path().join(name)).unwrap();
    assert_eq!(folder.run("solve - --json --draw k4.svg", K4).json()["best"]["crossings"], 1);
    assert_eq!(folder.run("solve - --draw k4.tex --obstruction-only", K4).code, 1);
    assert!(folder.run("cluster - --bipartite --json --draw two.png", "a b\n").json()["layout"].is_object());
    assert!(
        read("k4.svg").starts_with(b"<svg")
            && read("k4.tex").starts_with(b"%")
            && read("two.png").starts_with(b"\x89PNG")
    );
    folder.run("solve - --draw a.jpg", "").fails_with(&[".svg, .png or .tex"]);
    folder.run("solve - --draw nowhere/a.svg", "").fails_with(&["folder"]);
}

#[test]
fn help_completions_and_the_man_page_know_the_options() {
    for args in ["solve --help", "completions bash", "completions zsh", "man"] {
        let run = p2be(args, "");
        assert!(run.code == 0 && run.out.contains("minimize"), "{args}");
    }
}

/// What users have stored must go on opening. The files in `stored/` are never rewritten, only added to.
#[test]
fn stored_instances_and_results_still_verify() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/command/stored");
    // A `named` result has the field `problem`.
    for name in [
        "yes.txt",
        "no.csv",
        "planar.gv",
        "enclosed.gv",
        "no.csv.named",
        "planar.gv.named",
        "nested.gv",
        "winding.gv",
        "styled.gv",
    ] {
        let [graph, result] = [name.trim_end_matches(".named").to_owned(), format!("{name}.json")]
            .map(|name| std::fs::read_to_string(folder.join(name)).unwrap());
        assert_eq!(verify(&graph, &result).code, 0, "{name}");
    }
}

#[test]
fn verify_accepts_what_order_prints() {
    for graph in
        ["graph { \"a\nb\" -- \"a\\nb\" -- \" c\t\" -- \"\" -- \"# d, e\" }", "graph { \"{x}\" -- \"{y}\" }"]
    {
        let order = p2be("solve - --order --others 1", graph).out;
        let run = Folder::with(&[("graph", graph)]).run("verify graph - --others 1", &order);
        assert_eq!(run.code, 0, "{order} {run:?}");
    }
}
