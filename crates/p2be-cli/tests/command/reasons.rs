//! What embed says, and what it takes from its user's words.

use super::*;

#[track_caller]
fn says(command: &str, graph: &str, parts: &[&str]) {
    let out = p2be(command, graph).out.replace('\n', " ");
    assert!(parts.iter().all(|part| out.contains(part)), "{out}");
}

#[test]
fn an_obstruction_is_named_with_its_sides_and_its_paths() {
    let k33 = "a x\na y\na m\nm z\nb x\nb y\nb z\nc x\nc y\nc z\n";
    let sides = "each of a, b, c to each of x, y, z by separate paths, as in K3,3";
    says("embed - --stacks 2", k33, &[sides, "  a – m – z ", "one above the spine"]);
    says("embed -", k33, &["Why not 2 stacks", sides, "  a – m – z "]);
    says("embed - --stacks 2", K5, &["each two of 0, 1, 2, 3, 4", "as in K5"]);
    says("embed - --queues fewest", k33, &["Why not 1 queue", "Heath"]);
    says(
        "embed - --stacks 1",
        "a x\nx b\na y\ny b\na z\nz b\n",
        &["a and b by three separate paths", "a – y – b"],
    );
    says("embed - --queues 2", "E~~w", &["K6", "14 edges fit on 6 vertices"]);
}

#[test]
fn the_first_line_says_what_is_the_fewest_and_under_which_rule() {
    for (options, first) in [
        (
            "--queues fewest --spine input",
            "2 queues with the given spine, and that is proved to be the fewest under that rule.",
        ),
        (
            "--each-page forest --directed",
            "pointing right and each page a forest, and that is proved to be the fewest under those rules.",
        ),
        ("--stacks 5 --queues fewest", "the fewest is proved to be 0 queues."),
    ] {
        let out = p2be(&format!("embed - {options}"), K5).out;
        assert!(out.lines().next().unwrap().ends_with(first), "{out}");
    }
}

#[test]
fn verify_takes_the_pages_from_the_result() {
    let counts = ["0", "1", "2", "fewest"];
    for (stacks, queues) in counts.into_iter().flat_map(|stacks| counts.map(|queues| (stacks, queues))) {
        let result = p2be(&format!("embed - --json --stacks {stacks} --queues {queues}"), K5).out;
        assert_eq!(verify(K5, &result).code, 0, "{result}");
    }
    let mut result = p2be("embed - --json --queues fewest", K5).json();
    assert_eq!(
        Folder::with(&[("graph", K5)]).run("verify graph - --stacks fewest", result.to_string()).code,
        1
    );
    (result["queues"], result["lower_bound"]) = (json!(3), json!(3));
    assert_eq!(verify(K5, &result.to_string()).code, 1);
}

#[test]
fn a_unique_label_stands_for_its_vertex() {
    let folder = Folder::with(&[
        ("edges", "1 2\n2 3\n3 4\n4 5\n"),
        ("nodes", "id,label\n1,Ann Lee\n2,Bo\n3,Bo\n4,1\n5,Eve\n"),
        ("spine", "Eve\n4\n3\n2\nAnn Lee\n"),
        ("first", r#"[{"first": "Eve"}, {"last": "1"}]"#),
        ("shared", r#"[{"first": "Bo"}]"#),
    ]);
    let run = |rule: &str| folder.run(&format!("embed edges --nodes nodes --order {rule}"), "");
    assert_eq!(run("--spine spine").out, "5\n4\n3\n2\n1\n");
    assert!(
        run("--constraints first").out.starts_with('5') && run("--constraints first").out.ends_with("1\n")
    );
    run("--constraints shared").fails_with(&["several vertices have the label \"Bo\""]);
}

#[test]
fn a_formula_goes_to_standard_output_and_a_lone_name_is_no_graph6() {
    let folder = Folder::with(&[]);
    folder.run("embed - --stacks 2 --cnf a.cnf", K5);
    assert!(folder.run("embed - --stacks 2 --cnf -", K5).out == folder.read("a.cnf") && !folder.has("-"));
    folder.run("embed - --stacks 2 --cnf missing/a.cnf", K5).fails_with(&["cannot write"]);
    assert!(!p2be("info -", "a\n").err.contains("graph6") && p2be("info -", "D?\n").err.contains("graph6"));
}

/// A long cycle comes first, so that a search in depth runs along it.
#[test]
fn an_obstruction_takes_the_short_way() {
    let cycle = (0..60).map(|v| format!("{v} {} 1\n", (v + 1) % 60));
    let clique = (0..5).flat_map(|v| (0..v).map(move |u| format!("{} {} 1\n", 12 * u, 12 * v)));
    let graph: String = cycle.chain(clique).collect();
    for (command, most) in [("embed - --stacks 2", 10), ("embed - --stacks 1", 6), ("solve -", 6)] {
        let mut result = p2be(&format!("{command} --json"), &graph).json();
        assert_eq!(list(&mut result["obstruction"]["edges"]).len(), most, "{command}");
    }
}
